namespace Sonorule.Reading.Conditions;

/// <summary>What a report's details say of all its records, such as the weather.</summary>
/// <param name="Labels">What it is called, its name first.</param>
/// <param name="Text">What it says.</param>
/// <param name="Place">Where it is written.</param>
internal sealed record Statement(IReadOnlyList<string> Labels, string Text, Place Place)
{
    /// <summary>Whether it is what the laboratory usually does, and so yields to whatever a record says.</summary>
    public bool IsStanding { get; init; }

    /// <summary>Whether the records' own sheets have turned out to say something in its place.</summary>
    public Func<bool> IsReplaced { get; init; } = () => false;

    /// <summary>The inputs that it speaks of, once records are read, each with whether any record states that input itself.</summary>
    public Dictionary<string, bool> Inputs { get; } = [];
}
