using System.Text;

namespace Sonorule.Tests.Overlays;

public sealed class OverlayTests : IDisposable
{
    private static readonly string[] Mistakes =
    [
        "replace: { limits: { value: 1 } }",
        "replace: { verdict: { value: pass } }",
        "replace: { grade: { label: Grade } }",
        "replace: { margin: 4 }",
        "replace: { margin: { was: 4, value: 5, clause: x } }",
        "replace: { margin: { was: 3, clause: x } }",
        "replace: { margin: [{ value: 4, clause: x }, { value: 5, clause: y }] }",
        "replace: { margin: { value: 4 } }",
        "replace: { limit: { row: { zone: b, period: night }, was: 55, value: 47, clause: x } }",
        "replace: { limit: { row: { zone: b, period: nihgt }, value: 47, clause: x } }",
        "replace: { limit: { row: { zone: b }, value: 47, clause: x } }",
        "replace: { limit: { value: 47, clause: x } }",
        "replace: { limit: { row: { zone: b, period: night }, value: 47 dB, clause: x } }",
        "replace:\n  limit:\n    - { row: { zone: [a, b], period: night }, value: 44, clause: x }\n    - { row: { zone: b, period: night }, value: 43, clause: y }",
        "replace: { tables.grade: { row: { from: 40 }, value: low, clause: x } }",
        "replace: { band_limit: { band: 250, value: 1, clause: x } }",
        "replace: { hours_of_day: { was: { night: \"23:00\" }, starts: { day: \"08:00\", night: \"00:00\" }, clause: x } }",
        "replace: { assess.judged: { was: level, value: level + 1, clause: x } }",
        "remove: [penalty]\nreplace: { penalty: { value: 4, clause: x } }",
        "remove: [penalty]",
        "add: { parameters: { margin: { value: 4, clause: x } } }",
        "add: { procedures: { assess: { checks: {} } } }",
        "add: { assess.check: { quiet: { value: level < 70, clause: x } } }",
        "add: { zone: { d: { like: e } } }",
        "add: { zone: { d: zone D } }",
        "add: { period: { midday: { like: day } } }",
        "add: { limit: [{ zone: a, period: day, value: 1, clause: x }] }",
        "tables: {}",
    ];

    private readonly Chain chain = new();

    [Fact]
    public Task Mistakes_are_located_in_both_files()
    {
        var text = new StringBuilder();
        foreach (var mistake in Mistakes)
        {
            using var own = new Chain();
            text.Append(own.Then("city", mistake).Render()).Append("\n\n");
        }

        return Verify(text.ToString());
    }

    [Fact]
    public void One_zone_of_a_shared_row_changes_alone_and_shows_its_own_clause_and_file()
    {
        chain.Then("city", "replace: { limit: { row: { zone: b, period: night }, was: 50, value: 47, clause: article 7 } }");
        static (Value, string?, string) Row(Result result) => result.Working.SelectMany(step => step.Parts).Where(part => part.Name == "limit").Select(row => (row.Value, row.Clause, Path.GetFileName(row.Origin!.File))).Single();

        Assert.Equal((47, "article 7", "city.yaml"), Row(chain.Assess(40, "b", "23:00")));
        Assert.Equal((50, "Nation 1 table 1", "nation.yaml"), Row(chain.Assess(40, "c", "23:00")));
        var shown = chain.Load().Items.Single(item => item.Name == "limit").Entries;
        Assert.Equal(6, shown.Count);
        Assert.Equal(["b", "night"], Assert.Single(shown, entry => entry is { Clause: "article 7", Origin.Pack: "city" }).Key);
    }

    [Fact]
    public void One_band_changes_alone_and_the_curve_cites_both_packs()
    {
        var curve = chain.Then("city", "replace: { band_limit: { band: 125.0, was: 50, value: 48, clause: article 2 } }").Load().Items.Single(item => item.Name == "band_limit");

        Assert.Equal("{ 63: 60, 125: 48 }", curve.Entries[0].Value.ToString());
        Assert.Equal(("article 2 (125.0 Hz); Nation 1 table 2", Provenance.Secondary), (curve.Clause, curve.Provenance));
    }

    [Fact]
    public void An_added_zone_and_an_added_period_start_from_the_rows_that_they_are_like()
    {
        chain.Then("city", """
            add:
              zone: { campus: { en: campus, like: b } }
              period: { midday: { en: midday, like: day } }
            replace:
              hours_of_day: { starts: { day: ["06:00", "14:00"], midday: "12:00", night: "22:00" }, clause: x }
              limit: { row: { zone: campus, period: midday }, was: 60, value: 52, clause: x }
            """);
        string At(string zone, string time) => chain.Assess(40, zone, time).Outputs is var outputs ? $"{outputs["period"]} {outputs["allowed"]}" : "";

        Assert.Equal(["day 57", "midday 49", "midday 49", "day 57", "night 47"], "11:59 12:00 13:59 14:00 22:00".Split(' ').Select(time => At("campus", time)));
        Assert.Equal("midday 52", At("a", "13:00"));
        Assert.Contains(chain.Assess(40, "a", "15:00").Working.SelectMany(step => step.Parts), part => part.Condition == "14:00–22:00");
    }

    [Fact]
    public void A_period_in_two_stretches_has_the_hours_of_both()
    {
        var periods = new DayPeriods(["day", "midday", "day", "night"], [6 * 3600, 12 * 3600, 14 * 3600, 22 * 3600]);

        Assert.Equal((14, 2, 8), (periods.Hours("day"), periods.Hours("midday"), periods.Hours("night")));
    }

    [Fact]
    public void Added_parts_join_the_procedure()
    {
        var procedure = chain.Then("city", """
            add:
              parameters: { peak_allowed: { value: 70, unit: dB, clause: "9" } }
              assess.inputs: { peak: { type: number, unit: dB } }
              assess.rules: { over: { value: peak - peak_allowed, clause: "9" } }
              assess.checks: { quiet_peak: { value: over <= 0, clause: "9", message: Too loud } }
              assess.notes: { local_rule: { text: By the city's rule, clause: "1" } }
              assess.outputs: [over]
            """).Load().FindProcedure("assess")!;
        Result With(double peak) => procedure.Evaluate(new(("level", 30), ("zone", "a"), ("time", new TimeOnly(12, 0)), ("peak", peak)));

        Assert.Equal(("pass", "fail"), (With(70).Verdict, With(71).Verdict));
        Assert.Equal(1, With(71).Outputs["over"].AsNumber());
        Assert.Equal(["quiet_peak", "local_rule"], With(71).Notes.Select(note => note.Name).Take(2));
    }

    [Fact]
    public void A_removed_zone_is_refused_and_its_fellows_keep_their_row()
    {
        chain.Then("city", "remove: [zone.b]");

        Assert.Equal("zone", chain.Assess(40, "b", "12:00").Refusal?.Input);
        Assert.Equal(57, chain.Assess(40, "c", "12:00").Outputs["allowed"].AsNumber());
    }

    [Fact]
    public void Each_pack_of_a_chain_keeps_its_changes_and_is_part_of_the_hash()
    {
        var province = chain.Then("province", "replace: { margin: { value: 4, clause: x } }").Load();
        var city = chain.Then("city", "replace: { limit: { row: { zone: a, period: day }, value: 50, clause: x } }").Load();

        Assert.Equal(46, chain.Assess(40, "a", "12:00").Outputs["allowed"].AsNumber());
        Assert.Equal(["city", "province", "nation", "helper"], city.Sources.Select(source => source.Id));
        Assert.NotEqual(province.Hash, city.Hash);
    }

    [Fact]
    public void A_local_rule_is_no_surer_and_no_more_complete_than_its_parent()
    {
        chain.Then("city", "provenance: text");

        Assert.Equal(Provenance.Secondary, chain.Load().Header.Provenance);
        Assert.Equal(Provenance.Secondary, chain.Catalog.Packs.Single(pack => pack.Id == "city").Provenance);
        Assert.Collection(
            chain.Assess(40, "a", "12:00").Notes,
            note => Assert.Contains("'step' of Nation 1, which is not verified", note.Text, StringComparison.Ordinal),
            note => Assert.Equal("This pack covers Nation 1 only in part: Only the limits.", note.Text));
    }

    [Fact]
    public void A_local_rule_says_that_its_parent_is_superseded()
    {
        chain.Then("province", "superseded: There is a later one.").Then("city", "provenance: text");

        Assert.Contains(chain.Assess(40, "a", "12:00").Notes, note => note is { Name: "superseded", Text: "There is a later one." });
    }

    [Fact]
    public void A_new_edition_does_not_take_over_that_its_parent_is_superseded()
    {
        chain.Then("nation", "superseded: There is a later one.").Then("nation", "provenance: text");

        Assert.Null(chain.Load().Header.Superseded);
    }

    [Fact]
    public void A_changed_example_of_the_parent_is_marked_as_inherited()
    {
        var outcome = Assert.Single(chain.Then("city", "replace: { margin: { value: 4, clause: x } }").Load().RunExamples());

        Assert.Equal((true, false), (outcome.IsInherited, outcome.Passed));
    }

    [Theory]
    [InlineData("nation@9", "SR0401")]
    [InlineData("nation", "SR0404")]
    [InlineData("city@1", "SR0402")]
    public void The_parent_must_be_another_pack_that_exists(string parent, string code) =>
        Assert.Equal(code, Assert.Single(chain.Catalog.CheckText("city.yaml", $"id: city\nedition: \"1\"\nextends: {parent}")).Code);

    [Fact]
    public void A_broken_parent_is_blamed_in_its_own_file() =>
        Assert.EndsWith("province.yaml", Assert.Single(chain.Then("province", "remove: [nothing]").Then("city", "").Check()).Location.File, StringComparison.Ordinal);

    [Theory]
    [InlineData("bayingolin")]
    [InlineData("stricter-zone-2")]
    public void A_sample_rule_is_clean_and_its_own_examples_pass(string name)
    {
        var path = Repository.PathOf($"examples/local/{name}.yaml");
        var own = TestPacks.Shipped.Load(path).RunExamples().Where(outcome => !outcome.IsInherited).ToList();

        Assert.All(TestPacks.Shipped.Check(path), found => Assert.Equal("SR0516", found.Code));
        Assert.NotEmpty(own);
        Assert.All(own, outcome => Assert.Empty(outcome.Differences));
    }

    public void Dispose() => chain.Dispose();
}
