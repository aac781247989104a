using Sonorule.Yaml;

namespace Sonorule.Overlays;

/// <summary>Gives one target another name in a tree, with all that refers to it.</summary>
/// <param name="target">The target.</param>
internal sealed class Renaming(Target target)
{
    private static readonly string[] NamesValues = ["needs", "input", "summary", "series",
        "periods", "where", "exceeds", "otherwise", "from", "to", "axis_from", "marked_at", "value"];
    private static readonly string[] ShowsOutputs = ["summary", "charts"];
    private static readonly string[] ListsTypes = ["inputs", "parameters", "fields", "keys", "columns"];

    // The trees of a chain of packs share their unchanged nodes, and must still share them afterwards.
    private readonly Dictionary<(YamlNode, string), YamlNode> done = [];
    private readonly string name = target.Name;

    public string[] NewPath => [.. target.Path[..^1], name + YamlScalar.RenamedSuffix];

    private bool IsType => target.Section is "types" or "choices";

    public YamlMap Apply(YamlMap tree)
    {
        if (Target.AllOf(tree).All(other => other.FullName != target.FullName))
            return tree;
        foreach (var scope in Scopes(tree))
            tree = tree.Set(scope.Path, scope.Entry with { Value = Rewrite(scope.Entry.Value, "type") });
        return Rekey(tree, 0);
    }

    // In a procedure with a rule or an input of the same name, that name does not mean the pack's item.
    private List<Target> Scopes(YamlMap tree)
    {
        var all = Target.AllOf(tree).ToList();
        bool Hides(Target item) => all.Exists(part => part.IsVariable && part.Name == name && item.Path is ["procedures", var owner] && owner == part.Path[1]);
        return [.. all.Where(item => item.Path.Length == 2).Where(item => IsType
            || (target.IsItem && item.Section is "functions" or "procedures" && !Hides(item))
            || (target.IsVariable && item.Path.AsSpan().SequenceEqual(target.Path.AsSpan(..2))))];
    }

    private YamlMap Rekey(YamlMap map, int depth) => new(map.Location, [.. map.Entries.Select(entry =>
        entry.Key.Text != target.Path[depth] ? entry
        : depth == target.Path.Length - 1 ? entry with { Key = Trees.Scalar(entry.Key.Location, NewPath[^1]) }
        : entry with { Value = Rekey(new(entry.Value.Location, entry.Value.Members()), depth + 1) })]);

    private YamlNode Rewrite(YamlNode node, string key) => done.TryGetValue((node, key), out var known) ? known : done[(node, key)] = node switch
    {
        // These name outputs, which keep their names when the rules behind them give way.
        _ when ShowsOutputs.Contains(key) && target.IsVariable && target.Section != "inputs" => node,
        _ when key == "outputs" => new YamlList(node.Location, [RewriteMembers(node, "value")]),
        _ when ListsTypes.Contains(key) => RewriteMembers(node, "type"),
        YamlScalar text => RewriteText(text, key),
        YamlList list => new YamlList(list.Location, [.. list.Items.Select(item => Rewrite(item, key))]),
        _ => new YamlMap(node.Location, [.. node.Members().Select(entry => entry with { Value = Rewrite(entry.Value, entry.Key.Text) })]),
    };

    private YamlMap RewriteMembers(YamlNode node, string key) =>
        new(node.Location, [.. node.Members().Select(entry => entry with { Value = Rewrite(entry.Value, key) })]);

    private YamlScalar RewriteText(YamlScalar scalar, string key) =>
        scalar.Text == name && (IsType ? key is "type" or "of" : NamesValues.Contains(key)) ? Trees.Scalar(scalar.Location, NewPath[^1])
        : IsType || !scalar.Text.Contains(name, StringComparison.Ordinal) ? scalar
        : new(scalar.Location, scalar.Text, scalar.IsPlain) { Renamed = [.. scalar.Renamed, name] };
}
