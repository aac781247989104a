namespace Sonorule.Reading.Words;

/// <summary>Something that a cell can give: an input, or one field of an input's records.</summary>
/// <param name="index">Its position among all slots.</param>
/// <param name="input">The position of its input.</param>
/// <param name="owner">That input.</param>
/// <param name="cell">What one cell holds.</param>
/// <param name="part">The position of the field in the input's records, or -1.</param>
internal sealed class Slot(int index, int input, Field owner, Field cell, int part = -1)
{
    public int Index => index;

    public int Input => input;

    public Field Owner => owner;

    public Field Cell { get; set; } = cell;

    public int Part => part;

    /// <summary>Under a local rule, the cell as the standard describes it; null if the rule added the input.</summary>
    public Field? InStandard => IsSingle ? owner.InStandard : owner.InStandard is null ? null : Cell;

    /// <summary>As <c>--column</c> and a layout name it.</summary>
    public string Name => part < 0 ? owner.Name : $"{owner.Name}.{Cell.Name}";

    /// <summary>As a message names it.</summary>
    public Wording Shown => new(Name, Cell.Label.Chinese);

    /// <summary>Whether each row adds an item to a list.</summary>
    public bool IsItem { get; } = owner.Kind == ValueKind.List && cell.Kind != ValueKind.List;

    /// <summary>Whether it is one value for the whole record.</summary>
    public bool IsSingle => part < 0 && !IsItem && Cell.Kind is not (ValueKind.Spectrum or ValueKind.Log);

    public bool IsSpectrum => Cell.Kind == ValueKind.Spectrum;

    /// <summary>The list within an item or a record whose numbers or spectra it gives; null if there is none between.</summary>
    public Field? InnerList { get; init; }

    /// <summary>Whether it stands for all of a list or a record that is also given in pieces.</summary>
    public bool IsWhole => part < 0 && Cell.Kind is ValueKind.List or ValueKind.Record;

    /// <summary>Whether its cells go into a list or a record, and are no input by themselves.</summary>
    public bool IsNested => IsItem || part >= 0;

    /// <summary>Whether it is a choice that the words of a heading or a label may make: the record's, or one that each item needs.</summary>
    public bool IsWorded => Cell.Choices.Count > 0 && (IsSingle || (IsItem && Cell is { IsOptional: false, Default.IsAbsent: true }));

    public bool IsFreeText => IsSingle && Cell.IsFreeText;

    public bool IsChoice => Cell.Choices.Count > 0 || Cell.Kind == ValueKind.Boolean;

    public bool HoldsNumbers => Cell.Kind is ValueKind.Number or ValueKind.Spectrum or ValueKind.Log;

    /// <summary>
    /// The single level of a spectrum, or the spectrum of a single level: <c>measured</c> and <c>measured_bands</c>.
    /// </summary>
    public Slot? Twin { get; set; }

    /// <summary>Itself or its twin, whichever takes a band or a single level.</summary>
    public Slot For(bool isBand) => IsSpectrum == isBand ? this : Twin ?? this;

    public bool IsOrTwins(Slot? other) => other is not null && (other == this || other == Twin);
}

/// <summary>
/// A value of a choice, or of any field of an item, that a heading, a label or a caption states. Of a list itself, it is the item's number.
/// </summary>
internal sealed record Chosen(Slot Slot, string Key)
{
    public bool IsItemNumber => Slot is { Part: < 0, Owner.Kind: ValueKind.List, Cell.Choices: [] };
}
