using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>The parts that make one result, with all else that their files say of it. Times are ticks.</summary>
internal sealed class StationParts(LogPart first, InputRecord kept, InputRecord whole)
{
    public List<LogPart> Parts { get; } = [first];

    public string Name => Parts[0].Name;

    /// <summary>Its other inputs, without what excluded rows tell.</summary>
    public InputRecord Kept { get; private set; } = kept;

    /// <summary>Its other inputs, with what every row tells.</summary>
    public InputRecord Whole { get; private set; } = whole;

    /// <summary>The longest of the parts' usual lengths of a sample, so that no result claims a finer basis than it has.</summary>
    public long Interval => Parts.Max(part => part.Interval);

    public LogTiming Timing => Parts[0].Timing;

    /// <summary>The number of rows left out for another reason than an overload. Repeats are known once it is merged.</summary>
    public long Rejected { get; private set; }

    private List<LogPart> Filled => Parts.FindAll(part => part.Track.Chunks.Count > 0);

    public void Absorb(StationParts other, JoinedInputs inputs)
    {
        var files = (Parts[0].File, other.Parts[0].File);
        var isSame = Kept == Whole && other.Kept == other.Whole;
        Kept = inputs.Merge(Kept, other.Kept, files);
        Whole = isSame ? Kept : inputs.Merge(Whole, other.Whole, files);
        Parts.AddRange(other.Parts);
    }

    /// <summary>Gives the parts that have too few rows to show their interval that of their nearest neighbour, or of them all.</summary>
    public void SettleIntervals(ReadOptions options)
    {
        var waiting = Parts.Where(part => part.Waiting is not null).Select(part => (Part: part, Stamps: part.Waiting!.DoubtfulStamps!)).ToList();
        var settled = Filled;
        var pooled = settled.Count > 0 ? null : IntervalGuess.Of([.. waiting.SelectMany(each => each.Stamps).Order()]);
        foreach (var (part, stamps) in waiting)
        {
            long Distance(LogPart other) => Math.Max(other.Track.From - stamps[0], stamps[0] - other.Track.To);
            var usual = settled.MinBy(Distance)?.Interval ?? pooled;
            var fits = usual is { } interval && IntervalGuess.AreMultiples(stamps, interval);
            part.Finish(fits ? usual : null);
            if (fits && Parts.Count > 1)
                options.Report(ReadProblems.IntervalBorrowed.At(part.Times, Lengths.Show(usual!.Value)));
        }
    }

    /// <summary>Gives a sink its samples in order of time, each once. Returns why they cannot be used, or null.</summary>
    public ReadProblem? Merge(ISampleSink sink, ReadOptions options)
    {
        if ((Kept.Error ?? Parts.Find(part => part.Error is not null)?.Error ?? FindMisfit()) is { } fault)
            return fault;
        var seams = SampleMerger.Merge(Filled, sink, () => options.Log.Progress?.Invoke(1));
        if (seams.Conflict is not null)
            return seams.Conflict;
        Rejected = Parts.Sum(part => part.Rejected) - seams.RepeatedVoids;
        foreach (var (part, (count, original)) in seams.Repeats)
            options.Report(ReadProblems.SamplesRepeated.At(new(part.File), original.File, count));
        WarnOfDifferences(options);
        return null;
    }

    private ReadProblem? FindMisfit()
    {
        var parts = Filled;
        if (parts.Count < 2)
            return null;
        if (parts.FindAll(part => !part.HasDates) is [var undated, var second, ..])
            return ReadProblems.PartsWithoutDates.At(second.Times, undated.File);
        bool IsOnAnotherClock(LogPart part) => part.HasOffsets != parts[0].HasOffsets
            || Math.Abs(part.Track.Offset - parts[0].Track.Offset) > Timeline.LargestClockChange;
        if (Timing.Clock is null && parts.Find(IsOnAnotherClock) is { } apart)
            return ReadProblems.PartsOnOtherClocks.At(apart.Times, parts[0].File);
        var last = parts.MaxBy(part => part.Track.To)!;
        return last.Track.To - parts.Min(part => part.Track.From) > Timing.LongestSpan ? Timing.TooLong.At(last.Times) : null;
    }

    private void WarnOfDifferences(ReadOptions options)
    {
        var parts = Filled;
        var inferred = parts.FindAll(part => part is { HasAssumedLengths: true, Timing: { Interval: null, IsOfList: false } });
        if (inferred.MaxBy(part => part.Interval) is { } coarse && parts.MinBy(part => part.Interval) is { } fine && fine.Interval < coarse.Interval)
            options.Report(ReadProblems.IntervalsDiffer.At(coarse.Times, Lengths.Show(coarse.Interval), Lengths.Show(fine.Interval), fine.File));
        if (parts.Find(part => part.Track.HasMaxima) is { } with && parts.Find(part => !part.Track.HasMaxima) is { } without)
            options.Report(ReadProblems.PartWithoutLmax.At(new(without.File), with.File));
    }
}
