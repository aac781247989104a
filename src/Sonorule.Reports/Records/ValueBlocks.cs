using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Writes inputs or outputs: single values as facts, spectra and lists as tables.</summary>
/// <param name="page">Where they go.</param>
/// <param name="tabulated">The spectra that stand beside a chart, and need no second table.</param>
/// <param name="isFull">Whether long lists are given whole.</param>
internal sealed class ValueBlocks(Page page, IReadOnlyList<BandColumn> tabulated, bool isFull)
{
    private const int MostLevelsListed = 100;

    private Language Language => page.Language;

    /// <summary>The record's name, and the columns of the user's file that no input uses.</summary>
    public static IEnumerable<Fact> OwnColumnsOf(InputRecord? record, Language language) => record is null ? [] : record.Columns.Index()
        .Where(column => column.Item is { Input: null, Output: < 0 } && OwnText(record, column.Index).Length > 0)
        .Select(column => new Fact(column.Item is { IsId: true, Heading: "id" or "" } ? language.Say("Record", "记录") : column.Item.Heading, record.Cells.Text(column.Index)));

    /// <summary>A cell of the user's own. It is empty if it only strings together the cells of a list's rows, such as their numbering.</summary>
    public static string OwnText(InputRecord record, int column)
    {
        var text = record.Cells.Text(column);
        return text.Contains("; ", StringComparison.Ordinal) && !record.HasKeys && record.Values.Any(value => value.Kind == ValueKind.List) ? "" : text;
    }

    /// <summary>One value under its label. A default says that it is one, since over a signature it would read as something observed.</summary>
    public static Fact FactOf(Field field, Value value, Language language, bool isDefault = false)
    {
        var words = value.Reference is LevelLog log ? Describe(log, language)
            : ValueText.WithUnit(field, value.Kind == ValueKind.Number && field.ReportStep is null ? Decimals.Round(value.Scalar) : value, language);
        var text = language.Bracket(words, isDefault ? language.Say("assumed", "未注明，按默认") : null);
        return new(Text.OfPack(field.Label.In(language)), Text.Of(field, text), Cell.ToneOf(field, value));
    }

    /// <summary>A record's inputs that are single values.</summary>
    public static IEnumerable<Fact> SingleInputsOf(Procedure procedure, Result result, Language language) => procedure.Inputs
        .Select(input => (Field: input, Value: input.AsReported(result.Given[input.Name])))
        .Where(each => each.Value.Kind == ValueKind.Log || (IsSomething(each.Value) && !RecordSection.NeedsRoom(each.Value)))
        .Select(each => FactOf(each.Field, each.Value, language, isDefault: result.Given[each.Field.Name].IsAbsent));

    public void Write(IEnumerable<(Field Field, Value Value)> values, params IEnumerable<Fact> before)
    {
        var all = values.Select(Abridged).SelectMany(each => Parts(each.Field, each.Value)).Where(each => IsSomething(each.Value)).ToList();
        var lists = all.FindAll(each => ValueText.IsListOfRecords(each.Value) || ValueText.SpectraIn(each.Field, each.Value, Language) is not null);
        var singles = all.Except(lists).Where(each => !ValueTables.IsBands(each.Value));
        page.Form([.. before, .. singles.Select(each => FactOf(each.Field, each.Value, Language))]);

        var spectra = all.Where(each => ValueTables.IsBands(each.Value) && !IsTabulated(each.Value.AsSpectrum()));
        new ValueTables(page).BandsAcross([.. spectra.Select(each => new BandColumn(each.Field, each.Value.AsSpectrum()))]);
        foreach (var (field, value) in lists)
            WriteList(field, value.AsList());
    }

    private static bool IsSomething(Value value) => value is { IsAbsent: false, Reference: not ("" or Value[] { Length: 0 }) };

    private static IEnumerable<(Field Field, Value Value)> Parts(Field field, Value value) => value.Kind != ValueKind.Record ? [(field, value)]
        : ValueText.FieldsOf(field, value).SelectMany(part => Parts(
            part with { Label = new($"{field.Label.English}: {part.Label.English}", $"{field.Label.Chinese}：{part.Label.Chinese}") },
            value.AsRecord()[part.Name]));

    private static string Describe(LevelLog log, Language language)
    {
        var (start, end) = (TimeTicks.Write(log.Start), TimeTicks.Write(log.End));
        var (samples, interval) = (language.Count(log.Samples, "sample", "个样本"), Exact.Format(log.Interval.TotalSeconds));
        return language.Say($"{start} to {end}, {samples} of {interval} s", $"{start} 至 {end}，{samples}，每个 {interval} s");
    }

    // A cut list keeps the items that did not pass, since they are what a reader looks for.
    private void WriteList(Field field, IReadOnlyList<Value> items)
    {
        static bool FallsShort(Value item) => item.Reference is ValueRecord record && record.Slots.Any(value => value.Reference is Verdicts.Fail or Verdicts.Undetermined);
        var shown = isFull ? items : [.. items.Index().OrderBy(item => !FallsShort(item.Item)).Take(ValueTables.MostItems).OrderBy(item => item.Index).Select(item => item.Item)];
        page.Caption(Text.OfPack(field.Label.In(Language)));
        if (ValueText.SpectraIn(field, Value.List(shown), Language) is { } spectra)
            new ValueTables(page).BandsAcross(spectra.ConvertAll(each => new BandColumn(each.Field, each.Spectrum)));
        else if (shown.Any(item => !item.IsAbsent))
            new ValueTables(page).Records(field, shown);
        if (shown.Count == items.Count)
            return;
        var (some, all) = (shown.Count, Terms.Number(items.Count));
        var which = items.Any(FallsShort) ? page.Say(", those that do not pass before others", "，优先列出未达标的") : "";
        page.Paragraph(page.Say($"These are {some} of {all}{which}; a full report or a workbook gives all.", $"共 {all} 项，此处列出 {some} 项{which}；完整报告或工作簿中列出全部。"), ParagraphKind.Small);
    }

    // What a recording gives would fill hundreds of pages.
    private (Field Field, Value Value) Abridged((Field Field, Value Value) each)
    {
        if (each.Field.Recorded is not { } recorded || each.Value.IsAbsent)
            return each;
        var count = each.Value.AsList().Count;
        var counted = recorded.Spacing is null ? Language.Count(count, "sample", "个样本") : page.Say($"{count} in all", $"共 {count} 幅");
        return recorded.Spacing is null && count <= MostLevelsListed ? each : (new(each.Field.Name, ValueKind.Text) { Label = each.Field.Label }, counted);
    }

    private bool IsTabulated(Spectrum spectrum) => tabulated.Any(column => spectrum.Bands.All(band => (Value)column.Spectrum[band.Frequency] == band.Level));
}
