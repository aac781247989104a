namespace Sonorule.Writing;

/// <summary>A column of a <see cref="Sheet"/>, and what has been learnt of its cells.</summary>
internal sealed class SheetColumn(int index, int group, double rank)
{
    // A mean that a formula worked out would otherwise give nine decimals to its whole column.
    private const int MostDecimalsOfLong = 3;
    private const int MostDecimals = 9;

    private long numbers;
    private long texts;
    private int wholeWidth;
    private int otherWidth;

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

    /// <summary>Whether its numbers are names or unlike quantities, so that a workbook leaves each its own decimals.</summary>
    public bool IsMixed { get; set; }

    public ColumnNeed Need { get; set; }

    /// <summary>The width of its widest cell; 0 if all are empty.</summary>
    public int Width { get; private set; }

    /// <summary>The same in a workbook, where all its numbers show the same decimals.</summary>
    public int AlignedWidth => IsMixed ? Math.Max(Width, otherWidth) : Math.Max(otherWidth, wholeWidth + (Decimals > 0 ? Decimals + 1 : 0));

    public bool HasText => texts > 0;

    /// <summary>Whether it is one of numbers, among which a dash or a word may stand.</summary>
    public bool IsNumeric => numbers > 0 && numbers >= texts;

    /// <summary>The most decimals that any of its numbers needs.</summary>
    public int Decimals { get; private set; }

    public void Measure(SheetCell cell)
    {
        if (cell.Value.Kind == ValueKind.Number)
        {
            MeasureNumber(cell);
            return;
        }

        // A workbook always shows a moment's seconds.
        var width = TextWidth.Of(cell.ToString());
        width = cell.Value.Kind == ValueKind.Date && width > 10 ? 19 : width;
        texts++;
        Width = Math.Max(Width, width);
        otherWidth = Math.Max(otherWidth, cell.Tone == Tone.Plain ? width : width + 3);
    }

    private void MeasureNumber(SheetCell cell)
    {
        Span<char> buffer = stackalloc char[NumberText.MostCharacters];
        var isShort = NumberText.TryFormat(cell.Value.Scalar, cell.Decimals, buffer, out var length);
        var digits = isShort ? buffer[..length] : cell.ToString().AsSpan();
        var whole = digits.IndexOf('.') is >= 0 and var point ? point : digits.Length;
        var most = Math.Abs(cell.Value.Scalar) < 0.01 ? MostDecimals : Math.Max(MostDecimalsOfLong, cell.Decimals);
        numbers++;
        Width = Math.Max(Width, digits.Length);
        wholeWidth = Math.Max(wholeWidth, whole);
        Decimals = Math.Max(Decimals, Math.Min(digits.Length - whole - 1, most));
    }
}

/// <summary>How far a printed page can do without a column. The last are the first to be folded away.</summary>
internal enum ColumnNeed
{
    Always,

    /// <summary>Unless all its cells are empty.</summary>
    IfFilled,

    /// <summary>An output that is not in the pack's summary.</summary>
    Detail,

    /// <summary>One band of an output.</summary>
    Band,
}
