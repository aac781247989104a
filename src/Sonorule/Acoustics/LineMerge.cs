namespace Sonorule.Acoustics;

/// <summary>Makes a coarser narrow-band spectrum from a finer one.</summary>
internal static class LineMerge
{
    /// <summary>Each run of so many lines as one: their energy mean, at their mean frequency. A last, shorter run is left out.</summary>
    public static Spectrum Of(Spectrum spectrum, double count)
    {
        var whole = Exact.Floor(count);
        if (whole < 1 || Exact.Less(whole, count))
        {
            throw new RefusedException(
                $"lines are merged in whole numbers from 1, not in {Exact.Format(count)}.",
                $"合并的谱线数须为不小于 1 的整数，而不是 {Exact.Format(count)}。");
        }

        if (whole == 1)
            return spectrum;

        var size = (int)Math.Min(whole, spectrum.Count + 1);
        var hertz = new double[spectrum.Count / size];
        var levels = new double[hertz.Length];
        for (var i = 0; i < hertz.Length; i++)
        {
            hertz[i] = Exact.Snap(Statistics.Mean(spectrum.Hertz.AsSpan(i * size, size)));
            levels[i] = Energy.Mean(spectrum.Decibels.AsSpan(i * size, size));
        }

        return new(hertz, levels);
    }
}
