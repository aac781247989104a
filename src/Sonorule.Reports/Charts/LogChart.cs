using System.Globalization;
using OxyPlot;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The course of a log's level, with periods of the day shaded and limits drawn in theirs. A long log runs on over several panels.</summary>
internal sealed class LogChart(Chart chart, Result result, Language language)
{
    // With more days in a panel, a night would be thinner than a line.
    private const int MostDaysInAPanel = 100;
    private const int MostPanels = 4;
    private const double LeastExcludedWidth = 2;

    private readonly List<(ChartSeries Series, LevelLog Log)> logs =
        [.. chart.Series.Where(series => series.Source.In(result).Reference is LevelLog { History.Count: > 0 }).Select(series => (series, series.Source.In(result).AsLog()))];

    private readonly List<(ChartSeries Series, double Level)> limits =
        [.. chart.Series.Where(series => series.Source.In(result).Kind == ValueKind.Number).Select(series => (series, series.Source.In(result).AsNumber()))];

    public IEnumerable<DrawnChart> Draw()
    {
        if (logs.Count == 0)
            yield break;
        var (start, end) = (logs.Min(each => each.Log.Start), logs.Max(each => each.Log.End));
        var panels = Math.Clamp((int)Math.Ceiling((end - start).TotalDays / MostDaysInAPanel), 1, MostPanels);
        var length = panels == 1 ? TimeSpan.FromTicks(Math.Max((end - start).Ticks, TimeSpan.TicksPerSecond)) : TimeSpan.FromDays(Math.Ceiling((end - start).TotalDays / panels));
        var showsPeriods = length.TotalDays <= MostDaysInAPanel;
        for (var i = 0; i < panels; i++)
        {
            var from = start + (length * i);
            var plot = Panel(from, length, showsPeriods);
            var title = panels == 1 ? plot.Title : string.Create(CultureInfo.InvariantCulture, $"{plot.Title}{language.Say(", ", "，")}{i + 1}/{panels}");
            yield return plot.Draw(Plot.FullWidth, panels == 1 ? 270 : 200, title) with { Remark = i == panels - 1 ? Remark(showsPeriods) : null };
        }
    }

    private Plot Panel(DateTime from, TimeSpan length, bool showsPeriods)
    {
        var to = new DateTime(Math.Min(from.Ticks + length.Ticks, DateTime.MaxValue.Ticks));
        double X(DateTime time) => (time - from).TotalSeconds;
        var plot = new Plot(chart, result, language);
        var levels = logs.SelectMany(each => each.Log.History).SelectMany(point => (double[])[point.Lowest, point.Highest]).Concat(limits.Select(limit => limit.Level)).ToList();
        plot.SetLevels(levels.Min(), levels.Max());
        plot.SetAcross(null, 0, length.TotalSeconds, [.. TimeTicks.Between(from, to, TimeSpan.Zero).Select(tick => (X(tick.At), tick.Label))]);
        foreach (var (rank, shade) in chart.Shades.OfType<PeriodShade>().Index().Where(_ => showsPeriods))
            plot.AddShade($"{shade.Label.In(language)} {Hours(shade.Period)}", Pen.ShadeOf(rank), Stretches(shade.Period, from, length).Select(stretch => plot.Box(stretch.From, stretch.To)));

        plot.AddShade(language.Say("Excluded", "已剔除"), Pen.Excluded, ExcludedIn(from, to).Select(stretch => plot.Box(stretch.From, stretch.To)));
        foreach (var (series, log) in logs)
        {
            var runs = Runs(log, from, to);
            double Middle(LogPoint point) => (X(point.Start) + X(point.End)) / 2;

            // Few points are drawn as steps, each as long as it lasted.
            IEnumerable<DataPoint> Line(List<LogPoint> run, Func<LogPoint, double> level) => log.History.Count <= 200 || run.Count == 1
                ? run.SelectMany(point => (DataPoint[])[new(X(point.Start), level(point)), new(X(point.End), level(point))])
                : Trace.Thinned(run.Select(point => new DataPoint(Middle(point), level(point))), length.TotalSeconds / Plot.FullWidth);
            if (series == logs[0].Series && IsMerged(log))
                plot.AddShade(language.Say("Lowest to highest sample", "样本的最低值至最高值"), Pen.Spread, runs.Select(run => Line(run, point => point.Highest).Concat(Line(run, point => point.Lowest).Reverse()).ToArray()));
            plot.AddLine(series.Label.In(language), Pen.Of(chart, series, isDense: true) with { Width = 1, Marker = MarkerType.None }, runs.SelectMany(run => Line(run, point => point.Level).Append(DataPoint.Undefined)));
        }

        foreach (var (series, level) in limits)
        {
            // Broken into more than a month of stretches, a limit would read as a dotted line.
            var stretches = series.During is { } period && length.TotalDays <= 32 ? Stretches(period, from, length) : [(0, length.TotalSeconds)];
            var pen = Pen.Of(chart, series, isDense: true) with { Marker = MarkerType.None, Width = 1.5 };
            if (stretches.Count > 0)
                plot.AddLine($"{series.Label.In(language)} {ValueText.WithUnit(series.Source.Field, level, language)}", pen, stretches.SelectMany(stretch => (DataPoint[])[new(stretch.From, level), new(stretch.To, level), DataPoint.Undefined]));
        }

        return plot;
    }

    /// <summary>In seconds from the panel's start. A few minutes of a month would be too thin to see, so each has a least width.</summary>
    private IEnumerable<(double From, double To)> ExcludedIn(DateTime origin, DateTime end) =>
        from stretch in logs.SelectMany(each => each.Log.Excluded).Distinct()
        where stretch.To > origin && stretch.From < end
        let length = (end - origin).TotalSeconds
        let spare = Math.Max(0, (length * LeastExcludedWidth / Plot.FullWidth) - (stretch.To - stretch.From).TotalSeconds) / 2
        select (Math.Max(0, (stretch.From - origin).TotalSeconds - spare), Math.Min(length, (stretch.To - origin).TotalSeconds + spare));

    private static bool IsMerged(LevelLog log) => log.History.Any(point => point.Highest > point.Lowest);

    // Stretches of points with no gap between them.
    private static List<List<LogPoint>> Runs(LevelLog log, DateTime from, DateTime to)
    {
        List<List<LogPoint>> runs = [];
        foreach (var point in log.History.Where(point => point.End > from && point.Start < to))
        {
            if (runs is not [.., [.., var last]] || point.Start - last.End > (last.End - last.Start) / 2)
                runs.Add([]);
            runs[^1].Add(point);
        }

        return runs;
    }

    /// <summary>When a period holds, in seconds from the panel's start.</summary>
    private List<(double From, double To)> Stretches(string period, DateTime origin, TimeSpan length) =>
    [
        .. from day in Enumerable.Range(-1, (int)length.TotalDays + 3)
           from hours in HoursOf(period)
           let start = (day * DayPeriods.SecondsPerDay) + hours.Start - origin.TimeOfDay.TotalSeconds
           let end = start + hours.End - hours.Start + (hours.End > hours.Start ? 0 : DayPeriods.SecondsPerDay)
           where end > 0 && start < length.TotalSeconds
           select (Math.Max(start, 0), Math.Min(end, length.TotalSeconds)),
    ];

    private IEnumerable<(double Start, double End)> HoursOf(string period) =>
        chart.Periods!.Keys.Index().Where(key => key.Item == period).Select(key => (chart.Periods.Starts[key.Index], chart.Periods.EndOf(key.Index)));

    private string Hours(string period) => language.Join(HoursOf(period).Select(hours => $"{new Value(ValueKind.Time, hours.Start)}–{new Value(ValueKind.Time, hours.End)}"));

    private string Remark(bool showsPeriods)
    {
        var log = logs[0].Log;
        var lengths = log.History.Select(point => point.End - point.Start).Order().ToList();
        var usual = lengths[lengths.Count / 2];
        var each = usual.TotalHours >= 1 ? $"{Exact.Format(Math.Round(usual.TotalHours, 1))} h" : usual.TotalMinutes >= 1 ? $"{Exact.Format(Math.Round(usual.TotalMinutes, 1))} min" : $"{Exact.Format(usual.TotalSeconds)} s";
        var remark = language.Say($"Each point is the energy mean over {each}. Gaps have no data.", $"每个点为 {each} 内的能量平均值，曲线中断处无数据。");
        return showsPeriods || chart.Shades.Count == 0 ? remark : remark + language.Say(" The log is too long for its periods to be shaded.", "记录过长，未以底色标出时段。");
    }
}
