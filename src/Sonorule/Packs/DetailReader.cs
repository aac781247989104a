using Sonorule.Diagnostics;
using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>A descriptive item, and the procedures whose reports hold it; all of them if none is named.</summary>
internal sealed record DetailDefinition(Detail Detail, IReadOnlyList<string> Procedures);

/// <summary>Reads the descriptive items of a pack's reports.</summary>
internal sealed class DetailReader(YamlReader yaml, CitationReader citations, IReadOnlyList<ProcedureDefinition> procedures, IReadOnlySet<string> broken)
{
    public List<DetailDefinition> ReadAll(YamlNode? section, PackHeader header)
    {
        List<DetailDefinition> details = [];
        foreach (var (name, body) in yaml.Entries(section))
        {
            Names.Check(name, yaml.Diagnostics);
            if (yaml.Map(body, PackKeys.Detail) is not { } map)
                continue;
            var detail = new Detail(name.Text, yaml.Wording(yaml.Required(map, "label", name.Location)) ?? new(name.Text))
            {
                Description = yaml.Wording(map["description"]),
                Clause = citations.ClauseFor(header, map["clause"]),
                Aliases = [.. yaml.Texts(map["aliases"])],
                IsOfCertificate = yaml.Boolean(map["certificate"]) ?? false,
                IsOptional = yaml.Boolean(map["optional"]) ?? false,
                Form = yaml.Keyword<DetailForm>(map["form"]) ?? DetailForm.Text,
                Unless = Known(map["unless"], procedures.SelectMany(procedure => procedure.Inputs).Select(input => input.Field.Name)),
            };
            details.Add(new(detail, Known(map["procedures"], procedures.Select(procedure => procedure.Name))));
        }

        return details;
    }

    private List<string> Known(YamlNode? node, IEnumerable<string> known)
    {
        var names = yaml.Items(node).Select(yaml.Scalar).OfType<YamlScalar>().ToList();
        foreach (var name in names.Where(name => broken.Count == 0 && !known.Contains(name.Text)))
            yaml.Diagnostics.Report(Problems.UnknownName, name.Location, name.Text, Spelling.Suggest(name.Text, known.Distinct()));
        return names.ConvertAll(name => name.Text);
    }
}
