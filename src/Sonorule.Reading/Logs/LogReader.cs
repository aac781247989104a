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
        var scans = tables.ConvertAll(table => new LogScan(table, StationsOf(table, atEnd, clock), layout, wanted, OrderOf(table)));
        scans.ForEach(scan => scan.Run());
        var series = stations.Values.SelectMany(each => each.All).ToList();
        if (series.Count == 0)
            throw new InputException(ReadProblems.NoSamples.At(tables.FirstOrDefault()?.Outline.Place ?? wanted.File));

        DateOrder = scans[0].SettledOrder;
        var place = tables.DistinctBy(table => table.Outline).Count() > 1 ? wanted.File : tables[0].Outline.Place;
        void Report(IEnumerable<long> intervals) => LogNotices.Report(scans, [.. intervals], layout, atEnd, clock, wanted);
        if (wanted.Parts is { } all)
        {
            var parts = series.ConvertAll(each => PartOf(each, all, scans.Exists(scan => scan.Stamps.SawDate)));
            Report(parts.Select(part => part.Interval).Where(interval => interval > 0));
            AddParts(parts, series, place, all);
            return [];
        }

        var values = series.ConvertAll(each => each.Finish());
        var logs = values.Where(value => value.Kind == ValueKind.Log).Select(value => value.AsLog()).ToList();
        Report(logs.Select(log => log.Interval.Ticks));
        if (logs.Exists(log => log.Overlap > 0))
            Options.Report(ReadProblems.Overlap.At(TimesOf(tables[0])));
        var entries = series.Zip(values, (each, samples) => EntriesOf(each, samples, each.Told)).ToList();
        var records = RecordsAt(place);
        var made = series.Zip(entries, (each, own) => Make(records, own, place, each)).ToList();
        return wanted.Log is { IsNested: true } log
            ? new StationList(log, wanted, place).Gather([.. series.Select(each => each.Name).Zip(values, made)])
            : made;
    }

    private static Place TimesOf(LogTable table) => table.PlaceOf(0, table.Columns.Time);

    private static LogPart PartOf(Series series, LogParts all, bool hasDates)
    {
        var part = new LogPart(series.Name, series.Station, (Track)series.Sink!, TimesOf(series.Table))
        {
            Rejected = series.Rejected,
            HasDates = hasDates,
        };
        part.Take(series.Timeline!, mayWait: all.AreJoined);
        return part;
    }

    private DateOrder? OrderOf(LogTable table) =>
        Options.DateOrder ?? (wanted.IsTimed ? LogDates.OrderOf(table, wanted.Parts?.Dates) : null);

    private GatheredRecords RecordsAt(Place place) => new(shown.Close(), wanted, new(Options, place), place);

    private InputRecord Make(GatheredRecords records, List<Entry> entries, Place place, Series series)
    {
        Func<long, Footprint>? locate = series.Table.Block is { } block ? _ => Footprints.OfLog(block) : null;
        return records.Make(entries, place, series.Fault(Options.Log.SkipsBadRows), locate);
    }

    // Rows that still wait for their interval have no time yet, so all that they tell counts.
    private void AddParts(List<LogPart> parts, List<Series> series, Place place, LogParts all)
    {
        var entries = series.ConvertAll(each => EntriesOf(each, default, each.Told));
        var records = RecordsAt(place);
        foreach (var (part, each, own) in parts.Zip(series, entries))
        {
            var whole = Make(records, own, place, each);
            var kept = part.Waiting is null && each.Timeline!.Told is { HasSilenced: true } outside
                ? Make(records, EntriesOf(each, default, outside.Columns), place, each)
                : whole;
            all.Add(part, kept, whole);
        }
    }

    // Tables with the same columns of levels go on with the same results.
    private Stations StationsOf(LogTable table, bool atEnd, LocalClock? clock)
    {
        var levels = table.Columns.Levels;
        var key = string.Join('\n', levels.Select(level => level.Name));
        if (stations.TryGetValue(key, out var known))
            return known;
        Series[] Open(string station) => [.. levels.Select(source => SeriesOf(station, source, table, atEnd, clock))];
        return stations[key] = new(Open, table.PlaceOf(0, table.Columns.Station));
    }

    private Series SeriesOf(string station, LevelSource source, LogTable table, bool atEnd, LocalClock? clock)
    {
        if (!wanted.IsTimed)
            return new(station, source, table, null, null);
        var log = wanted.Log?.Cell;
        log = log is null || NeedsIntervals(log) ? log : log with { Detail = log.Detail with { CutEvery = 0 } };
        var builder = log is null ? null : new LevelLogBuilder(log);
        var mayBeSilenced = table.Columns.Telling.Count > 0 && Options.Log.Exclusions.Count > 0;
        var timing = new LogTiming(atEnd, Options.Log.Interval?.Ticks ?? table.Interval ?? source.Interval, clock)
        {
            HasPeriods = log?.Cuts.Count > 0,
            LongestSpan = builder?.LongestSpan ?? Limits.LogSpan,
            GoesSingly = log?.Fields.Count > 0 || mayBeSilenced,
            IsOfList = log is null,
        };
        ISampleSink sink = wanted.Parts is { } parts ? parts.NewTrack(log) : builder!;
        var series = new Series(station, source, table, new(sink, timing, Options, TimesOf(table)), sink);
        if (mayBeSilenced)
            series.Timeline!.Told = new(new(Options.Log.Exclusions, series.Name, station));
        return series;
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

    private List<Entry> EntriesOf(Series series, Value samples, Dictionary<int, ToldInRows> told)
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
        entries.AddRange(told.Values.SelectMany(column => column.Entries));
        entries.AddRange(series.Runs.SelectMany(run => run.Inputs(series.Station)).Distinct());
        if (!samples.IsAbsent && wanted.Log?.IsNested != true)
            entries.Add(Entry.Of(Cell.Empty, 0, 0, new(wanted.Samples!), -1) with { Given = samples });
        return entries;
    }
}
