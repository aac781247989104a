using System.Drawing;
using Sonorule.Reading;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;
using ExcelCell = SpreadCheetah.StyledCell;

namespace Sonorule.Writing;

/// <summary>Writes sheets as an .xlsx workbook. Texts are stored as texts, so none becomes a formula.</summary>
internal sealed class WorkbookWriter
{
    /// <summary>The rows that Excel allows under a sheet's headings. Any more go on in a further sheet.</summary>
    public const int ExcelRows = 1_048_575;

    private const int ExcelColumns = 16_384;
    private const int ExcelCellLength = 32_767;
    private const int ExcelNameLength = 31;

    private static readonly int ExcelDayZero = new DateOnly(1899, 12, 30).DayNumber;

    private readonly Spreadsheet book;
    private readonly int rowsPerSheet;
    private readonly StyleId headingStyle;
    private readonly StyleId fixedWidthStyle;
    private readonly Dictionary<string, StyleId> formats = [];
    private readonly StyleId?[] decimalStyles = new StyleId?[10];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { "History" };

    private WorkbookWriter(Spreadsheet book, int rowsPerSheet)
    {
        this.book = book;
        this.rowsPerSheet = rowsPerSheet;
        fixedWidthStyle = book.AddStyle(new() { Font = { Name = "Courier New", Size = 10 } });
        headingStyle = book.AddStyle(new()
        {
            Font = { Bold = true },
            Fill = { Color = Color.FromArgb(0xE7, 0xEC, 0xF2) },
            Alignment = { WrapText = true, Vertical = VerticalAlignment.Center },
        });
    }

    /// <summary>Writes the workbook and leaves the stream open.</summary>
    public static void Write(Stream stream, IEnumerable<Sheet> sheets, int rowsPerSheet = ExcelRows) =>
        Task.Run(() => WriteAsync(stream, sheets, rowsPerSheet)).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IEnumerable<Sheet> sheets, int rowsPerSheet)
    {
        var options = new SpreadCheetahOptions { DocumentProperties = null, PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options);
        var workbook = new WorkbookWriter(book, rowsPerSheet);
        foreach (var sheet in sheets)
            await workbook.AddAsync(sheet);
        await book.FinishAsync();
    }

    private async Task AddAsync(Sheet sheet)
    {
        var columns = sheet.Columns();
        if (columns.Count > ExcelColumns)
            throw new InputException(ReadProblems.ResultsTooWideForExcel.Of(columns.Count));

        await StartAsync(sheet.Name, columns);
        var cells = new ExcelCell[columns.Count];
        var written = 0;
        foreach (var row in sheet.Rows(columns))
        {
            if (written++ == rowsPerSheet)
            {
                await StartAsync(sheet.Name, columns);
                written = 1;
            }

            for (var i = 0; i < cells.Length; i++)
                cells[i] = columns[i].IsPreformatted ? new(Fit(row[i].ToString()), fixedWidthStyle) : Convert(row[i]);
            await book.AddRowAsync(cells);
        }
    }

    private async Task StartAsync(string name, List<SheetColumn> columns)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < columns.Count; i++)
        {
            // A heading may take two lines.
            var heading = TextWidth.Of(columns[i].Heading);
            options.Column(i + 1).Width = Math.Clamp(Math.Max(columns[i].Width, heading <= 14 ? heading : (heading * 2 / 3) + 1) + 2.5, 8, 70);
        }

        await book.StartWorksheetAsync(NewName(name), options);
        await book.AddRowAsync(columns.ConvertAll(column => new ExcelCell(Fit(column.Heading), headingStyle)));
        for (var i = 0; i < columns.Count; i++)
        {
            var letters = SpreadsheetUtility.GetColumnName(i + 1);
            if (columns[i].Guide is { } guide)
                book.AddNote($"{letters}1", Fit(guide));

            // Excel's lists are short and have no commas; a column that cannot have one is typed freely.
            if (columns[i].Choices.Count > 0 && DataValidation.TryCreateListValues(columns[i].Choices, true, out var list))
            {
                list.ShowErrorAlert = false;
                book.AddDataValidation($"{letters}2:{letters}10000", list);
            }
        }
    }

    private ExcelCell Convert(SheetCell cell) => cell.Value.Kind switch
    {
        ValueKind.Absent => default,
        ValueKind.Number when cell.Decimals > 0 && cell.Decimals < decimalStyles.Length =>
            new(Exact.Snap(cell.Value.Scalar), decimalStyles[cell.Decimals] ??= Format("0." + new string('0', cell.Decimals))),
        ValueKind.Number => new(Exact.Snap(cell.Value.Scalar), null),
        ValueKind.Date when cell.Value.AsDate().Year > 1900 =>
            new(cell.Value.Scalar - ExcelDayZero, Format(cell.Value.Scalar % 1 == 0 ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss")),
        ValueKind.Time => new(cell.Value.Scalar / TimeSpan.SecondsPerDay, Format(cell.Value.Scalar % 60 == 0 ? "hh:mm" : "hh:mm:ss")),
        _ => new(Fit(cell.ToString()), null),
    };

    private StyleId Format(string code) =>
        formats.TryGetValue(code, out var style) ? style : formats[code] = book.AddStyle(new() { Format = NumberFormat.Custom(code) });

    private string NewName(string wanted)
    {
        var plain = string.Concat(wanted.Select(c => @"/\*?[]:'".Contains(c) || char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c)).Trim();
        for (var copy = 1; ; copy++)
        {
            var suffix = copy == 1 && plain.Length > 0 ? "" : $" ({copy})";
            var name = (plain[..Math.Min(plain.Length, ExcelNameLength - suffix.Length)] + suffix).Trim();
            if (names.Add(name))
                return name;
        }
    }

    // Excel calls a workbook damaged if one cell is too long.
    private static string Fit(string text) =>
        text.Length <= ExcelCellLength ? text : text[..(ExcelCellLength - (char.IsHighSurrogate(text[ExcelCellLength - 2]) ? 2 : 1))] + "…";
}
