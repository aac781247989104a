using Sonorule.Reading.Blocks;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Logs;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>
/// Guesses the layout of a log: which table it is, and what its columns are for. A known meter's own rules come first.
/// </summary>
internal sealed class LogGuess(List<Page> pages, Layout? meter, Wanted wanted)
{
    private static readonly (Role Role, WordKind Kind)[] Parts =
    [
        (Role.Year, WordKind.Year), (Role.Month, WordKind.Month), (Role.Day, WordKind.Day),
        (Role.Hour, WordKind.Hour), (Role.Minute, WordKind.Minute), (Role.Second, WordKind.Second),
    ];

    private readonly List<ReadProblem> notices = [];

    /// <summary>Whether a sheet has a column of times and one that flags samples, which a plain list would pass over.</summary>
    public static bool HasFlags(Page page, Wanted wanted) => page.Tables.Exists(block =>
    {
        var senses = Array.ConvertAll(block.Paths, path => new Sense(path, wanted));
        bool Has(WordKind kinds) => Array.Exists(senses, sense => sense.Is(kinds));
        const WordKind Flags = WordKind.Overload | WordKind.Exclude | WordKind.Valid | WordKind.Marker;
        return Has(WordKind.Start | WordKind.Time) && Has(Flags);
    });

    /// <exception cref="InputException">There is a question that the sheets do not settle.</exception>
    public Guess Make()
    {
        if (meter?.Log?.HasBlocks == true)
            return new(pages) { Layout = meter, Fit = Fit.Whole, Shape = meter.Name! };
        var tables = TableDraft.AllIn(pages.SelectMany(page => page.Tables), wanted, notices).ToList();
        tables.ForEach(DecideKeys);
        var timed = tables.FindAll(table => table.Rows.Count > 0 && (TimeOf(table) is not null || HasHours(table)));
        var log = timed.MaxBy(table => table.Rows.Count * Math.Max(1, table.Hours.Count))
            ?? tables.MaxBy(table => table.Rows.Count);
        var place = pages[0].Outline.Place;
        if (log is not { Rows.Count: > 0 } || (timed.Count == 0 && !HasStart(log)))
            return new(pages) { Question = ReadProblems.NoLog.At(place) };

        // A short table of totals may come first, but one that follows may be more of the log.
        var logs = timed.FindAll(table => IsLike(table, log)).Union([log]).ToList();
        bool MayContinue(TableDraft other) => Follows(other, log) && !HasHours(other) && HasLevels(other);
        if (timed.Find(other => !logs.Contains(other) && MayContinue(other)) is { } later)
            throw new InputException(ReadProblems.AnotherLog.At(later.Blocks[0].Place));
        if (!logs.Exists(table => table.Columns.Exists(column => column is { Figures: > 0, Role: null or Role.Value })))
            return new(pages) { Question = ReadProblems.NoLevels.At(place), Fit = Fit.Part };
        logs.ForEach(DecideLevels);
        var notes = new NoteGuess(pages, logs, wanted, notices);
        notes.Decide(isLog: true);
        logs.ForEach(table => new LmaxGuess(table).Take(table.Captions));
        var hasSamples = log.Rows.Count > 1 || HasHours(log);
        return new(pages)
        {
            Layout = new()
            {
                Name = meter?.Name,
                Details = [.. (meter?.Details ?? []).Concat(notes.Details).DistinctBy(rule => RuleSet.KeyOf(rule.Texts))],
                Tables = logs.ConvertAll(table => table.ToLayout()),
                Log = TimingOf(log),
            },
            Fit = log.Blocks[0].Headings.Count > 0 && hasSamples ? Fit.Whole : Fit.Empty,
            Notices = notices,
            Shape = log.Blocks[0].Key,
        };
    }

    private static ColumnDraft? TimeOf(TableDraft table) => table.With(Role.Time) ?? table.With(Role.Hour);

    private bool IsLike(TableDraft table, TableDraft log) =>
        HasHours(log) ? HasHours(table) : NamesOf(table).SequenceEqual(NamesOf(log));

    private static bool Follows(TableDraft table, TableDraft log) =>
        table.Blocks[0].Outline == log.Blocks[0].Outline && table.Blocks[0].FirstLine > log.Blocks[0].FirstLine;

    // Headings that come again may leave out their units, and one half of a day may be headed "day" and the other "night".
    private IEnumerable<string> NamesOf(TableDraft table) => table.Columns
        .Select(column => column.Sense.Cells.LastOrDefault(text => Unit.Parse(text) is null))
        .OfType<string>()
        .Select(text => wanted.Lexicon.Vocabulary.Conditions.Without(text, ConditionWord.PartOfDay));

    private static bool IsStamp(string text) =>
        Moments.IsStamp(text, out _) || Moments.RangeIn(text) is not null || StampReader.FromNumber(text) is not null;

    private static bool HasStamps(ColumnDraft column) => column.Cells.Exists(cell => IsStamp(cell.Text));

    private static bool HasHours(TableDraft table) => table.Hours.Count > 0;

    private bool HasLevels(TableDraft table) => table.Columns.Exists(column =>
        column.Figures > 0 && (column.Sense.Slots.Contains(wanted.Samples!) || column.Sense.Is(WordKind.Result)));

    private bool HasStart(TableDraft table)
    {
        bool IsStart(SheetDetail detail) =>
            new Sense([detail.Label], wanted).Is(WordKind.Start | WordKind.Time) && Moments.HasClock(detail.Value.Text);
        var above = table.Blocks[0].Outline.Rows.Take(table.Blocks[0].Rows.Top);
        return above.SelectMany(new Details(wanted.Lexicon).In).Any(IsStart);
    }

    private void DecideKeys(TableDraft table)
    {
        foreach (var column in table.Columns.Where(column => column.Pin is { Slot: null }))
            column.Decide(column.Pin!.Role, Reasons.Pinned);
        FurtherGuess.Decide(table);
        ApplyMeter(table);
        DecideStampsByHeadings(table);
        DecideStampsByValues(table);
        DecideId(table);
        DecideFlags(table);
    }

    private void Take(TableDraft table, Role role, WordKind kind, Predicate<ColumnDraft>? test = null)
    {
        if (table.With(role) is not null || wanted.IsPinned(role))
            return;
        var named = table.Open.Where(column => column.Pin is null && column.Sense.Is(kind) && test?.Invoke(column) != false);
        named.MinBy(column => column.Sense.Rank)?.Decide(role, Reasons.Named);
    }

    private void DecideStampsByHeadings(TableDraft table)
    {
        bool HasPart(WordKind kind) => table.Open.Any(column => column.Sense.Is(kind) && column.IsNumeric);
        if (HasPart(WordKind.Year) && HasPart(WordKind.Month) && HasPart(WordKind.Day))
        {
            foreach (var (role, kind) in Parts)
                Take(table, role, kind, column => column.IsNumeric);
        }

        Take(table, Role.Date, WordKind.Date);
        Take(table, Role.End, WordKind.End, HasStamps);
        Take(table, Role.EndDate, WordKind.EndDate);
        Take(table, Role.Duration, WordKind.Duration);
        Take(table, Role.Time, WordKind.Start, HasStamps);
        static bool HoldsTimes(ColumnDraft column) => HasStamps(column) || column.Holds(text => Moments.IsHour(text));
        if (table.With(Role.Hour) is null)
            Take(table, Role.Time, WordKind.Time | WordKind.Hour, HoldsTimes);
        var isOnlyHours = table.With(Role.Time) is { } time && time.Holds(text => StampReader.FromHour(text) is not null);
        if (isOnlyHours && table.Open.Any(column => column.Sense.Is(WordKind.Minute)))
        {
            Take(table, Role.Minute, WordKind.Minute);
            Take(table, Role.Second, WordKind.Second);
        }
    }

    private void DecideId(TableDraft table)
    {
        bool Repeats(ColumnDraft column) => table.TextsOf(column).Distinct().Count() * 2 <= table.Rows.Count;
        bool NamesStations(ColumnDraft column) =>
            (column.Sense.Name is null && Repeats(column)) || (HasHours(table) && !column.IsNumeric);
        Take(table, Role.Id, WordKind.Station, column => column.Sense.Name is null || !column.IsNumeric);
        Take(table, Role.Id, WordKind.Id, NamesStations);
    }

    private void DecideFlags(TableDraft table)
    {
        Take(table, Role.Overload, WordKind.Overload);
        Take(table, Role.Exclude, WordKind.Exclude);
        if (wanted.IsPinned(Role.Exclude))
            return;
        static bool IsFlag(ColumnDraft column) =>
            column.Sense.Name is null && column.Numbers.TrueForAll(number => number is 0 or 1);
        Take(table, Role.Valid, WordKind.Valid, IsFlag);
        Take(table, Role.Marker, WordKind.Marker);
    }

    private void ApplyMeter(TableDraft table)
    {
        if (meter is null)
            return;
        var rules = new RuleSet([.. meter.Tables.SelectMany(each => each.Columns)], wanted, ignoresOtherCells: true);
        foreach (var column in table.Open.Where(column => column.Pin is null).ToList())
        {
            if (rules.Find([.. column.Sense.Cells])?.Role is not { } role || role == Role.Value || (role == Role.Lmax && wanted.Log is null))
                continue;
            var isOverruled = wanted.IsPinned(role) || (role == Role.Marker && wanted.IsPinned(Role.Exclude));
            var isFree = role == Role.Unused || table.With(role) is null;
            if (isFree && !isOverruled)
                column.Decide(role, Reasons.Meter);
        }
    }

    private void DecideStampsByValues(TableDraft table)
    {
        ColumnDraft? Holding(Predicate<string> test) =>
            table.Open.FirstOrDefault(column => column.Pin is null && !column.IsNumeric && column.MostlyHolds(test));
        static bool IsTimeOrHour(string text) => Moments.IsTime(text) || (!Looks.IsFigure(text) && Moments.IsHour(text));
        if (TimeOf(table) is null && table.With(Role.End) is null && !wanted.IsPinned(Role.Time))
            Holding(IsTimeOrHour)?.Decide(Role.Time, Reasons.Values);
        if (TimeOf(table) is null && !HasHours(table))
        {
            (table.With(Role.End) ?? table.With(Role.Date))?.Decide(Role.Time, Reasons.Named);
            table.With(Role.EndDate)?.Decide(table.With(Role.Date) is null ? Role.Date : Role.Unused, Reasons.Named);
        }

        var isUndated = table.With(Role.Time)?.MostlyHolds(text => Moments.DateKey(text) is null) ?? HasHours(table);
        if (table.With(Role.Date) is null && table.With(Role.Year) is null && isUndated && !wanted.IsPinned(Role.Date))
            Holding(text => Moments.DateKey(text) is not null)?.Decide(Role.Date, Reasons.Values);
        if (HasHours(table) && table.With(Role.Time) is { } dates && table.With(Role.Date) is null)
            dates.Decide(Role.Date, Reasons.Dates);
    }

    private void DecideLevels(TableDraft table)
    {
        new LabelGuess(table).FindWords();
        table.Gathers = false;
        var conditions = new ConditionGuess(wanted);
        new InputGuess(table).ByHeadings();
        conditions.SetAsideInLog(table);
        if (table.With(Role.Labels) is not null && !table.Labelled.Contains(wanted.Samples!))
            throw OtherQuantity(table.Blocks[0].Outline.Place, table.Labels.ConvertAll(rule => rule.Texts[0]));
        var hours = table.Hours;
        if (hours.Count == 0)
            new LevelGuess(table, meter).Decide();
        else if (!HoursAcross.Decide(hours, table))
            throw OtherQuantity(hours[0].Place, hours[0].Sense.Cells.First(cell => !Moments.IsHour(cell)));
        new LmaxGuess(table).Decide();
        foreach (var column in table.Open.ToList())
            column.Decide(Role.Unused, column.ReasonUnused);
        conditions.Decide(table);
    }

    private InputException OtherQuantity(Place place, object found) =>
        new(ReadProblems.OtherQuantity.At(place, found, wanted.Samples!.Shown, Wanted.LogLevel));

    private LogLayout TimingOf(TableDraft table)
    {
        var timing = meter?.Log ?? new();
        var time = table.With(Role.Time);
        if (time is not null && table.With(Role.Date) is { } date && DateRunOn.IsIn(table, date, time))
        {
            notices.Add(ReadProblems.DateRunsOn.At(date.Place));
            timing = timing with { DateRunsOn = true };
        }

        var hasRanges = time is not null && time.Cells.Exists(cell => Moments.RangeIn(cell.Text) is not null);
        if (hasRanges || table.With(Role.End) is not null)
            return timing with { StampsAtEnd = null };

        // Hours from 1 to 24 are those that end.
        static bool IsEndOfDay(ColumnDraft hour) => Moments.StartOf(HoursAcross.HourOf(hour)) == TimeSpan.FromDays(1);
        var areEnds = time?.Sense.Is(WordKind.End) ?? table.Hours.Exists(IsEndOfDay);
        return areEnds ? timing with { StampsAtEnd = true } : timing;
    }
}
