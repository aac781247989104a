using System.Runtime.InteropServices;

namespace Sonorule.Reading.Fields;

/// <summary>Collects bands in any order. Spectra that it builds one after another share their array of frequencies where they can.</summary>
internal sealed class SpectrumBuilder
{
    private readonly List<double> hertz = [];
    private readonly List<double> levels = [];
    private double[] lastHertz = [];

    public static Wording Repeated(double band) => new(
        $"The band at {Exact.Format(band)} Hz is given twice. Give each band once; if these are several spectra, give each its own id.",
        $"{Exact.Format(band)} Hz 频带重复。每个频带只能给出一次；如为多个频谱，请分别给出编号。");

    public void Add(double frequency, double level)
    {
        hertz.Add(frequency);
        levels.Add(level);
    }

    /// <summary>The spectrum, absent if it has no band; and a band that was added twice, if any. The builder is then empty.</summary>
    public Value Build(out double? repeated)
    {
        repeated = null;
        if (hertz.Count == 0)
            return default;
        var frequencies = CollectionsMarshal.AsSpan(hertz);
        var decibels = levels.ToArray();
        if (!frequencies.SequenceEqual(lastHertz))
        {
            frequencies.Sort(decibels.AsSpan());
            for (var i = 1; i < frequencies.Length; i++)
                repeated ??= frequencies[i] == frequencies[i - 1] ? frequencies[i] : null;
            if (repeated is null && !frequencies.SequenceEqual(lastHertz))
                lastHertz = frequencies.ToArray();
        }

        hertz.Clear();
        levels.Clear();
        return repeated is null ? new Spectrum(lastHertz, decibels) : null;
    }
}
