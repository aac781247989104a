using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Where a log's table begins in a sheet, and its first rows.</summary>
/// <param name="Sheet">The sheet.</param>
/// <param name="Above">The rows above the first sample: titles, settings, headings and units.</param>
/// <param name="Headings">Each column's heading, joined with the one over it and the unit under it.</param>
/// <param name="Rows">The first samples.</param>
internal sealed record LogTable(Sheet Sheet, List<Row> Above, string[] Headings, List<Row> Rows)
{
    // Far enough to pass a row of units and a bad first row.
    private const int RowsToFirstStamp = 3;

    /// <summary>The line from which every row must be accounted for.</summary>
    public long FirstLine { get; private init; } = Rows.Count > 0 ? Rows[0].Line : 0;

    private bool IsNamed => NamesTime(Headings);

    /// <exception cref="InputException">No sheet has a log, or several have.</exception>
    public static LogTable Find(List<Sheet> sheets, ReadOptions options)
    {
        var found = new List<LogTable>();
        foreach (var table in sheets.Select(sheet => In(sheet, options)).OfType<LogTable>())
        {
            if (table.Sheet.Separator is not null && table.IsNamed)
                return table;
            found.Add(table);
        }

        // A meter's workbook has a sheet of settings and totals beside the log.
        var logs = found.Exists(table => table.IsNamed && table.Rows.Count > 1) ? found.FindAll(table => table.IsNamed && table.Rows.Count > 1) : found;
        var place = new Place(sheets[0].Place.File);
        if (logs is [{ Sheet.Separator: null }, _, ..])
        {
            var names = logs.ConvertAll(table => table.Sheet.Place.Sheet);
            throw new InputException(place, new($"Several sheets hold a log: {string.Join(", ", names)}. Choose one with --sheet.", $"多个工作表含有监测记录：{string.Join("、", names)}。请用 --sheet 选择其一。"));
        }

        return logs.FirstOrDefault() ?? throw new InputException(place, new(
            "No log was found. It needs a column of times such as 2026-03-09 10:00:00, a column of levels, and at least one row. If the times have an unusual heading, give --column time=HEADING.",
            "未找到监测记录。记录须有一列时间（如 2026-03-09 10:00:00）、一列声级，且至少有一行数据。时间列的表头较特殊时，请用 --column time=表头 指定。"));
    }

    /// <summary>Whether a cell is a date or a time in any order of day and month.</summary>
    public static bool IsStamp(ReadOnlySpan<char> cell, out Stamp stamp) =>
        StampParser.TryParse(cell, DateOrder.DayFirst, out stamp) || StampParser.TryParse(cell, DateOrder.MonthFirst, out stamp) || StampParser.TryParse(cell, DateOrder.YearFirst, out stamp);

    public Place PlaceOf(long line, int column = -1) => Sheet.Place with { Row = line, Column = column + 1, Heading = Headings.ElementAtOrDefault(column) };

    /// <summary>The first column, of those that are free, in which most of the first rows hold a stamp of the wanted form; or -1.</summary>
    public int FindStamps(Func<Stamp, bool> isWanted, Func<int, bool> isFree) => Enumerable.Range(0, Headings.Length)
        .FirstOrDefault(column => isFree(column) && Rows.Take(9).Count(row => IsStamp(row[column], out var stamp) && isWanted(stamp)) * 2 > Math.Min(9, Rows.Count), -1);

    private static bool NamesTime(IReadOnlyList<string> headings) => Array.Exists([LogWords.Time, LogWords.Start, LogWords.Date, LogWords.End], words => LogWords.Find(headings, words) >= 0);

    private static LogTable? In(Sheet sheet, ReadOptions options)
    {
        var rows = sheet.Sample();
        var named = options.Columns.Where(column => column.Input is "time" or "date").Select(column => Folding.Key(column.Heading)).ToList();
        var hasStamp = rows.ConvertAll(row => row.Width > 1 && Enumerable.Range(0, row.Count).Any(column => IsStamp(row[column], out _)));

        // The heading of the 20000 Hz band could be a spreadsheet's date.
        bool HasSerial(Row row) => row.Width > 1 && Enumerable.Range(0, row.Count).Any(column => StampReader.FromNumber(row[column]) is { Date: not null }) && !NamesTime(Texts(row));
        var isSample = rows.Select((row, i) => hasStamp[i] || HasSerial(row)).ToList();
        List<int> Headed(Func<string[], bool> isHeading) => [.. Enumerable.Range(0, rows.Count)
            .Where(i => rows[i].Width > 1 && !isSample[i] && !IsUnits(rows[i]) && isSample.Skip(i + 1).Take(RowsToFirstStamp).Contains(true) && isHeading(Texts(rows[i])))];

        var starts = Headed(texts => NamesTime(texts) || texts.Any(text => named.Contains(Folding.Key(text))));
        if (starts.Count == 0)
            starts = Headed(texts => !texts.Any(text => NumberText.IsNumber(text))).FindAll(i => isSample[i + 1] || IsUnits(rows[i + 1]));
        if (starts.Count == 0)
        {
            var first = hasStamp.IndexOf(true);
            var isHeaded = first > 0 && rows[first - 1].Width >= rows[first].Width;
            return first < 0 ? null : new(sheet, rows[..first], isHeaded ? Texts(rows[first - 1]) : [.. Enumerable.Repeat("", rows[first..].Max(row => row.Width))], rows[first..]);
        }

        // A short table of totals may come first, and headings repeat where files were joined.
        int EndOf(int start) => starts.FirstOrDefault(other => other > start, rows.Count);
        var longest = Texts(rows[starts.MaxBy(start => isSample[start..EndOf(start)].Count(truth => truth))]);
        var heading = starts.First(start => Texts(rows[start]).SequenceEqual(longest));
        var units = IsUnits(rows[heading + 1]) ? rows[heading + 1] : default;
        var data = heading + (units.Count > 0 ? 2 : 1);
        var over = heading > 0 && rows[heading - 1].Line == rows[heading].Line - 1 && rows[heading - 1].Width > 1 ? rows[heading - 1] : default;
        List<Row> samples = [.. rows[data..].Where((_, i) => isSample[data + i])];
        return new(sheet, rows[..data], Join(over, longest, units), samples) { FirstLine = rows[data].Line };
    }

    private static string[] Texts(Row row) => [.. Enumerable.Range(0, row.Width).Select(row.Text)];

    private static bool IsUnits(Row row) => Texts(row) is var texts && texts.Any(text => Unit.Parse(text) is not null)
        && texts.All(text => Folding.IsEmpty(text) || Unit.Parse(text) is not null || text is ['[' or '(' or '（', ..] || text.Contains("hh", StringComparison.OrdinalIgnoreCase)
            || text.Contains("yy", StringComparison.OrdinalIgnoreCase) || Folding.Key(text) is "unit" or "units" or "单位");

    // A band or a repeated heading means little without the one that spans it from above.
    private static string[] Join(Row over, string[] own, Row units)
    {
        var (joined, spanning) = (new string[own.Length], "");
        for (var i = 0; i < own.Length; i++)
        {
            spanning = over.Text(i) is { Length: > 0 } text ? text : spanning;
            var isBare = own[i].Length == 0 || Frequency.Parse(own[i]) is not null || Array.IndexOf(own, own[i]) != Array.LastIndexOf(own, own[i]);
            var unit = Unit.Parse(units[i]) is { } below && below is not { Base: "dB", Weighting: null } ? below.Text : "";
            joined[i] = $"{(own[i].Length == 0 ? over.Text(i) : isBare ? spanning : "")} {own[i]} {unit}".Trim();
        }

        return joined;
    }
}
