using System.Drawing;
using Sonorule.Reading;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;
using ExcelCell = SpreadCheetah.StyledCell;

namespace Sonorule.Writing;

/// <summary>Writes sheets as an .xlsx workbook that is ready to print. Texts are stored as texts, so none becomes a formula.</summary>
internal sealed class WorkbookWriter
{
    /// <summary>The rows that Excel allows under a sheet's headings. Any more go on in a further sheet.</summary>
    public const int ExcelRows = 1_048_575;

    private const int ExcelColumns = 16_384;

    private readonly Spreadsheet book;
    private readonly Language language;
    private readonly int rowsPerSheet;
    private readonly Dictionary<CellLook, StyleId> styles = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<PrintSetup> setups = [];

    private WorkbookWriter(Spreadsheet book, Language language, int rowsPerSheet) =>
        (this.book, this.language, this.rowsPerSheet) = (book, language, rowsPerSheet);

    /// <summary>Writes the workbook and leaves the stream open.</summary>
    public static void Write(Stream stream, IEnumerable<Sheet> sheets, Language language = Language.English, int rowsPerSheet = ExcelRows)
    {
        using var draft = new TemporaryStream();
        var setups = Task.Run(() => WriteAsync(draft, sheets, language, rowsPerSheet)).GetAwaiter().GetResult();
        PrintSetup.Add(draft, setups, stream);
    }

    private static async Task<List<PrintSetup>> WriteAsync(Stream stream, IEnumerable<Sheet> sheets, Language language, int rowsPerSheet)
    {
        var options = new SpreadCheetahOptions { DocumentProperties = null, PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options);
        var workbook = new WorkbookWriter(book, language, rowsPerSheet);
        foreach (var sheet in sheets)
            await workbook.AddAsync(sheet);
        await book.FinishAsync();
        return workbook.setups;
    }

    private static Style StyleOf(CellLook look)
    {
        static Color ColorOf(uint argb) => Color.FromArgb(unchecked((int)argb));
        static EdgeBorder Rule() => new() { BorderStyle = BorderStyle.Thin, Color = ColorOf(CellLook.RuleInk) };
        var style = new Style
        {
            Format = look.Format is null ? null : NumberFormat.Custom(look.Format),
            Font = { Bold = look.IsBold, Color = look.Ink is { } ink ? ColorOf(ink) : null },
            Fill = { Color = look.Paper is { } paper ? ColorOf(paper) : null },
            Alignment =
            {
                WrapText = look.Role != CellRole.Preformatted,
                Horizontal = look.IsRight ? HorizontalAlignment.Right : HorizontalAlignment.Left,

                // A text must not run on from the number in the column before.
                Indent = look.IsRight ? 0 : 1,
                Vertical = look.Role == CellRole.Heading ? VerticalAlignment.Center : VerticalAlignment.Top,
            },
        };
        if (look.Role == CellRole.Preformatted)
            style.Font = new() { Name = CellLook.FixedFont, Size = 10 };
        else
            style.Border = new() { Left = Rule(), Right = Rule(), Top = Rule(), Bottom = Rule() };
        return style;
    }

    private async Task AddAsync(Sheet sheet)
    {
        var columns = sheet.Columns();
        if (columns.Count > ExcelColumns)
            throw new InputException(ReadProblems.ResultsTooWideForExcel.Of(columns.Count));

        var look = new SheetLook(columns);
        await StartAsync(sheet, columns, look);
        var cells = new ExcelCell[columns.Count];

        // Most cells look like the one above.
        var above = new (CellLook Look, StyleId? Style)[columns.Count];
        var heights = new RowFit(columns, look);
        var written = 0;
        foreach (var row in sheet.Rows(columns))
        {
            if (written++ == rowsPerSheet)
            {
                await StartAsync(sheet, columns, look);
                written = 1;
            }

            for (var i = 0; i < cells.Length; i++)
                cells[i] = columns[i].Width == 0 && look.Folded[i] ? default : Convert(row[i], columns[i], ref above[i]);
            await book.AddRowAsync(cells, heights.Of(row));
        }
    }

    private async Task StartAsync(Sheet sheet, List<SheetColumn> columns, SheetLook look)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < columns.Count; i++)
        {
            var column = options.Column(i + 1);
            column.Width = look.Widths[i];
            if (look.Folded[i])
                (column.Hidden, column.OutlineLevel) = (true, 1);
            column.Collapsed = i > 0 && look.Folded[i - 1] && !look.Folded[i];
        }

        var name = ExcelText.SheetName(sheet.Name, names);
        setups.Add(new(name, look.Fit, look.Remark(language)));
        await book.StartWorksheetAsync(name, options);
        await book.AddRowAsync(
            columns.ConvertAll(column => new ExcelCell(ExcelText.Stored(column.Heading), IdOf(CellLook.OfHeading(column)))),
            new RowFit(columns, look).Of([.. columns.Select(column => new SheetCell(column.Heading))]));
        for (var i = 0; i < columns.Count; i++)
            AddGuidance(columns[i], SpreadsheetUtility.GetColumnName(i + 1));
    }

    private void AddGuidance(SheetColumn column, string letters)
    {
        if (column.Guide is { } guide)
            book.AddNote($"{letters}1", ExcelText.Stored(guide));

        // Excel's lists are short and have no commas; a column that cannot have one is typed freely.
        if (column.Choices.Count > 0 && DataValidation.TryCreateListValues(column.Choices.Select(ExcelText.Stored), true, out var list))
        {
            list.ShowErrorAlert = false;
            book.AddDataValidation($"{letters}2:{letters}10000", list);
        }
    }

    private ExcelCell Convert(SheetCell cell, SheetColumn column, ref (CellLook Look, StyleId? Style) above)
    {
        var value = ExcelValue.Of(cell, column);
        var look = CellLook.Of(column, value.Format, cell.Tone);
        if (above.Style is null || above.Look != look)
            above = (look, IdOf(look));
        return value.Number is { } number ? new(number, above.Style) : new(value.Text, above.Style);
    }

    private StyleId IdOf(CellLook look) => styles.TryGetValue(look, out var style) ? style : styles[look] = book.AddStyle(StyleOf(look));
}
