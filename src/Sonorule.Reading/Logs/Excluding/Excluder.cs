namespace Sonorule.Reading.Logs;

/// <summary>
/// Gives one sink every sample, and another what the exclusions leave. Excluded time is a gap there, so the log keeps its
/// ends. A sample that is cut in part keeps its level, its Lmax and its overload for the rest of its time, since nothing
/// tells where in it the sound lay.
/// </summary>
internal sealed class Excluder(StationExclusions exclusions, ISampleSink whole, ISampleSink kept) : ISampleSink
{
    public void Add(in LogSample sample)
    {
        whole.Add(sample);
        Keep(sample);
    }

    public void AddSteady(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima)
    {
        whole.AddSteady(start, offset, length, levels, maxima);
        if (exclusions.Within(start + offset, levels.Length * length).IsEmpty)
        {
            kept.AddSteady(start, offset, length, levels, maxima);
            return;
        }

        for (var i = 0; i < levels.Length; i++)
            Keep(new(SampleKind.Measured, start + (i * length), offset, length, levels[i], maxima[i]));
    }

    private void Keep(in LogSample sample)
    {
        var (from, isCounted) = (sample.Start, false);
        foreach (var union in exclusions.Within(sample.Local, sample.Length))
        {
            foreach (var stretch in union.Members)
                stretch.Add(sample);
            var (start, end) = (Math.Max(from, union.From - sample.Offset), Math.Min(sample.End, union.To - sample.Offset));
            KeepPiece(sample, from, start, ref isCounted);
            kept.Add(new(SampleKind.Gap, start, sample.Offset, end - start, double.NaN, double.NaN));
            from = end;
        }

        KeepPiece(sample, from, sample.End, ref isCounted);
    }

    private void KeepPiece(in LogSample sample, long from, long to, ref bool isCounted)
    {
        if (to <= from)
            return;
        kept.Add(sample with { Start = from, Length = to - from, CutOff = sample.Length - (to - from), IsLaterPiece = isCounted });
        isCounted = true;
    }
}
