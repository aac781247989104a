namespace Sonorule.Runtime;

/// <summary>The built-ins over dates and times of day.</summary>
internal static class Calendar
{
    public static DateOnly Of(double date) => DateOnly.FromDayNumber((int)date);

    public static double Date(double year, double month, double day)
    {
        var (y, m, d) = (Whole(year), Whole(month), Whole(day));
        if (y is >= 1 and <= 9999 && m is >= 1 and <= 12 && d >= 1 && d <= DateTime.DaysInMonth((int)y, (int)m))
            return new DateOnly((int)y, (int)m, (int)d).DayNumber;
        var written = $"{Exact.Format(y)}-{Exact.Format(m)}-{Exact.Format(d)}";
        throw new RefusedException($"there is no date {written}.", $"不存在 {written} 这个日期。");
    }

    public static double AddDays(double date, double days) =>
        date + Whole(days) is >= 0 and var moved && moved <= DateOnly.MaxValue.DayNumber ? moved : throw BeyondTheCalendar();

    /// <summary>The same day of another month, or its last day if it is shorter.</summary>
    public static double AddMonths(double date, double months)
    {
        var start = Of(date);
        var year = start.Year + Math.Floor((start.Month - 1 + Whole(months)) / 12);
        return year is >= 1 and <= 9999 ? start.AddMonths((int)Whole(months)).DayNumber : throw BeyondTheCalendar();
    }

    public static Value[] Range(Run run, double first, double last)
    {
        var days = new Value[run.Allocate((int)Math.Max(0, last - first + 1))];
        for (var i = 0; i < days.Length; i++)
            days[i] = new(ValueKind.Date, first + i);
        return days;
    }

    /// <summary>From a time of day until the next period starts.</summary>
    public static double MinutesLeft(DayPeriods periods, double time)
    {
        var left = periods.EndOf(periods.IndexAt(time)) - time;
        return (left > 0 ? left : left + DayPeriods.SecondsPerDay) / 60;
    }

    /// <summary>From a time of day until the clock next shows another, past midnight if need be.</summary>
    public static double MinutesBetween(double start, double end) => (end - start + (end < start ? DayPeriods.SecondsPerDay : 0)) / 60;

    private static double Whole(double number) => Exact.Same(number, Math.Round(number))
        ? Math.Round(number)
        : throw new RefusedException($"a date needs whole numbers, not {Exact.Format(number)}.", $"日期须用整数计算，而不是 {Exact.Format(number)}。");

    private static RefusedException BeyondTheCalendar() => new("the date lies outside the years 1 to 9999.", "日期超出了公元 1 年至 9999 年的范围。");
}
