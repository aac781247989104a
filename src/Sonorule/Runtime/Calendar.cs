namespace Sonorule.Runtime;

/// <summary>The built-ins over dates and times of day.</summary>
internal static class Calendar
{
    public static DateOnly Of(double date) => DateOnly.FromDayNumber((int)date);

    /// <summary>From a time of day until the next period starts.</summary>
    public static double MinutesLeft(DayPeriods periods, double time)
    {
        var left = periods.EndOf(periods.IndexAt(time)) - time;
        return (left > 0 ? left : left + DayPeriods.SecondsPerDay) / 60;
    }
}
