using System.Runtime.InteropServices;

namespace Sonorule.Reading.Logs;

/// <summary>The exclusions that apply to one station. Times are ticks of the local clock.</summary>
internal sealed class StationExclusions
{
    // Apart and in order: exclusions that overlap or adjoin make one.
    private readonly List<Union> unions = [];

    /// <param name="all">The user's exclusions.</param>
    /// <param name="names">What the station may be called.</param>
    public StationExclusions(IReadOnlyList<LogExclusion> all, params string[] names)
    {
        var ids = Array.ConvertAll(names, name => Folding.Id(name));
        Stretches = [.. all.Where(each => each.Station is null || ids.Contains(Folding.Id(each.Station))).Select(each => new ExcludedStretch(each))];
        foreach (var stretch in Stretches.OrderBy(each => each.Exclusion.From))
        {
            var (from, to) = (stretch.Exclusion.From.Ticks, stretch.Exclusion.To.Ticks);
            if (unions is [.., var last] && from <= last.To)
                unions[^1] = last with { To = Math.Max(last.To, to) };
            else
                unions.Add(new(from, to, []));
            unions[^1].Members.Add(stretch);
        }
    }

    /// <summary>In the order given.</summary>
    public List<ExcludedStretch> Stretches { get; }

    /// <summary>The excluded time that reaches into a stretch, in order.</summary>
    public ReadOnlySpan<Union> Within(long from, long length)
    {
        var (low, high) = (0, unions.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = unions[middle].To > from ? (low, middle) : (middle + 1, high);
        }

        while (high < unions.Count && unions[high].From < from + length)
            high++;
        return CollectionsMarshal.AsSpan(unions)[low..high];
    }

    /// <summary>Whether all of a sample is excluded.</summary>
    public bool Cover(in LogSample sample) =>
        Within(sample.Local, sample.Length) is [var only] && only.From <= sample.Local && only.To >= sample.Local + sample.Length;

    internal readonly record struct Union(long From, long To, List<ExcludedStretch> Members);
}
