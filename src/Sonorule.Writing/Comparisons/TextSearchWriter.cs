namespace Sonorule.Writing;

/// <summary>A search for reading: each group of findings with one record and its reason, then what the search does not show.</summary>
internal sealed class TextSearchWriter(ComparisonSettings settings, OutputTarget target) : IComparisonWriter
{
    private const int MostInAGroup = 10;

    private readonly List<ComparedRecord> records = [];

    private bool IsFull => settings.Full || settings.Explain;

    public void Write(ComparedRecord record) => records.Add(record);

    public void Finish(IReadOnlyList<ComparisonTally> tallies, IReadOnlyList<WordedProblem> reading) => target.WriteText(page =>
    {
        foreach (var (index, search) in settings.Searches.Index())
            WriteSearch(page, new(search, page.Language), records.FindAll(record => record.Found!.Search == index));
        foreach (var (procedure, name) in settings.Procedures.Zip(settings.Names))
            page.Paragraph(page.Language.Bracket(name, Terms.Identity(procedure.Pack, page.Language)));
    });

    public void Dispose()
    {
    }

    private void WriteSearch(TextPage page, SearchText text, List<ComparedRecord> found)
    {
        page.Paragraph(text.Headline);
        if (text.Pinned is { } pinned)
            page.Paragraph(pinned);
        page.Blank();

        if (IsFull)
        {
            found.ForEach(record => WriteInFull(page, text, record));
        }
        else
        {
            foreach (var group in found.Where(record => !record.Found!.Finding.IsRepeat).GroupBy(record => record.Found!.Finding.Group))
                WriteGroup(page, text, [.. group]);
            WriteRepeats(page, [.. found.Select(record => record.Found!.Finding).Where(finding => finding.IsRepeat)]);
        }

        page.Paragraph(text.Caveat);
        foreach (var remark in text.Remarks)
            page.Indented().Paragraph(remark, "- ");
        page.Blank();
    }

    private static void WriteGroup(TextPage page, SearchText text, List<ComparedRecord> group)
    {
        var shown = group.Count > MostInAGroup + 1 ? MostInAGroup : group.Count;
        foreach (var record in group.Take(shown))
            page.Paragraph(record.Found!.Finding.Sentence.In(page.Language), "* ");
        if (group.Count - shown is > 0 and var more)
            page.Indented().Paragraph(page.Say($"… and {more} more like these; --full lists them.", $"……另有 {more} 项类似情形；用 --full 可列出全部。"));

        var (search, finding) = group[0].Found!;
        List<string[]> rows = [[page.Say("Example", "示例"), text.Example(finding)]];
        if (group[0].Comparisons[search].Summary is { } reason)
            rows.Add([page.Say("Why", "原因"), reason]);
        page.Indented(4).Pairs(rows);
        page.Blank();
    }

    private static void WriteRepeats(TextPage page, List<Finding> repeats)
    {
        if (repeats.Count == 0)
            return;

        page.Paragraph(page.Say("Related to these (--full gives each with its record):", "与此相关的其他差异（用 --full 可逐项列出并附示例）："));
        foreach (var group in repeats.GroupBy(finding => finding.Group))
        {
            var more = group.Count() > 1 ? page.Say($"and {group.Count() - 1} more like it", $"另有 {group.Count() - 1} 项类似情形") : null;
            page.Paragraph(page.Language.Bracket(group.First().Sentence.In(page.Language), more), "* ");
        }

        page.Blank();
    }

    private void WriteInFull(TextPage page, SearchText text, ComparedRecord record)
    {
        var finding = record.Found!.Finding;
        page.Paragraph(finding.Sentence.In(page.Language), "* ");
        page.Indented(4).Paragraph(text.Example(finding), page.Say("Example: ", "示例："));
        page.Blank();
        new ComparedRecordText(settings, page.Indented(4)).Write(record);
    }
}
