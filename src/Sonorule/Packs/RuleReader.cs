using Sonorule.Diagnostics;
using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>Reads procedures, and the rules, checks and other items in which expressions stand.</summary>
internal sealed class RuleReader(YamlReader yaml, CitationReader citations, FieldReader fields)
{
    private static readonly (string Key, PackItemKind Kind, string[] Keys)[] Sections =
    [
        ("requires", PackItemKind.Requirement, PackKeys.Requirement), ("rules", PackItemKind.Rule, PackKeys.Rule),
        ("checks", PackItemKind.Check, PackKeys.Check), ("conditions", PackItemKind.Condition, PackKeys.Condition),
        ("notes", PackItemKind.Note, PackKeys.Note),
    ];

    public ProcedureDefinition ReadProcedure(YamlScalar name, YamlMap map, PackHeader header, YamlNode? tightened)
    {
        if (map.Find("include") is { } include)
            yaml.Diagnostics.Report(Problems.Misplaced, include.Key.Location, "include",
                new Wording("It needs 'pieces', in a pack that extends none.", "它须配合 pieces 使用，且不能用于扩展其他规则包的规则包。"));
        var rules = Sections.SelectMany(section => yaml.Entries(map[section.Key]).Select(entry =>
        {
            Names.Check(entry.Key, yaml.Diagnostics);
            return yaml.Map(entry.Value, section.Keys) is { } body ? Read(section.Kind, entry.Key, body) : new(section.Kind, entry.Key.Text, citations.Plain(entry.Key.Location), null, []);
        }));
        var outputs = yaml.Items(yaml.Required(map, "outputs", name.Location)).SelectMany(ReadOutputs);
        return new(name.Text, citations.Plain(name.Location), yaml.Wording(map["title"]) ?? new(name.Text), fields.ReadAll(map["inputs"]), [.. rules], [.. outputs])
        {
            Description = yaml.Wording(map["description"]),
            IsInternal = yaml.Boolean(map["internal"]) ?? false,
            Charts = [.. yaml.Entries(map["charts"]).Select(chart => ReadChart(chart, header)).OfType<ChartDefinition>()],
            Summary = map["summary"],
            LevelsIn = yaml.Scalar(map["levels_in"])?.Text,
            Tightenings = [.. yaml.Entries(tightened)
                .SelectMany(rule => yaml.Items(rule.Value).Select(change => ReadTightening(rule.Key.Text, (YamlMap)change)))],
        };
    }

    public RuleDefinition Read(PackItemKind kind, YamlScalar name, YamlMap map)
    {
        var citation = citations.Read(name, map);
        var isRequirement = kind == PackItemKind.Requirement;
        List<CaseDefinition> Holds(YamlNode? that) => [new(citation, null, yaml.Scalar(that), null)];
        var cases = kind switch
        {
            PackItemKind.Condition when map["needs"] is not null => Holds(map["that"]),
            PackItemKind.Condition or PackItemKind.Requirement => Holds(yaml.Required(map, "that", name.Location)),
            _ => ReadCases(kind, name, map, citation),
        };
        return new(kind, name.Text, citation, yaml.Scalar(map["when"]), cases)
        {
            Needs = [.. yaml.Items(map["needs"]).Select(yaml.Scalar).OfType<YamlScalar>()],
            Unit = yaml.Text(map["unit"]),
            Choice = map["type"] is { } type ? fields.ReadChoice(name.Text, type) : null,
            Report = yaml.Step(map["report"]),
            Fields = yaml.Entries(map["fields"]).ToDictionary(entry => entry.Key.Text, ReadPresentation),
            Message = ReadTemplate(isRequirement ? yaml.Required(map, "message", name.Location) : map["message"]),
            Input = yaml.Scalar(map["input"]),
            Parameters = fields.ReadAll(map["parameters"]),
        };
    }

    private RuleDefinition ReadTightening(string rule, YamlMap change)
    {
        var citation = citations.Read(new(change.Location, rule, isPlain: false), change);
        var value = yaml.Scalar(yaml.Required(change, "value"));
        return new(PackItemKind.Tightening, rule, citation, yaml.Scalar(change["when"]), [new(citation, null, value, null)])
        {
            Message = ReadTemplate(change["message"]),
        };
    }

    private List<CaseDefinition> ReadCases(PackItemKind kind, YamlScalar name, YamlMap map, Citation citation)
    {
        string[] bodies = kind switch { PackItemKind.Note => ["text"], PackItemKind.Check => ["value"], _ => ["value", "text"] };
        if (!HasOneOf(map, name.Location, [.. bodies, "cases"]))
            return [];
        if (map["cases"] is not { } listed)
            return [new(citation, null, yaml.Scalar(map["value"]), ReadTemplate(map["text"]))];
        if (listed is YamlList { Items.Count: 0 })
            yaml.Diagnostics.Report(Problems.MissingKey, listed.Location, "cases");

        List<CaseDefinition> cases = [];
        foreach (var part in yaml.Items(listed).Select(node => yaml.Map(node, PackKeys.Case)).OfType<YamlMap>())
        {
            HasOneOf(part, part.Location, bodies);
            if (cases is [.., { When: null }])
                yaml.Diagnostics.Report(Problems.UnreachableCase, part.Location);
            cases.Add(new(citations.ReadPart(part, citation), yaml.Scalar(part["when"]), yaml.Scalar(part["value"]), ReadTemplate(part["text"])));
        }

        return cases;
    }

    private bool HasOneOf(YamlMap map, Location owner, string[] keys)
    {
        var found = keys.Count(key => map[key] is not null);
        var misspelt = found == 0 && yaml.Diagnostics.HasErrors && map.Entries.Any(entry => Spelling.Nearest(entry.Key.Text, keys) is not null);
        if (found != 1 && !misspelt)
            yaml.Diagnostics.Report(Problems.OneOfKeys, owner, string.Join(", ", keys));
        return found == 1;
    }

    private ChartDefinition? ReadChart(YamlEntry chart, PackHeader header)
    {
        Names.Check(chart.Key, yaml.Diagnostics);
        return yaml.Map(chart.Value, PackKeys.Chart) is { } body ? new(chart.Key, body, citations.ClauseFor(header, body["clause"])) : null;
    }

    private Template? ReadTemplate(YamlNode? node) => yaml.WordingScalars(node) is var (english, chinese) ? new(english, chinese) : null;

    private Presentation ReadPresentation(YamlEntry entry)
    {
        var map = yaml.Map(entry.Value, PackKeys.Presentation);
        return new(entry.Key.Location, yaml.Wording(map?["label"]), yaml.Text(map?["unit"]), yaml.Step(map?["report"]));
    }

    private IEnumerable<OutputDefinition> ReadOutputs(YamlNode node)
    {
        foreach (var (name, value) in node is YamlScalar same ? [new(same, same)] : yaml.Entries(node))
        {
            Names.Check(name, yaml.Diagnostics);
            if (yaml.Scalar(value) is { } source)
                yield return new(name, source);
        }
    }
}
