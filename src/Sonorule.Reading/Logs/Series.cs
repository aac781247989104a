using System.Runtime.CompilerServices;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>The rows that make one result: those of one station in one column of levels.</summary>
/// <param name="station">The station's name; empty if it has none.</param>
/// <param name="source">The column.</param>
/// <param name="table">The table in which it begins.</param>
/// <param name="timeline">Lays the samples out in time; null if only their levels are wanted.</param>
/// <param name="sink">Where the timeline puts them.</param>
internal sealed class Series(string station, LevelSource source, LogTable table, Timeline? timeline, ISampleSink? sink)
{
    private readonly List<Value> levels = [];

    public string Station => station;

    /// <summary>What its result is called; empty if it is the only one.</summary>
    public string Name => $"{station} {source.Name}".Trim();

    public LevelSource Source => source;

    public LogTable Table => table;

    public Timeline? Timeline => timeline;

    public ISampleSink? Sink => sink;

    /// <summary>The number of rows that are left out for another reason than an overload.</summary>
    public long Rejected { get; private set; }

    /// <summary>The cells that give the procedure's other inputs, as they first stand.</summary>
    public Dictionary<Slot, (string Text, long Line, int Column)> Inputs { get; } = [];

    /// <summary>What the rows that are used tell of the circumstances, by column.</summary>
    public Dictionary<int, ToldInRows> Told { get; } = [];

    /// <summary>The runs in which it has rows.</summary>
    public List<LogRun> Runs { get; } = [];

    /// <summary>The first row that could not be read.</summary>
    public ReadProblem? FirstBadRow { get; set; }

    public long BadRows { get; set; }

    /// <summary>A fault that leaving rows out does not cure.</summary>
    public ReadProblem? Error { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in LogRow row)
    {
        if (timeline is not null)
            timeline.Add(row);
        else if (!double.IsNaN(row.Level))
            levels.Add(levels.Count < FileLimits.HeldCells ? row.Level : throw FileLimits.TooManyCells(table.PlaceOf(row.Line)));
    }

    public void AddMaximum(in LogRow row) => timeline?.AddMaximum(row);

    /// <summary>Counts a row that is left out.</summary>
    public void Reject() => Rejected++;

    /// <summary>The log or the list; absent if there is none.</summary>
    public Value Finish()
    {
        if (timeline is null)
            return levels.Count > 0 ? Value.List(levels) : default;
        return timeline.Finish() ? timeline.Timing.Build((LevelLogBuilder)sink!, timeline.Interval, Rejected) : default(Value);
    }

    public ReadProblem? Fault(bool skipsBadRows) => Error ?? (FirstBadRow is { } bad && !skipsBadRows
        ? (BadRows == 1 ? ReadProblems.BadRow : ReadProblems.BadRows).At(bad.Place, bad, BadRows)
        : timeline?.Error);
}
