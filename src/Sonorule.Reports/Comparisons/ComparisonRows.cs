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
    private const char Separator = '\u001f';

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

        // The marks are known only at the end, so a row waits as its parts.
        var results = settings.Names.Select((_, pack) => ResultOf(record, pack)).SelectMany(cell => (string[])[cell.Text.Value, cell.Tone.ToString()]);
        string[] parts = [Exact.Format(number), record.Outcomes[0].Name(settings.HasManyFiles, language), string.Join(' ', reasons), key, .. results];
        rows[(int)rank].Add(string.Join(Separator, parts.Select(text => text.Replace(Separator, ' '))));
    }

    public void WriteTo(Page page)
    {
        Cell[] marks = notes.HasMarks ? [new(page.Say("Notes", "说明"))] : [];
        Cell[] head = [new(page.Say("No.", "序号")), new(page.Say("Record", "记录")), .. settings.Names.Select(name => new Cell(name)), .. marks];
        double[] shares = [7, 15, .. settings.Names.Select(_ => 70.0 / settings.Names.Count), .. marks.Select(_ => 8.0)];
        foreach (var (heading, spool) in Headings.Zip(rows).Where(each => each.Second.Count > 0))
        {
            page.Heading(2, language.Bracket(heading.In(language), language.Count(spool.Count, "record", "条")));
            page.Add(new Table(head, spool.Texts.SelectMany(text => RowsOf(text.Split(Separator), head.Length))) { Shares = shares });
        }

        notes.WriteTo(page);
    }

    public void Dispose()
    {
        Array.ForEach(rows, spool => spool.Dispose());
        notes.Dispose();
    }

    private IEnumerable<Row> RowsOf(string[] parts, int columns)
    {
        var (number, name, reason, key) = (parts[0], parts[1], parts[2], parts[3]);
        List<Cell> cells = [Cell.Number(number), new(name), .. parts[4..].Chunk(2).Select(cell => new Cell(Text.OfPack(cell[0]), Tone: Enum.Parse<Tone>(cell[1])))];
        if (notes.HasMarks)
            cells.Add(new(notes.Marks(key), Align.Centre));
        yield return new(cells) { KeepsWithNext = reason.Length > 0 };
        if (reason.Length > 0)
            yield return new([Cell.Empty, new(reason, Tone: Tone.Reason) { Span = columns - 1 }]);
    }

    // The statement if there is one, and whichever judgements and changed values it may not show.
    private Cell ResultOf(ComparedRecord record, int pack)
    {
        if (record.Outcomes[pack].Error is not null)
            return new(language.Say("no result", "无结果"), Tone: Tone.Faded);
        var result = record.ResultOf(pack);
        var values = settings.Outputs.Where(output => output.IsSingle && output.InEach[pack] is { IsWording: false } field && !result.Outputs[field.Name].IsAbsent)
            .Where(output => result.Statement is null || Comparison.Signatures.IsJudgement(output.Field))
            .OrderBy(output => output.Field.Name != Verdicts.Name && !record.HasChangeIn(output.Field)).Take(MostValuesInACell)
            .Select(output => output.InEach[pack]!).Select(field => (field, text: ValueText.WithUnit(field, result.Outputs[field.Name], language)))
            .Where(each => each.field.Name != Verdicts.Name || result.Statement?.Contains(each.text, StringComparison.Ordinal) != true)
            .Select(each => each.field.Label.In(language) + language.Say(": ", "：") + each.text);
        return new(string.Join('\n', values.Prepend(result.Statement?.Trim()).OfType<string>()), Tone: Cell.ToneOf(result.Verdict));
    }
}
