namespace Sonorule;

/// <summary>A figure or a rule of a pack, as its readers would look it up.</summary>
public sealed record PackItem
{
    internal PackItem(PackItemKind kind, string name, Origin origin)
    {
        Kind = kind;
        Name = name;
        Origin = origin;
    }

    /// <summary>What sort of item it is.</summary>
    public PackItemKind Kind { get; }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>The procedure that it belongs to; null for an item of the whole pack.</summary>
    public string? Procedure { get; internal init; }

    /// <summary>Where it is written.</summary>
    public Origin Origin { get; internal init; }

    /// <summary>The clause that it transcribes.</summary>
    public string? Clause { get; internal init; }

    /// <summary>What readers call it.</summary>
    public Wording? Label { get; internal init; }

    /// <summary>How a misprint or an ambiguity is read.</summary>
    public Wording? Reading { get; internal init; }

    /// <summary>Where it comes from.</summary>
    public Provenance Provenance { get; internal init; }

    /// <summary>What a local rule may do to it.</summary>
    public LocalChange Local { get; internal init; }

    /// <summary>The unit of its values.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The bounds of a parameter.</summary>
    public Interval? Range { get; internal init; }

    /// <summary>For periods, the hours that a local rule must keep, by period; null if any length will do.</summary>
    public ValueRecord? Lengths { get; internal init; }

    /// <summary>For a condition or a check, the values without which it is left unchecked.</summary>
    public IReadOnlyList<string> Needs { get; internal init; } = [];

    /// <summary>The choices that select a table's row, or that a schedule of periods divides the day into.</summary>
    public IReadOnlyList<Field> Keys { get; internal init; } = [];

    /// <summary>A parameter's or a curve's value, a table's rows, the periods' starts, a choice's values or a rule's cases.</summary>
    public IReadOnlyList<PackEntry> Entries { get; internal init; } = [];
}
