namespace Sonorule.Writing;

/// <summary>Shows one figure or rule of a pack, with its clause, its file and how it is read.</summary>
internal sealed class ItemText(Pack pack, PackItem item, Language language)
{
    private readonly Field values = new(item.Name, ValueKind.Number) { Unit = item.Unit };

    // A pack may give one row for several keys; readers look rows up in the order of the keys.
    private IEnumerable<PackEntry> Rows => item.Entries.OrderBy(entry => item.Keys.Index()
        .Aggregate(0L, (rank, key) => (rank * 1000) + key.Item.Choices.TakeWhile(choice => choice.Key != entry.Key[key.Index]).Count()));

    public void Write(TextPage page)
    {
        var name = item.Kind == PackItemKind.Parameter ? $"{item.Name} = {ValueText.WithUnit(values, item.Entries[0].Value, language)}" : item.Name;
        var label = item.Label?.In(language) is { } text && text != item.Name ? language.Say(": ", "：") + text : "";
        page.Paragraph(name + label);

        var body = page.Indented();
        body.Paragraph($"[{string.Join(language.Say("; ", "；"), Facts().OfType<string>())}]");
        switch (item.Kind)
        {
            case PackItemKind.Parameter:
                break;
            case PackItemKind.Curve or PackItemKind.Table or PackItemKind.Periods:
                WriteRows(body);
                break;
            default:
                foreach (var entry in item.Entries)
                    WriteCase(body, entry);
                break;
        }

        if (item.Reading is { } reading)
            body.Paragraph(reading.In(language), language.Say("Reading: ", "解读："));
    }

    private IEnumerable<string?> Facts()
    {
        yield return item.Kind switch
        {
            PackItemKind.Requirement => language.Say("requirement", "前提条件"),
            PackItemKind.Check => language.Say("check", "判定"),
            PackItemKind.Note => language.Say("note", "提示"),
            PackItemKind.Condition => language.Say("condition", "测量条件"),
            PackItemKind.Tightening => language.Say("tightening", "收严"),
            _ => null,
        };
        yield return item.Needs.Count == 0
            ? null
            : language.Say($"unchecked without {string.Join(", ", item.Needs)}", $"缺少 {string.Join("、", item.Needs)} 时记为未核查");
        yield return Terms.Cite(item.Clause, language);
        var origin = item.Entries is [var only] ? only.Origin : item.Origin;
        yield return origin.Pack == pack.Header.Name ? origin.Place() : $"{origin.Pack}, {origin.Place()}";
        yield return item.Provenance == Provenance.Text ? null : item.Provenance.Label(language);
        yield return item.Range?.ToString();
        yield return item.Local switch
        {
            LocalChange.LowerOnly => language.Say("a local rule may lower it", "地方规定可降低"),
            LocalChange.HigherOnly => language.Say("a local rule may raise it", "地方规定可提高"),
            LocalChange.Free => language.Say("a local rule may change it", "地方规定可修改"),
            _ => null,
        };
    }

    private void WriteRows(TextPage page)
    {
        if (item.Entries.Any(entry => entry.Value.Kind == ValueKind.Spectrum))
        {
            WriteSpectra(page);
            return;
        }

        var columns = item.Entries.FirstOrDefault(entry => entry.Value.Kind == ValueKind.Record)?.Value.AsRecord().Keys;
        var heading = item.Kind == PackItemKind.Periods ? language.Say("Starts", "起始时刻") : language.Bracket(language.Say("Value", "值"), item.Unit);
        string Show(Value value) => value.IsAbsent ? "-" : ValueText.Brief(values, value, language);
        IEnumerable<string> Cells(Value value) =>
            columns?.Select(column => Show(value.Kind == ValueKind.Record ? value.AsRecord()[column] : default)) ?? [Show(value)];

        page.Table(
            [.. item.Keys.Select(key => key.Label.In(language)), language.Say("Range", "范围"), .. columns ?? [heading], language.Say("Source", "出处")],
            [.. Rows.Select(entry => (string[])[.. Keys(entry), entry.Range?.ToString() ?? "", .. Cells(entry.Text?.In(language) ?? entry.Value), Source(entry)])]);
    }

    private void WriteSpectra(TextPage page)
    {
        string Label(PackEntry entry) => string.Join(", ", Keys(entry).Append(entry.Range?.ToString()).OfType<string>()) is { Length: > 0 } keys ? keys : item.Unit ?? "dB";

        // Rows with other bands, such as octaves beside thirds, get a table of their own.
        var spectra = Rows.Where(entry => entry.Value.Kind == ValueKind.Spectrum);
        foreach (var alike in spectra.GroupBy(entry => string.Join(' ', entry.Value.AsSpectrum().Hertz)))
            ValueText.WriteBandsAcross(page, [.. alike.Select(entry => new LabelledSpectrum(values with { Label = new(Label(entry)) }, entry.Value.AsSpectrum()))]);
        foreach (var entry in item.Entries.Where(entry => item.Kind == PackItemKind.Table && (entry.Value.IsAbsent || Source(entry).Length > 0)))
            page.Paragraph(entry.Value.IsAbsent ? language.Bracket("-", Source(entry)) : Source(entry), Label(entry) + language.Say(": ", "："));
    }

    private void WriteCase(TextPage page, PackEntry entry)
    {
        var wording = entry.Text is null ? null : language.Say($"\"{entry.Text.English}\"", $"“{entry.Text.Chinese}”");
        var source = item.Entries.Count > 1 ? Source(entry) : null;
        if (entry.Condition is not null)
            page.Paragraph(language.Bracket(entry.Condition, source), item.Kind == PackItemKind.Requirement ? language.Say("needs ", "须满足 ") : language.Say("when ", "当 "));
        else if (item.Entries.Count > 1)
            page.Line(language.Bracket(language.Say("otherwise", "否则"), source));

        var body = entry.Condition is not null || item.Entries.Count > 1 ? page.Indented() : page;
        if (entry.Formula is not null)
            body.Paragraph(entry.Formula, "= ");
        if (wording is not null)
            body.Paragraph(wording, entry.Formula is null && item.Kind != PackItemKind.Requirement ? "" : language.Say("else ", "否则 "));
    }

    // A key is what a local rule writes and a label is what the standard prints, so both show unless one says the other.
    private IEnumerable<string> Keys(PackEntry entry) => item.Keys.Select((field, i) =>
    {
        var key = entry.Key.ElementAtOrDefault(i) ?? "";
        var label = field.FindChoice(key)?.Label.In(language);
        return language == Language.English || label is null || label.Length > 12 ? key : label.Contains(key, StringComparison.Ordinal) ? label : $"{label} {key}";
    });

    // Only where a row differs from its table.
    private string Source(PackEntry entry)
    {
        string?[] facts =
        [
            entry.Clause == item.Clause ? null : Terms.Cite(entry.Clause, language),
            entry.Origin.File == item.Origin.File ? null : $"{entry.Origin.Pack}, {entry.Origin.Place()}",
            entry.Provenance == item.Provenance ? null : entry.Provenance.Label(language),
        ];
        return string.Join(language.Say("; ", "；"), facts.OfType<string>());
    }
}
