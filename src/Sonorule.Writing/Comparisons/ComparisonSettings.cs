using Sonorule.Comparison;

namespace Sonorule.Writing;

/// <summary>What a comparison's writer knows before the first record.</summary>
internal sealed class ComparisonSettings
{
    /// <param name="procedures">Two or more; each of the others is compared with the first.</param>
    public ComparisonSettings(IReadOnlyList<Procedure> procedures)
    {
        Procedures = procedures;
        Names = PackNames.Of([.. procedures.Select(procedure => procedure.Pack)]);
        Pairs = [.. procedures.Skip(1).Select(other => new ProcedureComparison(procedures[0], other))];
        Outputs = [.. procedures.SelectMany(procedure => procedure.Outputs).DistinctBy(output => output.Name)
            .OrderBy(output => output.Name switch { "statement" => 0, "verdict" => 1, _ => 2 })
            .Select(output => new ComparedOutput(output, [.. procedures.Select(procedure => procedure.Outputs.Named(output.Name))]))];
    }

    public IReadOnlyList<Procedure> Procedures { get; }

    /// <summary>What to call each pack.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The first procedure with each of the others.</summary>
    public IReadOnlyList<ProcedureComparison> Pairs { get; }

    /// <summary>The outputs of all the packs, as readers meet them.</summary>
    public IReadOnlyList<ComparedOutput> Outputs { get; }

    /// <summary>The names of the files being read.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Whether results carry their working.</summary>
    public bool Explain { get; init; }

    /// <summary>Whether text shows every record on its own and every list whole.</summary>
    public bool Full { get; init; }

    /// <summary>Opens the writer of <see cref="OutputFormat.Html"/>, which lives in another assembly so that other runs do not load it.</summary>
    public Func<ComparisonSettings, OutputTarget, IComparisonWriter>? OpenReport { get; init; }

    public bool HasManyFiles => Files.Count > 1;

    public IComparisonWriter OpenWriter(OutputTarget target) =>
        target.Format == OutputFormat.Html ? (OpenReport ?? throw new InvalidOperationException("HTML needs OpenReport."))(this, target)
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
