using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Overlays;

/// <summary>How a pack differs from its first release, which is all that the author of a pack that extends it may have seen.</summary>
/// <param name="Gained">The full names of the targets that it has gained since.</param>
/// <param name="Formulas">The first formula of each target whose formula has changed, by full name.</param>
internal sealed record History(IReadOnlySet<string> Gained, IReadOnlyDictionary<string, string> Formulas)
{
    private static readonly History None = new(new HashSet<string>(), new Dictionary<string, string>());

    /// <summary>What a tree's <c>released</c> section says; without one, what it has from its parent.</summary>
    public static History Of(YamlMap tree, YamlReader yaml, History? inherited = null)
    {
        if (yaml.Map(tree["released"], PackKeys.Released) is not { } released)
            return inherited ?? None;
        var first = yaml.Entries(released["names"]).SelectMany(place => yaml.Texts(place.Value).Select(name => $"{place.Key.Text}.{name}"));
        var formulas = yaml.Entries(released["formulas"]).ToDictionary(entry => entry.Key.Text, entry => entry.Value.Flat());
        return new(Target.AllOf(tree).Select(target => target.FullName).Except(first).ToHashSet(), formulas);
    }

    public bool IsNew(Target target) => Gained.Contains(target.FullName) || Formulas.ContainsKey(target.FullName);
}
