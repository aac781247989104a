namespace Sonorule.Comparison.Searching;

/// <summary>How two packs part on a record: the first of the compared outputs that differs, and in which direction.</summary>
/// <param name="Output">Its place among <see cref="ProcedureComparison.Outputs"/>, or <see cref="Refusal"/>.</param>
/// <param name="First">The first pack's verdict, grade or choice; or the rule or input for which it refuses the record.</param>
/// <param name="Second">The second pack's.</param>
/// <param name="Trend">For an output of too many values to tell each apart.</param>
internal sealed record Way(int Output, Value First, Value Second, Trend Trend = Trend.Named)
{
    public const int Refusal = int.MaxValue;

    public bool IsRefusal => Output == Refusal;

    /// <summary>Whether a verdict becomes more lenient.</summary>
    public bool Loosens => !IsRefusal && (First == Verdicts.Fail || (First == Verdicts.Undetermined && Second == Verdicts.Pass));

    /// <summary>The order in which readers should meet them: a pass against a fail before all else.</summary>
    public (int, bool) Rank => (Output, !Turns);

    /// <summary>Whether one pack passes what the other fails.</summary>
    public bool Turns => IsDecided(First) && IsDecided(Second);

    private static bool IsDecided(Value verdict) => verdict == Verdicts.Pass || verdict == Verdicts.Fail;
}

internal enum Trend
{
    /// <summary>The way names both values.</summary>
    Named,
    Rises,
    Falls,
    Appears,
    Vanishes,
    Differs,
}
