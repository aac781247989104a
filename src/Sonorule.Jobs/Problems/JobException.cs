namespace Sonorule.Jobs;

/// <summary>A job cannot be done as asked. A bad record or data file is never the cause: that is an error among the results.</summary>
public sealed class JobException : Exception
{
    internal JobException(InputProblem problem)
        : base(problem.Message) => Problem = problem;

    /// <summary>The code, the place, the cause and the remedies.</summary>
    public InputProblem Problem { get; }
}
