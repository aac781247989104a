using System.Diagnostics.CodeAnalysis;
using Sonorule.Comparison;

namespace Sonorule.Jobs.Hosting;

/// <summary>What a shell needs for pairs of names, before it has a job.</summary>
[Experimental(Shell.Unpromised)]
public static class Pairs
{
    /// <summary>The name of a procedure's counterpart in another pack: the one that a pair gives, if the pack has that, or else its own.</summary>
    public static string CounterpartOf(Procedure procedure, Pack other, IReadOnlyList<(string First, string Second)> pairs)
    {
        var paired = pairs.Where(pair => pair.First == procedure.Name).Select(pair => pair.Second).ToList();

        // Where neither name will do, the refusal should be about the one that the user gave.
        return paired.Append(procedure.Name).FirstOrDefault(name => other.FindProcedure(name) is not null) ?? paired.FirstOrDefault(procedure.Name);
    }

    /// <summary>Why the pairs cannot be used in a list of two packs' differences; null if they can.</summary>
    public static Wording? FaultIn(IReadOnlyList<(string First, string Second)> pairs, Pack first, Pack second) =>
        new Counterparts(pairs).FaultIn(first, second);
}
