namespace Sonorule;

/// <summary>One row of a log, laid out in time. Times are ticks.</summary>
/// <param name="Kind">What it holds.</param>
/// <param name="Start">The instant at which it begins.</param>
/// <param name="Offset">That of the local clock from UTC.</param>
/// <param name="Length">How long it lasts.</param>
/// <param name="Level">NaN unless it is <see cref="SampleKind.Measured"/>.</param>
/// <param name="Lmax">NaN if it has none.</param>
internal readonly record struct LogSample(SampleKind Kind, long Start, long Offset, long Length, double Level, double Lmax)
{
    /// <summary>Its value in each further column, NaN where it has none; null if it has none at all.</summary>
    public double[]? Further { get; init; }

    /// <summary>If it is a piece of a sample, how much of that lies outside it.</summary>
    public long CutOff { get; init; }

    /// <summary>Whether it is a piece of a sample that has been counted with an earlier piece.</summary>
    public bool IsLaterPiece { get; init; }

    public long End => Start + Length;

    /// <summary>When it begins by the local clock.</summary>
    public long Local => Start + Offset;
}

internal enum SampleKind
{
    Measured,

    /// <summary>A row with no level.</summary>
    Gap,
    Overload,

    /// <summary>A row that its file marks as excluded, or that is garbled.</summary>
    Void,

    /// <summary>No sample: it only reaches over its time, perhaps with the Lmax of one that stands elsewhere.</summary>
    Aside,
}
