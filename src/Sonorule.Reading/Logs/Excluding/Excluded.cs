using Sonorule.Acoustics;

namespace Sonorule.Reading.Logs;

/// <summary>What the user's exclusions took from one record.</summary>
/// <param name="Stretches">Each exclusion that applies to it, in the order given; for each of its stations, if it has several.</param>
/// <param name="Before">Its inputs with nothing excluded; null if it would then be refused.</param>
internal sealed record Excluded(IReadOnlyList<ExcludedStretch> Stretches, Value[]? Before)
{
    /// <summary>The stretches that hold samples.</summary>
    public List<ExcludedStretch> Touching { get; } = [.. Stretches.Where(stretch => stretch.HasSamples)];
}

/// <summary>What one station's log holds within one exclusion. Times are ticks.</summary>
internal sealed class ExcludedStretch(LogExclusion exclusion)
{
    private long measured;
    private double exposure;

    public LogExclusion Exclusion => exclusion;

    /// <summary>The station, if the exclusion names it or the record has several.</summary>
    public string? Station { get; set; } = exclusion.Station;

    /// <summary>Whether any level, overload or Lmax falls in it.</summary>
    public bool HasSamples => From < To;

    /// <summary>When the first of those begins within it.</summary>
    public DateTime From { get; private set; } = DateTime.MaxValue;

    /// <summary>When the last of those ends within it.</summary>
    public DateTime To { get; private set; }

    /// <summary>The longest sample that it takes only a part of.</summary>
    public LogSample? Cut { get; private set; }

    /// <summary>The time in it that has a level.</summary>
    public double Seconds => Math.Round((double)measured / TimeSpan.TicksPerSecond, 3);

    /// <summary>The equivalent level of that time, as it is reported.</summary>
    public double? Level => measured > 0 ? Exact.Round(Energy.Level(exposure / measured), LevelClasses.Width, Rounding.HalfEven) : null;

    public void Add(in LogSample sample)
    {
        var (from, to) = (Math.Max(sample.Local, exclusion.From.Ticks), Math.Min(sample.Local + sample.Length, exclusion.To.Ticks));
        var inside = to - from;
        var isEmpty = sample.Kind is not (SampleKind.Measured or SampleKind.Overload) && double.IsNaN(sample.Lmax);
        if (inside <= 0 || isEmpty)
            return;
        (From, To) = (new(Math.Min(From.Ticks, from)), new(Math.Max(To.Ticks, to)));
        if (inside < sample.Length && !(Cut?.Length >= sample.Length))
            Cut = sample;
        if (sample.Kind != SampleKind.Measured)
            return;
        measured += inside;
        exposure += LevelClasses.Of(sample.Level).Energy * inside;
    }
}
