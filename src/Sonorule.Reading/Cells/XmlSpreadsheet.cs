using System.Globalization;
using System.Text;
using System.Xml;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Cells;

/// <summary>Reads an "XML Spreadsheet 2003", which many programs export under the name .xls.</summary>
internal sealed class XmlSpreadsheet(XmlReader xml, Place file)
{
    private readonly List<(HeldSheet Held, bool IsVisible)> sheets = [];
    private readonly Dictionary<string, string?> formats = [];
    private string style = "";
    private bool isFrom1904;

    // Where the next row and the next cell or column go unless they give an index, from 0.
    private int nextRow;
    private int nextColumn;

    private HeldSheet Held => sheets[^1].Held;

    public static List<StoredSheet> Sheets(FileContent content)
    {
        using var text = content.OpenText();
        if (text.BaseStream.Length > FileLimits.HeldWorkbookBytes)
            throw FileLimits.Passed(content.Place, FileLimits.HeldWorkbookBytes, ReadProblems.Counted.FileBytes);

        // Templates often leave a blank line above the declaration, which XML forbids.
        while (char.IsWhiteSpace((char)text.Peek()))
            text.Read();
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };
        using var xml = XmlReader.Create(text, settings);
        return new XmlSpreadsheet(xml, content.Place).Read();
    }

    private List<StoredSheet> Read()
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                ReadElement();
        }

        return sheets.ConvertAll(sheet =>
            new StoredSheet(sheet.Held.Place.Sheet!, sheet.IsVisible, () => new WorkbookRowReader(sheet.Held)));
    }

    private void ReadElement()
    {
        switch (xml.LocalName)
        {
            case "Date1904":
                isFrom1904 = true;
                break;
            case "Style":
                style = Attribute("ID") ?? "";
                formats[style] = formats.GetValueOrDefault(Attribute("Parent") ?? "");
                break;
            case "NumberFormat":
                formats[style] = Attribute("Format");
                break;
            case "Worksheet":
                sheets.Add((new(file with { Sheet = Attribute("Name") ?? $"Sheet{sheets.Count + 1}" }), true));
                (nextRow, nextColumn) = (0, 0);
                break;
            case "Visible" when sheets.Count > 0:
                sheets[^1] = (Held, xml.ReadString().Trim() == "SheetVisible");
                break;

            // Page breaks and filters have rows and columns too, deeper down.
            case "Column" when xml.Depth == 3:
                var first = Advance(ref nextColumn, "Span");
                if (Attribute("Hidden") == "1")
                    Held.HideColumns(first, nextColumn - 1);
                break;
            case "Row" when xml.Depth == 3:
                var row = Advance(ref nextRow, "Span");
                if (Attribute("Hidden") == "1")
                    Held.HideRow(row);
                nextColumn = 0;
                break;
            case "Cell" when xml.Depth == 4:
                ReadCell();
                break;
        }
    }

    private void ReadCell()
    {
        var (row, column) = (nextRow - 1, Advance(ref nextColumn, "MergeAcross"));
        var area = new Area(row, column, row + (Number("MergeDown") ?? 0L), nextColumn - 1);
        if (area.Bottom > row || area.Right > column)
            Held.Merges.Add(area);
        var (formula, format) = (Attribute("Formula"), formats.GetValueOrDefault(Attribute("StyleID") ?? ""));
        var (type, text) = ReadData();
        var isUncalculated = formula is not null && text.Length == 0 && type != "String";
        Held.Put(row, column, isUncalculated ? Cell.Uncalculated(formula!) : CellOf(type, text, format ?? ""));
    }

    // Rich text nests within the data, and a comment has data of its own.
    private (string? Type, string Text) ReadData()
    {
        var (depth, text, isData) = (xml.Depth, new StringBuilder(), false);
        string? type = null;
        for (var more = !xml.IsEmptyElement; more && xml.Read() && xml.Depth > depth;)
        {
            if (xml.Depth > depth + 1)
                text.Append(isData ? xml.Value : "");
            else if (isData = xml is { NodeType: XmlNodeType.Element, LocalName: "Data" })
                type = Attribute("Type");
        }

        return (type, text.ToString());
    }

    private Cell CellOf(string? type, string text, string format) => type switch
    {
        "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
            Cell.Of(number, format == "Percent" ? "0%" : format),
        "DateTime" when DateTime.TryParse(text.TrimEnd('Z'), CultureInfo.InvariantCulture, out var moment) =>
            Moment(moment, format),
        "Boolean" when text is "0" or "1" => Cell.Of(text == "1"),
        "Error" when !text.StartsWith('#') => new("#VALUE!"),
        _ => new(text),
    };

    // A time of day or a duration is written as a moment soon after day zero.
    private Cell Moment(DateTime moment, string format)
    {
        if (format.StartsWith("[h", StringComparison.OrdinalIgnoreCase))
            return Cell.Of(moment - (isFrom1904 && moment.Year >= 1904 ? new(1904, 1, 1) : new DateTime(1899, 12, 31)));
        var showsTime = moment.Year < 1905 || format == "General Date" || format.EndsWith("Time", StringComparison.Ordinal);
        return Cell.Of(moment, showsTime ? "h" : format.EndsWith("Date", StringComparison.Ordinal) ? "y" : format);
    }

    /// <summary>Gives the element's position, and moves past it and those that it spans.</summary>
    private int Advance(ref int next, string span)
    {
        var position = Number("Index") - 1 ?? next;
        if (position < next)
            throw new InvalidDataException($"ss:Index=\"{position + 1}\"");
        next = checked(position + 1 + (Number(span) ?? 0));
        return position;
    }

    private string? Attribute(string name) => xml.GetAttribute(name, Markup.SpreadsheetNamespace) ?? xml.GetAttribute(name);

    private int? Number(string name) =>
        int.TryParse(Attribute(name), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
