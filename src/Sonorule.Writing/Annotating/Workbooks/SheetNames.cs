using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>The names that a workbook defines for one of its sheets.</summary>
internal sealed class SheetNames(X.Workbook book, X.Sheet sheet)
{
    public string Sheet => sheet.Name?.Value ?? "";

    public uint Position => (uint)book.Sheets!.Elements<X.Sheet>().ToList().IndexOf(sheet);

    /// <summary>Those that an annotation defined.</summary>
    public List<X.DefinedName> Ours =>
        All.FindAll(name => name.Name?.Value?.StartsWith(AddedArea.Prefix, StringComparison.Ordinal) == true);

    private IEnumerable<X.DefinedName> OfBook => book.DefinedNames?.Elements<X.DefinedName>() ?? [];

    private List<X.DefinedName> All => At(Position);

    public X.DefinedName? Find(string name) => All.Find(each => name.Equals(each.Name?.Value, StringComparison.OrdinalIgnoreCase));

    public string ReferenceTo(Area area) => ExcelText.Before(Sheet) + area.Absolute;

    public void Add(string name, string formula, bool isHidden) => (book.DefinedNames ??= new()).AppendChild(
        new X.DefinedName(formula) { Name = name, LocalSheetId = Position, Hidden = isHidden ? true : null });

    /// <summary>Comes before the sheet itself is removed.</summary>
    public void RemoveAll()
    {
        var position = Position;
        All.ForEach(name => name.Remove());
        foreach (var name in OfBook.Where(name => name.LocalSheetId?.Value > position))
            name.LocalSheetId = name.LocalSheetId!.Value - 1;
    }

    private List<X.DefinedName> At(uint position) => [.. OfBook.Where(name => name.LocalSheetId?.Value == position)];
}
