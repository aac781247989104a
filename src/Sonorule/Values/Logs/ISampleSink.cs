namespace Sonorule;

/// <summary>Takes the samples of one station.</summary>
internal interface ISampleSink
{
    void Add(in LogSample sample);

    /// <summary>Takes equally long samples that follow one another, each with its Lmax or NaN. Times are ticks.</summary>
    void AddSteady(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima);
}

internal static class SampleSinks
{
    /// <summary>Gives a sink steady samples one by one.</summary>
    public static void AddSingly(
        this ISampleSink sink, long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima)
    {
        for (var i = 0; i < levels.Length; i++)
            sink.Add(new(SampleKind.Measured, start + (i * length), offset, length, levels[i], maxima[i]));
    }
}
