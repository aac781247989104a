using System.Security.Cryptography;
using System.Text;
using NJsonSchema;

namespace Sonorule.Web.Tests.Api;

public sealed class AnswerTests
{
    [Theory]
    [InlineData("api/packs", "list")]
    [InlineData("api/packs/hj-706@2014?lang=zh", "show hj-706@2014 --lang zh")]
    [InlineData("api/packs/gb-12523/boundary?on=2000-01-01", "show gb-12523@1990 boundary")]
    [InlineData("api/packs/hj-706/correct/template", "template hj-706 correct")]
    public async Task A_description_is_the_command_lines(string path, string command) =>
        Assert.Equal(Prompt.Run($"{command} --format json"), (await (await Site.Shared).GetAsync(path)).Text);

    [Theory, InlineData("json"), InlineData("csv"), InlineData("text")]
    public async Task A_result_is_the_command_lines(string format)
    {
        var answer = await (await Site.Shared).PostAsync($"api/evaluate?format={format}&lang=zh", Samples.Correction);
        Assert.Equal(Prompt.Run($"eval hj-706@2014 correct --set measured=58.2 --set background=55.1 --set limit=55 --lang zh --format {format}"), answer.Text);
    }

    [Fact]
    public async Task A_comparison_and_a_diff_are_the_command_lines()
    {
        var site = await Site.Shared;
        var set = new { measured = 73, background = 50, period = "day", stage = "earthworks" };
        var compared = await site.PostAsync("api/compare", new { pack = "gb-12523@1990", with = "gb-12523@2011", procedure = "boundary", set });
        var diff = await site.PostAsync("api/diff", new { pack = "gb-12523@1990", with = "gb-12523@2011" });

        Assert.Equal(("pass", "fail"), (compared["totals.0.flips.0.first"], compared["totals.0.flips.0.second"]));
        Assert.Equal(Prompt.Run("compare gb-12523@1990 boundary --with gb-12523@2011 -s measured=73 -s background=50 -s period=day -s stage=earthworks -f json"), compared.Text);
        Assert.Equal(Prompt.Run("diff gb-12523@1990 gb-12523@2011 -f json"), diff.Text);
    }

    [Fact]
    public async Task A_search_takes_pairs_and_pins()
    {
        var site = await Site.Shared;
        var renamed = Samples.PlantCode(57).Replace("assess", "judge", StringComparison.Ordinal).Replace("level", "leq", StringComparison.Ordinal);
        var (pack, with, pair) = (new { yaml = Samples.PlantCode() }, new { yaml = renamed }, new { assess = "judge", level = "leq" });
        var found = await site.PostAsync("api/compare", new { pack, with, procedure = "assess", pair, search = true });
        var pinned = await site.PostAsync("api/compare", new { pack, with, procedure = "assess", pair, search = true, set = new { level = 50 } });
        var diff = await site.PostAsync("api/diff", new { pack, with, pair });

        Assert.Equal("a level of 57.1 to 60 dB goes from pass to fail", found.Succeeded()["results.0.finding.text"]);
        Assert.Equal(("58", "0"), (found["results.0.inputs.level"], pinned.Succeeded()["searches.0.findings"]));
        Assert.Equal(("limit", "assess.level"), (diff.Succeeded()["differences.0.name"], diff["differences.1.name"]));
        Assert.Equal("Sonorule comparison", (await site.GetAsync("api/compare.schema.json"))["title"]);
        Assert.Equal("Sonorule differences", (await site.GetAsync("api/diff.schema.json"))["title"]);
        (await site.PostAsync("api/diff", new { pack, with, pair = new { level = "loq" } })).IsProblem(400, "bad_request", "Did you mean 'leq'?");
        (await site.PostAsync("api/compare", new { pack, with = pack, procedure = "assess", search = true, records = new { level = 50 } }))
            .IsProblem(422, "bad_input", "\"search\" makes its own records");
    }

    [Fact]
    public async Task Check_searches_a_local_rule_unless_it_is_told_not_to()
    {
        var site = await Site.Shared;
        var pack = new { yaml = "id: late\nedition: \"1\"\nextends: gb-12523@2011\nreplace: { day_and_night: { starts: { day: \"07:00\", night: \"23:00\" }, clause: a } }" };

        Assert.Matches(
            "from 22:00 to 22:..: an emission of 56 to 70 dB goes from fail to pass",
            (await site.PostAsync("api/check", new { pack })).Text);
        Assert.DoesNotContain("SR0520", (await site.PostAsync("api/check", new { pack, search = false })).Succeeded().Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_bad_record_keeps_its_place_and_a_misspelt_key_gets_a_warning()
    {
        var answer = await (await Site.Shared).PostAsync("api/evaluate", """
            { "pack": "hj-706", "procedure": "correct", "explain": true, "set": { "limit": 55 },
              "records": [ { "id": "a", "measured": "loud" }, { "id": "b", "measured": 58.2, "background": 55.1 }, { "measured": 50, "backgrond": 40 } ] }
            """);

        Assert.Equal(("measured", "55", "pass"), (answer.Succeeded()["results.0.error.input"], answer["results.1.outputs.emission"], answer["results.1.outputs.verdict"]));
        Assert.Equal("measured", answer["results.1.working.0.name"]);
        Assert.Contains("backgrond", answer["notices.0.message"], StringComparison.Ordinal);
        Assert.Equal(["1", "1"], [.. answer.Response.Headers.GetValues("Sonorule-Refused"), .. answer.Response.Headers.GetValues("Sonorule-Warnings")]);
        Assert.Empty((await JsonSchema.FromFileAsync(Repository.PathOf("schemas/result.schema.json"))).Validate(answer.Text));
    }

    [Fact]
    public async Task A_downloaded_template_can_be_uploaded()
    {
        var site = await Site.Shared;
        var template = (await site.GetAsync("api/packs/hj-706/correct/template?format=xlsx&lang=zh")).Succeeded();
        var answer = await site.UploadAsync("api/evaluate", new { pack = "hj-706", procedure = "correct" }, "监测.xlsx", template.Bytes);

        Assert.Equal("hj-706-correct-template.xlsx", template.Response.Content.Headers.ContentDisposition?.FileNameStar);
        Assert.Equal(("监测.xlsx", "示例：请替换"), (answer.Succeeded()["results.0.source.file"], answer["results.0.id"]));
        Assert.NotEmpty(answer["results.0.outputs"]);
    }

    [Fact]
    public async Task Options_and_columns_settle_how_a_file_is_read()
    {
        var request = new { pack = "hj-706", procedure = "correct", columns = new { measured = "on", background = "off" }, options = new { separator = "|", @decimal = "comma" } };
        var answer = await (await Site.Shared).UploadAsync("api/evaluate", request, "site.txt", Encoding.UTF8.GetBytes("on|off\n66,0|61,0\n"));

        Assert.Equal("64", answer.Succeeded()["results.0.outputs.emission"]);
    }

    [Fact]
    public async Task A_report_has_its_details_as_text_and_the_hash_of_the_upload()
    {
        var file = "measured,background\n66,61\n"u8.ToArray();
        var answer = await (await Site.Shared).UploadAsync("api/evaluate?format=html", new { pack = "hj-706", procedure = "correct", details = new { client = "Mill <East>" } }, "site.csv", file);

        Assert.Contains("Mill &lt;East&gt;", answer.Succeeded().Text, StringComparison.Ordinal);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(file)), answer.Text, StringComparison.Ordinal);
        Assert.Equal("attachment", answer.Response.Content.Headers.ContentDisposition?.DispositionType);
    }

    [Fact]
    public async Task An_uploaded_log_is_read_with_its_options()
    {
        // Stamped at their ends, both hours fall before 22:00.
        var request = new { pack = "gb-3096@2008", procedure = "monitor", set = new { zone = "2" }, options = new { stamps = "end", skip_bad_rows = true } };
        var answer = await (await Site.Shared).UploadAsync("api/evaluate", request, "log.csv", "time,LAeq\n2026-03-09 21:00,55\n2026-03-09 22:00,55\n"u8.ToArray());

        Assert.Equal(("55", ""), (answer.Succeeded()["results.0.outputs.days.0.day"], answer["results.0.outputs.days.0.night"]));
    }

    [Fact]
    public async Task A_local_rule_travels_with_the_request()
    {
        var set = new { measured = 49, background = 30, zone = "2", period = "night" };
        var answer = await (await Site.Shared).PostAsync("api/compare", new { pack = "gb-12348@2008", with = new[] { new { yaml = Samples.NightLimit(47) } }, procedure = "boundary", set });

        Assert.Equal(("pass", "fail"), (answer.Succeeded()["results.0.outcomes.0.outputs.verdict"], answer["results.0.outcomes.1.outputs.verdict"]));
    }

    [Fact]
    public async Task A_broken_pack_is_a_finding_of_check_and_a_problem_for_evaluate()
    {
        var (site, pack) = (await Site.Shared, new { name = "city.yaml", yaml = Samples.NightLimit(52) });
        var report = await site.PostAsync("api/check", new { pack });
        var refusal = await site.PostAsync("api/evaluate", new { pack, procedure = "boundary", set = new { measured = 50 } });

        Assert.Equal(("1", "city.yaml", "5"), (report.Succeeded()["errors"], report["diagnostics.0.location.file"], report["diagnostics.0.location.line"]));
        refusal.IsProblem(422, "bad_pack");
        Assert.Equal(report["diagnostics"], refusal["diagnostics"]);
    }

    [Fact]
    public async Task Requests_at_the_same_time_keep_to_their_own_data()
    {
        var site = await Site.Shared;
        var answers = await Task.WhenAll(Enumerable.Range(60, 40).Select(measured => site.PostAsync("api/evaluate", new { pack = "hj-706", procedure = "correct", set = new { measured, background = 30 } })));

        Assert.Equal(Enumerable.Range(60, 40).Select(level => $"{level}"), answers.Select(answer => answer["results.0.outputs.emission"]));
    }
}
