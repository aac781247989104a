using SpreadCheetah.Worksheets;

namespace Sonorule.Writing;

/// <summary>Gives rows the height that their wrapped texts need, since not every program does so on opening.</summary>
internal sealed class RowFit(IReadOnlyList<SheetColumn> columns, SheetLook look)
{
    private const int MostRemembered = 10_000;
    private const double Padding = 2;

    private static readonly double OneLine = SheetLook.HeightOf("", 1);

    // The same notes come again and again.
    private readonly Dictionary<(int Column, string Text), double> known = [];
    private readonly RowOptions options = new();

    /// <summary>Null if one line will do. It is good until the next call.</summary>
    public RowOptions? Of(SheetCell[] row)
    {
        var height = OneLine;
        for (var i = 0; i < row.Length; i++)
        {
            if (row[i].Value.Reference is string text && !look.Folded[i] && !columns[i].IsPreformatted)
                height = Math.Max(height, HeightOf(i, text));
        }

        options.Height = Math.Min(SheetLook.Tallest, Math.Ceiling(height) + Padding);
        return height > OneLine ? options : null;
    }

    private double HeightOf(int column, string text)
    {
        if (!text.Contains('\n') && TextWidth.Of(text) <= look.Widths[column] - SheetLook.Padding)
            return OneLine;
        if (known.TryGetValue((column, text), out var height))
            return height;
        if (known.Count == MostRemembered)
            known.Clear();
        return known[(column, text)] = SheetLook.HeightOf(text, look.Widths[column]);
    }
}
