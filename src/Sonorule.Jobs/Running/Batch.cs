using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>
/// Takes a run's records to its listener and its writer, one at a time. A bad record or file keeps its place as an error.
/// Until a record is read there is no output, so that a run with nothing to show replaces no file.
/// </summary>
internal abstract class Batch(JobRun run) : IDisposable
{
    // A Word document is built in memory.
    private const int MostInWord = 5000;
    private const int MostInWordInFull = 200;

    private readonly long mostRecords = run.Target?.Format != OutputFormat.Docx ? long.MaxValue
        : run.Job.Full || run.Job.Template is not null && run.Job.Procedure.Charts.Count > 0 ? MostInWordInFull
        : MostInWord;

    private readonly bool readsEverySheet = run.Reading.Options.Sheet == "*";
    private bool isFirstOfFile;
    private string? firstSheet;

    protected JobRun Run => run;

    protected Tally Tally { get; } = new();

    /// <summary>Whether a record has been read.</summary>
    protected bool HasStarted { get; private set; }

    /// <summary>Whether the record in hand needs its sheet's name to be found.</summary>
    protected bool NamesSheet { get; private set; }

    /// <summary>Null if records are not grouped.</summary>
    protected Groups? Groups { get; set; }

    protected virtual IReadOnlyList<ComparisonTally> Comparisons => [];

    protected virtual IReadOnlyList<SearchResult> Searches => [];

    /// <summary>Adds the one record that the values which are set give.</summary>
    public abstract void AddPreset();

    public void AddFile(InputSource source)
    {
        isFirstOfFile = true;
        try
        {
            AddRecords(source);
        }
        catch (InputException unreadable)
        {
            RefuseFile(RecordError.OfFile(source.Name, run.Reading.Word(unreadable.Problem)));
        }
    }

    /// <summary>Completes the output, if a record was read.</summary>
    public JobSummary Finish()
    {
        foreach (var idle in HasStarted ? run.Reading.Exclusions.Idle : [])
            run.Reading.Log.Add(idle);
        var reading = run.Reading.Log.Finish();
        FinishWriting(reading);
        return new(Tally, Describe)
        {
            HasResults = HasStarted,
            Reading = [.. reading.Select(problem => new InputProblem(problem))],
            Warnings = run.Reading.Log.Warnings,
            Comparisons = Comparisons,
            Searches = Searches,
            Groups = Groups is { } groups ? [.. groups.All.Select(group => new JobGroup(groups, group))] : [],
        };
    }

    public abstract void Dispose();

    /// <summary>Comes before each record that was read.</summary>
    protected void Begin(InputRecord record)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        if (Tally.Records >= mostRecords)
            throw run.Reading.Refusal(new(ReadProblems.TooManyForWord.Of(MostInWord, MostInWordInFull)));
        if (isFirstOfFile || !HasStarted)
            Groups?.Require(record, Groups.Procedures[0]);
        if (!HasStarted && run.Target is { } target)
            StartWriting(target);
        HasStarted = true;

        if (isFirstOfFile)
        {
            firstSheet = record.Place.Sheet;
            NamesSheet = readsEverySheet && firstSheet is not null;
            isFirstOfFile = false;
        }
        else if (firstSheet is not null && !NamesSheet)
        {
            NamesSheet = record.Place.Sheet != firstSheet;
        }
    }

    /// <exception cref="InputException">The rest of the file cannot be read.</exception>
    protected abstract void AddRecords(InputSource source);

    protected abstract void RefuseFile(RecordError error);

    protected abstract void StartWriting(OutputTarget target);

    protected abstract void FinishWriting(IReadOnlyList<WordedProblem> reading);

    protected abstract IReadOnlyList<string> Describe();
}
