using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Binding;

/// <summary>Reads examples against the inputs and outputs of their procedures.</summary>
internal sealed class ExampleBinder(PackModel model, IReadOnlyList<BoundProcedure> procedures, DiagnosticBag diagnostics)
{
    public IReadOnlyList<Example> BindAll()
    {
        // With errors about, outputs may be missing, and every example would be blamed for it.
        var checksOutputs = !diagnostics.HasErrors;

        // A parent's example may no longer fit what its child has changed; that is no mistake in either file.
        return [.. model.Examples.Select(example => Bind(example, new(example.IsInherited ? new DiagnosticBag() : diagnostics), checksOutputs)).OfType<Example>()];
    }

    private Example? Bind(ExampleDefinition example, YamlReader yaml, bool checksOutputs)
    {
        var body = example.Body;
        var name = yaml.Wording(yaml.Required(body, "name"));
        if (yaml.Scalar(yaml.Required(body, "procedure")) is not { } called || model.BrokenNames.Contains(called.Text))
            return null;
        if (procedures.FirstOrDefault(known => known.Definition.Name == called.Text) is not { } procedure)
        {
            yaml.Diagnostics.Report(Problems.UnknownName, called.Location, called.Text, Spelling.Suggest(called.Text, procedures.Select(known => known.Definition.Name)));
            return null;
        }

        var expectsOutputs = body["expect"] is not (null or YamlMap { Entries.Count: 0 }) || (body["notes"] ?? body["unchecked"]) is not null;
        if (expectsOutputs == (body["refused"] is not null))
            yaml.Diagnostics.Report(Problems.OneOfKeys, body.Location, "expect, refused");
        var values = new ValueReader(yaml);
        var expected = values.ReadRecord(procedure.OutputFields, checksOutputs ? body["expect"] : null);
        return new(name?.English ?? "", called.Text, example.Origin, example.IsInherited, values.ReadRecord(procedure.InputFields, body["given"]), expected)
        {
            Notes = body["notes"] is { } notes ? yaml.Texts(notes) : null,
            Unchecked = body["unchecked"] is { } open ? yaml.Texts(open) : null,
            Tolerance = yaml.Number(body["tolerance"]) ?? 0,
            Refused = yaml.Text(body["refused"]),
        };
    }
}
