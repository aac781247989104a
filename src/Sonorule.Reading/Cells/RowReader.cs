namespace Sonorule.Reading.Cells;

/// <summary>A cursor over the rows of a text or a sheet, empty rows included. Cells are valid until it moves.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The line or row on which the current row begins, from 1.</summary>
    public long Line { get; protected set; }

    /// <summary>The number of cells in the current row.</summary>
    public int Count { get; protected set; }

    /// <summary>The share of the file that has been read, from 0 to 1.</summary>
    public abstract double Progress { get; }

    /// <summary>A cell's text, without its quotes but not trimmed; empty beyond the last cell.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <exception cref="InputException">The file is damaged or passes a limit.</exception>
    public abstract bool MoveNext();

    public virtual CellKind KindOf(int column) => CellKind.Text;

    /// <summary>Whether a workbook hides the current row.</summary>
    public virtual bool IsHidden => false;

    /// <summary>Whether a workbook hides a column.</summary>
    public virtual bool Hides(int column) => false;

    /// <summary>The current row, to keep.</summary>
    public abstract Row Keep();

    public abstract void Dispose();
}
