namespace Sonorule.Reading.Cells;

/// <summary>
/// What is kept in memory of a sheet: the whole of a web page or of XML, and of an Excel file what the library misses.
/// Positions count from 0.
/// </summary>
internal sealed class HeldSheet(Place place)
{
    private readonly Dictionary<(long Row, int Column), Cell> cells = [];
    private readonly HashSet<long> hiddenRows = [];
    private readonly List<(int First, int Last)> hiddenColumns = [];

    public Place Place => place;

    public List<Area> Merges { get; } = [];

    /// <summary>What an earlier annotation added, which is not read.</summary>
    public IReadOnlyList<AddedArea> Added { get; init; } = [];

    /// <summary>The number of rows up to the last that holds a cell.</summary>
    public long Height { get; private set; }

    public int Width { get; private set; }

    public Cell? At(long row, int column) => row < Height && cells.TryGetValue((row, column), out var cell) ? cell : null;

    public void Put(long row, int column, Cell cell)
    {
        if (cell.Text.Length == 0)
            return;
        if ((uint)column >= FileLimits.Columns)
            throw FileLimits.TooManyColumns(place with { Row = row + 1 });
        cells[(row, column)] = cell;
        (Height, Width) = (Math.Max(Height, row + 1), Math.Max(Width, column + 1));
        if (cells.Count > FileLimits.HeldCells)
            throw FileLimits.TooManyCells(place);
    }

    /// <summary>Puts an array formula into every cell that waits for its result.</summary>
    public void Fill(Area area, Cell cell)
    {
        for (var row = area.Top; row <= area.Bottom && area.Left <= area.Right; row++)
        {
            for (var column = area.Left; column <= area.Right; column++)
                Put(row, column, cell);
        }
    }

    public void HideRow(long row) => hiddenRows.Add(row);

    public void HideColumns(int first, int last) => hiddenColumns.Add((first, last));

    public bool HidesRow(long row) => hiddenRows.Contains(row);

    public bool HidesColumn(int column) => hiddenColumns.Exists(range => range.First <= column && column <= range.Last);
}
