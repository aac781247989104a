using System.Runtime.CompilerServices;

namespace Sonorule.Reading.Cells;

/// <summary>
/// A row's cells, immutable. They lie in a stretch of characters with one character between neighbours, so a line of
/// delimited text is kept with one copy and no string per cell. Beyond the last cell, every cell is empty.
/// </summary>
internal sealed class Row
{
    private readonly char[] characters;

    // From `first`: where each cell starts, then where one more would.
    private readonly int[] starts;
    private readonly CellKind[]? kinds;
    private readonly int first;

    public Row(long line, char[] characters, int[] starts, int first, int count, CellKind[]? kinds = null)
    {
        Line = line;
        Count = count;
        this.characters = characters;
        this.starts = starts;
        this.first = first;
        this.kinds = kinds;
    }

    public static Row Empty { get; } = new(0, [], [0], 0, 0);

    /// <summary>The line or row of the file, from 1.</summary>
    public long Line { get; }

    public int Count { get; }

    public bool IsBlank => Width == 0;

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int Width
    {
        get
        {
            var width = Count;
            while (width > 0 && this[width - 1].IsWhiteSpace())
                width--;
            return width;
        }
    }

    /// <summary>A cell's text, without its quotes but not trimmed.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)column < (uint)Count ? new(characters, starts[first + column], starts[first + column + 1] - starts[first + column] - 1) : default;
    }

    public static Row Of(long line, IReadOnlyList<Cell> cells)
    {
        var starts = new int[cells.Count + 1];
        var kinds = new CellKind[cells.Count];
        for (var i = 0; i < cells.Count; i++)
            (starts[i + 1], kinds[i]) = (starts[i] + cells[i].Text.Length + 1, cells[i].Kind);
        var characters = new char[starts[^1]];
        for (var i = 0; i < cells.Count; i++)
            cells[i].Text.CopyTo(characters.AsSpan(starts[i]));
        return new(line, characters, starts, 0, cells.Count, kinds);
    }

    public CellKind KindOf(int column) => kinds is not null && (uint)column < (uint)Count ? kinds[column] : CellKind.Text;

    /// <summary>The row with each merged number in its first cell only.</summary>
    public Row Unspread() => kinds?.Contains(CellKind.Spread) == true
        ? Of(Line, Array.ConvertAll(ToCells(Count), cell => cell.Kind == CellKind.Spread ? Cell.Empty : cell))
        : this;

    /// <summary>A cell's text, trimmed.</summary>
    public string Text(int column) => this[column].Trim().ToString();

    public Cell CellAt(int column) => new(this[column].ToString(), KindOf(column));

    /// <summary>The first cells, padded with empty ones.</summary>
    public Cell[] ToCells(int count)
    {
        var cells = new Cell[count];
        for (var i = 0; i < count; i++)
            cells[i] = CellAt(i);
        return cells;
    }
}
