using Sonorule.Comparison;

namespace Sonorule;

/// <summary>One thing that two packs say differently. Layout, comments, order and the files that things stand in make no difference.</summary>
public sealed record PackDifference
{
    internal PackDifference(string kind, string name, DifferenceSide? first, DifferenceSide? second)
    {
        Kind = kind;
        Name = name;
        First = first;
        Second = second;
    }

    /// <summary>What differs: <c>pack</c>, <c>procedure</c>, <c>input</c>, <c>output</c>, or a <see cref="PackItemKind"/> in lower case.</summary>
    public string Kind { get; }

    /// <summary>Its name, as <c>replace</c> would write it: <c>limit</c>, or <c>procedure.rule</c>.</summary>
    public string Name { get; }

    /// <summary>What readers call it.</summary>
    public Wording? Label { get; internal init; }

    /// <summary>The row, band, period or choice's value that differs; null for the item as a whole.</summary>
    public string? Part { get; internal init; }

    /// <summary>The key that differs, such as <c>unit</c>, <c>clause</c> or <c>local</c>; null for the value or the formula itself.</summary>
    public string? Aspect { get; internal init; }

    /// <summary>Whether it touches only clauses, labels, wording or provenance, and so can change no figure or verdict.</summary>
    public bool IsEditorial { get; internal init; }

    /// <summary>What the first pack says; null if the second has added it.</summary>
    public DifferenceSide? First { get; }

    /// <summary>What the second pack says; null if it has dropped it.</summary>
    public DifferenceSide? Second { get; }

    /// <summary>What it comes to, for a key whose two values do not speak for themselves; else null.</summary>
    public Wording? Meaning { get; internal init; }

    /// <summary>Whether it binds only the local rules that extend the pack.</summary>
    internal bool IsPermission { get; init; }

    internal bool BearsOnResults => !IsEditorial && !IsPermission;

    /// <summary>The row of the first pack's table that it is in.</summary>
    internal string? Row { get; init; }

    /// <summary>All the differences: of the packs as a whole, of their figures, then of each procedure.</summary>
    public static IReadOnlyList<PackDifference> Between(Pack first, Pack second) => Between(first, second, []);

    /// <summary>All the differences of two packs that call some things by different names. Those go by the first pack's.</summary>
    /// <param name="first">The pack that the other is measured against.</param>
    /// <param name="second">The other.</param>
    /// <param name="pairs">Procedures, inputs, outputs, figures or rules of the first, each with its name in the second.</param>
    /// <exception cref="ArgumentException">A pack lacks its name of a pair, or a name is paired twice.</exception>
    public static IReadOnlyList<PackDifference> Between(Pack first, Pack second, IEnumerable<(string First, string Second)> pairs)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        var counterparts = new Counterparts([.. pairs]);
        return counterparts.FaultIn(first, second) is { } fault
            ? throw new ArgumentException(fault.English, nameof(pairs))
            : [.. new PackDiffer(first, second, counterparts).Compare()];
    }
}
