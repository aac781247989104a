using System.Buffers;
using System.Runtime.InteropServices;

namespace Sonorule.Reading.Logs;

/// <summary>Samples of one kind and length that follow one another. Times are ticks.</summary>
/// <param name="Start">The instant at which the first begins.</param>
/// <param name="Offset">That of the local clock from UTC.</param>
/// <param name="Length">That of each.</param>
/// <param name="Kind">What they hold.</param>
/// <param name="Width">How many figures each has: its level, then its Lmax, then its further columns.</param>
/// <param name="Count">How many there are.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct RunHead(long Start, long Offset, long Length, SampleKind Kind, int Width, int Count)
{
    public long End => Start + (Count * Length);
}

/// <summary>A run with its figures, which begin at a position in an array.</summary>
internal readonly record struct SampleRun(RunHead Head, double[] Figures, int At)
{
    public LogSample this[int index]
    {
        get
        {
            var own = Figures.AsSpan(At + (index * Head.Width), Head.Width);
            var start = Head.Start + (index * Head.Length);
            return new(Head.Kind, start, Head.Offset, Head.Length, own[0], own.Length > 1 ? own[1] : double.NaN)
            {
                Further = own.Length > 2 ? own[2..].ToArray() : null,
            };
        }
    }

    public SampleRun Skip(int count) =>
        new(Head with { Start = Head.Start + (count * Head.Length), Count = Head.Count - count }, Figures, At + (count * Head.Width));

    /// <summary>Gives a sink the first so many.</summary>
    public void GiveTo(ISampleSink sink, int count)
    {
        if (count == 1 || Head is not { Kind: SampleKind.Measured, Width: <= 2 })
        {
            for (var i = 0; i < count; i++)
                sink.Add(this[i]);
            return;
        }

        var buffer = ArrayPool<double>.Shared.Rent(2 * count);
        var levels = buffer.AsSpan(0, count);
        var maxima = buffer.AsSpan(count, count);
        var own = Figures.AsSpan(At, count * Head.Width);
        if (Head.Width == 1)
        {
            own.CopyTo(levels);
            maxima.Fill(double.NaN);
        }
        else
        {
            for (var i = 0; i < count; i++)
                (levels[i], maxima[i]) = (own[2 * i], own[(2 * i) + 1]);
        }

        sink.AddSteady(Head.Start, Head.Offset, Head.Length, levels, maxima);
        ArrayPool<double>.Shared.Return(buffer);
    }
}
