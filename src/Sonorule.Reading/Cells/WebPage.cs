using System.Globalization;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Cells;

/// <summary>Lays a web page out as one sheet: its tables a blank row apart, and each paragraph as a row of one cell.</summary>
internal sealed class WebPage(HeldSheet sheet)
{
    private const string SheetName = "Sheet1";

    private readonly StringBuilder words = new();

    // For each column, the first row that no cell from above reaches into.
    private readonly Dictionary<int, long> freeFrom = [];
    private long row;

    public static List<StoredSheet> Sheets(FileContent content)
    {
        using var page = Parse(content);
        if (page.QuerySelector("frameset") is not null)
            throw new InputException(ReadProblems.Frameset.At(content.Place));
        if (page.QuerySelector("table") is null)
            throw new InputException(ReadProblems.PageWithoutTable.At(content.Place));
        var sheet = new HeldSheet(content.Place with { Sheet = SheetName });
        new WebPage(sheet).Flow(page.DocumentElement);
        return [new(SheetName, true, () => new WorkbookRowReader(sheet))];
    }

    // The parser alone runs no script and fetches nothing.
    private static IHtmlDocument Parse(FileContent content)
    {
        using var text = content.OpenText();
        if (text.BaseStream.Length > FileLimits.WebPageBytes)
            throw FileLimits.Passed(content.Place, FileLimits.WebPageBytes, ReadProblems.Counted.FileBytes);
        IElement? last = null;
        var parser = new HtmlParser(new HtmlParserOptions { OnCreated = (element, _) => CheckDepth(element) });
        return parser.ParseDocument(text.ReadToEnd());

        // An element has no parent yet when it is made, so the one before it is measured.
        void CheckDepth(IElement element)
        {
            for (var depth = 0; last is not null; last = last.ParentElement)
            {
                if (++depth > FileLimits.WebPageDepth)
                    throw FileLimits.Passed(content.Place, FileLimits.WebPageDepth, ReadProblems.Counted.NestedElements);
            }

            last = element;
        }
    }

    private static bool IsUnseen(INode node) => node is IElement { LocalName: "head" or "title" or "script" or "style" or "xml" };

    private static bool BreaksLine(INode node) => node is IHtmlHeadingElement or IElement
    {
        LocalName: "html" or "p" or "div" or "br" or "li" or "center" or "caption" or "table" or "tr" or "td" or "th",
    };

    // A row that holds a whole table only arranges the page.
    private static bool HoldsTable(IElement line) =>
        line.Descendants<IHtmlTableElement>().Any(table => table.Descendants<IHtmlTableCellElement>().Skip(1).Any());

    private static bool IsHidden(IElement line) => line.HasAttribute("hidden")
        || line.GetAttribute("style")?.Replace(" ", "").Contains("display:none", StringComparison.OrdinalIgnoreCase) == true;

    // Excel and LibreOffice keep the unrounded number beside the one shown, but they keep a date's serial number there too.
    private static Cell CellOf(IElement cell, string shown)
    {
        var stored = cell.GetAttribute("x:num") ?? cell.GetAttribute("sdval");
        return Number(stored) is { } number && Number(shown.Replace(',', '.')) - number is >= -0.5 and <= 0.5
            ? Cell.Of(number)
            : new(shown);
    }

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private void Flow(INode node, bool isInCell = false)
    {
        if (node is IText text)
        {
            words.Append(text.Data);
        }
        else if (!isInCell && node is IHtmlTableSectionElement section)
        {
            // No cell reaches beyond its section.
            var lines = section.ChildNodes.OfType<IHtmlTableRowElement>().ToList();
            for (var i = 0; i < lines.Count; i++)
            {
                if (HoldsTable(lines[i]))
                    Flow(lines[i]);
                else
                    AddRow(lines[i], lines.Count - i);
            }
        }
        else if (!IsUnseen(node))
        {
            Break(node, isInCell);
            foreach (var child in node.ChildNodes)
                Flow(child, isInCell);
            Break(node, isInCell);
            if (!isInCell && node is IHtmlTableElement && sheet.Height == row)
                row++;
        }
    }

    private void Break(INode node, bool isInCell)
    {
        if (!BreaksLine(node))
            return;
        if (isInCell)
            words.Append(' ');
        else if (TakeWords() is [_, ..] paragraph)
            sheet.Put(row++, 0, new(paragraph));
    }

    private void AddRow(IHtmlTableRowElement line, int rowsLeft)
    {
        var column = 0;
        foreach (var cell in line.Children.OfType<IHtmlTableCellElement>())
        {
            while (freeFrom.GetValueOrDefault(column) > row)
                column++;
            Flow(cell, isInCell: true);
            sheet.Put(row, column, CellOf(cell, TakeWords()));
            var height = cell.RowSpan > 0 ? Math.Min(cell.RowSpan, rowsLeft) : rowsLeft;
            var end = column + Math.Max(1, cell.ColumnSpan);
            if (end > FileLimits.Columns)
                throw FileLimits.TooManyColumns(sheet.Place with { Row = row + 1 });
            if (height > 1)
                sheet.Merges.Add(new(row, column, row + height - 1, column));
            for (; height > 1 && column < end; column++)
                freeFrom[column] = row + height;
            column = end;
        }

        if (sheet.Height > row && IsHidden(line))
            sheet.HideRow(row);
        row++;
    }

    private string TakeWords()
    {
        var text = string.Join(' ', words.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        words.Clear();
        return text;
    }
}
