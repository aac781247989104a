using System.Globalization;

namespace Sonorule;

/// <summary>
/// A monitoring log in summary: the energy, the spread of levels and the time covered in each stretch between midnight and the
/// boundaries of a pack's periods. Its size follows the days that it spans, not its samples. <see cref="LevelLogBuilder"/> makes one.
/// </summary>
public sealed class LevelLog
{
    private readonly LogCalendar calendar;
    private readonly LogSlice[] slices;

    // The cells that this log stands for, with or without data, and the instants beyond which they do not count.
    private readonly int[] cells;
    private readonly (long From, long To) bounds;

    /// <summary>Takes the slices by rising cell.</summary>
    internal LevelLog(LogCalendar calendar, LogSlice[] slices, int[] cells, (long From, long To) bounds)
    {
        this.calendar = calendar;
        this.slices = slices;
        this.cells = cells;
        this.bounds = bounds;
    }

    /// <summary>When the first row begins, by the local clock.</summary>
    public DateTime Start { get; internal init; }

    /// <summary>When the last row ends, by the local clock.</summary>
    public DateTime End { get; internal init; }

    /// <summary>The usual length of a sample.</summary>
    public TimeSpan Interval { get; internal init; }

    /// <summary>The number of samples that have a level.</summary>
    public long Samples => slices.Sum(slice => slice.Samples);

    /// <summary>The number of samples that were left out as overloaded.</summary>
    public long Overloads => slices.Sum(slice => slice.Overloads);

    /// <summary>The course of the level in order of time, thinned to at most 3000 points. Where there is no data, there is no point.</summary>
    public IReadOnlyList<LogPoint> History { get; internal init; } = [];

    /// <summary>The rows that were left out for another reason than an overload.</summary>
    internal long Rejected { get; init; }

    internal (double Lowest, double Highest) Extremes { get; init; }

    /// <summary>The instants between which the rows of the whole log lie.</summary>
    internal (long From, long To) Ends { get; init; }

    internal int CellCount => cells.Length;

    internal ReadOnlySpan<LogSlice> Slices => slices;

    /// <summary>The time that has a level, in ticks. Time that several samples cover counts once.</summary>
    internal long Covered => slices.Sum(slice => slice.Covered);

    /// <summary>The time that samples cover again, in ticks.</summary>
    internal long Overlap => slices.Sum(slice => slice.Weight - slice.Covered);

    /// <summary>The time that could have had a level, in ticks.</summary>
    internal long Length => cells.Sum(cell => calendar.LengthOf(cell, bounds));

    /// <summary>The length of its periods, with what lies beyond the ends of the log, in ticks.</summary>
    internal long FullLength => cells.Sum(cell => calendar.LengthOf(cell, (long.MinValue, long.MaxValue)));

    /// <summary>Whether the log begins or ends within one of its periods.</summary>
    internal bool IsCutShort => cells.Sum(cell => calendar.LengthOf(cell, Ends)) < FullLength;

    /// <summary>The span and the number of samples.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Start:yyyy-MM-dd HH:mm:ss} – {End:yyyy-MM-dd HH:mm:ss}, n = {Samples}");

    internal LevelLog During(DayPeriods periods, string key)
    {
        var owners = calendar.PeriodsOfCells(periods);
        bool Holds(int cell) => periods.Keys[owners[cell % owners.Length]] == key;
        return Part(Array.FindAll(slices, slice => Holds(slice.Cell)), Array.FindAll(cells, Holds), bounds);
    }

    /// <summary>Every date from the first to the last, as day numbers. A period belongs to the date on which it starts.</summary>
    internal IEnumerable<int> Dates(DayPeriods periods)
    {
        var first = calendar.FirstCellOf(periods);
        int DateOf(int cell) => (cell - first) / calendar.CellsADay;
        return cells.Length == 0 ? [] : Enumerable.Range(DateOf(cells[0]), DateOf(cells[^1]) - DateOf(cells[0]) + 1);
    }

    /// <summary>The periods that start on a date, in their full length even where the log begins or ends within them.</summary>
    internal LevelLog On(DayPeriods periods, int date)
    {
        var first = (date * calendar.CellsADay) + calendar.FirstCellOf(periods);
        return Part(slices[FirstSliceFrom(first)..FirstSliceFrom(first + calendar.CellsADay)], [.. Enumerable.Range(first, calendar.CellsADay)], (long.MinValue, long.MaxValue));
    }

    private int FirstSliceFrom(int cell)
    {
        var (low, high) = (0, slices.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = slices[middle].Cell < cell ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private LevelLog Part(LogSlice[] kept, int[] keptCells, (long From, long To) within) => new(calendar, kept, keptCells, within)
    {
        Start = keptCells.Length == 0 ? Start : new(Math.Clamp(calendar.StartOf(keptCells[0]), Start.Ticks, End.Ticks)),
        End = keptCells.Length == 0 ? Start : new(Math.Clamp(calendar.StartOf(keptCells[^1] + 1), Start.Ticks, End.Ticks)),
        Interval = Interval,
        Rejected = Rejected,
        Extremes = Extremes,
        Ends = Ends,
    };
}
