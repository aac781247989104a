using Sonorule.Reading;

namespace Sonorule.Jobs.Running;

/// <summary>One edition's procedure, with what a run needs to read and evaluate records for it.</summary>
internal sealed class Edition
{
    /// <param name="procedure">The procedure.</param>
    /// <param name="options">The job's options, without those that name an input which only another edition has.</param>
    /// <param name="run">The run.</param>
    public Edition(Procedure procedure, ReadOptions options, JobRun run)
    {
        Procedure = procedure;
        Options = options with { Outputs = procedure.Outputs, Procedure = procedure };
        Evaluator = run.EvaluatorOf(procedure);
        Outputs = new Value[procedure.Outputs.Count];
        Verdict = procedure.Outputs.ToList().FindIndex(output => output.Name == Verdicts.Name);
        DateInput = DateInputOf(procedure);
        try
        {
            var setOptions = run.Job.Files.Count == 0 ? Options : Options with { Columns = [], Statements = [] };
            Preset = run.HasPreset ? RecordReader.FromSet(procedure.Inputs, setOptions) : null;
        }
        catch (InputException unreadable)
        {
            Fault = unreadable;
        }
    }

    public Procedure Procedure { get; }

    public string Name => Procedure.Pack.Header.Name;

    public ReadOptions Options { get; }

    public Evaluator Evaluator { get; }

    /// <summary>Without the working or a listener for records, this one array serves for every record's outputs.</summary>
    public Value[] Outputs { get; }

    /// <summary>The position of the verdict among the outputs, or -1.</summary>
    public int Verdict { get; }

    /// <summary>The position of the input that dates a record, or -1.</summary>
    public int DateInput { get; }

    /// <summary>The values that are set for every record.</summary>
    public InputRecord? Preset { get; }

    /// <summary>Why those cannot be read for this edition.</summary>
    public InputException? Fault { get; }

    /// <summary>Whether a record has been given to it.</summary>
    public bool IsUsed { get; set; }

    public static int DateInputOf(Procedure procedure) =>
        procedure.Inputs.ToList().FindIndex(input => input is { Name: "date", Kind: ValueKind.Date } or { Kind: ValueKind.Log });

    public bool IsInForceOn(DateOnly day) => !(day < Procedure.Pack.Header.InForceFrom || day > Procedure.Pack.Header.InForceUntil);

    /// <summary>The day of a record that was read for it. A log is of the day on which it begins.</summary>
    public DateOnly? DateOf(InputRecord record) => DateInput < 0 ? null : record.Values[DateInput] switch
    {
        { Reference: LevelLog log } => DateOnly.FromDateTime(log.Start),
        { Kind: ValueKind.Date } date => date.AsDate(),
        _ => null,
    };

    /// <exception cref="InputException">While enumerating: the file or the options cannot be used.</exception>
    public IEnumerable<InputRecord> Read(InputSource? source, ReadOptions options)
    {
        if (Fault is not null)
            throw Fault;
        return source is null ? [Preset!] : RecordReader.Read(source, Procedure.Inputs, options);
    }
}
