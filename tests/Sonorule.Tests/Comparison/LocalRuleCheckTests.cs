namespace Sonorule.Tests.Comparison;

public sealed class LocalRuleCheckTests : IDisposable
{
    private const string Heading = "id: town\nedition: \"1\"\nextends: yard@1\n";
    private const string Looser = "replace:\n  limits: { row: { zone: quiet, period: day }, value: 53, clause: a }\n";

    private readonly TemporaryFolder folder = new();

    public LocalRuleCheckTests() => folder.Write("yard.yaml", new Yard().Yaml);

    [Theory]
    [InlineData(Looser, "SR0520", 5, "quiet area by day: an emission of 51 to 53 dB goes from fail to pass")]
    [InlineData("replace:\n  hours_of_day: { starts: { day: \"07:00\", night: \"23:00\" }, clause: a }",
        "SR0520", 5, "from 22:00 to 22:59: an emission of 41 to 50 dB")]
    [InlineData("remove: [assess.peaks]", "SR0520", 3, "quiet area at night: a peak level of at least 50.1 dB goes from fail to pass")]
    [InlineData("replace:\n  wind_limit: { value: 8, clause: a }", "SR0522", 5, "a wind speed of 5 to 7.9 m/s goes from undetermined to pass")]
    [InlineData("replace:\n  wind_limit: { value: 2, clause: a }", "SR0521", 5, "a wind speed of 2 to 4.9 m/s goes from fail to undetermined")]
    public void A_more_lenient_verdict_is_a_warning_at_the_line_that_brings_it(string changes, string code, int line, string sentence)
    {
        var warning = Assert.Single(Search(Heading + changes));

        Assert.Equal((code, DiagnosticSeverity.Warning, line), (warning.Code, warning.Severity, warning.Location.Line));
        Assert.Contains(sentence, warning.Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_that_only_tightens_has_none() => Assert.Empty(Search(Heading + Looser.Replace("53", "47", StringComparison.Ordinal)));

    [Fact]
    public void A_new_edition_may_loosen_as_it_likes() => Assert.Empty(Search("id: yard\nedition: \"2\"\nextends: yard@1\n" + Looser));

    [Fact]
    public void A_later_edition_of_a_local_rule_is_held_against_the_standard()
    {
        folder.Write("town-1.yaml", Heading + Looser);

        Assert.Contains("fails under Yard 1", Assert.Single(Search("id: town\nedition: \"2\"\nextends: town@1\n")).Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_that_is_in_no_file_is_searched_too()
    {
        var catalog = Catalog.Open(new() { IncludeShipped = false, Folders = [folder.Path], CacheFolder = folder.PathOf("cache"), HidesPaths = true });
        var warning = Assert.Single(LocalRuleCheck.SearchText(catalog, "posted.yaml", Heading + Looser));

        Assert.Equal("posted.yaml:5:3", warning.Location.ToString());
        Assert.Contains("安静区，昼间：排放值为 51～53 dB 时，由超标变为达标", warning.Message.Chinese, StringComparison.Ordinal);
    }

    [Fact]
    public void A_tightening_is_the_cause_of_what_it_changes_and_loosens_nothing()
    {
        var catalog = Catalog.Open(new() { IncludeShipped = false, Folders = [folder.Path], CacheFolder = folder.PathOf("cache") });
        const string Rule = Heading + "tighten:\n  limit: { when: weekday(date) >= 6, value: limit - 5, clause: article 4 }";
        using var town = catalog.LoadText("town.yaml", Rule);
        var comparison = new ProcedureComparison(catalog.Load("yard@1").Procedures[0], town.Procedures[0]);
        string Why(Value date) => comparison.Compare(new(("measured", 58), ("zone", "mixed"), ("period", "day"), ("date", date))).Causes[0].Text;

        Assert.Equal("town@1 tightens 'Limit' from 60 dB to 55 dB when [weekday(date) >= 6] (town@1, article 4)", Why(new DateOnly(2026, 6, 13)));
        Assert.Equal("town@1 tightens 'Limit' for some records, and without 'date' this may be one of them", Why(default));
        Assert.Empty(LocalRuleCheck.SearchText(catalog, "town.yaml", Rule));
    }

    public void Dispose() => folder.Dispose();

    private IReadOnlyList<Diagnostic> Search(string yaml) =>
        LocalRuleCheck.Search(Catalog.Open(new() { IncludeShipped = false, CacheFolder = folder.PathOf("cache") }), folder.Write("rule.yaml", yaml));
}
