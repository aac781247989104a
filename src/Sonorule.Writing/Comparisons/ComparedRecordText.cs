namespace Sonorule.Writing;

/// <summary>One record of a comparison in full: what changed and why, then every pack's outputs side by side.</summary>
internal sealed class ComparedRecordText(ComparisonSettings settings, TextPage page)
{
    private const int MostChangesInLists = 40;
    private const string Mark = "*";

    private Language Language => page.Language;

    public void Write(ComparedRecord record)
    {
        if (record.Outcomes.All(outcome => outcome.Error is not null))
        {
            Block(record.Errors(settings.Names, Language).Select(error => error.Message));
            return;
        }

        foreach (var (pair, comparison) in settings.Pairs.Zip(record.Comparisons))
            WriteReasons(pair, comparison);
        WriteOutputs(record);
        foreach (var (pair, comparison) in settings.Pairs.Zip(record.Comparisons))
            WriteParts(pair, comparison);
        foreach (var (outcome, name) in record.Outcomes.Zip(settings.Names))
            ExclusionLines.Write(page, outcome.Exclusions, name);

        var notes = record.Outcomes.SelectMany((outcome, pack) => outcome.Notes.Where(note => !ExclusionWords.IsOwn(note)).Select(note => (Text: note.Cited(Language), Pack: pack))).GroupBy(note => note.Text, note => settings.Names[note.Pack]);
        Block(notes.Select(note => note.Count() == settings.Names.Count ? note.Key : Language.Join(note) + page.Say(": ", "：") + note.Key), "- ");
        Block(record.Unchecked(settings.Names, Language));
        foreach (var (pack, outcome) in record.Outcomes.Index().Where(each => each.Item.Working.Count > 0))
        {
            page.Line(page.Say($"-- Working under {settings.Names[pack]} --", $"-- 按 {settings.Names[pack]} 的计算步骤 --"));
            new WorkingText(settings.Procedures[pack].Pack, settings.Full).Write(page, outcome.Working);
            page.Blank();
        }
    }

    private void WriteReasons(ProcedureComparison pair, RecordComparison comparison)
    {
        page.Paragraph(comparison.Summary ?? (comparison.First.Refusal is null
            ? page.Say($"No change from {pair.FirstName} to {pair.SecondName}.", $"由 {pair.FirstName} 改用 {pair.SecondName}，结果不变。")
            : page.Say($"Both {pair.FirstName} and {pair.SecondName} refuse this record: ", $"{pair.FirstName} 和 {pair.SecondName} 均不能评价这条记录：") + comparison.First.Refusal.Message));
        foreach (var cause in comparison.Causes.Where(cause => !comparison.Summary!.Contains(cause.Text, StringComparison.Ordinal)))
        {
            var labels = Language.Join(pair.Outputs.Where(output => cause.Outputs.Contains(output.Name)).Select(output => output.Label.In(Language)));
            page.Paragraph(page.Say($"Also bearing on {labels}: {cause.Text}.", $"另影响{labels}：{cause.Text}。"), "- ");
        }

        page.Blank();
    }

    private void WriteOutputs(ComparedRecord record)
    {
        string Cell(ComparedOutput output, int pack) => output.InEach[pack] is { } field ? ValueText.Brief(field, record.ResultOf(pack).Outputs[field.Name], Language) : "";
        string[] Cells(ComparedOutput output) => [.. settings.Names.Select((_, pack) => Cell(output, pack))];
        if (settings.Outputs.FirstOrDefault(output => output.Field.Name == "statement") is { } statement)
        {
            page.Pairs([.. settings.Names.Zip(Cells(statement), (name, text) => new[] { name, text }).Where(pair => pair[1].Length > 0)]);
            page.Blank();
        }

        var rows = settings.Outputs.Where(output => output.IsSingle && output.Field.Name != "statement" && (settings.Full || !output.Field.IsWording || record.HasChangeIn(output.Field)))
            .Select(output => (string[])[record.HasChangeIn(output.Field) ? Mark : "", output.Field.Heading(Language), .. Cells(output)])
            .Where(row => row.Skip(2).Any(cell => cell.Length > 0)).ToList();
        if (rows.Count == 0)
            return;
        page.Table(["", page.Say("Output", "输出"), .. settings.Names], rows);
        page.Blank();
    }

    // Spectra, lists and records show only where they differ.
    private void WriteParts(ProcedureComparison pair, RecordComparison comparison)
    {
        foreach (var changes in comparison.Changes.Where(change => !settings.Outputs.First(output => output.Field.Name == change.Output.Name).IsSingle).GroupBy(change => change.Output))
        {
            page.Line($"{Mark} {changes.Key.Heading(Language)}");
            if (changes.First() is { Field: var field, First.Reference: Spectrum { Count: <= Terms.MostBands } one, Second.Reference: Spectrum { Count: <= Terms.MostBands } other } && field == changes.Key)
                ValueText.WriteBandsAcross(page.Indented(), [new(field with { Label = new(pair.FirstName) }, one), new(field with { Label = new(pair.SecondName) }, other)]);
            else
                WriteItems(pair, [.. changes]);
            page.Blank();
        }
    }

    private void WriteItems(ProcedureComparison pair, List<OutputChange> changes)
    {
        var key = changes[0].Output.Item is { Fields: [var first, ..] } ? first : changes[0].Output;
        string[] Row(OutputChange change) =>
        [
            key.Display(change.Item, Language), change.Field == change.Output ? "" : change.Field.Heading(Language),
            ValueText.Brief(change.Field, change.First, Language), ValueText.Brief(change.Field, change.Second, Language),
        ];
        var shown = settings.Full ? changes : changes.Take(MostChangesInLists);
        page.Indented().Table([key.Heading(Language), "", pair.FirstName, pair.SecondName], [.. shown.Select(Row)]);
        if (!settings.Full && changes.Count - MostChangesInLists is > 0 and var more)
            page.Indented().Line(page.Say($"… and {Terms.Number(more)} more changes; --full shows them all.", $"……另有 {Terms.Number(more)} 处变化；用 --full 可列出全部。"));
    }

    private void Block(IEnumerable<string> paragraphs, string lead = "")
    {
        var all = paragraphs.ToList();
        all.ForEach(paragraph => page.Paragraph(paragraph, lead));
        if (all.Count > 0)
            page.Blank();
    }
}
