using System.Text;
using System.Xml.Linq;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports.Tests;

public class ShippedReportTests
{
    private static Catalog Shipped => Samples.ShippedCatalog;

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

            var many = Printed.OfHtml(Encoding.UTF8.GetString(Write(procedure, results, OutputFormat.Html, Language.English)));
            var one = Printed.Of(Write(procedure, results[..1], OutputFormat.Docx, Language.Chinese));
            Assert.DoesNotMatch(@"NaN|Infinity|System\.|Sonorule\.", many + one);

            // A reading may cite an input by its name.
            var working = one.Split("附录：计算步骤").Skip(1).SelectMany(part => part.Split([" | ", " / ", "\n"], default)).Where(line => !line.StartsWith("解读", StringComparison.Ordinal));
            Assert.All(working, line => Assert.DoesNotMatch(@"[a-z]_[a-z]|\b(true|false|none)\b|\.[0-9]*[1-9][0-9]{4}", line));
        }
    }

    [Theory]
    [MemberData(nameof(References))]
    public void Every_starting_template_is_valid_and_takes_its_procedures_example(string reference)
    {
        foreach (var (i, procedure) in Shipped.Load(reference).Procedures.Index())
        {
            var language = i % 2 == 0 ? Language.Chinese : Language.English;
            var start = Samples.Written(OutputFormat.Docx, language, target => StartingTemplate.Write(procedure, target));
            var results = procedure.Pack.RunExamples().Where(outcome => outcome.Procedure == procedure.Name).Select(outcome => outcome.Result).Take(2).ToList();

            Assert.Contains("{{", Printed.Of(start), StringComparison.Ordinal);
            Assert.DoesNotContain("{{", Printed.Of(Write(procedure, results, OutputFormat.Docx, language, start)), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void The_basis_names_only_the_standards_that_the_procedure_draws_on()
    {
        var words = Samples.JobOf(Samples.Shipped("gb-55038@2025 field_airborne"), File.ReadAllText(Repository.PathOf("examples/field-test.csv"))).Words();
        var basis = words.Split('\n').Last(line => line.StartsWith("Basis |", StringComparison.Ordinal));

        Assert.Matches("GB 55038-2025.*GB/T 50121-2005; GB/T 19889.4-2005$", basis);
    }

    [Theory, InlineData(1), InlineData(2)]
    public void A_report_says_that_there_was_no_rain_only_if_the_record_does(int records)
    {
        var boundary = Shipped.Load("gb-12523@2011").FindProcedure("boundary")!;
        string Report(Value rain)
        {
            var result = boundary.Evaluate(new(("measured", 60), ("period", "day"), ("bad_weather", rain)));
            return Printed.Of(Write(boundary, [.. Enumerable.Repeat(result, records)], OutputFormat.Docx, Language.English)).Split("Appendix")[0];
        }

        Assert.Contains("Rain, snow or lightning", Report(false), StringComparison.Ordinal);
        Assert.DoesNotContain("Rain, snow or lightning", Report(default), StringComparison.Ordinal);
    }

    private static byte[] Write(Procedure procedure, List<Result> results, OutputFormat format, Language language, byte[]? template = null) => Samples.Written(format, language, target =>
    {
        var report = new Report(new([procedure])) { Template = template is null ? null : new(InputSource.FromBytes("start.docx", template)) };
        using var writer = report.OfResults(new(procedure) { Full = true, Explain = true }, target);
        var tally = new Tally();
        foreach (var (i, result) in results.Index())
        {
            Value[] inputs = [.. procedure.Inputs.Select(input => result.Given[input.Name])];
            var record = new InputRecord(new RecordOrigin(new("examples"), []), Reading.Cells.Row.Of(i + 1, []), inputs);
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
