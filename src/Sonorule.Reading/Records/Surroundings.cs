using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// What stands round a sheet's records and holds for all whose keys agree with it: details, shared rows and other
/// tables.
/// </summary>
/// <param name="starts">The first lines of the sheet's stretches of records, rising.</param>
/// <param name="wanted">What is looked for.</param>
/// <param name="shown">The columns in which records are given back.</param>
internal sealed class Surroundings(List<long> starts, Wanted wanted, ShownColumns shown)
{
    // By the name that they are for, which is empty for all, and then by what they state.
    private readonly Dictionary<string, Dictionary<Subject, Nearby<Fact>>> facts = [];
    private readonly Dictionary<Role, Nearby<SheetDetail>> roles = [];
    private readonly List<Fact> keyed = [];
    private bool goesByDay;

    /// <summary>The inputs that anything here gives.</summary>
    public HashSet<Slot> Given { get; } = [];

    public bool IsEmpty => facts.Count == 0 && roles.Count == 0;

    /// <summary>The rows of other tables that named a point, a date or a period, and that no record had.</summary>
    public IEnumerable<Entry> Unmatched =>
        keyed.Where(fact => !fact.IsMatched).Select(fact => fact.Entry).DistinctBy(entry => entry.Row.Line);

    /// <summary>Takes the details that the layout lists from the rows outside a sheet's tables.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="listed">The layout's details.</param>
    /// <param name="isElsewhere">Whether it is not the records' own sheet.</param>
    public void AddDetails(SheetBody sheet, List<Rule> listed, bool isElsewhere)
    {
        var place = sheet.Sheet.Outline.Place;
        listed = listed.FindAll(rule => rule.Sheet == (isElsewhere ? place.Sheet : null));
        var rules = new RuleSet(listed, wanted);
        foreach (var (row, kind, _) in listed.Count > 0 ? sheet.Notes.Values.ToList() : [])
            AddDetails(row, kind == Looseness.Remark, rules, sheet, isElsewhere);
    }

    // The names and dates in a note or a signature are not those of the measurement.
    private void AddDetails(Row row, bool isRemark, RuleSet rules, SheetBody body, bool isElsewhere)
    {
        var sheet = body.Sheet.Outline.Place;
        var details = new Details(wanted.Lexicon).In(row);
        var line = isElsewhere ? 0 : row.Line;
        foreach (var detail in details)
        {
            var says = rules.Find([detail.Label]);
            if (says?.Mentions is { } mentioned && wanted.Lexicon.Mentioned(detail.Value.Text, mentioned) is { } key)
                Add(shown.Choice(new(mentioned, key), row.Line, detail.Column), line, "", null, null);
            if (says?.Tells is { } tells && !(isRemark && tells.Topic is Topic.Date or Topic.Time or Topic.End))
            {
                var text = tells.Topic is Topic.Weather or Topic.Calibration or Topic.Drift && detail.Whole is { } whole ? new(whole) : detail.Value;
                var entry = Entry.Of(text, row.Line, detail.Column, null, -1) with { Tells = tells, When = WhenOf(detail, says) };
                Add(entry with { Day = detail.Day }, line, "", null, LaneOf(detail, details, body));
            }

            if (says is null or { Role: Role.Unused } || (isRemark && says.Slot is not { IsSingle: true }))
                continue;
            if (says.Role is Role.Value or Role.Own)
            {
                var entry = EntryOf(detail, says, row.Line, sheet) with { Sheet = isElsewhere ? sheet.Sheet : null };
                Add(entry, line, "", null, LaneOf(detail, details, body));
                continue;
            }

            if (!roles.TryGetValue(says.Role, out var same))
                roles[says.Role] = same = new(starts);
            same.Add(line, detail);
        }
    }

    private Entry EntryOf(SheetDetail detail, Coordinates says, long line, Place sheet)
    {
        var place = sheet with { Row = line, Column = detail.Column + 1, Heading = detail.Label };
        var use = says.Slot is { } slot ? ColumnUse.Checked(slot, says.Unit, null, place, wanted) with { Also = says.Also } : null;
        var at = -1;
        if (use is not null)
            at = shown.Input(use);
        else if (says.Output >= 0)
            at = shown.Result(says.Output, detail.Label, isShared: true);
        return Entry.Of(detail.Value, line, detail.Column, use, at) with { When = WhenOf(detail, says), Day = detail.Day };
    }

    private static Chosen[] WhenOf(SheetDetail detail, Coordinates says) =>
        detail.Period is { } period && period.Slot != says.Slot ? [.. says.With, period] : says.With;

    // Under tables side by side, a row may state one thing for each.
    private static FittedTable? LaneOf(SheetDetail detail, List<SheetDetail> row, SheetBody body)
    {
        if (row.Count(other => other.Label == detail.Label) < 2)
            return null;
        return body.Sheet.Tables.Find(table => table.Block.IsBeside
            && table.Block.Columns.Contains(detail.Column)
            && Spans(table.Block, detail.Line));
    }

    private static bool Spans(TableBlock block, long line) => block.FirstLine <= line && line <= block.LastLine;

    /// <summary>Takes what a row gives that is no record itself.</summary>
    /// <param name="part">The row's cells and keys.</param>
    /// <param name="when">The choices that a record must have.</param>
    /// <param name="only">The table, if the row serves just its own.</param>
    /// <param name="isElsewhere">Whether it stands on another sheet.</param>
    public void Add(Part part, Chosen[] when, FittedTable? only, bool isElsewhere = false)
    {
        foreach (var entry in part.Entries)
        {
            var isCondition = Array.Exists(when, chosen => chosen.Slot == entry.Use?.Slot);

            // An empty band keeps the later ones from moving up to its item.
            var holdsPlace = entry.Use is { Band: not null, Slot.IsNested: true };
            if (isCondition || (Folding.IsEmpty(entry.Text) && !holdsPlace))
                continue;
            var sheet = isElsewhere ? part.Stretch.Sheet : null;
            var placed = entry with { When = [.. entry.When.Union(when)], Sheet = sheet };
            var date = part.Date is null ? null : Moments.DateKey(part.Date);
            Add(placed, isElsewhere ? 0 : part.Line, Folding.Id(part.FullName), date, only, part.Keys);
        }
    }

    /// <summary>The detail that gives a stretch its name, date, start, end or interval.</summary>
    public SheetDetail? DetailFor(Role role, long start) => roles.GetValueOrDefault(role)?.For(start).FirstOrDefault();

    /// <summary>The one date that the details give a stretch. A log begins on the first of several.</summary>
    public string? DateFor(long start)
    {
        if (DetailFor(Role.Date, start)?.Value.Text is not { } text)
            return null;
        return wanted.Log is null ? Moments.DateIn(text, wanted.Lexicon) : DateText.FirstIn(text, wanted.Lexicon);
    }

    public IEnumerable<Entry> For(Part part) => For(
        part.Stretch.FirstLine, part.Stretch.Table, part.Date, goesByDay ? SoleDayOf(part) : null, part.Entries, [part.Id, part.Name, part.FullName]);

    public IEnumerable<Entry> For(long start, FittedTable? table, string? name = null) => For(start, table, null, null, [], [name]);

    // Null unless the record is surely of one day: 3月9日~10日 may be either.
    private string? SoleDayOf(Part part)
    {
        var lexicon = wanted.Lexicon;
        string? DayIn(string text) =>
            DateText.FirstIn(text, lexicon) is { } first && !DateText.IsSeveralDays(text, first, lexicon) ? Moments.DateKey(first) : null;
        var own = part.Entries.Where(entry => entry.Tells?.Topic is Topic.Date or Topic.Time)
            .Select(entry => entry.Text.ToString())
            .Where(text => DateText.FirstIn(text, lexicon) is not null);
        var around = part.Stretch.Dated?.Text.ToString() ?? DetailFor(Role.Date, part.Stretch.FirstLine)?.Value.Text ?? "";
        return own.DefaultIfEmpty(around).Select(DayIn).Distinct().ToList() is [var only] ? only : null;
    }

    private IEnumerable<Entry> For(long start, FittedTable? table, string? date, string? soleDay, List<Entry> own, string?[] names)
    {
        bool Has(KeyCell key) =>
            own.Exists(entry => entry.Column == key.Column && Folding.Key(entry.Text).Contains(key.Text, StringComparison.Ordinal));
        var day = date is null ? null : Moments.DateKey(date);
        foreach (var name in names.Select(name => Folding.Id(name)).Append("").Distinct())
        {
            foreach (var (subject, statements) in facts.GetValueOrDefault(name) ?? [])
            {
                var isForOtherTable = subject.Only is not null && subject.Only != table;
                var isForOtherDay = subject.Date is not null && day is not null && subject.Date != day;
                if (isForOtherTable || isForOtherDay)
                    continue;

                // A background that follows some points is theirs alone.
                var near = statements.For(start, reachesOn: subject.Only is null);
                foreach (var fact in OfDay(near, soleDay).Where(fact => fact.Keys.All(Has)))
                {
                    fact.IsMatched = true;
                    yield return fact.Entry;
                }
            }
        }
    }

    // A record of a day that no detail names may be of any, so all count, and the worst is taken.
    private static List<Fact> OfDay(List<Fact> stated, string? day) =>
        day is not null && stated.Exists(fact => fact.Entry.Day == day)
            ? stated.FindAll(fact => (fact.Entry.Day ?? day) == day)
            : stated;

    public void Add(Entry entry, long line, string name, string? date, FittedTable? only, params KeyCell[] keys)
    {
        var fact = new Fact(entry with { Yields = true, IsAnnounced = entry.Use is not null }, keys);
        var when = string.Join(' ', entry.When.Select(chosen => chosen.Key).Concat(keys.Select(key => key.Text)));
        var subject = new Subject(entry.Use?.Slot, entry.Use?.Band, entry.Shown, when, date, only, entry.Sheet, entry.Tells?.Topic);
        if (!facts.TryGetValue(name, out var own))
            facts[name] = own = [];
        if (!own.TryGetValue(subject, out var same))
            own[subject] = same = new(only is null ? starts : starts.FindAll(start => Spans(only.Block, start)));
        same.Add(line, fact);
        goesByDay |= entry.Day is not null;
        if (entry.Use is not { } use)
            return;
        Given.UnionWith([use.Slot, (use.Also ?? use).Slot]);
        if (keys.Length > 0 || (only is null && (name.Length > 0 || date is not null)))
            keyed.Add(fact);
    }

    private sealed record Subject(
        Slot? Slot, double? Band, int Shown, string When, string? Date, FittedTable? Only, string? Sheet, Topic? Tells);

    private sealed class Fact(Entry entry, KeyCell[] keys)
    {
        public Entry Entry => entry;

        public KeyCell[] Keys => keys;

        public bool IsMatched { get; set; }
    }
}
