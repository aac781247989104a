namespace Sonorule.Writing;

/// <summary>
/// The part of a template in which each spectrum of a list or a record has a row of bands, and a first column says which
/// it is. The record's other spectra follow as further rows.
/// </summary>
internal sealed class SpectraInRows
{
    private readonly List<Field> lists;
    private readonly Language language;
    private readonly List<BandRow> rows = [];

    // The choice that each item of the first list needs, such as its room, labels its rows.
    private readonly Field? kind;

    private SpectraInRows(List<Field> lists, IReadOnlyList<Field> inputs, Func<Field, Value> sampleOf, Language language)
    {
        (this.lists, this.language) = (lists, language);
        if (lists[0] is { Item: { } item, HasSeveralSpectraEach: false })
            kind = item.Fields.FirstOrDefault(part => part is { Choices.Count: > 0, IsOptional: false, Default.IsAbsent: true });
        foreach (var list in lists)
        {
            var items = list.Item is null ? [sampleOf(list)] : ItemsOf(sampleOf(list));
            for (var i = 0; i < items.Count; i++)
                AddItem(list, items[i], i + 1);
        }

        foreach (var input in inputs.Where(input => input.Kind == ValueKind.Spectrum))
            rows.Add(new(input.Heading(language), default, sampleOf(input)));
    }

    /// <summary>Null unless an input that has a sample has spectra within it.</summary>
    public static SpectraInRows? Of(IReadOnlyList<Field> inputs, Func<Field, Value> sampleOf, Language language)
    {
        List<Field> lists = [.. inputs.Where(HasSpectra).OrderBy(list => list.IsOptional)];
        return lists.Exists(list => !sampleOf(list).IsAbsent) ? new(lists, inputs, sampleOf, language) : null;
    }

    public static bool HasSpectra(Field input) => SpectraOf(input).Count > 0;

    public IEnumerable<(Field Field, string Heading, IEnumerable<Value> Values)> Columns()
    {
        if (kind is not null || rows.DistinctBy(row => row.Label).Count() > 1)
        {
            var kinds = kind?.Choices.Select(choice => choice.Label.In(language)) ?? [];
            var labels = kinds.Union(rows.Select(row => row.Label)).Select(label => new Choice(label, new(label), []));
            var column = kind ?? new("kind", ValueKind.Text) { Label = new("Kind", "类型") };

            // A fixed choice would bar the number of a further item.
            var isOpen = lists.Exists(list => list.HasSeveralSpectraEach);
            yield return (column with { Choices = isOpen ? [] : [.. labels] }, column.Heading(language), rows.Select(row => (Value)row.Label));
        }

        // Lists whose items have the same field share its column.
        var fields = lists.SelectMany(list => (list.Item ?? list).Fields).Where(part => part != kind && !IsSpectra(part));
        foreach (var part in fields.DistinctBy(part => part.Name))
            yield return (part, part.Heading(language), rows.Select(row => FieldOf(row.Item, part)));

        // Rows in other units share the columns, so these have no range or precision of their own.
        var cell = new Field(lists[0].Name, ValueKind.Number) { Label = lists[0].Label, Description = lists[0].Description, IsOptional = true };
        var spectra = rows.Where(row => !row.Spectrum.IsAbsent).Select(row => row.Spectrum.AsSpectrum());
        foreach (var hertz in spectra.SelectMany(spectrum => spectrum.Hertz).Distinct().Order())
            yield return (cell, $"{Exact.Format(hertz)} Hz", rows.Select(row => row.Spectrum.IsAbsent ? default : (Value)row.Spectrum.AsSpectrum()[hertz]));
    }

    private static bool IsSpectra(Field field) => (field.Item ?? field).Kind == ValueKind.Spectrum;

    // The fields of an input's items that are a spectrum or a list of them; or the item itself, if it is.
    private static List<Field> SpectraOf(Field input) => input.Kind is ValueKind.List or ValueKind.Record && (input.Item ?? input) is var item
        ? [.. item.Fields.DefaultIfEmpty(item).Where(IsSpectra)]
        : [];

    // A list that has no sample still gets its row.
    private static IReadOnlyList<Value> ItemsOf(Value list) => list.Kind == ValueKind.List ? list.AsList() : [list];

    private static Value FieldOf(Value item, Field part) => item.Kind == ValueKind.Record ? item.AsRecord()[part.Name] : default;

    private void AddItem(Field list, Value item, int number)
    {
        foreach (var part in SpectraOf(list))
        {
            var label = list == lists[0] && kind is not null
                ? kind.Display(FieldOf(item, kind), language)
                : language.Bracket(NameOf(list, part) + (list.HasSeveralSpectraEach ? $" {number}" : ""), part.Unit);
            var spectra = ItemsOf(item.Kind == ValueKind.Record ? FieldOf(item, part) : item);
            rows.AddRange(spectra.Select(spectrum => new BandRow(label, item, spectrum)));
        }
    }

    private string NameOf(Field list, Field part)
    {
        var (whole, own) = (list.Label.In(language), part.Label.In(language));
        var isShared = lists.Exists(other => other != list && SpectraOf(other).Exists(each => each.Label.In(language) == own));
        return SpectraOf(list).Count == 1 ? whole : isShared ? $"{whole} {own}" : own;
    }

    private sealed record BandRow(string Label, Value Item, Value Spectrum);
}
