namespace Sonorule.Runtime;

/// <summary>Works out a procedure's outputs from its inputs, both in the procedure's order.</summary>
internal delegate void CompiledProcedure(Run run, ReadOnlySpan<Value> inputs, Span<Value> outputs);

/// <summary>What evaluating needs besides the code. The code refers to procedures and sites by position.</summary>
/// <param name="Sources">The pack's own header, then those of the packs that it extends and uses.</param>
/// <param name="Hash">Of the content of all of them.</param>
/// <param name="Rounding">For the reported outputs.</param>
/// <param name="Procedures">The pack's own, then those of other packs that it calls.</param>
/// <param name="Sites">The places that the working, notes and refusals can name.</param>
internal sealed record Manifest(IReadOnlyList<PackHeader> Sources, string Hash, Rounding Rounding, IReadOnlyList<ProcedureManifest> Procedures, IReadOnlyList<Site> Sites)
{
    public PackHeader Header => Sources[0];

    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];
}

internal sealed record ProcedureManifest(string Name, Wording Title, Wording? Description, bool IsInternal, bool IsOwn, IReadOnlyList<Field> Inputs, IReadOnlyList<Field> Outputs, ReportLayout Layout)
{
    /// <summary>The rule or input that each output reports.</summary>
    public required IReadOnlyDictionary<string, string> Sources { get; init; }
}

/// <summary>The fixed part of a step of the working.</summary>
internal sealed record Site(WorkingStepKind Kind, string Name)
{
    public Wording? Label { get; init; }

    public string? Clause { get; init; }

    public string? Condition { get; init; }

    public string? Formula { get; init; }

    public string? Unit { get; init; }

    /// <summary>The values that it may have, if it is a choice.</summary>
    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>Whether its value is a sentence.</summary>
    public bool IsWording { get; init; }

    /// <summary>For a row of a table, what matched, in labels.</summary>
    public Wording? Match { get; init; }

    public Wording? Reading { get; init; }

    public Origin? Origin { get; init; }

    public Provenance Provenance { get; init; }

    /// <summary>Whether its provenance is only that of its whole pack, so that a note need not single it out.</summary>
    public bool IsAsSureAsItsPack { get; init; }

    /// <summary>The input that a requirement blames.</summary>
    public string? Input { get; init; }
}
