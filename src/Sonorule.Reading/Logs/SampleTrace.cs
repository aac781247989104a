using System.Runtime.InteropServices;
using Sonorule.Acoustics;

namespace Sonorule.Reading.Logs;

/// <summary>
/// One station's levels in order of time, for drawing: runs of equally long samples, and a float for each sample.
/// Times are ticks of the local clock. The floats are little-endian, as every supported system is.
/// </summary>
/// <param name="usual">The usual length of a sample.</param>
internal sealed class SampleTrace(long usual) : ISampleSink, IDisposable
{
    private const int LevelsInABlock = 1 << 14;

    // Stamps that jitter by less than this share of a sample stay in their run, or each would need one of its own.
    private const int JitterDivisor = 20;

    private readonly List<Run> runs = [];
    private readonly TemporaryStream spool = new();
    private readonly float[] block = new float[LevelsInABlock];
    private int filled;

    /// <exception cref="InputException">The station's samples cannot be used.</exception>
    public static SampleTrace Of(StationParts station, ReadOptions options)
    {
        var trace = new SampleTrace(station.Interval);
        try
        {
            return station.Merge(trace, options) is { } fault ? throw new InputException(fault) : trace;
        }
        catch
        {
            trace.Dispose();
            throw;
        }
    }

    public void Add(in LogSample sample)
    {
        if (sample.Kind == SampleKind.Aside)
            return;
        Extend(sample.Local, sample.Length, 1);
        Put(sample.Level);
    }

    public void AddSteady(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima)
    {
        Extend(start + offset, length, levels.Length);
        foreach (var level in levels)
            Put(level);
    }

    /// <summary>How many neighbours must make one level, for there to be about so many at most.</summary>
    public int MergedFor(int most) => (int)((runs.Sum(run => run.Count) + most - 1) / most);

    /// <summary>The runs, with so many neighbours as one sample. What is left over at a run's end is a shorter one.</summary>
    public IEnumerable<Run> RunsOf(int merged)
    {
        foreach (var (start, interval, count) in runs)
        {
            var (whole, rest) = Math.DivRem(count, merged);
            if (whole > 0)
                yield return new(start, interval * merged, whole);
            if (rest > 0)
                yield return new(start + (whole * merged * interval), interval * rest, 1);
        }
    }

    /// <summary>Writes a level for each sample of <see cref="RunsOf"/>.</summary>
    public void WriteLevels(Stream target, int merged)
    {
        spool.Write(Filled());
        spool.Position = 0;
        if (merged <= 1)
        {
            spool.CopyTo(target);
            return;
        }

        var neighbours = new float[merged];
        foreach (var run in runs)
        {
            for (var left = run.Count; left > 0; left -= merged)
            {
                var own = neighbours.AsSpan(0, (int)Math.Min(left, merged));
                spool.ReadExactly(MemoryMarshal.AsBytes(own));
                block[filled++] = MeanOf(own);
                if (filled == block.Length)
                    target.Write(Filled());
            }
        }

        target.Write(Filled());
    }

    public void Dispose() => spool.Dispose();

    private static float MeanOf(ReadOnlySpan<float> levels)
    {
        var (sum, count) = (0.0, 0);
        foreach (var level in levels)
        {
            if (!float.IsNaN(level))
                (sum, count) = (sum + Math.Pow(10, level / 10.0), count + 1);
        }

        return count == 0 ? float.NaN : (float)Energy.Level(sum / count);
    }

    // Empties the block.
    private ReadOnlySpan<byte> Filled()
    {
        var bytes = MemoryMarshal.AsBytes(block.AsSpan(0, filled));
        filled = 0;
        return bytes;
    }

    private void Put(double level)
    {
        block[filled++] = (float)level;
        if (filled == block.Length)
            spool.Write(Filled());
    }

    private void Extend(long start, long length, int count)
    {
        bool Fits(long from, long interval) =>
            Math.Abs(start - from) <= interval / JitterDivisor
            && Math.Abs(start + (count * length) - from - (count * interval)) <= interval / JitterDivisor;
        if (runs is [.., var last] && Fits(last.Start + (last.Count * last.Interval), last.Interval))
            runs[^1] = last with { Count = last.Count + count };
        else
            runs.Add(new(start, Fits(start, usual) ? usual : length, count));
    }

    internal readonly record struct Run(long Start, long Interval, long Count);
}
