using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Sonorule.Reading.Cells;

/// <summary>
/// The cells of a workbook that hold an error, or a formula that was never calculated. The library shows them as empty,
/// which would silently turn a broken background into no background.
/// </summary>
internal sealed partial class UnreadCells
{
    private const int Overlap = 1 << 13;

    private readonly Dictionary<(int Sheet, long Row, int Column), string> texts = [];

    /// <summary>What a cell shows, if it is one of these. All positions count from 0.</summary>
    public string? At(int sheet, long row, int column) => texts.Count == 0 ? null : texts.GetValueOrDefault((sheet, row, column));

    public static UnreadCells InPackage(ZipArchive zip, IEnumerable<ZipArchiveEntry> sheets, Place place)
    {
        var cells = new UnreadCells();
        var buffer = new char[1 << 16];
        foreach (var entry in sheets)
        {
            int? sheet = null;
            using var text = new StreamReader(entry.Open());
            Array.Clear(buffer);
            while (text.ReadBlock(buffer.AsSpan(Overlap)) is > 0 and var read)
            {
                var chunk = buffer.AsSpan(0, Overlap + read);
                var isSuspect = chunk.Contains("t=\"e\"", StringComparison.Ordinal) || chunk.Contains("f>", StringComparison.Ordinal);
                foreach (var match in isSuspect ? Unread().Matches(chunk.ToString()) : Enumerable.Empty<Match>())
                {
                    var column = match.Groups["column"].Value.Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;
                    var shown = match.Groups["error"].Success ? match.Groups["error"].Value : $"={System.Net.WebUtility.HtmlDecode(match.Groups["formula"].Value)}";
                    cells.Add((sheet ??= IndexOf(zip, entry), long.Parse(match.Groups["row"].Value, CultureInfo.InvariantCulture) - 1, column), shown, place);
                }

                chunk[^Overlap..].CopyTo(buffer);
            }
        }

        return cells;
    }

    /// <summary>Finds the records of an .xls file by their signatures. A false match is harmless unless it lands on an empty cell, and then it is an error, not a result.</summary>
    public static UnreadCells InBinary(ReadOnlySpan<byte> bytes, Place place)
    {
        var (cells, sheet) = (new UnreadCells(), -1);
        for (; bytes.Length > 18; bytes = bytes[1..])
        {
            // The start of a sheet; an error typed in; a formula whose result is an error.
            sheet += bytes is [0x09, 0x08, 0x10, 0, 0, 0x06, 0x10, 0, ..] ? 1 : 0;
            int? code = bytes is [0x05, 0x02, 0x08, 0, _, _, _, 0, _, _, var typed, 1, ..] ? typed
                : bytes is [0x06, 0, _, _, _, _, _, 0, _, _, 2, 0, var result, 0, _, _, 0xFF, 0xFF, ..] ? result
                : null;
            if (code is not null)
                cells.Add((sheet, BinaryPrimitives.ReadUInt16LittleEndian(bytes[4..]), bytes[6]), code switch { 0x07 => "#DIV/0!", 0x17 => "#REF!", 0x1D => "#NAME?", 0x24 => "#NUM!", 0x2A => "#N/A", _ => "#VALUE!" }, place);
        }

        return cells;
    }

    private static int IndexOf(ZipArchive zip, ZipArchiveEntry sheet)
    {
        IEnumerable<XElement> Elements(string part, string name)
        {
            using var stream = zip.Entries.First(entry => entry.Name.Equals(part, StringComparison.OrdinalIgnoreCase)).Open();
            using var xml = System.Xml.XmlReader.Create(stream);
            return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
        }

        var id = Elements("workbook.xml.rels", "Relationship").FirstOrDefault(link => link.Attribute("Target")?.Value.EndsWith($"/{sheet.Name}", StringComparison.OrdinalIgnoreCase) == true)?.Attribute("Id")?.Value;
        return Elements("workbook.xml", "sheet").ToList().FindIndex(element => element.Attributes().Any(attribute => attribute.Name.LocalName == "id" && attribute.Value == id));
    }

    [GeneratedRegex("""
        <(?:\w+:)?c\ (?=[^<>]*\br="(?<column>[A-Z]{1,3})(?<row>[0-9]{1,7})")
        (?: (?=[^<>]*\bt="e")[^<>]*>\s*(?:<(?:\w+:)?f\b[^<>]*(?:/>|>[^<]*</(?:\w+:)?f>))?\s*<(?:\w+:)?v>(?<error>[^<]+)<
          | (?![^<>]*\bt="str")[^<>]*>\s*<(?:\w+:)?f\b[^<>]*>(?<formula>[^<]*)</(?:\w+:)?f>\s*(?:<(?:\w+:)?v\ ?/>|<v></v>)?\s*</(?:\w+:)?c> )
        """, RegexOptions.IgnorePatternWhitespace, matchTimeoutMilliseconds: 5000)]
    private static partial Regex Unread();

    private void Add((int, long, int) cell, string text, Place place)
    {
        texts[cell] = text;
        if (texts.Count > FileLimits.HeldCells)
            throw FileLimits.Passed(place, FileLimits.HeldCells, new("cells with errors or uncalculated formulas", "含错误或未计算公式的单元格数"));
    }
}
