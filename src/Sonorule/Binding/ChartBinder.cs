using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Binding;

/// <summary>Checks one chart against its procedure's inputs and outputs. Its first series decides what runs across it, and the unit of the rest.</summary>
internal sealed class ChartBinder(PackBinder pack, YamlReader yaml, SourceBinder sources, YamlMap map)
{
    private static readonly Wording Drawable = new("a spectrum, a log, or a number in a list's records, such as 'days.level'", "频谱、监测记录，或列表中各记录的某项数值（如“days.level”）");
    private static readonly Wording Number = new("a number", "数值");

    private readonly List<ChartSeries> series = [];
    private PeriodsDefinition? periods;
    private ChartDomain domain;

    public static ReportLayout BindLayout(PackBinder pack, BoundProcedure procedure)
    {
        var yaml = new YamlReader(pack.Diagnostics);
        var sources = new SourceBinder(yaml, procedure);
        var charts = procedure.Definition.Charts.Select(chart => new ChartBinder(pack, yaml, sources, chart.Body).Bind(chart));
        var summary = yaml.Items(procedure.Definition.Summary).Select(node => sources.Bind(node, source => source.Part is null && SourceBinder.IsSingle(source), new("a single value", "单个值")));

        // The pack that chose the columns could not know of the outputs that an extension of it adds.
        var added = procedure.Definition.Outputs.Where(output => procedure.Definition.Summary is { } chosen
            && output.Name.Location.Author != chosen.Location.Author)
            .SelectMany(output => procedure.OutputFields.Where(field => field.Name == output.Name.Text)).Select(field => new ValueSource(IsInput: false, field)).Where(SourceBinder.IsSingle);
        var details = pack.Model.Details.Where(detail => detail.Procedures.Count == 0 || detail.Procedures.Contains(procedure.Definition.Name));
        return new([.. charts.OfType<Chart>()], [.. summary.OfType<ValueSource>().Concat(added).Distinct()], [.. details.Select(detail => detail.Detail)])
        {
            LevelsIn = procedure.Definition.LevelsIn,
            Standards = DrawnOn.By(procedure),
        };
    }

    private Chart? Bind(ChartDefinition chart)
    {
        var errors = pack.Diagnostics.ErrorCount;
        var title = yaml.Wording(yaml.Required(map, "title", chart.Name.Location));
        BindPeriods();
        var listed = yaml.Required(map, "series", chart.Name.Location);
        if (listed is YamlList { Items.Count: 0 })
            pack.Diagnostics.Report(Problems.MissingKey, listed.Location, "series");
        foreach (var node in yaml.Items(listed))
        {
            // Without the first, nothing can be said of the others.
            if (BindSeries(node) is { } bound)
                series.Add(bound);
            else if (series.Count == 0)
                return null;
        }

        if (series.Count == 0)
            return null;
        var shades = pack.Diagnostics.ErrorCount > errors ? [] : map["shade"] is YamlMap one ? [one] : yaml.Items(map["shade"]);
        return new(chart.Name.Text, title ?? new(chart.Name.Text))
        {
            Clause = chart.Clause,
            Axis = yaml.Wording(map["axis"]),
            AxisSource = sources.Bind(map["axis_from"], source => SourceBinder.IsSingle(source) && source.Field.Kind == ValueKind.Text, new("a choice or a text", "选项或文字")),
            IsOfCertificate = yaml.Boolean(map["certificate"]) ?? false,
            Domain = domain,
            Series = series,
            Shades = [.. shades.Select(BindShade).OfType<ChartShade>()],
            Window = map["from"] is null && map["to"] is null ? null : BindSpan(map),
            Periods = periods?.Periods,
        };
    }

    private static ChartDomain? DomainOf(ValueSource source) => (source.Field.Kind, source.Key) switch
    {
        (ValueKind.Spectrum, null) or (ValueKind.Number, { Kind: ValueKind.Number, Unit: "Hz" }) => ChartDomain.Frequency,
        (ValueKind.Log, null) => ChartDomain.Time,
        (ValueKind.Number, { Kind: ValueKind.Date }) => ChartDomain.Date,
        (ValueKind.Number, { Kind: ValueKind.Number }) => ChartDomain.Number,
        (ValueKind.Number, not null) => ChartDomain.Item,
        _ => null,
    };

    private static bool IsNumber(ValueSource source) => source is { Key: null, Field.Kind: ValueKind.Number };

    private static bool IsSpectrum(ValueSource source) => source is { Key: null, Field.Kind: ValueKind.Spectrum };

    private static bool IsFrequencies(ValueSource source) => source is { Key: null, Field.Item.Kind: ValueKind.Number };

    private void BindPeriods()
    {
        if (yaml.Scalar(map["periods"]) is not { } name || pack.Model.BrokenNames.Contains(name.Text))
            return;
        periods = pack.Find(name.Text) as PeriodsDefinition;
        if (periods is null)
            pack.Diagnostics.Report(Problems.UnknownName, name.Location, name.Text, Spelling.Suggest(name.Text, pack.Model.Items.OfType<PeriodsDefinition>().Select(item => item.Name)));
        else
            pack.MarkUsed(periods);
    }

    private ChartSeries? BindSeries(YamlNode node)
    {
        var keys = node is YamlScalar ? null : yaml.Map(node, PackKeys.Series);
        var written = node is YamlScalar ? node : keys is null ? null : yaml.Required(keys, "value");
        if ((series.Count == 0 ? sources.Bind(written, first => DomainOf(first) is not null, Drawable) : sources.Bind(written, GoesWithFirst, LikeTheFirst())) is not { } source)
            return null;
        domain = DomainOf(source) ?? domain;
        var style = yaml.Keyword<SeriesStyle>(keys?["style"]) ?? (IsNumber(source) ? SeriesStyle.Limit : SeriesStyle.Line);
        return new(source, yaml.Wording(keys?["label"]) ?? source.Field.Label, style)
        {
            Otherwise = Applies(keys?["otherwise"], IsSpectrum(source), "otherwise", new("a spectrum", "频谱")) ? sources.Bind(keys!["otherwise"], IsSpectrum, new("a spectrum", "频谱")) : null,
            MarkedAt = Applies(keys?["marked_at"], IsSpectrum(source), "marked_at", new("a spectrum", "频谱"))
                ? sources.Bind(keys!["marked_at"], IsFrequencies, new("a list of frequencies", "频率的列表"))
                : null,
            During = Applies(keys?["during"], IsNumber(source), "during", new("one number", "单个数值")) ? BindPeriod(keys!["during"]!, "during")?.Key : null,
        };
    }

    private bool GoesWithFirst(ValueSource source)
    {
        var first = series[0].Source;
        var sharesUnit = source.Field.Unit is null || first.Field.Unit is null || source.Field.Unit == first.Field.Unit;
        return sharesUnit && (IsNumber(source) || (DomainOf(source) == domain && (domain != ChartDomain.Item || source.Whole == first.Whole)));
    }

    private Wording LikeTheFirst()
    {
        var first = series[0].Source;
        return new($"one number, or a series with the same axes and unit as '{first.Field.Name}'", $"单个数值，或与“{first.Field.Name}”坐标轴和单位相同的系列");
    }

    private ChartShade? BindShade(YamlNode node)
    {
        if (yaml.Map(node, PackKeys.Shade) is not { } keys)
            return null;
        var label = yaml.Wording(keys["period"] is null ? yaml.Required(keys, "label") : keys["label"]);
        switch (keys["where"] ?? keys["exceeds"], keys["from"] ?? keys["to"], keys["period"])
        {
            case ({ } excess, null, null):
                ValueSource? Drawn(string key) => sources.Bind(yaml.Required(keys, key), source => series.Exists(each => each.Source == source), new("one of the chart's series", "本图的某个系列"));
                return Applies(excess, domain != ChartDomain.Time, "where", new("spectra and lists", "频谱和列表")) && (Drawn("where"), Drawn("exceeds"), label) is ({ } upper, { } lower, not null)
                    ? new ExcessShade(label, upper, lower)
                    : null;
            case (null, not null, null):
                return BindSpan(keys) is { } span && label is not null ? new SpanShade(label, span) : null;
            case (null, null, { } period):
                return BindPeriod(period, "period") is { } choice ? new PeriodShade(label ?? choice.Label, choice.Key) : null;
            default:
                pack.Diagnostics.Report(Problems.OneOfKeys, keys.Location, "where, from, period");
                return null;
        }
    }

    private ChartSpan? BindSpan(YamlMap keys) =>
        Applies(keys["from"] ?? keys["to"], domain is ChartDomain.Frequency or ChartDomain.Number, "from", new("a chart across frequencies or numbers", "横轴为频率或数值的图"))
        && (sources.Bind(yaml.Required(keys, "from"), IsNumber, Number), sources.Bind(yaml.Required(keys, "to"), IsNumber, Number)) is ({ } from, { } to) ? new(from, to) : null;

    private Choice? BindPeriod(YamlNode node, string key)
    {
        if (!Applies(node, domain == ChartDomain.Time, key, new("the chart of a log", "监测记录的图")) || yaml.Scalar(node) is not { } name || yaml.Required(map, "periods") is null || periods is null)
            return null;
        var choice = periods.Choice.FindChoice(name.Text);
        if (choice is null)
            pack.Diagnostics.Report(Problems.UnknownChoice, name.Location, name.Text, Spelling.Suggest(name.Text, periods.Periods.Keys.Distinct()));
        return choice;
    }

    private bool Applies(YamlNode? node, bool applies, string key, Wording to)
    {
        if (node is not null && !applies)
            pack.Diagnostics.Report(Problems.UnknownKey, node.Location, key, new Wording($"It applies only to {to.English}.", $"它只适用于{to.Chinese}。"));
        return node is not null && applies;
    }
}
