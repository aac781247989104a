using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Sonorule.Testing;

/// <summary>A workbook as its XML has it, read without the program's own code. Positions count from 0.</summary>
internal sealed partial class WorkbookView
{
    public static readonly XNamespace Main = LabWorkbook.Main;

    private readonly List<string> shared;

    public WorkbookView(byte[] bytes)
    {
        Bytes = bytes;
        using var zip = new ZipArchive(new MemoryStream(bytes));
        Parts = zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
        (Book, Styles) = (XElement.Parse(Parts["xl/workbook.xml"]), XElement.Parse(Parts["xl/styles.xml"]));
        shared = Parts.TryGetValue("xl/sharedStrings.xml", out var texts) ? [.. XElement.Parse(texts).Elements().Select(item => item.Value)] : [];
        var targets = XElement.Parse(Parts["xl/_rels/workbook.xml.rels"]).Elements().ToDictionary(link => (string)link.Attribute("Id")!, link => (string)link.Attribute("Target")!);
        Sheets = [.. Book.Descendants(Main + "sheet").Select(sheet =>
        {
            var target = targets[(string)sheet.Attribute(XName.Get("id", LabWorkbook.Relations))!];
            return new SheetView(this, (string)sheet.Attribute("name")!, target.StartsWith('/') ? target[1..] : $"xl/{target}");
        })];
    }

    public byte[] Bytes { get; }

    public Dictionary<string, string> Parts { get; }

    public XElement Book { get; }

    public XElement Styles { get; }

    public List<SheetView> Sheets { get; }

    /// <summary>Every sheet as it reads, whatever the packs' hashes.</summary>
    public string Text => Hash().Replace(string.Concat(Sheets.Select(sheet => $"== {sheet.Name}\n{sheet.Text}\n")), "HASH");

    public SheetView this[string name] => Sheets.Single(sheet => sheet.Name == name);

    public static string Reference(int row, int column) => $"{Letters(column)}{row + 1}";

    public static (int Row, int Column) PositionOf(string reference) => (
        int.Parse([.. reference.Where(char.IsAsciiDigit)], CultureInfo.InvariantCulture) - 1,
        reference.Where(char.IsAsciiLetter).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1);

    /// <summary>The formula of a defined name, or null.</summary>
    public string? Named(string name, int sheet = 0) => Book.Descendants(Main + "definedName")
        .SingleOrDefault(each => (string?)each.Attribute("name") == name && (int?)each.Attribute("localSheetId") == sheet)?.Value;

    public XElement Style(string list, int? index) => Styles.Element(Main + list)!.Elements().ElementAt(index ?? 0);

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    [GeneratedRegex("[0-9a-f]{16,64}")]
    private static partial Regex Hash();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    internal sealed class SheetView
    {
        private readonly WorkbookView book;

        public SheetView(WorkbookView book, string name, string path)
        {
            (this.book, Name, Path, Xml) = (book, name, path, XElement.Parse(book.Parts[path]));
            Cells = Xml.Descendants(Main + "c").ToDictionary(cell => PositionOf((string)cell.Attribute("r")!));
        }

        public string Name { get; }

        public string Path { get; }

        public XElement Xml { get; }

        public Dictionary<(int Row, int Column), XElement> Cells { get; }

        public List<string> Merges => [.. Xml.Descendants(Main + "mergeCell").Select(merge => (string)merge.Attribute("ref")!)];

        /// <summary>A row a line, with bars between its cells.</summary>
        public string Text
        {
            get
            {
                var text = new StringBuilder();
                var rows = Cells.Keys.ToLookup(at => at.Row, at => at.Column);
                foreach (var row in Enumerable.Range(0, Cells.Keys.Max(at => at.Row) + 1))
                {
                    var cells = Enumerable.Range(0, rows[row].DefaultIfEmpty().Max() + 1).Select(column => Shown(row, column).Replace('\n', '¶'));
                    text.Append(string.Join('|', cells).TrimEnd('|')).Append('\n');
                }

                return text.ToString();
            }
        }

        public string this[string reference] => PositionOf(reference) is var (row, column) ? Shown(row, column) : "";

        public XElement? Element(string name) => Xml.Descendants(Main + name).FirstOrDefault();

        /// <summary>The font, fill or border of a cell.</summary>
        public XElement StyleOf(string reference, string kind) =>
            book.Style($"{kind}s", (int?)book.Style("cellXfs", (int?)Cells[PositionOf(reference)].Attribute("s")).Attribute($"{kind}Id"));

        /// <summary>A cell with its number format applied, as far as decimals, dates and signs go.</summary>
        public string Shown(int row, int column)
        {
            if (!Cells.TryGetValue((row, column), out var cell) || cell.Value == "")
                return "";
            if (cell.Element(Main + "f") is { } formula)
                return $"={formula.Value}";
            var format = FormatOf(cell);
            var type = (string?)cell.Attribute("t");
            if (type is "s" or "inlineStr")
            {
                var stored = type == "s" ? book.shared[(int)cell] : cell.Value;
                var text = Escape().Replace(stored, found => $"{(char)Convert.ToInt32(found.Groups[1].Value, 16)}");
                return format is ['"', ..] ? format.Split('"')[1] + text : text;
            }

            return format switch
            {
                ['0', ..] => ((double)cell).ToString(format, CultureInfo.InvariantCulture),
                ['y', ..] => DateTime.FromOADate((double)cell).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                _ => cell.Value,
            };
        }

        private string? FormatOf(XElement cell)
        {
            var id = (int?)book.Style("cellXfs", (int?)cell.Attribute("s")).Attribute("numFmtId");
            var own = book.Styles.Descendants(Main + "numFmt").FirstOrDefault(format => (int?)format.Attribute("numFmtId") == id);
            return id == 2 ? "0.00" : (string?)own?.Attribute("formatCode");
        }
    }
}
