using Sonorule.Diagnostics;
using Sonorule.Reading.Parsing;
using Sonorule.Yaml;

namespace Sonorule.Reading.Layouts;

/// <summary>Reads a layout from its YAML.</summary>
internal sealed class LayoutReader(YamlReader yaml)
{
    public static readonly string[] Keys = ["format", "name", "basis", "signs", "file", "sheet", "log", "details", "tables"];
    public static readonly string[] FileKeys = ["encoding", "separator", "decimal", "date_order"];
    public static readonly string[] LogKeys = ["stamps", "interval", "time_zone", "date_runs_on", "summary", "blocks"];
    public static readonly string[] TableKeys =
        ["heading_rows", "ignore_others", "gather", "sheet", "columns", "labels", "captions"];

    public static readonly string[] RuleKeys =
    [
        "heading", "label", "word", "column", "optional", "sheet",
        "is", "gives", "own", "with", "name", "unit", "fill_down", "mentions", "tells",
    ];

    public static readonly Dictionary<string, char> Separators =
        new() { ["comma"] = ',', ["semicolon"] = ';', ["tab"] = '\t', ["space"] = ' ' };
    public static readonly Dictionary<string, char> DecimalMarks = new() { ["point"] = '.', ["comma"] = ',' };
    public static readonly Dictionary<string, bool> Stamps = new() { ["start"] = false, ["end"] = true };

    public static readonly Dictionary<string, DateOrder> DateOrders =
        new() { ["dmy"] = DateOrder.DayFirst, ["mdy"] = DateOrder.MonthFirst, ["ymd"] = DateOrder.YearFirst };

    /// <summary>Reads a layout or a vocabulary.</summary>
    /// <exception cref="InputException">The text is not one, or is of a later format.</exception>
    public static T Read<T>(string path, string text, Func<YamlMap, YamlReader, T> read)
        where T : class
    {
        var yaml = new YamlReader(new DiagnosticBag());
        var map = yaml.Map(YamlTree.Parse(new(path, text), yaml.Diagnostics));
        if (map is not null && yaml.Count(yaml.Required(map, "format")) is { } format && format != Layout.Format)
            throw new InputException(ReadProblems.LayoutFormat.At(new(path), format));
        var result = map is null ? null : read(map, yaml);
        return yaml.Diagnostics.ToList() is [var first, ..]
            ? throw new InputException(ReadProblems.BadLayout.At(new(path) { Row = first.Location.Line }, first.Message))
            : result!;
    }

    public static Layout Read(string path, string text) =>
        Read(path, text, (map, yaml) => new LayoutReader(yaml).Read(map));

    private Layout Read(YamlMap map)
    {
        yaml.Map(map, Keys);
        var file = yaml.Map(map["file"], FileKeys);
        return new()
        {
            Name = yaml.Text(map["name"]),
            Basis = yaml.Text(map["basis"]),
            Signs = [.. yaml.Items(map["signs"]).Select(sign => yaml.Texts(sign).ToArray())],
            Encoding = yaml.Text(file?["encoding"]),
            Separator = file?["separator"] is YamlScalar { Text: [var one] } ? one : OneOf(file?["separator"], Separators),
            DecimalMark = OneOf(file?["decimal"], DecimalMarks),
            DateOrder = OneOf(file?["date_order"], DateOrders),
            Sheet = yaml.Text(map["sheet"]),
            Details = Rules(map["details"], "label"),
            Tables = [.. yaml.Items(map["tables"]).Select(table => yaml.Map(table, TableKeys)).OfType<YamlMap>().Select(Table)],
            Log = yaml.Map(map["log"], LogKeys) is { } log ? Log(log) : null,
        };
    }

    private LogLayout Log(YamlMap map) => new()
    {
        StampsAtEnd = OneOf(map["stamps"], Stamps),
        Interval = Interval(map["interval"]),
        TimeZone = yaml.Text(map["time_zone"]),
        DateRunsOn = Flag(map, "date_runs_on"),
        Summary = yaml.Text(map["summary"]),
        HasBlocks = Flag(map, "blocks"),
    };

    private TableLayout Table(YamlMap map) => new()
    {
        HeadingRows = yaml.Count(map["heading_rows"]),
        IgnoresOthers = Flag(map, "ignore_others"),
        Gathers = Flag(map, "gather"),
        Sheet = yaml.Text(map["sheet"]),
        Columns = Rules(yaml.Required(map, "columns"), "heading"),
        Labels = Rules(map["labels"], "label"),
        Captions = Rules(map["captions"], "word"),
    };

    private List<Rule> Rules(YamlNode? list, string textKey)
    {
        string[] keys = [textKey, .. RuleKeys[3..]];
        return [.. yaml.Items(list).Select(item => yaml.Map(item, keys)).OfType<YamlMap>().Select(map => Rule(map, textKey))];
    }

    private Rule Rule(YamlMap map, string textKey)
    {
        var texts = yaml.Texts(textKey == "label" ? yaml.Required(map, textKey) : map[textKey]);
        var column = yaml.Text(map["column"]) is { } letters ? Place.ColumnNamed(letters) : (int?)null;
        if (column < 0)
            Wrong(map["column"]!, new("a column's letter", "列号"));
        return new([.. texts], Meaning(map))
        {
            Column = column,
            IsOptional = Flag(map, "optional"),
            Sheet = yaml.Text(map["sheet"]),
        };
    }

    private Meaning Meaning(YamlMap map)
    {
        var usual = Role.Unused;
        if (map["gives"] is not null)
            usual = Role.Value;
        else if (map["own"] is not null)
            usual = Role.Own;
        return new(yaml.Keyword<Role>(map["is"]) ?? usual)
        {
            Input = yaml.Text(map["gives"]),
            Output = yaml.Text(map["own"]),
            With = [.. yaml.Entries(map["with"]).Select(entry => (entry.Key.Text, yaml.Text(entry.Value) ?? ""))],
            Name = yaml.Text(map["name"]),
            Unit = UnitText(),
            FillsDown = Flag(map, "fill_down"),
            Mentions = yaml.Text(map["mentions"]),
            Tells = yaml.Keyword<Conditions.Topic>(map["tells"]),
        };

        string? UnitText()
        {
            if (yaml.Text(map["unit"]) is not { } unit)
                return null;
            return Unit.Parse(unit) is null ? Wrong(map["unit"]!, new("a unit", "单位")) : unit;
        }
    }

    private bool Flag(YamlMap map, string key) => yaml.Boolean(map[key]) ?? false;

    private TimeSpan? Interval(YamlNode? node)
    {
        if (yaml.Text(node) is not { } text)
            return null;
        if (Lengths.Parse(text) is > 0 and var ticks)
            return new(ticks);
        Wrong(node!, new("a length such as 10min", "时长（如 10min）"));
        return null;
    }

    private T? OneOf<T>(YamlNode? node, Dictionary<string, T> values)
        where T : struct
    {
        if (yaml.Text(node) is not { } text)
            return null;
        if (values.TryGetValue(text, out var value))
            return value;
        Wrong(node!, new(string.Join(" | ", values.Keys)));
        return null;
    }

    private string? Wrong(YamlNode node, Wording expected)
    {
        yaml.Diagnostics.Report(Problems.WrongForm, node.Location, expected, $"'{((YamlScalar)node).Text}'", "");
        return null;
    }
}
