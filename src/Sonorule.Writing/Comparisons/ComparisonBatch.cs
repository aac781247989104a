using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>Takes records through several packs to a writer, one at a time. A bad record or file keeps its place as an error.</summary>
internal sealed class ComparisonBatch : IDisposable
{
    private const int ProgressEvery = 1 << 12;

    private readonly ComparisonSettings settings;
    private readonly OutputTarget target;
    private readonly CancellationToken cancellation;
    private readonly Evaluator[] evaluators;

    // Until a record is read there is no output, so that a run with nothing to show replaces no file.
    private readonly List<ComparedRecord> waiting = [];
    private IComparisonWriter? writer;

    public ComparisonBatch(ComparisonSettings settings, OutputTarget target, CancellationToken cancellation = default)
    {
        this.settings = settings;
        this.target = target;
        this.cancellation = cancellation;
        evaluators = [.. settings.Procedures.Select(procedure => procedure.CreateEvaluator(new() { Language = target.Language, Explain = settings.Explain }, cancellation))];
        Tallies = [.. settings.Pairs.Select(_ => new ComparisonTally())];
    }

    /// <summary>One for each pack after the first.</summary>
    public IReadOnlyList<ComparisonTally> Tallies { get; }

    /// <summary>Whether some pack has refused some record.</summary>
    public bool HasRefusals { get; private set; }

    public bool AllPass { get; private set; } = true;

    /// <summary>Hears of each record and file that is refused.</summary>
    public Action<RecordError>? OnError { get; init; }

    /// <summary>Hears, now and then, how many records are done.</summary>
    public Action<long>? OnProgress { get; init; }

    /// <summary>Compares the records of one file, as <see cref="SharedReader"/> gives them.</summary>
    public void AddFile(string name, IEnumerable<InputRecord[]> records)
    {
        var before = Tallies[0].Records;
        try
        {
            foreach (var record in records)
                Add(record);
            if (Tallies[0].Records == before)
                throw new InputException(new(name), new("There is no record in it.", "其中没有任何记录。"));
        }
        catch (InputException unreadable)
        {
            var message = unreadable.Wording.In(target.Language);
            Accept([.. evaluators.Select(_ => Refused(null, new(message, new(name), new(message))))]);
        }
    }

    /// <summary>Compares one record, as read for each pack.</summary>
    public void Add(IReadOnlyList<InputRecord> record)
    {
        cancellation.ThrowIfCancellationRequested();
        if (writer is null)
        {
            writer = settings.OpenWriter(target);
            waiting.ForEach(writer.Write);
        }

        Accept([.. record.Select(Evaluate)]);
        if (Tallies[0].Records % ProgressEvery == 0)
            OnProgress?.Invoke(Tallies[0].Records);
    }

    /// <summary>Completes the output; false if no record was read and so nothing was written.</summary>
    public bool Finish()
    {
        writer?.Finish(Tallies);
        return writer is not null;
    }

    public void Dispose() => writer?.Dispose();

    private static (RecordResult Outcome, Result Result) Refused(InputRecord? record, RecordError error) => (new(record, [], [], [], error), new(error.Refusal));

    private (RecordResult Outcome, Result Result) Evaluate(InputRecord record, int pack)
    {
        if (record.Error is { } unread)
            return Refused(record, RecordError.Of(unread, target.Language));
        var result = evaluators[pack].Evaluate(record.Values);
        return result.Refusal is { } refusal ? Refused(record, RecordError.Of(record, refusal, target.Language)) : (new(record, result.Outputs.Slots, result.Notes, result.Working, null), result);
    }

    private void Accept((RecordResult Outcome, Result Result)[] each)
    {
        var record = new ComparedRecord(
            Array.ConvertAll(each, one => one.Outcome),
            [.. settings.Pairs.Select((pair, i) => pair.CompareResults(each[0].Result, each[i + 1].Result, target.Language, cancellation))]);
        foreach (var (tally, comparison) in Tallies.Zip(record.Comparisons))
            tally.Add(comparison);
        AllPass &= Array.TrueForAll(each, one => one.Result.Verdict == Verdicts.Pass);
        foreach (var error in record.Errors(settings.Names, target.Language))
        {
            HasRefusals = true;
            OnError?.Invoke(error);
        }

        if (writer is null)
            waiting.Add(record);
        else
            writer.Write(record);
    }
}
