namespace Sonorule;

/// <summary>What a pack says about a procedure's reports.</summary>
/// <param name="Charts">The charts.</param>
/// <param name="Summary">The columns of the table of results; empty if the pack leaves them to the report.</param>
/// <param name="Details">The descriptive items.</param>
internal sealed record ReportLayout(IReadOnlyList<Chart> Charts, IReadOnlyList<ValueSource> Summary, IReadOnlyList<Detail> Details)
{
    /// <summary>What the table of results calls its decibels, such as dB(A).</summary>
    public string? LevelsIn { get; init; }

    /// <summary>The designations of the packs whose rules or figures the procedure reaches.</summary>
    public IReadOnlyList<string> Standards { get; init; } = [];
}
