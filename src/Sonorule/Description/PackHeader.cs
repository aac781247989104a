namespace Sonorule;

/// <summary>What a pack says about itself.</summary>
public sealed record PackHeader
{
    internal PackHeader(string id, string edition, string file)
    {
        Id = id;
        Edition = edition;
        File = file;
        Name = Reference;
        Title = new(Reference);
    }

    /// <summary>The standard's id.</summary>
    public string Id { get; }

    /// <summary>The edition.</summary>
    public string Edition { get; }

    /// <summary><c>id@edition</c>.</summary>
    public string Reference => $"{Id}@{Edition}";

    /// <summary>The path of its file.</summary>
    public string File { get; internal init; }

    /// <summary>The revision of this transcription.</summary>
    public int Revision { get; internal init; } = 1;

    /// <summary>The designation that people cite.</summary>
    public string Name { get; internal init; }

    /// <summary>The title.</summary>
    public Wording Title { get; internal init; }

    /// <summary>The first day in force, if known.</summary>
    public DateOnly? InForceFrom { get; internal init; }

    /// <summary>The last day in force, if it has one.</summary>
    public DateOnly? InForceUntil { get; internal init; }

    /// <summary>The packs that it replaces.</summary>
    public IReadOnlyList<string> Replaces { get; internal init; } = [];

    /// <summary>The pack that it extends, if any.</summary>
    public string? Extends { get; internal init; }

    /// <summary>Where its figures come from.</summary>
    public Provenance Provenance { get; internal init; }

    /// <summary>What it covers, if that is not the whole standard.</summary>
    public Wording? Partial { get; internal init; }

    /// <summary>What its results say of a later edition, if there is one.</summary>
    public Wording? Superseded { get; internal init; }

    /// <summary>What else its readers should know.</summary>
    public IReadOnlyList<Wording> Remarks { get; internal init; } = [];

    /// <summary>The name of the pack above it from which it has its <see cref="Provenance"/>, if that is not its own.</summary>
    internal string? ProvenanceOf { get; init; }

    /// <summary>The name of the pack above it from which it has <see cref="Partial"/>, if that is not its own.</summary>
    internal string? PartialOf { get; init; }
}
