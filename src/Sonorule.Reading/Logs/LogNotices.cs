using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Says how a log was understood, and what in it calls for a second look.</summary>
internal static class LogNotices
{
    private const int MostListed = 4;

    public static void Report(
        List<LogScan> scans, List<long> lengthsOfSamples, Layout layout, bool atEnd, LocalClock? clock, Wanted wanted)
    {
        var table = scans[0].Table;
        var options = wanted.Options;
        var columns = table.Columns;
        var place = table.Outline.Place;
        var meter = layout.Name is { } name ? ReadProblems.FromMeter.Of(name) : null;
        var levels = Described(columns.Levels);
        var isByStation = columns.Station >= 0 && wanted.Log is not { Part: >= 0 };
        var stations = isByStation ? ReadProblems.ByStation.Of(table.HeadingOf(columns.Station)) : null;
        if (wanted.Log is null)
            options.Report(ReadProblems.ListBasis.At(place, meter, levels, scans.Sum(scan => scan.Flagged), stations));
        if (scans.Sum(scan => scan.Marked) is > 0 and var marked)
        {
            var heading = table.HeadingOf(columns.Marker);
            options.Report(ReadProblems.MarkedRowsUsed.At(table.PlaceOf(0, columns.Marker), marked, heading));
        }

        if (scans.Sum(scan => scan.Excluded) is > 0 and var excluded)
        {
            var column = Math.Max(columns.Exclude, Math.Max(columns.Valid, columns.Marker));
            options.Report(ReadProblems.ExcludedRows.At(table.PlaceOf(0, column), excluded));
        }

        if (scans.Sum(scan => scan.Zeros) is > 0 and var zeros)
            options.Report(ReadProblems.ZeroSamples.At(place, zeros));
        if (lengthsOfSamples.Count == 0 || wanted.Log is null)
            return;

        var ticks = lengthsOfSamples.Distinct().Order();
        var intervals = string.Join(" / ", ticks.Take(MostListed).Select(Lengths.Show));
        var lengths = scans[0].HasOwnLengths ? ReadProblems.OwnLengths.Of() : ReadProblems.SampleLength.Of(intervals);
        var stamps = atEnd ? ReadProblems.StampsMarkEnd : ReadProblems.StampsMarkStart;
        options.Report(ReadProblems.LogBasis.At(place, meter, levels, lengths, stamps.Of(), stations));
        if (scans.Exists(scan => scan.HasMaximaApart))
            options.Report(ReadProblems.LmaxApart.At(place));
        var times = table.PlaceOf(0, columns.Time);
        if (clock is null && scans[0].Stamps.Offset == 0)
            options.Report(ReadProblems.StampsInUtc.At(times));
        if (clock is { WasSkipped: true })
            options.Report(ReadProblems.SkippedHour.At(times));
        if (scans.Exists(scan => scan.Stamps.SawEndOfDay) && !atEnd && options.Log.StampsAtEnd is null)
            options.Report(ReadProblems.EndOfDayStamp.At(times));
    }

    private static List<ReadProblem> Described(List<LevelSource> levels)
    {
        if (levels.Count <= MostListed)
            return levels.ConvertAll(level => level.Description);
        var (first, last) = (Place.Letters(levels[0].Column + 1), Place.Letters(levels[^1].Column + 1));
        return [ReadProblems.LevelColumns.Of(first, last)];
    }
}
