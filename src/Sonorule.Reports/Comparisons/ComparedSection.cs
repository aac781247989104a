using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>One record of a comparison in full: each pack's result, what changed and why, the outputs side by side, and the charts.</summary>
internal sealed class ComparedSection(ComparisonSettings settings, ComparedRecord record, Page page, CancellationToken cancellation)
{
    private Language Language => page.Language;

    private IEnumerable<int> Evaluated => Enumerable.Range(0, settings.Names.Count).Where(pack => record.Outcomes[pack].Error is null);

    /// <summary>The notes of all the packs. One that not all of them raise is led by the names of those that do.</summary>
    public static IEnumerable<string> NotesOf(ComparisonSettings settings, ComparedRecord record, Language language) => record.Outcomes
        .SelectMany((outcome, pack) => outcome.Notes.Select(note => (Text: Designated(note, settings.Procedures[pack].Pack, record).Cited(language), Pack: settings.Names[pack]))).GroupBy(note => note.Text, note => note.Pack)
        .Select(note => note.Count() == settings.Names.Count || (note.Count() == 1 && note.Key.Contains(note.First(), StringComparison.Ordinal)) ? note.Key : language.Join(note) + language.Say(": ", "：") + note.Key);

    public void Write(int level)
    {
        foreach (var pack in Evaluated)
            RecordSection.WriteLead(settings.Procedures[pack], record.ResultOf(pack), page, settings.Names[pack]);
        foreach (var error in record.Errors(settings.Names, Language))
            page.Paragraph(page.Say("No result: ", "无结果：") + error.Message, ParagraphKind.Caution);
        if (!Evaluated.Any())
            return;

        page.Heading(level, page.Say("What changes, and why", "变化及其原因"));
        foreach (var (pair, comparison) in settings.Pairs.Zip(record.Comparisons))
            WriteReasons(pair, comparison);
        WriteOutputs();
        foreach (var (pair, comparison) in settings.Pairs.Zip(record.Comparisons))
            WriteChangedParts(pair, comparison);
        WriteCharts();

        var notes = NotesOf(settings, record, Language).ToList();
        if (notes.Count > 0)
            page.Heading(level, page.Say("Notes", "说明"));
        foreach (var (i, note) in notes.Index())
            page.Note(Footnotes.Mark(i + 1), Text.OfPack(note));
        foreach (var sentence in record.Unchecked(settings.Names, Language))
            page.Paragraph(sentence, ParagraphKind.Small);
        WriteInputs(level);
    }

    public void WriteWorking(int level)
    {
        foreach (var pack in Evaluated)
        {
            var procedure = settings.Procedures[pack];
            page.Heading(level, page.Say($"Working under {settings.Names[pack]}", $"按 {settings.Names[pack]} 的计算步骤"));
            var explained = procedure.Evaluate(record.ResultOf(pack).Given, new() { Language = Language, Explain = true }, cancellation);
            new WorkingTable(procedure.Pack, Language, []).Write(explained.Working, page);
        }
    }

    // A local rule raises its parent's notes under the parent's designation. They are still the same notes, and cited in full they merge.
    private static Note Designated(Note note, Pack pack, ComparedRecord record) =>
        note with { Clause = $"{pack.Header.Name} {note.Clause}" } is var full && record.Outcomes.Any(outcome => outcome.Notes.Contains(full)) ? full : note;

    private void WriteReasons(ProcedureComparison pair, RecordComparison comparison)
    {
        if (comparison.Summary is not null || comparison.First.Refusal is null)
            page.Paragraph(comparison.Summary ?? page.Say($"No change from {pair.FirstName} to {pair.SecondName}.", $"由 {pair.FirstName} 改用 {pair.SecondName}，结果不变。"));
        foreach (var cause in comparison.Causes.Where(cause => !comparison.Summary!.Contains(cause.Text, StringComparison.Ordinal)))
        {
            var labels = Language.Join(pair.Outputs.Where(output => cause.Outputs.Contains(output.Name)).Select(output => output.Label.In(Language)));
            page.Note("•", page.Say($"Also bearing on {labels}: {cause.Text}.", $"另影响{labels}：{cause.Text}。"));
        }
    }

    private void WriteOutputs()
    {
        Value ValueOf(ComparedOutput output, int pack) => record.ResultOf(pack).Outputs[output.Field.Name];
        Cell CellOf(ComparedOutput output, int pack) => output.InEach[pack] is { } field && !ValueOf(output, pack).IsAbsent
            ? new(Text.Of(field, ValueText.WithUnit(field, ValueOf(output, pack), Language)), Align.Centre, Cell.ToneOf(field, ValueOf(output, pack)))
            : Cell.Nothing;
        var shown = settings.Outputs.Where(output => output.IsSingle && output.Field.Name != "statement" && Evaluated.Any(pack => !ValueOf(output, pack).IsAbsent))
            .OrderBy(output => !record.HasChangeIn(output.Field)).ThenBy(output => !Comparison.Signatures.IsJudgement(output.Field)).ToList();
        if (shown.Count == 0)
            return;
        page.Table(
            [new(page.Say("Output", "输出")), .. settings.Names.Select(name => new Cell(name)), new("")],
            shown.Select(output => (Cell[])
            [
                new(Text.OfPack(output.Field.Label.In(Language))), .. settings.Names.Select((_, pack) => CellOf(output, pack)),
                record.HasChangeIn(output.Field) ? new(page.Say("changed", "有变化"), Align.Centre, Tone.Strong) : Cell.Empty,
            ]));
    }

    // Spectra, lists and records show only where they differ.
    private void WriteChangedParts(ProcedureComparison pair, RecordComparison comparison)
    {
        foreach (var changes in comparison.Changes.Where(change => !settings.Outputs.First(output => output.Field.Name == change.Output.Name).IsSingle).GroupBy(change => change.Output))
        {
            if (changes.First() is var whole && whole.Field == changes.Key && ValueTables.IsBands(whole.First) && ValueTables.IsBands(whole.Second))
            {
                page.Caption(changes.Key.Label.In(Language));
                new ValueTables(page).BandsAcross([new(whole.Field with { Label = new(pair.FirstName) }, whole.First.AsSpectrum()), new(whole.Field with { Label = new(pair.SecondName) }, whole.Second.AsSpectrum())]);
                continue;
            }

            var key = changes.Key.Item is { Fields: [var first, ..] } ? first : changes.Key;
            Cell Side(OutputChange change, Value value) => Cell.Of(change.Field, value, Language, Decimals.Of(change.Field, [value.Scalar]));
            page.Caption(changes.Key.Label.In(Language));
            page.Table(
                [new(key.Heading(Language)), new(page.Say("Output", "输出")), new(pair.FirstName), new(pair.SecondName)],
                changes.OrderBy(change => !change.IsFlip).Select(change => (Cell[])[new(key.Display(change.Item, Language)), new(change.Field.Heading(Language)), Side(change, change.First), Side(change, change.Second)]));
        }
    }

    // Charts of bands stand side by side. A chart that comes out the same under several packs is drawn once.
    private void WriteCharts()
    {
        var charts = Evaluated.SelectMany(pack => ResultCharts.Draw(settings.Procedures[pack], record.ResultOf(pack), Language).Select(chart => (Chart: chart, Pack: settings.Names[pack])))
            .GroupBy(each => Svg.Of(each.Chart.Drawing, ""))
            .Select(same => same.First().Chart with { Title = Language.Join(same.Select(each => each.Pack)) + page.Say(": ", "：") + same.First().Chart.Title }).ToList();
        foreach (var named in charts.GroupBy(chart => chart.Name))
        {
            if (named.Count() > 1 && named.All(chart => chart.Bands.Count > 0))
                named.Chunk(2).ToList().ForEach(WritePair);
            else
                named.ToList().ForEach(page.Figure);
        }
    }

    private void WritePair(DrawnChart[] charts) => page.Beside(
        [1, 1],
        charts.Select(chart => Page.Capture(Language, inner => inner.Figure(chart with { Bands = [] }))).Append([]).Take(2));

    private void WriteInputs(int level)
    {
        // Each input as the first pack that takes it has read it.
        var inputs = Evaluated.SelectMany(pack => settings.Procedures[pack].Inputs.Select(field => (Field: field, Value: field.AsReported(record.ResultOf(pack).Given[field.Name])))).DistinctBy(input => input.Field.Name).ToList();
        var first = Evaluated.First();
        page.Heading(level, page.Say("Inputs", "输入"));
        new ValueBlocks(page, [], settings.Full).Write(inputs, ValueBlocks.OwnColumnsOf(record.Outcomes[first].Record, Language));
    }
}
