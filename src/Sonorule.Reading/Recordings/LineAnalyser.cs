using System.Numerics;
using FftSharp;
using FftSharp.Windows;

namespace Sonorule.Reading.Recordings;

/// <summary>A narrow-band analyser: Hanning window, linear average, A-weighted. It holds one block, however long the recording.</summary>
internal sealed class LineAnalyser
{
    private const double LowestLine = 10;
    private const double HighestLine = 20_000;

    // Above this share of the sample rate, a recorder's own filter bends the spectrum.
    private const double UsableShare = 0.45;

    // Squared Hanning windows a quarter of a block apart add up to a constant, so every instant weighs the same.
    private const int StepsPerBlock = 4;

    // Stands in for a line with no energy, whose level is no number.
    private const double Floor = -200;

    private readonly int sampleRate;
    private readonly double[] window;
    private readonly double[] powers;

    public LineAnalyser(int sampleRate, double widestSpacing)
    {
        this.sampleRate = sampleRate;
        BlockLength = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(sampleRate / widestSpacing));
        window = new Hanning().Create(BlockLength);
        powers = new double[BlockLength / 2];
    }

    public int BlockLength { get; }

    public double Spacing => (double)sampleRate / BlockLength;

    public long Averages { get; private set; }

    /// <summary>Whether every sample so far was the same.</summary>
    public bool IsSilent { get; private set; } = true;

    /// <summary>Averages a channel that has at least one block. The last block ends on the last sample.</summary>
    public void Average(WaveChannel channel)
    {
        var (block, fresh, bins) = (new double[BlockLength], new double[BlockLength / StepsPerBlock], new Complex[BlockLength]);
        for (var read = channel.Read(block); read > 0;)
        {
            Add(block, bins);
            read = channel.Read(fresh);
            block.AsSpan(read).CopyTo(block);
            fresh.AsSpan(0, read).CopyTo(block.AsSpan(BlockLength - read));
        }
    }

    /// <summary>The averaged lines, on which a sine that lies on a line reads its own A-weighted level.</summary>
    /// <param name="fullScale">The level of a sine whose peaks reach full scale.</param>
    public Spectrum Lines(double fullScale)
    {
        // Such a sine puts half the window's sum into its bin.
        var reference = Averages * Math.Pow(window.Sum() / 2, 2);
        var first = Math.Max((int)Math.Ceiling(LowestLine / Spacing), 2);
        var last = (int)(Math.Min(HighestLine, UsableShare * sampleRate) / Spacing);
        return new(Enumerable.Range(first, last - first + 1).Select(bin =>
            (Math.Round(bin * Spacing, 3), (double?)Math.Max(fullScale + (10 * Math.Log10(powers[bin] / reference)) + AWeighting(bin * Spacing), Floor))));
    }

    private static double AWeighting(double frequency) => 20 * Math.Log10(Response(frequency) / Response(1000));

    // The poles of the A-weighting, in Hz.
    private static double Response(double f) =>
        Math.Pow(f, 4) / (Math.Pow(double.Hypot(f, 20.599), 2) * double.Hypot(f, 107.653) * double.Hypot(f, 737.862) * Math.Pow(double.Hypot(f, 12194.217), 2));

    private void Add(double[] block, Complex[] bins)
    {
        IsSilent = IsSilent && !block.AsSpan().ContainsAnyExcept(block[0]);
        for (var i = 0; i < bins.Length; i++)
            bins[i] = block[i] * window[i];
        FFT.Forward(bins);
        for (var i = 0; i < powers.Length; i++)
            powers[i] += (bins[i].Real * bins[i].Real) + (bins[i].Imaginary * bins[i].Imaginary);
        Averages++;
    }
}
