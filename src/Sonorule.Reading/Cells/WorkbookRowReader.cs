using System.Globalization;
using ExcelDataReader;

namespace Sonorule.Reading.Cells;

/// <summary>Rows of one sheet. A merged cell counts in every row that it covers, and a merged number in every column too.</summary>
internal sealed class WorkbookRowReader : RowReader
{
    private readonly IExcelDataReader reader;
    private readonly int sheet;
    private readonly Place place;
    private readonly UnreadCells unread;
    private readonly Queue<CellRange> comingMerges;
    private readonly List<(CellRange Range, Cell Cell)> merges = [];
    private readonly Cell[] cells;
    private readonly Func<bool> read;

    public WorkbookRowReader(IExcelDataReader reader, int sheet, Place place, UnreadCells unread)
    {
        this.sheet = sheet;
        this.unread = unread;
        this.reader = reader;
        this.place = place;
        for (var i = 0; i < sheet; i++)
            reader.NextResult();
        if (reader.FieldCount > FileLimits.Columns || (long)Math.Max(1, reader.FieldCount) * reader.RowCount > FileLimits.SheetCells)
        {
            reader.Dispose();
            throw FileLimits.Passed(place, FileLimits.SheetCells, new("cells between the sheet's first and last", "工作表所用区域的单元格数"));
        }

        cells = new Cell[Count = reader.FieldCount];
        comingMerges = new((reader.MergeCells ?? []).Where(range => range.FromColumn >= 0 && range.FromColumn < Count).OrderBy(range => range.FromRow));
        read = Read;
    }

    public override double Progress => (double)Line / Math.Max(1, reader.RowCount);

    public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? cells[column].Text : default;

    public override bool MoveNext() => Workbook.Guarded(place, read);

    public override CellKind KindOf(int column) => (uint)column < (uint)Count ? cells[column].Kind : CellKind.Text;

    public override Row Keep() => Row.Of(Line, cells);

    public override void Dispose() => reader.Dispose();

    private static Cell Moment(DateTime moment, string format)
    {
        // A serial number is a binary fraction of a day, so 22:00 may be stored a hair short of it.
        moment = new((moment.Ticks + (TimeSpan.TicksPerMillisecond / 2)) / TimeSpan.TicksPerMillisecond * TimeSpan.TicksPerMillisecond);
        var pattern = moment.Year < 1905 && !format.AsSpan().ContainsAny("yYdD") ? "HH:mm:ss.FFF"
            : moment.TimeOfDay == TimeSpan.Zero && !format.AsSpan().ContainsAny("hH") ? "yyyy-MM-dd"
            : "yyyy-MM-dd HH:mm:ss.FFF";
        return new(moment.ToString(pattern, CultureInfo.InvariantCulture), CellKind.DateTime);
    }

    private bool Read()
    {
        if (!reader.Read())
            return false;
        var isBlank = true;
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = CellAt(i);
            isBlank &= cells[i].Text.Length == 0;
        }

        merges.RemoveAll(merge => merge.Range.ToRow < Line);
        while (comingMerges.TryPeek(out var range) && range.FromRow <= Line)
            merges.Add((comingMerges.Dequeue(), cells[range.FromColumn]));
        Line++;

        // A row with nothing of its own is only the lower half of the one above.
        if (isBlank)
            return true;
        foreach (var (range, cell) in merges)
        {
            var last = cell.Kind == CellKind.Number ? Math.Min(range.ToColumn, Count - 1) : range.FromColumn;
            for (var i = range.FromColumn; i <= last; i++)
                cells[i] = cell;
        }

        return true;
    }

    private Cell CellAt(int column) => reader.GetValue(column) switch
    {
        null or "" => new(unread.At(sheet, Line, column) ?? ""),
        string text => new(text),
        bool truth => new(truth ? "true" : "false", CellKind.Boolean),
        DateTime moment => Moment(moment, reader.GetNumberFormatString(column) ?? ""),
        TimeSpan span => new(FormattableString.Invariant($"{(long)span.TotalHours:00}:{span.Minutes:00}:{span.Seconds + (span.Milliseconds / 1000.0):00.###}"), CellKind.DateTime),

        // Chinese Excel's built-in date and time formats, which the library does not know.
        double serial when serial is >= 0 and < 73051 && reader.GetNumberFormatIndex(column) is (>= 27 and <= 36) or (>= 50 and <= 58) => Moment(DateTime.FromOADate(serial), serial < 1 ? "h" : "y"),
        var other => Number(Convert.ToDouble(other, CultureInfo.InvariantCulture), reader.GetNumberFormatString(column)),
    };

    // A cell that shows 5% holds 0.05.
    private static Cell Number(double number, string? format) => format is [.., not ('\\' or '"'), '%']
        ? new($"{Exact.Format(number * 100)}%")
        : new(number.ToString("G15", CultureInfo.InvariantCulture), CellKind.Number);
}
