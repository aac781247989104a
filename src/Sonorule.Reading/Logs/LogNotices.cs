using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Says how a log was understood, and what in it calls for a second look.</summary>
internal static class LogNotices
{
    private const int MostListed = 4;

    public static void Report(List<LogScan> scans, List<LevelLog> logs, Layout layout, bool atEnd, LocalClock? clock, Wanted wanted)
    {
        var (table, options) = (scans[0].Table, wanted.Options);
        var (columns, place) = (table.Columns, table.Outline.Place);
        var meter = layout.Name is { } name ? ReadProblems.FromMeter.Of(name) : null;
        var levels = columns.Levels.Count <= MostListed ? columns.Levels.ConvertAll(level => level.Description)
            : [ReadProblems.LevelColumns.Of(Place.Letters(columns.Levels[0].Column + 1), Place.Letters(columns.Levels[^1].Column + 1))];
        var stations = columns.Station >= 0 ? ReadProblems.ByStation.Of(table.HeadingOf(columns.Station)) : null;
        if (wanted.Log is null)
            options.Report(ReadProblems.ListBasis.At(place, meter, levels, scans.Sum(scan => scan.Flagged), stations));
        if (scans.Sum(scan => scan.Marked) is > 0 and var marked)
            options.Report(ReadProblems.MarkedRowsUsed.At(table.PlaceOf(0, columns.Marker), marked, table.HeadingOf(columns.Marker)));
        if (scans.Sum(scan => scan.Excluded) is > 0 and var excluded)
            options.Report(ReadProblems.ExcludedRows.At(table.PlaceOf(0, Math.Max(columns.Exclude, Math.Max(columns.Valid, columns.Marker))), excluded));
        if (scans.Sum(scan => scan.Zeros) is > 0 and var zeros)
            options.Report(ReadProblems.ZeroSamples.At(place, zeros));
        if (logs.Count == 0)
            return;

        var intervals = string.Join(" / ", logs.Select(log => log.Interval.Ticks).Distinct().Order().Take(MostListed).Select(Lengths.Show));
        var lengths = scans[0].HasOwnLengths ? ReadProblems.OwnLengths.Of() : ReadProblems.SampleLength.Of(intervals);
        options.Report(ReadProblems.LogBasis.At(place, meter, levels, lengths, (atEnd ? ReadProblems.StampsMarkEnd : ReadProblems.StampsMarkStart).Of(), stations));
        var times = table.PlaceOf(0, columns.Time);
        if (clock is null && scans[0].Stamps.Offset == 0)
            options.Report(ReadProblems.StampsInUtc.At(times));
        if (clock is { WasSkipped: true })
            options.Report(ReadProblems.SkippedHour.At(times));
        if (scans.Exists(scan => scan.Stamps.SawEndOfDay) && !atEnd && options.Log.StampsAtEnd is null)
            options.Report(ReadProblems.EndOfDayStamp.At(times));
        if (logs.Exists(log => log.Overlap > 0))
            options.Report(ReadProblems.Overlap.At(times));
    }
}
