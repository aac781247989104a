namespace Sonorule.Writing;

/// <summary>The lists of unchecked items under a table of records, each of them once.</summary>
internal sealed class UncheckedKey
{
    private readonly List<UncheckedList> lists = [];
    private bool hasRecordWithout;

    public IReadOnlyList<UncheckedList> Lists => lists;

    /// <summary>Whether the records differ, so that each row needs its list's mark.</summary>
    public bool NeedsMarks => lists.Count > (hasRecordWithout ? 0 : 1);

    /// <summary>Takes the list of an evaluated record. True if it is new.</summary>
    public bool Add(UncheckedList? list)
    {
        hasRecordWithout |= list is null;
        if (list is null || list.Number <= (lists.Count == 0 ? 0 : lists[^1].Number))
            return false;
        lists.Add(list);
        return true;
    }

    /// <summary>What stands under the table, each line with its mark if it needs one.</summary>
    public IEnumerable<(string? Mark, string Text)> Lines(Language language) => NeedsMarks
        ? lists.Select(list => ((string?)list.Mark, list.Sentence(language)))
        : lists.Select(list => ((string?)null, language.Say(
            $"Not stated in any record, so unchecked: {list.Cited(language)}.",
            $"各记录均未注明，未予核查：{list.Cited(language)}。")));
}
