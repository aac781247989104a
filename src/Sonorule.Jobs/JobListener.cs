namespace Sonorule.Jobs;

/// <summary>Hears of a job as it runs, on the thread that runs it. What an action throws ends the job.</summary>
public sealed record JobListener
{
    /// <summary>Each record with its result, in the order read.</summary>
    public Action<JobRecord>? OnRecord { get; init; }

    /// <summary>Each error of a record or a file.</summary>
    public Action<InputProblem>? OnError { get; init; }

    /// <summary>Each warning and notice of <see cref="JobSummary.Reading"/>.</summary>
    public Action<InputProblem>? OnReading { get; init; }

    /// <summary>After each record, how many are done.</summary>
    public Action<long>? OnProgress { get; init; }

    /// <summary>Now and then, the share of a log that has been read, from 0 to 1; and 1 at its end.</summary>
    public Action<double>? OnLogProgress { get; init; }
}
