using Sonorule.Comparison;

namespace Sonorule.Writing;

/// <summary>What a comparison's writer knows before the first record.</summary>
internal sealed class ComparisonSettings
{
    /// <param name="procedures">Two or more; each of the others is compared with the first.</param>
    /// <param name="paired">Names in the first, each with that in one or more of the others.</param>
    public ComparisonSettings(IReadOnlyList<Procedure> procedures, IReadOnlyList<(string First, string Second)>? paired = null)
    {
        var first = procedures[0];
        Names = PackNames.Of([.. procedures.Select(procedure => procedure.Pack)]);
        Pairs = [.. procedures.Skip(1).Select(other => new ProcedureComparison(first, other, paired?.Where(pair => Pairing.Fits(pair, first, other)) ?? []))];
        Procedures = [first, .. Pairs.Select(pair => pair.Second)];
        Outputs = [.. Procedures.SelectMany(procedure => procedure.Outputs).DistinctBy(output => output.Name)
            .OrderBy(output => output.Name switch { "statement" => 0, "verdict" => 1, _ => 2 })
            .Select(output => new ComparedOutput(output, [.. Procedures.Select(procedure => procedure.Outputs.Named(output.Name))]))];
    }

    public IReadOnlyList<Procedure> Procedures { get; }

    /// <summary>What to call each pack.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The first procedure with each of the others.</summary>
    public IReadOnlyList<ProcedureComparison> Pairs { get; }

    /// <summary>The outputs of all the packs, as readers meet them.</summary>
    public IReadOnlyList<ComparedOutput> Outputs { get; }

    /// <summary>If the records come from a search, one for each of the <see cref="Pairs"/>.</summary>
    public IReadOnlyList<SearchResult> Searches { get; set; } = [];

    /// <summary>The names of the files being read.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The groups, which are whole once the last record is in; null if records are not grouped.</summary>
    public Groups? Groups { get; set; }

    /// <summary>Whether results carry their working.</summary>
    public bool Explain { get; init; }

    /// <summary>Whether text shows every record on its own and every list whole.</summary>
    public bool Full { get; init; }

    /// <summary>Opens the writer of a report, which lives in another assembly so that other runs do not load it.</summary>
    public Func<ComparisonSettings, OutputTarget, IComparisonWriter>? OpenReport { get; init; }

    /// <summary>Whether the <see cref="Files"/> are parts of one log.</summary>
    public bool AreJoined { get; init; }

    public bool HasManyFiles => Files.Count > 1 && !AreJoined;

    /// <summary>Whether text and reports list every record. With groups, those behind the changes are enough.</summary>
    public bool ListsRecords => Groups is null || Full || Explain;

    /// <summary>The totals in words: for each pack after the first, a headline and its details.</summary>
    public IEnumerable<(string Headline, IEnumerable<string> Details)> Totals(IReadOnlyList<ComparisonTally> tallies, Language language) => Searches.Count > 0
        ? Searches.Select(search => new SearchText(search, language))
            .Select(text => (text.Headline, new[] { text.Caveat, text.Pinned }.OfType<string>().Concat(text.Remarks)))
        : Pairs.Zip(tallies, (pair, tally) => new TotalsText(pair, tally, language)).Select(text => (text.Headline, text.Details));

    public IComparisonWriter OpenWriter(OutputTarget target) =>
        target.Format.IsReport ? (OpenReport ?? throw new InvalidOperationException("A report needs OpenReport."))(this, target)
        : target.Format == OutputFormat.Text && Searches.Count > 0 ? new TextSearchWriter(this, target)
        : target.Format == OutputFormat.Text ? new TextComparisonWriter(this, target)
        : target.Format == OutputFormat.Json ? new JsonComparisonWriter(this, target)
        : new SheetComparisonWriter(this, target);
}

/// <summary>An output that at least one of the packs gives.</summary>
/// <param name="Field">As the first of them describes it.</param>
/// <param name="InEach">As each pack describes it; null for one that lacks it.</param>
internal sealed record ComparedOutput(Field Field, IReadOnlyList<Field?> InEach)
{
    public bool IsSingle => InEach.All(each => each?.Kind is not (ValueKind.Spectrum or ValueKind.List or ValueKind.Record or ValueKind.Log));
}
