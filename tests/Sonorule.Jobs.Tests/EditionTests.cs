using System.Text.Json;

namespace Sonorule.Jobs.Tests;

/// <summary>72 dB of digging passes the old edition's 75 dB, and fails the new one's 70 dB.</summary>
public sealed class EditionTests(Plant plant) : IClassFixture<Plant>
{
    private const string Mixed = "id|date|stage|Leq\nold|2018-12-31|digging|72\nnew|2020-01-01|digging|72\nundated||digging|72";

    [Fact]
    public void Each_record_is_judged_by_the_edition_of_its_date() =>
        Assert.Equal("2000 pass; 2020 fail; 2020 fail", Read(plant.ByDate(Mixed.Replace("undated||", "undated|?|", StringComparison.Ordinal))));

    [Fact]
    public void Without_a_catalogue_the_edition_is_pinned() => Assert.Equal("2020 fail; 2020 fail; 2020 fail", Read(plant.Job(Mixed)));

    [Fact]
    public void A_date_on_which_no_edition_was_in_force_is_said_so()
    {
        var job = plant.ByDate("id|date|Leq\nbetween|2019-06-01|72");

        Assert.Equal("2020 fail", Read(job));
        Assert.Contains("in force on 2019-06-01", Form.Warnings(job), StringComparison.Ordinal);
    }

    [Fact]
    public void A_record_that_its_edition_cannot_read_is_refused_and_not_given_to_another()
    {
        var records = plant.ByDate("id|date|Leq\nold|2010-05-05|60\nnew|2021-05-05|60").Records();

        Assert.Equal(("SR2844", "pass"), (records[0].Error?.Code, records[1].Result.Verdict));
        Assert.Contains("stage", records[0].Error!.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_may_be_set_that_only_one_edition_takes()
    {
        var job = plant.ByDate("id|date|Leq\nold|2010-05-05|80\nnew|2021-05-05|80") with { Set = [("stage", "piling")] };

        Assert.Equal("2000 pass; 2020 fail", Read(job));
        Assert.Contains("Plant 2020 has no input 'stage'", Form.Warnings(job), StringComparison.Ordinal);
        Assert.Throws<JobException>(() => Read(job with { Set = [("stag", "piling")] }));
    }

    [Fact]
    public void A_typed_record_is_dated_too() => Assert.Equal(
        "2000 pass", Read(plant.ByDate("") with { Files = [], Set = [("level", "72"), ("stage", "digging"), ("date", "2010-05-05")] }));

    [Fact]
    public void A_log_is_dated_by_its_samples_and_says_if_the_edition_changes_within_it()
    {
        var within = plant.ByDate("time|LAeq\n2018-12-31 22:00|50\n2018-12-31 23:00|50", "watch");
        var across = plant.ByDate("time|LAeq\n2018-12-31 23:00|50\n2019-01-01 00:00|50", "watch");

        Assert.Equal(("2000", ""), (Read(within), Form.Warnings(within)));
        Assert.Contains("changed on 2019-01-01", Form.Warnings(across), StringComparison.Ordinal);
    }

    [Fact]
    public void JSON_gives_each_record_its_edition_and_that_editions_outputs()
    {
        var root = JsonElement.Parse(plant.ByDate(Mixed).Written(OutputFormat.Json));
        var results = root.GetProperty("results").EnumerateArray().Take(2).Select(result =>
            $"{result.GetProperty("edition")}: {string.Join(' ', result.GetProperty("outputs").EnumerateObject().Select(output => $"{output.Name}={output.Value}"))}");

        Assert.Equal(["2000: allowance=0 limit=75 verdict=pass", "2020: limit=70 margin=-2 verdict=fail"], results);
        Assert.Equal(["2000", "2020"], root.GetProperty("editions").EnumerateArray().Select(pack => pack.GetProperty("edition").GetString()));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("xlsx")]
    [InlineData("html")]
    public void Every_format_names_the_editions_that_judged_and_no_other(string format)
    {
        var both = plant.ByDate(Mixed).Written(Samples.Format(format));
        var old = plant.ByDate("id|date|stage|Leq\na|2010-05-05|digging|72\nb|2010-05-06|digging|72").Written(Samples.Format(format));

        Assert.All(["Plant 2000", "Plant 2020", "Allowance", "Margin"], text => Assert.Contains(text, both, StringComparison.Ordinal));
        Assert.Contains("Plant 2000", old, StringComparison.Ordinal);
        Assert.DoesNotContain("Plant 2020", old, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6000)]
    public void CSV_keeps_each_value_under_its_heading_when_another_edition_brings_a_column(int before)
    {
        var rows = string.Concat(Enumerable.Repeat("new|2021-05-05|digging|72\n", before));
        var lines = plant.ByDate($"id|date|stage|Leq\n{rows}old|2010-05-05|piling|72\nnew|2021-05-05|digging|60")
            .Written(OutputFormat.Csv).Trim().ReplaceLineEndings("\n").Split('\n');
        var headings = lines.Last(line => line.StartsWith("id,", StringComparison.Ordinal)).Split(',');
        string Cells(string line) => string.Join(' ', ((string[])["Limit", "Margin", "Allowance", "Pack"])
            .Select(heading => line.Split(',')[Array.IndexOf(headings, heading)].Split(' ')[0]));

        Assert.Equal(["85  10 plant@2000", "70 10  plant@2020"], lines[^2..].Select(Cells));
    }

    private static string Read(Job job) => string.Join("; ", job.Records().Select(record =>
        record.Error?.Message ?? $"{record.Procedure.Pack.Header.Edition} {record.Result.Verdict}".Trim()));
}
