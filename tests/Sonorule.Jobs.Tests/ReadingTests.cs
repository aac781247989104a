using System.Text.Json;
using NJsonSchema;
using Sonorule.Jobs.Running;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Tests;

/// <summary>What is said on reading reaches every kind of output.</summary>
public sealed class ReadingTests
{
    private const string Misspelt = "measured,backgrond\n65,quiet\n";

    private static readonly ProblemKind Chatter = new("SR0001", ReadSeverity.Notice, "Row {0}.", "第 {0} 行。");
    private static readonly ProblemKind Doubt = new("SR0002", ReadSeverity.Warning, "Give [[column {0}=B]].", "请给出 [[column {0}=B]]。");

    [Fact]
    public void The_listener_and_the_summary_have_it()
    {
        List<InputProblem> heard = [];
        var summary = Samples.Correction(Misspelt).Run(new() { OnReading = heard.Add });
        var warning = Assert.Single(summary.Reading, problem => problem.Severity == InputSeverity.Warning);

        Assert.Contains("backgrond", warning.Message, StringComparison.Ordinal);
        Assert.Equal(("site.csv", 1), (warning.Place.File, summary.Warnings));
        Assert.Equal(summary.Reading.Select(problem => problem.Message), heard.Select(problem => problem.Message));
    }

    [Theory]
    [InlineData("json", Language.English, "\"reading\": [")]
    [InlineData("xlsx", Language.English, "name=\"Reading\"")]
    [InlineData("xlsx", Language.Chinese, "name=\"读取说明\"")]
    [InlineData("html", Language.English, "The input gave warnings.")]
    [InlineData("html", Language.Chinese, ">数据读取说明</p>")]
    public void An_evaluation_and_a_comparison_write_it(string format, Language language, string part) =>
        Assert.All([Samples.Correction(Misspelt), Samples.Comparison(Misspelt)], job =>
        {
            var written = job.Written(Samples.Format(format), language);
            Assert.Contains(part, written, StringComparison.Ordinal);
            Assert.Contains(job.Run(new()).Reading[0].Code, written, StringComparison.Ordinal);
        });

    [Fact]
    public void Compared_packs_say_it_once() =>
        Assert.Single(Samples.Comparison(Misspelt).Run(new()).Reading, problem => problem.Severity == InputSeverity.Warning);

    [Fact]
    public async Task The_JSON_fits_its_schema()
    {
        var schema = await JsonSchema.FromFileAsync(Repository.PathOf("schemas/result.schema.json"));
        var job = Samples.Correction(Misspelt + "loud,quiet\n");
        var unknown = job with { Files = [.. job.Files, InputFile.FromPath("no such file.csv")], Options = [("channel", "1")] };
        var json = unknown.Written(OutputFormat.Json);
        var remedies = JsonElement.Parse(json).GetProperty("reading").EnumerateArray()
            .SelectMany(problem => problem.GetProperty("remedies").EnumerateArray());

        Assert.Empty(schema.Validate(json));
        Assert.Contains("--channel", remedies.Select(remedy => remedy.GetProperty("text").GetString()));
    }

    [Fact]
    public void A_users_text_stays_text_in_the_report()
    {
        var job = Samples.Correction(Misspelt) with { Files = [InputFile.FromText("<u>.csv", Misspelt)] };
        var html = job.Written(OutputFormat.Html);

        Assert.Contains("Warning: &lt;u&gt;.csv", html, StringComparison.Ordinal);
        Assert.DoesNotContain("<u>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_flood_is_counted_and_crowds_out_no_warning()
    {
        var log = new ReadingLog(problem => WordedProblem.Of(problem, Language.English, Remedy.AsFlag), _ => { });
        for (var row = 0; row < 25_000; row++)
        {
            // As two compared packs would.
            log.Add(Chatter.Of(row));
            log.Add(Chatter.Of(row));
        }

        log.Add(Doubt.Of("measured"));
        var kept = log.Finish();

        Assert.Equal((102, 1), (kept.Count, log.Warnings));
        Assert.Equal("Give --column measured=B.", kept[100].Text);
        Assert.Equal("Notices of code SR0001 beyond the first 100 are left out: 24,900 more.", kept[101].Text);
    }

    [Fact]
    public void A_problem_of_one_pack_keeps_its_code_place_and_remedy()
    {
        var problem = ReadProblems.OnlyUnder("Town", Doubt.At(new("site.csv"), "limit"));
        var worded = WordedProblem.Of(problem, Language.English, Remedy.AsFlag);

        Assert.Equal(("SR0002", "site.csv: Town: Give --column limit=B."), (worded.Code, worded.Message));
        Assert.Equal("limit=B", Assert.Single(worded.Remedies).Remedy.Value);
    }
}
