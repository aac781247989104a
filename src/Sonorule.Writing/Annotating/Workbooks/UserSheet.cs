using DocumentFormat.OpenXml.Packaging;
using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>The rows and cells of one sheet, by their positions from 0.</summary>
internal sealed class UserSheet
{
    private const double UsualHeight = 15;

    private readonly X.SheetData data;
    private readonly UserStyles styles;
    private readonly SortedList<long, X.Row> rows = [];

    public UserSheet(WorksheetPart part, SheetNames names, UserStyles styles, CellTexts texts)
    {
        (Part, Names, Texts, this.styles) = (part, names, texts, styles);
        Root = part.Worksheet ?? throw new InvalidDataException($"The sheet '{names.Sheet}' is empty.");
        Columns = new(Root);
        data = Ensure<X.SheetData>();

        // A program may leave out positions, which a cell added among them would then shift.
        var index = 0u;
        foreach (var row in data.Elements<X.Row>())
        {
            index = (row.RowIndex ??= index + 1).Value;
            rows[index - 1] = row;
            var column = -1;
            foreach (var cell in row.Elements<X.Cell>())
                column = Area.ColumnOf((cell.CellReference ??= Area.Cell(index - 1, column + 1).Reference).Value);
        }
    }

    public WorksheetPart Part { get; }

    public SheetNames Names { get; }

    public CellTexts Texts { get; }

    public X.Worksheet Root { get; }

    public UserColumns Columns { get; }

    /// <summary>Where there is room, as of the first time that this is asked.</summary>
    public SheetSpace Space => field ??= SheetSurvey.Of(this, styles);

    public IEnumerable<KeyValuePair<long, X.Row>> Rows => rows;

    public bool IsEmpty => !Part.Parts.Any(link => link.OpenXmlPart is not SpreadsheetPrinterSettingsPart)
        && !rows.Values.SelectMany(row => row.Elements<X.Cell>()).Any(IsFilled);

    public List<X.MergeCell> Merges => [.. Root.GetFirstChild<X.MergeCells>()?.Elements<X.MergeCell>() ?? []];

    public static int ColumnOf(X.Cell cell) => Area.ColumnOf(cell.CellReference!.Value);

    public static bool IsFilled(X.Cell cell) => cell.CellFormula is not null || cell.InnerText.Length > 0;

    /// <summary>The sheet's element of a kind, which is added in its place if there is none.</summary>
    public T Ensure<T>()
        where T : DocumentFormat.OpenXml.OpenXmlElement, new()
    {
        if (Root.GetFirstChild<T>() is not { } element)
            Root.AddChild(element = new());
        return element;
    }

    public X.Row? FindRow(long row) => rows.GetValueOrDefault(row);

    /// <summary>In points.</summary>
    public double HeightOf(long row) => FindRow(row)?.Height?.Value ?? Root.SheetFormatProperties?.DefaultRowHeight?.Value ?? UsualHeight;

    public X.Cell? Find(long row, int column) => FindRow(row)?.Elements<X.Cell>().FirstOrDefault(cell => ColumnOf(cell) == column);

    public X.Row RowAt(long index)
    {
        if (FindRow(index) is { } known)
            return known;
        var row = rows[index] = new() { RowIndex = (uint)index + 1 };
        var position = rows.IndexOfKey(index);
        return position == 0 ? data.PrependChild(row) : data.InsertAfter(row, rows.GetValueAtIndex(position - 1));
    }

    /// <summary>A new cell in a place that holds nothing.</summary>
    /// <exception cref="InvalidOperationException">The place is filled, which would be a fault in the plan.</exception>
    public X.Cell Add(long index, int column)
    {
        var row = RowAt(index);
        var cell = new X.Cell { CellReference = Area.Cell(index, column).Reference };
        row.Spans = null;
        var before = row.Elements<X.Cell>().LastOrDefault(each => ColumnOf(each) <= column);
        if (before is null)
            return row.PrependChild(cell);
        row.InsertAfter(cell, before);
        if (ColumnOf(before) < column)
            return cell;
        if (IsFilled(before))
            throw new InvalidOperationException($"The cell {cell.CellReference} is filled.");
        before.Remove();
        return cell;
    }

    /// <summary>Keeps the count of merged areas true, and drops their list if it is empty.</summary>
    public void CountMerges()
    {
        if (Root.GetFirstChild<X.MergeCells>() is not { } merges)
            return;
        merges.Count = (uint)merges.ChildElements.Count;
        if (!merges.HasChildren)
            merges.Remove();
    }
}
