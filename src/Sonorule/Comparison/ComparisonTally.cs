namespace Sonorule;

/// <summary>Counts how the records of a comparison came out. Its size does not grow with theirs. Use one on each thread.</summary>
public sealed class ComparisonTally
{
    private readonly OrderedDictionary<(string Output, string Field, Value First, Value Second), Flip> flips = [];
    private readonly OrderedDictionary<string, long> causes = [];
    private readonly OrderedDictionary<string, (Field Output, long Records)> outputs = [];
    private readonly HashSet<string> given = [];

    /// <summary>All the records.</summary>
    public long Records { get; private set; }

    /// <summary>Those that both packs evaluate, with an output that differs.</summary>
    public long Changed { get; private set; }

    /// <summary>Those that both packs evaluate, to the same outputs.</summary>
    public long Unchanged => Records - Changed - RefusedByFirst - RefusedBySecond - RefusedByBoth;

    /// <summary>Those that only the first pack refuses.</summary>
    public long RefusedByFirst { get; private set; }

    /// <summary>Those that only the second pack refuses.</summary>
    public long RefusedBySecond { get; private set; }

    /// <summary>Those that neither pack can evaluate.</summary>
    public long RefusedByBoth { get; private set; }

    /// <summary>Each output that changed, with the number of records in which it did.</summary>
    public IReadOnlyList<(Field Output, long Records)> Outputs => [.. outputs.Values];

    /// <summary>Each way in which a verdict or a grade flipped: the outputs before the fields of their records, and the commonest way first.</summary>
    public IReadOnlyList<Flip> Flips => [.. flips.OrderBy(flip => flip.Value.Output != flip.Value.Field).GroupBy(flip => (flip.Key.Output, flip.Key.Field), flip => flip.Value).SelectMany(ways => ways.OrderByDescending(way => way.Count))];

    /// <summary>The changed records by the <see cref="Cause.Subject"/> of their first cause, the commonest first.</summary>
    public IReadOnlyList<(string Subject, long Records)> Causes => [.. causes.OrderByDescending(cause => cause.Value).Select(cause => (cause.Key, cause.Value))];

    /// <summary>Those of the outputs that had a value, and the same one under both packs in every record.</summary>
    internal List<Field> SameOf(IEnumerable<Field> compared) => [.. compared.Where(output => given.Contains(output.Name) && !outputs.ContainsKey(output.Name))];

    /// <summary>Counts one record.</summary>
    public void Add(RecordComparison record)
    {
        ArgumentNullException.ThrowIfNull(record);
        Records++;
        var (first, second) = (record.First.Refusal is not null, record.Second.Refusal is not null);
        RefusedByBoth += first && second ? 1 : 0;
        RefusedByFirst += first && !second ? 1 : 0;
        RefusedBySecond += second && !first ? 1 : 0;
        var values = record.First.Outputs;
        for (var i = 0; i < values.Keys.Length && !second; i++)
        {
            if (!values.Slots[i].IsAbsent)
                given.Add(values.Keys[i]);
        }

        if (record.Changes.Count == 0)
            return;

        Changed++;
        if (record.Causes is [var cause, ..])
            causes[cause.Subject] = causes.GetValueOrDefault(cause.Subject) + 1;
        foreach (var output in record.Changes.Select(change => change.Output).DistinctBy(output => output.Name))
            outputs[output.Name] = (output, outputs.GetValueOrDefault(output.Name).Records + 1);
        foreach (var change in record.Changes.Where(change => change.IsFlip))
        {
            var way = (change.Output.Name, change.Field.Name, change.First, change.Second);
            flips[way] = new(change.Output, change.Field, change.First, change.Second, (flips.GetValueOrDefault(way)?.Count ?? 0) + 1);
        }
    }
}
