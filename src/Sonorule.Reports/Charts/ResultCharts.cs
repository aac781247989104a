namespace Sonorule.Reports;

/// <summary>One chart of one result.</summary>
/// <param name="Name">Its name in the pack. A long log gives several charts of one name.</param>
/// <param name="Title">What readers call it, with its clause.</param>
/// <param name="Drawing">Its shapes.</param>
internal sealed record DrawnChart(string Name, string Title, Drawing Drawing)
{
    public string Svg => Reports.Svg.Of(Drawing, Title);

    /// <summary>What a reader should know of how it was drawn.</summary>
    public string? Remark { get; init; }

    /// <summary>The spectra behind a chart of bands, for the table beside it.</summary>
    public IReadOnlyList<BandColumn> Bands { get; init; } = [];
}

/// <summary>Draws the charts that a procedure's pack describes.</summary>
internal static class ResultCharts
{
    /// <summary>The charts that have something to show; none for a refused record. The result needs no working.</summary>
    public static IReadOnlyList<DrawnChart> Draw(Procedure procedure, Result result, Language language) => result.Refusal is not null ? [] :
        [.. procedure.Charts.SelectMany(chart => chart.Domain == ChartDomain.Time ? new LogChart(chart, result, language).Draw() : new SeriesChart(chart, result, language).Draw())];
}
