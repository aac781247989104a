namespace Sonorule.Tests.Overlays;

public class TighteningTests
{
    private static readonly DateOnly Saturday = new(2026, 6, 13);

    private static readonly Pack QuietDays = LocalRule.Load("""
        tighten:
          limit:
            - { when: weekday(date) >= 6, value: limit - 5, clause: article 1 }
            - { when: "date in [2026-06-07, 2026-06-08]", value: limit - 3, clause: article 2 }
            - { when: "month(date) == 8 and judged_period == 'night'", value: 42, clause: article 3 }
            - { value: 99, clause: article 4 }
        """);

    [Theory]
    [InlineData("2026-06-12", "day", 60)]
    [InlineData("2026-06-13", "day", 55)]
    [InlineData("2026-06-08", "day", 57)]
    [InlineData("2026-06-07", "day", 55)]
    [InlineData("2026-08-03", "day", 60)]
    [InlineData("2026-08-03", "night", 42)]
    public void The_strictest_that_applies_is_the_limit_and_sets_the_excess(string date, string period, double limit)
    {
        var outputs = QuietDays.Judge(61, ("period", period), ("date", DateOnly.Parse(date, null))).Outputs;

        Assert.Equal((limit, 61 - limit), (outputs["limit"].AsNumber(), outputs["excess"].AsNumber()));
    }

    [Fact]
    public void The_result_says_why_its_limit_is_lower() => Assert.Contains(
        new Note("limit", "Limit: 55 dB applies here, in place of 60 dB.", "article 1"), QuietDays.Judge(58, ("period", "day"), ("date", Saturday)).Notes);

    [Theory]
    [InlineData("day", 55, "pass")]
    [InlineData("day", 56, "undetermined")]
    [InlineData("day", 61, "fail")]
    [InlineData("night", 42, "pass")]
    [InlineData("night", 43, "undetermined")]
    public void With_no_date_a_pass_must_hold_on_every_day(string period, double measured, string verdict)
    {
        var result = QuietDays.Judge(measured, ("period", period));

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(period == "day" ? 60 : 50, result.Outputs["limit"].AsNumber());
        Assert.Contains(result.Unchecked, open => open.Name == "date");
        Assert.Equal(verdict == "undetermined", result.Notes.Any(note => note.Name == "date"));
    }

    [Fact]
    public void A_log_is_judged_by_the_limit_of_each_date()
    {
        using var pack = LocalRule.Load("tighten: { limit: { when: weekday(date) == 6, value: limit - 5, clause: a } }", "gb-3096@2008");
        var monitor = pack.FindProcedure("monitor")!;
        var log = new LevelLogBuilder(monitor.Inputs);
        for (var hour = 0; hour < 48; hour++)
            log.Add(new DateTimeOffset(2026, 6, 12, 6, 0, 0, TimeSpan.Zero).AddHours(hour), TimeSpan.FromHours(1), 48);
        var days = monitor.Evaluate(new(("log", log.Build()), ("zone", "2"))).Outputs["days"].AsList();

        Assert.Equal(["pass", "fail"], days.Select(day => day.AsRecord()["night_verdict"].AsText()));
    }

    [Fact]
    public void A_comparison_blames_the_tightening()
    {
        var comparison = new ProcedureComparison(TestPacks.Shipped.Load(LocalRule.Factories).FindProcedure("boundary")!, QuietDays.FindProcedure("boundary")!);
        var compared = comparison.Compare(new(("measured", 58), ("background", 20), ("zone", "2"), ("period", "day"), ("date", Saturday)));

        Assert.Equal(("pass", "fail"), (compared.First.Verdict, compared.Second.Verdict));
        Assert.Contains("article 1", compared.Causes[0].Text, StringComparison.Ordinal);
    }
}
