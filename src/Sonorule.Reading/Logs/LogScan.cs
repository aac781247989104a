using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>The one pass over a log's rows. An ordinary row allocates nothing.</summary>
internal sealed class LogScan
{
    private const int RowsBetweenReports = 1 << 18;
    private const int MostBadRowsNamed = 10;

    private readonly LogTable table;
    private readonly LogColumns columns;
    private readonly ReadOptions options;
    private readonly StampReader stamps;
    private readonly LengthReader? lengths;
    private readonly LevelReader[] levels;
    private readonly OtherRows others;
    private readonly Stations stations;
    private readonly bool hasExtras;
    private long badRows;

    public LogScan(LogTable table, LogColumns columns, Field log, Func<LevelSource, LogTiming> timingOf, ReadOptions options)
    {
        this.table = table;
        this.columns = columns;
        this.options = options;
        var order = options.DateOrder ?? LogDates.OrderOf(table, columns);
        stamps = new(order, columns.Date >= 0, options.Log.StartDate);
        lengths = LengthReader.For(table, columns, order, options);
        levels = [.. columns.Levels.Select(source => new LevelReader(source, log, options))];
        others = new(table, columns);
        hasExtras = lengths is not null || columns.Inputs.Count > 0 || Array.Exists([columns.Overload, columns.Exclude, columns.Event, columns.Marker, columns.Label], column => column >= 0);
        Series Open(string station, LevelSource source)
        {
            var builder = new LevelLogBuilder(log);
            return new(station, source, builder, new(builder, timingOf(source), options, line => table.PlaceOf(line, columns.Time)), columns.Inputs.Count);
        }

        stations = new(station => [.. columns.Levels.Select(source => Open(station, source))], table.PlaceOf(0, columns.Station));
    }

    public StampReader Stamps => stamps;

    /// <summary>The column that gives each row's length, or -1.</summary>
    public int LengthColumn => lengths?.Column ?? -1;

    /// <summary>The number of rows that the operator marked.</summary>
    public long Marked { get; private set; }

    /// <exception cref="InputException">The file is damaged, passes a limit, or has no dates.</exception>
    public List<Series> Run()
    {
        using var rows = table.Sheet.Open();
        while (ReadSome(rows))
            options.Log.Progress?.Invoke(rows.Progress);
        options.Log.Progress?.Invoke(1);
        others.Report(options);
        return stations.All;
    }

    // False at the end of the rows.
    private bool ReadSome(RowReader rows)
    {
        var (date, time, station, firstLine) = (columns.Date, columns.Time, columns.Station, table.FirstLine);
        var width = table.Sheet.Separator is ',' or ' ' ? table.Headings.Length : int.MaxValue;
        for (var count = 0; count < RowsBetweenReports; count++)
        {
            if (!rows.MoveNext())
                return false;
            if (rows.Line < firstLine)
                continue;
            if (!stamps.TryRead(date < 0 ? default : rows[date], rows[time]))
            {
                ReadUnstamped(rows);
                continue;
            }

            var row = new LogRow { Line = rows.Line, Local = stamps.Local, Offset = stamps.Offset };
            if (others.IsInSummary || (columns.Label >= 0 && others.IsTotal(rows[columns.Label], row.Line)))
                continue;
            var series = stations.Of(station < 0 ? default : rows[station]);
            var isUsed = true;
            if ((hasExtras || rows.Count > width) && !ReadExtras(rows, series, width, ref row, out isUsed))
                continue;
            for (var i = 0; i < series.Length; i++)
            {
                if (!isUsed)
                    row.Level = double.NaN;
                else if (!levels[i].TryRead(rows, out row.Level))
                    row.Level = RejectLevel(series[i], levels[i], row.Line);
                series[i].Timeline.Add(row);
            }
        }

        return true;
    }

    // False if the row is not even a gap.
    private bool ReadExtras(RowReader rows, Series[] series, int width, ref LogRow row, out bool isUsed)
    {
        isUsed = false;
        if (columns.Event >= 0 && !rows[columns.Event].IsWhiteSpace() && HasNoLevel(rows))
            return false;
        if (columns.Inputs.Count > 0)
            ReadInputs(rows, series);
        if (lengths is not null && (row.Length = lengths.Read(rows, stamps) ?? 0) == 0)
        {
            var text = Folding.Quoted(rows[lengths.Column]);
            if (HasNoLevel(rows))
                return false;
            if (lengths.Read(rows, stamps) is null)
                Reject(series, row.Line, lengths.Column, new($"'{text}' does not give the sample a length.", $"无法由“{text}”得出样本的时长。"));
            else
                Array.ForEach(series, each => each.Builder.Rejected++);
            return false;
        }

        if (columns.Marker >= 0 && LogWords.IsRaised(rows[columns.Marker]))
            Marked++;
        if (rows.Count > width && rows[width] is [>= '0' and <= '9', ..])
            Reject(series, row.Line, -1, new("This row has more cells than there are headings; a decimal comma may have split its level.", "此行的单元格多于表头，声级可能被小数逗号拆成了两格。"));
        else if (columns.Overload >= 0 && LogWords.IsRaised(rows[columns.Overload]))
            row.IsOverload = true;
        else if (columns.Exclude >= 0 && LogWords.IsRaised(rows[columns.Exclude]))
            Array.ForEach(series, each => each.Builder.Rejected++);
        else
            isUsed = true;
        return true;
    }

    private bool HasNoLevel(RowReader rows)
    {
        foreach (var level in levels)
        {
            if (!Folding.IsEmpty(rows[level.Source.Column]))
                return false;
        }

        return true;
    }

    private void ReadInputs(RowReader rows, Series[] series)
    {
        for (var i = 0; i < columns.Inputs.Count; i++)
        {
            var cell = rows[columns.Inputs[i].Column].Trim();
            var (known, line) = series[0].Inputs[i];
            if (cell.SequenceEqual(known) || Folding.IsEmpty(cell) || series[0].Error is not null || (known is not null && Folding.Key(cell) == Folding.Key(known)))
                continue;
            foreach (var each in series)
            {
                if (known is null)
                {
                    each.Inputs[i] = (cell.ToString(), rows.Line);
                    continue;
                }

                each.Error = new(table.PlaceOf(rows.Line, columns.Inputs[i].Column), new(
                    $"This is '{Folding.Quoted(cell)}', but on line {line} it is '{Folding.Quoted(known)}'. One log has one value. If the rows are of several stations, give --column station=HEADING.",
                    $"此处为“{Folding.Quoted(cell)}”，而第 {line} 行为“{Folding.Quoted(known)}”。同一份记录只能有一个取值；如含多个测点，请用 --column station=表头 指定测点列。"));
            }
        }
    }

    private void ReadUnstamped(RowReader rows)
    {
        var column = stamps.FailedOnDate && columns.Date >= 0 ? columns.Date : columns.Time;
        if (stamps.FailedOnDate && columns.Date < 0)
            throw new InputException(table.PlaceOf(rows.Line, column), new("The times have no date. Give that of the first row with --start-date.", "时间缺少日期。请用 --start-date 给出第一行的日期。"));
        if (others.Passes(rows))
            return;
        var text = Folding.Quoted(rows[column]);
        Reject(stations.Of(rows[columns.Station]), rows.Line, column, text.Length == 0
            ? new("This row has a level but no time.", "此行有声级，但缺少日期或时间。")
            : new($"'{text}' is not a date and time such as 2026-03-09 10:00:00.", $"“{text}”不是有效的日期和时间（如 2026-03-09 10:00:00）。"));
    }

    private double RejectLevel(Series series, LevelReader level, long line)
    {
        Reject([series], line, level.Fault.Column, level.Fault.Cause);
        return double.NaN;
    }

    // The first bad row of a series is its error, unless bad rows are skipped; the others are warnings.
    private void Reject(ReadOnlySpan<Series> series, long line, int column, Wording cause)
    {
        var place = table.PlaceOf(line, column);
        if ((options.Log.SkipsBadRows || series[0].BadRows > 0) && ++badRows <= MostBadRowsNamed)
            options.Warn(place, cause);
        foreach (var each in series)
        {
            each.FirstBadRow ??= new(place, cause);
            each.BadRows++;
            each.Builder.Rejected++;
        }
    }
}
