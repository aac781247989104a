using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Reads a table of levels over time as the records of a procedure that takes a log: one for each station.</summary>
internal sealed class LogReader
{
    private readonly IReadOnlyList<Field> inputs;
    private readonly ReadOptions options;
    private readonly Value[] preset;
    private readonly int logInput;
    private readonly LogTable table;
    private readonly LogColumns columns;

    private LogReader(List<Sheet> sheets, IReadOnlyList<Field> inputs, int logInput, Value[] preset, ReadOptions options)
    {
        this.inputs = inputs;
        this.options = options;
        this.preset = preset;
        this.logInput = logInput;
        table = LogTable.Find(sheets, options);
        columns = new(table, inputs, inputs[logInput], options);
    }

    /// <summary>The records; null if the procedure lacks no log, or the file is JSON whose records have theirs written out.</summary>
    /// <exception cref="InputException">The file or the options cannot be used at all.</exception>
    public static IEnumerable<InputRecord>? Read(FileContent content, IReadOnlyList<Field> inputs, ReadOptions options)
    {
        if (!inputs.Any(input => input.Kind == ValueKind.Log))
            return null;
        var preset = new Wanted(inputs, options with { Columns = [] }).Preset;
        var logInput = Enumerable.Range(0, inputs.Count).FirstOrDefault(i => inputs[i].Kind == ValueKind.Log && preset[i].IsAbsent, -1);
        var sheets = logInput < 0 ? null : content.Kind != ContentKind.Json ? Sheet.Candidates(content, options) : JsonLogRows.SheetOf(content) is { } samples ? [samples] : null;
        return sheets is null ? null : new LogReader(sheets, inputs, logInput, preset, options).Read();
    }

    private static ReadError BadRows(Series series, ReadError first) => first with
    {
        Cause = series.BadRows == 1
            ? new($"{first.Cause.English} Correct it, or give --skip-bad-rows to count it as a gap.", $"{first.Cause.Chinese}请更正，或加上 --skip-bad-rows 按缺测处理。")
            : new(
                $"{first.Cause.English} There are {series.BadRows} bad rows in all. Correct them, or give --skip-bad-rows to count them as gaps.",
                $"{first.Cause.Chinese}共有 {series.BadRows} 行有误。请更正，或加上 --skip-bad-rows 按缺测处理。"),
    };

    private List<InputRecord> Read()
    {
        var clock = options.Log.TimeZone is { } zone ? LocalClock.Named(zone) : null;
        var atEnd = options.Log.StampsAtEnd ?? (columns.IsTimeAnEnd || (columns.End < 0 && columns.Meter.StampsAtEnd == true));
        if (atEnd && columns.End >= 0)
            throw new InputException(table.PlaceOf(0, columns.End), new("Each row gives its start and its end. Leave out --stamps.", "各行已给出开始和结束时间，请去掉 --stamps。"));
        var interval = options.Log.Interval?.Ticks ?? IntervalSetting();
        var scan = new LogScan(table, columns, inputs[logInput], source => new(atEnd, interval ?? source.Interval, clock), options);
        var series = scan.Run();
        if (series.Count == 0)
            throw new InputException(table.Sheet.Place, new("The log has no samples. Export it again.", "监测记录中没有样本，请重新导出。"));

        var logs = series.ConvertAll(each => each.Timeline.Finish());
        if (logs.OfType<LevelLog>().ToList() is { Count: > 0 } built)
        {
            var notices = new LogNotices(table, columns, options);
            notices.TellBasis(scan, atEnd, built);
            notices.WarnOfDoubts(scan, atEnd, clock, built);
        }

        List<InputColumn> shown = [.. columns.Inputs.Select(input => new InputColumn(table.Headings[input.Column]) { Input = inputs[input.Input].Name })];
        if (columns.Station >= 0 || columns.Levels.Count > 1)
            shown.Insert(0, new(columns.Station >= 0 ? table.Headings[columns.Station] : options.Language == Language.Chinese ? "列" : "Column") { IsId = true });
        return [.. series.Zip(logs, (each, log) => RecordOf(each, log, shown))];
    }

    private long? IntervalSetting() => (
        from row in table.Above
        from column in Enumerable.Range(0, row.Count)
        where columns.Meter.IntervalSetting is { } label && Folding.Key(row[column]) == Folding.Key(label)
        select Lengths.Parse(row[column + 1].Trim())).FirstOrDefault(length => length > 0);

    private InputRecord RecordOf(Series series, LevelLog? log, List<InputColumn> shown)
    {
        var values = preset.ToArray();
        values[logInput] = log;
        var error = series.Error ?? (series.FirstBadRow is { } bad && !options.Log.SkipsBadRows ? BadRows(series, bad) : series.Timeline.Error);
        var places = new Dictionary<string, Place> { [inputs[logInput].Name] = table.PlaceOf(0, series.Source.Column) };
        List<Cell> cells = shown is [{ IsId: true }, ..] ? [new($"{series.Station} {(columns.Levels.Count > 1 ? series.Source.Name : "")}".Trim())] : [];
        foreach (var ((input, column), (text, line)) in columns.Inputs.Zip(series.Inputs))
        {
            var place = places[inputs[input].Name] = table.PlaceOf(line, column);
            cells.Add(new(text ?? ""));
            if (text is null)
                continue;
            if (!ValueParser.TryParse(text, inputs[input], options, out values[input], out var cause))
                error ??= new(place, cause, inputs[input].Name);
            else if (!preset[input].IsAbsent && preset[input] != values[input])
                error ??= new(place, new($"This is '{Folding.Quoted(text)}', but --set gives {preset[input]}. Leave out one of them.", $"此处为“{Folding.Quoted(text)}”，而 --set 给出的是 {preset[input]}。请只保留其一。"));
        }

        return new(new Origin(table.Sheet.Place, shown, places), Row.Of(0, cells), values, error);
    }

    private sealed class Origin(Place file, List<InputColumn> columns, Dictionary<string, Place> places) : RecordOrigin(file, columns)
    {
        public override Place PlaceOf(Row cells, string input, double? band, int? item) => places.GetValueOrDefault(input, PlaceOf(cells));
    }
}
