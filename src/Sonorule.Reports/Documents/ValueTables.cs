using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Sets out spectra and lists as tables.</summary>
internal sealed class ValueTables(Page page)
{
    /// <summary>Unless it is wanted in full, a list shows so many items. Two months of days still show whole.</summary>
    public const int MostItems = 62;

    private const int MostBandsAcross = 16;
    private const int MostColumnsInFullSize = 8;

    private Language Language => page.Language;

    public static bool IsBands(Value value) => value.Reference is Spectrum { Count: > 0 and <= Terms.MostBands };

    /// <summary>Spectra side by side, a band a row.</summary>
    public void BandsDown(IReadOnlyList<BandColumn> spectra)
    {
        page.Table(
            [new(page.Say("Band", "频率")) { Hint = "Hz" }, .. spectra.Select(each => Cell.Heading(each.Field, Language))],
            BandColumn.FrequenciesOf(spectra).ConvertAll(hertz => (Cell[])[Cell.Number(Exact.Format(hertz)), .. spectra.Select(each => each.At(hertz))]),
            TableKind.Dense);
        foreach (var label in spectra.Where(each => each.Marked.Count > 0).Select(each => each.MarkLabel!.In(Language)).Distinct())
            page.Paragraph($"{BandColumn.Star} {label}", ParagraphKind.Small);
    }

    /// <summary>Spectra one under another, a band a column, continued below where there are too many.</summary>
    public void BandsAcross(IReadOnlyList<BandColumn> spectra)
    {
        var frequencies = BandColumn.FrequenciesOf(spectra);
        var blocks = Math.Max((frequencies.Count + MostBandsAcross - 1) / MostBandsAcross, 1);
        foreach (var block in frequencies.Chunk(Math.Max((frequencies.Count + blocks - 1) / blocks, 1)))
        {
            page.Table(
                [new(page.Say("Band (Hz)", "频率（Hz）")), .. block.Select(hertz => Cell.Number(Exact.Format(hertz)))],
                [.. spectra.Select(each => (Cell[])[new(Text.OfPack(each.Field.Heading(Language))), .. block.Select(each.At)])],
                TableKind.Dense);
        }
    }

    /// <summary>A list of records, one a row. A field that none of them has is left out.</summary>
    public void Records(Field list, IReadOnlyList<Value> records)
    {
        Value Of(Value record, Field field) => record.IsAbsent ? default : record.AsRecord()[field.Name];
        int DecimalsOf(Field field) =>
            Decimals.Of(field, records.Select(record => Of(record, field)).Where(value => value.Kind == ValueKind.Number).Select(value => value.Scalar));
        var fields = ValueText.FieldsOf(list.Item, records.First(record => !record.IsAbsent))
            .Where(field => records.Any(record => !Of(record, field).IsAbsent))
            .Select(field => (Field: field, Decimals: DecimalsOf(field)))
            .ToList();
        page.Table(
            fields.ConvertAll(each => Cell.Heading(each.Field, Language)),
            [.. records.Select(record => fields.ConvertAll(each => Cell.Of(each.Field, Of(record, each.Field), Language, each.Decimals)))],
            fields.Count > MostColumnsInFullSize ? TableKind.Dense : TableKind.Data);
    }
}
