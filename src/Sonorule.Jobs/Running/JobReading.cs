using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>The reading side of one run: the job's options as the readers take them, and what the readers say.</summary>
internal sealed class JobReading : IDisposable
{
    private readonly Func<Remedy, Language, string> word;

    /// <exception cref="JobException">An option or the details cannot be used.</exception>
    public JobReading(Job job, JobListener listener, Language language, CancellationToken cancellation, OutputFormat? format = null)
    {
        Language = language;
        word = job.WordRemedy is { } own ? (remedy, spoken) => own(InputRemedy.Of(remedy), spoken) : Remedy.AsFlag;
        Log = new(Word, problem => listener.OnReading?.Invoke(new(problem)));

        // A log is one record however long it is, so its progress is the only place to stop it.
        void Progress(double share)
        {
            cancellation.ThrowIfCancellationRequested();
            listener.OnLogProgress?.Invoke(share);
        }

        var parsed = Refusing(() => Parse(job));
        Report = Refusing(() => StartedReport.Of(job, format, Log.Add, cancellation));
        Exclusions = Refusing(() => new JobExclusions(job, parsed with { Notify = Log.Add }));
        Options = parsed with
        {
            Set = job.Set,
            Statements = Report?.Statements ?? [],
            OnDetail = Report?.HearDetail,
            Columns = job.Columns,
            Layout = job.Layout?.Open(),
            LayoutFolders = job.LayoutFolders,
            Outputs = job.Procedure.Outputs,
            Procedure = job.Procedure,
            Log = parsed.Log with { Progress = Progress, Exclusions = Exclusions.All, OnExcluded = Exclusions.Feel },
            Recording = parsed.Recording with { Calibrator = job.Calibrator?.Open() },
            Language = language,
            Notify = Log.Add,
        };
    }

    public Language Language { get; }

    public ReadOptions Options { get; }

    public ReadingLog Log { get; }

    public JobExclusions Exclusions { get; }

    /// <summary>Null if the job has no details and writes no report.</summary>
    public StartedReport? Report { get; }

    public WordedProblem Word(ReadProblem problem) => WordedProblem.Of(problem, Language, word);

    /// <summary>What the job's caller gets in place of a reader's exception.</summary>
    public JobException Refusal(InputException refused) => new(new(Word(refused.Problem)));

    public void Dispose()
    {
        Options.Layout?.Dispose();
        Options.Recording.Calibrator?.Dispose();
    }

    private static ReadOptions Parse(Job job)
    {
        var parsed = new ReadFlags(job.Options).Parse();
        var hasTwoLayouts = parsed.LayoutName is not null && job.Layout is not null;
        return hasTwoLayouts ? throw new InputException(ReadProblems.FlagLayoutTwice.Of()) : parsed;
    }

    private T Refusing<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException refused)
        {
            throw Refusal(refused);
        }
    }
}
