namespace Sonorule.Reading.Logs;

/// <summary>What is known of a log's times before its rows are read. Times are ticks.</summary>
/// <param name="StampsAtEnd">Whether a stamp marks its sample's end.</param>
/// <param name="Interval">The length that the user, the meter's settings or the heading states.</param>
/// <param name="Clock">The zone that the user named.</param>
internal sealed record LogTiming(bool StampsAtEnd, long? Interval, LocalClock? Clock)
{
    /// <summary>Whether the procedure tells periods of the day apart.</summary>
    public bool HasPeriods { get; init; }
}
