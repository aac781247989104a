using Sonorule.Packs;

namespace Sonorule.Binding;

/// <summary>A case and, for readers, its condition and formula in the standard layout.</summary>
internal sealed record BoundCase(CaseDefinition Definition, BoundNode? When, BoundNode Value, string? Condition, string? Formula)
{
    /// <summary>The note that the result carries if this case applies.</summary>
    public BoundNode? Notice { get; init; }
}

internal sealed record BoundRule(RuleDefinition Definition, Variable Variable, BoundNode? Guard, string? Condition, IReadOnlyList<BoundCase> Cases)
{
    public BoundNode? Message { get; init; }

    /// <summary>Whether the record has all that a condition or a check needs.</summary>
    public BoundNode? Needs { get; init; }

    public RuleFacts Facts { get; init; } = RuleFacts.None;

    /// <summary>The expressions that decide its value.</summary>
    public IEnumerable<BoundNode> Expressions =>
        Cases.SelectMany(part => new[] { part.When, part.Value, part.Notice }).Append(Guard).Append(Needs).OfType<BoundNode>();

    /// <summary>The guard and a case's own condition as one.</summary>
    public string? ConditionOf(BoundCase part) => Condition is null || part.Condition is null ? Condition ?? part.Condition : $"{Conjunct(Condition)} and {Conjunct(part.Condition)}";

    private static string Conjunct(string condition) => condition.Split(' ').Any(word => word is "or" or "otherwise" or "if" or "let") ? $"({condition})" : condition;
}

/// <summary>A function; its height is the longest chain of calls beneath it.</summary>
internal sealed record BoundFunction(BoundRule Rule, IReadOnlyList<Variable> Parameters, int Height);

internal sealed record BoundOutput(Member Member, Variable Source);

/// <summary>A procedure, with its rules in an order in which each follows what it reads.</summary>
internal sealed record BoundProcedure(ProcedureDefinition Definition, IReadOnlyList<Variable> Inputs, IReadOnlyList<BoundRule> Rules, IReadOnlyList<BoundOutput> Outputs, int Height)
{
    /// <summary>The rules without which no figure or verdict can be given; the others only serve wordings.</summary>
    public required IReadOnlySet<Variable> NeededForValues { get; init; }

    public required IReadOnlySet<Variable> Used { get; init; }

    public ReportLayout Layout { get; init; } = new([], [], []);

    public IReadOnlyList<Field> InputFields { get; } = [.. Definition.Inputs.Select(input => input.Field)];

    public IReadOnlyList<Field> OutputFields { get; } = [.. Outputs.Select(output => FieldTypes.ToField(output.Member))];
}

internal sealed record BoundPack(PackModel Model, IReadOnlyList<BoundFunction> Functions, IReadOnlyList<BoundProcedure> Procedures, IReadOnlyList<Example> Examples);
