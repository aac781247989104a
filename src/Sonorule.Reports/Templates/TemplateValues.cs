using System.Globalization;
using Sonorule.Reading;
using Sonorule.Writing;
using static Sonorule.Reports.TemplateNames;

namespace Sonorule.Reports;

/// <summary>What takes a placeholder's place: words, pictures within its line, or blocks after it.</summary>
internal sealed record Filling(Text Text)
{
    public PictureRow? Pictures { get; init; }

    public IReadOnlyList<Block> Blocks { get; init; } = [];
}

/// <summary>Answers a template's placeholders for some records.</summary>
internal sealed class TemplateValues : IDisposable
{
    private readonly Report report;
    private readonly IReadOnlyList<RecordResult> results;
    private readonly IReadOnlyList<WordedProblem> reading;
    private readonly ResultSettings settings;
    private readonly Language language;
    private readonly ReportContent content;
    private readonly Dictionary<string, Text[]> byRecord = [];

    public TemplateValues(Report report, ResultSettings settings, Language language, IReadOnlyList<RecordResult> results, IReadOnlyList<WordedProblem> reading)
    {
        (this.report, this.settings, this.language, this.results, this.reading) = (report, settings, language, results, reading);
        content = new(report, settings, language, () => new());
        foreach (var result in results)
            content.Add(result);
    }

    public int Count => results.Count;

    private RecordColumns Records => content.Records;

    private IEnumerable<TableColumn> Columns => Records.Outputs.Concat(Records.Inputs).Concat(Records.Carried);

    private Place File => report.Template!.Place;

    /// <exception cref="InputException">The name is unknown, or its value differs between the records.</exception>
    public Filling Of(Placeholder placeholder)
    {
        if (PartOfReport(placeholder) is { } part)
            return part;
        var item = DetailItems.Find(report.Particulars.Items, placeholder.Name);
        var own = report.Particulars.Own.FirstOrDefault(given => Folding.Key(given.Name) == Folding.Key(placeholder.Name));
        var given = item is null ? own : report.Particulars.Given(item.Name, Count == 1 ? results[0].Place : null);
        if (given is not null)
            return given.Pictures.Count > 0 ? new("") { Pictures = RowOf(given, item!) } : new(given.Text);
        if (item is not null)
            return new(Listed(DetailItems.NamesOf(item).Select(ColumnNamed).FirstOrDefault(column => column is { IsEmpty: false })));
        return ForEachRecord(placeholder).Distinct().ToList() is [var common]
            ? new(common)
            : throw new InputException(ReadProblems.TemplateValueDiffers.At(File, Placeholder.Braced(placeholder.Name), InRow(placeholder.Name)));
    }

    /// <exception cref="InputException">The name is unknown.</exception>
    public Text Of(Placeholder placeholder, int record) => ForEachRecord(placeholder)[record];

    public void Dispose() => content.Dispose();

    private static Filling Lines(IEnumerable<string> lines, bool hasSymbols = false) => new(new Text(string.Join('\n', lines), hasSymbols));

    private static Wording InRow(string name) =>
        new(Placeholder.Braced(Placeholder.RowPrefix.English + name), Placeholder.Braced(Placeholder.RowPrefix.Chinese + name));

    private PictureRow RowOf(GivenDetail given, Detail item)
    {
        var (width, height) = item.Name switch { DetailItems.Logo => Frame.LogoBox, DetailItems.Marks => Frame.MarkBox, _ => Frame.SketchBox };
        return new(given.Pictures, item.Label.In(language), width, height, Align.Left);
    }

    // An item that is not given may be a column of the records, as the points' positions often are.
    private string Listed(TableColumn? column) => column is null ? "" : language.Join(Records.Records([column])
        .Where(record => !record.Values[0].IsAbsent)
        .Select(record => ValueText.WithUnit(column.Field, record.Values[0], language))
        .Distinct());

    private Filling Blocks(Action<Page> compose) => new("") { Blocks = Page.Capture(language, compose) };

    private Filling? PartOfReport(Placeholder name) => name switch
    {
        _ when name.Is(Subject) => new(settings.Procedure.Title.In(language)),
        _ when name.Is(Standards) => new(content.Basis.Standards),
        _ when name.Is(TemplateNames.Unit) => new(content.Table.Unit),
        _ when name.Is(TemplateNames.Conclusion) => Lines(content.Conclusion.Select(sentence => sentence.Value), hasSymbols: Count == 1),
        _ when name.Is(Notes) => Lines(Records.Notes.Lines("").Select(note => $"{note.Mark} {note.Text}".Trim()), hasSymbols: true),
        _ when name.Is(Unchecked) => Lines(content.Unchecked.Select(sentence => sentence.Value), hasSymbols: true),
        _ when name.Is(TemplateNames.Reading) => Lines(content.Basis.Remarks(reading)),
        _ when name.Is(Traceability) => Lines(content.Basis.Traces()),
        _ when name.Is(Results) => Blocks(content.WriteResults),
        _ when name.Is(Circumstances) => Blocks(content.WriteCircumstances),
        _ when name.Is(TemplateNames.Groups) => Blocks(content.WriteGroups),
        _ when name.Is(Exclusions) => Blocks(content.Exclusions.Write),
        _ when name.Is(TemplateNames.Chart) || name.Is(ChartWithBands) => Blocks(page => WriteCharts(page, withBands: name.Is(ChartWithBands))),
        _ when name.Is(Working) => Blocks(content.WriteWorking),
        _ => null,
    };

    private void WriteCharts(Page page, bool withBands)
    {
        foreach (var (i, result) in results.Index().Where(each => each.Item.Error is null && settings.Procedure.Charts.Count > 0))
        {
            if (Count > 1)
                page.Caption(RecordTable.Title(i + 1, result.Name(settings.HasManyFiles, language), language));
            foreach (var chart in Certificate.ChartsOf(content.Pages.SectionOf(result), language))
                page.Figure(withBands ? chart : chart with { Bands = [] });
        }
    }

    private TableColumn? ColumnNamed(string name) => Columns.FirstOrDefault(column => column.Field.Name == name)
        ?? Columns.FirstOrDefault(column => NamesOf(column.Field).Any(own => Folding.Key(own) == Folding.Key(name)));

    private static string[] NamesOf(Field field) => [field.Name, field.Label.English, field.Label.Chinese];

    private Text[] ForEachRecord(Placeholder placeholder)
    {
        if (!byRecord.TryGetValue(placeholder.Written, out var texts))
            byRecord[placeholder.Written] = texts = [.. TextsOf(placeholder)];
        return texts;
    }

    private IEnumerable<Text> TextsOf(Placeholder name)
    {
        var isId = name.Is(Id) || Folding.Key(name.Name) == Folding.Key(Records.NameHeading ?? Id.English);
        if (name.Is(Number) || isId || name.Is(Notes))
            return Records.Records([]).Select(Text (record) => isId ? record.Name : name.Is(Number) ? Exact.Format(record.Number) : Records.Notes.Marks(record.Notes));
        if (name.Is(Reason))
            return content.Table.Reasons.Select(reason => reason ?? new Text(""));
        if (ColumnNamed(name.Name) is { Field.Kind: not (ValueKind.Spectrum or ValueKind.Log or ValueKind.Record) } column)
            return Records.Records([column]).Select(record => TextOf(record, column));
        if (name.Name.Split('.', 2) is [var whole, var band] && ColumnNamed(whole) is { Field.Kind: ValueKind.Spectrum } spectrum
            && double.TryParse(band, CultureInfo.InvariantCulture, out var hertz))
        {
            return results.Select(result => BandOf(result, spectrum, hertz));
        }

        var ofReport = name.IsOfRow ? [] : OfReport.Select(each => each.In(language)).Concat(report.Particulars.Items.SelectMany(DetailItems.NamesOf));
        var known = OfRecord.Select(each => each.In(language)).Concat(ofReport).Concat(Columns.SelectMany(each => NamesOf(each.Field)));
        var hint = Spelling.Nearest(name.Name, known) is { } near ? Spelling.Suggest(name.Name, [near]) : new("");
        throw new InputException(ReadProblems.TemplateNameUnknown.At(File, Placeholder.Braced(name.Written), hint));
    }

    // An empty verdict could be read as no objection.
    private Text TextOf(StoredRecord record, TableColumn column) => record.Error is { } error && column.Field.Name is Verdicts.Name or "statement"
        ? language.Say("No result", "无结果") + (column.Field.Name == Verdicts.Name ? "" : language.Say(": ", "：") + error)
        : column.CellOf(record.Values[0], language, isUnitStated: true).Text;

    private Text BandOf(RecordResult record, TableColumn column, double hertz)
    {
        if (record.Error is not null)
            return Cell.Nothing.Text;
        var (section, name) = (content.Pages.SectionOf(record), column.Field.Name);
        var value = column.Role == ColumnRole.Output ? section.Result.Outputs[name] : section.Result.Given[name];
        var series = section.Procedure.Charts.SelectMany(chart => chart.Series).FirstOrDefault(each => each.Source.Whole.Name == name && each.MarkedAt is not null);
        return value.Reference is Spectrum spectrum
            ? new BandColumn(column.Field, spectrum) { Marked = BandColumn.MarkedBy(series, section.Result) }.At(hertz).Text
            : Cell.Nothing.Text;
    }
}
