namespace Sonorule.Reading.Logs;

/// <summary>One row of a log as it was read. Times are ticks.</summary>
internal struct LogRow
{
    public long Line;

    /// <summary>The stamp as the clock showed it.</summary>
    public long Local;

    /// <summary>The stamp's own offset, or <see cref="StampReader.NoOffset"/>.</summary>
    public long Offset;

    /// <summary>Zero if the row does not say.</summary>
    public long Length;

    /// <summary>NaN if there is none to use.</summary>
    public double Level;

    /// <summary>NaN if there is none to use.</summary>
    public double Lmax;

    /// <summary>Its value in each further column, NaN where it has none; null if it has none at all.</summary>
    public double[]? Further;

    /// <summary>Its cells that tell of the weather, where an exclusion may yet silence them; else null.</summary>
    public ToldCell[]? Told;

    public bool IsOverload;

    /// <summary>Whether it is excluded or garbled, so that none of its figures counts.</summary>
    public bool IsVoid;

    public readonly SampleKind Kind => !double.IsNaN(Level) ? SampleKind.Measured
        : IsVoid ? SampleKind.Void
        : IsOverload ? SampleKind.Overload
        : SampleKind.Gap;
}
