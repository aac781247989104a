using System.Globalization;
using CsCheck;

namespace Sonorule.Reading.Tests.Logs;

public class LogTimeTests
{
    [Theory]
    [InlineData(60, true, new double[] { 0, 60, 240 })]
    [InlineData(60, true, new double[] { 0, 60, 120, 240, 360, 480, 600, 780 })]
    [InlineData(60, true, new double[] { 0, 60, 240, 420 })]
    [InlineData(3600, false, new double[] { 2400, 3600, 7200, 10800, 14400 })]
    [InlineData(3600, false, new double[] { 1000, 3600, 7200, 10800 })]
    [InlineData(1, false, new double[] { 0, 1.02, 1.97, 3.04, 4, 4.95, 6 })]
    [InlineData(60, false, new double[] { 0, 61, 120, 179, 240 })]
    [InlineData(0.125, false, new double[] { 0, 0.125, 0.25, 0.375 })]
    public void The_interval_is_inferred_without_swallowing_gaps(double interval, bool hasGaps, double[] seconds)
    {
        var log = new Monitored(Monitored.At(seconds));
        Assert.Equal(interval, log.Facts["interval"]);
        Assert.Equal(!hasGaps ? 100 : Math.Round(100 * seconds.Length * interval / (seconds[^1] + interval), 1), log.Outputs["covered"]);
        Assert.Empty(log.Warned);
    }

    [Theory]
    [InlineData(new double[] { 0 })]
    [InlineData(new double[] { 0, 700, 1900, 2250, 4100, 4630 })]
    public void Stamps_that_show_no_interval_ask_for_it(double[] seconds)
    {
        Assert.Contains("--interval", new Monitored(Monitored.At(seconds)).Error);
        Assert.Equal(seconds.Length * 60, new Monitored(Monitored.At(seconds), new() { Interval = TimeSpan.FromMinutes(1) }).Facts["measured"]);
    }

    [Fact]
    public void An_interval_that_changes_is_not_passed_over() =>
        Assert.Contains("1 min apart, and elsewhere 1 s", new Monitored(Monitored.At(Enumerable.Range(0, 400).Select(i => i < 300 ? i : 300.0 + (60 * (i - 300))))).Error);

    [Fact]
    public void Rows_in_any_order_give_the_same_result() => Gen.Shuffle(Enumerable.Range(0, 900).Where(i => i % 97 != 5).ToArray()).Sample(minutes =>
    {
        static Monitored Read(IEnumerable<int> order) =>
            new("time,LAeq\n" + string.Concat(order.Select(i => string.Create(CultureInfo.InvariantCulture, $"{new DateTime(2026, 3, 9, 18, 0, 0).AddMinutes(i):s},{40 + (i * 7 % 31)}\n"))));
        var ordered = Read(minutes.Order()).Outputs;
        Assert.Equal(890, ordered["facts"].AsRecord()["samples"]);
        Assert.Equal(ordered, Read(minutes).Outputs);
        Assert.Equal(ordered, Read(minutes.OrderDescending()).Outputs);
    }, seed: "0000logsB001", iter: 10, threads: 1);

    [Fact]
    public void A_long_steady_log_gives_the_energy_means_of_its_rows()
    {
        // Steps of 7 s straddle 22:00: row 4114 has 2 s before it and 5 s after.
        double[] levels = [.. Enumerable.Range(0, 20_000).Select(i => 35 + (i * 37 % 400 / 10.0))];
        var log = new Monitored("time,LAeq\n" + string.Concat(levels.Select((level, i) => string.Create(CultureInfo.InvariantCulture, $"{new DateTime(2026, 3, 9, 14, 0, 0).AddSeconds(7 * i):s},{level:0.0}\n"))));
        double Mean(Func<int, bool> counts) => 10 * Math.Log10(Enumerable.Range(0, 140_000).Where(counts).Average(second => Math.Pow(10, levels[second / 7] / 10)));
        Assert.Equal(Mean(_ => true), log.Outputs["level"].AsNumber(), 0.005);
        Assert.Equal(Mean(second => ((second / 3600) + 14) % 24 is < 6 or >= 22), log.Outputs["night"].AsNumber(), 0.005);
        Assert.Equal([20_000, 140_000, 0], [log.Facts["samples"], log.Facts["measured"], log.Facts["overlap"]]);
    }

    [Fact]
    public void Repeated_stamps_all_count_and_cover_their_time_once()
    {
        var log = new Monitored("time,LAeq\n2026-03-09 10:00,50\n2026-03-09 11:00,60\n2026-03-09 11:00,50\n2026-03-09 12:00,60");
        Assert.Equal(("57.4 dB, 100 %, 2026-03-09 10:00 to 13:00", 3600), (log.Summary, log.Facts["overlap"].AsNumber()));
        Assert.Contains("cover the same time", log.Warned);
    }

    [Fact]
    public void Stamps_that_lost_their_seconds_follow_one_another_once_the_interval_is_given()
    {
        var log = new Monitored(Monitored.At(Enumerable.Range(0, 180).Select(i => i / 60 * 60.0)), new() { Interval = TimeSpan.FromSeconds(1) });
        Assert.Equal(("50 dB, 100 %, 2026-03-09 10:00 to 10:03", ""), (log.Summary, log.Warned));
    }

    [Fact]
    public void Stamps_may_mark_the_end()
    {
        const string Text = "time,LAeq\n2026-03-09 22:00,70\n2026-03-09 23:00,50\n2026-03-09 24:00,60";
        Assert.Equal(57.4, new Monitored(Text, new() { StampsAtEnd = true }).Outputs["night"]);
        Assert.Equal(57.4, new Monitored("end " + Text).Outputs["night"]);
        Assert.Contains("--stamps end", new Monitored(Text).Warned);
    }

    public static TheoryData<int, int, string, bool, bool, int> ClockChanges()
    {
        var cases = new TheoryData<int, int, string, bool, bool, int>();
        foreach (var (month, day) in new[] { (10, 24), (3, 28) })
        {
            foreach (var form in new[] { "offsets", "local", "utc" })
            {
                foreach (var (atEnd, reversed, minutes) in new[] { (false, false, 60), (true, false, 60), (false, true, 60), (false, false, 10), (true, true, 10), (false, false, 1), (true, false, 1) })
                    cases.Add(month, day, form, atEnd, reversed, minutes);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(ClockChanges))]
    public void A_day_of_23_or_25_hours_is_whole(int month, int day, string form, bool atEnd, bool reversed, int minutes)
    {
        var (before, after, hours) = month == 10 ? (2, 1, 25) : (1, 2, 23);
        var change = new DateTimeOffset(2026, month, day + 1, 1, 0, 0, TimeSpan.Zero);
        var times = Enumerable.Range(atEnd ? 1 : 0, hours * 60 / minutes).Select(i => new DateTimeOffset(2026, month, day, 6, 0, 0, TimeSpan.FromHours(before)).AddMinutes(i * minutes))
            .Select(time => time.ToOffset(TimeSpan.FromHours(form == "utc" ? 0 : time < change ? before : after)));
        var rows = times.Select(time => time.ToString(form == "local" ? "s" : "yyyy-MM-dd HH:mm:sszzz", CultureInfo.InvariantCulture) + ",50\n");
        var log = new Monitored("time,LAeq\n" + string.Concat(reversed ? rows.Reverse() : rows), new() { StampsAtEnd = atEnd, TimeZone = form == "offsets" ? null : "Europe/Paris" });
        Assert.Equal(($"[{{ covered: 100, hours: {hours} }}]", ""), (log.Outputs["days"].ToString(), log.Warned));
    }

    [Fact]
    public void Doubts_about_the_zone_are_raised()
    {
        Assert.Contains("in UTC", new Monitored("time,LAeq\n2026-03-09T10:00Z,50\n2026-03-09T11:00Z,50").Warned);
        Assert.Contains("skips", new Monitored("time,LAeq\n2026-03-29 01:30,50\n2026-03-29 02:30,50", new() { TimeZone = "Europe/Paris" }).Warned);
        Assert.Contains("--time-zone", new Monitored("time,LAeq\n2026-03-09T10:00Z,50\n2026-03-09T19:00+08:00,50").Error);
        Assert.Contains("Asia/Shanghai", Monitored.Refusal(Monitored.At(0, 1), new() { TimeZone = "Asia/Shangai" }));
    }

    [Fact]
    public void Day_and_month_are_settled_by_a_run_through_midnight_or_asked_for()
    {
        Assert.Equal("2026-03-04", new Monitored("time,LAeq\n03/04/2026 23:00,50\n03/05/2026 00:00,50").Facts["start_date"].ToString());
        Assert.Contains("--date-order", Monitored.Refusal("time,LAeq\n03/04/2026 10:00,50\n03/04/2026 11:00,50"));
    }

    [Fact]
    public void Times_without_a_date_need_one_and_then_run_on_through_midnight()
    {
        const string Text = "time,LAeq\n23:00:00,50\n00:00:00,60";
        Assert.Contains("--start-date", Monitored.Refusal(Text));
        Assert.Equal("57.4 dB, 100 %, 2026-03-09 23:00 to 01:00", new Monitored(Text, new() { StartDate = new(2026, 3, 9) }).Summary);
    }

    [Fact]
    public void A_stray_year_is_named() => Assert.Contains("line 4", new Monitored(Monitored.At(0, 1) + "1970-01-01 00:00:00,50").Error);
}
