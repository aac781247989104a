using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Cells;

/// <summary>Lists the sheets of an .xlsx file, once it is known to be one and to be within the limits.</summary>
internal static class XlsxFile
{
    private const string StrictNamespace = "http://purl.oclc.org/ooxml/spreadsheetml/main";

    public static List<StoredSheet> Sheets(InputSource source)
    {
        var file = new Place(source.Name);
        using var zip = new ZipArchive(source.Open());
        if (ForeignFiles.InZip(zip) is { } foreign)
            throw new InputException(foreign.At(file));
        CheckSize(zip, file);
        var book = Load(zip, "workbook.xml");
        if (book.Name.Namespace == StrictNamespace)
            throw new InputException(ReadProblems.OtherSpreadsheet.At(file, "Strict Open XML"));

        var dates = Setting(book, "workbookPr", "date1904") is "1" or "true" ? DateSystem.From1904 : DateSystem.From1900;
        var awaitsCalculation = Setting(book, "calcPr", "fullCalcOnLoad") is "1" or "true";
        var targets = Load(zip, "workbook.xml.rels").Elements()
            .ToLookup(link => Value(link, "Id"), link => Value(link, "Target"));
        var names = book.Elements(book.Name.Namespace + "definedNames").Elements().ToLookup(name => Value(name, "localSheetId"));
        return [.. book.Elements(book.Name.Namespace + "sheets").Elements().Select(Stored)];

        StoredSheet Stored(XElement sheet, int index)
        {
            var name = Value(sheet, "name") ?? "";
            List<AddedArea> added = [.. names[$"{index}"].Select(each => AddedArea.Of(Value(each, "name"), each.Value)).OfType<AddedArea>()];
            var held = new Lazy<HeldSheet>(() =>
            {
                using var package = new ZipArchive(source.Open());
                using var xml = Open(package, targets[Value(sheet, "id")].FirstOrDefault() ?? name);
                return new XlsxScan(xml, new(file with { Sheet = name }) { Added = added }, awaitsCalculation).Read();
            });
            var isVisible = Value(sheet, "state") is null or "visible";
            return new(name, isVisible, () => new WorkbookRowReader(held.Value, new(source, index, dates))) { HasResults = added.Count > 0 };
        }
    }

    // An entry never unpacks to more than the length that it declares.
    private static void CheckSize(ZipArchive zip, Place file)
    {
        if (zip.Entries.Sum(entry => (double)entry.Length) > FileLimits.UnpackedWorkbookBytes)
            throw FileLimits.Passed(file, FileLimits.UnpackedWorkbookBytes, ReadProblems.Counted.UnpackedBytes);
        var held = zip.Entries.Where(entry => !entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase));
        if (held.Any(entry => entry.Length > FileLimits.HeldWorkbookBytes))
            throw FileLimits.Passed(file, FileLimits.HeldWorkbookBytes, ReadProblems.Counted.SharedBytes);
    }

    private static XmlReader Open(ZipArchive zip, string path)
    {
        var ending = $"/{path.TrimStart('.', '/')}";
        var part = zip.Entries.FirstOrDefault(entry =>
            $"/{entry.FullName.Replace('\\', '/')}".EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        return XmlReader.Create((part ?? throw new FileNotFoundException(path)).Open(), new() { CloseInput = true });
    }

    private static XElement Load(ZipArchive zip, string name)
    {
        using var xml = Open(zip, name);
        return XElement.Load(xml);
    }

    private static string? Setting(XElement book, string element, string attribute) =>
        Value(book.Element(book.Name.Namespace + element), attribute);

    private static string? Value(XElement? element, string attribute) =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;
}
