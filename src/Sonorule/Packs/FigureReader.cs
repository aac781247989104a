using Sonorule.Diagnostics;
using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>Reads parameters, curves and periods. Each gives null if it is too broken to use.</summary>
internal sealed class FigureReader(YamlReader yaml, CitationReader citations, FieldReader fields)
{
    private static readonly Field Share = new("keeps", ValueKind.Number) { Range = new(0, true, 1, true) };

    private readonly ValueReader values = new(yaml);

    public FigureDefinition? ReadParameter(YamlScalar name, YamlMap map) => ReadFigure(name, map, "number", "value");

    public FigureDefinition? ReadCurve(YamlScalar name, YamlMap map) => ReadFigure(name, map, "spectrum", "values");

    public PeriodsDefinition? ReadPeriods(YamlScalar name, YamlMap map)
    {
        var errors = yaml.Diagnostics.ErrorCount;
        var citation = citations.Read(name, map);
        if (fields.ReadChoice(name.Text, yaml.Required(map, "type", name.Location)) is not { } choice)
            return null;
        string[] keys = [.. choice.Choices.Select(value => value.Key)];
        if (yaml.Map(yaml.Required(map, "starts", name.Location), keys) is not { } starts)
            return null;

        var byStart = new SortedDictionary<double, string>();
        foreach (var key in keys)
        {
            // A period that another one interrupts starts more than once.
            var written = yaml.Required(starts, key);
            foreach (var node in written is YamlList { Items.Count: > 0 } several ? several.Items : written is null ? [] : [written])
            {
                if (yaml.Time(node) is { } start && !byStart.TryAdd(((Value)start).Scalar, key))
                    yaml.Diagnostics.Report(Problems.SameStart, node.Location, (Value)start);
            }
        }

        if (yaml.Diagnostics.ErrorCount > errors || !keys.All(byStart.ContainsValue))
            return null;
        var periods = new DayPeriods([.. byStart.Values], [.. byStart.Keys]);
        foreach (var (key, length) in yaml.Map(map["lengths"], keys)?.Entries ?? [])
        {
            if (keys.Contains(key.Text) && yaml.Number(length) is { } hours && !Exact.Same(hours, periods.Hours(key.Text)))
                yaml.Diagnostics.ReportBoth(Problems.WrongLength, starts[key.Text]!.Location, length.Location, key.Text, (Value)hours, (Value)Math.Round(periods.Hours(key.Text), 2));
        }

        var kept = keys.Where(key => (map["lengths"] as YamlMap)?[key] is not null).Select(key => (key, (Value)periods.Hours(key))).ToList();
        var shares = yaml.Map(map["keeps"], keys)?.Entries.ToDictionary(entry => entry.Key.Text, entry => values.ReadAllowed(Share, entry.Value).Scalar) ?? [];
        return new(name.Text, citation, choice, periods) { Lengths = kept.Count > 0 ? new(kept) : null, Keeps = shares };
    }

    private FigureDefinition? ReadFigure(YamlScalar name, YamlMap map, string defaultType, string valueKey)
    {
        var citation = citations.Read(name, map);
        var field = fields.ReadWithin(name.Text, map, defaultType) with { IsOptional = false, Default = default };
        if (field.Kind == ValueKind.Absent || yaml.Required(map, valueKey, name.Location) is not { } node)
            return null;

        // "none" leaves a choice to a local rule without making one.
        if (node is YamlScalar { IsNone: true } none && field.FindChoice(none.Text) is null)
            return new(name.Text, citation, field with { IsOptional = true }, default);
        return values.ReadAllowed(field, node) is { IsAbsent: false } value ? new(name.Text, citation, field, value) : null;
    }
}
