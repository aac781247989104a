namespace Sonorule.Reading.Logs;

/// <summary>What is known of a log's times before its rows are read. Times are ticks.</summary>
/// <param name="StampsAtEnd">Whether a stamp marks its sample's end.</param>
/// <param name="Interval">The length that the user, the meter's settings or the heading states.</param>
/// <param name="Clock">The zone that the user named.</param>
internal sealed record LogTiming(bool StampsAtEnd, long? Interval, LocalClock? Clock)
{
    /// <summary>Whether the procedure tells periods of the day apart.</summary>
    public bool HasPeriods { get; init; }

    /// <summary>The longest time that the log may span.</summary>
    public long LongestSpan { get; init; } = Limits.LogSpan;

    /// <summary>Whether rows hold more than a level and an Lmax, so that they cannot go in batches.</summary>
    public bool GoesSingly { get; init; }

    /// <summary>Whether the levels make a list. That needs no rhythm: where it has none, each level is of a moment.</summary>
    public bool IsOfList { get; init; }

    public ReadProblem TooLong => LongestSpan == Limits.LogSpan
        ? ReadProblems.LogTooLong.Of(Limits.LogYears)
        : ReadProblems.LogTooFine.Of(LongestSpan / TimeSpan.TicksPerDay);

    /// <summary>Ends a log that has all its samples.</summary>
    public LevelLog Build(LevelLogBuilder builder, long interval, long rejected)
    {
        const long Margin = 3 * TimeSpan.TicksPerDay;
        builder.Interval = new(interval);
        builder.Rejected = rejected;
        foreach (var (from, offset) in Clock?.Changes(builder.Span.From - Margin, builder.Span.To + Margin) ?? [])
            builder.SetClock(from, offset);
        return builder.Build();
    }
}
