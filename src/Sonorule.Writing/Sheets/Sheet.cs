using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>
/// A table whose columns, and their widths, are known only when its last row is in. The rows wait in memory
/// and, once they are many, in a temporary file, so memory stays flat.
/// </summary>
internal sealed class Sheet(string name) : IDisposable
{
    private const int EndOfRow = 0;

    private readonly List<SheetColumn> columns = [];
    private readonly BinaryWriter spool = new(new TemporaryStream(), Terms.Utf8);

    public string Name => name;

    public long RowCount { get; private set; }

    /// <summary>The columns from left to right.</summary>
    public List<SheetColumn> Columns()
    {
        var ordered = columns.FindAll(column => !column.IsHidden);
        ordered.Sort((a, b) => a.Group != b.Group ? a.Group.CompareTo(b.Group) : a.Rank != b.Rank ? a.Rank.CompareTo(b.Rank) : a.Index.CompareTo(b.Index));
        return ordered;
    }

    /// <summary>Adds a column. Columns stand in order of group, then of rank, then of being added.</summary>
    public SheetColumn AddColumn(string heading, int group = 0, double rank = 0)
    {
        columns.Add(new(columns.Count, group, rank) { Heading = heading });
        return columns[^1];
    }

    public void Put(SheetColumn column, SheetCell cell)
    {
        if (cell.Value.IsAbsent || cell.Value.Reference is "")
            return;

        column.Measure(cell);
        spool.Write7BitEncodedInt(column.Index + 1);
        spool.Write((byte)cell.Value.Kind);
        if (cell.Value.Kind == ValueKind.Text)
        {
            spool.Write(cell.Value.AsText());
            spool.Write((byte)cell.Tone);
        }
        else
        {
            spool.Write(cell.Value.Scalar);
            spool.Write((byte)cell.Decimals);
        }
    }

    public void EndRow()
    {
        spool.Write7BitEncodedInt(EndOfRow);
        RowCount++;
    }

    /// <summary>The rows, with the cells of these columns. One array serves for them all.</summary>
    public IEnumerable<SheetCell[]> Rows(IReadOnlyList<SheetColumn> shown)
    {
        var positions = new int[columns.Count];
        Array.Fill(positions, -1);
        for (var i = 0; i < shown.Count; i++)
            positions[shown[i].Index] = i;

        spool.BaseStream.Position = 0;
        using var reader = new BinaryReader(spool.BaseStream, Terms.Utf8, leaveOpen: true);
        var cells = new SheetCell[shown.Count];
        for (long row = 0; row < RowCount; row++)
        {
            Array.Clear(cells);
            while (reader.Read7BitEncodedInt() is not EndOfRow and var column)
            {
                var kind = (ValueKind)reader.ReadByte();
                var cell = kind == ValueKind.Text
                    ? new SheetCell(reader.ReadString()) { Tone = (Tone)reader.ReadByte() }
                    : new(new(kind, reader.ReadDouble()), reader.ReadByte());
                if (positions[column - 1] >= 0)
                    cells[positions[column - 1]] = cell;
            }

            yield return cells;
        }
    }

    public void Dispose() => spool.Dispose();
}
