namespace Sonorule.Comparison.Searching;

/// <summary>The times of day, or the dates, at which a patch holds. Each array runs over the variable's <see cref="Moments.All"/>.</summary>
/// <param name="Variable">The time or the date.</param>
/// <param name="Exactly">Where it has the same ends.</param>
/// <param name="AtLeast">Where it holds, and may reach further, as on a weekend that is also a holiday.</param>
internal sealed record When(Variable Variable, bool[] Exactly, bool[] AtLeast)
{
    public bool IsAlways => Exactly.All(holds => holds);

    // An extent that moves with each minute, as a duration's does, is only ever an example for other times.
    private bool Slides => Variable.Field.Kind == ValueKind.Time && !Exactly.Zip(Exactly.Skip(1)).Any(pair => pair.First && pair.Second);

    public bool TakesIn(Value[] record) => Variable.Moments!.IndexOf(record[Variable.Index]) is var index && (index < 0 || Exactly[index] || Slides);
}
