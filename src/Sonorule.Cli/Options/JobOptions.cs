using System.CommandLine;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>What <c>eval</c> and <c>compare</c> share: flags become a job, and what it says goes to standard error.</summary>
internal sealed class JobOptions(Session session)
{
    public InputOptions Input { get; } = new(session);

    public OutputOptions Output { get; } = new(session, Job.Formats);

    public ReportOptions Report { get; } = new(session);

    public Option<string[]> GroupBy { get; } = new("--group-by")
    {
        HelpName = "HEADING",
        Description = session.Say(
            "Also judge and count by this column, such as the firm. Repeatable.",
            "另按此列（如企业名称）分组评价并统计达标率。可重复。"),
    };

    public Option<bool> Annotate { get; } = new("--annotate")
    {
        Description = session.Say(
            "Write a copy of your .xlsx workbook, with the results beside its data.",
            "输出原 .xlsx 工作簿的副本，并在数据旁标注结果。"),
    };

    public static bool HasRecords(Job job) => job.Files.Count > 0 || job.Set.Count > 0;

    public static bool HasVerdict(Procedure procedure) => procedure.Outputs.Any(output => output.Name == "verdict");

    public static int ExitCodeOf(JobSummary summary, bool requiresPass) =>
        summary.Refused > 0 ? ExitCode.BadInput
        : requiresPass && summary.Passed < summary.Records ? ExitCode.NotPassed
        : ExitCode.Done;

    /// <summary>Adds the files, and the options of how they are read.</summary>
    public void AddInputTo(Command command)
    {
        Input.AddTo(command);
        Array.ForEach(Input.Log.OfJobs, command.Add);
    }

    public Job JobOf(ParseResult parsed, Procedure procedure)
    {
        var job = Input.JobOf(parsed, procedure, Input.PathsOf(parsed)) with
        {
            GroupBy = parsed.GetValue(GroupBy) ?? [],
            Annotate = parsed.GetValue(Annotate),
        };
        return Report.AddTo(Input.Log.AddTo(job, parsed), parsed, Output.FormatOf(parsed));
    }

    /// <summary>Runs the job, to standard output or to a file that appears only if there are results.</summary>
    public JobSummary Write(ParseResult parsed, Job job)
    {
        // Progress would be mixed up with results on the same screen.
        var showsProgress = session.Terminal.ErrorIsScreen && (Output.PathOf(parsed) is not null || !session.Terminal.OutputIsScreen);
        var progressEvery = job.ComparedWith.Count == 0 ? 1 << 15 : 1 << 12;
        JobSummary? summary = null;
        Output.Write(parsed, PathsRead(job), target =>
        {
            var errors = new ErrorLog(session, target);
            summary = job.Write(target, new()
            {
                OnError = errors.Add,
                OnReading = Tell,
                OnProgress = showsProgress ? records => ShowProgress(records, progressEvery) : null,
                OnLogProgress = ShowLogProgress,
            });
            errors.Finish(summary.HasResults);
            return summary.HasResults;
        });
        return summary!;
    }

    /// <summary>The files that a job reads, which its output must not replace.</summary>
    public static IEnumerable<string> PathsRead(Job job)
    {
        InputFile?[] files = [.. job.Files, .. job.ExclusionFiles, job.Details, job.Profile, job.Template, job.Layout, job.Calibrator];
        var paths = files.OfType<InputFile>().Select(file => file.Name == InputOptions.StandardInputName ? InputOptions.StandardInput : file.Name);
        return paths.Concat(job.ComparedWith.Prepend(job.Procedure).SelectMany(procedure => procedure.Pack.Sources).Select(pack => pack.File));
    }

    private void Tell(InputProblem problem)
    {
        if (problem.Severity == InputSeverity.Notice)
            session.Tell(problem.Message);
        else
            session.Warn(problem.Message);
    }

    private void ShowProgress(long records, int every)
    {
        if (records % every == 0)
            session.ShowStatus(Words.Number(records) + session.Say(" records…", " 条记录…"));
    }

    private void ShowLogProgress(double share)
    {
        var percent = (int)(share * 100);
        if (share < 1)
            session.ShowStatus(session.Say($"Reading the log: {percent} %", $"正在读取监测记录：{percent}%"));
        else
            session.ClearStatus();
    }
}
