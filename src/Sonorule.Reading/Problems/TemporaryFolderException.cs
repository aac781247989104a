namespace Sonorule.Reading;

/// <summary>The temporary folder cannot be written to. That ends a job, and is the fault of neither its input nor its output.</summary>
internal sealed class TemporaryFolderException(Exception cause) : Exception(cause.Message, cause)
{
    public ReadProblem Problem => ReadProblems.TemporaryFolderUnusable.Of(
        Path.GetTempPath(), Message.TrimEnd('.'), OperatingSystem.IsWindows() ? "TMP" : "TMPDIR");

    public static bool IsCause(Exception cause) => cause is IOException or UnauthorizedAccessException;
}
