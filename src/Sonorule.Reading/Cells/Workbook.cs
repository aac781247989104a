using System.Globalization;
using Sonorule.Reading.Content;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Cells;

/// <summary>Opens a workbook of any format, and chooses among its sheets.</summary>
internal static class Workbook
{
    public static List<Sheet> Sheets(FileContent content, ReadOptions options)
    {
        var file = content.Place;
        var all = Guarded(file, () => content.Format switch
        {
            WorkbookFormat.Xlsx => XlsxFile.Sheets(content.Source),
            WorkbookFormat.Xls => XlsFile.Sheets(content.Source),
            WorkbookFormat.Xml => XmlSpreadsheet.Sheets(content),
            _ => WebPage.Sheets(content),
        });
        if (all.Count == 0)
            throw new InputException(ReadProblems.EmptyFile.At(file));
        var chosen = options.Sheet is null or "*" ? all.FindAll(sheet => sheet.IsVisible) : [Find(all, options.Sheet, file)];
        if (chosen.Count == 0)
            throw new InputException(ReadProblems.NoVisibleSheet.At(file, Names(all)));
        if (all.Exists(sheet => sheet.HasResults))
            options.Report(ReadProblems.EarlierResults.At(file));
        return chosen.ConvertAll(sheet =>
        {
            var place = file with { Sheet = sheet.Name };
            return new Sheet(place, null, () => Guarded(place, sheet.Open));
        });
    }

    /// <summary>Runs a step of a library, which reports a damaged file with exceptions of any type.</summary>
    public static T Guarded<T>(Place place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is not InputException)
        {
            throw new InputException(ReadProblems.DamagedWorkbook.At(place, e.Message.TrimEnd('.')));
        }
    }

    private static List<string> Names(List<StoredSheet> sheets) => sheets.ConvertAll(sheet => sheet.Name);

    private static StoredSheet Find(List<StoredSheet> sheets, string wanted, Place file) =>
        sheets.Find(sheet => sheet.Name == wanted)
        ?? sheets.Find(sheet => Folding.Key(sheet.Name) == Folding.Key(wanted))
        ?? (int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) ? sheets.ElementAtOrDefault(number - 1) : null)
        ?? throw new InputException(ReadProblems.NoSuchSheet.At(file, wanted, Names(sheets)));
}
