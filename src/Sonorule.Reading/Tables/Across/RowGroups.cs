using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables.Across;

/// <summary>
/// The rows that share an id, wherever they stand. An empty id is that of the row above, as under a merged cell.
/// A first pass notes where each id ends, so that only unfinished groups are in memory.
/// </summary>
internal sealed class RowGroups
{
    private readonly AcrossTable table;
    private readonly Dictionary<string, long> lastLines = [];

    public RowGroups(AcrossTable table)
    {
        this.table = table;
        var previous = "";
        foreach (var (id, row, _) in Named(report: false))
        {
            IsInterleaved |= id != previous && lastLines.ContainsKey(id);
            previous = id;
            lastLines[id] = row.Line;
            RowCount++;
        }
    }

    public int Count => lastLines.Count;

    public long RowCount { get; }

    /// <summary>Whether an id comes back after another.</summary>
    public bool IsInterleaved { get; }

    /// <summary>The groups, in the order of their first rows.</summary>
    public IEnumerable<Group> Read()
    {
        var open = new Dictionary<string, Group>();
        var waiting = new Queue<(string Id, Group Group)>();
        var held = 0L;
        foreach (var (id, row, error) in Named(report: true))
        {
            if (!open.TryGetValue(id, out var group))
                waiting.Enqueue((id, open[id] = group = []));
            group.Add((row, error));
            if ((held += table.Map.Uses.Length) > FileLimits.HeldCells)
                throw FileLimits.TooManyCells(table.Place with { Row = row.Line });
            while (waiting.TryPeek(out var first) && lastLines.GetValueOrDefault(first.Id, long.MaxValue) <= row.Line)
            {
                open.Remove(waiting.Dequeue().Id);
                held -= (long)first.Group.Count * table.Map.Uses.Length;
                yield return first.Group;
            }
        }

        // Only if the file has changed since the first pass.
        foreach (var (_, group) in waiting)
            yield return group;
    }

    private IEnumerable<(string Id, Row Row, ReadError? Error)> Named(bool report)
    {
        var id = "";
        foreach (var (row, error) in table.Body.Rows(report))
        {
            if (!row[table.Map.IdColumn].IsWhiteSpace())
                id = Folding.Id(row[table.Map.IdColumn]);
            yield return (id, row, error);
        }
    }

    internal sealed class Group : List<(Row Row, ReadError? Error)>;
}
