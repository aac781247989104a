namespace Sonorule;

/// <summary>A descriptive item that a report must hold and no rule works out, such as the site or the instrument.</summary>
internal sealed record Detail
{
    internal Detail(string name, Wording label)
    {
        Name = name;
        Label = label;
    }

    /// <summary>Its name, the same in every language.</summary>
    public string Name { get; }

    /// <summary>What readers call it.</summary>
    public Wording Label { get; }

    /// <summary>What it should say, if the pack says more.</summary>
    public Wording? Description { get; internal init; }

    /// <summary>The clause that asks for it.</summary>
    public string? Clause { get; internal init; }

    /// <summary>Other labels under which a sheet may give it.</summary>
    internal IReadOnlyList<string> Aliases { get; init; } = [];

    internal DetailForm Form { get; init; }

    /// <summary>Whether it is printed only if it is given, and never as a blank.</summary>
    internal bool IsOptional { get; init; }

    /// <summary>Whether only a certificate holds it.</summary>
    internal bool IsOfCertificate { get; init; }

    /// <summary>The inputs that make it needless when every record gives them.</summary>
    internal IReadOnlyList<string> Unless { get; init; } = [];
}

internal enum DetailForm
{
    Text,
    Picture,
    Signature,

    /// <summary>Someone who is named, but does not sign.</summary>
    Person,
}
