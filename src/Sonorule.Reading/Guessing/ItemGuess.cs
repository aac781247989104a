using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Where columns give the items of a list, decides whether a row is a record or an item of one.</summary>
internal sealed class ItemGuess(TableDraft table)
{
    private Vocabulary Vocabulary => table.Wanted.Lexicon.Vocabulary;

    public void Group()
    {
        if (!table.HasItemSpectra && IsRowAList())
            return;
        table.Gathers |= table.Blocks.Count > 0;
        if (!table.Gathers || table.Wanted.IsPinned(Role.Id))
            return;
        var groups = table.Columns.Where(column => HeadingIs(column, WordKind.Group));
        var group = groups.MinBy(column => Vocabulary[Folding.Key(column.Sense.Text)]!.Rank) is { IsOpen: true } best ? best : null;
        group?.Decide(Role.Key, Reasons.Groups);
        foreach (var column in table.Open.Where(column => HeadingIs(column, WordKind.AboveGroup | WordKind.Year)))
            column.Decide(Role.Key, Reasons.Groups);

        // An input such as the city names the record itself.
        var text = table.Columns.Find(column => column.Slot?.IsFreeText == true);
        if (table.Id is { } id && (NamesList(id) || (text is not null && id.Sense.Is(WordKind.Station)) || NamesEachItem(id)))
        {
            if (!NamesList(id) && !table.Columns.Exists(IsKey))
                table.Notices.Add(ReadProblems.NamesOfItems.At(id.Place, id.Letter));
            id.Decide(Role.Unused, Reasons.ItemNames);
        }

        if (table.Id is null && text is null)
            group?.Decide(Role.Id, Reasons.Groups);
        if (FindRival((table.Id ?? text) is { } naming ? FilledDown(naming) : []) is { } rival)
            table.Notices.Add(ReadProblems.OtherGrouping.At(rival.Place, rival.Letter));
    }

    private static bool IsKey(ColumnDraft column) => column.Role == Role.Key || column.Slot?.IsFreeText == true;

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

    private bool HeadingIs(ColumnDraft column, WordKind kinds) => column.Pin is null && Vocabulary.Is(column.Sense.Text, kinds);

    // In a list of points, a column of points names the items.
    private bool NamesList(ColumnDraft id)
    {
        var list = (table.Wanted.Main ?? table.Columns.Find(column => column.Slot?.IsItem == true)!.Slot!).Owner;
        var isOfPoints = Vocabulary.Is(list.Name.TrimEnd('s'), WordKind.Station);
        return id.Sense.Slots.Exists(slot => slot.Owner == list && slot.Part < 0) || (isOfPoints && id.Sense.Is(WordKind.Station));
    }

    // A name may come again in another city or period.
    private bool NamesEachItem(ColumnDraft id)
    {
        var keys = table.Columns.Where(column => column == id || IsKey(column) || (column.Slot is { } slot && slot == table.Wanted.Lexicon.Period))
            .Select(FilledDown)
            .ToList();
        var names = table.TextsOf(id);
        var rows = names.Select((_, i) => string.Join('\n', keys.Select(texts => texts[i])));
        return names.Count > 1 && !names.Contains("") && rows.Distinct().Count() == names.Count;
    }

    private bool IsRowAList()
    {
        var lists = table.Columns.FindAll(column => column.Slot is { IsItem: true, Part: < 0, IsSpectrum: false, InnerList: null });
        var runsAcross = lists.DistinctBy(column => (column.Slot, column.Name)).Count() < lists.Count;
        return runsAcross || lists.Exists(column => column.Cells.Exists(cell => IsList(cell.Text)));
    }

    private List<string> FilledDown(ColumnDraft column)
    {
        var above = "";
        return table.TextsOf(column).ConvertAll(text => above = text == "" ? above : Folding.Id(text));
    }

    // A column of names in blocks, such as rooms, may be what really tells the records apart.
    private ColumnDraft? FindRival(List<string> names)
    {
        var groups = Runs(names);
        var namesComeAgain = names.Count > 0 && groups > CountDistinct(names);
        foreach (var column in table.Open.Where(column => column.Sense.Band is null))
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
