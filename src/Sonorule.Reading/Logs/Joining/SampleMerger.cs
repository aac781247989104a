namespace Sonorule.Reading.Logs;

/// <summary>
/// Gives the samples of a station's parts in order of time. Only the chunks that reach over the time in hand are in memory.
/// </summary>
internal static class SampleMerger
{
    /// <summary>Gives a sink every sample, and returns what it found where the parts meet.</summary>
    public static Seams Merge(IReadOnlyList<LogPart> parts, ISampleSink sink, Action checkCancelled)
    {
        var seams = new Seams(parts, sink);
        var chunks = new Queue<(int Part, Track.Chunk Chunk)>(
            parts.SelectMany((part, index) => part.Track.Chunks.Select(chunk => (index, chunk))).OrderBy(each => each.chunk.From));

        // Samples of the same start keep the order of their rows.
        var runs = new PriorityQueue<(int Part, SampleRun Run), (long Start, long Rank)>();
        var rank = 0L;
        long NextLoaded() => runs.TryPeek(out _, out var key) ? key.Start : long.MaxValue;
        long NextWaiting() => chunks.TryPeek(out var next) ? next.Chunk.From : long.MaxValue;
        while (runs.Count + chunks.Count > 0 && seams.Conflict is null)
        {
            while (chunks.Count > 0 && NextWaiting() <= NextLoaded())
            {
                checkCancelled();
                var (owner, chunk) = chunks.Dequeue();
                foreach (var loaded in parts[owner].Track.Load(chunk))
                    runs.Enqueue((owner, loaded), (loaded.Head.Start, rank++));
            }

            runs.TryDequeue(out var earliest, out var key);
            var taken = seams.Take(earliest.Part, earliest.Run, Math.Min(NextLoaded(), NextWaiting()));
            if (taken < earliest.Run.Head.Count && earliest.Run.Skip(taken) is var rest)
                runs.Enqueue((earliest.Part, rest), (rest.Head.Start, key.Rank));
        }

        seams.Release(long.MaxValue);
        return seams;
    }
}
