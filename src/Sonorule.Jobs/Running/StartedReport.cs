using System.Runtime.CompilerServices;
using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>A report under way. It is held as delegates, so that a run that writes none does not load the reports' assembly.</summary>
internal sealed record StartedReport(
    Func<ResultSettings, OutputTarget, IResultWriter> OfResults,
    Func<ComparisonSettings, OutputTarget, IComparisonWriter> OfComparison,
    Action<InputSource> AddFile)
{
    /// <exception cref="InputException">The file of descriptive items cannot be used.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static StartedReport Of(JobRun run)
    {
        // The options about sheets and separators describe the data's files, not this one.
        var reader = new DetailFile(DetailItems.Of(run.Procedures), new() { Notify = run.Reading.Log.Add });
        using var source = run.Job.Details?.Open();
        var report = new Report { Details = source is null ? [] : reader.Read(source), Cancellation = run.Cancellation };
        return new(report.OfResults, report.OfComparison, report.AddFile);
    }
}
