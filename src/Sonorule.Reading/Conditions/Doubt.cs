using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>What a cell admits of inputs that it does not give, as a bound does. It refuses a record whose verdict would differ.</summary>
/// <param name="Refusal">What the user is told then.</param>
/// <param name="Supposed">The worst that the inputs may be.</param>
internal sealed record Doubt(ReadProblem Refusal, params (Slot Slot, Value Value)[] Supposed)
{
    /// <summary>Whether it counts even for a record that gives those inputs.</summary>
    public bool Overrules { get; init; }
}
