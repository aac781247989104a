using DocumentFormat.OpenXml;
using static Sonorule.Reports.Measures;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>Sets out one table for Word.</summary>
internal sealed class WordTable(Table table, WordBlocks blocks)
{
    private const string Grey = "F0F0F0";

    private readonly List<Row> rows = [.. table.Rows];
    private readonly WordStyle style = WordStyles.Of(table.Kind);

    private bool IsRuled => table.Kind is not (TableKind.Plain or TableKind.Cover);

    // In millimetres, at the sides and then above and below.
    private (double Across, double Down) Padding => table.Kind switch
    {
        TableKind.Dense => (0.5, 0.2),
        TableKind.DenseForm => (1.5, 0.5),
        TableKind.Form => (1.5, 0.9),
        TableKind.Plain => (0.3, 0),
        _ => (1, 0.7),
    };

    /// <summary>The table, and the paragraph without which Word would join it to the next.</summary>
    public List<OpenXmlElement> Elements(double width)
    {
        var widths = table.Shares.Count > 0
            ? [.. table.Shares.Select(share => width * share / table.Shares.Sum())]
            : new ColumnWidths(style.Size, 2 * Padding.Across).Of(table.Head, rows, width);
        var element = new W.Table(Properties(width), new W.TableGrid(widths.Select(each => new W.GridColumn { Width = Whole(Twips(each)) })));
        if (table.Head.Count > 0)
            element.Append(RowOf(new(table.Head) { KeepsWithNext = true }, widths, isHead: true));
        element.Append(rows.Select(row => RowOf(row, widths, isHead: false)));
        var space = WordText.Paragraph(WordStyles.Space, []);
        space.ParagraphProperties!.KeepNext = rows is [.., { KeepsWithNext: true }] ? new() : null;
        return [element, space];
    }

    private static T Rule<T>()
        where T : W.BorderType, new() => new() { Val = W.BorderValues.Single, Size = 4, Color = "000000" };

    private static W.RunProperties? LookOf(Tone tone) => tone switch
    {
        Tone.Strong => new() { Bold = new() },
        Tone.Faded => new() { Color = new() { Val = "666666" } },
        Tone.Fail => new() { Bold = new(), Color = new() { Val = "A81F17" } },
        Tone.Undetermined => new() { Bold = new(), Color = new() { Val = "7A4B00" } },
        Tone.Reason => new() { FontSize = new() { Val = "16" } },
        _ => null,
    };

    private string? FillOf(Tone tone) => tone switch
    {
        Tone.Label when IsRuled => Grey,
        Tone.Fail => "F8E1DD",
        Tone.Undetermined => "FBF0D4",
        _ => null,
    };

    private W.TableProperties Properties(double width) => new()
    {
        TableWidth = new() { Width = Whole(Twips(width)), Type = W.TableWidthUnitValues.Dxa },
        TableJustification = new() { Val = W.TableRowAlignmentValues.Center },
        TableBorders = !IsRuled ? null : new(
            Rule<W.TopBorder>(), Rule<W.LeftBorder>(), Rule<W.BottomBorder>(), Rule<W.RightBorder>(),
            Rule<W.InsideHorizontalBorder>(), Rule<W.InsideVerticalBorder>()),
        TableLayout = new() { Type = W.TableLayoutValues.Fixed },
        TableCellMarginDefault = new()
        {
            TopMargin = new() { Width = Whole(Twips(Padding.Down)), Type = W.TableWidthUnitValues.Dxa },
            TableCellLeftMargin = new() { Width = (short)Twips(Padding.Across), Type = W.TableWidthValues.Dxa },
            BottomMargin = new() { Width = Whole(Twips(Padding.Down)), Type = W.TableWidthUnitValues.Dxa },
            TableCellRightMargin = new() { Width = (short)Twips(Padding.Across), Type = W.TableWidthValues.Dxa },
        },
    };

    private W.TableRow RowOf(Row row, double[] widths, bool isHead)
    {
        var properties = new W.TableRowProperties(new W.CantSplit());
        if (row.Height > 0)
            properties.Append(new W.TableRowHeight { Val = (uint)Twips(row.Height), HeightType = W.HeightRuleValues.AtLeast });
        if (isHead)
            properties.Append(new W.TableHeader());
        var (element, column) = (new W.TableRow(properties), 0);
        foreach (var cell in row.Cells)
        {
            element.Append(CellOf(isHead ? cell with { Align = Align.Centre, Tone = Tone.Strong } : cell, widths[column..(column + cell.Span)].Sum(), isHead));
            column += cell.Span;
        }

        foreach (var paragraph in row.KeepsWithNext ? element.Elements().SelectMany(cell => cell.Elements<W.Paragraph>()) : [])
            paragraph.ParagraphProperties!.KeepNext = new();
        return element;
    }

    private W.TableCell CellOf(Cell cell, double width, bool isHead)
    {
        var element = new W.TableCell(new W.TableCellProperties
        {
            TableCellWidth = new() { Width = Whole(Twips(width)), Type = W.TableWidthUnitValues.Dxa },
            GridSpan = cell.Span > 1 ? new() { Val = cell.Span } : null,
            TableCellBorders = cell.Tone == Tone.Underlined ? new(Rule<W.BottomBorder>()) : null,
            Shading = (isHead ? Grey : FillOf(cell.Tone)) is { } fill ? new() { Val = W.ShadingPatternValues.Clear, Fill = fill } : null,
            TableCellVerticalAlignment = new()
            {
                Val = IsRuled || cell.Blocks.Count > 0 ? W.TableVerticalAlignmentValues.Center : W.TableVerticalAlignmentValues.Bottom,
            },
        });
        if (cell.Blocks.Count == 0 || cell.Text.Value.Length > 0)
        {
            var hint = cell.Hint is null ? [] : WordText.Runs("\n" + cell.Hint, new() { FontSize = new() { Val = "15" } });
            element.Append(WordText.Paragraph(style, WordText.Runs(cell.Text, LookOf(cell.Tone)).Concat(hint), cell.Align));
        }

        element.Append(cell.Blocks.SelectMany(block => blocks.Of(block, width - (2 * Padding.Across))));
        return element;
    }
}
