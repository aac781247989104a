using Sonorule.Diagnostics;
using Sonorule.Overlays;
using Sonorule.Yaml;

namespace Sonorule.Composing;

/// <summary>Joins two trees of a pack, or of a procedure, item by item.</summary>
/// <param name="refines">Whether the second may give keys of the first's items, as one that includes it may. Otherwise a shared name is an error.</param>
/// <param name="diagnostics">Takes the mistakes.</param>
internal sealed class Merger(bool refines, DiagnosticBag diagnostics)
{
    private readonly YamlReader yaml = new(diagnostics);

    public YamlMap Packs(YamlMap first, YamlMap second) => Join(first, second, (old, entry) => entry.Key.Text switch
    {
        "examples" => Lists(old, entry),
        "procedures" or "pieces" => Named(old, entry, (a, b) => b with { Value = Procedures(AsMap(a), AsMap(b)) }),
        _ => Named(old, entry, Item),
    });

    public YamlMap Procedures(YamlMap first, YamlMap second) => Join(first, second, (old, entry) => entry.Key.Text switch
    {
        "include" => Lists(old, entry),
        "outputs" => entry with { Value = new YamlList(entry.Value.Location, [Join(MembersOf(old), MembersOf(entry), Item)]) },
        "inputs" => entry with { Value = Join(MembersOf(old), MembersOf(entry), Item) },
        var key when Target.Parts.Contains(key) => Named(old, entry, Item),
        _ => Whole(old, entry),
    });

    private static YamlMap Join(YamlMap first, YamlMap second, Func<YamlEntry, YamlEntry, YamlEntry> both) =>
        new YamlMap(second.Location, first.Entries).With(second.Entries.Select(entry => first.Find(entry.Key.Text) is { } old ? both(old, entry) : entry));

    private static YamlMap MembersOf(YamlEntry entry) => new(entry.Value.Location, entry.Value.Members());

    private YamlMap AsMap(YamlEntry entry) => yaml.Map(entry.Value) ?? new(entry.Value.Location, []);

    private YamlEntry Lists(YamlEntry old, YamlEntry entry) =>
        entry with { Value = new YamlList(entry.Value.Location, [.. yaml.Items(old.Value), .. yaml.Items(entry.Value)]) };

    private YamlEntry Named(YamlEntry old, YamlEntry entry, Func<YamlEntry, YamlEntry, YamlEntry> both) =>
        entry with { Value = Join(AsMap(old), AsMap(entry), both) };

    // A formula is given whole, as under 'replace'.
    private YamlEntry Item(YamlEntry old, YamlEntry entry) => refines && old.Value is YamlMap frame && entry.Value is YamlMap keys
        ? entry with { Value = Join(Target.Formula.Any(key => keys[key] is not null) ? frame.Without(Target.Formula) : frame, keys, (_, own) => own) }
        : Whole(old, entry);

    private YamlEntry Whole(YamlEntry old, YamlEntry entry)
    {
        if (!refines)
            diagnostics.ReportBoth(Problems.RepeatedName, entry.Key.Location, old.Key.Location, entry.Key.Text);
        return entry;
    }
}
