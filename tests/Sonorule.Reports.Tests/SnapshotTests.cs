using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

/// <summary>One report of each kind. A snapshot opens in a browser, unstyled.</summary>
public class SnapshotTests
{
    private const string Points = "id,level,period,wind,remark\nEast,48,night,1,fan on\nSouth,61.5,day,6,\nWest,4O,night,1,\nNorth,45,night,1,\n";
    private const string Details = """{ "report_number": "R-17", "site": "Grass\n1.2 m high", "Job": "42" }""";

    public static TheoryData<Language> Languages => [Language.English, Language.Chinese];

    [Theory]
    [MemberData(nameof(Languages))]
    public Task A_wall(Language language) => Samples.Approve(Samples.Evaluate("wall", Samples.Wall, language), language);

    [Theory]
    [MemberData(nameof(Languages))]
    public Task Many_points(Language language) =>
        Samples.Approve(Samples.Evaluate("point", Points, language, InputFile.FromText("details.json", Details)), language);

    [Theory]
    [MemberData(nameof(Languages))]
    public Task A_comparison(Language language) => Samples.Approve(Samples.Compare("point", Points, language), language);

    [Fact]
    public Task One_point() => Samples.Approve(Samples.Evaluate("point", "id,level,period\nEast,52,night\n"));

    [Fact]
    public Task Octaves() => Samples.Approve(Samples.Evaluate("room", "63,125,250\n50,48,35\n"));

    [Fact]
    public Task A_log() => Samples.Approve(Samples.Evaluate("monitor", Samples.Log(hours: 48)));

    [Fact]
    public Task Narrow_lines() => Samples.Approve(Samples.Evaluate("lines", """{ "low": 101, "high": 104, "spectrum": { "100": 30, "101": 31, "102": 55, "103": 32, "104": 30, "105": 29 } }"""));
}
