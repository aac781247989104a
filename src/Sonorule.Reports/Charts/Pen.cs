using OxyPlot;

namespace Sonorule.Reports;

/// <summary>How a series looks. Series differ in dash, marker or darkness as well as in hue, so that they can be told apart in black and white.</summary>
internal sealed record Pen(OxyColor Colour, double Width, double[]? Dashes = null, MarkerType Marker = MarkerType.None)
{
    public static readonly OxyColor Excess = OxyColor.Parse("#eeb0a4");
    public static readonly OxyColor Excluded = OxyColor.Parse("#e8975a");
    public static readonly OxyColor Spread = OxyColor.Parse("#b4c8de");

    private static readonly OxyColor Blue = OxyColor.Parse("#14467c");
    private static readonly OxyColor Red = OxyColor.Parse("#b3261e");
    private static readonly OxyColor[] Hues = [Blue, OxyColor.Parse("#c26a00"), OxyColor.Parse("#23824f"), OxyColor.Parse("#6b3fa0"), OxyColors.Black];
    private static readonly OxyColor[] Fills = [OxyColor.Parse("#c6d6e8"), OxyColor.Parse("#5d8bbd"), OxyColors.White, Blue];
    private static readonly OxyColor[] Stems = [OxyColor.Parse("#8496ad"), OxyColor.Parse("#f0b45a"), OxyColor.Parse("#0b2545"), OxyColor.Parse("#23824f")];
    private static readonly OxyColor[] Shades = [OxyColor.Parse("#e3e6ee"), OxyColor.Parse("#faf3df"), OxyColor.Parse("#d3e3d8")];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private static readonly double[]?[] LineDashes = [null, [4, 1.5], [1, 1.5], [6, 1.5, 1, 1.5]];

    public double MarkerSize { get; init; } = 2.6;

    public bool IsHollow { get; init; }

    /// <summary>The pen of a chart's series, which follows its place among those of the same style.</summary>
    public static Pen Of(Chart chart, ChartSeries series, bool isDense)
    {
        var rank = chart.Series.TakeWhile(other => !ReferenceEquals(other, series)).Count(other => other.Style == series.Style);
        T Nth<T>(T[] options, int skipped = 0) => options[(rank + skipped) % options.Length];
        return series.Style switch
        {
            SeriesStyle.Reference => new(rank == 0 ? Red : Nth(Hues, 1), 1.6, Nth(LineDashes, 1) ?? [8, 3]),
            SeriesStyle.Limit => new(Red, 1.8, Nth(LineDashes)),
            SeriesStyle.Bars => new(Nth(isDense ? Stems : Fills), 1.4),
            SeriesStyle.Points => new(Nth(Hues), 0, null, Nth(Markers, 3)) { MarkerSize = isDense ? 2.2 : 3.4, IsHollow = rank % 2 == 1 },
            SeriesStyle.Faint => new(OxyColor.Parse("#7d8794"), isDense ? 0.6 : 1, isDense ? null : Nth(LineDashes, 2), isDense ? MarkerType.None : Nth(Markers)) { IsHollow = true },
            _ when isDense => new(Nth(Hues), 1, Nth(LineDashes)),
            _ => new(Nth(Hues), 1.6, Nth(LineDashes), Nth(Markers)) { IsHollow = rank % 2 == 1 },
        };
    }

    public static OxyColor ShadeOf(int rank) => Shades[rank % Shades.Length];
}
