using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>One record's result: the statement and verdict, the outputs and charts, the notes and the inputs.</summary>
internal sealed class RecordSection(Procedure procedure, Result result, InputRecord? record, bool isFull)
{
    public Procedure Procedure => procedure;

    public Result Result => result;

    public InputRecord? Record => record;

    /// <summary>Whether a value is too much for a cell of a table.</summary>
    public static bool NeedsRoom(Value value) =>
        value.Kind is ValueKind.Spectrum or ValueKind.Log or ValueKind.Record
        || ValueText.IsListOfRecords(value)
        || value.Reference is Value[] and ({ Length: > Terms.MostBands } or [{ Kind: ValueKind.Spectrum }, ..]);

    public static void WriteLead(Procedure procedure, Result result, Page page, string? name)
    {
        var field = result.Verdict is null ? null : procedure.Outputs.First(output => output.Name == Verdicts.Name);
        var statement = string.IsNullOrWhiteSpace(result.Statement) ? null : result.Statement.Trim().Replace(" dB", "\u00a0dB", StringComparison.Ordinal);
        var tone = Cell.ToneOf(result.Verdict) is not Tone.Plain and var marked ? marked : Tone.Strong;
        var verdict = field is null ? null : new Cell(field.Display(result.Verdict, page.Language), Align.Centre, tone);
        if (verdict is not null || statement is not null)
            page.Lead(Text.OfPack(statement ?? field!.Label.In(page.Language)), name, verdict);
    }

    /// <summary>The record's name, the user's own columns and its single inputs.</summary>
    public IEnumerable<Fact> Facts(Language language) =>
        ValueBlocks.OwnColumnsOf(record, language).Concat(ValueBlocks.SingleInputsOf(procedure, result, language));

    /// <summary>The single outputs of the summary, or all if there is none, that the lead does not give.</summary>
    public IEnumerable<Fact> SummaryFacts(Language language)
    {
        var summary = procedure.Manifest.Layout.Summary;
        return procedure.Outputs
            .Where(output => output.Name is not ("statement" or Verdicts.Name) && (summary.Count == 0 || summary.Any(source => source.Whole == output)))
            .Select(output => (Field: output, Value: result.Outputs[output.Name]))
            .Where(each => each.Value is { IsAbsent: false, Reference: not Value[] } && !NeedsRoom(each.Value))
            .Select(each => ValueBlocks.FactOf(each.Field, each.Value, language));
    }

    /// <summary>The lead, the outputs and the charts, and the inputs that are spectra or lists.</summary>
    public void WriteResults(Page page)
    {
        WriteLead(procedure, result, page, null);
        var charts = ResultCharts.Draw(procedure, result, page.Language);
        var values = new ValueBlocks(page, [.. charts.SelectMany(chart => chart.Bands)], isFull);
        var outputs = procedure.Outputs
            .Select(output => (Field: output, Value: result.Outputs[output.Name]))
            .Where(output => output.Field.Name is not ("statement" or Verdicts.Name) && !IsOnlyForDrawing(output.Field, output.Value))
            .ToLookup(output => ValueText.IsListOfRecords(output.Value));
        values.Write(outputs[false]);
        foreach (var chart in charts)
            page.Figure(chart);
        values.Write(outputs[true]);
        values.Write(procedure.Inputs.Select(input => (input, Value: result.Given[input.Name])).Where(each => NeedsRoom(each.Value) && each.Value.Kind != ValueKind.Log));
    }

    public void WriteNotes(Page page, ParagraphKind kind = ParagraphKind.Small)
    {
        foreach (var (i, note) in result.Notes.Index())
            page.Note(Footnotes.Mark(i + 1), Text.OfPack(note.Cited(page.Language)), kind);
    }

    public void WriteUnchecked(Page page, ParagraphKind kind)
    {
        if (result.Unchecked.Count > 0)
            page.Paragraph(Text.OfPack(new UncheckedList(1, [.. result.Unchecked]).Sentence(page.Language)), kind);
    }

    private bool IsOnlyForDrawing(Field output, Value value) =>
        value.Reference is Spectrum { Count: > Terms.MostBands } && procedure.Charts.Any(chart => chart.Series.Any(series => series.Source.Whole.Name == output.Name));
}
