namespace Sonorule.Reports;

/// <summary>A spectrum as a column or a row of a table.</summary>
internal sealed record BandColumn(Field Field, Spectrum Spectrum)
{
    public const string Star = "*";

    private readonly int decimals = Decimals.Of(Field, Spectrum.Decibels);

    /// <summary>Whether zeros are pale, so that the eye finds the other bands.</summary>
    public bool FadesZeros { get; init; }

    /// <summary>The frequencies that get a star.</summary>
    public IReadOnlyList<double> Marked { get; init; } = [];

    /// <summary>What the star means.</summary>
    public Wording? MarkLabel { get; init; }

    public static List<double> FrequenciesOf(IEnumerable<BandColumn> columns) => [.. columns.SelectMany(column => column.Spectrum.Hertz).Distinct().Order()];

    public static double[] MarkedBy(ChartSeries? series, Result result) =>
        series?.MarkedAt?.In(result).Reference is Value[] frequencies ? Array.ConvertAll(frequencies, hertz => hertz.Scalar) : [];

    public Cell At(double hertz) => Spectrum[hertz] switch
    {
        null => Cell.Nothing,
        { } level when Marked.Contains(hertz) => Cell.Number(Decimals.Format(level, decimals) + Star, Tone.Strong),
        { } level => Cell.Number(Decimals.Format(level, decimals), FadesZeros && level == 0 ? Tone.Faded : Tone.Plain),
    };
}
