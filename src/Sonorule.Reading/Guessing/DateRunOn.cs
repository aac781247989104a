using Sonorule.Reading.Fields;

namespace Sonorule.Reading.Guessing;

/// <summary>Sees when a log keeps the evening's date after midnight.</summary>
internal static class DateRunOn
{
    /// <summary>Under one date, the times rise to midnight, start again, and stop short of where they began.</summary>
    public static bool IsIn(TableDraft table, ColumnDraft date, ColumnDraft time)
    {
        var days = TimesByDay(table, date, time);
        static bool StopsShort(List<TimeSpan> times) => Falls(times) == 1 && times[^1] < times[0];
        return days.TrueForAll(times => Falls(times) == 0 || StopsShort(times))
            && days.Exists(times => Falls(times) == 1 && times.Count > 2);
    }

    private static List<List<TimeSpan>> TimesByDay(TableDraft table, ColumnDraft date, ColumnDraft time)
    {
        var (dates, times) = (table.TextsOf(date), table.TextsOf(time));
        var stations = table.Id is { } id ? table.TextsOf(id) : null;
        var days = new Dictionary<(string Station, string Date), List<TimeSpan>>();
        var station = "";
        for (var i = 0; i < times.Count; i++)
        {
            if (stations?[i] is { Length: > 0 } name)
                station = name;
            if (dates[i] == "" || Moments.DateKey(times[i]) is not null || Moments.StartOf(times[i]) is not { } start)
                continue;
            if (!days.TryGetValue((station, dates[i]), out var same))
                days[(station, dates[i])] = same = [];
            same.Add(start);
        }

        return [.. days.Values];
    }

    private static int Falls(List<TimeSpan> times)
    {
        var falls = 0;
        for (var i = 1; i < times.Count; i++)
        {
            if (times[i] < times[i - 1])
                falls++;
        }

        return falls;
    }
}
