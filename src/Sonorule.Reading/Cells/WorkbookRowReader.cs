namespace Sonorule.Reading.Cells;

/// <summary>
/// Rows of one sheet: the held cells, over those that the library streams if it is an Excel file.
/// A merged cell counts in every row that it covers, and a merged number in every column too.
/// </summary>
internal sealed class WorkbookRowReader : RowReader
{
    private readonly HeldSheet held;
    private readonly ExcelCells? streamed;
    private readonly long height;
    private readonly Queue<Area> comingMerges;
    private readonly List<(Area Area, Cell Cell)> merges = [];
    private readonly Queue<AddedArea> comingResults;
    private readonly List<Area> results = [];
    private readonly Cell[] cells;
    private readonly Func<bool> read;

    public WorkbookRowReader(HeldSheet held, ExcelCells? streamed = null)
    {
        (this.held, this.streamed) = (held, streamed);
        Count = Math.Max(held.Width, streamed?.Width ?? 0);
        height = Math.Max(held.Height, streamed?.Height ?? 0);
        if (Count > FileLimits.Columns || Math.Max(1, Count) * height > FileLimits.SheetCells)
        {
            streamed?.Dispose();
            throw FileLimits.Passed(held.Place, FileLimits.SheetCells, ReadProblems.Counted.SheetCells);
        }

        cells = new Cell[Count];
        comingMerges = new((streamed?.Merges ?? held.Merges).Where(area => (uint)area.Left < Count).OrderBy(area => area.Top));
        comingResults = new(held.Added.Where(added => (uint)added.Cells.Left < Count).OrderBy(added => added.Cells.Top));
        read = Read;
    }

    public override double Progress => (double)Line / Math.Max(1, height);

    public override bool IsHidden => held.HidesRow(Line - 1);

    public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? cells[column].Text : default;

    public override bool MoveNext() => Workbook.Guarded(held.Place, read);

    public override CellKind KindOf(int column) => (uint)column < (uint)Count ? cells[column].Kind : CellKind.Text;

    public override bool Hides(int column) => held.HidesColumn(column);

    public override Row Keep() => Row.Of(Line, cells);

    public override void Dispose() => streamed?.Dispose();

    private bool Read()
    {
        var current = streamed is not null && streamed.MoveNext() ? streamed : null;
        if (current is null && Line >= held.Height)
            return false;
        for (var i = 0; i < cells.Length; i++)
            cells[i] = held.At(Line, i) ?? current?.At(i) ?? Cell.Empty;
        if (held.Added.Count > 0)
            LeaveOutResults();
        var isBlank = Array.TrueForAll(cells, cell => cell.Text.Length == 0);

        merges.RemoveAll(merge => merge.Area.Bottom < Line);
        while (comingMerges.TryPeek(out var area) && area.Top <= Line)
            merges.Add((comingMerges.Dequeue(), cells[area.Left]));
        Line++;

        // A row with nothing of its own is only the lower half of the one above.
        if (isBlank)
            return true;
        foreach (var (area, cell) in merges)
        {
            var last = cell.Kind == CellKind.Number ? Math.Min(area.Right, Count - 1) : area.Left;
            for (var i = area.Left; i <= last; i++)
                cells[i] = i == area.Left ? cell : cell with { Kind = CellKind.Spread };
        }

        return true;
    }

    private void LeaveOutResults()
    {
        results.RemoveAll(area => area.Bottom < Line);
        while (comingResults.TryPeek(out var added) && added.Cells.Top <= Line)
        {
            if (comingResults.Dequeue().IsHeadedBy(cells[added.Cells.Left].Text))
                results.Add(added.Cells);
        }

        foreach (var area in results)
            Array.Fill(cells, Cell.Empty, area.Left, Math.Min(area.Width, Count - area.Left));
    }
}
