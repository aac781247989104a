using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

/// <summary>The words of each kind of report, which Word and HTML must share, and the drawing of each kind of chart. All figures are made up.</summary>
public class SnapshotTests
{
    private const string Points = "id,level,period,wind,remark\nEast,48,night,1,fan on\nSouth,61.5,day,6,\nWest,4O,night,1,\nNorth,45,night,1,\n";

    private const string Site = """
        测点编号,测点位置,功能区类别,监测时间,测量值,背景值,最大声级,噪声类型
        1#,东厂界外1m,2类,10:05~10:15,61.8,56.9,,
        2#,南厂界外1m,2类,10:30~10:40,63,52,,
        1#,东厂界外1m,2类,22:05~22:15,47.4,41,66.2,频发
        2#,南厂界外1m,2类,22:30~22:40,48.3,,,
        备注：测量期间企业正常生产。,,,,,,,
        """;

    private const string SiteDetails = $$"""
        { "laboratory": "示例检测单位", "contact": "示例路 1 号", "logo": "{{Samples.Png}}", "marks": ["{{Samples.Png}}", "{{Samples.Png}}"],
          "report_number": "R-17", "client": "示例工厂", "site": "示例工厂", "measured_on": "2026年3月9日", "weather": "晴，风速 2.1 m/s",
          "calibration": "93.8 / 93.9 dB", "instruments": "XY5688（2级）", "sketch": "{{Samples.Png}}", "statements": ["甲。", "乙。"], "Job": "42" }
        """;

    public static TheoryData<Language> Languages => [Language.English, Language.Chinese];

    [Theory]
    [MemberData(nameof(Languages))]
    public Task A_site(Language language) =>
        Samples.Approve(Samples.JobOf(Samples.Shipped("gb-12348@2008 boundary"), Site).With(SiteDetails).Words(language), language);

    [Theory]
    [MemberData(nameof(Languages))]
    public Task A_field_test(Language language)
    {
        var job = new Job(Samples.Shipped("iso-16283-1@2014 field_airborne")) { Files = [InputFile.FromPath(Repository.PathOf("examples/field-test.csv"))] };
        return Samples.Approve(job.Words(language), language);
    }

    [Fact]
    public Task Many_points() => Samples.Approve(Samples.JobOf("point", Points).With("""{ "site": "Grass\n1.2 m high" }""").Words());

    [Theory]
    [MemberData(nameof(Languages))]
    public Task A_comparison(Language language) => Samples.Approve(Samples.Comparison("point", Points).Words(language), language);

    [Theory]
    [MemberData(nameof(Languages))]
    public Task A_working(Language language)
    {
        var words = (Samples.JobOf(Samples.Shipped("hj-706@2014 correct"), "measured,background,limit\n58.2,55.1,55\n") with { Explain = true }).Words(language);
        return Samples.Approve(words[words.LastIndexOf(Printed.NewPage, StringComparison.Ordinal)..], language);
    }

    [Fact]
    public Task A_log() => Samples.Approve(Samples.JobOf("monitor", Samples.Log(hours: 48)).Words());

    [Fact]
    public Task Chart_of_a_wall() => Samples.Approve(ChartOf(Samples.Evaluate("wall", Samples.Wall)), extension: "svg");

    [Fact]
    public Task Chart_of_octaves() => Samples.Approve(ChartOf(Samples.Evaluate("room", "63,125,250\n50,48,35\n")), extension: "svg");

    [Fact]
    public Task Chart_of_a_log() => Samples.Approve(ChartOf(Samples.Evaluate("monitor", Samples.Log(hours: 48))), extension: "svg");

    [Fact]
    public Task Chart_of_narrow_lines() => Samples.Approve(
        ChartOf(Samples.Evaluate("lines", """{ "low": 101, "high": 104, "spectrum": { "100": 30, "101": 31, "102": 55, "103": 32, "104": 30, "105": 29 } }""")),
        extension: "svg");

    private static string ChartOf(string html) => html[html.IndexOf("<svg", StringComparison.Ordinal)..html.IndexOf("</figure>", StringComparison.Ordinal)];
}
