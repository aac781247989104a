using Sonorule.Comparison;
using Sonorule.Comparison.Searching;

namespace Sonorule;

/// <summary>Runs the same records through the procedures of two packs, and says what changes and why. Immutable, and safe to share between threads.</summary>
public sealed class ProcedureComparison
{
    private readonly Wordsmith[] words;

    /// <summary>Prepares to compare two procedures, usually of the same name.</summary>
    public ProcedureComparison(Procedure first, Procedure second)
        : this(first, second, [])
    {
    }

    /// <summary>Prepares to compare two procedures that call some things by different names.</summary>
    /// <param name="first">The procedure that the other is measured against.</param>
    /// <param name="second">The other. Its records and results then go by the first's names.</param>
    /// <param name="pairs">Inputs or outputs of the first, each with its name in the second.</param>
    /// <exception cref="ArgumentException">A pair names nothing that the two have, or a name is paired twice.</exception>
    public ProcedureComparison(Procedure first, Procedure second, IEnumerable<(string First, string Second)> pairs)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        Pairs = [.. pairs];
        if (Pairing.FaultIn(Pairs, first, [second]) is { } fault)
            throw new ArgumentException(fault.English, nameof(pairs));
        second = Pairing.Renamed(second, first, Pairs);
        (First, Second) = (first, second);
        var names = PackNames.Of([first.Pack, second.Pack]);
        (FirstName, SecondName) = (names[0], names[1]);
        Outputs = Signatures.ComparedOutputs(first, second);
        Mismatches = Signatures.Mismatches(this);
        Gaps = new([first.Pack, second.Pack], names, [first, second]);
        words = [new(this, Language.English), new(this, Language.Chinese)];
    }

    /// <summary>The procedure that the other is measured against.</summary>
    public Procedure First { get; }

    /// <summary>The other procedure, with the first's names for what is paired.</summary>
    public Procedure Second { get; }

    /// <summary>What the texts call the first pack: its designation, or more where the two share one.</summary>
    public string FirstName { get; }

    /// <summary>What the texts call the second pack.</summary>
    public string SecondName { get; }

    /// <summary>The outputs that are compared, with the verdict and the grade first. Wordings, such as the statement, only restate these and are left out.</summary>
    public IReadOnlyList<Field> Outputs { get; }

    /// <summary>The inputs, outputs and choices that only one of the two has, or that they treat differently; a sentence each.</summary>
    public IReadOnlyList<Wording> Mismatches { get; }

    /// <summary>What the packs say that they leave out or do not judge, and so could not show a change in; a sentence each.</summary>
    public IReadOnlyList<Wording> Unmodelled => Gaps.All;

    internal IReadOnlyList<(string First, string Second)> Pairs { get; }

    internal Gaps Gaps { get; }

    /// <summary>
    /// Looks for records on which the two disagree, with no data: it builds them from the packs' own figures, choices and examples.
    /// It does a fixed amount of work, and gives the same findings each time.
    /// </summary>
    /// <param name="pinned">Inputs that every record is to have. An absent value keeps its input out.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="ArgumentException">A pinned name is no input of either procedure, or is that of a log.</exception>
    /// <exception cref="InvalidOperationException">The procedures have no output in common.</exception>
    public SearchResult Search(ValueRecord? pinned = null, CancellationToken cancellation = default)
    {
        foreach (var (name, value) in pinned?.Fields ?? [])
        {
            var input = First.Inputs.Named(name) ?? Second.Inputs.Named(name)
                ?? throw new ArgumentException($"Neither procedure has an input '{name}'.", nameof(pinned));
            if (input.HoldsLog && !value.IsAbsent)
                throw new ArgumentException($"'{name}' is a log, which a search makes for itself.", nameof(pinned));
        }

        return Outputs.Count > 0
            ? Searcher.Run(this, pinned ?? new(), _ => true, cancellation)
            : throw new InvalidOperationException($"{FirstName} and {SecondName} have no output in common. Pair two of their outputs.");
    }

    /// <summary>Evaluates a record with both procedures. Each is spared the inputs that only the other has.</summary>
    public RecordComparison Compare(ValueRecord inputs, EvaluationOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        static bool Takes(Procedure procedure, string name) => procedure.Inputs.Any(input => input.Name == name);
        Result With(Procedure own, Procedure other) => own.Evaluate(new(inputs.Fields.Where(field => Takes(own, field.Name) || !Takes(other, field.Name))), options, cancellation);
        return CompareResults(With(First, Second), With(Second, First), options?.Language ?? Language.English, cancellation);
    }

    /// <summary>
    /// Compares results that the two procedures have given for one record, as when each has had a log summarised for it.
    /// They need no working: a record is evaluated again, with it, only if an output has changed.
    /// </summary>
    public RecordComparison CompareResults(Result first, Result second, Language language = Language.English, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        var wordsmith = words[language == Language.Chinese ? 1 : 0];
        if (first.Refusal is not null || second.Refusal is not null)
            return new(first, second, [], [], wordsmith.Refusal(first.Refusal, second.Refusal));
        var changes = OutputChanges.Between(this, first.Outputs, second.Outputs);
        if (changes.Count == 0)
            return new(first, second, [], [], null);

        Working Explained(Procedure procedure, Result result) =>
            new(procedure, result.Working.Count > 0
                ? result.Working
                : procedure.Evaluate(result.Given, new() { Language = language, Explain = true }, cancellation).Working);
        var partings = new CauseFinder(Explained(First, first), Explained(Second, second)).Find(changes.Select(change => change.Output.Name).Distinct());
        List<Cause> causes = [.. partings.Select(wordsmith.Describe)];
        return new(first, second, changes, causes, wordsmith.Summary(changes, causes));
    }
}
