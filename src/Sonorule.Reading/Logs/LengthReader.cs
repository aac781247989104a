using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Reads each row's own length, from a column of durations or of ends. Times are ticks.</summary>
internal sealed class LengthReader
{
    private readonly LogColumns columns;
    private readonly StampReader? ends;
    private readonly DateOrder order;
    private readonly double unit;
    private string lastText = "";
    private long? lastLength;

    private LengthReader(LogColumns columns, DateOrder order, double unit, bool readsEnds)
    {
        this.columns = columns;
        this.order = order;
        this.unit = unit;
        ends = readsEnds ? new(order, columns.EndDate >= 0, null) : null;
    }

    public int Column => ends is null ? columns.Duration : columns.End;

    /// <summary>The reader, or null if the rows do not give their lengths.</summary>
    /// <exception cref="InputException">The durations have no unit, and the stamps do not show it.</exception>
    public static LengthReader? For(LogTable table, DateOrder order, Wanted wanted)
    {
        var columns = table.Columns;
        if (wanted.Options.Log.Interval is not null)
            return null;
        static bool IsStamp(ReadOnlySpan<char> cell) =>
            Fields.Moments.IsStamp(cell, out _) || StampReader.FromNumber(cell) is not null;
        if (columns.End >= 0 && table.Rows.Exists(row => IsStamp(row[columns.End])))
            return new(columns, order, 0, readsEnds: true);
        var rows = table.Rows.FindAll(row => Lengths.Parse(row[columns.Duration], 1) is not null && row[columns.Station].SequenceEqual(table.Rows[0][columns.Station]));
        var lengths = rows.ConvertAll(row => Lengths.Parse(row[columns.Duration], 1)!.Value);
        if (lengths.Count == 0)
            return null;

        var stamps = new StampReader(order, columns.Date >= 0, DateOnly.FromDateTime(DateTime.UnixEpoch));
        var times = rows.ConvertAll(row => stamps.TryRead(row[columns.Date], row[columns.Time]) ? stamps.Local : 0);
        var written = Heading.Parse(table.HeadingOf(columns.Duration)).Unit;
        var isClock = rows[0][columns.Duration].Contains(':');
        var stated = written is { Base: "s" } && !isClock ? written.Size : 0;
        double[] units = Lengths.Parse(rows[0][columns.Duration], stated) is null ? [1, 60, 3600, 0.001] : [Math.Max(stated, 0)];
        bool Matches(long length, double scale, long step) => Math.Abs((length * (scale == 0 ? 1 : scale)) - step) <= IntervalGuess.Tolerance(Math.Abs(step));

        // Some meters count the elapsed time on from the start, in step with the stamps.
        if (Array.Exists(units, scale => Enumerable.Range(1, rows.Count - 1).Count(i => times[i] != times[i - 1] && Matches(lengths[i] - lengths[i - 1], scale, times[i] - times[i - 1])) * 2 >= rows.Count))
            return null;
        var (interval, usual) = (IntervalGuess.Of(times) ?? 0, lengths.CountBy(length => length).MaxBy(length => length.Value).Key);
        return units.Where(scale => units.Length == 1 || Matches(usual, scale, interval)).ToList() is [var only]
            ? new(columns, order, only, readsEnds: false)
            : throw new InputException(ReadProblems.DurationWithoutUnit.At(
                table.PlaceOf(rows[0].Line, columns.Duration), rows[0].Text(columns.Duration)));
    }

    /// <summary>The length of the current row, which begins at a stamp; null if it cannot be read.</summary>
    public long? Read(RowReader rows, StampReader start)
    {
        var cell = rows[Column];
        if (ends is null)
        {
            if (!cell.SequenceEqual(lastText))
                (lastText, lastLength) = (cell.ToString(), Lengths.Parse(cell, unit));
            return lastLength;
        }

        if (columns.EndDate < 0 && Parsing.StampParser.TryParse(cell, order, out var bare) && bare is { Date: null, Time: { } time })
            return (time.Ticks - (start.Local % TimeSpan.TicksPerDay) + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay;
        if (!ends.TryRead(rows[columns.EndDate], cell))
            return null;
        var length = ends.Local - start.Local - (ends.Offset != StampReader.NoOffset && start.Offset != StampReader.NoOffset ? ends.Offset - start.Offset : 0);
        return length >= 0 ? length : null;
    }
}
