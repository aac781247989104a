using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>How much a comparison's reader should care about a record, the most first.</summary>
internal enum Rank
{
    Flipped,
    RefusedBySome,
    Changed,
    RefusedByAll,
    Same,
}

/// <summary>Every record of a comparison, one a row with each pack's result, in a table for each rank.</summary>
internal sealed class ComparisonRows(ComparisonSettings settings, Language language) : IDisposable
{
    private const int MostValuesInACell = 4;

    private static readonly Wording[] Headings =
    [
        new("The verdict, grade or main result changes", "评价结论、等级或主要结果改变"), new("Not every pack gives a result", "部分规则包不能评价"), new("Other values change", "其他数值有变化"),
        new("No pack gives a result", "各规则包均不能评价"), new("No change", "无变化"),
    ];

    private readonly Spool[] rows = [.. Headings.Select(_ => new Spool())];
    private readonly Footnotes notes = new();

    // Where the packs share no verdict or grade, their first output stands for the result.
    public Rank RankOf(ComparedRecord record) =>
        record.Comparisons.Zip(settings.Pairs).Any(each => each.First.Changes.Any(change => change.IsFlip || change.Output.Name == each.Second.Outputs[0].Name)) ? Rank.Flipped
        : record.Outcomes.All(outcome => outcome.Error is not null) ? Rank.RefusedByAll
        : record.Outcomes.Any(outcome => outcome.Error is not null) ? Rank.RefusedBySome
        : record.IsChanged ? Rank.Changed
        : Rank.Same;

    public void Add(long number, ComparedRecord record)
    {
        var rank = RankOf(record);
        var reasons = record.Errors(settings.Names, language).Select(error => error.Message).Concat(record.Comparisons.Where(pair => pair.Changes.Count > 0).Select(pair => pair.Summary!));
        var key = rank == Rank.RefusedByAll ? "" : notes.Add(ComparedSection.NotesOf(settings, record, language));

        // The marks are known only at the end, so a row waits as its parts rather than as markup.
        List<Cell> cells = [new(Exact.Format(number), "n faded"), new(record.Outcomes[0].Name(settings.HasManyFiles, language), "name"), .. settings.Names.Select((_, pack) => ResultOf(record, pack))];
        rows[(int)rank].Add(string.Join('\u001f', cells.SelectMany(cell => (string[])[cell.Text, cell.Style ?? ""]).Append(string.Join(' ', reasons)).Append(key).Select(text => text.Replace('\u001f', ' '))));
    }

    public void WriteTo(Page page)
    {
        foreach (var (heading, spool) in Headings.Zip(rows).Where(each => each.Second.Count > 0))
        {
            page.Heading(2, language.Bracket(heading.In(language), language.Count(spool.Count, "record", "条")));
            List<Cell> head = [new(page.Say("No.", "序号"), "n"), new(page.Say("Record", "记录")), .. settings.Names.Select(name => new Cell(name))];
            if (notes.HasMarks)
                head.Add(new(page.Say("Notes", "说明")));
            page.Table(head, spool.Texts.SelectMany(text => RowsOf(text.Split('\u001f'), head.Count)), "records compared");
        }

        notes.WriteTo(page);
    }

    public void Dispose()
    {
        Array.ForEach(rows, spool => spool.Dispose());
        notes.Dispose();
    }

    private IEnumerable<IReadOnlyList<Cell>> RowsOf(string[] parts, int columns)
    {
        List<Cell> cells = [.. parts[..^2].Chunk(2).Select(cell => new Cell(cell[0], cell[1].Length > 0 ? cell[1] : null))];
        if (notes.HasMarks)
            cells.Add(new(notes.Marks(parts[^1]), "marks"));
        yield return cells;
        if (parts[^2].Length > 0)
            yield return [new(""), new(parts[^2], "why", columns - 1)];
    }

    // The statement if there is one, and whichever judgements and changed values it may not show.
    private Cell ResultOf(ComparedRecord record, int pack)
    {
        if (record.Outcomes[pack].Error is not null)
            return new(language.Say("no result", "无结果"), "faded");
        var result = record.ResultOf(pack);
        var values = settings.Outputs.Where(output => output.IsSingle && output.InEach[pack] is { IsWording: false } field && !result.Outputs[field.Name].IsAbsent)
            .Where(output => result.Statement is null || Comparison.Signatures.IsJudgement(output.Field))
            .OrderBy(output => output.Field.Name != Verdicts.Name && !record.HasChangeIn(output.Field)).Take(MostValuesInACell)
            .Select(output => output.InEach[pack]!).Select(field => (field, text: ValueText.WithUnit(field, result.Outputs[field.Name], language)))
            .Where(each => each.field.Name != Verdicts.Name || result.Statement?.Contains(each.text, StringComparison.Ordinal) != true)
            .Select(each => each.field.Label.In(language) + language.Say(": ", "：") + each.text);
        return new(string.Join('\n', values.Prepend(result.Statement?.Trim()).OfType<string>()), result.Verdict is { } verdict ? $"lines judged-{verdict}" : "lines");
    }
}
