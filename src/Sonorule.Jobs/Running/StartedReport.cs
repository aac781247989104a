using System.Runtime.CompilerServices;
using Sonorule.Reading;
using Sonorule.Reading.Conditions;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>A job's details and its report. They are held as delegates, so that a run with neither does not load the reports' assembly.</summary>
internal sealed record StartedReport(
    Func<ResultSettings, OutputTarget, IResultWriter> OfResults,
    Func<ComparisonSettings, OutputTarget, IComparisonWriter> OfComparison,
    Action<InputSource> AddFile,
    Action<string, string, Place> HearDetail,
    IReadOnlyList<Statement> Statements)
{
    /// <summary>Null if the job has no details and writes no report.</summary>
    /// <exception cref="InputException">The details, the profile or the template cannot be used.</exception>
    public static StartedReport? Of(Job job, OutputFormat? format, Action<ReadProblem> notify, CancellationToken cancellation)
    {
        if (job.Template is not null && format is not null && (format != OutputFormat.Docx || job.ComparedWith.Count > 0))
            throw new InputException(ReadProblems.TemplateNeedsWord.Of());
        return format?.IsReport == true || job.Details is not null || job.Profile is not null ? Start(job, notify, cancellation) : null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static StartedReport Start(Job job, Action<ReadProblem> notify, CancellationToken cancellation)
    {
        using var details = job.Details?.Open();
        using var profile = job.Profile?.Open();
        using var template = job.Template?.Open();
        var particulars = new Particulars([job.Procedure, .. job.ComparedWith]) { Profile = profile is null ? [] : Profile.Read(profile) };

        // The options about sheets and separators describe the data's files, not this one.
        if (details is not null)
            particulars.Details = new DetailFile(particulars.Items, particulars.Inputs, new() { Notify = notify }).Read(details);
        var report = new Report(particulars) { Template = template is null ? null : new(template), Warn = notify, Cancellation = cancellation };
        return new(report.OfResults, report.OfComparison, report.AddFile, particulars.Hear, particulars.Statements);
    }
}
