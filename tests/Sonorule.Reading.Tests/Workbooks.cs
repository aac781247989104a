using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Sonorule.Reading.Tests;

/// <summary>Writes small workbooks part by part, so that a test controls what Excel would have stored.</summary>
internal static class Workbooks
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string StylesLink = $"<Relationship Id=\"styles\" Type=\"{Links}/styles\" Target=\"styles.xml\"/>";

    /// <summary>The built-in number formats that a cell may use, as in <c>0.5@20</c>.</summary>
    private static readonly int[] Formats = [0, 9, 14, 20, 22, 32, 46];

    /// <summary>Rows end in a line feed and cells in a bar. A number is stored as one, <c>#…</c> is an error and <c>=…</c> a formula with no result. A row that starts with <c>~</c> is hidden.</summary>
    public static byte[] Xlsx(params (string Name, string Rows, string Merges)[] sheets) => Zip(
    [
        ("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Links}\"><sheets>{string.Concat(sheets.Select((sheet, i) =>
            $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" {(sheet.Name == "hidden" ? "state=\"hidden\"" : "")} r:id=\"r{i}\"/>"))}</sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{string.Concat(sheets.Select((_, i) =>
            $"<Relationship Id=\"r{i}\" Type=\"{Links}/worksheet\" Target=\"worksheets/sheet{9 - i}.xml\"/>"))}{StylesLink}</Relationships>"),
        ("xl/styles.xml", $"<styleSheet {Main}><cellXfs>{string.Concat(Formats.Select(format => $"<xf numFmtId=\"{format}\" applyNumberFormat=\"1\"/>"))}</cellXfs></styleSheet>"),
        .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{9 - i}.xml", SheetXml(sheet.Rows, sheet.Merges))),
    ]);

    public static byte[] Zip(IEnumerable<(string Name, string Text)> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static string SheetXml(string rows, string merges) =>
        $"<worksheet {Main}><sheetData>{string.Concat(rows.Split('\n').Select((row, r) =>
            $"<row r=\"{r + 1}\"{(row is ['~', ..] ? " hidden=\"1\"" : "")}>{string.Concat(row.TrimStart('~').Split('|').Select((cell, c) => CellXml($"{(char)('A' + c)}{r + 1}", cell)))}</row>"))}</sheetData>"
        + $"<mergeCells>{string.Concat(merges.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(range => $"<mergeCell ref=\"{range}\"/>"))}</mergeCells></worksheet>";

    private static string CellXml(string at, string text) => text switch
    {
        "" => "",
        ['#', ..] => $"<c r=\"{at}\" t=\"e\"><f>1/0</f><v>{text}</v></c>",
        ['=', .. var formula] => $"<c r=\"{at}\"><f>{formula}</f><v/></c>",
        _ when text.Split('@') is [var number, var format] => $"<c r=\"{at}\" s=\"{Array.IndexOf(Formats, int.Parse(format, CultureInfo.InvariantCulture))}\"><v>{number}</v></c>",
        _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => $"<c r=\"{at}\"><v>{text}</v></c>",
        _ => $"<c r=\"{at}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
    };
}
