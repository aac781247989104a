namespace Sonorule.Reading;

/// <summary>Every problem with input. A code keeps its meaning for good; docs/reading-problems.md lists them.</summary>
internal static partial class ReadProblems
{
    private static ProblemKind Error(int code, string english, string chinese) => new($"SR{code}", ReadSeverity.Error, english, chinese);

    private static ProblemKind Warning(int code, string english, string chinese) => new($"SR{code}", ReadSeverity.Warning, english, chinese);

    private static ProblemKind Notice(int code, string english, string chinese) => new($"SR{code}", ReadSeverity.Notice, english, chinese);
}
