namespace Sonorule.Reading.Logs;

/// <summary>Infers a sample's length from the steps between stamps. Times are ticks.</summary>
internal static class IntervalGuess
{
    /// <summary>How far a step may stray from the interval and still be jitter rather than a gap.</summary>
    public static long Tolerance(long interval) => Math.Max(interval / 20, Math.Min(TimeSpan.TicksPerSecond, interval * 2 / 5));

    /// <summary>The interval, or null if the stamps are too few or keep to no rhythm.</summary>
    /// <param name="stamps">In the order of their rows.</param>
    public static long? Of(List<long> stamps)
    {
        var sorted = stamps.Distinct().Order().ToList();
        var steps = sorted.Zip(sorted.Skip(1), (earlier, later) => later - earlier).Order().ToList();
        if (steps.Count == 0)
            return null;

        // The first rows of a log in no order are a scatter from all of it, so neighbours are rare among them.
        var turns = Enumerable.Range(2, Math.Max(0, stamps.Count - 2)).Count(i => Math.Sign(stamps[i] - stamps[i - 1]) * Math.Sign(stamps[i - 1] - stamps[i - 2]) < 0);
        if (turns > 10 && turns * 3 > stamps.Count && steps.Aggregate(SliceTally.CommonDivisor) is var divisor && divisor * 20 >= steps[0])
            return divisor;

        // A longer step that recurs may be a recurring gap, so the shortest that recurs is taken. One odd step is a start or a restart.
        var usual = steps.Distinct().Select(step => Around(steps, step)).FirstOrDefault(near => near.Count >= Math.Max(2, steps.Count / 10));
        if (usual is not { Count: >= 3 } && steps.TrueForAll(step => IsMultiple(step, steps[0])))
            usual = Around(steps, steps[0]);
        if (usual is null)
            return null;
        var interval = Rounded(usual);
        return steps.Count(step => IsMultiple(step, interval)) * 2 > steps.Count ? interval : null;
    }

    /// <summary>Whether stamps lie whole intervals apart.</summary>
    public static bool AreMultiples(List<long> stamps, long interval)
    {
        var sorted = stamps.Distinct().Order().ToList();
        return sorted.Zip(sorted.Skip(1)).All(pair => IsMultiple(pair.Second - pair.First, interval));
    }

    private static bool IsMultiple(long step, long interval) => Math.Abs(step - (Math.Max(1, (step + (interval / 2)) / interval) * interval)) <= Tolerance(interval);

    // The steps that differ from this one by no more than jitter, sought again from their mean until it rests.
    private static List<long> Around(List<long> steps, long centre)
    {
        var near = new List<long>();
        for (var count = -1; near.Count > count;)
        {
            count = near.Count;
            near = steps.FindAll(step => Math.Abs(step - centre) <= Tolerance(centre));
            centre = near.Count > 0 ? near.Sum() / near.Count : centre;
        }

        return near;
    }

    // Meters log at round intervals: the roundest length that the jitter allows.
    private static long Rounded(List<long> steps)
    {
        var (mean, spread) = (steps.Sum() / steps.Count, (steps[^1] - steps[0]) / (long)Math.Sqrt(steps.Count));
        foreach (var milliseconds in (ReadOnlySpan<long>)[3_600_000, 60_000, 1000, 500, 100, 25, 5, 1])
        {
            var unit = milliseconds * TimeSpan.TicksPerMillisecond;
            if ((mean + (unit / 2)) / unit * unit is > 0 and var round && Math.Abs(round - mean) <= spread)
                return round;
        }

        return mean;
    }
}
