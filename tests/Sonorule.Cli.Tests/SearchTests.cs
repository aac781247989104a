using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using NJsonSchema;

namespace Sonorule.Cli.Tests;

public sealed partial class SearchTests : IDisposable
{
    private const string Site = """
        format: 1
        id: site
        edition: "1"
        name: Site <b>Code</b>
        title: Sites
        provenance: text
        choices:
          period: { values: { day: "=day<i>", night: night } }
        periods:
          hours_of_day: { clause: "1", type: period, starts: { day: "06:00", night: "22:00" }, local: free }
        tables:
          limits: { clause: "2", unit: dB, keys: [period], local: free, rows: [{ period: day, value: 62 }, { period: night, value: 50 }] }
        procedures:
          judge:
            title: Judge a site
            inputs: { leq: { type: number, unit: dB, range: { from: 0, to: 120 }, label: Leq }, period: period }
            rules:
              rated: { clause: "3", value: "round(leq, 1)" }
              verdict: { clause: "3", value: "if rated <= limits[period] then pass else fail" }
            outputs: [rated, verdict]
          monitor:
            title: Monitor a site
            inputs: { log: log }
            rules:
              verdict: { clause: "4", value: "if required(leq(during(log, hours_of_day, 'night'))) <= limits['night'] then pass else fail" }
            outputs: [verdict]
        """;

    private const string Paired = "compare plant assess --with site --pair assess=judge --pair measured=leq --pair level=rated";
    private static readonly string Town = Path.Combine(AppContext.BaseDirectory, "Local", "town.yaml");

    private readonly TemporaryFolder folder = new();

    public SearchTests()
    {
        folder.Write("site.yaml", Site);
        folder.Write("late.yaml",
            "id: late\nedition: \"1\"\nextends: site@1\nreplace:\n  hours_of_day: { starts: { day: \"07:00\", night: \"23:00\" }, clause: a }");
    }

    [Theory, InlineData("text", "en"), InlineData("text", "zh"), InlineData("csv", "en")]
    public Task A_search_needs_no_data(string format, string language)
    {
        // How many records fit into the work is no promise.
        var run = Run($"compare plant assess --search --format {format} --lang {language} --with", Town);
        return (run with { Output = Count().Replace(run.Output, "N"), Error = Count().Replace(run.Error, "N") }).Approve($"{format}.{language}");
    }

    [Theory]
    [InlineData(Paired)]
    [InlineData("compare site monitor --with late")]
    public void The_records_that_it_finds_can_be_compared_again(string line)
    {
        var found = Run($"{line} --search --format json").Results;
        var records = folder.Write("found.json", JsonSerializer.Serialize(found.Select(result => result.GetProperty("inputs"))));
        var again = Run($"{line} --format json", records).Results;
        static string Changes(JsonElement result) => result.GetProperty("comparisons")[0].GetProperty("changes").GetRawText();

        Assert.NotEmpty(found);
        Assert.All(found, result => Assert.True(result.GetProperty("comparisons")[0].GetProperty("changed").GetBoolean()));
        Assert.Equal(found.Select(Changes), again.Select(Changes));
    }

    [Fact]
    public void Set_pins_an_input_and_a_search_that_finds_nothing_still_answers()
    {
        var run = Run("compare plant assess --search --set period=day --set background= --with", Town);

        Assert.Equal(0, run.Code);
        Assert.Contains("no difference found.\nPinned: background left out; period day.", run.Output, StringComparison.Ordinal);
        Assert.Contains("not a proof", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_further_pack_has_a_search_of_its_own()
    {
        var run = Run($"{Paired} --search --format json --with", Town);
        var first = run.Results.Select(result => result.GetProperty("finding")).DistinctBy(finding => finding.GetProperty("with").GetString());

        Assert.Equal(0, run.Code);
        Assert.Equal(
            ["by day: a level of 61 to 62 dB goes from fail to pass", "at night: a level of 48 to 50 dB goes from pass to fail"],
            first.Select(finding => finding.GetProperty("text").GetString()));
    }

    [Fact]
    public void A_paired_input_reads_the_same_column()
    {
        var run = Run($"{Paired} --format json", folder.Write("survey.csv", "id,Measured level,period\neast,61.2,day\n"));
        var outcomes = run.Results[0].GetProperty("outcomes").EnumerateArray().Select(outcome => outcome.GetProperty("outputs"));

        Assert.Equal(["61 fail", "61 pass"], outcomes.Select(outputs => $"{outputs.GetProperty("level")} {outputs.GetProperty("verdict")}"));
    }

    [Fact]
    public void A_packs_text_stays_text_in_a_report_and_a_sheet()
    {
        const string Line = "compare site judge --with plant --pair judge=assess --pair leq=measured --search --set background=";
        var html = Run($"{Line} --format html").Output;
        var workbook = Run($"{Line} --out", folder.PathOf("found.xlsx"));
        using var sheets = ZipFile.OpenRead(folder.PathOf("found.xlsx"));

        Assert.Contains("=day&lt;i&gt;: an Leq of 60.6 to 62.5 dB goes from pass to fail", html, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>Code", html, StringComparison.Ordinal);
        Assert.Contains("'=day<i>: an Leq of", Run($"{Line} --format csv").Output, StringComparison.Ordinal);
        Assert.Equal(3, sheets.Entries.Count(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal)));
        Assert.Contains("not a proof", workbook.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_warns_of_what_a_local_rule_lets_pass()
    {
        var run = Run("check", folder.PathOf("late.yaml"));

        Assert.Equal(0, run.Code);
        Assert.Contains("late.yaml:5:3: warning SR0520: This rule passes what fails under Site <b>Code</b>, in 'Monitor a site'",
            run.Output, StringComparison.Ordinal);
        Assert.Contains("from 22:00 to 23:00", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("SR0520", Run("check --no-search", folder.PathOf("late.yaml")).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("compare", Paired + " --search")]
    [InlineData("compare", Paired + " --set measured=61 --explain")]
    [InlineData("compare", Paired + " --set measured=130")]
    [InlineData("compare", "compare plant rate --with plant --set spectrum=125:17,250:24,500:33")]
    [InlineData("compare", "compare site monitor --with late --search")]
    [InlineData("diff", "diff plant@2000 plant@2020")]
    [InlineData("diff", "diff plant site --pair assess=judge --pair plant_limit=limits --pair day_and_night=hours_of_day")]
    public async Task The_JSON_follows_its_schema(string name, string line)
    {
        var schema = await JsonSchema.FromFileAsync(Repository.PathOf($"schemas/{name}.schema.json"));
        var json = Run($"{line} --format json").Output;

        Assert.Empty(schema.Validate(json));
        Assert.NotEmpty(schema.Validate(json.Replace("\"first\"", "\"one\"", StringComparison.Ordinal)
            .Replace("\"with\"", "\"by\"", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("compare plant assess - --with plant@2000 --search", "reads no file")]
    [InlineData("compare plant assess --with plant@2000 --search --require-pass", "--require-pass")]
    [InlineData("compare plant assess --with plant@2000 --search --set perod=day", "Did you mean 'period'?")]
    [InlineData("compare plant assess --with plant@2000 --search --set period=noon", "noon")]
    [InlineData("compare plant assess --with site --search", "add --pair assess=OTHER. It has: judge, monitor.")]
    [InlineData("compare plant assess --with site --search --pair assess=juge", "Did you mean 'judge'?")]
    [InlineData("compare plant assess --with site --search --pair assess", "--pair takes NAME=OTHER")]
    [InlineData("compare plant assess --with site --search --pair assess=judge --pair measured=laq", "Did you mean 'leq'?")]
    [InlineData("compare plant rate --with site --search --pair rate=judge", "Pair two: --pair NAME=OTHER")]
    [InlineData("""compare site monitor --with late --search --set log={"start":"2026-03-09T06:00","interval":60,"levels":[50]}""", "makes for itself")]
    [InlineData("diff plant site --pair asess=judge", "Did you mean 'assess'?")]
    public void What_cannot_be_searched_or_paired_is_refused(string line, string naming) => Run(line).IsRefused(2, naming);

    public void Dispose() => folder.Dispose();

    [GeneratedRegex("[0-9]+,[0-9]{3}(?= )")]
    private static partial Regex Count();

    private Outcome Run(string words, params string[] more) => new TestTerminal().Run(words, [.. more, "--packs", folder.Path]);
}
