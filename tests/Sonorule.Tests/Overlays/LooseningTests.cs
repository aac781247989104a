namespace Sonorule.Tests.Overlays;

/// <summary>Ways in which a local rule might turn a national fail into something else.</summary>
public class LooseningTests
{
    [Fact]
    public void A_period_like_night_keeps_the_checks_of_the_night()
    {
        using var pack = LocalRule.Load("""
            add: { period: { dawn: { en: dawn, like: night, clause: a } } }
            replace: { day_and_night: { starts: { day: "06:00", night: "20:00", dawn: "04:00" }, clause: a } }
            """);

        Assert.Equal("fail", pack.Judge(48, ("period", "dawn"), ("lmax", 66)).Verdict);
        Assert.Equal("pass", pack.Judge(48, ("period", "day"), ("lmax", 66)).Verdict);
    }

    [Fact]
    public void A_record_that_says_day_at_midday_is_judged_as_midday()
    {
        using var pack = LocalRule.Load("""
            add: { period: { midday: { en: midday, like: day, clause: a } } }
            replace:
              day_and_night: { starts: { day: ["06:00", "14:00"], midday: "12:00", night: "22:00" }, clause: a }
              boundary_limit: { row: { zone: "2", period: midday }, value: 52, clause: a }
            """);

        Assert.Equal("fail", pack.Judge(58, ("period", "day"), ("time", new TimeOnly(12, 30))).Verdict);
        Assert.NotNull(pack.Judge(58, ("period", "midday"), ("time", new TimeOnly(15, 0))).Refusal);
        Assert.NotNull(pack.Judge(58, ("period", "night"), ("time", new TimeOnly(12, 30))).Refusal);
    }

    [Fact]
    public void The_local_rule_itself_can_tell_the_two_apart()
    {
        using var pack = LocalRule.Load("""
            add:
              zone: { campus: { en: campus, like: "2", clause: a } }
              boundary.checks: { own: { when: zone == '2', value: measured <= 40, clause: b } }
            """);
        var onCampus = pack.FindProcedure("boundary")!.Evaluate(new(("measured", 48), ("zone", "campus"), ("period", "day")));

        Assert.Equal(("fail", "pass"), (pack.Judge(48, ("period", "day")).Verdict, onCampus.Verdict));
    }

    [Theory]
    [InlineData("gb-12348@2008", "02:00", "10:00", "SR0516", "22:00–02:00")]
    [InlineData("gb-12348@2008", "20:00", "04:00", "SR0516", "04:00–06:00")]
    [InlineData("gb-12348@2008", "02:01", "10:01", "SR0515", "at least 4 h")]
    [InlineData("gb-12523@2011", "22:00", "22:01", "SR0515", "0.02 h")]
    [InlineData("gb-3096@1993", "23:00", "06:00", "SR0515", "7 h")]
    public void A_moved_night_keeps_its_length_and_half_of_its_hours(string parent, string night, string day, string code, string words)
    {
        var found = Assert.Single(LocalRule.Check($$"""replace: { day_and_night: { starts: { day: "{{day}}", night: "{{night}}" }, clause: a } }""", parent));

        Assert.Equal(code, found.Code);
        Assert.Contains(words, found.Message.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("add: { boundary.inputs: { peak: { type: number, optional: true, label: 'L max (dB)' } } }", "SR0509")]
    [InlineData("add: { boundary.inputs: { peak: { type: number, optional: true, aliases: ['最大声级 dB(A)'] } } }", "SR0509")]
    [InlineData("replace: { zone.4: { en: zone 4, aliases: ['１ 类'] } }", "SR0509")]
    [InlineData("replace: { drift_limit: { value: -1, clause: a } }", "SR0114")]
    [InlineData("replace: { boundary.conditions.duration: { that: true, clause: a } }", "SR0507")]
    [InlineData("replace: { boundary.limit: { value: 99, clause: a } }", "SR0507")]
    [InlineData("remove: [boundary.conditions.calibration]", "SR0507")]
    [InlineData("replace: { day_and_night: { keeps: { night: 0.1 } } }", "SR0507")]
    public void It_is_refused(string changes, string code) => Assert.Equal([code], LocalRule.Check(changes).Select(found => found.Code).Distinct());

    [Fact]
    public void A_condition_that_it_adds_bars_a_pass_but_leaves_a_fail()
    {
        using var pack = LocalRule.Load("add: { boundary.conditions: { never: { that: false, clause: a } } }");

        Assert.Equal(("undetermined", "fail"), (pack.Judge(60, ("period", "day")).Verdict, pack.Judge(61, ("period", "day")).Verdict));
    }
}
