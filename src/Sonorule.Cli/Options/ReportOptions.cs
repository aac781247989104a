using System.CommandLine;
using System.Runtime.CompilerServices;
using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Cli;

/// <summary>A report under way, as delegates, so that a command's own code names no type of the reports' assembly.</summary>
internal sealed record StartedReport(Func<ResultSettings, OutputTarget, IResultWriter> OfResults, Func<ComparisonSettings, OutputTarget, IComparisonWriter> OfComparison, Action<InputSource> AddFile);

/// <summary><c>--details</c>, and the only way into the reports' assembly, which a run that writes no report must not load.</summary>
internal sealed class ReportOptions(Session session)
{
    public Option<string> Details { get; } = new("--details")
    {
        HelpName = "FILE",
        Description = session.Say("In HTML, the site, instrument and so on. 'template --details' writes the sheet.", "HTML 报告中的测量地点、仪器等信息。可用“template --details”生成该表。"),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WriteBlankDetails(Procedure procedure, OutputTarget target) => new DetailFile(DetailItems.Of([procedure]), ReadOptions.Default).WriteBlank(target);

    public string[] PathsOf(ParseResult parsed) => parsed.GetValue(Details) is { } path ? [path] : [];

    /// <summary>The report, if the format is HTML.</summary>
    public StartedReport? Start(ParseResult parsed, OutputFormat format, IReadOnlyList<Procedure> procedures, ReadOptions reading)
    {
        var path = parsed.GetValue(Details);
        if (format == OutputFormat.Html)
            return Start(path, procedures, reading);
        return path is null ? null : throw new UsageException("--details goes with a report. Add --out report.html.", "--details 只用于报告。请加上 --out report.html。");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static StartedReport Start(string? path, IReadOnlyList<Procedure> procedures, ReadOptions reading)
    {
        // The options about sheets and separators describe the data's files, not this one.
        using var source = path is null ? null : InputSource.FromPath(path);
        var report = new Report { Details = source is null ? [] : new DetailFile(DetailItems.Of(procedures), new() { Notify = reading.Notify }).Read(source) };
        return new(report.OfResults, report.OfComparison, report.AddFile);
    }
}
