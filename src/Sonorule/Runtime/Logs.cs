using Sonorule.Acoustics;

namespace Sonorule.Runtime;

/// <summary>The built-ins over monitoring logs.</summary>
internal static class Logs
{
    private static readonly string[] FactNames =
    [
        "samples", "overloads", "rejected", "interval", "class_width", "measured", "overlap", "span",
        "start_date", "start_time", "end_date", "end_time", "length", "cut_short",
    ];

    public static double? Leq(Run run, LevelLog log)
    {
        var exposure = 0.0;
        foreach (var slice in log.Slices)
            exposure += slice.Exposure;
        return Weight(run, log) is > 0 and var weight ? Energy.Level(exposure / weight) : null;
    }

    /// <summary>The highest class that is reached or exceeded for at least this share of the time.</summary>
    public static double? Exceeded(Run run, LevelLog log, double percent)
    {
        if (percent is not (>= 0 and <= 100))
            throw new RefusedException($"a share of the time lies from 0 to 100 %, but this is {Exact.Format(percent)}.", $"时间百分数应在 0 至 100 之间，实际为 {Exact.Format(percent)}。");
        var weight = Weight(run, log);
        Span<long> classes = stackalloc long[LevelClasses.Count];
        foreach (var slice in log.Slices)
        {
            run.Spend(32);
            slice.AddClassesTo(classes);
        }

        var needed = Math.Max(1, (long)Math.Ceiling(weight * (decimal)percent / 100));
        for (var i = classes.Length - 1; i >= 0; i--)
        {
            if ((needed -= classes[i]) <= 0)
                return LevelClasses.LevelOf(i);
        }

        return null;
    }

    public static double? GreatestLmax(Run run, LevelLog log)
    {
        run.Spend(log.CellCount);
        var greatest = double.NegativeInfinity;
        foreach (var slice in log.Slices)
            greatest = Math.Max(greatest, slice.Lmax);
        return double.IsFinite(greatest) ? greatest : null;
    }

    public static double Coverage(Run run, LevelLog log)
    {
        run.Spend(log.CellCount);

        // A sample that lasts through a change of the clock may be counted in a cell that was shorter than its part.
        return log.Length is > 0 and var length ? Math.Min(100, 100.0 * log.Covered / length) : 0;
    }

    public static LevelLog During(Run run, LevelLog log, DayPeriods periods, string period)
    {
        run.Allocate(log.CellCount);
        return log.During(periods, period);
    }

    public static Value[] Dates(Run run, LevelLog log, DayPeriods periods)
    {
        Value[] dates = [.. log.Dates(periods).Select(date => new Value(ValueKind.Date, date))];
        run.Allocate(dates.Length);
        return dates;
    }

    public static LevelLog OnDate(Run run, LevelLog log, DayPeriods periods, double date)
    {
        var day = log.On(periods, (int)date);
        run.Allocate(day.CellCount);
        return day;
    }

    public static double Weekday(double date) => (date % 7) + 1;

    public static ValueRecord About(Run run, LevelLog log)
    {
        run.Spend(log.CellCount);
        return new(FactNames, FactsOf(log));
    }

    private static Value[] FactsOf(LevelLog log) =>
    [
        log.Samples, log.Overloads, log.Rejected, log.Interval.TotalSeconds, LevelClasses.Width, new TimeSpan(log.Covered).TotalSeconds, new TimeSpan(log.Overlap).TotalSeconds,
        (log.End - log.Start).TotalSeconds, DateOnly.FromDateTime(log.Start), TimeOnly.FromDateTime(log.Start), DateOnly.FromDateTime(log.End), TimeOnly.FromDateTime(log.End),
        new TimeSpan(log.FullLength).TotalSeconds, log.IsCutShort,
    ];

    private static long Weight(Run run, LevelLog log)
    {
        run.Spend(log.CellCount);
        var weight = 0L;
        foreach (var slice in log.Slices)
            weight += slice.Weight;
        return weight;
    }
}
