using System.Runtime.CompilerServices;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>The series of a log by station, in the order in which the stations first appear.</summary>
/// <param name="open">Makes a station's series, one for each column of levels.</param>
/// <param name="place">The column of stations.</param>
internal sealed class Stations(Func<string, Series[]> open, Place place)
{
    private const int MostStations = 20_000;

    private readonly Dictionary<string, Series[]> byName = [];
    private LogRun? run;

    public List<Series> All { get; } = [];

    /// <summary>Those of the latest row; empty before the first.</summary>
    public Series[] Current { get; private set; } = [];

    /// <summary>Rows from here on belong to this run, and to its station unless they name one.</summary>
    public void Begin(LogRun next) => (run, Current) = (next, []);

    /// <summary>The series of the station that a cell names. An empty cell continues the station above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Series[] Of(ReadOnlySpan<char> cell)
    {
        var isSame = Current.Length > 0 && (cell.IsEmpty || cell.SequenceEqual(Current[0].Station));
        return isSame ? Current : Enter(cell.Trim());
    }

    private Series[] Enter(ReadOnlySpan<char> name)
    {
        if (name.IsEmpty && Current.Length > 0)
            return Current;
        foreach (var series in Find(name.IsEmpty ? run!.Station : name))
        {
            if (series.Runs is not [.., var last] || !ReferenceEquals(last, run))
                series.Runs.Add(run!);
        }

        return Current;
    }

    private Series[] Find(ReadOnlySpan<char> name)
    {
        if (byName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var known))
            return Current = known;
        if (Math.Max(All.Count, byName.Count / 2) >= MostStations)
            throw FileLimits.Passed(place, MostStations, ReadProblems.Headings.Stations);

        // Names that differ only in invisible or full-width characters are one station.
        var (written, plain) = (name.ToString(), Folding.Plain(name));
        if (byName.TryGetValue(plain, out known))
            return Current = byName[written] = known;
        Current = byName[written] = byName[plain] = open(written);
        All.AddRange(Current);
        return Current;
    }
}
