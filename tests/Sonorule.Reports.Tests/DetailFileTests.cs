using Sonorule.Jobs;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports.Tests;

public sealed class DetailFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<string> warnings = [];

    private static Procedure Point => Samples.Procedure("point");

    private DetailFile Details => new(DetailItems.Of([Point]), Point.Inputs, new() { Notify = notice => warnings.Add(notice.Message.English) });

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("site,\"Gate #3, north\"\nclient,\n")]
    [InlineData("地点\tGate #3, north\n")]
    [InlineData("Item;Guide;Text\nSite;Ground, heights;Gate #3, north\nWeather;x;\n")]
    [InlineData("""{ "Site": "Gate #3, north", "client": null }""")]
    public void An_item_goes_by_its_name_or_either_label(string text) => Assert.Equal([("site", "Gate #3, north")], Read(text));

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

        Assert.Equal(
            "Item|Title|Laboratory|Report number|Client|Date of report|Laboratory's address|Logo|Marks|Standing statements|Site|Weather|Sketch|Measured by|Instruments|Calibrator|Remarks",
            string.Join('|', lines.Select(line => line.Split(',')[0])));
        Assert.Contains("Site,Ground and heights · clause 9,", lines);
    }

    [Fact]
    public void An_unknown_item_is_kept_and_a_near_miss_is_pointed_out()
    {
        Assert.Equal([("site", "a"), ("Job", "42"), ("wether", "dry")], Read("site,a\nJob,42\nwether,dry\n"));
        Assert.Contains("Did you mean 'weather'?", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("site,a\nSite,b\n", "line 2: 'Site' is given twice")]
    [InlineData("client,a\nsite,Gate 3, north\n", "line 2: The text runs on")]
    [InlineData("site,a\n,b\n", "line 2: This text has no item's name")]
    [InlineData("point,result\nA,50\n", "--details --out")]
    [InlineData("site,a\nperiods,day\n", "line 2: 'periods' looks like the input 'period'")]
    [InlineData("""{ "format": 2 }""", "a later release")]
    [InlineData("""{ "sketch": "data:image/png;base64,!" }""", "neither PNG nor JPEG")]
    [InlineData("""{ "site": { "a": 1 } }""", "(site): Descriptive items in JSON")]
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
        File.WriteAllBytes(folder.PathOf("plan.png"), Convert.FromBase64String(Samples.Png.Split(',')[1]));
        var job = Samples.JobOf("point", "level,period\n50,day\n") with { Details = InputFile.FromPath(folder.Write("details.txt", "sketch,plan.png; plan.png\n")) };

        Assert.Equal(2, job.Words().CountOf("[picture]"));
        Assert.Contains($"<img src=\"{Samples.Png}\"", job.Html(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_JPEG_gives_its_size_after_its_other_segments() => Assert.Equal(
        (50, 25),
        Picture.Of([0xFF, 0xD8, 0xFF, 0xE0, 0, 4, 1, 2, 0xFF, 0xC2, 0, 17, 8, 0x01, 0x00, 0x02, 0x00, 3])!.Within(50, 50));

    [Fact]
    public void Items_that_came_from_no_file_name_no_picture() =>
        Assert.Empty(Assert.Single(Details.Read(InputSource.FromText("posted", $"sketch,{folder.Write("plan.png", "x")}\n"))).Pictures);

    private List<(string, string)> Read(string text) =>
        [.. Details.Read(InputSource.FromPath(folder.Write("details.txt", text))).Select(given => (given.Name, given.Text))];
}
