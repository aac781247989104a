using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>Takes records through one procedure.</summary>
internal sealed class EvaluationBatch : Batch
{
    // From here on, a second thread pays for its start.
    private const int ManyRecords = 4096;

    private readonly Procedure procedure;
    private readonly JobListener listener;
    private readonly InputRecord? preset;
    private readonly ResultSettings settings;
    private readonly Evaluator evaluator;
    private readonly Value[] outputs;
    private readonly int verdict;

    // Without the working or a listener for records, one array serves for every record's outputs.
    private readonly bool needsResults;
    private readonly List<RecordResult> waiting = [];
    private IResultWriter? writer;

    /// <exception cref="InputException">The job's values or its table cannot be used.</exception>
    public EvaluationBatch(JobRun run, StartedReport? report)
        : base(run)
    {
        var job = run.Job;
        procedure = job.Procedure;
        listener = run.Listener;
        preset = run.HasPreset ? RecordReader.FromSet(procedure.Inputs, run.SetOptions) : null;
        settings = new(procedure)
        {
            Files = run.FileNames,
            Preset = job.Files.Count > 0 ? preset?.Values ?? [] : [],
            Explain = job.Explain,
            Full = job.Full,
            Table = job.Table is { } name && run.Target is { } target ? TableOf(name, target.Format) : null,
            OpenReport = report?.OfResults,
        };
        evaluator = run.EvaluatorOf(procedure);
        outputs = new Value[procedure.Outputs.Count];
        verdict = procedure.Outputs.ToList().FindIndex(output => output.Name == "verdict");
        needsResults = job.Explain || listener.OnRecord is not null;
    }

    // Thousands of logs, line spectra or workings could not wait in memory.
    private bool HasSmallRecords => !settings.Explain
        && !procedure.Inputs.Any(input => input.Kind is ValueKind.Log or ValueKind.List || input.Bands == BandSpacing.Lines);

    public override void AddPreset() => Add(preset!);

    public override void Dispose() => writer?.Dispose();

    protected override void AddRecords(InputSource source)
    {
        foreach (var record in RecordReader.Read(source, procedure.Inputs, Run.Reading.Options))
            Add(record);
    }

    protected override void RefuseFile(RecordError error) => Refuse(null, error);

    protected override void StartWriting(OutputTarget target)
    {
        writer = settings.OpenWriter(target);
        for (var i = 0; i < waiting.Count; i++)
            writer.Write(waiting[i]);
    }

    protected override void FinishWriting(IReadOnlyList<WordedProblem> reading) => writer?.Finish(Tally, reading);

    protected override IReadOnlyList<string> Describe() => [Tally.Describe(procedure, Run.Language)];

    private Field TableOf(string name, OutputFormat format)
    {
        if (format != OutputFormat.Csv && format != OutputFormat.Xlsx)
            throw new InputException(ReadProblems.TabulatingNeedsSheet.Of());

        var tables = procedure.Outputs.Where(DetailSheets.CanTabulate).ToList();
        if (tables.Find(output => output.Name == name) is { } table)
            return table;

        var hint = Spelling.Suggest(name, tables.Select(output => output.Name));
        throw new InputException(ReadProblems.NoOutputToTabulate.Of(procedure.Name, name, hint));
    }

    private void Add(InputRecord record)
    {
        Begin(record);
        if (record.Error is { } unread)
            Refuse(record, RecordError.Of(Run.Reading.Word(unread)));
        else if (needsResults)
            AddResult(record);
        else if (evaluator.TryEvaluate(record.Values, outputs))
            Accept(new(record, outputs, evaluator.Notes, [], null) { NamesSheet = NamesSheet });
        else
            Refuse(record, RecordError.Of(record, evaluator.Refusal!, Run.Language));

        if (Tally.Records == ManyRecords && writer is not null && HasSmallRecords)
            writer = new BackgroundWriter(writer, outputs.Length);
        listener.OnProgress?.Invoke(Tally.Records);
    }

    private void AddResult(InputRecord record)
    {
        var result = evaluator.Evaluate(record.Values);
        if (result.Refusal is { } refusal)
        {
            Refuse(record, RecordError.Of(record, refusal, Run.Language));
            return;
        }

        var outcome = new RecordResult(record, result.Outputs.Slots, result.Notes, result.Working, null) { NamesSheet = NamesSheet };
        Accept(outcome);
        listener.OnRecord?.Invoke(new(procedure, outcome, [result]));
    }

    private void Accept(in RecordResult result)
    {
        Tally.Add(verdict < 0 ? null : result.Outputs[verdict].Reference as string);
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
        Array.Clear(outputs);
        var outcome = new RecordResult(record, outputs, [], [], error) { NamesSheet = NamesSheet };
        if (HasStarted)
            writer?.Write(outcome);
        else
            waiting.Add(outcome);
        listener.OnRecord?.Invoke(new(procedure, outcome, [new(error.Refusal)]) { Error = InputProblem.Of(error) });
    }
}
