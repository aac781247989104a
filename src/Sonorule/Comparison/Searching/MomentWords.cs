using System.Globalization;

namespace Sonorule.Comparison.Searching;

/// <summary>Words a set of times or dates: "from 22:00 to 23:59", "on Saturdays and Sundays", "from 1 June to 31 August".</summary>
internal sealed class MomentWords(When when, Phrases words)
{
    private const int MostRanges = 4;
    private const int DaysAWeek = 7;

    private readonly Moments moments = when.Variable.Moments!;

    public string Text => when.Variable.Field.Kind == ValueKind.Time ? Times(when.Exactly) : Dates();

    private static int WeekdayOf(DateOnly date) => ((int)date.DayOfWeek + 6) % DaysAWeek;

    // Runs of neighbours in a list. One that is broken only by the list's end is joined up if the list is a circle.
    private static List<(T From, T To)> Runs<T>(List<T> items, Func<T, bool> holds, bool isCircle)
    {
        List<(T From, T To)> runs = [];
        for (var i = 0; i < items.Count; i++)
        {
            if (!holds(items[i]))
                continue;
            if (i > 0 && holds(items[i - 1]))
                runs[^1] = (runs[^1].From, items[i]);
            else
                runs.Add((items[i], items[i]));
        }

        var wraps = isCircle && runs.Count > 1 && holds(items[0]) && holds(items[^1]);
        return wraps ? [.. runs[1..^1], (runs[^1].From, runs[0].To)] : runs;
    }

    private string Times(bool[] holds) => Listed(Runs([.. Enumerable.Range(0, holds.Length)], i => holds[i], isCircle: true)
        .ConvertAll(run => Span($"{moments.All[run.From]}", $"{moments.All[run.To]}", "at")));

    // Whole weekdays first, then the seasons of every year, then single stretches, until each date is taken in.
    private string Dates()
    {
        var days = moments.All.Select(day => day.AsDate()).ToList();
        var allowed = days.Where((_, i) => when.AtLeast[i]).ToHashSet();
        var left = days.Where((_, i) => when.Exactly[i]).ToHashSet();
        var always = days.GroupBy(WeekdayOf).Where(same => same.All(allowed.Contains) && same.Any(left.Contains)).Select(same => same.Key).Order().ToList();
        left.RemoveWhere(day => always.Contains(WeekdayOf(day)));

        // The weekends of a season are one stretch on two weekdays, rather than many short ones.
        var some = left.Select(WeekdayOf).Distinct().Order().ToList();
        var isWeekly = some.Count > 0 && some.Count + always.Count < DaysAWeek && left.Count >= 3 * some.Count;
        var among = days.FindAll(day => !isWeekly || some.Contains(WeekdayOf(day)));
        var stretches = new[] { Yearly(among, allowed, left), Dated(among, allowed, left) }.OfType<string>()
            .Select(text => isWeekly ? words.Say($"{Weekdays(some)} {text}", $"{text} 的{Weekdays(some)}") : text);
        return words.Say(string.Join(", and ", Parts()), string.Join(" 及 ", Parts()));

        IEnumerable<string> Parts() => always.Count > 0 ? stretches.Prepend(Weekdays(always)) : stretches;
    }

    // It takes the dates that it names out of those that are left.
    private string? Yearly(List<DateOnly> days, HashSet<DateOnly> allowed, HashSet<DateOnly> left)
    {
        // A leap year has every day of the calendar.
        var byDay = days.ToLookup(day => new DateOnly(2000, day.Month, day.Day));
        IEnumerable<DateOnly> DatesIn((DateOnly From, DateOnly To) run) => byDay
            .Where(same => run.From <= run.To ? run.From <= same.Key && same.Key <= run.To : run.From <= same.Key || same.Key <= run.To)
            .SelectMany(same => same);
        var runs = Runs([.. byDay.Select(same => same.Key).Order()], day => byDay[day].All(allowed.Contains), isCircle: true)
            .FindAll(run => DatesIn(run).Where(left.Contains).DistinctBy(day => day.Year).Count() > 1);
        left.ExceptWith(runs.SelectMany(DatesIn));

        string Day(DateOnly day) => words.Say(day.ToString("d MMMM", CultureInfo.InvariantCulture), $"{day.Month} 月 {day.Day} 日");
        var listed = Listed(runs.ConvertAll(run => Span(Day(run.From), Day(run.To), "on")));
        return runs.Count == 0 ? null : words.Say($"{listed} each year", $"每年 {listed}");
    }

    private string? Dated(List<DateOnly> days, HashSet<DateOnly> allowed, HashSet<DateOnly> left)
    {
        string Text(DateOnly from, DateOnly to) =>
            from <= days[DaysAWeek] ? words.Say($"until {(Value)to}", $"{(Value)to} 及以前")
            : to >= days[^DaysAWeek] ? words.Say($"from {(Value)from} on", $"{(Value)from} 起")
            : Span($"{(Value)from}", $"{(Value)to}", "on");
        var runs = Runs(days, allowed.Contains, isCircle: false).Select(run => left.Where(day => run.From <= day && day <= run.To).ToList());
        return left.Count == 0 ? null : Listed([.. runs.Where(run => run.Count > 0).Select(run => Text(run.Min(), run.Max()))]);
    }

    private string Weekdays(List<int> days)
    {
        string Name(int day) => words.Say($"{(DayOfWeek)((day + 1) % DaysAWeek)}s", $"星期{"一二三四五六日"[day]}");
        var isRow = days.Count > 2 && days[^1] - days[0] == days.Count - 1;
        var named = isRow ? words.Say($"{Name(days[0])} to {Name(days[^1])}", $"{Name(days[0])}至{Name(days[^1])}") : words.And(days.Select(Name));
        return words.Say($"on {named}", named);
    }

    private string Span(string from, string to, string at) =>
        from == to ? words.Say($"{at} {from}", from) : words.Say($"from {from} to {to}", $"{from}～{to}");

    private string Listed(List<string> parts) => parts.Count > MostRanges
        ? string.Join(words.Say(", ", "、"), parts.Take(MostRanges)) + words.Say(" and so on", " 等")
        : words.And(parts);
}
