namespace Sonorule.Comparison.Searching;

/// <summary>The times of day, or the dates, among which a search looks.</summary>
/// <param name="All">Every minute of a day, or every day of a few years, in order.</param>
/// <param name="Likely">Those at which a rule is likely to change.</param>
internal sealed record Moments(IReadOnlyList<Value> All, IReadOnlyList<Value> Likely)
{
    private const int MinutesADay = 1440;
    private const int MostYears = 9;

    // Any year would do where the packs name no date.
    private static readonly DateOnly SomeDay = new(2026, 1, 1);

    private double[]? days;

    public static Moments OfDay(IEnumerable<Value> named)
    {
        var edges = named.Select(time => (int)(time.Scalar / 60)).ToList();
        var hours = Enumerable.Range(0, 24).Select(hour => hour * 60);
        var beside = edges.SelectMany(minute => (int[])[minute - 1, minute + 1]);
        return new([.. Enumerable.Range(0, MinutesADay).Select(Minute)], [.. edges.Concat(hours).Concat(beside).Select(Minute).Distinct()]);
    }

    /// <summary>The years round the dates that are named, with each weekday, each month and each side of those dates.</summary>
    public static Moments OfCalendar(IEnumerable<Value> named, DateOnly? usual)
    {
        var dates = named.Select(date => date.AsDate()).Where(date => date.Year is > 2 and < 9998).ToList();
        var year = dates.Count > 0 ? dates[0].Year : Math.Clamp((usual ?? SomeDay).Year + 1, 3, 9997);
        var years = dates.Select(date => date.Year).Prepend(year).SelectMany(each => (int[])[each, each + 1, each - 1]);
        var all = years.Distinct().Take(MostYears).Order().SelectMany(DaysOf).ToList();

        var week = Enumerable.Range(10, 7).Select(day => new DateOnly(year, 3, day));
        var months = Enumerable.Range(1, 12).Select(month => new DateOnly(year, month, 1));
        var edges = dates.Concat(months).SelectMany(date => (DateOnly[])[date, date.AddDays(-1), date.AddDays(1)]);
        return new([.. all.Select(date => (Value)date)], [.. week.Concat(edges).Intersect(all).Select(date => (Value)date)]);
    }

    /// <summary>Those for which something holds. Between two likely or known times that agree, it is taken to stay as it is.</summary>
    public bool[] Where(Value known, Func<Value, bool> holds)
    {
        if (All[0].Kind == ValueKind.Date)
            return [.. All.Select(holds)];

        var found = new bool[All.Count];
        var stops = Likely.Append(known).Select(IndexOf).Append(MinutesADay - 1).Distinct().Order().ToList();
        stops.ForEach(minute => found[minute] = holds(All[minute]));
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            for (var minute = from + 1; minute < to; minute++)
                found[minute] = found[from] == found[to] ? found[from] : holds(All[minute]);
        }

        return found;
    }

    /// <summary>Its place among <see cref="All"/>; negative if it has none.</summary>
    public int IndexOf(Value moment) => moment.Kind == ValueKind.Time
        ? (int)(moment.Scalar / 60)
        : Array.BinarySearch(days ??= [.. All.Select(day => day.Scalar)], moment.Scalar);

    private static Value Minute(int minute) => new(ValueKind.Time, (minute + MinutesADay) % MinutesADay * 60.0);

    private static IEnumerable<DateOnly> DaysOf(int year) =>
        Enumerable.Range(0, DateTime.IsLeapYear(year) ? 366 : 365).Select(new DateOnly(year, 1, 1).AddDays);
}
