using Sonorule.Reading.Cells;

namespace Sonorule.Writing.Annotating;

/// <summary>A cell to add.</summary>
/// <param name="Area">Where it goes in its block; more than one cell are merged.</param>
/// <param name="Content">What it holds.</param>
/// <param name="Role">What it is for.</param>
/// <param name="Model">The user's cell whose style it follows; null for a style of our own.</param>
internal sealed record NewCell(Area Area, SheetCell Content, CellRole Role, Area? Model)
{
    /// <summary>The cells with which it shares its decimals and its alignment.</summary>
    public SheetColumn? Column { get; init; }
}

/// <summary>A rectangle of cells to add to a sheet. Its positions count from its own corner.</summary>
internal sealed class Block
{
    public List<NewCell> Cells { get; } = [];

    /// <summary>Its columns, rows or merged cells, each with the text that heads it. Together they cover its cells.</summary>
    public List<(Area Area, string Head)> Strips { get; } = [];

    /// <summary>The widths of its columns; empty if it lies in the user's, which keep theirs.</summary>
    public List<double> Widths { get; } = [];

    public Area Extent => Strips.Select(strip => strip.Area).Aggregate(default(Area), (all, area) => all.Union(area));

    /// <summary>Whether each of its rows belongs to the user's row, and must be sorted with it.</summary>
    public bool FollowsRows { get; init; }

    /// <summary>Adds a text that heads a strip, or that is a strip by itself.</summary>
    public void Head(Area area, string text, CellRole role, Area? model, Area? strip = null)
    {
        Cells.Add(new(area, new(text), role, model));
        Strips.Add((strip ?? area, text));
    }

    /// <summary>A whole sheet of our own.</summary>
    public static Block Of(Sheet sheet, SheetLook look)
    {
        var block = new Block();
        var columns = sheet.Columns();
        block.Widths.AddRange(look.Widths);
        block.Strips.Add((new(0, 0, sheet.RowCount, columns.Count - 1), columns[0].Heading));
        foreach (var (i, column) in columns.Index())
            block.Cells.Add(new(Area.Cell(0, i), new(column.Heading), CellRole.Heading, null) { Column = column });
        foreach (var (row, cells) in sheet.Rows(columns).Index())
        {
            foreach (var (i, column) in columns.Index())
            {
                var role = column.IsPreformatted ? CellRole.Preformatted : CellRole.Value;
                block.Cells.Add(new(Area.Cell(row + 1, i), cells[i], role, null) { Column = column });
            }
        }

        return block;
    }
}

/// <summary>A block, and the cell of the sheet at which it begins.</summary>
internal sealed record PlacedBlock(Block Block, long Top, int Left)
{
    public Area Area { get; } = Block.Extent.Moved(Top, Left);
}
