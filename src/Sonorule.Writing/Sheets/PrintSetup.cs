using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Sonorule.Writing;

/// <summary>How one sheet of a workbook of ours is printed.</summary>
/// <param name="Name">The sheet's name.</param>
/// <param name="Fit">How it lies on A4.</param>
/// <param name="Remark">What stands at the foot of each page.</param>
internal sealed record PrintSetup(string Name, PageFit Fit, string Remark)
{
    // More than all that follows a sheet's rows and their lists of choices.
    private const int EdgeBytes = 1024;

    /// <summary>The rows, and on a sheet of several pages across the column, that every page repeats.</summary>
    public string Titles => (Fit.PagesWide > 1 ? $"{ExcelText.Before(Name)}$A:$A," : "") + $"{ExcelText.Before(Name)}$1:$1";

    /// <summary>In Excel's codes: the remark on the left, and the sheet's name and "page / pages" on the right.</summary>
    public string Footer => $"&L&8 {ExcelText.Stored(Remark.Replace("&", "&&", StringComparison.Ordinal))}&R&8&A  &P / &N";

    /// <summary>
    /// Copies a workbook with its sheets' setups added. SpreadCheetah has no such settings, and the Open XML SDK would
    /// hold every sheet in memory, so they are spliced in as the bytes pass.
    /// </summary>
    public static void Add(Stream workbook, IReadOnlyList<PrintSetup> sheets, Stream target)
    {
        var setups = sheets.Index().ToDictionary(each => $"xl/worksheets/sheet{each.Index + 1}.xml", each => each.Item);
        using var from = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        using var to = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in from.Entries)
        {
            using var source = entry.Open();
            using var copy = to.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
            if (setups.TryGetValue(entry.FullName, out var setup))
                setup.CopySheet(source, entry.Length, copy);
            else if (entry.FullName == "xl/workbook.xml")
                WithTitles(XElement.Load(source), sheets).Save(copy, SaveOptions.DisableFormatting);
            else
                source.CopyTo(copy);
        }
    }

    private static XElement WithTitles(XElement book, IReadOnlyList<PrintSetup> sheets)
    {
        var main = book.Name.Namespace;
        var names = sheets.Select((sheet, i) => new XElement(
            main + "definedName", new XAttribute("name", "_xlnm.Print_Titles"), new XAttribute("localSheetId", i), sheet.Titles));
        book.Element(main + "sheets")!.AddAfterSelf(new XElement(main + "definedNames", names));
        return book;
    }

    private static void Splice(Stream target, ReadOnlySpan<byte> bytes, int at, string xml)
    {
        target.Write(bytes[..at]);
        target.Write(Encoding.UTF8.GetBytes(xml));
        target.Write(bytes[at..]);
    }

    private static byte[] Take(Stream source, long count)
    {
        var bytes = new byte[count];
        source.ReadExactly(bytes);
        return bytes;
    }

    // Every sheet freezes its headings, so it begins with its views; and it ends with its notes, if it has any.
    private void CopySheet(Stream source, long length, Stream target)
    {
        var head = Take(source, Math.Min(EdgeBytes, length / 2));
        Splice(target, head, head.AsSpan().IndexOf("<sheetViews"u8), """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""");
        var rest = length - head.Length;
        for (var buffer = new byte[1 << 16]; rest > EdgeBytes;)
        {
            var count = (int)Math.Min(buffer.Length, rest - EdgeBytes);
            source.ReadExactly(buffer, 0, count);
            target.Write(buffer, 0, count);
            rest -= count;
        }

        var tail = Take(source, rest);
        var end = tail.AsSpan().IndexOf("<legacyDrawing"u8) is >= 0 and var notes ? notes : tail.AsSpan().IndexOf("</worksheet>"u8);
        Splice(target, tail, end, FormattableString.Invariant($"""
            <pageMargins left="{PageFit.Margin}" right="{PageFit.Margin}" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>
            <pageSetup paperSize="9" fitToWidth="{Fit.PagesWide}" fitToHeight="0" orientation="{(Fit.IsLandscape ? "landscape" : "portrait")}"/>
            <headerFooter>{new XElement("oddFooter", Footer)}</headerFooter>
            """));
    }
}
