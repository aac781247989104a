namespace Sonorule.Comparison.Searching;

/// <summary>What the two packs made of one record.</summary>
/// <param name="Record">The record.</param>
/// <param name="First">The first pack's values of the compared outputs; null if it refuses the record.</param>
/// <param name="Second">The second pack's.</param>
/// <param name="Way">How they part; null if they do not.</param>
/// <param name="Judgements">How many of the outputs, from the first, are verdicts or grades.</param>
internal sealed record Trial(Value[] Record, Value[]? First, Value[]? Second, Way? Way, int Judgements)
{
    public bool IsCompared => First is not null && Second is not null;

    public bool Passes => Judgements > 0 && (First?[0] == Verdicts.Pass || Second?[0] == Verdicts.Pass);

    /// <summary>How far a number rises or falls; zero for any other way.</summary>
    public double Rise => Way is { Trend: Trend.Rises or Trend.Falls, Output: var output } ? Exact.Snap(Second![output].Scalar - First![output].Scalar) : 0;

    /// <summary>Its rough size. A difference of another size is likely to have another cause.</summary>
    public int Gap => Rise == 0 ? 0 : Math.Min(Math.ILogB(Rise), 1);

    /// <summary>Whether the packs give the same value of an output.</summary>
    public bool AgreesOn(Way way) => IsCompared && (way.IsRefusal || OutputChanges.AreSame(First![way.Output], Second![way.Output]));

    /// <summary>Whether no boundary of either pack need lie between the two records.</summary>
    public bool IsLike(Trial other) => Way == other.Way && AreAlike(First, other.First) && AreAlike(Second, other.Second);

    private bool AreAlike(Value[]? one, Value[]? other) =>
        one is null || other is null ? one == other : one.AsSpan(0, Judgements).SequenceEqual(other.AsSpan(0, Judgements));
}
