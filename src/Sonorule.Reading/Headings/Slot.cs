namespace Sonorule.Reading.Headings;

/// <summary>Something that a column can give: an input, or one field of an input's records.</summary>
/// <param name="index">Its position among all slots.</param>
/// <param name="input">The position of its input.</param>
/// <param name="owner">That input.</param>
/// <param name="cell">What one cell of the column holds.</param>
/// <param name="part">The position of the field in the input's records, or -1.</param>
internal sealed class Slot(int index, int input, Field owner, Field cell, int part = -1)
{
    public int Index => index;

    public int Input => input;

    public Field Owner => owner;

    public Field Cell => cell;

    public int Part => part;

    /// <summary>As <c>--column</c> takes it.</summary>
    public string Name => part < 0 ? owner.Name : $"{owner.Name}.{cell.Name}";

    /// <summary>Whether each row adds an item to a list.</summary>
    public bool IsItem { get; } = owner.Kind == ValueKind.List && cell.Kind != ValueKind.List;

    public bool IsSpectrum => part < 0 && owner.Kind == ValueKind.Spectrum;

    public bool IsChoice => cell.Choices.Count > 0 || cell.Kind == ValueKind.Boolean;

    public bool HoldsNumbers => cell.Kind is ValueKind.Number or ValueKind.Spectrum;

    /// <summary>The single level that goes with a spectrum, as <c>measured</c> goes with <c>measured_bands</c>.</summary>
    public Slot? Total { get; set; }
}
