namespace Sonorule.Reading.Records;

/// <summary>
/// Where one thing is stated on a sheet, once or several times. If it first stands above the data, each statement holds for the
/// data below it; if not, for the data above it.
/// </summary>
/// <param name="starts">The first lines of the stretches of data, rising.</param>
internal sealed class Nearby<T>(List<long> starts)
{
    // By the number of stretches above them.
    private readonly SortedList<int, List<T>> byGap = [];

    public void Add(long line, T statement)
    {
        var gap = starts.BinarySearch(line) is var at && at >= 0 ? at + 1 : ~at;
        if (!byGap.TryGetValue(gap, out var same))
            byGap[gap] = same = [];
        same.Add(statement);
    }

    /// <param name="start">The first line of a stretch.</param>
    /// <param name="reachesOn">Whether the last statement under the data also holds for data that follow it.</param>
    public List<T> For(long start, bool reachesOn = true)
    {
        var own = starts.BinarySearch(start);
        var below = CountUpTo(own);
        if (byGap.Count == 0)
            return [];
        if (byGap.GetKeyAtIndex(0) > 0)
            return below < byGap.Count ? byGap.GetValueAtIndex(below) : reachesOn ? byGap.GetValueAtIndex(below - 1) : [];

        // One more under the last of the data must agree with the one above it.
        var isLast = below == byGap.Count - 1 && byGap.GetKeyAtIndex(below) == starts.Count;
        return isLast ? [.. byGap.GetValueAtIndex(below - 1), .. byGap.GetValueAtIndex(below)] : byGap.GetValueAtIndex(below - 1);
    }

    private int CountUpTo(int gap)
    {
        var (low, high) = (0, byGap.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = byGap.GetKeyAtIndex(middle) <= gap ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
