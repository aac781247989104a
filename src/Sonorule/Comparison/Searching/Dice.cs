namespace Sonorule.Comparison.Searching;

/// <summary>Chance that is the same in every run and on every runtime, which <see cref="Random"/> does not promise.</summary>
internal sealed class Dice
{
    private ulong state;

    /// <summary>A whole number from zero to just below <paramref name="count"/>, by SplitMix64.</summary>
    public int Below(int count)
    {
        var mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return (int)((mixed ^ (mixed >> 31)) % (ulong)count);
    }

    public bool OneIn(int count) => Below(count) == 0;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>A multiple of a step, no further from zero than <paramref name="reach"/>.</summary>
    public double Within(double reach, double step)
    {
        var steps = (int)Math.Round(reach / step);
        return Exact.Snap((Below((2 * steps) + 1) - steps) * step);
    }
}
