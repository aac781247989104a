namespace Sonorule.Reading.Logs;

/// <summary>Where a row's level comes from: one column, or bands that are weighted and summed.</summary>
/// <param name="Column">The column, or that of the first band.</param>
/// <param name="Name">Its heading.</param>
internal sealed record LevelSource(int Column, string Name)
{
    /// <summary>Each band's column and what is added to its level; null for a single column.</summary>
    public (int Column, double Weight)[]? Bands { get; init; }

    /// <summary>The length of a sample, if the heading states it as LAeq,15min does.</summary>
    public long? Interval { get; init; }

    public required Wording Description { get; init; }
}
