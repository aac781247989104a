using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Overlays;

/// <summary>Something that a pack may name in <c>replace</c>, <c>add</c> or <c>remove</c>: an item, a choice's value or a part of a procedure.</summary>
internal sealed record Target(string[] Path, YamlEntry Entry)
{
    public static readonly string[] Sections = ["types", "choices", "parameters", "curves", "tables", "periods", "functions", "procedures", "details"];
    public static readonly string[] Parts = ["inputs", "requires", "conditions", "rules", "checks", "notes", "outputs", "charts"];

    public static readonly string[] Formula = ["when", "value", "text", "cases", "that"];

    /// <summary>The section or the part of a procedure that holds it; <c>values</c> for a choice's value.</summary>
    public string Section => Path[^2];

    public string Name => Path[^1];

    public Location Location => Entry.Key.Location;

    /// <summary>Its keys, for one that is written as a map.</summary>
    public YamlMap Map => Entry.Value as YamlMap ?? new(Entry.Value.Location, []);

    /// <summary>Whether any expression in the pack can name it.</summary>
    public bool IsItem => this is { Path.Length: 2, Section: not ("types" or "choices" or "details") };

    /// <summary>Whether the expressions of its procedure can name it.</summary>
    public bool IsVariable => Section is "inputs" or "rules" or "checks";

    public LocalChange Permission => new YamlReader(new()).Keyword<LocalChange>(Map["local"]) ?? LocalChange.Fixed;

    /// <summary>The name that nothing else can have: <c>tables.limit</c>, <c>boundary.notes.void</c>.</summary>
    public string FullName => string.Join('.', Path.Length == 2 ? Path : Path[1..]);

    /// <summary>
    /// The usual name: <c>limit</c>, <c>boundary.void</c>, <c>zone.2</c>. Outputs, conditions, charts and details are often called after
    /// other items, so they have no short name.
    /// </summary>
    public string ShortName => Section is "outputs" or "conditions" or "charts" or "details" ? FullName : Path.Length == 2 ? Name : $"{Path[1]}.{Name}";

    /// <summary>The keys that it may have; none if it can be replaced only whole.</summary>
    public string[] Keys => Section switch
    {
        "choices" => PackKeys.Choice,
        "parameters" => PackKeys.Parameter,
        "curves" => PackKeys.Curve,
        "tables" => PackKeys.Table,
        "periods" => PackKeys.Periods,
        "functions" => PackKeys.Function,
        "procedures" => PackKeys.Procedure,
        "requires" => PackKeys.Requirement,
        "conditions" => PackKeys.Condition,
        "rules" => PackKeys.Rule,
        "checks" => PackKeys.Check,
        "notes" => PackKeys.Note,
        _ => [],
    };

    /// <summary>The keys that hold its figures or its formula, as against those that describe them.</summary>
    public string[] Body => Section switch
    {
        "choices" or "curves" => ["values"],
        "parameters" => ["value"],
        "tables" => ["rows"],
        "periods" => ["starts"],
        "functions" or "requires" or "conditions" or "rules" or "checks" or "notes" => Formula,
        _ => [],
    };

    public static IEnumerable<Target> AllOf(YamlMap root) =>
        from section in Sections
        from item in root[section].Members()
        from target in PartsOf(new([section, item.Key.Text], item))
        select target;

    private static IEnumerable<Target> PartsOf(Target item) =>
    [
        item,
        .. from part in item.Section switch { "procedures" => Parts, "choices" => ["values"], _ => [] }
           from member in item.Map[part].Members()
           select new Target([.. item.Path, part, member.Key.Text], member),
    ];
}
