namespace Sonorule.Writing;

/// <summary>What a result writer knows before the first record.</summary>
/// <param name="Procedure">What is evaluated. Where editions go by date, it is that of the first record.</param>
internal sealed record ResultSettings(Procedure Procedure)
{
    /// <summary>The names of the files being read.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The values that were given for every record of the files, in the order of the inputs; empty if none was.</summary>
    public IReadOnlyList<Value> Preset { get; init; } = [];

    /// <summary>The groups, which are whole once the last record is in; null if records are not grouped.</summary>
    public Groups? Groups { get; init; }

    /// <summary>Whether results carry their working.</summary>
    public bool Explain { get; init; }

    /// <summary>Whether text shows every record on its own and every list whole.</summary>
    public bool Full { get; init; }

    /// <summary>The list or spectrum output that a sheet sets out, an item a row, in place of the results.</summary>
    public Field? Table { get; init; }

    /// <summary>The workbook in a copy of which the results are written; null unless it is annotated.</summary>
    public Annotating.OriginalWorkbook? Original { get; init; }

    /// <summary>Opens the writer of a report, which lives in another assembly so that other runs do not load it.</summary>
    public Func<ResultSettings, OutputTarget, IResultWriter>? OpenReport { get; init; }

    /// <summary>The same as <see cref="Preset"/> for each edition that takes other inputs.</summary>
    public Func<Procedure, IReadOnlyList<Value>>? PresetOf { get; init; }

    /// <summary>Whether the <see cref="Files"/> are parts of one log.</summary>
    public bool AreJoined { get; init; }

    public bool HasManyFiles => Files.Count > 1 && !AreJoined;

    public Procedure ProcedureOf(in RecordResult result) => result.Edition ?? Procedure;

    /// <summary>The settings for the records of one edition.</summary>
    public ResultSettings For(Procedure edition) =>
        edition == Procedure ? this : this with { Procedure = edition, Preset = PresetOf?.Invoke(edition) ?? [] };

    public IResultWriter OpenWriter(OutputTarget target) =>
        target.Format.IsReport ? (OpenReport ?? throw new InvalidOperationException("A report needs OpenReport."))(this, target)
        : target.Format == OutputFormat.Text ? new TextResultWriter(this, target)
        : target.Format == OutputFormat.Json ? new JsonResultWriter(this, target)
        : Original is not null ? new Annotating.AnnotatingWriter(this, Original, target)
        : new SheetResultWriter(this, target);

    /// <summary>The positions of the outputs as readers meet them: the statement, the verdict, then the pack's order.</summary>
    public List<int> ReadingOrder()
    {
        var order = new List<int>();
        for (var rank = 0; rank < 3; rank++)
        {
            for (var i = 0; i < Procedure.Outputs.Count; i++)
            {
                if (rank == Procedure.Outputs[i].Name switch { "statement" => 0, "verdict" => 1, _ => 2 })
                    order.Add(i);
            }
        }

        return order;
    }
}
