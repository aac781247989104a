using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The frame that all charts share: the axis of levels, the grid, the legend, and the look of each style.</summary>
internal sealed class Plot(Chart chart, Result result, Language language)
{
    public const int FullWidth = 680;

    // The quietest lines of a synthetic or filtered spectrum would flatten the rest.
    private const double GreatestLevelSpan = 120;

    private static readonly OxyColor Ink = OxyColor.Parse("#1c2430");

    private readonly PlotModel model = new()
    {
        Culture = CultureInfo.InvariantCulture,
        DefaultFontSize = 11,
        TextColor = Ink,
        PlotAreaBorderColor = OxyColor.Parse("#5b6573"),
        Padding = new(2, 8, 16, 0),
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.BottomLeft, LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 26, LegendItemSpacing = 10, LegendLineSpacing = 4, LegendMargin = 4, LegendPadding = 2, LegendFontSize = 11,
            },
        },
    };

    private readonly List<Series> shades = [];
    private readonly List<Series> bars = [];
    private readonly List<Series> lines = [];

    /// <summary>The ends of the axis of levels.</summary>
    public (double Low, double High) Levels { get; private set; }

    public string Title => language.Bracket(chart.Title.In(language), Terms.Cite(chart.Clause, language));

    public void SetLevels(double lowest, double highest)
    {
        var first = chart.Series[0];
        var unit = first.Source.Field.Unit;
        lowest = unit == "dB" ? Math.Max(lowest, highest - GreatestLevelSpan) : lowest;
        var hasBars = chart.Series.Any(series => series.Style == SeriesStyle.Bars);
        lowest = hasBars ? Math.Min(lowest, 0) : lowest;
        var step = unit == "dB" && highest - lowest <= GreatestLevelSpan ? (highest - lowest > 20 ? 10 : 5) : RoundStep(Math.Max(highest - lowest, Math.Max(Math.Abs(highest) / 100, 1e-6)) / 6);
        var room = !hasBars ? 0.15 : lowest < 0 ? 0.5 : 0;
        Levels = (Math.Floor((lowest / step) - room) * step, Math.Ceiling((highest / step) + 0.15) * step);

        var named = chart.AxisSource is { } source ? source.Field.Display(source.In(result), language) : "";
        var label = named.Length > 0 ? named : (chart.Axis ?? first.Label).In(language);
        model.Axes.Add(Styled(new LinearAxis
        {
            Position = AxisPosition.Left,
            Minimum = Levels.Low,
            Maximum = Levels.High,
            MajorStep = step,
            MinorStep = step / 2,
            MinorTickSize = 2,
            Title = language.Bracket(Capital(label), unit),
            LabelFormatter = value => Exact.Format(value),
        }));
    }

    /// <summary>Sets the axis across, with a labelled grid line at each tick.</summary>
    public void SetAcross(string? title, double from, double to, IReadOnlyList<(double At, string Label)> ticks, IReadOnlyList<double>? minorTicks = null) =>
        model.Axes.Add(Styled(new TickedAxis(ticks, minorTicks ?? []) { Position = AxisPosition.Bottom, Minimum = from, Maximum = to, Title = title, MinorTickSize = 3 }));

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no less than this.</summary>
    public static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    /// <summary>Draws a line, which an undefined point breaks.</summary>
    public void AddLine(string? label, Pen pen, IEnumerable<DataPoint> points)
    {
        var line = new LineSeries
        {
            Title = label is null ? null : Capital(label),
            Color = pen.Colour,
            StrokeThickness = pen.Width,
            Dashes = pen.Dashes,
            LineStyle = pen.Width > 0 ? LineStyle.Solid : LineStyle.None,
            MarkerType = pen.Marker,
            MarkerSize = pen.MarkerSize,
            MarkerFill = pen.IsHollow ? OxyColors.White : pen.Colour,
            MarkerStroke = pen.Colour,
            MarkerStrokeThickness = 1,
            MinimumSegmentLength = 0.2,
        };
        line.Points.AddRange(points);
        lines.Add(line);
    }

    /// <summary>Marks the points between two gaps, which a line cannot show.</summary>
    public void MarkLonePoints(Pen pen, List<DataPoint> points)
    {
        bool IsGap(int index) => index < 0 || index == points.Count || double.IsNaN(points[index].Y);
        if (points.Where((_, i) => !IsGap(i) && IsGap(i - 1) && IsGap(i + 1)).ToList() is { Count: > 0 } lone)
            AddLine(null, pen with { Width = 0, Marker = MarkerType.Circle, MarkerSize = 1.2 }, lone);
    }

    /// <summary>Draws an upright line from the foot of the chart to each point.</summary>
    public void AddStems(string label, Pen pen, IEnumerable<DataPoint> tops) =>
        bars.Add(new ShapeSeries(tops.Select(top => (DataPoint[])[new(top.X, Levels.Low), top])) { Title = Capital(label), Fill = pen.Colour, StemWidth = pen.Width });

    public void AddBars(string label, OxyColor fill, IEnumerable<(double From, double To, double Level)> columns) =>
        bars.Add(new ShapeSeries(columns.Select(column => Box(column.From, column.To, column.Level))) { Title = Capital(label), Fill = fill, Outline = Ink });

    /// <summary>Shades areas behind the lines. The legend names them only if there are some.</summary>
    public void AddShade(string? label, OxyColor fill, IEnumerable<DataPoint[]> areas, bool overBars = false)
    {
        if (areas.ToList() is { Count: > 0 } all)
            (overBars ? bars : shades).Add(new ShapeSeries(all) { Title = label is null ? null : Capital(label), Fill = fill });
    }

    /// <summary>An upright strip from the foot of the chart to a level, or to its top.</summary>
    public DataPoint[] Box(double from, double to, double? level = null) => [new(from, Levels.Low), new(from, level ?? Levels.High), new(to, level ?? Levels.High), new(to, Levels.Low)];

    public DrawnChart Draw(int width, int height, string? title = null)
    {
        foreach (var series in shades.Concat(bars).Concat(lines))
            model.Series.Add(series);
        return new(chart.Name, title ?? Title, Canvas.Render(model, width, height, title ?? Title));
    }

    // A lone symbol, such as "n", keeps its case.
    private static string Capital(string label) => label is [>= 'a' and <= 'z', >= 'a' and <= 'z', >= 'a' and <= 'z', ..] ? char.ToUpperInvariant(label[0]) + label[1..] : label;

    private static Axis Styled(Axis axis)
    {
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.MajorGridlineThickness) = (LineStyle.Solid, OxyColor.Parse("#d0d5dc"), 0.6);
        (axis.TicklineColor, axis.MinorTicklineColor, axis.MajorTickSize) = (OxyColor.Parse("#5b6573"), OxyColor.Parse("#5b6573"), 4);
        (axis.TitleFontSize, axis.AxisTitleDistance, axis.ClipTitle) = (11.5, axis.Position == AxisPosition.Left ? 10 : 5, false);
        return axis;
    }

    private sealed class TickedAxis(IReadOnlyList<(double At, string Label)> ticks, IReadOnlyList<double> minorTicks) : LinearAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = [.. ticks.Select(tick => tick.At)];
            minorTickValues = [.. minorTicks];
        }

        protected override string FormatValueOverride(double x) => ticks.FirstOrDefault(tick => tick.At == x).Label ?? "";
    }
}
