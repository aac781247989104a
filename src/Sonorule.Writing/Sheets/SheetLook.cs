namespace Sonorule.Writing;

/// <summary>
/// The widths of a sheet's columns in a workbook. Long texts wrap, and then details are folded away, until a page holds it.
/// </summary>
internal sealed class SheetLook
{
    /// <summary>The size of type, in points, in which widths are counted.</summary>
    public const double UsualSize = 11;

    /// <summary>The part of a column's width that no text takes.</summary>
    public const double Padding = 2;

    /// <summary>The most points that Excel allows a row.</summary>
    public const double Tallest = 409;

    private const double Leading = 1.36;
    private const double ChineseLeading = 1.48;
    private const double GoodScale = 0.8;
    private const int GoodLines = 4;
    private const int MostLines = 7;
    private const int MostHeadingLines = 4;
    private const int ShortHeading = 10;
    private const int Narrowest = 3;
    private const int NarrowestWrapped = 16;
    private const int Widest = 80;
    private const double Indent = 0.5;

    // A date that is typed into a template must not show as ####.
    private const int NarrowestToFill = 10;

    private readonly IReadOnlyList<SheetColumn> columns;

    public SheetLook(IReadOnlyList<SheetColumn> columns)
    {
        this.columns = columns;
        Folded = [.. columns.Select(column => column is { Need: not ColumnNeed.Always, Width: 0 })];
        bool Fits(int lines, double scale) => WidthAt(lines) * scale <= PageFit.Room;
        foreach (var need in (ReadOnlySpan<ColumnNeed>)[ColumnNeed.Band, ColumnNeed.Detail])
        {
            if (!Fits(MostLines, PageFit.LeastScale))
                Folded = [.. Folded.Select((isFolded, i) => isFolded || columns[i].Need == need)];
        }

        var fewest = Enumerable.Range(1, MostLines)
            .FirstOrDefault(lines => Fits(lines, lines < GoodLines ? GoodScale : PageFit.LeastScale), GoodLines);
        Widths = [.. columns.Select(column => WidthOf(column, fewest))];
        Fit = PageFit.Of(WidthAt(fewest));
    }

    public double[] Widths { get; }

    /// <summary>Which columns are hidden in a group that a click opens.</summary>
    public bool[] Folded { get; }

    public PageFit Fit { get; }

    /// <summary>The width of a column whose texts may take so many lines.</summary>
    public static double WidthOf(SheetColumn column, int lines)
    {
        var cells = column.AlignedWidth;
        if (!column.IsPreformatted)
            cells = Math.Clamp(WidthIn(cells, lines), Math.Min(cells, NarrowestWrapped + 1), Widest);
        else
            cells = Math.Min(cells * 9 / 8, 2 * Widest);
        var least = column.Guide is not null && !column.IsNumeric ? NarrowestToFill : Narrowest;
        var heading = HeadingWidth(column.Heading, Math.Min(lines, MostHeadingLines));
        return Math.Max(Math.Max(cells, least), heading) + Padding + (column.IsNumeric ? 0 : Indent);
    }

    /// <summary>The height, in points, of a text that wraps in a column of this width.</summary>
    public static double HeightOf(string text, double width, double size = UsualSize)
    {
        var room = Math.Max(1, (int)((width - Padding) * UsualSize / size));
        var leading = TextWidth.Of(text) > text.Length ? ChineseLeading : Leading;
        var lines = text.Split('\n').SelectMany(line => TextWidth.Wrap(line, room));
        return lines.Sum(line => Math.Max(1, (TextWidth.Of(line) + room - 1) / room)) * size * leading;
    }

    /// <summary>Tells the reader of a printed page what is not on it; empty if nothing is missing.</summary>
    public string Remark(Language language)
    {
        var missing = columns.Where((column, i) => Folded[i] && column.Width > 0).Count();
        return missing == 0 ? "" : language.Say(
            $"Not printed: {language.Count(missing, "folded column")} of details.", $"另有 {missing} 列明细已折叠，未打印。");
    }

    // Lines are never quite full.
    private static int WidthIn(int length, int lines) => lines == 1 ? length : (length / lines) + 3;

    // No word is broken.
    private static int HeadingWidth(string heading, int lines)
    {
        var broken = TextWidth.Wrap(heading, Math.Max(ShortHeading, WidthIn(TextWidth.Of(heading), lines)));
        return Math.Min(broken.Max(line => TextWidth.Of(line)), 2 * NarrowestWrapped);
    }

    private double WidthAt(int lines) => columns.Where((_, i) => !Folded[i]).Sum(column => WidthOf(column, lines));
}
