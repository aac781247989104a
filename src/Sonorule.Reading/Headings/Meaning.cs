using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>What one column's heading says, before the other columns are considered.</summary>
/// <param name="Text">The heading, its rows joined.</param>
internal sealed record Meaning(string Text)
{
    /// <summary>The slots that it may name.</summary>
    public List<Slot> Slots { get; init; } = [];

    /// <summary>The slots that its upper rows name, if its lowest names none.</summary>
    public List<Slot> Above { get; init; } = [];

    public Unit? Unit { get; init; }

    /// <summary>Its frequency. With no slot, it does not say of which spectrum.</summary>
    public double? Band { get; init; }

    /// <summary>Unknown words that stand beside the frequency in the same cell.</summary>
    public string? Prefix { get; init; }

    /// <summary>A choice that a heading such as "Night Leq" makes for the values under it.</summary>
    public Implied? Side { get; init; }

    /// <summary>The words that named the slot.</summary>
    public string Name { get; init; } = "";

    /// <summary>See <see cref="Vocabulary.IdRank"/>.</summary>
    public int IdRank { get; init; } = -1;
}
