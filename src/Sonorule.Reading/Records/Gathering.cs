using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Puts parts with the same key together. A first pass notes where each key ends, so that only unfinished records are
/// in memory.
/// </summary>
internal sealed class Gathering
{
    private readonly Dictionary<string, long> lastParts = [];
    private long noted;

    /// <summary>The first pass sees each part.</summary>
    public void Note(Part part)
    {
        if (part.Key is { } key)
            lastParts[key] = noted++;
    }

    /// <summary>The parts of each record, in the order of their first rows.</summary>
    /// <exception cref="InputException">Too many cells wait for their records to end.</exception>
    public IEnumerable<List<Part>> Read(IEnumerable<Part> parts)
    {
        var open = new Dictionary<string, List<Part>>();
        var waiting = new Queue<List<Part>>();
        var (held, seen) = (0L, 0L);
        bool IsDone(List<Part> group) => group[0].Key is not { } key || lastParts.GetValueOrDefault(key, long.MaxValue) < seen;
        foreach (var part in parts)
        {
            if (part.Key is null || !open.TryGetValue(part.Key, out var group))
                waiting.Enqueue(group = []);
            group.Add(part);
            if (part.Key is not null)
                (open[part.Key], seen) = (group, seen + 1);
            if ((held += part.Entries.Count) > FileLimits.HeldCells)
                throw FileLimits.TooManyCells(part.Stretch.Table.Block.Outline.Place with { Row = part.Line });
            while (waiting.TryPeek(out var first) && IsDone(first))
            {
                open.Remove(waiting.Dequeue()[0].Key ?? "");
                held -= first.Sum(each => each.Entries.Count);
                foreach (var record in Split(first))
                    yield return record;
            }
        }

        // Only if the file has changed since the first pass.
        foreach (var record in waiting.SelectMany(Split))
            yield return record;
    }

    // A point that was measured twice has two records: a second measured row, or a second table of the same bands,
    // begins the next.
    private static List<List<Part>> Split(List<Part> group)
    {
        if (group[0].Key is null)
            return [group];
        var runs = new List<(List<Part> Parts, HashSet<(Slot, double?)> Facts)>();
        foreach (var chunk in Chunks(group))
        {
            var facts = chunk.SelectMany(part => part.Facts).Where(fact => fact.Slot is { IsItem: false, InnerList: null }).ToList();
            var isFold = runs.Count > 1 && runs[0].Parts[^1].Stretch.Segment != chunk[0].Stretch.Segment;
            var at = runs.FindIndex(isFold ? 0 : Math.Max(0, runs.Count - 1), run => !run.Facts.Overlaps(facts));
            if (at < 0)
                runs.Add(([], []));
            var (parts, taken) = runs[at < 0 ? ^1 : at];
            parts.AddRange(chunk);
            taken.UnionWith(facts);
        }

        var records = runs.ConvertAll(run => run.Parts);
        if (AreMuddled(records))
        {
            foreach (var first in records.Select(run => run[0]))
            {
                var place = first.Stretch.Table.Block.Outline.Place with { Row = first.Line };
                first.Error ??= ReadProblems.MuddledRows.At(place);
            }
        }

        return records.FindAll(run => !run.TrueForAll(part => part is { IsVoid: true, Error: null }));
    }

    private static bool AreMuddled(List<List<Part>> records)
    {
        static int Subjects(List<Part> run) => run.Select(part => part.Subject).Distinct().Count();
        for (var i = 1; i < records.Count; i++)
        {
            var beginsOtherwise = records[i][0].Subject != records[i - 1][0].Subject;
            if (beginsOtherwise || Subjects(records[i]) > Subjects(records[i - 1]))
                return true;
        }

        return false;
    }

    // The bands down one table go together, so that a band which it repeats is an error.
    private static IEnumerable<List<Part>> Chunks(List<Part> group)
    {
        var start = 0;
        for (var i = 1; i <= group.Count; i++)
        {
            var areBands = i < group.Count && group[i].IsBand && group[i - 1].IsBand;
            if (areBands && group[i].Stretch.Segment == group[i - 1].Stretch.Segment)
                continue;
            yield return group[start..i];
            start = i;
        }
    }
}
