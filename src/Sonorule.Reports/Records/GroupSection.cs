using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The groups, in the same words as on the screen.</summary>
internal static class GroupSection
{
    private const int MostColumnsInFullSize = 8;

    public static void Write(GroupSummary summary, Page page, bool withTable)
    {
        foreach (var finding in summary.Findings)
        {
            page.Finding(finding.Headline);
            foreach (var line in finding.Details)
                page.Note("•", line, ParagraphKind.Body);
            if (finding.Table is { } behind)
                Write(behind, page);
        }

        if (withTable)
            Write(summary.Table, page);
    }

    private static void Write(GroupTable table, Page page)
    {
        static Cell CellOf(SheetCell cell) => cell.Value.Kind == ValueKind.Number ? Cell.Number(cell.ToString()) : new(cell.ToString());
        page.Caption(table.Title);
        page.Table(
            [.. table.Headings.Select(heading => new Cell(heading))],
            table.Rows.Select(row => Array.ConvertAll(row, CellOf)),
            table.Headings.Count > MostColumnsInFullSize ? TableKind.Dense : TableKind.Data);
        if (table.Remark is { } remark)
            page.Paragraph(remark, ParagraphKind.Small);
    }
}
