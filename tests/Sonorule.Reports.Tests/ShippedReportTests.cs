using System.Xml.Linq;
using Sonorule.Reading;
using Sonorule.Reading.Cells;
using Sonorule.Writing;

namespace Sonorule.Reports.Tests;

public class ShippedReportTests
{
    private static readonly Catalog Shipped = Samples.Open("standards");

    public static TheoryData<string> References => [.. Shipped.Packs.Select(header => header.Reference)];

    [Theory]
    [MemberData(nameof(References))]
    public void Every_example_gives_a_whole_report_and_every_chart_is_drawn_by_one(string reference)
    {
        var pack = Shipped.Load(reference);
        var examples = pack.RunExamples().ToLookup(outcome => outcome.Procedure, outcome => outcome.Result);
        foreach (var procedure in pack.Procedures)
        {
            var results = examples[procedure.Name].ToList();
            var charts = results.SelectMany(result => ResultCharts.Draw(procedure, result, Language.Chinese)).ToList();
            Assert.Equal(procedure.Charts.Select(chart => chart.Name).Order(), charts.Select(chart => chart.Name).Distinct().Order());
            Assert.All(charts, chart => Assert.NotEmpty(XElement.Parse(chart.Svg).Elements()));

            foreach (var html in (string[])[Write(procedure, results, Language.English), Write(procedure, results[..1], Language.Chinese)])
            {
                Assert.EndsWith("</html>\n", html, StringComparison.Ordinal);
                Assert.Equal(html.CountOf("<table"), html.CountOf("</table>"));
                Assert.DoesNotMatch(@"NaN|Infinity|System\.|Sonorule\.", html);
            }
        }
    }

    [Theory, InlineData(1), InlineData(2)]
    public void A_report_says_that_there_was_no_rain_only_if_the_record_does(int records)
    {
        var boundary = Shipped.Load("gb-12523@2011").FindProcedure("boundary")!;
        string Report(Value rain) =>
            Write(boundary, [.. Enumerable.Repeat(boundary.Evaluate(new(("measured", 60), ("period", "day"), ("bad_weather", rain))), records)], Language.English);

        Assert.Contains("Rain, snow or lightning", Report(false), StringComparison.Ordinal);
        Assert.DoesNotContain("Rain, snow or lightning", Report(default), StringComparison.Ordinal);
    }

    private static string Write(Procedure procedure, List<Result> results, Language language) => Samples.Html(language, target =>
    {
        using var writer = new Report().OfResults(new(procedure) { Full = true }, target);
        var tally = new Tally();
        foreach (var (i, result) in results.Index())
        {
            Value[] inputs = [.. procedure.Inputs.Select(input => result.Given[input.Name])];
            var record = new InputRecord(new RecordOrigin(new("examples"), []), Row.Of(i + 1, []), inputs);
            var error = result.Refusal is { } refusal ? RecordError.Of(record, refusal, language) : null;
            writer.Write(new(record, [.. procedure.Outputs.Select(output => result.Outputs[output.Name])], result.Notes, [], error));
            if (error is null)
                tally.Add(result.Verdict);
            else
                tally.AddRefused();
        }

        writer.Finish(tally, []);
    });
}
