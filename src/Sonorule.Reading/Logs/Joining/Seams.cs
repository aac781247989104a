using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Settles what happens where samples of different files cover the same time. A sample that another may yet overlap is
/// held back until that is known. Within one file samples stay as they are. Times are ticks.
/// </summary>
internal sealed class Seams(IReadOnlyList<LogPart> parts, ISampleSink sink)
{
    private readonly List<Held> held = [];

    /// <summary>The first samples that cannot both be right.</summary>
    public ReadProblem? Conflict { get; private set; }

    /// <summary>For each part that repeats samples: how many, and the first part that has them too.</summary>
    public Dictionary<LogPart, (long Count, LogPart Original)> Repeats { get; } = [];

    /// <summary>How many of the repeated rows were counted as left out.</summary>
    public long RepeatedVoids { get; private set; }

    /// <summary>Takes one or more samples from the front of the earliest run, and says how many.</summary>
    /// <param name="part">The position of the run's part.</param>
    /// <param name="run">No run begins before it.</param>
    /// <param name="next">When the earliest of the other runs begins.</param>
    public int Take(int part, in SampleRun run, long next)
    {
        var head = run.Head;
        Release(head.Start);
        var clear = head.Kind == SampleKind.Aside ? head.Count
            : held.Count > 0 ? 0
            : (int)Math.Min(head.Count, (next - head.Start) / head.Length);
        if (clear > 0)
            run.GiveTo(sink, clear);
        else if (parts.Count == 1)
            sink.Add(run[0]);
        else
            Meet(part, run[0]);
        return Math.Max(clear, 1);
    }

    /// <summary>Hands on the samples that have ended by an instant.</summary>
    public void Release(long instant)
    {
        var count = 0;
        for (; count < held.Count && held[count].Sample.End <= instant; count++)
            sink.Add(held[count].Sample);
        held.RemoveRange(0, count);
    }

    private static long Jitter(in LogSample one, in LogSample other) => IntervalGuess.Tolerance(Math.Min(one.Length, other.Length));

    private static bool Agree(double one, double other) => double.IsNaN(one) || double.IsNaN(other) || Exact.Same(one, other);

    private static bool HoldTheSame(in LogSample one, in LogSample other) =>
        one.Kind == other.Kind
        && Agree(one.Level, other.Level)
        && Agree(one.Lmax, other.Lmax)
        && (one.Further is null || other.Further is null || one.Further.Zip(other.Further).All(pair => Agree(pair.First, pair.Second)));

    // One file may have a column that the other lacks.
    private static LogSample Completed(in LogSample one, in LogSample other) => one with
    {
        Length = Math.Min(one.End, other.End) - one.Start,
        Lmax = double.MaxNumber(one.Lmax, other.Lmax),
        Further = one.Further is null || other.Further is null
            ? one.Further ?? other.Further
            : [.. one.Further.Zip(other.Further, double.MaxNumber)],
    };

    private static ReadProblem Described(in LogSample sample)
    {
        var (start, length) = (LogTimes.Show(new(sample.Local)), Lengths.Show(sample.Length));
        return sample.Kind != SampleKind.Measured ? ReadProblems.FlaggedSample.Of(start, length)
            : double.IsNaN(sample.Lmax) ? ReadProblems.LevelOfSample.Of(start, length, Math.Round(sample.Level, 3))
            : ReadProblems.LevelsOfSample.Of(start, length, Math.Round(sample.Level, 3), sample.Lmax);
    }

    private void Meet(int part, LogSample sample)
    {
        foreach (var twin in held)
        {
            if (twin.Has(part) || !CoverTheSame(twin, part, sample) || !HoldTheSame(twin.Sample, sample))
                continue;
            var (count, original) = Repeats.GetValueOrDefault(parts[part], (0, parts[twin.Part]));
            Repeats[parts[part]] = (count + 1, original);
            RepeatedVoids += sample.Kind == SampleKind.Void ? 1 : 0;
            twin.Sample = Completed(twin.Sample, sample);
            (twin.AlsoIn ??= []).Add(part);
            return;
        }

        foreach (var other in held)
        {
            var overlaps = other.Sample.Kind != SampleKind.Aside && other.Sample.End > sample.Start;
            if (overlaps && sample.Kind != SampleKind.Aside && !other.Has(part))
                sample = Separate(other, part, sample);
        }

        held.Add(new(part, sample));
    }

    // A file's last sample is taken to last a whole interval, which a file that goes on may know to be less.
    private bool CoverTheSame(Held earlier, int part, in LogSample sample)
    {
        var jitter = Jitter(earlier.Sample, sample);
        var (startsAlike, endsAlike) = (sample.Start - earlier.Sample.Start <= jitter, Math.Abs(sample.End - earlier.Sample.End) <= jitter);
        return startsAlike
            ? endsAlike || HasOpenEnd(earlier.Part, earlier.Sample) || HasOpenEnd(part, sample)
            : endsAlike && HasOpenStart(earlier.Part, earlier.Sample);
    }

    private bool HasOpenEnd(int part, in LogSample sample) =>
        parts[part] is { HasAssumedLengths: true, Timing.StampsAtEnd: false } own && sample.End == own.Track.To;

    private bool HasOpenStart(int part, in LogSample sample) =>
        parts[part] is { HasAssumedLengths: true, Timing.StampsAtEnd: true } own && sample.Start == own.Track.From;

    // As in one file, a stamp that comes early cuts a sample short. A row with no level gives way to one that has.
    private LogSample Separate(Held other, int part, LogSample sample)
    {
        var earlier = other.Sample;
        if (sample.Kind == SampleKind.Gap)
            return sample with { Kind = SampleKind.Aside };
        var jitter = Jitter(earlier, sample);
        var isLater = sample.Start - earlier.Start > jitter;
        var isSeam = earlier.End == parts[other.Part].Track.To && sample.Start == parts[part].Track.From;
        if (earlier.Kind == SampleKind.Gap)
            other.Sample = earlier with { Kind = SampleKind.Aside };
        else if (isLater && (earlier.End - sample.Start <= jitter || (isSeam && HasOpenEnd(other.Part, earlier))))
            other.Sample = earlier with { Length = sample.Start - earlier.Start };
        else if (isSeam && HasOpenStart(part, sample) && sample.End - earlier.End > jitter)
            return sample with { Start = earlier.End, Length = sample.End - earlier.End };
        else
            Conflict ??= ReadProblems.PartsDiffer.At(new(parts[part].File), Described(sample), parts[other.Part].File, Described(earlier));
        return sample;
    }

    private sealed class Held(int part, LogSample sample)
    {
        public int Part => part;

        public LogSample Sample { get; set; } = sample;

        /// <summary>The other parts that have been found to hold it.</summary>
        public List<int>? AlsoIn { get; set; }

        public bool Has(int other) => other == part || AlsoIn?.Contains(other) == true;
    }
}
