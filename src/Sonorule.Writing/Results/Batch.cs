using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>Takes records through a procedure to a writer, one at a time. A bad record or file keeps its place as an error.</summary>
internal sealed class Batch : IDisposable
{
    private const int ProgressEvery = 1 << 15;

    // From here on, a second thread pays for its start.
    private const int ManyRecords = 4096;

    private readonly ResultSettings settings;
    private readonly OutputTarget target;
    private readonly CancellationToken cancellation;
    private readonly Evaluator evaluator;
    private readonly Value[] outputs;
    private readonly int verdict;

    // Until a record is read there is no output, so that a run with nothing to show replaces no file.
    private readonly List<RecordError> waiting = [];
    private IResultWriter? writer;

    public Batch(ResultSettings settings, OutputTarget target, CancellationToken cancellation = default)
    {
        this.settings = settings;
        this.target = target;
        this.cancellation = cancellation;
        evaluator = settings.Procedure.CreateEvaluator(new() { Language = target.Language, Explain = settings.Explain }, cancellation);
        outputs = new Value[settings.Procedure.Outputs.Count];
        verdict = settings.Procedure.Outputs.ToList().FindIndex(output => output.Name == "verdict");
    }

    public Tally Tally { get; } = new();

    /// <summary>Hears of each record and file that is refused.</summary>
    public Action<RecordError>? OnError { get; init; }

    /// <summary>Hears, now and then, how many records are done.</summary>
    public Action<long>? OnProgress { get; init; }

    // Thousands of logs, line spectra or workings could not wait in memory.
    private bool HasSmallRecords => !settings.Explain && !settings.Procedure.Inputs.Any(input => input.Kind is ValueKind.Log or ValueKind.List || input.Bands == BandSpacing.Lines);

    /// <summary>Evaluates the records of one file.</summary>
    public void AddFile(string name, IEnumerable<InputRecord> records)
    {
        var before = Tally.Records;
        try
        {
            foreach (var record in records)
                Add(record);
            if (Tally.Records == before)
                throw new InputException(new(name), new("There is no record in it.", "其中没有任何记录。"));
        }
        catch (InputException unreadable)
        {
            var message = unreadable.Wording.In(target.Language);
            Refuse(null, new(message, new(name), new(message)));
        }
    }

    public void Add(InputRecord record)
    {
        cancellation.ThrowIfCancellationRequested();
        writer ??= Start();
        if (record.Error is { } unread)
            Refuse(record, RecordError.Of(unread, target.Language));
        else if (settings.Explain)
            Explain(record);
        else if (evaluator.TryEvaluate(record.Values, outputs))
            Accept(new(record, outputs, evaluator.Notes, [], null));
        else
            Refuse(record, RecordError.Of(record, evaluator.Refusal!, target.Language));

        if (Tally.Records == ManyRecords && HasSmallRecords)
            writer = new BackgroundWriter(writer, outputs.Length);
        if (Tally.Records % ProgressEvery == 0)
            OnProgress?.Invoke(Tally.Records);
    }

    /// <summary>Completes the output; false if no record was read and so nothing was written.</summary>
    public bool Finish()
    {
        writer?.Finish(Tally);
        return writer is not null;
    }

    public void Dispose() => writer?.Dispose();

    private IResultWriter Start()
    {
        writer = settings.OpenWriter(target);
        foreach (var error in waiting)
            writer.Write(new(null, outputs, [], [], error));
        return writer;
    }

    private void Explain(InputRecord record)
    {
        var result = evaluator.Evaluate(record.Values);
        if (result.Refusal is { } refusal)
            Refuse(record, RecordError.Of(record, refusal, target.Language));
        else
            Accept(new(record, result.Outputs.Slots, result.Notes, result.Working, null));
    }

    private void Accept(in RecordResult result)
    {
        Tally.Add(verdict < 0 ? null : result.Outputs[verdict].Reference as string);
        writer!.Write(result);
    }

    private void Refuse(InputRecord? record, RecordError error)
    {
        Tally.AddRefused();
        OnError?.Invoke(error);
        Array.Clear(outputs);
        if (writer is null)
            waiting.Add(error);
        else
            writer.Write(new(record, outputs, [], [], error));
    }
}
