using Sonorule.Reading.Cells;

namespace Sonorule.Writing.Annotating;

/// <summary>Where a user's sheet has room for new cells.</summary>
internal sealed class SheetSpace
{
    private readonly HashSet<(long Row, int Column)> taken = [];
    private readonly HashSet<(long Row, int Column)> merged = [];
    private readonly HashSet<long> hiddenRows = [];
    private readonly List<Area> merges = [];
    private readonly List<Area> barred = [];

    // New cells set the widths of their columns, so they get those in which the user has nothing at all.
    private readonly bool[] isColumnUsed = new bool[Area.Sheet.Width];

    /// <summary>Excel's own tables, whose rows can be sorted without the cells beside them.</summary>
    public List<Area> Tables { get; } = [];

    /// <summary>The last column in which there is anything to see.</summary>
    public int LastColumn { get; private set; }

    public bool IsColumnUsed(int column) => isColumnUsed[column];

    /// <summary>Notes a cell that holds something, or is a box to fill in.</summary>
    public void Take(long row, int column)
    {
        taken.Add((row, column));
        Use(Area.Cell(row, column));
    }

    public void Merge(Area area)
    {
        merges.Add(area);
        merged.Add((area.Top, area.Left));
        Cover(area);
    }

    /// <summary>Notes a picture, a chart or a table.</summary>
    public void Cover(Area area)
    {
        Bar(area);
        Use(area);
    }

    /// <summary>Keeps new cells out of an area, though not out of its columns.</summary>
    public void Bar(Area area) => barred.Add(area);

    public void HideRow(long row) => hiddenRows.Add(row);

    /// <summary>Keeps new cells out of some columns, such as hidden ones.</summary>
    public void Reserve(int first, int last)
    {
        for (var column = Math.Max(0, first); column <= Math.Min(last, Area.Sheet.Right); column++)
            isColumnUsed[column] = true;
    }

    /// <summary>The cell that shows in a place: itself, or the first of those merged with it.</summary>
    public Area Shown(Area cell)
    {
        var merge = merges.FindIndex(area => area.Contains(cell));
        return merge < 0 ? cell : Area.Cell(merges[merge].Top, merges[merge].Left);
    }

    /// <summary>Whether a cell is the user's, and is merged with no other.</summary>
    public bool IsAlone(Area cell) => taken.Contains((cell.Top, cell.Left)) && !merged.Contains((cell.Top, cell.Left));

    public bool IsFilled(long row, int column) => Shown(Area.Cell(row, column)) is var cell && taken.Contains((cell.Top, cell.Left));

    /// <summary>Whether an area among the user's columns is empty and in sight.</summary>
    public bool IsFree(Area area) => Area.Sheet.Contains(area) && !barred.Exists(area.Meets) && !HidesRowOf(area) && !HasCellIn(area);

    /// <summary>The first place for an area in unused columns, in its own rows; null if there is none.</summary>
    public Area? FindRightOf(Area area)
    {
        while (Area.Sheet.Contains(area))
        {
            var used = Array.LastIndexOf(isColumnUsed, true, area.Right, area.Width);
            var blocked = barred.Where(area.Meets).Select(other => other.Right).Append(used).Max();
            if (blocked < 0)
                return area;
            area = area.Moved(0, blocked + 1 - area.Left);
        }

        return null;
    }

    /// <summary>The first place for an area further down, in rows that are in sight.</summary>
    public Area? FindBelow(Area area)
    {
        while (Area.Sheet.Contains(area) && !IsFree(area))
        {
            var blocked = barred.Where(area.Meets).Select(other => other.Bottom).Append(area.Top).Max();
            area = area.Moved(blocked + 1 - area.Top, 0);
        }

        return Area.Sheet.Contains(area) ? area : null;
    }

    private static IEnumerable<long> RowsOf(Area area) => Enumerable.Range(0, (int)area.Height).Select(i => area.Top + i);

    private bool HidesRowOf(Area area) => hiddenRows.Count > 0 && RowsOf(area).Any(hiddenRows.Contains);

    private bool HasCellIn(Area area) =>
        RowsOf(area).Any(row => Enumerable.Range(area.Left, area.Width).Any(column => taken.Contains((row, column))));

    private void Use(Area area)
    {
        LastColumn = Math.Clamp(area.Right, LastColumn, Area.Sheet.Right);
        Reserve(area.Left, area.Right);
    }
}
