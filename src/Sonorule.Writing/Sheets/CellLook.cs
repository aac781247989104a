namespace Sonorule.Writing;

/// <summary>What a cell's style is made from, in a workbook of ours or of the user's.</summary>
/// <param name="Role">What the cell is for.</param>
/// <param name="IsRight">Whether it is aligned as numbers are.</param>
/// <param name="Format">Its number format; null for the general one.</param>
/// <param name="Tone">How it stands out.</param>
internal readonly record struct CellLook(CellRole Role, bool IsRight = false, string? Format = null, Tone Tone = Tone.Plain)
{
    public const uint RuleInk = 0xFFB4BCC6;
    public const string FixedFont = "Courier New";

    private const uint HeadingPaper = 0xFFE7ECF2;

    public bool IsBold => Role == CellRole.Heading || Tone != Tone.Plain;

    public uint? Ink => Tone == Tone.Plain ? null : Tone.Ink;

    public uint? Paper => Tone != Tone.Plain ? Tone.Paper : Role == CellRole.Heading ? HeadingPaper : null;

    public static CellLook OfHeading(SheetColumn column) => new(CellRole.Heading, column.IsNumeric);

    public static CellLook Of(SheetColumn column, string? format, Tone tone) =>
        new(column.IsPreformatted ? CellRole.Preformatted : CellRole.Value, column.IsNumeric, format, tone);
}

internal enum CellRole
{
    Value,
    Heading,

    /// <summary>Sentences in a table, which are never centred.</summary>
    Prose,

    /// <summary>A small line under a table.</summary>
    Footnote,

    /// <summary>A line that is aligned with spaces.</summary>
    Preformatted,
}
