using System.Globalization;

namespace Sonorule;

/// <summary>
/// A monitoring log in summary: the energy, the spread of levels and the time covered in each stretch between midnight and the
/// boundaries of a pack's periods. Its size follows the days that it spans, not its samples. <see cref="LevelLogBuilder"/> makes one.
/// </summary>
public sealed class LevelLog
{
    private static readonly (long From, long To) Unbounded = (long.MinValue, long.MaxValue);

    private readonly LogCalendar calendar;
    private readonly LogSlice[] slices;

    // The cells that this log stands for, with or without data, and the instants beyond which they do not count.
    private readonly long[] cells;
    private readonly (long From, long To) bounds;

    /// <summary>Takes the slices by rising cell.</summary>
    internal LevelLog(LogCalendar calendar, LogSlice[] slices, long[] cells, (long From, long To) bounds)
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

    /// <summary>The stretches of the local clock that the user had left out.</summary>
    internal IReadOnlyList<(DateTime From, DateTime To)> Excluded { get; init; } = [];

    /// <summary>Gives its samples again; null unless it was written out in a record.</summary>
    internal Action<ISampleSink>? Replay { get; init; }

    internal (double Lowest, double Highest) Extremes { get; init; }

    /// <summary>The instants between which the rows of the whole log lie.</summary>
    internal (long From, long To) Ends { get; init; }

    /// <summary>The names of its further columns.</summary>
    internal string[] Columns { get; init; } = [];

    /// <summary>The samples of the whole log in order of time; null if none were to be kept, or there were too many.</summary>
    internal KeptSample[]? Kept { get; init; }

    /// <summary>How many samples could be kept.</summary>
    internal int MostKept { get; init; }

    internal int CellCount => cells.Length;

    internal ReadOnlySpan<LogSlice> Slices => slices;

    /// <summary>The time that has a level, in ticks. Time that several samples cover counts once.</summary>
    internal long Covered => slices.Sum(slice => slice.Covered);

    /// <summary>The time that samples cover again, in ticks.</summary>
    internal long Overlap => slices.Sum(slice => slice.Weight - slice.Covered);

    /// <summary>The time that could have had a level, in ticks.</summary>
    internal long Length => cells.Sum(cell => calendar.LengthOf(cell, bounds));

    /// <summary>The length of its periods, with what lies beyond the ends of the log, in ticks.</summary>
    internal long FullLength => cells.Sum(cell => calendar.LengthOf(cell, Unbounded));

    /// <summary>Whether the log begins or ends within one of its periods.</summary>
    internal bool IsCutShort => cells.Sum(cell => calendar.LengthOf(cell, Ends)) < FullLength;

    /// <summary>Which cells of a day it holds; null for all.</summary>
    private bool[]? Hours { get; init; }

    /// <summary>The span and the number of samples.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Start:yyyy-MM-dd HH:mm:ss} – {End:yyyy-MM-dd HH:mm:ss}, n = {Samples}");

    internal LevelLog During(DayPeriods periods, string key)
    {
        var owners = calendar.PeriodsOfCells(periods);
        bool[] hours = [.. owners.Select((owner, i) => periods.Keys[owner] == key && Hours?[i] != false)];
        bool Holds(long cell) => hours[cell % hours.Length];
        return Part(Array.FindAll(slices, slice => Holds(slice.Cell)), Array.FindAll(cells, Holds), bounds, hours);
    }

    /// <summary>Every date from the first to the last, as day numbers. A period belongs to the date on which it starts.</summary>
    internal IEnumerable<int> Dates(DayPeriods periods)
    {
        var first = calendar.FirstCellOf(periods);
        int DateOf(long cell) => (int)((cell - first) / calendar.CellsADay);
        return cells.Length == 0 ? [] : Enumerable.Range(DateOf(cells[0]), DateOf(cells[^1]) - DateOf(cells[0]) + 1);
    }

    /// <summary>The periods that start on a date, in their full length even where the log begins or ends within them.</summary>
    internal LevelLog On(DayPeriods periods, int date)
    {
        var first = ((long)date * calendar.CellsADay) + calendar.FirstCellOf(periods);
        return Part(SlicesIn(first, first + calendar.CellsADay), Range(first, first + calendar.CellsADay), Unbounded, null);
    }

    /// <summary>
    /// Its intervals in order, each in its full length and with its start by the local clock. Those under a day are counted
    /// from each midnight, and longer ones, which are whole days, from the first.
    /// </summary>
    internal IEnumerable<(DateTime Start, LevelLog Part)> Intervals(long length)
    {
        for (var next = 0; next < cells.Length;)
        {
            var time = calendar.StartOf(cells[next]);
            var midnight = MidnightOf(length < TimeSpan.TicksPerDay ? time : calendar.StartOf(cells[0]));
            var start = time - ((time - midnight) % length);
            var end = length < TimeSpan.TicksPerDay ? Math.Min(start + length, midnight + TimeSpan.TicksPerDay) : start + length;
            var (from, to, first) = (calendar.CellAt(start), calendar.CellAt(end), next);
            while (next < cells.Length && cells[next] < to)
                next++;

            // Only a log that stops at its own ends lacks cells which its first and last interval stand for.
            var own = bounds == Unbounded ? cells[first..next] : Array.FindAll(Range(from, to), IsInHours);
            var part = Part(SlicesIn(from, to), own, Unbounded, Hours);
            if (part.FullLength > 0)
                yield return (new(start), part);
        }
    }

    internal bool IsCutAt(long timeOfDay) => calendar.IsCutAt(timeOfDay);

    /// <summary>Those of the <see cref="Kept"/> samples that start in it.</summary>
    internal IEnumerable<KeptSample> OwnSamples(KeptSample[] all)
    {
        if (slices.Length == 0)
            return [];
        var start = slices.Min(slice => slice.First);
        var end = slices.Max(slice => calendar.StartOf(slice.Cell + 1) - slice.Offset);
        return all.Skip(FirstWhere(all, sample => sample.Start >= start))
            .TakeWhile(sample => sample.Start < end)
            .Where(sample => HasSlice(calendar.CellAt(sample.Start + sample.Offset)));
    }

    private static long MidnightOf(long time) => time - (time % TimeSpan.TicksPerDay);

    private static long[] Range(long from, long to)
    {
        var range = new long[to - from];
        for (var i = 0; i < range.Length; i++)
            range[i] = from + i;
        return range;
    }

    private bool IsInHours(long cell) => Hours?[cell % Hours.Length] != false;

    private bool HasSlice(long cell) => FirstSliceFrom(cell) is var at && at < slices.Length && slices[at].Cell == cell;

    private LogSlice[] SlicesIn(long from, long to) => slices[FirstSliceFrom(from)..FirstSliceFrom(to)];

    private int FirstSliceFrom(long cell) => FirstWhere(slices, slice => slice.Cell >= cell);

    private static int FirstWhere<T>(T[] ordered, Predicate<T> isReached)
    {
        var (low, high) = (0, ordered.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = isReached(ordered[middle]) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private LevelLog Part(LogSlice[] kept, long[] keptCells, (long From, long To) within, bool[]? hours) => new(calendar, kept, keptCells, within)
    {
        Start = keptCells.Length == 0 ? Start : new(Math.Clamp(calendar.StartOf(keptCells[0]), Start.Ticks, End.Ticks)),
        End = keptCells.Length == 0 ? Start : new(Math.Clamp(calendar.StartOf(keptCells[^1] + 1), Start.Ticks, End.Ticks)),
        Interval = Interval,
        Rejected = Rejected,
        Extremes = Extremes,
        Ends = Ends,
        Columns = Columns,
        Kept = Kept,
        MostKept = MostKept,
        Hours = hours,
    };
}
