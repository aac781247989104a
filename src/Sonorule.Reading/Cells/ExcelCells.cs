using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Sonorule.Reading.Cells;

/// <summary>The cells of one sheet of an .xlsx or .xls file, as the library streams them.</summary>
internal sealed class ExcelCells : IDisposable
{
    private const int DaysTo1904 = 1462;
    private const int SerialOf2100 = 73_051;

    private readonly IExcelDataReader reader;
    private readonly DateSystem dates;

    public ExcelCells(InputSource source, int sheet, DateSystem dates)
    {
        (reader, this.dates) = (Open(source), dates);
        try
        {
            for (var i = 0; i < sheet; i++)
                reader.NextResult();
            (Width, Height) = (reader.FieldCount, reader.RowCount);
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    public int Width { get; }

    public int Height { get; }

    public IEnumerable<Area> Merges =>
        (reader.MergeCells ?? []).Select(range => new Area(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn));

    public static List<(string Name, bool IsVisible)> SheetsOf(InputSource source)
    {
        using var reader = Open(source);
        List<(string, bool)> sheets = [];
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            sheets.Add((reader.Name, reader.VisibleState is null or "visible"));
        return sheets;
    }

    public bool MoveNext() => reader.Read();

    public Cell At(int column) => (column < Width ? reader.GetValue(column) : null) switch
    {
        null => Cell.Empty,
        string text => new(text),
        bool truth => Cell.Of(truth),
        TimeSpan span => Cell.Of(span),
        DateTime moment => Cell.Of(moment, reader.GetNumberFormatString(column, provider: null) ?? ""),
        var number => Number(Convert.ToDouble(number, CultureInfo.InvariantCulture), column),
    };

    public void Dispose() => reader.Dispose();

    private static IExcelDataReader Open(InputSource source)
    {
        // The library asks for Windows-1252 by number, even for .xlsx.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var stream = source.Open();
        try
        {
            return ExcelReaderFactory.CreateReader(stream);
        }
        catch (Exception e)
        {
            stream.Dispose();
            if (e is InvalidPasswordException)
                throw new InputException(ReadProblems.EncryptedFile.At(new(source.Name)));
            throw;
        }
    }

    private Cell Number(double number, int column)
    {
        // The library does not know the date and time formats that are built into Chinese Excel.
        var isMoment = reader.GetNumberFormatIndex(column) is (>= 27 and <= 36) or (>= 50 and <= 58);
        if (!isMoment || number is not (>= 0 and < SerialOf2100))
            return Cell.Of(number, reader.GetNumberFormatString(column, provider: null));
        var moment = DateTime.FromOADate(dates == DateSystem.From1900 ? number : number + DaysTo1904);
        return Cell.Of(moment, number < 1 ? "h" : "y");
    }
}
