using System.Globalization;

namespace Sonorule.Reading.Tests.Logs;

public class FurtherColumnTests
{
    private const string Yaml = """
        format: 1
        id: probe
        edition: "1"
        title: Probe
        provenance: text
        procedures:
          probe:
            title: Probe
            inputs:
              log:
                type: log
                aliases: [LAeq]
                cut_every: 600
                cut_if: listed
                keep_samples: 1000
                columns: { l90: { aliases: [LAF90], unit: dB, range: { from: 0, to: 160 } } }
              listed: { type: boolean, default: false }
            rules:
              mean: { clause: "1", value: "column(log, 'l90').mean" }
              each: { clause: "1", value: samples(log).l90 }
              parts: { clause: "1", when: listed, value: "for part in intervals(log, 600) give leq(part.log)" }
            outputs: [mean, each, parts]
        """;

    private static readonly Procedure Probe = Catalog.Open(new() { IncludeShipped = false }).LoadText("probe.yaml", Yaml).Procedures[0];

    [Theory]
    [InlineData("time,L10,LAeq,L90\n2026-03-09 10:00,60,55,40\n2026-03-09 10:10,60,55,44", "[40, 44]")]
    [InlineData("time,LAeq,LAF90 dB(A)\n2026-03-09 10:00,55,\n2026-03-09 10:10,55,44", "[none, 44]")]
    [InlineData("time,LAeq,L10\n2026-03-09 10:00,55,60\n2026-03-09 10:10,55,60", "[none, none]")]
    [InlineData("time,LAeq,L90,Exclude\n2026-03-09 10:00,55,70,1\n2026-03-09 10:10,55,44,", "[44]")]
    [InlineData("""{ "log": { "start": "2026-03-09 10:00", "interval": 600, "levels": [55, 55], "l90": [null, 44] } }""", "[none, 44]")]
    public void A_column_is_read_only_under_its_own_names(string text, string expected) =>
        Assert.Equal(expected, Outputs(text)["each"].ToString());

    [Theory]
    [InlineData("Stat 1,Stat 2", "Stat 2", "[41, 45]")]
    [InlineData("L90,LAF90", "D", "[41, 45]")]
    [InlineData("L90,Stat 2 (dB)", "Stat 2", "[41, 45]")]
    [InlineData("L90,L10", "none", "[none, none]")]
    public void Or_under_the_heading_that_the_user_gives(string headings, string given, string expected)
    {
        var text = $"time,LAeq,{headings}\n2026-03-09 10:00,55,40,41\n2026-03-09 10:10,55,44,45";
        using var reading = new FileReading(InputSource.FromText("log", text), Probe.Inputs, new() { Columns = [("l90", given)] });
        var record = Assert.Single(reading.Read());
        var layout = InputSource.FromText("saved", Layouts.LayoutWriter.Write(reading.Saved!, Language.English));

        Assert.Equal(expected, Probe.CreateEvaluator().Evaluate(record.Values).Outputs["each"].ToString());
        Assert.Equal(expected, Outputs(text, new() { Layout = layout })["each"].ToString());
    }

    [Fact]
    public void Another_percentile_under_its_name_is_doubted()
    {
        List<ReadProblem> heard = [];
        Read("time,LAeq,L10\n2026-03-09 10:00,55,60\n2026-03-09 10:10,55,60", new() { Columns = [("l90", "L10")], Notify = heard.Add });

        Assert.Contains(heard, problem => problem.Code == "SR2210");
    }

    [Fact]
    public void Every_row_of_a_long_steady_log_has_its_own_value()
    {
        var start = new DateTime(2026, 3, 9, 10, 0, 0);
        var rows = Enumerable.Range(0, 1000).Select(i => string.Create(CultureInfo.InvariantCulture, $"{start.AddSeconds(i):s},50.0,{30 + (i % 11)}\n"));

        var read = Outputs("time,LAeq,L90\n" + string.Concat(rows))["each"].AsList().Select(value => value.AsNumber());

        Assert.Equal(Enumerable.Range(0, 1000).Select(i => 30.0 + (i % 11)), read);
    }

    [Theory]
    [InlineData("-999")]
    [InlineData("4O")]
    public void A_bad_cell_refuses_the_log(string cell)
    {
        var record = Read($"time,LAeq,L90\n2026-03-09 10:00,55,40\n2026-03-09 10:10,55,{cell}");

        Assert.Contains($"'{cell}' is not a number within the range", record.Error!.Message.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("L90,LAF90", "also headed as")]
    [InlineData("L90 (m/s),L10", "m/s")]
    public void A_doubtful_heading_is_refused(string headings, string expected)
    {
        var refusal = Assert.Throws<InputException>(() => Read($"time,LAeq,{headings}\n2026-03-09 10:00,55,40,41\n2026-03-09 10:10,55,40,41"));

        Assert.Contains(expected, refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("time,LAeq\n2026-03-09 10:00,55\n2026-03-09 10:10,45", true)]
    [InlineData("time,LAeq,listed\n2026-03-09 10:00,55,yes\n2026-03-09 10:10,45,yes", false)]
    [InlineData("listed: yes\ntime,LAeq\n2026-03-09 10:00,55\n2026-03-09 10:10,45", false)]
    public void The_log_is_cut_wherever_the_request_comes_from(string text, bool isSet) =>
        Assert.Equal("[55, 45]", Outputs(text, isSet ? new() { Set = [("listed", "true")] } : null)["parts"].ToString());

    private static InputRecord Read(string text, ReadOptions? options = null) =>
        Assert.Single(RecordReader.Read(InputSource.FromText("log", text), Probe.Inputs, options ?? new()));

    private static ValueRecord Outputs(string text, ReadOptions? options = null)
    {
        var record = Read(text, options);
        Assert.Null(record.Error);
        var result = Probe.CreateEvaluator().Evaluate(record.Values);
        Assert.Null(result.Refusal);
        return result.Outputs;
    }
}
