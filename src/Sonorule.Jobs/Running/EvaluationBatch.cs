using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>Takes records through one procedure, each in the edition that its date calls for if the job says so.</summary>
internal sealed class EvaluationBatch : Batch
{
    // From here on, a second thread pays for its start.
    private const int ManyRecords = 4096;

    private readonly JobListener listener;
    private readonly Editions editions;
    private readonly ResultSettings settings;
    private readonly UncheckedLists uncheckedLists = new();
    private readonly bool needsResults;
    private readonly List<RecordError> waiting = [];
    private IResultWriter? writer;

    // That of the record in hand.
    private Edition edition;

    /// <exception cref="InputException">The job's values or its table cannot be used.</exception>
    public EvaluationBatch(JobRun run, StartedReport? report)
        : base(run)
    {
        var job = run.Job;
        listener = run.Listener;
        editions = new(run);
        edition = editions.Own;
        if (edition.Fault is { } fault && editions.Others.All(other => other.Fault is not null))
            throw fault;
        Groups = run.GroupsOf([Procedure]);
        settings = new(Procedure)
        {
            Groups = Groups,
            Files = run.FileNames,
            AreJoined = job.Join,
            Preset = PresetOf(Procedure),
            PresetOf = PresetOf,
            Explain = job.Explain,
            Full = job.Full,
            Table = job.Table is { } name && run.Target is { } target ? TableOf(name, target.Format) : null,
            Original = run.Original,
            OpenReport = report?.OfResults,
        };
        needsResults = job.Explain || listener.OnRecord is not null || run.Reading.Exclusions.All.Count > 0;
    }

    private Procedure Procedure => Run.Job.Procedure;

    // Thousands of logs, line spectra or workings could not wait in memory.
    private bool HasSmallRecords => !settings.Explain
        && !Procedure.Inputs.Any(input => input.Kind is ValueKind.Log or ValueKind.List || input.Bands == BandSpacing.Lines);

    public override void AddPreset() => AddAll(null);

    public override void Dispose() => writer?.Dispose();

    protected override void AddRecords(InputSource source) => AddAll(source);

    protected override void RefuseFile(RecordError error) => Refuse(null, error);

    protected override void StartWriting(OutputTarget target)
    {
        writer = settings.For(edition.Procedure).OpenWriter(target);
        foreach (var error in waiting)
            writer.Write(Outcome(null, edition.Outputs, [], error));
    }

    protected override void FinishWriting(IReadOnlyList<WordedProblem> reading) => writer?.Finish(Tally, reading);

    protected override IReadOnlyList<string> Describe() => [Tally.Describe(Procedure, Run.Language)];

    private Value[] PresetOf(Procedure procedure) =>
        Run.Job.Files.Count > 0 ? editions.Of(procedure).Preset?.Values ?? [] : [];

    private Field TableOf(string name, OutputFormat format)
    {
        if (format != OutputFormat.Csv && format != OutputFormat.Xlsx)
            throw new InputException(ReadProblems.TabulatingNeedsSheet.Of());

        var tables = Procedure.Outputs.Where(DetailSheets.CanTabulate).ToList();
        if (tables.Find(output => output.Name == name) is { } table)
            return table;

        var hint = Spelling.Suggest(name, tables.Select(output => output.Name));
        throw new InputException(ReadProblems.NoOutputToTabulate.Of(Procedure.Name, name, hint));
    }

    private void AddAll(InputSource? source)
    {
        if (!editions.AreSeveral)
        {
            foreach (var record in edition.Read(source, edition.Options))
                Add(record);
            return;
        }

        using var reader = new EditionReader(editions, source);
        foreach (var dated in reader.Read())
        {
            edition = dated.Edition;
            if (!edition.IsUsed)
                FirstUse(dated.Record);
            Add(dated.Record);
        }
    }

    private void FirstUse(InputRecord record)
    {
        edition.IsUsed = true;
        Tally.Editions.Add(edition.Procedure);
        foreach (var name in editions.SetWithoutUse(edition))
            Run.Reading.Log.Add(ReadProblems.EditionLacksInput.At(record.Place, edition.Name, name));
    }

    private void Add(InputRecord record)
    {
        Begin(record);
        var (evaluator, outputs) = (edition.Evaluator, edition.Outputs);
        if (record.Error is { } unread)
            Refuse(record, RecordError.Of(Run.Reading.Word(unread)));
        else if (needsResults)
            AddResult(record);
        else if (evaluator.TryEvaluate(record.Values, outputs))
            Accept(Outcome(record, outputs, evaluator.Notes, null) with { Unchecked = uncheckedLists.Of(evaluator.Unchecked) });
        else
            Refuse(record, RecordError.Of(record, evaluator.Refusal!, Run.Language));

        if (Tally.Records == ManyRecords && writer is not null && HasSmallRecords)
            writer = new BackgroundWriter(writer, outputs.Length);
        listener.OnProgress?.Invoke(Tally.Records);
    }

    private RecordResult Outcome(InputRecord? record, Value[] outputs, IReadOnlyList<Note> notes, RecordError? error) =>
        new(record, outputs, notes, [], error) { NamesSheet = NamesSheet, Edition = editions.AreSeveral ? edition.Procedure : null };

    private void AddResult(InputRecord record)
    {
        var result = edition.Evaluator.Evaluate(record.Values);
        if (result.Refusal is { } refusal)
        {
            Refuse(record, RecordError.Of(record, refusal, Run.Language));
            return;
        }

        var outcome = Outcome(record, result.Outputs.Slots, result.Notes, null) with
        {
            Working = result.Working,
            Unchecked = uncheckedLists.Of(result.Unchecked),
        };
        if (record.Excluded is not null)
            outcome = JobExclusions.Apply(outcome, edition.Procedure, Run);
        Accept(outcome);
        listener.OnRecord?.Invoke(new(edition.Procedure, outcome, [result]));
    }

    private void Accept(in RecordResult result)
    {
        var verdict = edition.Verdict < 0 ? null : result.Outputs[edition.Verdict].Reference as string;
        Tally.Add(verdict);
        Groups?.Add(result, verdict);
        if (result.Record!.HasOwnResults)
        {
            foreach (var disagreement in result.Record.Disagreements(result.Outputs))
                Run.Reading.Log.Add(disagreement);
        }

        writer?.Write(result);
    }

    private void Refuse(InputRecord? record, RecordError error)
    {
        Tally.AddRefused();
        listener.OnError?.Invoke(InputProblem.Of(error));
        Array.Clear(edition.Outputs);
        var outcome = Outcome(record, edition.Outputs, [], error);
        Groups?.Add(outcome, verdict: null);
        if (HasStarted)
            writer?.Write(outcome);
        else
            waiting.Add(error);
        listener.OnRecord?.Invoke(new(edition.Procedure, outcome, [new(error.Refusal)]) { Error = InputProblem.Of(error) });
    }
}
