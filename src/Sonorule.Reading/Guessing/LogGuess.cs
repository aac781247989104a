using Sonorule.Reading.Blocks;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Logs;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Guesses the layout of a log: which table it is, and what its columns are for. A known meter's own rules come first.</summary>
internal sealed class LogGuess(List<Page> pages, Layout? meter, Wanted wanted)
{
    private const int FewestHours = 4;

    // 1 to 6 may as well be stations.
    private const int FewestBareHours = 20;

    private static readonly (Role Role, WordKind Kind)[] Parts =
    [
        (Role.Year, WordKind.Year), (Role.Month, WordKind.Month), (Role.Day, WordKind.Day),
        (Role.Hour, WordKind.Hour), (Role.Minute, WordKind.Minute), (Role.Second, WordKind.Second),
    ];

    private readonly List<ReadProblem> notices = [];

    /// <summary>Whether a sheet has a column of times and one that flags samples, which a plain list would pass over.</summary>
    public static bool HasFlags(Page page, Wanted wanted) => page.Tables.Exists(block =>
        block.Paths.Select(path => new Sense(path, wanted)).ToList() is var senses
        && senses.Exists(sense => sense.Is(WordKind.Start | WordKind.Time)) && senses.Exists(sense => sense.Is(WordKind.Overload | WordKind.Exclude | WordKind.Valid | WordKind.Marker)));

    /// <exception cref="InputException">There is a question that the sheets do not settle.</exception>
    public Guess Make()
    {
        if (meter?.Log?.HasBlocks == true)
            return new(pages) { Layout = meter, Fit = Fit.Whole, Shape = meter.Name! };
        var tables = pages.SelectMany(page => page.Tables).GroupBy(block => block.Key).Select(same => new TableDraft([.. same], wanted, notices)).ToList();
        tables.ForEach(DecideKeys);
        var timed = tables.FindAll(table => table.Rows.Count > 0 && (TimeOf(table) is not null || HoursOf(table).Count > 0));
        var log = timed.MaxBy(table => table.Rows.Count * Math.Max(1, HoursOf(table).Count)) ?? tables.MaxBy(table => table.Rows.Count);
        var place = pages[0].Outline.Place;
        if (log is not { Rows.Count: > 0 } || (timed.Count == 0 && !HasStart(log)))
            return new(pages) { Question = ReadProblems.NoLog.At(place) };

        // A short table of totals may come first, but one that follows may be more of the log.
        var logs = timed.FindAll(table => HoursOf(log).Count > 0 ? HoursOf(table).Count > 0 : NamesOf(table).SequenceEqual(NamesOf(log))).Union([log]).ToList();
        if (timed.Find(other => !logs.Contains(other) && other.Blocks[0].Outline == log.Blocks[0].Outline && other.Blocks[0].FirstLine > log.Blocks[0].FirstLine && HoursOf(other).Count == 0 && HasLevels(other)) is { } later)
            throw new InputException(ReadProblems.AnotherLog.At(later.Blocks[0].Place));
        if (!logs.Exists(table => table.Columns.Exists(column => column.Figures > 0 && column.Role is null or Role.Value)))
            return new(pages) { Question = ReadProblems.NoLevels.At(place), Fit = Fit.Part };
        logs.ForEach(DecideLevels);
        var notes = new NoteGuess(pages, logs, wanted, notices);
        notes.Decide(isLog: true);
        return new(pages)
        {
            Layout = new()
            {
                Name = meter?.Name,
                Details = [.. (meter?.Details ?? []).Concat(notes.Details).DistinctBy(rule => RuleSet.KeyOf(rule.Texts))],
                Tables = logs.ConvertAll(table => table.ToLayout()),
                Log = TimingOf(log),
            },
            Fit = log.Blocks[0].Headings.Count > 0 && (log.Rows.Count > 1 || HoursOf(log).Count > 0) ? Fit.Whole : Fit.Empty,
            Notices = notices,
            Shape = log.Blocks[0].Key,
        };
    }

    private static ColumnDraft? TimeOf(TableDraft table) => table.With(Role.Time) ?? table.With(Role.Hour);

    // Headings that come again may leave out their units.
    private static IEnumerable<string?> NamesOf(TableDraft table) =>
        table.Columns.Select(column => column.Sense.Cells.LastOrDefault(text => Unit.Parse(text) is null)).Where(text => text is not null);

    private static bool IsStamp(string text) => Moments.IsStamp(text, out _) || Moments.RangeIn(text) is not null || StampReader.FromNumber(text) is not null;

    private static List<ColumnDraft> HoursOf(TableDraft table) =>
        table.Columns.FindAll(column => column.Sense.Cells is [.., var last] && Moments.IsHour(last)) is { Count: >= FewestHours } hours
        && (hours.Count >= FewestBareHours || !Looks.IsFigure(hours[0].Sense.Cells[^1])) ? hours : [];

    private bool HasLevels(TableDraft table) => table.Columns.Exists(column => column.Figures > 0 && (column.Sense.Slots.Contains(wanted.Samples!) || column.Sense.Is(WordKind.Result)));

    private bool HasStart(TableDraft table) => table.Blocks[0].Outline.Rows.Take(table.Blocks[0].Rows.Top).SelectMany(new Details(wanted.Lexicon).In)
        .Any(detail => new Sense([detail.Label], wanted).Is(WordKind.Start | WordKind.Time) && Moments.HasClock(detail.Value.Text));

    private void DecideKeys(TableDraft table)
    {
        foreach (var column in table.Columns.Where(column => column.Pin is { Slot: null }))
            column.Decide(column.Pin!.Role, Reasons.Pinned);
        ApplyMeter(table);
        void Take(Role role, WordKind kind, Predicate<ColumnDraft>? test = null)
        {
            if (table.With(role) is null && !wanted.IsPinned(role))
                table.Open.Where(column => column.Pin is null && column.Sense.Is(kind) && test?.Invoke(column) != false).MinBy(column => column.Sense.Rank)?.Decide(role, Reasons.Named);
        }

        bool HasStamps(ColumnDraft column) => column.Cells.Exists(cell => IsStamp(cell.Text));
        var hasParts = Parts[..3].All(part => table.Open.Any(column => column.Sense.Is(part.Kind) && column.IsNumeric));
        foreach (var (role, kind) in hasParts ? Parts : [])
            Take(role, kind, column => column.IsNumeric);
        Take(Role.Date, WordKind.Date);
        Take(Role.End, WordKind.End, HasStamps);
        Take(Role.EndDate, WordKind.EndDate);
        Take(Role.Duration, WordKind.Duration);
        Take(Role.Time, WordKind.Start, HasStamps);
        if (table.With(Role.Hour) is null)
            Take(Role.Time, WordKind.Time | WordKind.Hour, column => HasStamps(column) || column.Holds(text => Moments.IsHour(text)));
        if (table.With(Role.Time) is { } hours && hours.Holds(text => StampReader.FromHour(text) is not null) && table.Open.Any(column => column.Sense.Is(WordKind.Minute)))
            Array.ForEach([(Role.Minute, WordKind.Minute), (Role.Second, WordKind.Second)], part => Take(part.Item1, part.Item2));
        DecideStampsByValues(table);

        Take(Role.Id, WordKind.Station, column => column.Sense.Name is null || !column.IsNumeric);
        Take(Role.Id, WordKind.Id, column => column.Sense.Name is null && table.TextsOf(column).Distinct().Count() * 2 <= table.Rows.Count || HoursOf(table).Count > 0 && !column.IsNumeric);
        Take(Role.Overload, WordKind.Overload);
        Take(Role.Exclude, WordKind.Exclude);
        if (wanted.IsPinned(Role.Exclude))
            return;
        Take(Role.Valid, WordKind.Valid, column => column.Sense.Name is null && column.Numbers.TrueForAll(number => number is 0 or 1));
        Take(Role.Marker, WordKind.Marker);
    }

    private void ApplyMeter(TableDraft table)
    {
        var rules = new RuleSet([.. meter?.Tables.SelectMany(each => each.Columns) ?? []], wanted, ignoresOtherCells: true);
        foreach (var column in table.Open.Where(column => column.Pin is null && meter is not null).ToList())
        {
            var role = rules.Find([.. column.Sense.Cells])?.Role;
            var isOverruled = role is { } own && (wanted.IsPinned(own) || (own == Role.Marker && wanted.IsPinned(Role.Exclude)));
            if (role is { } known and not Role.Value && !isOverruled && (known == Role.Unused || table.With(known) is null))
                column.Decide(known, Reasons.Meter);
        }
    }

    private void DecideStampsByValues(TableDraft table)
    {
        ColumnDraft? Holding(Predicate<string> test) => table.Open.FirstOrDefault(column => column.Pin is null && !column.IsNumeric && column.MostlyHolds(test));
        if (TimeOf(table) is null && table.With(Role.End) is null && !wanted.IsPinned(Role.Time))
            Holding(text => Moments.IsTime(text) || (!Looks.IsFigure(text) && Moments.IsHour(text)))?.Decide(Role.Time, Reasons.Values);
        if (TimeOf(table) is null && HoursOf(table).Count == 0)
        {
            (table.With(Role.End) ?? table.With(Role.Date))?.Decide(Role.Time, Reasons.Named);
            table.With(Role.EndDate)?.Decide(table.With(Role.Date) is null ? Role.Date : Role.Unused, Reasons.Named);
        }

        var isUndated = table.With(Role.Time)?.MostlyHolds(text => Moments.DateKey(text) is null) ?? HoursOf(table).Count > 0;
        if (table.With(Role.Date) is null && table.With(Role.Year) is null && isUndated && !wanted.IsPinned(Role.Date))
            Holding(text => Moments.DateKey(text) is not null)?.Decide(Role.Date, Reasons.Values);
        if (HoursOf(table).Count > 0 && table.With(Role.Time) is { } dates && table.With(Role.Date) is null)
            dates.Decide(Role.Date, Reasons.Dates);
    }

    private void DecideLevels(TableDraft table)
    {
        new LabelGuess(table).FindWords();
        table.Gathers = false;
        new InputGuess(table).ByHeadings();
        if (table.With(Role.Labels) is not null && !table.Labelled.Contains(wanted.Samples!))
            throw new InputException(ReadProblems.OtherQuantity.At(table.Blocks[0].Outline.Place, table.Labels.ConvertAll(rule => rule.Texts[0]), wanted.Samples!.Shown, Wanted.LogLevel));
        foreach (var column in HoursOf(table))
        {
            column.Give(wanted.Samples!, Reasons.Hours);
            column.Pattern = [.. column.Sense.Cells.SkipLast(1), Placeholder.Hour];
        }

        if (HoursOf(table).Count == 0)
            new LevelGuess(table, meter).Decide();
        else if (HoursOf(table)[0].Sense.Foreign is not null)
            throw new InputException(ReadProblems.OtherQuantity.At(HoursOf(table)[0].Place, HoursOf(table)[0].Sense.Cells[0], wanted.Samples!.Shown, Wanted.LogLevel));
        foreach (var column in table.Open.ToList())
            column.Decide(Role.Unused, column.Sense.Foreign is not null ? Reasons.OtherQuantity : column.IsCounter ? Reasons.Counter : Reasons.Unknown);
    }

    private LogLayout TimingOf(TableDraft table)
    {
        var (timing, time) = (meter?.Log ?? new(), table.With(Role.Time));
        var hasEnds = table.With(Role.End) is not null || time?.Cells.Exists(cell => Moments.RangeIn(cell.Text) is not null) == true;
        var runsOn = time is not null && table.With(Role.Date) is { } date && RunsOn(table, date, time);
        if (runsOn)
            notices.Add(ReadProblems.DateRunsOn.At(table.With(Role.Date)!.Place));

        // Hours from 1 to 24 are those that end.
        var areEnds = time?.Sense.Is(WordKind.End) ?? HoursOf(table).Exists(hour => Moments.StartOf(hour.Sense.Cells[^1]) == TimeSpan.FromDays(1));
        return timing with { StampsAtEnd = hasEnds ? null : areEnds ? true : timing.StampsAtEnd, DateRunsOn = runsOn || timing.DateRunsOn };
    }

    // Under one date, the times rise to midnight, start again, and stop short of where they began.
    private static bool RunsOn(TableDraft table, ColumnDraft date, ColumnDraft time)
    {
        var (dates, stations) = (table.TextsOf(date), table.Id is { } id ? table.TextsOf(id) : null);
        var (days, day, station) = (new Dictionary<(string, string), List<TimeSpan>>(), "", "");
        foreach (var (i, text) in table.TextsOf(time).Index())
        {
            (day, station) = (dates[i] == "" ? day : dates[i], stations?[i] is { Length: > 0 } name ? name : station);
            if (dates[i] != "" && Moments.DateKey(text) is null && Moments.StartOf(text) is { } start)
                (days.TryGetValue((station, day), out var same) ? same : days[(station, day)] = []).Add(start);
        }

        static int Falls(List<TimeSpan> times) => times.Zip(times.Skip(1)).Count(pair => pair.Second < pair.First);
        return days.Values.All(times => Falls(times) == 0 || (Falls(times) == 1 && times[^1] < times[0])) && days.Values.Any(times => Falls(times) == 1 && times.Count > 2);
    }
}
