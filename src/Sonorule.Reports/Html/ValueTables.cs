using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Sets out spectra and lists as tables.</summary>
internal sealed class ValueTables(Page page)
{
    private const int MostBandsAcross = 16;

    private Language Language => page.Language;

    public static bool IsBands(Value value) => value.Reference is Spectrum { Count: > 0 and <= Terms.MostBands };

    /// <summary>Spectra side by side, a band a row.</summary>
    public void BandsDown(IReadOnlyList<BandColumn> spectra) => page.Table(
        [new(page.Say("Band", "频率"), "n") { Unit = "Hz" }, .. spectra.Select(each => Cell.Heading(each.Field, Language))],
        BandColumn.FrequenciesOf(spectra).Select(hertz => (Cell[])[new(Exact.Format(hertz), "n"), .. spectra.Select(each => each.At(hertz))]),
        "bands");

    /// <summary>Spectra one under another, a band a column, continued below where there are too many.</summary>
    public void BandsAcross(IReadOnlyList<BandColumn> spectra)
    {
        var frequencies = BandColumn.FrequenciesOf(spectra);
        var blocks = Math.Max((frequencies.Count + MostBandsAcross - 1) / MostBandsAcross, 1);
        foreach (var block in frequencies.Chunk(Math.Max((frequencies.Count + blocks - 1) / blocks, 1)))
        {
            page.Table(
                [new(page.Say("Band (Hz)", "频率（Hz）")), .. block.Select(hertz => new Cell(Exact.Format(hertz), "n"))],
                spectra.Select(each => (Cell[])[new(each.Field.Heading(Language)), .. block.Select(each.At)]),
                "across");
        }
    }

    /// <summary>A list of records, one a row. A field that none of them has is left out.</summary>
    public void Records(Field list, IReadOnlyList<Value> records, string? caption)
    {
        Value Of(Value record, Field field) => record.IsAbsent ? default : record.AsRecord()[field.Name];
        var fields = ValueText.FieldsOf(list.Item, records.First(record => !record.IsAbsent)).Where(field => records.Any(record => !Of(record, field).IsAbsent)).ToList();
        page.Table([.. fields.Select(field => Cell.Heading(field, Language))], records.Select(record => fields.ConvertAll(field => Cell.Of(field, Of(record, field), Language))), caption: caption);
    }
}
