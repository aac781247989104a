using DocumentFormat.OpenXml;
using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>Writes blocks into a sheet, and notes which cells they are.</summary>
internal sealed class BlockWriter(UserSheet sheet, UserStyles styles, DateSystem dates)
{
    private readonly List<(Area Area, string Text, uint Style)> texts = [];
    private readonly Dictionary<Area, uint> models = [];
    private readonly List<X.Cell> written = [];

    // Taken before the first cell is added, so that it holds the user's alone.
    private readonly SheetSpace space = sheet.Space;

    public void Write(List<PlacedBlock> blocks)
    {
        var widths = blocks.SelectMany(placed => placed.Block.Widths.Select((width, i) => (Column: placed.Left + i, Width: width)));
        foreach (var column in widths.GroupBy(each => each.Column, each => each.Width))
            sheet.Columns.SetWidth(column.Key, column.Max());
        foreach (var placed in blocks)
        {
            foreach (var cell in placed.Block.Cells)
                Write(cell, cell.Area.Moved(placed.Top, placed.Left));
            if (placed.Block.FollowsRows)
                ExtendFilter(placed.Area);
            if (sheet.Root.SheetDimension is { } dimension && Area.Parse(dimension.Reference) is { } used)
                dimension.Reference = used.Union(placed.Area).Reference;
        }

        sheet.CountMerges();
        var heights = new RowHeights(sheet, styles);
        foreach (var (area, text, style) in texts.OrderBy(each => each.Area.Height))
            heights.Fit(area, text, style);
        var strips = blocks.SelectMany(placed => placed.Block.Strips.Select(strip =>
            new AddedArea(strip.Area.Moved(placed.Top, placed.Left), AddedArea.Fingerprint(strip.Head))));
        EarlierResults.Note(sheet, strips, written);
    }

    private void Write(NewCell content, Area area)
    {
        var value = ExcelValue.Of(content.Content, content.Column, dates);
        var look = new CellLook(content.Role, content.Column?.IsNumeric == true, value.Format, content.Content.Tone);
        var style = styles.IndexOf(look, content.Model is { } model ? StyleAt(model) : null);

        // Every cell of a merged area draws its own borders.
        for (var row = area.Top; row <= area.Bottom; row++)
        {
            for (var column = area.Left; column <= area.Right; column++)
                sheet.Add(row, column).StyleIndex = style;
        }

        if (area.Height * area.Width > 1)
            sheet.Ensure<X.MergeCells>().AppendChild(new X.MergeCell { Reference = area.Reference });
        var cell = sheet.Find(area.Top, area.Left)!;
        written.Add(cell);
        if (value.Number is { } number)
        {
            cell.CellValue = new(number);
        }
        else if (value.Text is { Length: > 0 } text)
        {
            cell.DataType = X.CellValues.InlineString;
            cell.InlineString = new(new X.Text(text) { Space = SpaceProcessingModeValues.Preserve });
            if (content.Role != CellRole.Preformatted)
                texts.Add((area, text, style));
        }
    }

    private uint StyleAt(Area model)
    {
        if (models.TryGetValue(model, out var known))
            return known;
        var shown = sheet.Find(model.Top, model.Left) is { } own && UserSheet.IsFilled(own) ? model : space.Shown(model);
        return models[model] = sheet.Find(shown.Top, shown.Left)?.StyleIndex?.Value ?? 0;
    }

    // Sorting by a filter moves only the columns that it covers, and would part the verdicts from their rows.
    private void ExtendFilter(Area block)
    {
        if (sheet.Root.GetFirstChild<X.AutoFilter>() is not { } filter || Area.Parse(filter.Reference) is not { } covered)
            return;
        var isInItsRows = covered.Meets(block with { Left = 0 });
        if (!isInItsRows || covered.Right >= block.Right)
            return;
        covered = covered with { Right = block.Right };
        filter.Reference = covered.Reference;
        sheet.Names.Find("_xlnm._FilterDatabase")?.Text = sheet.Names.ReferenceTo(covered);
    }
}
