using Sonorule.Overlays;
using Sonorule.Packs;
using Sonorule.Runtime;

namespace Sonorule.Loading;

/// <summary>Marks the inputs of a local rule with what its standard has, so that readers keep the standard's headings for it.</summary>
internal static class StandardInputs
{
    public static ProcedureManifest Mark(ProcedureManifest procedure, Layer pack)
    {
        var standard = procedure.IsOwn ? pack.Holders.Select(holder => holder.Find(procedure.Name)).OfType<ProcedureDefinition>().LastOrDefault() : null;
        if (standard is null || pack.Find(procedure.Name) is not ProcedureDefinition local)
            return procedure;
        return procedure with { Inputs = [.. procedure.Inputs.Select(input => Mark(input, standard, local))] };
    }

    private static Field Mark(Field input, ProcedureDefinition standard, ProcedureDefinition local)
    {
        // An input of the standard may have given way to the rule's: under another name, or by becoming one with it.
        var written = local.Inputs.FirstOrDefault(each => each.Field.Name == input.Name)?.Location;
        if (standard.Inputs.FirstOrDefault(each => each.Location == written) is { } same)
            return input with { InStandard = same.Field };
        var merged = standard.Inputs.FirstOrDefault(each => each.Field.Name == input.Name && local.Inputs.All(own => own.Location != each.Location));
        return input with { InStandard = merged?.Field, IsLocal = true };
    }
}
