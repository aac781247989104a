using System.Text;
using Sonorule.Jobs;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports.Tests;

public sealed class DetailFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<string> warnings = [];

    private DetailFile Details => new(DetailItems.Of([Samples.Procedure("point")]), new() { Notify = notice => warnings.Add(notice.Message.English) });

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("site,\"Gate #3, north\"\nclient,\n")]
    [InlineData("地点\tGate #3, north\n")]
    [InlineData("Item;Guide;Text\nSite;Ground, heights;Gate #3, north\nWeather;x;\n")]
    [InlineData("""{ "Site": "Gate #3, north", "client": null }""")]
    public void An_item_goes_by_its_name_or_either_label(string text) => Assert.Equal([new("site", "Gate #3, north")], Read(text));

    [Theory]
    [InlineData("csv", Language.English)]
    [InlineData("xlsx", Language.Chinese)]
    [InlineData("json", Language.English)]
    public void The_blank_file_reads_back_as_nothing_given(string format, Language language)
    {
        using var stream = new MemoryStream();
        Details.WriteBlank(new(stream, Job.Formats.ToArray().Single(each => each.Name == format), language));

        Assert.Empty(Details.Read(InputSource.FromBytes("details", stream.ToArray())));
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_blank_sheet_lists_every_item_with_its_clause()
    {
        var lines = Samples.Html(Language.English, target => Details.WriteBlank(target with { Format = OutputFormat.Csv })).ReplaceLineEndings("\n").TrimEnd().Split('\n');

        Assert.Equal(["Item", "Title", "Laboratory", "Report number", "Client", "Date of report", "Site", "Weather", "Sketch", "Measured by"], lines.Select(line => line.Split(',')[0]));
        Assert.Contains("Site,Ground and heights · clause 9,", lines);
    }

    [Fact]
    public void An_unknown_item_is_kept_and_a_near_miss_is_pointed_out()
    {
        Assert.Equal([new("site", "a"), new("Job", "42"), new("wether", "dry")], Read("site,a\nJob,42\nwether,dry\n"));
        Assert.Contains("Did you mean 'weather'?", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("site,a\nSite,b\n", "line 2: 'Site' is given twice")]
    [InlineData("client,a\nsite,Gate 3, north\n", "line 2: The text runs on")]
    [InlineData("site,a\n,b\n", "line 2: This text has no item's name")]
    [InlineData("level,period\n50,day\n", "--details --out")]
    [InlineData("""{ "site": ["a"] }""", "(site): Descriptive items in JSON")]
    [InlineData("""{ "site": """, "one object of texts")]
    [InlineData("sketch,missing.png\n", "There is no picture")]
    [InlineData("sketch,text.png\n", "neither PNG nor JPEG")]
    public void A_mistake_is_named_with_its_place(string text, string naming)
    {
        folder.Write("text.png", "not a picture");
        Assert.Contains(naming, Assert.Throws<InputException>(() => Read(text)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_picture_beside_the_file_goes_inside_the_report()
    {
        File.WriteAllBytes(folder.PathOf("plan.png"), [0x89, .. Encoding.ASCII.GetBytes("PNG!!")]);
        var details = InputFile.FromPath(folder.Write("details.txt", "sketch,plan.png\n"));
        var html = Samples.Evaluate("point", "level,period\n50,day\n", details: details);

        Assert.Contains("<img src=\"data:image/png;base64,iVBORyEh\"", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Items_that_came_from_no_file_name_no_picture() =>
        Assert.Null(Assert.Single(Details.Read(InputSource.FromText("posted", $"sketch,{folder.Write("plan.png", "x")}\n"))).Picture);

    private IReadOnlyList<GivenDetail> Read(string text) => Details.Read(InputSource.FromPath(folder.Write("details.txt", text)));
}
