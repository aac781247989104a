using System.Text.Json;
using System.Text.RegularExpressions;

namespace Sonorule.Jobs.Tests;

public sealed class UncheckedTests(Plant plant) : IClassFixture<Plant>
{
    private const string Survey = "id|Leq|wind_speed|bad_weather\na|60||\nb|60|2|\nc|60||\nd|60|2|no\ne|loud||";

    [Fact]
    public void JSON_lists_them_for_every_record()
    {
        var results = JsonElement.Parse(plant.Job(Survey).Written(OutputFormat.Json)).GetProperty("results").EnumerateArray();
        static string Show(JsonElement item) => $"{item.GetProperty("name")}/{item.GetProperty("text")}/{item.GetProperty("clause")}";

        Assert.Equal(
            ["calm/wind speed/3 dry/weather/4", "dry/weather/4", "calm/wind speed/3 dry/weather/4", "", ""],
            results.Select(result => string.Join(' ', result.GetProperty("unchecked").EnumerateArray().Select(Show))));
    }

    [Fact]
    public void CSV_spells_the_list_out_in_every_row()
    {
        var lines = plant.Job(Survey).Written(OutputFormat.Csv).Trim().ReplaceLineEndings("\n").Split('\n');

        Assert.Equal(
            ["Unchecked", "wind speed (clause 3); weather (clause 4)", "weather (clause 4)", "wind speed (clause 3); weather (clause 4)", "", ""],
            lines.Select(line => line.Split(',')[^1].Trim('"')));
    }

    [Theory]
    [InlineData("text", Language.English, "wind speed (clause 3); weather (clause 4)")]
    [InlineData("text", Language.Chinese, "风速（条款 3）；天气（条款 4）")]
    public void A_list_stands_once_under_one_record_or_many(string format, Language language, string list) =>
        Assert.All([Survey, "id|Leq\na|60", "id|Leq\na|60\nb|61\nc|62"], rows =>
            Assert.Single(Regex.Matches(plant.Job(rows).Written(Samples.Format(format), language), Regex.Escape(list + (language == Language.English ? "." : "。")))));

    [Fact]
    public void A_report_has_each_item_once_with_its_records() => Assert.Matches(
        @"No\. 1, 3, so unchecked: wind speed \(clause 3\)\.</p>\n<p[^>]*>Not stated in No\. 1, 2, 3, so unchecked: weather \(clause 4\)\.",
        plant.Job(Survey).Written(OutputFormat.Html));

    [Fact]
    public void A_workbook_has_lists_and_no_marks()
    {
        var book = plant.Job(Survey).Written(OutputFormat.Xlsx);

        Assert.Contains("wind speed (clause 3); weather (clause 4)", book, StringComparison.Ordinal);
        Assert.DoesNotContain("(a)", book, StringComparison.Ordinal);
    }

    [Fact]
    public void They_do_not_take_a_pass_away() => Assert.Equal(4, plant.Job(Survey).Run(new()).Passed);
}
