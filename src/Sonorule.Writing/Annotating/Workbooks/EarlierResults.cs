using Sonorule.Reading;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>
/// Lets the next annotation replace this one. Hidden names keep the areas that were added and the fingerprints of all
/// that was written in them, so that whatever a user has typed there since is never cleared.
/// </summary>
internal static class EarlierResults
{
    private const string TextsPrefix = AddedArea.Prefix + "texts";
    private const int FingerprintLength = 6;

    // A text in a formula has 255 characters at most.
    private const int FingerprintsInName = 40;

    public static void Note(UserSheet sheet, IEnumerable<AddedArea> areas, IEnumerable<X.Cell> cells)
    {
        foreach (var (number, area) in areas.Index())
            sheet.Names.Add(area.Name(number + 1), sheet.Names.ReferenceTo(area.Cells), isHidden: true);
        var fingerprints = cells.Select(cell => AddedArea.Fingerprint(sheet.Texts.Of(cell))).Distinct();
        foreach (var (number, some) in fingerprints.Chunk(FingerprintsInName).Index())
            sheet.Names.Add($"{TextsPrefix}{number + 1}", $"\"{string.Concat(some)}\"", isHidden: true);
    }

    /// <summary>Clears what was added to a sheet. True if the sheet itself was added.</summary>
    /// <exception cref="InputException">The user has typed among it.</exception>
    public static bool Clear(UserSheet sheet, Place file)
    {
        var names = sheet.Names.Ours;
        var known = names.Where(name => name.Name!.Value!.StartsWith(TextsPrefix, StringComparison.Ordinal))
            .SelectMany(name => name.Text.Trim('"').Chunk(FingerprintLength).Select(digits => new string(digits)))
            .ToHashSet();
        bool IsStillOurs(AddedArea added) =>
            sheet.Find(added.Cells.Top, added.Cells.Left) is { } head && added.IsHeadedBy(sheet.Texts.Of(head));
        var areas = names.Select(name => AddedArea.Of(name.Name, name.Text))
            .OfType<AddedArea>()
            .Where(IsStillOurs)
            .Select(added => added.Cells)
            .ToList();
        foreach (var area in areas)
            Clear(sheet, area, known, file);
        bool IsAdded(X.MergeCell merge) => Area.Parse(merge.Reference) is { } cells && areas.Exists(area => area.Contains(cells));
        foreach (var merge in sheet.Merges.Where(IsAdded))
            merge.Remove();
        sheet.CountMerges();
        names.ForEach(name => name.Remove());
        return areas.Exists(area => area is { Top: 0, Left: 0 });
    }

    private static void Clear(UserSheet sheet, Area area, HashSet<string> known, Place file)
    {
        for (var row = area.Top; row <= area.Bottom; row++)
        {
            var cells = sheet.FindRow(row)?.Elements<X.Cell>().Where(cell => area.Contains(Area.Cell(row, UserSheet.ColumnOf(cell))));
            foreach (var cell in cells?.ToList() ?? [])
            {
                var text = sheet.Texts.Of(cell);
                if (!string.IsNullOrWhiteSpace(text) && !known.Contains(AddedArea.Fingerprint(text)))
                {
                    var place = file with { Sheet = sheet.Names.Sheet, Row = row + 1, Column = UserSheet.ColumnOf(cell) + 1 };
                    throw new InputException(ReadProblems.TypedAmongResults.At(place, Folding.Quoted(text)));
                }

                cell.Remove();
            }
        }
    }
}
