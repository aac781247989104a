namespace Sonorule;

/// <summary>A record and what a procedure must make of it. The expected outputs may be a part of the real ones.</summary>
internal sealed record Example(string Name, string Procedure, Origin Origin, bool IsInherited, ValueRecord Given, ValueRecord Expected)
{
    public IReadOnlyList<string>? Notes { get; init; }

    public IReadOnlyList<string>? Unchecked { get; init; }

    public double Tolerance { get; init; }

    /// <summary>A part of the message with which the record must be refused.</summary>
    public string? Refused { get; init; }
}
