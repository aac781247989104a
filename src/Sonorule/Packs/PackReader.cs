using Sonorule.Diagnostics;
using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>Reads a pack's YAML tree into its model, reporting all that can be known without parsing an expression.</summary>
internal sealed class PackReader
{
    private readonly YamlReader yaml;
    private readonly CitationReader citations;
    private readonly FieldReader fields;
    private readonly Dictionary<string, Location> names = [];
    private readonly HashSet<string> broken = [];
    private readonly List<Definition> items = [];

    private PackReader(DiagnosticBag diagnostics, IReadOnlyDictionary<string, PackModel?> uses, Func<SourceText, PackHeader> headerOf)
    {
        yaml = new(diagnostics);
        citations = new(yaml, headerOf);
        fields = new(yaml, uses);
    }

    public static PackModel Read(PackHeader header, YamlMap root, IReadOnlyDictionary<string, PackModel?> uses, Func<SourceText, PackHeader> headerOf, DiagnosticBag diagnostics) =>
        new PackReader(diagnostics, uses, headerOf).Read(header, root);

    private PackModel Read(PackHeader header, YamlMap root)
    {
        yaml.Map(root, PackKeys.Pack);
        var choices = new ChoiceReader(yaml, citations).ReadAll(root);
        foreach (var choice in choices)
            fields.Declare(choice.Name, choice.Location, choice.Field);
        foreach (var (name, description) in yaml.Entries(root["types"]))
            fields.Declare(name.Text, name.Location, fields.Read(name.Text, description));

        var figures = new FigureReader(yaml, citations, fields);
        var rules = new RuleReader(yaml, citations, fields);
        ReadSection(root["parameters"], PackKeys.Parameter, figures.ReadParameter);
        ReadSection(root["curves"], PackKeys.Curve, figures.ReadCurve);
        ReadSection(root["tables"], PackKeys.Table, new TableReader(yaml, citations, fields).Read);
        ReadSection(root["periods"], PackKeys.Periods, figures.ReadPeriods);
        fields.CutLogsAt(items.OfType<PeriodsDefinition>().Select(periods => periods.Periods));
        ReadSection(root["functions"], PackKeys.Function, (name, map) => rules.Read(PackItemKind.Function, name, map));
        ReadSection(root["procedures"], PackKeys.Procedure, (name, map) => rules.ReadProcedure(name, map, header, (root["tighten"] as YamlMap)?[name.Text]));
        WarnOfMissingClauses(items);
        var details = new DetailReader(yaml, citations, [.. items.OfType<ProcedureDefinition>()], broken).ReadAll(root["details"], header);

        var examples = yaml.Items(root["examples"]).Select(node => yaml.Map(node, PackKeys.Example)).OfType<YamlMap>()
            .Select(body => new ExampleDefinition(body, citations.OriginOf(body.Location), IsInherited: body.Location.Author.Path != header.File));
        return new(header, yaml.Keyword<Rounding>(root["rounding"]) ?? Rounding.HalfEven, choices, items, [.. examples]) { BrokenNames = broken, Types = fields.Types, Details = details };
    }

    private void ReadSection(YamlNode? section, string[] keys, Func<YamlScalar, YamlMap, Definition?> read)
    {
        foreach (var (name, body) in yaml.Entries(section))
        {
            Names.Check(name, yaml.Diagnostics);
            if (!names.TryAdd(name.Text, name.Location))
                yaml.Diagnostics.ReportBoth(Problems.RepeatedName, name.Location, names[name.Text], name.Text);
            else if (yaml.Map(body, keys) is { } map && read(name, map) is { } definition)
                items.Add(definition);
            else
                broken.Add(name.Text);
        }
    }

    private void WarnOfMissingClauses(IEnumerable<Definition> definitions)
    {
        foreach (var definition in definitions)
        {
            if (definition is ProcedureDefinition procedure)
                WarnOfMissingClauses([.. procedure.Rules, .. procedure.Tightenings]);
            else if (PartsOf(definition).Any(part => part.Clause is null))
                yaml.Diagnostics.Report(Problems.MissingClause, definition.Location, definition.Name);
        }
    }

    private static IEnumerable<Citation> PartsOf(Definition definition) => definition switch
    {
        RuleDefinition rule => rule.Cases.Select(part => part.Citation),
        TableDefinition table => table.Rows.Select(row => row.Citation),
        _ => [definition.Citation],
    };
}
