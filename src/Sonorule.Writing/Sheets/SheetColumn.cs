namespace Sonorule.Writing;

/// <summary>A column of a <see cref="Sheet"/>, and what has been learnt of its cells.</summary>
internal sealed class SheetColumn(int index, int group, double rank)
{
    public int Index => index;

    public int Group => group;

    public double Rank => rank;

    public required string Heading { get; set; }

    /// <summary>What to fill in, which a workbook shows as a note on the heading.</summary>
    public string? Guide { get; set; }

    /// <summary>The only texts that belong in it, which a workbook offers as a list; empty if any does.</summary>
    public IReadOnlyList<string> Choices { get; set; } = [];

    /// <summary>Whether its lines are aligned with spaces, and so need a font of fixed width.</summary>
    public bool IsPreformatted { get; set; }

    /// <summary>Whether it is left out of the sheet.</summary>
    public bool IsHidden { get; set; }

    /// <summary>The width of its widest cell; 0 if all are empty.</summary>
    public int Width { get; private set; }

    public bool HasText { get; private set; }

    public void Measure(SheetCell cell)
    {
        HasText |= cell.Value.Kind != ValueKind.Number;
        Span<char> digits = stackalloc char[NumberText.MostCharacters];
        var width = cell.Value.Kind == ValueKind.Number && NumberText.TryFormat(cell.Value.Scalar, cell.Decimals, digits, out var length)
            ? length
            : TextWidth.Of(cell.ToString());

        // A workbook always shows a moment's seconds.
        Width = Math.Max(Width, cell.Value.Kind == ValueKind.Date && width > 10 ? 19 : width);
    }
}
