using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Makes the tables of one sheet ready to be scanned, each with what its captions and details say.</summary>
internal sealed class LogTables
{
    private const long RoundInterval = 25 * TimeSpan.TicksPerMillisecond;

    private readonly SheetBody body;
    private readonly Layout layout;
    private readonly Wanted wanted;
    private readonly ShownColumns shown;
    private readonly Surroundings surroundings;
    private readonly List<Stretch> stretches;
    private readonly Dictionary<(string, string), (TimeSpan, int)> clocks = [];

    public LogTables(FittedSheet sheet, Layout layout, Wanted wanted, ShownColumns shown)
    {
        this.layout = layout;
        this.wanted = wanted;
        this.shown = shown;
        body = new(sheet, wanted, shown);
        stretches = body.Stretches.FindAll(stretch => (stretch.IsMain || HoldsMaxima(stretch)) && !IsSummary(stretch));
        surroundings = new([.. stretches.Select(stretch => stretch.FirstLine).Distinct().Order()], wanted, shown);
        surroundings.AddDetails(body, layout.Details, isElsewhere: false);
        body.Report();
    }

    private Outline Outline => body.Sheet.Outline;

    /// <param name="isOneOfSeveral">
    /// Whether other sheets hold logs too, so that a name which is no date or quantity names a station.
    /// </param>
    public IEnumerable<LogTable> Read(bool isOneOfSeveral)
    {
        var name = "";
        var isOfMaxima = false;
        if (isOneOfSeveral && Outline.Place.Sheet is { } sheet && Moments.DateIn(sheet, wanted.Lexicon) is null)
        {
            isOfMaxima = wanted.Log is not null && MaximumWords.State(sheet, wanted);
            name = isOfMaxima || new Sense([sheet], wanted) is { Name: null, IsExplicit: true, HasQuantity: true } ? "" : sheet;
        }

        if (isOfMaxima && wanted.IsPinned(Role.Lmax))
            return [];
        return stretches
            .GroupBy(stretch => stretch.Table)
            .Select(same => TableOf(same.Key, [.. same.Select(stretch => RunOf(stretch, name, isOfMaxima))]));
    }

    private bool HoldsMaxima(Stretch stretch) =>
        wanted.Log is not null && stretch is { Table.IsMain: true, Subject.Role: Role.Lmax };

    private bool IsSummary(Stretch stretch)
    {
        if (layout.Log!.Summary is not { } title)
            return false;
        return body.Notes.Values
            .Select(note => note.Row)
            .Where(row => row.Line >= stretch.Table.Block.FirstLine && row.Line < stretch.FirstLine)
            .Any(row => row[Looks.First(row)].Contains(title, StringComparison.OrdinalIgnoreCase));
    }

    private string? Stated(Role role, long line) => surroundings.DetailFor(role, line)?.Value.Text.Trim();

    private LogRun RunOf(Stretch stretch, string sheetName, bool isOfMaxima)
    {
        var line = stretch.FirstLine;
        var isFullDate = stretch.Date?.Contains('年', StringComparison.Ordinal) == true
            || Moments.IsStamp(stretch.Date, out _);
        var date = isFullDate ? stretch.Date : null;
        var captions = stretch.With.ConvertAll(
            caption => shown.Choice(caption.Choice, caption.Line, 0) with { Yields = true, IsAnnounced = true });
        return new(line, stretch.LastLine)
        {
            Station = Stated(Role.Id, line) ?? stretch.Name ?? sheetName,
            IsOfMaxima = isOfMaxima || HoldsMaxima(stretch),
            Date = date ?? surroundings.DateFor(line) ?? stretch.Date,
            Start = Stated(Role.Time, line) is { } start ? Moments.RangeIn(start)?.Start ?? start : null,
            Inputs = station => captions.Concat(surroundings.For(line, stretch.Table, station)),
        };
    }

    private LogTable TableOf(FittedTable table, List<LogRun> runs)
    {
        var interval = Stated(Role.Duration, runs[0].FirstLine) is { } stated ? Lengths.Parse(stated) : null;
        var isStamped = table.ColumnWith(Role.Time) >= 0
            || table.ColumnWith(Role.Hour) >= 0
            || table.Block.Columns.Any(i => table[i].Hour is not null);
        if (!isStamped && wanted.IsTimed)
            interval = wanted.Options.Log.Interval?.Ticks ?? interval ?? IntervalBetween(table, runs);
        var ownRuns = isStamped ? runs.ConvertAll(run => run with { Start = null }) : runs;
        var composition = new Composition(table, ownRuns, wanted)
        {
            DateRunsOn = layout.Log!.DateRunsOn,
            Interval = interval ?? 0,
        };
        var plain = new LogTable(Outline, LogColumns.Of(table, wanted), runs, _ => Outline.Open())
        {
            Block = table.Block,
            Interval = interval > 0 ? interval : null,
        };
        var scanned = !composition.IsNeeded ? plain : plain with
        {
            Columns = composition.Apply(plain.Columns),
            Open = isScan => new ComposedRows(Outline.Open(), composition, isScan ? clocks : []),
            SourceOf = composition.SourceOf,
        };
        var levels = MaximaOfLevels.Pair(scanned.Columns.Levels, composition);
        return scanned with { Columns = scanned.Columns with { Levels = levels } };
    }

    // The end is that of the last sample, or else its start; meters log at round intervals.
    private long IntervalBetween(FittedTable table, List<LogRun> runs)
    {
        var line = runs[0].FirstLine;
        var place = table.Block.Place;
        if (runs is not [{ Start: { } start } run])
            throw new InputException(ReadProblems.NoTimes.At(place));
        var end = Stated(Role.End, line) ?? Moments.RangeIn(Stated(Role.Time, line))?.End;
        var levels = table.ColumnWith(Role.Value);
        var count = Outline.Between(run.FirstLine, run.LastLine).LongCount(row => !row[levels].IsWhiteSpace());
        var span = ShortestSpan(start, end);
        foreach (var samples in (long[])[count, count - 1])
        {
            if (span > 0 && samples > 0 && span % (samples * RoundInterval) == 0)
                return span / samples;
        }

        throw new InputException(ReadProblems.NoInterval.At(place, count));
    }

    private static long ShortestSpan(string start, string? end) => Enum.GetValues<DateOrder>()
        .Select(order => Span(start, end, order))
        .Where(ticks => ticks > 0)
        .DefaultIfEmpty()
        .Min();

    private static long Span(string start, string? end, DateOrder order)
    {
        if (!StampParser.TryParse(start, order, out var from) || !StampParser.TryParse(end, order, out var to))
            return 0;
        if (to.Time - from.Time is not { } time)
            return 0;
        var days = to.Date?.DayNumber - from.Date?.DayNumber ?? (time <= TimeSpan.Zero ? 1 : 0);
        return time.Ticks + (days * TimeSpan.TicksPerDay);
    }
}
