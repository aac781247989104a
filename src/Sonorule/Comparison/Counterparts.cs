using Sonorule.Runtime;

namespace Sonorule.Comparison;

/// <summary>The names under which a second pack has things of a first, where those differ.</summary>
internal sealed class Counterparts(IReadOnlyList<(string First, string Second)> pairs)
{
    /// <summary>What is wrong with the pairs; null if each pack has its name of each, and no name is paired twice.</summary>
    public Wording? FaultIn(Pack first, Pack second)
    {
        var (own, others) = (NamesIn(first), NamesIn(second));
        foreach (var pair in pairs)
        {
            if (!own.Contains(pair.First))
                return Pairing.Unknown(first, pair.First, own);
            if (!others.Contains(pair.Second))
                return Pairing.Unknown(second, pair.Second, others);
        }

        return Pairing.Repeated(pairs);
    }

    /// <summary>The things of two lists in pairs, by the names given and else by their own, with null for one that a list lacks.</summary>
    public IEnumerable<(T? First, T? Second)> Match<T>(IEnumerable<T> first, IEnumerable<T> second, Func<T, string> name)
        where T : class
    {
        var (ones, others) = (first.ToList(), second.ToList());
        var fitting = pairs.Where(pair => ones.Exists(one => name(one) == pair.First) && others.Exists(other => name(other) == pair.Second)).ToList();
        T? CounterpartOf(T one) => fitting.Find(pair => pair.First == name(one)).Second is { } paired
            ? others.Find(other => name(other) == paired)
            : others.Find(other => name(other) == name(one) && !fitting.Exists(pair => pair.Second == name(other)));

        var matched = ones.DistinctBy(name).Select(one => ((T?)one, Second: CounterpartOf(one))).ToList();
        var taken = matched.Select(pair => pair.Second).OfType<T>().Select(name).ToHashSet();
        return [.. matched, .. others.DistinctBy(name).Where(other => !taken.Contains(name(other))).Select(other => ((T?)null, (T?)other))];
    }

    private static List<string> NamesIn(Pack pack) =>
        [.. pack.Manifest.Procedures.Where(procedure => procedure.IsOwn).SelectMany(NamesIn), .. pack.Items.Select(item => item.Name)];

    private static IEnumerable<string> NamesIn(ProcedureManifest procedure) =>
        procedure.Inputs.Concat(procedure.Outputs).Select(field => field.Name).Prepend(procedure.Name);
}
