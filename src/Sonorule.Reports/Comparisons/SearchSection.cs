using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What a search found, at the head of its report. The numbers are those of the records in the tables that follow.</summary>
internal static class SearchSection
{
    public static void Write(IReadOnlyList<SearchResult> searches, Page page)
    {
        var number = 0;
        foreach (var search in searches)
        {
            var text = new SearchText(search, page.Language);
            page.Finding(text.Headline);
            page.Paragraph(text.Caveat, ParagraphKind.Caution);
            if (text.Pinned is { } pinned)
                page.Paragraph(pinned);
            if (search.Findings.Count > 0)
            {
                page.Table(
                    [new(page.Say("No.", "序号")), new(page.Say("Finding", "差异")), new(page.Say("Example", "示例"))],
                    [.. search.Findings.Select(finding => (Cell[])
                        [Cell.Number(Exact.Format(++number)), new(finding.Sentence.In(page.Language)), new(text.Example(finding))])]);
            }

            foreach (var remark in text.Remarks)
                page.Note("•", remark);
        }
    }
}
