using Sonorule.Diagnostics;
using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>Reads what a pack says about itself.</summary>
internal static class HeaderReader
{
    /// <summary>The header, or null if the file does not say which pack it is in a format that we read.</summary>
    public static PackHeader? Read(YamlMap root, YamlReader yaml)
    {
        // A local rule is its own text, and short: it need not repeat what its parent says.
        var extends = yaml.Text(root["extends"]);
        YamlNode? UnlessExtending(string key) => extends is null ? yaml.Required(root, key) : root[key];

        if (yaml.Count(UnlessExtending("format")) is { } format and not 1)
        {
            yaml.Diagnostics.Report(Problems.UnknownFormat, root["format"]!.Location, format);
            return null;
        }

        var (id, edition) = (ReadId(root, "id", yaml), ReadId(root, "edition", yaml));
        if (id is null || edition is null)
            return null;

        var inForce = yaml.Map(root["in_force"], PackKeys.InForce);
        var name = yaml.Text(root["name"]) ?? $"{id}@{edition}";
        var header = new PackHeader(id, edition, root.Location.File)
        {
            Revision = yaml.Count(root["revision"]) ?? 1,
            Name = name,
            Title = yaml.Wording(UnlessExtending("title")) ?? new(name),
            InForceFrom = yaml.Date(inForce?["from"]),
            InForceUntil = yaml.Date(inForce?["until"]),
            Replaces = yaml.Texts(root["replaces"]),
            Extends = extends,
            Provenance = yaml.Keyword<Provenance>(UnlessExtending("provenance")) ?? Provenance.Text,
            Partial = yaml.Wording(root["partial"]),
            Superseded = yaml.Wording(root["superseded"]),
            Remarks = [.. yaml.Items(root["remarks"]).Select(yaml.Wording).OfType<Wording>()],
        };
        if (header.InForceFrom > header.InForceUntil)
            yaml.Diagnostics.Report(Problems.EmptyRange, inForce!.Location);
        return header;
    }

    /// <summary>The packs that it uses: the name by which expressions know each, and its reference.</summary>
    public static IEnumerable<(string Alias, YamlScalar Reference)> ReadUses(YamlMap root, YamlReader yaml)
    {
        if (root["uses"] is not YamlMap named)
        {
            return [.. yaml.Items(root["uses"]).Select(yaml.Scalar).OfType<YamlScalar>()
                .Select(reference => (reference.Text.Split('@')[0].Replace('-', '_').Replace('.', '_'), reference))];
        }

        List<(string, YamlScalar)> uses = [];
        foreach (var (alias, value) in named.Entries)
        {
            Names.Check(alias, yaml.Diagnostics);
            if (yaml.Scalar(value) is { } reference)
                uses.Add((alias.Text, reference));
        }

        return uses;
    }

    private static string? ReadId(YamlMap root, string key, YamlReader yaml)
    {
        var scalar = yaml.Scalar(yaml.Required(root, key));
        if (scalar is null || Names.IsId(scalar.Text))
            return scalar?.Text;
        yaml.Diagnostics.Report(Problems.InvalidName, scalar.Location, scalar.Text, new Wording("Use lower-case letters, digits, '.' and '-'.", "请只用小写英文字母、数字、“.”和“-”。"));
        return null;
    }
}
