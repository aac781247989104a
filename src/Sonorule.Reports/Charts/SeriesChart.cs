using OxyPlot;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A chart of spectra or of lists: across bands, narrow lines, days or items.</summary>
internal sealed class SeriesChart(Chart chart, Result result, Language language)
{
    // Past this many points there is no room for markers or bars.
    private const int MostSpaced = 64;

    private readonly Plot plot = new(chart, result, language);

    public IEnumerable<DrawnChart> Draw()
    {
        if (Window() is not var (from, to))
            return [];
        var all = chart.Series.Select(series => Trace.Of(series, result, chart.Domain)).Select(trace => trace with { Points = [.. trace.Points.Where(point => point.X >= from && point.X <= to)] }).ToList();
        var drawn = all.FindAll(trace => trace.Series.Style != SeriesStyle.Table && trace.Levels.Any());
        List<double> places = [.. drawn.SelectMany(trace => trace.Points).Select(point => point.X).Distinct().Order()];
        if (places.Count == 0)
            return [];

        var across = AcrossOf(places);
        var isDense = places.Count > MostSpaced || (chart.Domain == ChartDomain.Frequency && !across.IsBands && all[0].Spectrum is not null);
        plot.SetLevels(drawn.Min(trace => trace.Levels.Min()), drawn.Max(trace => trace.Levels.Max()));
        plot.SetAcross(across.Title, across.From, across.To, across.Ticks, across.MinorTicks);
        foreach (var trace in drawn)
            Add(trace, across, isDense, drawn.FindAll(other => other.Series.Style == SeriesStyle.Bars));
        AddShades(all, across);

        // Spectra alone stand beside their table, as on a certificate. A list is tabulated with the other outputs.
        if (across.IsBands && chart.Series.All(series => series.Source.Key is null))
            return [plot.Draw(410, Math.Clamp(70 + (places.Count * 16), 290, 380)) with { Bands = [.. all.Where(trace => trace.Spectrum is not null).Select(ColumnOf)] }];
        var thinned = places.Count > 2 * Plot.FullWidth
            ? language.Say($"Of {Terms.Number(places.Count)} points, each column of the picture keeps its extremes.", $"共 {Terms.Number(places.Count)} 个点，图中每列保留其极值。")
            : null;
        return [plot.Draw(Plot.FullWidth, 270) with { Remark = thinned }];
    }

    private BandColumn ColumnOf(Trace trace) => new(trace.Series.Source.Field with { Label = trace.Series.Label }, trace.Spectrum!)
    {
        FadesZeros = trace.Series.Style == SeriesStyle.Table,
        Marked = BandColumn.MarkedBy(trace.Series, result),
        MarkLabel = trace.Series.MarkedAt?.Field.Label,
    };

    private (double From, double To)? Window() => chart.Window is { } window ? Span(window) : (double.MinValue, double.MaxValue);

    private (double From, double To)? Span(ChartSpan span) =>
        (span.From.In(result), span.To.In(result)) is ({ IsAbsent: false } low, { IsAbsent: false } high) ? (low.AsNumber(), high.AsNumber()) : null;

    private Across AcrossOf(List<double> places)
    {
        var first = chart.Series[0].Source;
        return chart.Domain switch
        {
            ChartDomain.Frequency => Across.OfFrequencies(places, chart.Series.Any(series => series.Source.Field.Bands == BandSpacing.Lines), language),
            ChartDomain.Date => Across.OfDays(places, language),
            ChartDomain.Number => Across.OfNumbers(first.Key!.Heading(language), places),
            _ => Across.OfItems(first.Key!.Heading(language), [.. first.In(result).AsList().Select(item => item.IsAbsent ? "" : first.Key!.Display(item.AsRecord()[first.Key.Name], language))]),
        };
    }

    private void Add(Trace trace, Across across, bool isDense, List<Trace> bars)
    {
        var (series, pen) = (trace.Series, Pen.Of(chart, trace.Series, isDense));
        var label = series.Label.In(language);
        var column = (across.To - across.From) / Plot.FullWidth;
        var points = trace.Points.Select(point => new DataPoint(across.PositionOf(point.X), point.Y));
        points = isDense ? Trace.Thinned(points, column) : points;
        var known = points.Where(point => double.IsFinite(point.Y));
        if (trace.Level is { } level)
        {
            plot.AddLine($"{label} {ValueText.WithUnit(series.Source.Field, level, language)}", pen with { Marker = MarkerType.None, Width = Math.Max(pen.Width, 1) }, [new(across.From, level), new(across.To, level)]);
        }
        else if (series.Style == SeriesStyle.Bars && isDense)
        {
            var tops = known.GroupBy(point => Math.Floor(point.X / column), (_, group) => group.MaxBy(point => point.Y));
            plot.AddStems(label, pen with { Width = Math.Clamp(across.Slot / column * 0.6, 1.4, 6) }, tops);
        }
        else if (series.Style == SeriesStyle.Bars)
        {
            var width = across.Slot * 0.6 / bars.Count;
            var left = (bars.IndexOf(trace) * width) - (across.Slot * 0.3);
            plot.AddBars(label, pen.Colour, known.Select(point => (point.X + left, point.X + left + width, point.Y)));
        }
        else if (series.Style == SeriesStyle.Limit && !isDense)
        {
            plot.AddLine(label, pen, known.SelectMany(point => (DataPoint[])[new(point.X - (across.Slot * 0.45), point.Y), new(point.X + (across.Slot * 0.45), point.Y), DataPoint.Undefined]));
        }
        else
        {
            plot.AddLine(label, pen, points);
            if (pen.Marker == MarkerType.None)
                plot.MarkLonePoints(pen, [.. points]);
        }
    }

    private void AddShades(List<Trace> traces, Across across)
    {
        foreach (var (rank, shade) in chart.Shades.OfType<SpanShade>().Index())
        {
            // A narrow span on a wide axis must still show.
            var least = (across.To - across.From) / Plot.FullWidth * 2;
            if (Span(shade.Span) is var (from, to))
                plot.AddShade(shade.Label.In(language), Pen.ShadeOf(rank), [plot.Box(across.PositionOf(from), Math.Max(across.PositionOf(to), across.PositionOf(from) + least))]);
        }

        foreach (var shade in chart.Shades.OfType<ExcessShade>())
        {
            var (upper, lower) = (traces.First(trace => trace.Series.Source == shade.Upper), traces.First(trace => trace.Series.Source == shade.Lower));
            var (uppers, lowers) = (upper.Points.ToLookup(point => point.X, point => point.Y), lower.Points.ToLookup(point => point.X, point => point.Y));
            var pairs = upper.Points.Concat(lower.Points).Select(point => point.X).Distinct().Order()
                .Select(x => (X: across.PositionOf(x), Upper: upper.Level ?? uppers[x].FirstOrDefault(double.NaN), Lower: lower.Level ?? lowers[x].FirstOrDefault(double.NaN)));
            var half = across.Slot * 0.3;
            var areas = upper.Series.Style is SeriesStyle.Bars or SeriesStyle.Points
                ? pairs.Where(pair => pair.Upper > pair.Lower).SelectMany(pair => Trace.Excesses([pair with { X = pair.X - half }, pair with { X = pair.X + half }]))
                : Trace.Excesses(pairs);
            plot.AddShade(shade.Label.In(language), Pen.Excess, areas, overBars: true);
        }
    }
}
