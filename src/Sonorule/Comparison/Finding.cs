namespace Sonorule;

/// <summary>Records on which two packs disagree in one way, as a search has found them.</summary>
public sealed record Finding
{
    internal Finding(Wording sentence, ValueRecord inputs)
    {
        Sentence = sentence;
        Inputs = inputs;
        Written = inputs;
    }

    /// <summary>Which records, and what becomes of them. Inputs that it does not name are as in <see cref="Inputs"/>.</summary>
    public Wording Sentence { get; }

    /// <summary>A simple one of those records. <see cref="ProcedureComparison.Compare"/> gives its results and their causes.</summary>
    public ValueRecord Inputs { get; }

    /// <summary>Its group, from 1. The findings of a group differ only in their <see cref="Choices"/> and figures.</summary>
    public int Group { get; internal init; }

    /// <summary>The first of the compared outputs that differs; null if one pack refuses the record.</summary>
    public Field? Output { get; internal init; }

    /// <summary>That output under the first pack.</summary>
    public Value First { get; internal init; }

    /// <summary>That output under the second.</summary>
    public Value Second { get; internal init; }

    /// <summary>Whether a fail ceases to be one, or an undetermined verdict becomes a pass.</summary>
    public bool Loosens { get; internal init; }

    /// <summary>Whether it only shows the causes of earlier findings again: by another input, in another output or with an undetermined verdict.</summary>
    public bool IsRepeat { get; internal init; }

    /// <summary>For each choice that was varied, the list of its values for which the sentence holds.</summary>
    public ValueRecord Choices { get; internal init; } = new();

    /// <summary>The number that was moved, such as <c>measured</c> or <c>spectrum[125]</c>; null if none was, or a whole spectrum.</summary>
    public string? Along { get; internal init; }

    /// <summary>The values of that number at which the packs were found to disagree in this way, with the rest of the record as it is.</summary>
    public IReadOnlyList<Interval> Ranges { get; internal init; } = [];

    /// <summary>The record with any log written out, so that it can be read back.</summary>
    internal ValueRecord Written { get; init; }
}
