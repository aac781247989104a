using Sonorule.Diagnostics;
using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>Reads the description of an input, a parameter or a column. After an error the field's kind is absent.</summary>
/// <param name="yaml">Reads the nodes.</param>
/// <param name="uses">The packs whose types may be named as <c>alias.type</c>; null for one that is broken.</param>
internal sealed class FieldReader(YamlReader yaml, IReadOnlyDictionary<string, PackModel?> uses)
{
    private static readonly Field[] BuiltIn =
    [
        new("number", ValueKind.Number), new("boolean", ValueKind.Boolean), new("text", ValueKind.Text), new("wording", ValueKind.Text) { IsWording = true },
        new("time", ValueKind.Time), new("date", ValueKind.Date), new("spectrum", ValueKind.Spectrum) { Unit = "dB" },
        new("list", ValueKind.List) { MinCount = 1 }, new("record", ValueKind.Record), new("log", ValueKind.Log) { Unit = "dB" },
    ];

    private static readonly (string Key, ValueKind[] Kinds)[] Restricted =
    [
        ("unit", [ValueKind.Number, ValueKind.Spectrum]), ("range", [ValueKind.Number, ValueKind.Spectrum, ValueKind.Log]), ("one_of", [ValueKind.Number]),
        ("whole", [ValueKind.Number]), ("bands", [ValueKind.Spectrum]), ("fields", [ValueKind.Record]), ("of", []), ("min_count", []),
        ("recording", []), .. LogKeys.All.Select(key => (key, new[] { ValueKind.Log })),
    ];

    private readonly Dictionary<string, Field> types = BuiltIn.ToDictionary(field => field.Name);
    private readonly ValueReader values = new(yaml);

    public IReadOnlyDictionary<string, Field> Types => types;

    /// <summary>Makes a choice or a shared description available as a type.</summary>
    public void Declare(string name, Location location, Field field)
    {
        if (!types.TryAdd(name, field))
            yaml.Diagnostics.Report(Problems.RepeatedName, location, name);
    }

    /// <summary>Has the logs that are described from here on cut at the starts of these periods, and wherever a used pack cuts its own.</summary>
    public void CutLogsAt(IEnumerable<DayPeriods> periods) => types["log"] = types["log"] with
    {
        Cuts = [.. periods.SelectMany(each => each.Starts).Select(start => new Value(ValueKind.Time, start).AsTime()).Union(uses.Values.SelectMany(used => used?.Types["log"].Cuts ?? [])).Order()],
    };

    public Field Read(string name, YamlNode node) =>
        node is YamlScalar ? Named(name, node) : yaml.Map(node, PackKeys.Input) is { } map ? Refine(Named(name, yaml.Required(map, "type")), map) : new(name, ValueKind.Absent);

    /// <summary>The field of a map whose keys the caller has checked, and in which the type may be left out.</summary>
    public Field ReadWithin(string name, YamlMap map, string defaultType) =>
        Refine(map["type"] is { } type ? Named(name, type) : types[defaultType] with { Name = name, Label = new(name) }, map);

    public Field? ReadChoice(string name, YamlNode? type)
    {
        var field = Named(name, type);
        if (field.Choices.Count == 0 && field.Kind != ValueKind.Absent)
            yaml.Diagnostics.Report(Problems.WrongType, type!.Location, new Wording("a choice", "选项"), Admission.Describe(field.Kind));
        return field.Choices.Count > 0 ? field : null;
    }

    /// <summary>Reads a map of names to descriptions, or a list in which a bare name is also that of its type.</summary>
    public IReadOnlyList<InputDefinition> ReadAll(YamlNode? node) => [.. EntriesOf(node).Select(entry =>
    {
        Names.Check(entry.Key, yaml.Diagnostics);
        return new InputDefinition(Read(entry.Key.Text, entry.Value), entry.Key.Location);
    })];

    private IReadOnlyList<YamlEntry> EntriesOf(YamlNode? node)
    {
        if (node is not YamlList list)
            return yaml.Entries(node);
        var entries = new OrderedDictionary<string, YamlEntry>();
        var listed = list.Items.SelectMany(item => item is YamlScalar name ? [new(name, name)] : yaml.Entries(item));
        foreach (var entry in listed.Where(entry => !entries.TryAdd(entry.Key.Text, entry)))
            yaml.Diagnostics.ReportBoth(Problems.RepeatedKey, entry.Key.Location, entries[entry.Key.Text].Key.Location, entry.Key.Text);
        return [.. entries.Values];
    }

    private Field Named(string name, YamlNode? type)
    {
        if (yaml.Scalar(type) is not { } scalar)
            return new(name, ValueKind.Absent);
        var (known, own) = scalar.Text.Split('.') is [var alias, var theirs] && uses.TryGetValue(alias, out var other) ? (other?.Types, theirs) : (types, scalar.Text);
        if (known?.GetValueOrDefault(own) is not { } field)
        {
            if (known is not null)
                yaml.Diagnostics.Report(Problems.UnknownType, scalar.Location, scalar.Text, Spelling.Suggest(own, known.Keys));
            return new(name, ValueKind.Absent);
        }

        field = Cut(field) with { Name = name, Label = field.Label == new Wording(field.Name) ? new(name) : field.Label };
        return field is { Kind: ValueKind.List, Item: null } ? field with { Item = new(name, ValueKind.Number) } : field;
    }

    // Shared types are read before the periods.
    private Field Cut(Field field) => !field.HoldsLog ? field
        : field.Kind == ValueKind.Log ? field with { Cuts = types["log"].Cuts }
        : field with { Item = field.Item is { } item ? Cut(item) : null, Fields = [.. field.Fields.Select(Cut)] };

    private Field Refine(Field field, YamlMap map)
    {
        if (field.Kind == ValueKind.Absent)
            return field;
        field = field with
        {
            Label = yaml.Wording(map["label"]) ?? field.Label,
            Description = yaml.Wording(map["description"]) ?? field.Description,
            Aliases = [.. field.Aliases, .. yaml.Texts(map["aliases"])],
            IsOptional = yaml.Boolean(map["optional"]) ?? field.IsOptional,
        };
        field = field.Kind == ValueKind.List ? RefineList(field, map) : RefineContent(field, map, ofList: false);
        if (map["default"] is { } fallback && field.Kind != ValueKind.Absent)
            field = field with { Default = values.ReadAllowed(field, fallback), IsOptional = true };
        return field;
    }

    private Field RefineList(Field list, YamlMap map)
    {
        var item = map["of"] is { } of ? Read(list.Name, of)
            : map["fields"] is not null ? new(list.Name, ValueKind.Record)
            : list.Item ?? new(list.Name, ValueKind.Number);
        item = RefineContent(item, map, ofList: true) with { Label = list.Label };
        return item.Kind == ValueKind.Absent ? item : list with
        {
            Item = item,
            Unit = item.Unit,
            MinCount = yaml.Count(map["min_count"]) ?? list.MinCount,
            Recorded = map["recording"] is { } recording ? ReadRecording(item, recording) : map["of"] is null && map["fields"] is null ? list.Recorded : null,
        };
    }

    private RecordedAs? ReadRecording(Field item, YamlNode node)
    {
        if (item is { Kind: ValueKind.Spectrum, Bands: BandSpacing.Lines })
        {
            return yaml.Map(node, PackKeys.ShortSpectra) is { } spectra
                && (Within(spectra, "seconds", 0.1, 3600), Within(spectra, "spacing", 0.5, 50)) is ({ } seconds, { } spacing)
                ? new(seconds, spacing)
                : null;
        }

        if (item is { Kind: ValueKind.Number } or { Fields: [{ Kind: ValueKind.Number, Unit: "s" }, { Kind: ValueKind.Number, Unit: "dB" }] })
            return yaml.Map(node, PackKeys.History) is { } history && Within(history, "interval", 0.001, 60) is { } interval ? new(interval, null) : null;

        Wording filled = new(
            "a list of spectra with 'bands: lines', of levels, or of records of a time in s and a level in dB",
            "由窄带频谱（bands: lines）、声级，或“时间（s）、声级（dB）”记录组成的列表");
        if (item.Kind != ValueKind.Absent)
            yaml.Diagnostics.Report(Problems.WrongType, node.Location, filled, new Wording("another list", "其他列表"));
        return null;
    }

    private double? Within(YamlMap map, string key, double least, double most)
    {
        var number = yaml.Number(yaml.Required(map, key));
        if (number is not { } given || (given >= least && given <= most))
            return number;
        var (low, high) = (Exact.Format(least), Exact.Format(most));
        Wording allowed = new($"a number from {low} to {high}", $"{low} 至 {high} 的数值");
        yaml.Diagnostics.Report(Problems.WrongType, map[key]!.Location, allowed, new Wording(Exact.Format(given)));
        return null;
    }

    private Field RefineContent(Field field, YamlMap map, bool ofList)
    {
        foreach (var (key, kinds) in Restricted)
        {
            if (map.Find(key) is { } entry && field.Kind != ValueKind.Absent && !kinds.Contains(field.Kind) && !(ofList && kinds.Length == 0))
                yaml.Diagnostics.Report(Problems.KeyDoesNotApply, entry.Key.Location, key, field.Kind.ToString().ToLowerInvariant());
        }

        field = field with
        {
            Unit = yaml.Text(map["unit"]) ?? field.Unit,
            Range = yaml.RangeIn(yaml.Map(map["range"], YamlReader.RangeKeys)) ?? field.Range,
            OneOf = map["one_of"] is { } allowed ? [.. yaml.Items(allowed).Select(yaml.Number).OfType<double>()] : field.OneOf,
            IsWhole = yaml.Boolean(map["whole"]) ?? field.IsWhole,
            Bands = yaml.Keyword<BandSpacing>(map["bands"]) ?? field.Bands,
            Fields = map["fields"] is { } fields ? [.. ReadAll(fields).Select(member => member.Field)] : field.Fields,
        };
        field = field.Kind == ValueKind.Log ? new LogKeys(yaml, this).Refine(field, map) : field;
        return field.Fields.Any(member => member.Kind == ValueKind.Absent) ? new(field.Name, ValueKind.Absent) : field;
    }
}
