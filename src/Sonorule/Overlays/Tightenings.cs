using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Overlays;

/// <summary>Applies <c>tighten</c>, whose keys name a rule of one procedure, or of every procedure that lets it be tightened.</summary>
internal sealed class Tightenings(Draft draft)
{
    private readonly List<Target> open =
        [.. Target.AllOf(draft.Tree).Where(target => target.Section == "rules" && target.Permission is LocalChange.LowerOnly or LocalChange.HigherOnly)];

    /// <summary>The parent's tightenings and then this pack's, by procedure and rule.</summary>
    public YamlMap Apply(YamlNode? section)
    {
        var all = draft.Parent.Tree["tighten"] as YamlMap ?? new(draft.Tree.Location, []);
        foreach (var (name, content) in draft.Yaml.Entries(section))
        {
            var changes = (content is YamlList several ? several.Items : [content])
                .Select(node => draft.Yaml.Map(node, PackKeys.Tightening)).OfType<YamlMap>().ToList();
            foreach (var rule in Find(name))
            {
                var earlier = ((all[rule.Path[1]] as YamlMap)?[rule.Name] as YamlList)?.Items ?? [];
                all = all.Set([rule.Path[1], rule.Name], new(Trees.Scalar(name.Location, rule.Name), new YamlList(name.Location, [.. earlier, .. changes])));
            }
        }

        return all;
    }

    private List<Target> Find(YamlScalar name)
    {
        var found = open.FindAll(rule => name.Text == rule.Name || name.Text == rule.ShortName || name.Text == rule.FullName);
        if (found.Count == 0)
        {
            var names = open.Select(rule => rule.Name).Distinct().ToList();
            var advice = names.Count == 0
                ? new Wording("It has no rule that can be; add a check instead.", "它没有可以收严的规则，请改为新增检查。")
                : new($"These can be: {string.Join(", ", names)}.", $"可以收严的有：{string.Join("、", names)}。");
            draft.Diagnostics.Report(Problems.CannotTighten, name.Location, draft.Parent.Name, name.Text, advice);
        }

        return found;
    }
}
