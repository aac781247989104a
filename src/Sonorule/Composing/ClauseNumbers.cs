using System.Text.RegularExpressions;
using Sonorule.Diagnostics;
using Sonorule.Overlays;
using Sonorule.Yaml;

namespace Sonorule.Composing;

/// <summary>Puts a pack's own number in place of each clause that a part cites by name, such as <c>$weather</c>.</summary>
internal sealed partial class ClauseNumbers(YamlMap pack, YamlMap? numbers, YamlReader yaml)
{
    public YamlMap FillIn(YamlMap map) => new(map.Location, [.. map.Entries.Select(FillIn).OfType<YamlEntry>()]);

    [GeneratedRegex(@"\$(\w+)")]
    private static partial Regex Named();

    private YamlEntry? FillIn(YamlEntry entry)
    {
        if (entry is not { Key.Text: "clause", Value: YamlScalar cited } || !Named().IsMatch(cited.Text))
            return entry.Key.Text == "examples" ? entry : entry with { Value = FillIn(entry.Value) };

        // Two names may stand for one clause, and a known clause says more than an unknown one.
        var clauses = Named().Replace(cited.Text, name => NumberOf(name.Groups[1].Value, cited))
            .Split(", ").Distinct().Where(clause => clause != "none").ToList();
        if (clauses.Count > 1)
            clauses.Remove(Clauses.Unknown);
        return clauses.Count == 0 ? null : entry with { Value = Trees.Scalar(cited.Location, string.Join(", ", clauses)) };
    }

    private YamlNode FillIn(YamlNode node) => node switch
    {
        YamlMap map => FillIn(map),
        YamlList list => new YamlList(list.Location, [.. list.Items.Select(FillIn)]),
        _ => node,
    };

    private string NumberOf(string name, YamlScalar cited)
    {
        if (numbers?[name] is null)
            yaml.Diagnostics.ReportBoth(Problems.UnnumberedClause, (pack.Find("clauses")?.Key ?? pack["id"]!).Location, cited.Location, name);
        return yaml.Text(numbers?[name]) ?? Clauses.Unknown;
    }
}
