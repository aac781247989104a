using System.Text.Json;

namespace Sonorule.Writing;

/// <summary>Sets out the groups as text, as JSON and as sheets.</summary>
internal static class GroupOutput
{
    public static void WriteText(TextPage page, GroupSummary summary, bool withTable)
    {
        foreach (var finding in summary.Findings)
        {
            page.Paragraph(finding.Headline);
            foreach (var line in finding.Details)
                page.Indented().Paragraph(line, "- ");
            page.Blank();
            if (finding.Table is { } behind)
                WriteTable(page, behind);
        }

        if (withTable)
            WriteTable(page, summary.Table);
    }

    public static void WriteJson(Utf8JsonWriter json, Groups groups)
    {
        json.WriteArray("groups", groups.All, group => WriteGroup(json, groups, group));
        if (groups.Unplaced.Records > 0)
        {
            json.WritePropertyName("ungrouped");
            WriteGroup(json, groups, groups.Unplaced);
        }
    }

    /// <summary>Writes the groups' sheets before the others, so that they are what CSV holds.</summary>
    public static void WriteSheets(OutputTarget target, Groups? groups, IReadOnlyList<string> packs, params IReadOnlyList<Sheet> others)
    {
        var own = SheetsOf(groups, packs, target.Language);
        try
        {
            target.WriteSheets([.. own, .. others]);
        }
        finally
        {
            Array.ForEach(own, sheet => sheet.Dispose());
        }
    }

    /// <summary>The table of the groups, then what is found of them. The caller disposes of them.</summary>
    public static Sheet[] SheetsOf(Groups? groups, IReadOnlyList<string> packs, Language language)
    {
        var summary = groups is null ? null : new GroupSummary(groups, packs, language, isFull: true);
        return summary is null ? [] : [summary.Table.ToSheet(), .. SheetsOf([.. summary.Findings], language)];
    }

    private static IEnumerable<Sheet> SheetsOf(List<GroupFinding> findings, Language language)
    {
        var title = language.Say("Groups in words", "分组结论");
        var lines = findings.SelectMany(finding => finding.Details.Prepend(finding.Headline)).Select(line => new SheetCell[] { new(line) });
        return findings.Select(finding => finding.Table).OfType<GroupTable>().Prepend(new(title, [title], [.. lines])).Select(table => table.ToSheet());
    }

    private static void WriteTable(TextPage page, GroupTable table)
    {
        if (table.Rows.Count == 0)
            return;
        page.Paragraph(table.Title);
        page.Indented().Table([.. table.Headings], [.. table.Rows.Select(row => Array.ConvertAll(row, cell => TextWidth.OneLine(cell.ToString())))]);
        if (table.Remark is { } remark)
            page.Indented().Paragraph(remark);
        page.Blank();
    }

    private static void WriteGroup(Utf8JsonWriter json, Groups groups, Group group)
    {
        void WriteOutcome(int pack)
        {
            var tally = group.Tallies[pack];
            json.WriteString("verdict", group == groups.Unplaced ? null : groups.VerdictOf(group, pack));
            json.WriteNumber("passed", tally.Passed);
            json.WriteNumber("failed", tally.Failed);
            json.WriteNumber("undetermined", tally.Undetermined);
            json.WriteNumber("refused", tally.Refused);
            json.WriteValue("pass_percent", groups.VerdictField(pack) is null ? default(Value) : Groups.Percent(tally.Passed, tally.Records));
        }

        json.WriteStartObject();
        if (group.Key.Count > 0)
            json.WriteValue("key", group.Key is [var only] ? only.Text : Value.List(group.Key.Select(part => (Value)part.Text)));
        json.WriteNumber("records", group.Records);
        WriteOutcome(0);
        json.WriteAny("compared", [.. Enumerable.Range(1, groups.Procedures.Count - 1)], pack =>
        {
            json.WriteStartObject();
            json.WriteString("with", groups.Procedures[pack].Pack.Header.Reference);
            WriteOutcome(pack);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }
}
