namespace Sonorule.Jobs;

/// <summary>How much an <see cref="InputProblem"/> matters.</summary>
public enum InputSeverity
{
    /// <summary>It says how a file was understood.</summary>
    Notice,

    /// <summary>The results may not be what was meant: check it.</summary>
    Warning,

    /// <summary>It is why a record, a file or the job is refused.</summary>
    Error,
}
