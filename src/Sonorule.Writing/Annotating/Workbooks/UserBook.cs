using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Reading;
using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>
/// A copy of the user's workbook while it is added to. Only the parts that change are written again. This folder alone
/// uses the Open XML SDK, so no other run loads it.
/// </summary>
internal sealed class UserBook
{
    private readonly WorkbookPart part;
    private readonly Place file;
    private readonly ILookup<string, long> lengths;
    private readonly UserStyles styles;
    private readonly CellTexts texts;
    private readonly Dictionary<X.Sheet, UserSheet> opened = [];
    private readonly HashSet<UserSheet> changed = [];
    private HashSet<string> names = [];
    private long openBytes;
    private long addedCells;

    private UserBook(WorkbookPart part, OriginalWorkbook original)
    {
        this.part = part;
        file = original.Place;
        lengths = original.PartLengths();
        styles = new(part);
        texts = new(part);
    }

    private X.Workbook Root => part.Workbook!;

    private DateSystem Dates => Root.WorkbookProperties?.Date1904?.Value == true ? DateSystem.From1904 : DateSystem.From1900;

    private List<X.Sheet> Sheets => [.. Root.Sheets!.Elements<X.Sheet>()];

    /// <summary>Writes the workbook with its earlier results cleared and the change made, or writes nothing.</summary>
    /// <exception cref="InputException">The workbook cannot be added to.</exception>
    public static void Change(OriginalWorkbook original, Stream target, Action<UserBook> change)
    {
        using var copy = original.Copy();
        try
        {
            using var document = SpreadsheetDocument.Open(copy, isEditable: true, new OpenSettings { AutoSave = false });
            if (document.DocumentType != SpreadsheetDocumentType.Workbook)
                throw new InputException(ReadProblems.AnnotatingMacros.At(original.Place));
            var book = new UserBook(document.WorkbookPart ?? throw new InvalidDataException("It has no workbook part."), original);
            book.ClearEarlierResults();
            change(book);
            book.Save();
        }
        catch (Exception cause) when (IsOfBadPackage(cause))
        {
            throw new InputException(ReadProblems.CannotAnnotate.At(original.Place, cause.Message.TrimEnd('.')));
        }

        copy.WriteTo(target);
    }

    /// <summary>A name that no sheet has, and that is kept for one.</summary>
    public string NewName(string wanted) => ExcelText.SheetName(wanted, names);

    /// <summary>Whether a sheet is within the limit.</summary>
    public bool CanOpen(string name) =>
        Find(name) is var sheet && (opened.ContainsKey(sheet) || openBytes + LengthOf(sheet) <= AnnotationLimits.SheetBytes);

    /// <exception cref="InputException">It is beyond the limit.</exception>
    public UserSheet Open(string name) => Open(Find(name));

    /// <summary>Adds results to one of the user's sheets, and sees that they are printed.</summary>
    public void Add(UserSheet sheet, List<PlacedBlock> blocks)
    {
        if (blocks.Count == 0)
            return;
        changed.Add(sheet);
        Count(blocks.Sum(placed => placed.Block.Cells.Count));
        new BlockWriter(sheet, styles, Dates).Write(blocks);
        new UserPrinting(sheet).Include(blocks.ConvertAll(placed => placed.Area));
    }

    public void AddSheet(string name, Sheet content, Language language)
    {
        var columns = content.Columns();
        Count(columns.Count * (content.RowCount + 1));
        var added = part.AddNewPart<WorksheetPart>(NewLinkId());
        added.Worksheet = new(new X.SheetData());
        var id = Sheets.Max(sheet => sheet.SheetId?.Value ?? 0) + 1;
        var entry = Root.Sheets!.AppendChild(new X.Sheet { Name = name, SheetId = id, Id = part.GetIdOfPart(added) });
        var sheet = new UserSheet(added, new(Root, entry), styles, texts);
        changed.Add(sheet);
        var look = new SheetLook(columns);
        new BlockWriter(sheet, styles, Dates).Write([new(Block.Of(content, look), 0, 0)]);
        new UserPrinting(sheet).SetUp(new(name, look.Fit, look.Remark(language)));
    }

    // The library reports a package that it cannot use with exceptions of any type.
    private static bool IsOfBadPackage(Exception cause) =>
        cause is InvalidDataException or FormatException or OverflowException or System.Xml.XmlException
        || cause.Source is "DocumentFormat.OpenXml" or "DocumentFormat.OpenXml.Framework" or "System.IO.Packaging";

    private void Count(long cells) =>
        AnnotationLimits.Check(addedCells += cells, AnnotationLimits.Cells, ReadProblems.Annotated.Cells, file);

    private string NewLinkId() => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => $"rIdSonorule{number}")
        .First(id => !part.TryGetPartById(id, out _));

    private X.Sheet Find(string name) => Sheets.First(sheet => sheet.Name?.Value == name);

    private WorksheetPart PartOf(X.Sheet sheet) =>
        part.TryGetPartById(sheet.Id?.Value ?? "", out var found) && found is WorksheetPart cells
            ? cells
            : throw new InvalidDataException($"The sheet '{sheet.Name}' has no part.");

    private long LengthOf(X.Sheet sheet) =>
        lengths[PartOf(sheet).Uri.OriginalString].Sum() / (new SheetNames(Root, sheet).Ours.Count > 0 ? AnnotationLimits.Growth : 1);

    private UserSheet Open(X.Sheet sheet)
    {
        if (opened.TryGetValue(sheet, out var known))
            return known;
        AnnotationLimits.Check(openBytes += LengthOf(sheet), AnnotationLimits.SheetBytes, ReadProblems.Annotated.SheetBytes, file);
        return opened[sheet] = new(PartOf(sheet), new(Root, sheet), styles, texts);
    }

    private void ClearEarlierResults()
    {
        foreach (var entry in Sheets.Where(sheet => new SheetNames(Root, sheet).Ours.Count > 0))
        {
            var sheet = Open(entry);
            if (EarlierResults.Clear(sheet, file) && sheet.IsEmpty)
                Remove(entry, sheet);
            else
                changed.Add(sheet);
        }

        names = new(Sheets.Select(sheet => sheet.Name?.Value ?? ""), StringComparer.OrdinalIgnoreCase);
    }

    // Names and views go by the positions of sheets.
    private void Remove(X.Sheet entry, UserSheet sheet)
    {
        var position = sheet.Names.Position;
        sheet.Names.RemoveAll();
        foreach (var view in Root.BookViews?.Elements<X.WorkbookView>() ?? [])
        {
            foreach (var tab in new[] { view.ActiveTab, view.FirstSheet }.OfType<UInt32Value>().Where(tab => tab.Value >= position))
                tab.Value = tab.Value > position ? tab.Value - 1 : (uint)Math.Max(0, Sheets.FindIndex(IsVisible));
        }

        part.DeletePart(PartOf(entry));
        opened.Remove(entry);
        entry.Remove();

        bool IsVisible(X.Sheet other) => other != entry && (other.State?.Value ?? X.SheetStateValues.Visible) == X.SheetStateValues.Visible;
    }

    private void Save()
    {
        foreach (var sheet in changed)
            sheet.Root.Save();
        styles.Save();
        Root.Save();
    }
}
