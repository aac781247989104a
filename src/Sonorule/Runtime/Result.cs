namespace Sonorule;

/// <summary>What a procedure made of one record: outputs, or a refusal.</summary>
public sealed class Result
{
    private static readonly ValueRecord Nothing = new([], []);

    internal Result(ValueRecord inputs, ValueRecord outputs, IReadOnlyList<Note> notes, IReadOnlyList<WorkingStep> working)
    {
        Given = inputs;
        Outputs = outputs;
        Notes = notes;
        Working = working;
    }

    internal Result(Refusal refusal, ValueRecord? inputs = null)
        : this(inputs ?? Nothing, Nothing, [], []) => Refusal = refusal;

    /// <summary>The inputs, with defaults filled in.</summary>
    public ValueRecord Inputs =>
        field ??= Fields is null ? Given : new(Given.Keys, [.. Given.Slots.Zip(Fields, (value, input) => value.IsAbsent ? input.Default : value)]);

    /// <summary>Every output, in the procedure's order; none if the record was refused.</summary>
    public ValueRecord Outputs { get; }

    /// <summary>Why there are no outputs; null if there are.</summary>
    public Refusal? Refusal { get; }

    /// <summary>The remarks that go with the outputs.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>
    /// The conditions and limits about which the record says nothing, each by its label; empty under
    /// <see cref="EvaluationOptions.ValuesOnly"/>.
    /// </summary>
    public IReadOnlyList<Note> Unchecked { get; internal init; } = [];

    /// <summary>The inputs, then each rule in the order worked; empty unless <see cref="EvaluationOptions.Explain"/> is set.</summary>
    public IReadOnlyList<WorkingStep> Working { get; }

    /// <summary>The result in the standard's own wording, if it has one.</summary>
    public string? Statement => Outputs["statement"].Reference as string;

    /// <summary><c>pass</c>, <c>fail</c> or <c>undetermined</c>; null if nothing was judged.</summary>
    public string? Verdict => Outputs["verdict"].Reference as string;

    /// <summary>The inputs as they came. Evaluating these again gives the same result; a default that is filled in would count as stated.</summary>
    internal ValueRecord Given { get; }

    /// <summary>What the inputs are, if the record was evaluated.</summary>
    internal IReadOnlyList<Field>? Fields { get; init; }
}
