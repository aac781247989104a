namespace Sonorule;

/// <summary>One line of a result's working.</summary>
public sealed record WorkingStep
{
    internal WorkingStep(WorkingStepKind kind, string name)
    {
        Kind = kind;
        Name = name;
    }

    /// <summary>What happened.</summary>
    public WorkingStepKind Kind { get; }

    /// <summary>The name of the rule, input, figure, function or procedure; for a trial, the value tried, as <c>w = 30</c>.</summary>
    public string Name { get; }

    /// <summary>What readers call it, in the evaluation's language.</summary>
    public string? Label { get; internal init; }

    /// <summary>The clause that applied.</summary>
    public string? Clause { get; internal init; }

    /// <summary>For a rule, the condition that held, or the one that failed if it is absent. For a table or periods, the matched row.</summary>
    public string? Condition { get; internal init; }

    /// <summary>The expression that gave the value. For a trial, the condition with its numbers filled in.</summary>
    public string? Formula { get; internal init; }

    /// <summary>The value, before any rounding for the report.</summary>
    public Value Value { get; internal init; }

    /// <summary>The value's unit.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The values that it may have, if it is a choice.</summary>
    internal IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>Whether its value is a sentence.</summary>
    internal bool IsWording { get; init; }

    /// <summary>For a table or periods, the matched row in labels.</summary>
    internal string? Match { get; init; }

    /// <summary>How the pack reads the clause, in the evaluation's language.</summary>
    public string? Reading { get; internal init; }

    /// <summary>Where the rule or the figure is written.</summary>
    public Origin? Origin { get; internal init; }

    /// <summary>What went into it: the values that it read, the rows that it matched, and the working of what it called.</summary>
    public IReadOnlyList<WorkingStep> Parts { get; internal init; } = [];
}
