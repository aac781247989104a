using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>Makes rows tall enough for new texts, since not every program does so on opening. None is made lower.</summary>
internal sealed class RowHeights(UserSheet sheet, UserStyles styles)
{
    private const double Padding = 3;

    public void Fit(Area area, string text, uint style)
    {
        var needed = HeightOf(area, text, style);
        var others = Enumerable.Range(0, (int)area.Height - 1).Sum(i => sheet.HeightOf(area.Top + i));
        var row = sheet.RowAt(area.Bottom);
        if (needed - others <= sheet.HeightOf(area.Bottom) || row.Height?.Value == 0)
            return;

        // A row with no height of its own grew with the user's texts, and will no longer.
        var theirs = row.Height is null ? row.Elements<X.Cell>().Max(cell => OwnHeightOf(cell, area.Bottom)) : 0;
        (row.Height, row.CustomHeight) = (Math.Min(SheetLook.Tallest, Math.Ceiling(Math.Max(needed - others, theirs)) + Padding), true);
    }

    private double HeightOf(Area area, string text, uint style) =>
        SheetLook.HeightOf(text, sheet.Columns.WidthOf(area.Left, area.Right), styles.SizeOf(style));

    private double OwnHeightOf(X.Cell cell, long row)
    {
        var (place, style) = (Area.Cell(row, UserSheet.ColumnOf(cell)), cell.StyleIndex?.Value ?? 0);
        if (!sheet.Space.IsAlone(place))
            return 0;
        var wraps = styles.Wraps(style) && cell.CellFormula is null;
        return HeightOf(place, wraps ? sheet.Texts.Of(cell) : "", style);
    }
}
