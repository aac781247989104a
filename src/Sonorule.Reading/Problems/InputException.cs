namespace Sonorule.Reading;

/// <summary>A file, or an option about files, that cannot be used at all.</summary>
internal sealed class InputException(ReadProblem problem) : Exception(problem.Message.English)
{
    public ReadProblem Problem { get; } = problem;

    /// <summary>The place, the cause and the remedy.</summary>
    public Wording Wording => Problem.Message;
}
