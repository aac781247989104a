using System.Runtime.InteropServices;

namespace Sonorule.Reading.Logs;

/// <summary>
/// The samples of one station in one file, which wait in a spool until every file is read. They are kept as runs, and
/// the runs in chunks that can be read back one at a time. Times are ticks.
/// </summary>
/// <param name="spool">Shared by all the tracks. Nothing is added after the first chunk is loaded.</param>
internal sealed class Track(Stream spool) : ISampleSink
{
    private const int FiguresInAChunk = 2048;
    private const int RunsInAChunk = 256;

    private List<RunHead> heads = [];
    private List<double> figures = [];

    public List<Chunk> Chunks { get; } = [];

    /// <summary>The instant at which the earliest sample begins.</summary>
    public long From { get; private set; } = long.MaxValue;

    /// <summary>The instant at which the latest sample ends.</summary>
    public long To { get; private set; } = long.MinValue;

    /// <summary>That of the local clock at <see cref="From"/>.</summary>
    public long Offset { get; private set; }

    public bool HasMaxima { get; private set; }

    public void Add(in LogSample sample)
    {
        var hasMore = sample.Further is { Length: > 0 } || !double.IsNaN(sample.Lmax);
        HasMaxima |= !double.IsNaN(sample.Lmax);
        Append(new(sample.Start, sample.Offset, sample.Length, sample.Kind, hasMore ? 2 + (sample.Further?.Length ?? 0) : 1, 1));
        figures.Add(sample.Level);
        if (!hasMore)
            return;
        figures.Add(sample.Lmax);
        figures.AddRange(sample.Further.AsSpan());
    }

    public void AddSteady(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima)
    {
        var hasMaxima = maxima.ContainsAnyExcept(double.NaN);
        HasMaxima |= hasMaxima;
        Append(new(start, offset, length, SampleKind.Measured, hasMaxima ? 2 : 1, levels.Length));
        if (!hasMaxima)
        {
            figures.AddRange(levels);
            return;
        }

        var at = figures.Count;
        CollectionsMarshal.SetCount(figures, at + (2 * levels.Length));
        var pairs = CollectionsMarshal.AsSpan(figures)[at..];
        for (var i = 0; i < levels.Length; i++)
            (pairs[2 * i], pairs[(2 * i) + 1]) = (levels[i], maxima[i]);
    }

    /// <summary>Writes what is left, and lets go of the buffers.</summary>
    public void Close()
    {
        Flush();
        (heads, figures) = ([], []);
    }

    public IEnumerable<SampleRun> Load(Chunk chunk)
    {
        var (loaded, values) = (new RunHead[chunk.Runs], new double[chunk.Figures]);
        spool.Position = chunk.Position;
        spool.ReadExactly(MemoryMarshal.AsBytes(loaded.AsSpan()));
        spool.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        var at = 0;
        foreach (var head in loaded)
        {
            yield return new(head, values, at);
            at += head.Width * head.Count;
        }
    }

    private void Append(RunHead head)
    {
        if (figures.Count >= FiguresInAChunk || heads.Count >= RunsInAChunk)
            Flush();
        (From, Offset) = head.Start < From ? (head.Start, head.Offset) : (From, Offset);
        To = Math.Max(To, head.End);
        if (heads is [.., var last] && head == last with { Start = last.End, Count = head.Count })
            heads[^1] = last with { Count = last.Count + head.Count };
        else
            heads.Add(head);
    }

    private void Flush()
    {
        if (heads.Count == 0)
            return;
        Chunks.Add(new(spool.Position, heads.Count, figures.Count, heads.Min(head => head.Start)));
        spool.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(heads)));
        spool.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(figures)));
        heads.Clear();
        figures.Clear();
    }

    /// <summary>Where some runs lie in the spool, and the instant at which the earliest begins.</summary>
    internal readonly record struct Chunk(long Position, int Runs, int Figures, long From);
}
