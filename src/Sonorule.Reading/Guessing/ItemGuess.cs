using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Where columns give the items of a list, decides whether a row is a record or an item of one.</summary>
internal sealed class ItemGuess(TableDraft table)
{
    public void Group()
    {
        if (IsRowAList())
            return;
        table.Gathers |= table.Blocks.Count > 0;
        if (!table.Gathers || table.Wanted.IsPinned(Role.Id))
            return;
        var names = table.Id is { } id ? table.TextsOf(id).ConvertAll(text => Folding.Id(text)) : [];
        var namesEachItem = names.Count > 1 && !names.Contains("") && names.Distinct().Count() == names.Count;
        if (namesEachItem)
        {
            table.Notices.Add(ReadProblems.NamesOfItems.At(table.Id!.Place, table.Id.Letter));
            table.Id.Decide(Role.Unused, Reasons.ItemNames);
        }

        if (FindRival(names) is { } rival)
            table.Notices.Add(ReadProblems.OtherGrouping.At(rival.Place, rival.Letter));
    }

    private static bool IsList(string text)
    {
        var pieces = Folding.Plain(text).Trim('[', ']').Split([';', ' ', '、']);
        return pieces.Count(piece => NumberText.IsNumber(piece.TrimEnd(','))) > 1;
    }

    private static int CountDistinct(List<string> texts) => texts.Where(text => text != "").Distinct().Count();

    private static int Runs(List<string> texts)
    {
        var filled = texts.FindAll(text => text != "");
        return 1 + filled.Where((text, i) => i > 0 && text != filled[i - 1]).Count();
    }

    private bool IsRowAList()
    {
        var lists = table.Columns.FindAll(column => column.Slot is { IsItem: true, Part: < 0 });
        var runsAcross = lists.DistinctBy(column => (column.Slot, column.Name)).Count() < lists.Count;
        return runsAcross || lists.Exists(column => column.Cells.Exists(cell => IsList(cell.Text)));
    }

    // A column of names in blocks, such as rooms, may be what really tells the records apart.
    private ColumnDraft? FindRival(List<string> names)
    {
        var groups = table.Id is null ? 1 : Runs(names);
        var namesComeAgain = table.Id is not null && groups > CountDistinct(names);
        foreach (var column in table.Open)
        {
            var texts = table.TextsOf(column);
            if (texts is not [not "", ..])
                continue;
            var runs = Runs(texts);
            var isInBlocks = runs > 1 && runs * 2 <= texts.Count && runs == CountDistinct(texts);
            if (isInBlocks && (runs > groups || namesComeAgain))
                return column;
        }

        return null;
    }
}
