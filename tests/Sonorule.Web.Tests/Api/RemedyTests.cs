using System.Text;
using System.Text.Json;
using Sonorule.Jobs;
using Sonorule.Web.Api;
using Sonorule.Web.Workbench;

namespace Sonorule.Web.Tests.Api;

public sealed class RemedyTests
{
    private static readonly byte[] Table = Encoding.UTF8.GetBytes("measured,background\n66,61\n");

    [Theory]
    [InlineData(InputRemedyAction.Give, "date-order", "dmy", """ "options": { "date_order": "dmy" } """, "“Dates: day, month, year”")]
    [InlineData(InputRemedyAction.Give, "skip-bad-rows", "", """ "options": { "skip_bad_rows": true } """, "“Bad rows: count as gaps”")]
    [InlineData(InputRemedyAction.Give, "column", "id=\"点\"=1", """ "columns": { "id": "\"点\"=1" } """, "“Column headings › Record name: \"点\"=1”")]
    [InlineData(InputRemedyAction.Give, "set", "period=night", """ "set": { "period": "night" } """, "“Values for every record › Period: night”")]
    [InlineData(InputRemedyAction.Fill, "sheet", "NAME", """ "options": { "sheet": "NAME" } """, "“Sheet”")]
    [InlineData(InputRemedyAction.Fill, "interval", "10min", """ "options": { "interval": "10min" } """, "“Sample length: 10min”")]
    [InlineData(InputRemedyAction.Review, "time-zone", "", """ "options.time_zone" """, "“Time zone”")]
    [InlineData(InputRemedyAction.Review, "set", "period", """ "set.period" """, "“Values for every record › Period”")]
    [InlineData(InputRemedyAction.Review, "column", "", """ "columns" """, "“Column headings”")]
    [InlineData(InputRemedyAction.Fill, "layouts", "DIR", "--layouts DIR", "--layouts DIR")]
    public void A_remedy_is_a_key_of_a_request_and_a_control_of_the_workbench(
        InputRemedyAction action, string option, string value, string key, string control)
    {
        var remedy = new InputRemedy(action, option, value);
        var boundary = Catalog.Open(Site.Catalog).Load("gb-12523@2011").FindProcedure("boundary")!;
        var names = new ControlNames(new(boundary) { Files = [InputFile.FromText("site", "")] });

        Assert.Equal((key.Trim(), control), (RequestKeys.Word(remedy, Language.English), names.Word(remedy, Language.English)));
    }

    [Fact]
    public void Every_option_has_a_control() => Assert.Empty(Job.OptionNames.Except(Controls.Options.Keys));

    [Theory]
    [InlineData("api/evaluate", "\"options.channel\"")]
    [InlineData("workbench/evaluate", "“Channel”")]
    public async Task A_warning_names_no_flag(string route, string naming)
    {
        var request = new { pack = "hj-706", procedure = "correct", options = new { channel = 1 } };
        var answer = (await (await Site.Shared).UploadAsync(route, request, "site.csv", Table)).Succeeded();

        Assert.Contains(naming, answer["reading.0.text"], StringComparison.Ordinal);
        Assert.DoesNotContain("--", answer["reading.0.text"], StringComparison.Ordinal);
        Assert.Equal($"site.csv: {answer["reading.0.text"]}", answer["notices.0.message"]);
    }

    [Fact]
    public async Task A_refusal_has_its_code_and_remedies()
    {
        var request = new { pack = "hj-706", procedure = "correct", options = new { date_order = "dym" } };
        var answer = await (await Site.Shared).UploadAsync("api/evaluate", request, "site.csv", Table);

        answer.IsProblem(422, "bad_input", "\"options.date_order\" takes dmy|mdy|ymd");
        Assert.Equal(("SR2821", "error", "date-order"), (answer["reading.0.code"], answer["reading.0.severity"], answer["reading.0.remedies.0.option"]));
    }

    [Theory, InlineData("\"../lab.layout.yaml\""), InlineData("\"C:lab\""), InlineData("7")]
    public async Task A_layout_is_never_a_path(string layout)
    {
        var request = new { pack = "hj-706", procedure = "correct", options = new { layout = JsonElement.Parse(layout) } };

        (await (await Site.Shared).UploadAsync("api/evaluate", request, "site.csv", Table)).IsProblem(400, "bad_request", "cannot name a file");
    }

    [Fact]
    public async Task A_posted_layout_is_obeyed()
    {
        var yaml = "{ format: 1, tables: [{ columns: [{ heading: a, gives: measured }, { heading: b, gives: background }] }] }";
        var request = new { pack = "hj-706", procedure = "correct", options = new { layout = new { yaml } } };
        var answer = await (await Site.Shared).UploadAsync("api/evaluate", request, "site.csv", "a,b\n58.2,55.1\n"u8.ToArray());

        Assert.Equal("55", answer["results.0.outputs.emission"]);
    }

    [Fact]
    public async Task An_uploaded_layout_is_not_data_and_is_the_only_layout()
    {
        async Task<Answer> Send(string request) => await (await Site.Shared).SendAsync(new(HttpMethod.Post, "api/evaluate")
        {
            Content = new MultipartFormDataContent { { new StringContent(request), "request" }, { new ByteArrayContent(Table), "layout", "lab.yaml" } },
        });

        (await Send("""{ "pack": "hj-706", "procedure": "correct" }""")).IsProblem(400, "bad_request", "nothing to evaluate");
        (await Send("""{ "pack": "hj-706", "procedure": "correct", "options": { "layout": "meter" } }""")).IsProblem(400, "bad_request", "two layouts");
    }
}
