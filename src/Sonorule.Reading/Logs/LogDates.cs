using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Settles the order of day and month in a log.</summary>
internal static class LogDates
{
    /// <summary>Null if the year comes first, so that there is nothing to settle.</summary>
    /// <param name="table">The samples.</param>
    /// <param name="others">Knows what the other files of a joined log show.</param>
    /// <exception cref="InputException">The order matters, and the log does not show it.</exception>
    public static DateOrder? OrderOf(LogTable table, JoinedDates? others)
    {
        var columns = table.Columns;
        var column = columns.Date >= 0 ? columns.Date : columns.Time;
        var dated = table.Rows.FindAll(row => Moments.IsStamp(row[column], out var stamp) && stamp.Date is not null);
        if (dated.TrueForAll(row => row[column].TrimStart() is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..]))
            return null;

        var survey = new DateOrderSurvey();
        var orders = Enum.GetValues<DateOrder>();
        var readers = Array.ConvertAll(orders, order => new StampReader(order, columns.Date >= 0, null));
        var runsOn = new bool[orders.Length];
        var spans = Array.ConvertAll(orders, _ => (First: long.MaxValue, Last: long.MinValue));
        using var rows = table.Open(false);
        while (!survey.IsSettled && rows.MoveNext())
        {
            if (rows.Line < table.Runs[0].FirstLine)
                continue;
            survey.Add(rows[column]);
            for (var i = 0; i < orders.Length; i++)
            {
                var before = readers[i].Local;
                if (!readers[i].TryRead(rows[columns.Date], rows[columns.Time]))
                    continue;
                var now = readers[i].Local;
                runsOn[i] |= Math.Abs(now - before) <= TimeSpan.TicksPerHour && now / TimeSpan.TicksPerDay != before / TimeSpan.TicksPerDay;
                spans[i] = (Math.Min(spans[i].First, now), Math.Max(spans[i].Last, now));
            }
        }

        // A log that runs on through midnight shows which figure counts the days.
        var shown = survey.Order ?? (survey.Candidates.Where(order => runsOn[(int)order]).ToList() is [var only] ? only : null);
        var kind = $"{table.HeadingOf(column)}\n{table.HeadingOf(columns.Levels[0].Column)}";
        return (others is null ? shown : others.Settle(kind, shown, survey.Candidates, spans))
            ?? throw new InputException(survey.Question.At(table.PlaceOf(0, column)));
    }
}
