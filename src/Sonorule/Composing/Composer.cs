using Sonorule.Diagnostics;
using Sonorule.Overlays;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Composing;

/// <summary>Writes a pack out in full: its parts joined, each procedure with its pieces, and each named clause by its number.</summary>
/// <param name="open">The tree of the part that a name means; null after an error.</param>
/// <param name="diagnostics">Takes the mistakes.</param>
internal sealed class Composer(Func<YamlScalar, YamlMap?> open, DiagnosticBag diagnostics)
{
    private const string Include = "include";

    private static readonly string[] PartKeys = ["part", Include, "clauses", "pieces", "examples", "released", .. Target.Sections];

    private readonly YamlReader yaml = new(diagnostics);
    private readonly Merger beside = new(refines: false, diagnostics);
    private readonly Merger over = new(refines: true, diagnostics);

    public YamlMap Compose(YamlMap root)
    {
        if ((root[Include] ?? root["pieces"] ?? root["clauses"]) is null)
            return root;
        var errors = diagnostics.ErrorCount;
        var whole = Including(root, [], Part, (merger, a, b) => merger.Packs(a, b));
        if (diagnostics.ErrorCount > errors)
            return root;
        if (whole["procedures"] is YamlMap procedures)
        {
            var pieces = yaml.Map(whole["pieces"]);
            whole = whole.With("procedures", new YamlMap(procedures.Location, [.. procedures.Entries.Select(procedure => WithPieces(procedure, pieces))]));
        }

        return new ClauseNumbers(root, yaml.Map(whole["clauses"]), yaml).FillIn(whole.Without("pieces", "clauses"));
    }

    private YamlMap? Part(YamlScalar name) =>
        yaml.Map(open(name), PartKeys) is { } part
            ? new(part.Location, [.. part.Entries.Where(entry => entry.Key.Text != "part" && PartKeys.Contains(entry.Key.Text))])
            : null;

    private YamlEntry WithPieces(YamlEntry procedure, YamlMap? pieces)
    {
        YamlMap? Piece(YamlScalar name)
        {
            if (pieces?[name.Text] is null)
                diagnostics.Report(Problems.UnknownName, name.Location, name.Text,
                    Spelling.Suggest(name.Text, pieces?.Entries.Select(piece => piece.Key.Text) ?? []));
            return yaml.Map(pieces?[name.Text], PackKeys.Procedure);
        }

        return procedure.Value is YamlMap own ? procedure with { Value = Including(own, [], Piece, (merger, a, b) => merger.Procedures(a, b)) } : procedure;
    }

    // Each name is taken once, which also ends any circle.
    private YamlMap Including(YamlMap own, HashSet<string> taken, Func<YamlScalar, YamlMap?> find, Func<Merger, YamlMap, YamlMap, YamlMap> merge)
    {
        var included = new YamlMap(own.Location, []);
        foreach (var name in yaml.Items(own[Include]).Select(yaml.Scalar).OfType<YamlScalar>().Where(name => taken.Add(name.Text)))
        {
            if (taken.Count > Limits.Includes)
                diagnostics.Report(Problems.PastLimit, name.Location, Limits.Includes, new Wording("included parts or pieces", "所包含的部分或片段数"));
            else if (find(name) is { } found)
                included = merge(beside, included, Including(found, taken, find, merge));
        }

        return merge(over, included, own.Without(Include));
    }
}
