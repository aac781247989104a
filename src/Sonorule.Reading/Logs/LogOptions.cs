namespace Sonorule.Reading.Logs;

/// <summary>What the user has said about their monitoring logs. Whatever is null is detected.</summary>
internal sealed record LogOptions
{
    public static LogOptions Default { get; } = new();

    /// <summary><c>--stamps</c>: whether a stamp marks the end of its sample rather than the start.</summary>
    public bool? StampsAtEnd { get; init; }

    /// <summary><c>--time-zone</c>: the place's zone, by name or as an offset.</summary>
    public string? TimeZone { get; init; }

    /// <summary><c>--interval</c>: each sample's length.</summary>
    public TimeSpan? Interval { get; init; }

    /// <summary><c>--start-date</c>: the date of the first row, in a log that has only times of day.</summary>
    public DateOnly? StartDate { get; init; }

    /// <summary><c>--skip-bad-rows</c>: whether a row that cannot be read is a gap rather than an error.</summary>
    public bool SkipsBadRows { get; init; }

    /// <summary><c>--exclude</c>: the stretches to leave out.</summary>
    public IReadOnlyList<LogExclusion> Exclusions { get; init; } = [];

    /// <summary>Hears of each of the <see cref="Exclusions"/> that a station has samples in, or may have.</summary>
    public Action<LogExclusion>? OnExcluded { get; init; }

    /// <summary>Hears now and then the share of a file that has been read, from 0 to 1, and 1 at its end.</summary>
    public Action<double>? Progress { get; init; }
}
