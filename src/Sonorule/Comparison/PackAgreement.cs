using Sonorule.Comparison;

namespace Sonorule;

/// <summary>What a list of two packs' differences leaves unsaid: what stays the same, and what neither of them models.</summary>
public sealed class PackAgreement
{
    private PackAgreement(IReadOnlyList<Wording> same, IReadOnlyList<Wording> unmodelled)
    {
        Same = same;
        Unmodelled = unmodelled;
    }

    /// <summary>The figures and rules that both have alike, a sentence for each sort.</summary>
    public IReadOnlyList<Wording> Same { get; }

    /// <summary>What the packs say that they leave out or do not judge, and so could not show a change in.</summary>
    public IReadOnlyList<Wording> Unmodelled { get; }

    /// <summary>Sets two packs side by side, with any pairs of names as for their <see cref="PackDifference"/>s.</summary>
    /// <exception cref="ArgumentException">A pair does not fit the packs.</exception>
    public static PackAgreement Between(Pack first, Pack second, params IEnumerable<(string First, string Second)> pairs)
    {
        var differences = PackDifference.Between(first, second, pairs);
        var names = PackNames.Of([first, second]);
        var gaps = new Gaps([first, second], names, [.. first.Procedures, .. second.Procedures]);
        return new([.. new Sameness(first, differences).Sentences()], gaps.All);
    }
}
