using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Reads levels over time as the layout says, for a procedure that takes a log or a list of levels: a record for each station.</summary>
internal sealed class LogReader(Layout layout, Wanted wanted)
{
    private readonly ShownColumns shown = new(wanted, wanted.File);
    private readonly Dictionary<string, Stations> stations = [];

    private ReadOptions Options => wanted.Options;

    /// <summary>The order of day and month, if the dates leave it to be settled.</summary>
    public DateOrder? DateOrder { get; private set; }

    /// <exception cref="InputException">The file or the options cannot be used at all.</exception>
    public List<InputRecord> Read(List<FittedSheet> sheets)
    {
        return Read([.. sheets.SelectMany(sheet => new LogTables(sheet, layout, wanted, shown).Read(isOneOfSeveral: sheets.Count > 1))]);
    }

    public List<InputRecord> ReadBlocks(Outline outline)
    {
        var level = ReadProblems.LevelInBlocks.Of(layout.Tables.SelectMany(table => table.Labels.Concat(table.Columns)).SelectMany(rule => rule.Texts).ToList());
        var columns = new LogColumns(BlockRows.Time, [new(BlockRows.Level, "", level)]) { Duration = BlockRows.Duration };
        return Read([new LogTable(outline, columns, [new(0, long.MaxValue)], _ => new BlockRows(outline.Sheet.Open(), layout, wanted))]);
    }

    private List<InputRecord> Read(List<LogTable> tables)
    {
        var clock = Options.Log.TimeZone is { } zone ? LocalClock.Named(zone) : null;
        var atEnd = Options.Log.StampsAtEnd ?? layout.Log!.StampsAtEnd ?? false;
        if (atEnd && tables.Find(table => table.Columns.End >= 0) is { } ended)
            throw new InputException(ReadProblems.StampsWithEnds.At(ended.PlaceOf(0, ended.Columns.End)));
        var scans = tables.ConvertAll(table => new LogScan(table, StationsOf(table, atEnd, clock), layout, wanted));
        scans.ForEach(scan => scan.Run());
        var series = stations.Values.SelectMany(each => each.All).ToList();
        if (series.Count == 0)
            throw new InputException(ReadProblems.NoSamples.At(tables.FirstOrDefault()?.Outline.Place ?? wanted.File));

        DateOrder = scans[0].SettledOrder;
        var values = series.ConvertAll(each => each.Finish());
        LogNotices.Report(scans, values.Where(value => value.Kind == ValueKind.Log).Select(value => value.AsLog()).ToList(), layout, atEnd, clock, wanted);
        var entries = series.Zip(values, EntriesOf).ToList();
        var place = tables.DistinctBy(table => table.Outline).Count() > 1 ? wanted.File : tables[0].Outline.Place;
        var records = new GatheredRecords(shown.Close(), wanted, new(Options, place), place);
        return [.. series.Zip(entries, (each, own) => records.Make(own, place, each.Fault(Options.Log.SkipsBadRows)))];
    }

    // Tables with the same columns of levels go on with the same results.
    private Stations StationsOf(LogTable table, bool atEnd, LocalClock? clock)
    {
        var (levels, log) = (table.Columns.Levels, wanted.Log?.Cell);
        Series Open(string station, LevelSource source) => new(station, source, table, log is null ? null : new Timeline(
            new(log),
            new(atEnd, Options.Log.Interval?.Ticks ?? table.Interval ?? source.Interval, clock) { HasPeriods = log.Cuts.Count > 0 },
            Options,
            line => table.PlaceOf(line, table.Columns.Time)));
        var key = string.Join('\n', levels.Select(level => level.Name));
        return stations.TryGetValue(key, out var known) ? known
            : stations[key] = new(station => [.. levels.Select(source => Open(station, source))], table.PlaceOf(0, table.Columns.Station));
    }

    private List<Entry> EntriesOf(Series series, Value samples)
    {
        var (table, entries) = (series.Table, new List<Entry>());
        if ($"{series.Station} {series.Source.Name}".Trim() is { Length: > 0 } name)
            entries.Add(Entry.Of(new(name), 0, 0, null, shown.Id(table.Columns.Station >= 0 ? table.HeadingOf(table.Columns.Station) : "")));
        foreach (var (slot, (text, line, column)) in series.Inputs)
            entries.Add(Entry.Of(new(text), line, column, new(slot), shown.Own(table.HeadingOf(column), 0, new(slot))));
        entries.AddRange(series.Runs.SelectMany(run => run.Inputs(series.Station)).Distinct());
        if (!samples.IsAbsent)
            entries.Add(Entry.Of(Cell.Empty, 0, 0, new(wanted.Samples!), -1) with { Given = samples });
        return entries;
    }
}
