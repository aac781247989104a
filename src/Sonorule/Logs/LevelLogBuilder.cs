using System.Runtime.CompilerServices;

namespace Sonorule;

/// <summary>
/// Builds a <see cref="LevelLog"/> in one pass over samples in any order. A sample's time is its start, with the offset from UTC that the local clock
/// had then; give a clock that never changes any one offset. A sample that straddles midnight or a period's boundary is split. Samples that overlap all
/// count in the levels, and their time counts once in the coverage.
/// </summary>
public sealed class LevelLogBuilder : ISampleSink
{
    // A log in order never returns to a slice, so only the latest few are kept unpacked.
    private const int OpenSlices = 3;

    private readonly LogCalendar calendar;
    private readonly Dictionary<(long Cell, long Offset), LogSlice> slices = [];
    private readonly Queue<LogSlice> open = new();
    private readonly List<(long From, long Offset)> clock = [];
    private readonly LogHistory history = new();
    private readonly Field[] columns;
    private readonly SampleKeeper? keeper;
    private (long From, long To) span = (long.MaxValue, long.MinValue);
    private long longest;
    private bool isBuilt;

    // The slice of the latest sample, and the instants between which it lies.
    private LogSlice slice = new(0, 0);
    private SliceTally tally = new();
    private long sliceFrom;
    private long sliceTo;

    /// <summary>Starts a log for an input, or for several: the same input in each of the packs that will evaluate it.</summary>
    public LevelLogBuilder(params IEnumerable<Field> inputs)
    {
        Field[] all = [.. inputs];
        var cuts = all.SelectMany(input => input.Cuts.Select(cut => cut.Ticks).Concat(LogDetail.StartsOf(input.Detail.CutEvery)));
        calendar = new([.. cuts.Append(0).Distinct().Order()], []);
        LongestSpan = Math.Min(Limits.LogSpan, LogDetail.MostCells / calendar.CellsADay * TimeSpan.TicksPerDay);
        columns = [.. all.SelectMany(input => input.Fields).DistinctBy(column => column.Name)];
        var most = all.Select(input => input.Detail.MostSamples).DefaultIfEmpty().Max();
        keeper = most > 0 ? new(most, columns.Length) : null;
    }

    /// <summary>The usual length of a sample, which results state as their basis. Unless it is set, the longest is taken.</summary>
    public TimeSpan? Interval { get; set; }

    /// <summary>The number of rows that a reader left out for another reason than an overload.</summary>
    internal long Rejected { get; set; }

    /// <summary>The stretches of the local clock that the user had left out.</summary>
    internal IReadOnlyList<(DateTime From, DateTime To)> Excluded { get; set; } = [];

    /// <summary>Gives the samples again, if they were written out in memory.</summary>
    internal Action<ISampleSink>? Replay { get; set; }

    /// <summary>The longest time that the log may span, in ticks. It is shorter for one that is cut finely.</summary>
    internal long LongestSpan { get; }

    internal IReadOnlyList<Field> Columns => columns;

    /// <summary>The instants, in ticks, between which the rows so far lie.</summary>
    internal (long From, long To) Span => span;

    /// <summary>Adds a sample: the equivalent level in dB over a stretch of time. A null level is a row with no data, which only extends the log's span.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is not above zero, the level is not from −50 to 200 dB, or the log would span more than 30 years or a million intervals.</exception>
    public void Add(DateTimeOffset start, TimeSpan length, double? level)
    {
        if (level is not (null or (>= LevelClasses.Lowest and <= LevelClasses.Highest)))
            throw new ArgumentOutOfRangeException(nameof(level), level, "A level lies from -50 to 200 dB.");
        Check(start, length);
        if (level is { } known)
            Add(start.UtcTicks, start.Offset.Ticks, length.Ticks, known);
        else
            AddGap(start.UtcTicks, start.Offset.Ticks, length.Ticks, isOverload: false);
    }

    /// <summary>Counts a sample that the meter flagged as overloaded, and leaves it out.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is not above zero, or the log would span more than 30 years.</exception>
    public void AddOverload(DateTimeOffset start, TimeSpan length)
    {
        Check(start, length);
        AddGap(start.UtcTicks, start.Offset.Ticks, length.Ticks, isOverload: true);
    }

    /// <summary>
    /// Gives the A-weighted maximum level in dB of the sample with this start and length. Since nothing tells when in
    /// the sample it occurred, it counts in every period that the sample reaches into.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">As for <see cref="Add(DateTimeOffset, TimeSpan, double?)"/>.</exception>
    public void AddLmax(DateTimeOffset start, TimeSpan length, double lmax)
    {
        if (lmax is not (>= LevelClasses.Lowest and <= LevelClasses.Highest))
            throw new ArgumentOutOfRangeException(nameof(lmax), lmax, "A level lies from -50 to 200 dB.");
        Check(start, length);
        AddLmax(start.UtcTicks, start.Offset.Ticks, length.Ticks, lmax);
    }

    /// <summary>Gives the sample with this start and length its value in one of the further columns that the input declares.</summary>
    /// <exception cref="ArgumentException">There is no such column, or the value is outside its range.</exception>
    public void AddValue(DateTimeOffset start, TimeSpan length, string column, double value)
    {
        var index = Array.FindIndex(columns, each => each.Name == column);
        if (index < 0)
            throw new ArgumentException($"The log's input declares no column '{column}'.", nameof(column));
        if (!Allows(columns[index], value))
            throw new ArgumentOutOfRangeException(nameof(value), value, $"It is outside the range of '{column}'.");
        Check(start, length);
        AddValue(start.UtcTicks, start.Offset.Ticks, length.Ticks, index, value);
    }

    /// <summary>Ends the log. The builder cannot be used again.</summary>
    /// <exception cref="InvalidOperationException">Nothing was added, or the log has been built already.</exception>
    public LevelLog Build()
    {
        if (isBuilt || slices.Count == 0)
            throw new InvalidOperationException("A log is built once, from at least one row.");
        (isBuilt, sliceTo) = (true, 0);
        foreach (var each in slices.Values)
            each.Close();

        // Unless a time zone has said when the clock changed, it did so at the first row that shows a new offset.
        var offsets = clock.Count > 0 ? clock : [.. slices.Values.Select(each => (each.First, each.Offset)).Order()];
        (long From, long Offset)[] changes = [.. offsets.Where((each, i) => i == 0 || each.Offset != offsets[i - 1].Offset)];
        long Local(long instant, long after) => instant + changes.LastOrDefault(change => change.From <= after, changes[0]).Offset;
        LogSlice[] ordered = [.. slices.Values.OrderBy(each => each.Cell).ThenBy(each => each.First)];
        var points = history.Finish();
        var start = Local(span.From, span.From);
        long[] cells = [.. Enumerable.Range(0, (int)(ordered[^1].Cell - ordered[0].Cell + 1)).Select(i => ordered[0].Cell + i)];
        return new(calendar.With(changes), ordered, cells, span)
        {
            Start = new(start),
            End = new(Math.Max(start, Local(span.To, span.To - 1))),
            Interval = Interval ?? new(longest),
            History = points,
            Rejected = Rejected,
            Excluded = Excluded,
            Replay = Replay,
            Ends = span,
            Columns = Array.ConvertAll(columns, column => column.Name),
            Kept = keeper?.Finish(),
            MostKept = keeper?.Most ?? 0,
            Extremes = points.Length == 0 ? (double.NaN, double.NaN) : (points.Min(point => point.Lowest), points.Max(point => point.Highest)),
        };
    }

    void ISampleSink.Add(in LogSample sample)
    {
        var (start, offset, length) = (sample.Start, sample.Offset, sample.Length);
        if (sample.Kind == SampleKind.Measured)
            Add(start, offset, length, sample.Level, sample.IsLaterPiece ? 0 : 1);
        else
            AddGap(start, offset, length, sample is { Kind: SampleKind.Overload, IsLaterPiece: false });
        AddLmax(start, offset, length, sample.Lmax);
        for (var i = 0; i < sample.Further?.Length; i++)
            AddValue(start, offset, length, i, sample.Further[i], sample.CutOff);
    }

    void ISampleSink.AddSteady(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima)
    {
        if (keeper is null)
            AddSums(start, offset, length, levels, maxima);
        else
            this.AddSingly(start, offset, length, levels, maxima);
    }

    /// <summary>Whether a further column can hold a value.</summary>
    internal static bool Allows(Field column, double value) => column.Range?.Contains(value) != false
        && (IsLevel(column) ? value is >= LevelClasses.Lowest and <= LevelClasses.Highest : Math.Abs(value) <= Limits.Magnitude);

    /// <summary>Whether a row's time is one that a log can hold, along with the rows so far. Times are ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Fits(long start, long length) => Fits(start, length, span, LongestSpan);

    /// <summary>The same for rows so far that lie between two other instants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool Fits(long start, long length, (long From, long To) span, long longestSpan) =>
        length is > 0 and <= Limits.LogSpan
        && start > Limits.LogSpan
        && start < DateTime.MaxValue.Ticks - (2 * Limits.LogSpan)
        && Math.Max(span.To, start + length) - Math.Min(span.From, start) <= longestSpan;

    /// <summary>Says, in order of time, from which instant an offset holds.</summary>
    internal void SetClock(long from, long offset) => clock.Add((from, offset));

    // Whatever is added from here on fits, and its levels lie within the classes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(long start, long offset, long length, double level, int samples = 1)
    {
        var (levelClass, energy) = LevelClasses.Of(level);
        Enter(start, offset, length);
        slice.Samples += samples;
        keeper?.Add(start, offset, length, level);
        history.Enter(start + offset);
        history.Add(start + offset, length, energy * length, level, level);
        while (true)
        {
            var part = Math.Min(length, sliceTo - start);
            slice.Exposure += energy * part;
            tally.Count(levelClass, part);
            tally.Cover(start, part);
            if (part == length)
                return;
            (start, length) = (start + part, length - part);
            Enter(start, offset, length);
        }
    }

    private void AddLmax(long start, long offset, long length, double lmax)
    {
        if (double.IsNaN(lmax))
            return;
        keeper?.Set(start, SampleKeeper.Lmax, lmax);
        for (var end = start + length; start < end; start = sliceTo)
        {
            Enter(start, offset, end - start);
            slice.Lmax = Math.Max(slice.Lmax, lmax);
        }
    }

    private void AddValue(long start, long offset, long length, int column, double value, long cutOff = 0)
    {
        if (double.IsNaN(value))
            return;
        keeper?.Set(start, column, value);
        var energy = IsLevel(columns[column]) ? LevelClasses.Of(value).Energy : 0;
        for (var end = start + length; start < end; start = sliceTo)
        {
            Enter(start, offset, end - start);
            var part = Math.Min(end, sliceTo) - start;
            (slice.Columns ??= new ColumnTally[columns.Length])[column].Add(new()
            {
                Weight = part,
                Sum = value * ((double)part / (length + cutOff)),
                Moment = value * part,
                Exposure = energy * part,
                Lowest = value,
                Highest = value,
            });
        }
    }

    // Quicker than one by one, but it keeps no single sample.
    private void AddSums(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima)
    {
        for (int count; !levels.IsEmpty; start += count * length, levels = levels[count..], maxima = maxima[count..])
        {
            Enter(start, offset, length);
            count = (int)Math.Min(levels.Length, Math.Min((sliceTo - start) / length, (history.Enter(start + offset) + length - 1) / length));
            if (count <= 1)
            {
                Add(start, offset, length, levels[0]);
                AddLmax(start, offset, length, maxima[0]);
                count = 1;
                continue;
            }

            var (sum, lowest, highest, counted) = (0.0, levels[0], levels[0], tally);
            foreach (var level in levels[..count])
            {
                var (levelClass, energy) = LevelClasses.Of(level);
                counted.Count(levelClass, length);
                (sum, lowest, highest) = (sum + energy, double.MinNative(lowest, level), double.MaxNative(highest, level));
            }

            foreach (var lmax in maxima[..count])
            {
                if (lmax > slice.Lmax)
                    slice.Lmax = lmax;
            }

            slice.Samples += count;
            slice.Exposure += sum * length;
            tally.Cover(start, count * length);
            history.Add(start + offset, count * length, sum * length, lowest, highest);
            span.To = Math.Max(span.To, start + (count * length));
        }
    }

    private void AddGap(long start, long offset, long length, bool isOverload)
    {
        Enter(start, offset, length);
        if (isOverload)
            slice.Overloads++;
        if (start + length > sliceTo)
            Enter(start + length - 1, offset, 1);
    }

    private static bool IsLevel(Field column) => column.Unit == "dB";

    private void Check(DateTimeOffset start, TimeSpan length)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(length, TimeSpan.Zero);
        if (!Fits(start.UtcTicks, length.Ticks))
            throw new ArgumentOutOfRangeException(nameof(start), start, $"This log spans at most {LongestSpan / TimeSpan.TicksPerDay} days.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(long start, long offset, long length)
    {
        if (start < sliceFrom || start >= sliceTo || offset != slice.Offset)
            MoveTo(start, offset);
        slice.First = Math.Min(slice.First, start);
        span.From = Math.Min(span.From, start);
        span.To = Math.Max(span.To, start + length);
        longest = Math.Max(longest, length);
    }

    private void MoveTo(long start, long offset)
    {
        if (isBuilt)
            throw new InvalidOperationException("The log has been built.");
        var cell = calendar.CellAt(start + offset);
        if (!slices.TryGetValue((cell, offset), out var found))
        {
            // A slice to which rows return stays open, so that rows in no order are not packed over and over.
            slices[(cell, offset)] = found = new(cell, offset);
            open.Enqueue(found);
            if (open.Count > OpenSlices)
                open.Dequeue().Close();
        }

        (slice, tally) = (found, found.Open());
        (sliceFrom, sliceTo) = (calendar.StartOf(cell) - offset, calendar.StartOf(cell + 1) - offset);
    }
}
