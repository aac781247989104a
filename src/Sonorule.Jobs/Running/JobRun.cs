using Sonorule.Reading;
using Sonorule.Writing.Annotating;

namespace Sonorule.Jobs.Running;

/// <summary>One run of a job.</summary>
/// <param name="Job">What is asked for.</param>
/// <param name="Listener">Who hears of it.</param>
/// <param name="Reading">How its files are read.</param>
/// <param name="Target">Where the results are written, if they are.</param>
/// <param name="Cancellation">Stops it.</param>
internal sealed record JobRun(
    Job Job, JobListener Listener, JobReading Reading, OutputTarget? Target, CancellationToken Cancellation)
{
    public Language Language => Reading.Language;

    /// <summary>The workbook that is annotated, if one is.</summary>
    public OriginalWorkbook? Original { get; } = Annotation.OriginalOf(Job, Target);

    public IReadOnlyList<Procedure> Procedures => [Job.Procedure, .. Job.ComparedWith];

    public IReadOnlyList<string> FileNames => [.. Job.Files.Select(file => file.Name)];

    /// <summary>The options for reading the values that are set. Columns are for the files to judge, if there are any.</summary>
    public ReadOptions SetOptions => Job.Files.Count == 0 ? Reading.Options : Reading.Options with { Columns = [], Statements = [] };

    /// <summary>Whether the values that are set must be read before any file is.</summary>
    public bool HasPreset => Job.Set.Count > 0 || Job.Files.Count == 0;

    public static JobSummary Complete(
        Job job, JobListener listener, Language language, OutputTarget? target, CancellationToken cancellation)
    {
        using var reading = new JobReading(job, listener, language, cancellation, target?.Format);
        try
        {
            return new JobRun(job, listener, reading, target, cancellation).Complete();
        }
        catch (InputException refused)
        {
            throw reading.Refusal(refused);
        }
        catch (TemporaryFolderException unusable)
        {
            throw reading.Refusal(new(unusable.Problem));
        }
    }

    /// <summary>Opens each thing that gives records: a file, or all the files as one log.</summary>
    public static IEnumerable<Func<InputSource>> SourcesOf(Job job) => job is { Join: true, Files.Count: > 1 }
        ? [() => InputSource.Joining(job.Files.Select(file => file.Open()))]
        : job.Files.Select(Func<InputSource> (file) => file.Open);

    public Evaluator EvaluatorOf(Procedure procedure) =>
        procedure.CreateEvaluator(new() { Language = Language, Explain = Job.Explain }, Cancellation);

    /// <exception cref="InputException">The job's groups cannot be written.</exception>
    public Writing.Groups? GroupsOf(IReadOnlyList<Procedure> procedures)
    {
        if (Job.GroupBy.Count == 0)
            return null;
        if (Job.Search || Job.Table is not null)
            throw new InputException((Job.Search ? ReadProblems.GroupingSearch : ReadProblems.GroupingTable).Of());
        return new([.. Job.GroupBy.Distinct()], procedures, Language);
    }

    private JobSummary Complete()
    {
        if (Job.ComparedWith.Count == 0 && (Job.Search || Job.Pairs.Count > 0))
            throw new InputException(ReadProblems.NothingToCompareWith.Of());
        if (Job.Join || Reading.Exclusions.All.Count > 0)
            RequireLog((Job.Join ? ReadProblems.JoinOption : ReadProblems.ExcludeOption).Of());
        var report = Target?.Format.IsReport == true ? Reading.Report : null;
        using Batch batch = Job.ComparedWith.Count == 0 ? new EvaluationBatch(this, report) : new ComparisonBatch(this, report);
        if (Job.Files.Count == 0)
            batch.AddPreset();
        foreach (var open in SourcesOf(Job))
        {
            using var source = Original?.Open() ?? open();
            foreach (var file in source.Parts ?? [source])
                report?.AddFile(file);
            batch.AddFile(source);
        }

        return batch.Finish();
    }

    private void RequireLog(ReadProblem option)
    {
        if (Procedures.FirstOrDefault(procedure => !RecordReader.TakesSamples(procedure.Inputs)) is { } other)
            throw new InputException(ReadProblems.NeedsLog.Of($"{other.Pack.Header.Reference} {other.Name}", option));
        if (Job.Files.Count == 0)
            throw new InputException(ReadProblems.NeedsLogFile.Of(option));
    }
}
