namespace Sonorule.Jobs;

/// <summary>A stretch of a monitoring log to leave out, by the log's local clock. Its time counts as not measured.</summary>
/// <param name="From">When it begins.</param>
/// <param name="To">When it ends. A sample that begins then is kept.</param>
public sealed record Exclusion(DateTime From, DateTime To)
{
    /// <summary>Why it is left out, such as a barking dog.</summary>
    public string? Reason { get; init; }

    /// <summary>The station whose log it is left out of; null for all.</summary>
    public string? Station { get; init; }
}
