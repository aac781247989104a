using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>The one pass over a table of samples. An ordinary row allocates nothing.</summary>
internal sealed class LogScan
{
    private const int RowsBetweenReports = 1 << 18;
    private const int MostBadRowsNamed = 10;

    private readonly LogColumns columns;
    private readonly Wanted wanted;
    private readonly StampReader stamps;
    private readonly LengthReader? lengths;
    private readonly LevelReader[] levels;
    private readonly LmaxReader maxima;
    private readonly int[][] maximaOfLevels;
    private readonly FurtherColumns? further;
    private readonly OtherRows others;
    private readonly Stations stations;
    private readonly bool hasExtras;
    private readonly int width;
    private long badRows;

    public LogScan(LogTable table, Stations stations, Layout layout, Wanted wanted, DateOrder? order)
    {
        Table = table;
        columns = table.Columns;
        this.stations = stations;
        this.wanted = wanted;
        var options = wanted.Options;
        var isTimed = wanted.IsTimed;
        SettledOrder = order;
        stamps = isTimed
            ? new(SettledOrder ?? DateOrder.YearFirst, columns.Date >= 0, options.Log.StartDate)
            : new(SettledOrder, columns.Date >= 0, options.Log.StartDate ?? AnyDate);
        lengths = isTimed ? LengthReader.For(table, SettledOrder ?? DateOrder.YearFirst, wanted) : null;
        levels = [.. columns.Levels.Select(source => new LevelReader(source, wanted.Samples!.Cell, options))];
        maxima = new(table, options);
        maximaOfLevels = [.. columns.Levels.Select(source => source.Maxima)];
        further = wanted.Log is { Cell.Fields.Count: > 0 } ? new(table, wanted) : null;
        others = new(table, layout, wanted);
        int[] extras = [columns.Overload, columns.Exclude, columns.Valid, columns.Event, columns.Marker, columns.Label];
        hasExtras = lengths is not null || further is not null || columns.Inputs.Count + columns.Telling.Count > 0
            || Array.Exists(extras, column => column >= 0);
        var maySlip = table.Outline.Sheet.Separator is ',' or ' ';
        width = maySlip && table.Block is { IsBeside: false, Headings.Count: > 0 } block
            ? block.Headings.Max(row => row.Width)
            : int.MaxValue;
    }

    // A list of levels has no use for dates, but its stamps must still be read.
    private static DateOnly AnyDate => new(2000, 1, 1);

    public LogTable Table { get; }

    public StampReader Stamps => stamps;

    /// <summary>The order of day and month, unless the year comes first.</summary>
    public DateOrder? SettledOrder { get; }

    public bool HasOwnLengths => lengths is not null;

    /// <summary>The number of rows that the operator marked.</summary>
    public long Marked { get; private set; }

    /// <summary>The number of rows that are left out because they say so.</summary>
    public long Excluded { get; private set; }

    public long Zeros => levels.Sum(level => level.Zeros);

    /// <summary>The number of rows that are flagged in any way.</summary>
    public long Flagged { get; private set; }

    /// <summary>Whether any maximum stood apart from its sample's row.</summary>
    public bool HasMaximaApart { get; private set; }

    /// <exception cref="InputException">The file is damaged, passes a limit, or has no dates.</exception>
    public void Run()
    {
        using var rows = Table.Open(true);
        var isAhead = false;
        foreach (var run in Table.Runs)
        {
            stations.Begin(run);
            while (ReadSome(rows, run, ref isAhead))
                wanted.Options.Log.Progress?.Invoke(rows.Progress);
        }

        wanted.Options.Log.Progress?.Invoke(1);
        others.Report();
        maxima.Report();
    }

    // False at the end of the run.
    private bool ReadSome(RowReader rows, LogRun run, ref bool isAhead)
    {
        var (date, time, station, composed) = (columns.Date, columns.Time, columns.Station, rows as ComposedRows);
        var (firstLine, lastLine, isRead, areMaxima) = (run.FirstLine, run.LastLine, isAhead, run.IsOfMaxima);
        isAhead = false;
        for (var count = 0; count < RowsBetweenReports; count++, isRead = false)
        {
            if (!isRead && !rows.MoveNext())
                return false;
            if (rows.Line > lastLine)
                return !(isAhead = true);
            if (rows.Line < firstLine)
                continue;
            if (!stamps.TryRead(date < 0 ? default : rows[date], rows[time]))
            {
                ReadUnstamped(rows);
                continue;
            }

            var row = new LogRow { Line = rows.Line, Local = stamps.Local + (composed?.Shift ?? 0), Offset = stamps.Offset };
            if (others.IsInSummary || (columns.Label >= 0 && others.IsTotal(rows[columns.Label], row.Line)))
                continue;
            var series = stations.Of(station < 0 ? default : rows[station]);
            if (areMaxima || composed is { IsMaximum: true })
            {
                ReadMaxima(rows, series, row);
                continue;
            }

            var isUsed = true;
            if ((hasExtras || rows.Count > width) && !ReadExtras(rows, series, ref row, out isUsed))
                continue;
            for (var i = 0; i < series.Length; i++)
            {
                if (!isUsed)
                    row.Level = double.NaN;
                else if (!levels[i].TryRead(rows, out row.Level))
                    row.Level = RejectLevel(series[i], levels[i], row.Line);

                // An overloaded row keeps its Lmax: the true one was no lower.
                var hasLmax = maximaOfLevels[i].Length > 0 && !row.IsVoid;
                row.Lmax = hasLmax ? maxima.Read(rows, maximaOfLevels[i]) : double.NaN;
                series[i].Add(row);
            }
        }

        return true;
    }

    private void ReadMaxima(RowReader rows, Series[] series, LogRow row)
    {
        HasMaximaApart = true;
        if (columns.Inputs.Count > 0)
            ReadInputs(rows, series);
        if (IsExcluded(rows, columns.Marker >= 0 && IsRaised(rows[columns.Marker])))
            return;
        row.Length = lengths?.Read(rows, stamps) ?? 0;
        for (var i = 0; i < series.Length; i++)
            series[i].AddMaximum(row with { Lmax = maxima.Read(rows, levels[i].Source.Column) });
    }

    private bool IsExcluded(RowReader rows, bool isMarked) => (columns.Exclude >= 0 && IsRaised(rows[columns.Exclude]))
        || (isMarked && wanted.Lexicon.Vocabulary.Is(rows[columns.Marker], WordKind.Exclude | WordKind.Spoilt))
        || (columns.Valid >= 0 && IsDenied(rows[columns.Valid]));

    // False if the row is not even a gap.
    private bool ReadExtras(RowReader rows, Series[] series, ref LogRow row, out bool isUsed)
    {
        isUsed = false;
        if (columns.Event >= 0 && !rows[columns.Event].IsWhiteSpace() && HasNoLevel(rows))
            return false;
        if (columns.Inputs.Count > 0)
            ReadInputs(rows, series);
        if (lengths is not null && (row.Length = lengths.Read(rows, stamps) ?? 0) == 0)
        {
            if (HasNoLevel(rows))
                return false;
            if (lengths.Read(rows, stamps) is null)
                Reject(series, row.Line, lengths.Column, ReadProblems.NoLength.Of(Folding.Quoted(rows[lengths.Column])));
            else
                Array.ForEach(series, each => each.Reject());
            return false;
        }

        var isMarked = columns.Marker >= 0 && IsRaised(rows[columns.Marker]);
        var isExcluded = IsExcluded(rows, isMarked);
        Marked += isMarked && !isExcluded ? 1 : 0;
        Excluded += isExcluded ? 1 : 0;
        var isSplit = rows.Count > width && rows[width] is [>= '0' and <= '9', ..];
        row.IsVoid = isSplit || isExcluded;
        if (isSplit)
            Reject(series, row.Line, -1, ReadProblems.SplitLevel.Of());
        else if (columns.Overload >= 0 && IsRaised(rows[columns.Overload]))
            row.IsOverload = true;
        else if (isExcluded)
            Array.ForEach(series, each => each.Reject());
        else if (further is not null && (row.Further = further.Read(rows)) is null)
            Reject(series, row.Line, further.Fault.Column, further.Fault.Problem!);
        else
            isUsed = true;
        Flagged += isUsed ? 0 : 1;
        if (isUsed && columns.Telling.Count > 0 && !HasNoLevel(rows))
            ReadTelling(rows, series, ref row);
        return true;
    }

    private void ReadTelling(RowReader rows, Series[] series, ref LogRow row)
    {
        if (series[0].Timeline?.Told is not null)
            row.Told = [.. columns.Telling.Select(each => new ToldCell(each.Column, each.Tells, rows[each.Column].ToString()))];
        foreach (var (column, tells) in columns.Telling)
        {
            foreach (var each in series)
            {
                if (!each.Told.TryGetValue(column, out var told))
                    each.Told[column] = told = new(column, tells);
                told.Add(rows[column], rows.Line);
            }
        }
    }

    private bool IsDenied(ReadOnlySpan<char> cell) =>
        cell.Trim() is "0" or "false" or "N"
        || wanted.Lexicon.Vocabulary.Is(cell, WordKind.Fail | WordKind.Exclude | WordKind.Spoilt);

    private bool IsRaised(ReadOnlySpan<char> cell) => !(cell is [] or ['0'] or "No" or "false" || Folding.IsEmpty(cell)
        || (NumberText.TryParse(cell, out var number) ? number.Value == 0 : wanted.Lexicon.Vocabulary.Is(cell, WordKind.Unset)));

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
        foreach (var (slot, column) in columns.Inputs)
        {
            var cell = rows[column].Trim();
            var (known, line, _) = series[0].Inputs.GetValueOrDefault(slot);
            if (cell.SequenceEqual(known) || Folding.IsEmpty(cell) || series[0].Error is not null)
                continue;
            if (known is not null && (Folding.Key(cell) == Folding.Key(known) || wanted.Lexicon.Vocabulary.IsDitto(cell)))
                continue;
            foreach (var each in series)
            {
                if (known is null)
                    each.Inputs[slot] = (cell.ToString(), rows.Line, column);
                else
                    each.Error = ReadProblems.InputChangesInLog.At(
                        Table.PlaceOf(rows.Line, column), Folding.Quoted(cell), line, Folding.Quoted(known));
            }
        }
    }

    private void ReadUnstamped(RowReader rows)
    {
        var column = stamps.FailedOnDate && columns.Date >= 0 ? columns.Date : columns.Time;
        if (stamps.FailedOnDate && columns.Date < 0)
            throw new InputException(ReadProblems.NoDates.At(Table.PlaceOf(rows.Line, column)));
        if (others.Passes(rows))
            return;
        var text = Folding.Quoted(rows[column]);
        var problem = text.Length == 0 ? ReadProblems.NoStamp.Of() : ReadProblems.NotAStamp.Of(text);
        Reject(stations.Of(rows[columns.Station]), rows.Line, column, problem);
    }

    private double RejectLevel(Series series, LevelReader level, long line)
    {
        Reject([series], line, level.Fault.Column, level.Fault.Problem!);
        return double.NaN;
    }

    // The first bad row of a series is its error, unless bad rows are skipped; the others are warnings.
    private void Reject(ReadOnlySpan<Series> series, long line, int column, ReadProblem problem)
    {
        var place = Table.PlaceOf(line, column);
        if ((wanted.Options.Log.SkipsBadRows || series[0].BadRows > 0) && ++badRows <= MostBadRowsNamed)
            wanted.Options.Report(ReadProblems.AnotherBadRow.At(place, problem));
        foreach (var each in series)
        {
            each.FirstBadRow ??= problem.At(place);
            each.BadRows++;
            each.Reject();
        }
    }
}
