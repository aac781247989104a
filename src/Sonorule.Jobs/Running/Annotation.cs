using Sonorule.Reading;
using Sonorule.Writing.Annotating;

namespace Sonorule.Jobs.Running;

/// <summary>Decides whether a job can annotate, before any record is read.</summary>
internal static class Annotation
{
    /// <summary>Null if the job does not annotate, or writes nothing.</summary>
    /// <exception cref="InputException">It cannot be done as asked.</exception>
    public static OriginalWorkbook? OriginalOf(Job job, OutputTarget? target)
    {
        if (!job.Annotate || target is null)
            return null;
        if (ObstacleTo(job, target.Format) is { } obstacle)
            throw new InputException(obstacle);
        using var source = job.Files[0].Open();
        return OriginalWorkbook.Read(source);
    }

    private static ReadProblem? ObstacleTo(Job job, OutputFormat format) =>
        job.ComparedWith.Count > 0 ? ReadProblems.AnnotatingComparison.Of()
        : job.Files.Count != 1 ? ReadProblems.AnnotatingNeedsOneFile.Of(job.Files.Count)
        : format != OutputFormat.Xlsx ? ReadProblems.AnnotatingNeedsXlsx.Of(format.Name)
        : job.Table is not null ? ReadProblems.AnnotatingTable.Of()
        : null;
}
