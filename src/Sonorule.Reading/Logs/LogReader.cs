using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Reads levels over time as the layout says, for a procedure that takes a log or a list of levels: a record for each
/// station.
/// </summary>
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
        var isOneOfSeveral = sheets.Count > 1;
        var tables = sheets.SelectMany(sheet => new LogTables(sheet, layout, wanted, shown).Read(isOneOfSeveral));
        return Read([.. tables]);
    }

    public List<InputRecord> ReadBlocks(Outline outline)
    {
        var rules = layout.Tables.SelectMany(table => table.Labels.Concat(table.Columns));
        var texts = rules.Where(rule => rule.Meaning.Role == Role.Value).SelectMany(rule => rule.Texts);
        var level = new LevelSource(BlockRows.Level, "", ReadProblems.LevelInBlocks.Of(texts.ToList()))
        {
            Maxima = wanted.Log is null || wanted.IsPinned(Role.Lmax) ? [] : [BlockRows.Lmax],
        };
        var columns = new LogColumns(BlockRows.Time, [level])
        {
            Duration = BlockRows.Duration,
        };
        List<LogRun> runs = [new(0, long.MaxValue)];
        return Read([new LogTable(outline, columns, runs, _ => new BlockRows(outline.Sheet.Open(), layout, wanted))]);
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
        var logs = values.Where(value => value.Kind == ValueKind.Log).Select(value => value.AsLog()).ToList();
        LogNotices.Report(scans, logs, layout, atEnd, clock, wanted);
        var entries = series.Zip(values, EntriesOf).ToList();
        var place = tables.DistinctBy(table => table.Outline).Count() > 1 ? wanted.File : tables[0].Outline.Place;
        var records = new GatheredRecords(shown.Close(), wanted, new(Options, place), place);
        static Func<long, Footprint>? Locate(Series series) => series.Table.Block is { } block ? _ => Footprints.OfLog(block) : null;
        var made = series.Zip(entries, (each, own) => records.Make(own, place, each.Fault(Options.Log.SkipsBadRows), Locate(each))).ToList();
        return wanted.Log is { IsNested: true } log
            ? new StationList(log, wanted, place).Gather([.. series.Select(each => each.Name).Zip(values, made)])
            : made;
    }

    // Tables with the same columns of levels go on with the same results.
    private Stations StationsOf(LogTable table, bool atEnd, LocalClock? clock)
    {
        var levels = table.Columns.Levels;
        var key = string.Join('\n', levels.Select(level => level.Name));
        if (stations.TryGetValue(key, out var known))
            return known;
        Series[] Open(string station) =>
            [.. levels.Select(source => new Series(station, source, table, TimelineOf(table, source, atEnd, clock)))];
        return stations[key] = new(Open, table.PlaceOf(0, table.Columns.Station));
    }

    private Timeline? TimelineOf(LogTable table, LevelSource source, bool atEnd, LocalClock? clock)
    {
        if (wanted.Log?.Cell is not { } log)
            return null;
        var interval = Options.Log.Interval?.Ticks ?? table.Interval ?? source.Interval;
        var timing = new LogTiming(atEnd, interval, clock) { HasPeriods = log.Cuts.Count > 0 };
        log = NeedsIntervals(log) ? log : log with { Detail = log.Detail with { CutEvery = 0 } };
        return new(new(log), timing, Options, line => table.PlaceOf(line, table.Columns.Time));
    }

    // Cuts cost time and memory, so they are spared where the input that asks for them is sure to say no.
    private bool NeedsIntervals(Field log)
    {
        if (wanted.Slots.Find(slot => slot.Name == log.Detail.CutIf) is not { IsSingle: true, Cell.Kind: ValueKind.Boolean } flag)
            return true;
        if (wanted.IsPreset(flag))
            return wanted.Preset[flag.Input].AsBoolean();
        var rules = layout.Details.Concat(layout.Tables.SelectMany(table => table.Columns.Concat(table.Labels).Concat(table.Captions)));
        bool Names(string? input) => input is not null && wanted.Find(input) == flag;
        return flag.Cell.Default != false || rules.Any(rule => Names(rule.Meaning.Input) || Names(rule.Meaning.Mentions));
    }

    private List<Entry> EntriesOf(Series series, Value samples)
    {
        var table = series.Table;
        var entries = new List<Entry>();
        if (series.Name is { Length: > 0 } name)
        {
            var heading = table.Columns.Station >= 0 ? table.HeadingOf(table.Columns.Station) : "";
            entries.Add(Entry.Of(new(name), 0, 0, null, shown.Id(heading)));
        }

        foreach (var (slot, (text, line, column)) in series.Inputs)
            entries.Add(Entry.Of(new(text), line, column, new(slot), shown.Own(table.HeadingOf(column), 0, new(slot))));
        entries.AddRange(series.Told.Values.SelectMany(told => told.Entries));
        entries.AddRange(series.Runs.SelectMany(run => run.Inputs(series.Station)).Distinct());
        if (!samples.IsAbsent && wanted.Log?.IsNested != true)
            entries.Add(Entry.Of(Cell.Empty, 0, 0, new(wanted.Samples!), -1) with { Given = samples });
        return entries;
    }
}
