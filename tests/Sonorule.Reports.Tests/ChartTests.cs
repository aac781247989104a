using System.Text;
using System.Xml.Linq;
using OxyPlot;

namespace Sonorule.Reports.Tests;

public class ChartTests
{
    [Fact]
    public void An_excess_is_cut_where_the_lines_cross()
    {
        // The upper line goes from 1 below to 3 above, so they cross a quarter of the way; then from 3 above to 3 below, half way.
        var area = Assert.Single(Trace.Excesses([(0, 9, 10), (4, 13, 10), (8, 7, 10)]));

        Assert.Equal([new(1, 10), new(4, 13), new(6, 10), new(6, 10), new(4, 10), new(1, 10)], area);
    }

    [Fact]
    public void An_excess_does_not_bridge_a_missing_band() => Assert.Equal(2, Trace.Excesses([(0, 12, 10), (1, 12, 10), (2, double.NaN, 10), (3, 12, 10), (4, 12, 10)]).Count());

    [Fact]
    public void Thinning_keeps_a_single_peak_and_a_single_dip()
    {
        var thinned = Trace.Thinned(Enumerable.Range(0, 30_000).Select(i => new DataPoint(i, i switch { 12_345 => 80, 12_346 => 5, _ => 30 })), column: 50).ToList();

        Assert.InRange(thinned.Count, 600, 1200);
        Assert.Contains(new(12_345, 80), thinned);
        Assert.Contains(new(12_346, 5), thinned);
    }

    [Fact]
    public void Thirty_thousand_lines_give_a_small_report()
    {
        var html = Samples.Evaluate("lines", $$"""{ "low": 1000, "high": 20000, "spectrum": { {{string.Join(", ", Enumerable.Range(1, 30_000).Select(i => $"\"{i}\": {30 + (i * 7 % 11)}"))}} } }""");

        Assert.Equal(2, html.CountOf("<figure"));
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 0, 70_000);
    }

    [Fact]
    public void A_year_gives_four_panels_and_a_small_report()
    {
        var html = Samples.Evaluate("monitor", Samples.Log(hours: 365 * 24, samplesAnHour: 4));

        Assert.Contains("History, 4/4", html, StringComparison.Ordinal);
        Assert.Equal(4, html.CountOf(">Night 22:00–06:00<"));
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 0, 250_000);
    }

    [Fact]
    public void A_local_rule_that_moves_the_night_moves_the_shading()
    {
        var html = Samples.Evaluate("monitor", Samples.Log(hours: 48), pack: "town@1");

        Assert.Contains(">Night 00:00–08:00<", html, StringComparison.Ordinal);
        Assert.Contains(">Night limit 47 dB<", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_of_a_part_that_is_absent_is_left_out() => Assert.Equal(["whole"], Draw("lines", ("spectrum", new Spectrum([(100, 30), (101, 40)]))).Select(chart => chart.Name));

    [Fact]
    public void A_refused_record_has_no_chart() => Assert.Empty(Draw("wall", ("spectrum", new Spectrum([(125, 30)]))));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-1e15, 1e15)]
    [InlineData(1e15, 1e15)]
    [InlineData(1e-9, 2e-9)]
    public void Any_levels_give_a_well_formed_picture(double first, double second)
    {
        var chart = Assert.Single(Draw("room", ("spectrum", new Spectrum([(500, first), (1000, second)]))));

        Assert.Equal("svg", XElement.Parse(chart.Svg).Name.LocalName);
        Assert.DoesNotMatch("NaN|Infinity|∞| id=| style=", chart.Svg);
    }

    private static IReadOnlyList<DrawnChart> Draw(string name, params (string, Value)[] inputs) =>
        ResultCharts.Draw(Samples.Procedure(name), Samples.Procedure(name).Evaluate(new(inputs)), Language.English);
}
