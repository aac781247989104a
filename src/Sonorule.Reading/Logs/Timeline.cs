using System.Runtime.CompilerServices;

using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Lays one station's rows out in time and hands them on. The first rows wait until the interval has been inferred
/// from them; after that each waits only for the next, which may cut it short. Times are ticks.
/// </summary>
/// <param name="sink">Takes the samples.</param>
/// <param name="timing">What is known beforehand.</param>
/// <param name="options">Takes the warnings.</param>
/// <param name="times">The column of stamps.</param>
internal sealed class Timeline(ISampleSink sink, LogTiming timing, ReadOptions options, Place times)
{
    public const long LargestClockChange = 2 * TimeSpan.TicksPerHour;

    private const int RowsForInterval = 256;
    private const int StepsForInterval = 3;
    private const int BatchSize = 128;
    private const int StepsToWarn = 5;
    private const int StepsToRefuse = 30;

    private readonly LocalClock? clock = timing.Clock;
    private readonly bool atEnd = timing.StampsAtEnd;
    private readonly double[] batch = new double[BatchSize];
    private readonly double[] maxima = new double[BatchSize];
    private readonly List<LogRow> earlyMaxima = [];
    private List<LogRow>? first = [];
    private long lastMaximumAt;
    private long interval;
    private long expectedStep;
    private long resolution;
    private LogRow waiting;
    private long waitingAt;
    private long waitingShift;
    private long lastOffset;
    private long lastLength;
    private long nextLocal;
    private int batched;
    private (long Step, int Count, long LastAt) steady;
    private bool hasWarned;
    private (long From, long To) span = (long.MaxValue, long.MinValue);

    public LogTiming Timing => timing;

    /// <summary>The usual length of a sample, once it is settled.</summary>
    public long Interval => interval;

    /// <summary>Whether the rows give no lengths of their own, so that a neighbour may cut one short.</summary>
    public bool HasAssumedLengths { get; private set; }

    /// <summary>Whether the stamps state their offset from UTC, once the interval is settled.</summary>
    public bool HasOffsets { get; private set; }

    /// <summary>The stamps so far, if they are too few or too uneven to be sure of the interval; else null.</summary>
    public List<long>? DoubtfulStamps
    {
        get
        {
            if (first is not [{ Length: 0 }, ..] || timing.Interval is not null)
                return null;
            var stamps = StampsOf(first);
            return stamps.Distinct().Count() > StepsForInterval && IntervalGuess.Of(stamps) is not null ? null : stamps;
        }
    }

    /// <summary>Hears what each row tells, when its time is known.</summary>
    public ToldOutside? Told { get; set; }

    /// <summary>Why the rows cannot be laid out.</summary>
    public ReadProblem? Error { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in LogRow row)
    {
        // Nearly every row just carries on from the one before, and such rows go on in batches.
        if (row.Local != nextLocal || row.Offset != lastOffset || row.Length != lastLength || double.IsNaN(row.Level) || batched == batch.Length)
        {
            AddOther(row);
            return;
        }

        maxima[batched] = waiting.Lmax;
        batch[batched++] = waiting.Level;
        (waiting.Line, waiting.Level, waiting.Lmax) = (row.Line, row.Level, row.Lmax);
        waitingAt += interval;
        nextLocal += interval;
    }

    /// <summary>Adds an Lmax that stands apart from its sample's level, before or after it.</summary>
    public void AddMaximum(in LogRow row)
    {
        if (double.IsNaN(row.Lmax))
            return;
        if (first is not null)
        {
            earlyMaxima.Add(row);
            return;
        }

        lastMaximumAt = InstantOf(row, lastMaximumAt);
        var length = row.Length > 0 ? row.Length : interval;
        var start = lastMaximumAt - (atEnd ? length : 0);
        if (Fits(start, length, row.Line))
            sink.Add(new(SampleKind.Aside, start, OffsetAt(start, row.Offset), length, double.NaN, row.Lmax));
    }

    /// <summary>Hands on the last rows. False after an <see cref="Error"/> or with no rows.</summary>
    /// <param name="borrowed">The interval that other files show, in place of what the <see cref="DoubtfulStamps"/> do.</param>
    public bool Finish(long? borrowed = null)
    {
        if (first is { Count: > 0 })
            Settle(borrowed);
        if (waitingAt == 0 || Error is not null)
            return false;
        EmitBatch();
        Emit();
        return Error is null;
    }

    private static List<long> StampsOf(List<LogRow> rows) =>
        rows.ConvertAll(row => row.Local - (row.Offset == StampReader.NoOffset ? 0 : row.Offset));

    private void AddOther(in LogRow row)
    {
        if (first is null)
        {
            Lay(row);
            return;
        }

        first.Add(row);
        if (first.Count >= RowsForInterval && (first.Count >= 16 * RowsForInterval || (first.Count % RowsForInterval == 0 && first.DistinctBy(held => held.Local).Count() > 16)))
            Settle();
    }

    private void Settle(long? borrowed = null)
    {
        var rows = first!;
        first = null;
        var stamps = StampsOf(rows);
        var (inferred, line) = (borrowed ?? IntervalGuess.Of(stamps), rows[0].Line);
        (HasAssumedLengths, HasOffsets) = (rows[0].Length == 0, rows[0].Offset != StampReader.NoOffset);
        interval = rows[0].Length > 0 ? rows.CountBy(row => row.Length).MaxBy(length => (length.Value, length.Key)).Key : timing.Interval ?? inferred ?? 0;
        var isRunningAverage = rows[0].Length == 0 && inferred + IntervalGuess.Tolerance(inferred ?? 0) < interval;
        if (timing.IsOfList)
            interval = Math.Max(interval, 1);
        else if (interval == 0)
            Refuse(line, (rows.Count == 1 ? ReadProblems.OneSample : ReadProblems.UnevenStamps).Of());
        else if (isRunningAverage && options.Log.Interval is null)
            Refuse(line, ReadProblems.RunningAverage.Of(Lengths.Show(interval), Lengths.Show(inferred!.Value)));
        else if (isRunningAverage)
            options.Report(ReadProblems.SamplesCutShort.At(PlaceOf(line), Lengths.Show(interval), Lengths.Show(inferred!.Value)));
        else if (interval >= TimeSpan.TicksPerDay && timing.HasPeriods)
            Refuse(line, ReadProblems.WholeDays.Of(Lengths.Show(interval)));

        expectedStep = stamps[^1] < stamps[0] ? -interval : interval;
        resolution = stamps.TrueForAll(stamp => stamp % TimeSpan.TicksPerMinute == 0) ? TimeSpan.TicksPerMinute : stamps.TrueForAll(stamp => stamp % TimeSpan.TicksPerSecond == 0) ? TimeSpan.TicksPerSecond : 0;
        if (clock is not null && !HasOffsets)
            rows[0] = WithOffsetIfRepeated(rows, clock);
        foreach (var row in rows)
            Lay(row);
        foreach (var row in earlyMaxima)
            AddMaximum(row);
        earlyMaxima.Clear();
    }

    // Rows that begin in an hour which the clock repeats, and leave it without going back, began in the second of the two.
    private static LogRow WithOffsetIfRepeated(List<LogRow> rows, LocalClock clock)
    {
        var isRising = rows.Zip(rows.Skip(1)).All(pair => pair.First.Local < pair.Second.Local);
        if (!isRising || clock.LaterInstantOf(rows[0].Local) is not { } later || clock.LaterInstantOf(rows[^1].Local) is not null)
            return rows[0];
        return rows[0] with { Offset = rows[0].Local - later };
    }

    private long InstantOf(in LogRow row, long previous) => row.Offset != StampReader.NoOffset
        ? row.Local - row.Offset
        : clock?.InstantOf(row.Local, previous, expectedStep) ?? row.Local;

    private void Lay(in LogRow row)
    {
        var instant = InstantOf(row, waitingAt);
        var (length, shift, offset) = (row.Length > 0 ? row.Length : interval, 0L, row.Offset);
        if (waitingAt != 0)
        {
            EmitBatch();
            if (instant - waitingAt != expectedStep || row.Offset != lastOffset || waitingShift != 0)
                (length, shift, offset) = Reconcile(row, instant - waitingAt, length);
            Emit();
        }

        waiting = row with { Offset = offset, Length = length };
        (waitingAt, waitingShift, lastOffset) = (instant, shift, row.Offset);
        var isSteady = expectedStep > 0 && !timing.GoesSingly && length == interval && shift == 0 && offset == row.Offset && !double.IsNaN(row.Level)
            && clock?.HoldsAround(instant, (batch.Length + 1) * interval) != false;
        (nextLocal, lastLength) = (isSteady ? row.Local + interval : 0, row.Length);
    }

    // Settles the lengths of two neighbours whose stamps are not one interval apart.
    private (long Length, long Shift, long Offset) Reconcile(in LogRow row, long step, long length)
    {
        if (clock is null && row.Offset != lastOffset
            && (row.Offset == StampReader.NoOffset || lastOffset == StampReader.NoOffset || Math.Abs(row.Offset - lastOffset) > LargestClockChange))
        {
            Refuse(row.Line, ReadProblems.OffsetChanges.Of());
        }

        // Stamps that have lost their seconds or their fractions repeat, and such samples follow one another.
        if (step == 0 && waitingShift + waiting.Length + length <= resolution)
            return (length, waitingShift + waiting.Length, row.Offset);
        var distance = Math.Abs(step);
        if (row.Length == 0 && distance > 0 && waitingShift == 0)
        {
            Watch(step, row.Line);
            if (distance <= interval + IntervalGuess.Tolerance(interval) && step > 0 != atEnd)
                waiting.Length = distance;
            else if (distance <= interval + IntervalGuess.Tolerance(interval))
                length = distance;
        }

        // A sample that ends as the clock changes began under the old offset.
        return (length, 0, atEnd && step == length ? lastOffset : row.Offset);
    }

    private void Watch(long step, long line)
    {
        var distance = Math.Abs(step);
        if (timing.Interval is not null || timing.IsOfList || Math.Abs(distance - interval) <= IntervalGuess.Tolerance(interval))
            return;
        var goesOn = steady.LastAt == waitingAt && Math.Abs(step - steady.Step) <= IntervalGuess.Tolerance(Math.Abs(steady.Step));
        steady = (goesOn ? steady.Step : step, goesOn ? steady.Count + 1 : 1, waitingAt + step);
        if (steady.Count != StepsToRefuse && (steady.Count != StepsToWarn || hasWarned))
            return;
        var (usual, now) = (Lengths.Show(interval), Lengths.Show(Math.Abs(steady.Step)));
        var change = ReadProblems.IntervalChanges.Of(now, usual);
        hasWarned = true;
        if (steady.Count == StepsToRefuse)
            Refuse(line, change);
        else
            options.Report(ReadProblems.AnotherBadRow.At(PlaceOf(line), change));
    }

    private void EmitBatch()
    {
        var start = waitingAt - ((batched + (atEnd ? 1 : 0)) * interval);
        if (batched > 0 && Fits(start, batched * interval, waiting.Line))
            sink.AddSteady(start, OffsetAt(start), interval, batch.AsSpan(0, batched), maxima.AsSpan(0, batched));
        batched = 0;
    }

    private void Emit()
    {
        var start = atEnd ? waitingAt - waiting.Length - waitingShift : waitingAt + waitingShift;
        if (!Fits(start, waiting.Length, waiting.Line))
            return;
        var sample = new LogSample(waiting.Kind, start, OffsetAt(start), waiting.Length, waiting.Level, waiting.Lmax)
        {
            Further = waiting.Further,
        };
        sink.Add(sample);
        if (waiting.Told is { } cells)
            Told?.Add(cells, waiting.Line, sample);
    }

    private long OffsetAt(long instant) => OffsetAt(instant, waiting.Offset);

    private long OffsetAt(long instant, long stated) => clock?.OffsetAt(instant) ?? (stated == StampReader.NoOffset ? 0 : stated);

    private bool Fits(long start, long length, long line)
    {
        if (Error is null && !LevelLogBuilder.Fits(start, length, span, timing.LongestSpan))
            Refuse(line, timing.TooLong);
        span = (Math.Min(span.From, start), Math.Max(span.To, start + length));
        return Error is null;
    }

    private Place PlaceOf(long line) => times with { Row = line };

    private void Refuse(long line, ReadProblem problem) => Error ??= problem.At(PlaceOf(line));
}
