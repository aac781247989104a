using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The stretches that were excluded from each record, and its levels and verdicts before and after.</summary>
internal sealed class ExclusionSection(Language language)
{
    private readonly List<(string Owner, ExclusionWords Words)> records = [];

    /// <summary>Whether the report has several records or packs, so that each must be named.</summary>
    public bool NamesOwners { get; set; }

    public bool IsEmpty => records.Count == 0;

    /// <summary>Name the verdicts that are a pass only with the exclusions.</summary>
    public IEnumerable<string> Passes => records
        .Where(record => record.Words.Passes is not null)
        .Select(record => NamesOwners ? record.Owner + language.Say(": ", "：") + record.Words.Passes : record.Words.Passes!);

    /// <summary>What a conclusion must add.</summary>
    public IEnumerable<string> Conclusion => IsEmpty ? [] : Passes.Prepend(language.Say(
        "These results leave out the stretches that are listed as exclusions.", "以上结果不含所列剔除时段的数据。"));

    public void Add(ExclusionEffect? effect, string owner)
    {
        if (effect is { IsFelt: true })
            records.Add((owner, new(effect, language)));
    }

    public void WritePasses(Page page) => page.Add(Passes.Select(sentence => new Paragraph(sentence, ParagraphKind.Caution)));

    public void Write(Page page)
    {
        foreach (var (owner, words) in records)
        {
            if (NamesOwners)
                page.Heading(3, owner);
            foreach (var table in words.Changes.Prepend(words.Stretches))
                WriteTable(table, page);
        }

        if (!IsEmpty)
        {
            page.Paragraph(
                language.Say("Excluded time counts as not measured. Values that change are in bold.", "剔除的时间按缺测处理。粗体为剔除后有变化的数值。"),
                ParagraphKind.Small);
        }
    }

    private void WriteTable(WordedTable table, Page page)
    {
        var shown = Enumerable.Range(0, table.Headings.Length).Where(i => table.Rows.Exists(row => !row[i].Value.IsAbsent)).ToList();
        if (table.Title is { } title)
            page.Caption(title);
        page.Table(
            shown.ConvertAll(i => new Cell(Text.OfPack(table.Headings[i]))),
            table.Rows.Select(row => shown.ConvertAll(i => CellOf(row[i]))),
            shown.Count > 4 ? TableKind.Dense : TableKind.Data);
    }

    private Cell CellOf(WordedCell worded)
    {
        var cell = Cell.Of(worded.Field, worded.Value, language, SheetCell.DecimalsOf(worded.Field));
        return worded.IsChanged && cell.Tone == Tone.Plain ? cell with { Tone = Tone.Strong } : cell;
    }
}
