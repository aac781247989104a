namespace Sonorule.Writing;

/// <summary>One record's result: the standard's statement, the other outputs, tables, notes and the working. Each part ends with a blank line.</summary>
internal sealed class RecordText(ResultSettings settings, TextPage page)
{
    private readonly Language language = page.Language;

    public void Write(in RecordResult result, string? id)
    {
        if (result.Error is { } error)
        {
            page.Paragraph(error.Message, page.Say("No result: ", "无结果："));
            page.Blank();
            return;
        }

        var outputs = new List<Output>();
        foreach (var i in settings.ReadingOrder())
        {
            if (result.Outputs[i] is { IsAbsent: false, Reference: not ("" or Value[] { Length: 0 }) })
                outputs.Add(new(settings.Procedure.Outputs[i], result.Outputs[i]));
        }

        WriteLead(outputs);
        ExclusionLines.WritePasses(page, result.Exclusions);
        WriteValues(outputs.FindAll(output => !IsTable(output)), id);
        WriteTables(outputs.FindAll(IsTable));
        ExclusionLines.Write(page, result.Exclusions);
        WriteNotes([.. result.Notes.Where(note => !ExclusionWords.IsOwn(note))]);
        if (result.Unchecked is { } open)
        {
            page.Paragraph(open.Sentence(language));
            page.Blank();
        }

        if (result.Working.Count == 0)
            return;

        page.Line(page.Say("Working", "计算步骤"));
        page.Blank();
        new WorkingText(settings.Procedure.Pack, settings.Full).Write(page.Indented(), result.Working);
        page.Blank();
    }

    private void WriteLead(List<Output> outputs)
    {
        if (outputs is not [{ Field.Name: "statement" or "verdict" } lead, ..])
            return;

        var text = lead.Field.Display(lead.Value, language);
        foreach (var line in text.TrimEnd().Split('\n'))
            page.Paragraph(line, lead.Field.Name == "verdict" ? lead.Field.Label.In(language) + page.Say(": ", "：") : "");
        page.Blank();
        outputs.RemoveAt(0);
    }

    private void WriteValues(List<Output> outputs, string? id)
    {
        var pairs = new List<string[]>();
        if (id is not null)
            pairs.Add([page.Say("Record", "记录"), id]);
        foreach (var (field, value) in outputs)
        {
            if (value.Kind == ValueKind.Record)
            {
                pairs.Add([field.Label.In(language), ""]);
                foreach (var part in ValueText.FieldsOf(field, value).Where(part => !value.AsRecord()[part.Name].IsAbsent))
                    pairs.Add(["  " + part.Label.In(language), ValueText.WithUnit(part, value.AsRecord()[part.Name], language)]);
            }
            else
            {
                pairs.Add([field.Label.In(language), settings.Full && value.Kind == ValueKind.List ? field.Display(value, language) : ValueText.WithUnit(field, value, language)]);
            }
        }

        page.Indented().Pairs(pairs);
        if (pairs.Count > 0)
            page.Blank();
    }

    private void WriteTables(List<Output> outputs)
    {
        var spectra = outputs.FindAll(output => output.Value.Kind == ValueKind.Spectrum);
        if (spectra.Count > 0)
        {
            ValueText.WriteBandsDown(page.Indented(), spectra.ConvertAll(output => new LabelledSpectrum(output.Field, output.Value.AsSpectrum())));
            page.Blank();
        }

        foreach (var (field, value) in outputs.Where(output => output.Value.Kind == ValueKind.List))
        {
            page.Line(field.Label.In(language));
            if (ValueText.SpectraIn(field, value, language) is { } each)
                ValueText.WriteBandsAcross(page.Indented(), each);
            else
                ValueText.WriteRecords(page.Indented(), field.Item, value.AsList(), settings.Full);
            page.Blank();
        }
    }

    private void WriteNotes(IReadOnlyList<Note> notes)
    {
        if (notes.Count == 0)
            return;

        page.Line(page.Say("Notes", "说明"));
        foreach (var note in notes)
            page.Indented().Paragraph(note.Cited(language), "- ");
        page.Blank();
    }

    private bool IsTable(Output output) =>
        ValueText.IsListOfRecords(output.Value)
        || ValueText.SpectraIn(output.Field, output.Value, language) is not null
        || (output.Value.Kind == ValueKind.Spectrum && (settings.Full || (output.Field.Bands != BandSpacing.Lines && output.Value.AsSpectrum().Count <= Terms.MostBands)));

    private sealed record Output(Field Field, Value Value);
}
