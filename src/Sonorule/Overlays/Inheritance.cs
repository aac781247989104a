namespace Sonorule.Overlays;

/// <summary>What a pack's heading takes over from its parent's.</summary>
internal static class Inheritance
{
    /// <summary>A pack is no surer and no more complete than the one that it extends, unless it is an edition that says what it covers itself.</summary>
    public static PackHeader Of(PackHeader own, PackHeader parent)
    {
        var isLocal = own.Id != parent.Id;
        var header = own with { Remarks = isLocal ? [.. own.Remarks, .. parent.Remarks] : own.Remarks };
        if (isLocal)
            header = header with { Superseded = own.Superseded ?? parent.Superseded };
        if (parent.Provenance > own.Provenance)
            header = header with { Provenance = parent.Provenance, ProvenanceOf = parent.ProvenanceOf ?? parent.Name };
        return (own.Partial, parent.Partial) switch
        {
            (null, { } inherited) => header with { Partial = inherited, PartialOf = isLocal ? parent.PartialOf ?? parent.Name : null },
            ({ } more, { } inherited) when isLocal => header with { Partial = new($"{more.English} {inherited.English}", $"{more.Chinese}{inherited.Chinese}") },
            _ => header,
        };
    }
}
