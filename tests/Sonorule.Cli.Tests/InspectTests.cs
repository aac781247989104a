namespace Sonorule.Cli.Tests;

public sealed class InspectTests : IDisposable
{
    private const string Survey = "Made-up survey,,,\nZone: 2,,,\nPoint,Day Leq,Night Leq,Driver\nEast,58.4,51.2,\nSouth,61.0,47.3,\nLimit,60,50,\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("en")]
    [InlineData("zh")]
    public Task It_shows_the_sheet_with_each_parts_meaning(string language) =>
        Run($"inspect gb-12348@2008 boundary - --lang {language}").Approve(language);

    [Fact]
    public void A_saved_layout_gives_the_same_results_and_is_never_replaced()
    {
        var path = folder.PathOf("lab.layout.yaml");
        var saved = Run("inspect gb-12348@2008 boundary - --out", path);

        Assert.Equal(0, saved.Code);
        Assert.Contains("Taken as", saved.Output, StringComparison.Ordinal);
        Assert.Equal(Run("eval gb-12348@2008 boundary -").Output, Run("eval gb-12348@2008 boundary - --layout", path).Output);
        Run("inspect gb-12348@2008 boundary - --out", path).IsRefused(2, "may hold your changes");
    }

    [Fact]
    public void A_refused_file_is_shown_with_the_cause_and_saves_nothing()
    {
        var path = folder.PathOf("lab.layout.yaml");
        var (code, output, error) = Run("inspect gb-t-50121@2005 airborne - --out", path);

        Assert.Equal((2, false), (code, File.Exists(path)));
        Assert.Contains("Night Leq", output, StringComparison.Ordinal);
        Assert.Contains("spectrum", error, StringComparison.Ordinal);
    }

    [Fact]
    public void JSON_has_the_parts_and_the_layout()
    {
        var json = Run("inspect gb-12348@2008 boundary - -f json").Json;
        var parts = json.GetProperty("sheets")[0].GetProperty("parts").EnumerateArray();

        Assert.Equal((true, 4), (json.GetProperty("readable").GetBoolean(), json.GetProperty("records").GetInt32()));
        Assert.Equal("zone", parts.First().GetProperty("gives").GetString());
        Assert.StartsWith("format: 1", json.GetProperty("layout").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_procedure_it_names_those_that_fit()
    {
        var fits = Run("inspect gb-12348@2008 - -f json").Json.GetProperty("procedures").EnumerateArray().ToList();

        Assert.Equal(["boundary", "structure_borne"], fits.Select(fit => fit.GetProperty("procedure").GetString()));
        Assert.Contains("room", fits[1].GetProperty("question").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_pack_it_tries_those_in_force() => Assert.Contains(
        "sonorule inspect plant@2020 assess",
        new TestTerminal { Input = "measured,background\n58,50\n" }.Run("inspect -").Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("inspect", "one file")]
    [InlineData("inspect gb-12348@2008 boundary", "Name the file")]
    [InlineData("inspect - --out lab.layout.yaml", "Name the pack and the procedure")]
    [InlineData("inspect gb-12348@2008 nowhere.csv", "nowhere.csv")]
    [InlineData("inspect gb-t-50121@2005 -", "No procedure finds")]
    public void A_mistake_is_refused(string command, string cause) => Run(command).IsRefused(2, cause);

    private static Outcome Run(string command, params string[] more) => new TestTerminal { UsesShippedPacks = true, Input = Survey }.Run(command, more);
}
