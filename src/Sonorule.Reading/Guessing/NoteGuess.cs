using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Decides what the details, titles and captions round the tables give.</summary>
internal sealed class NoteGuess
{
    // In hours. A longer range of times is a period, and not when something was measured.
    private const int LongestSession = 2;

    private readonly Wanted wanted;
    private readonly List<TableDraft> tables;
    private readonly List<ReadProblem> notices;
    private readonly List<LooseRow> notes = [];
    private readonly CaptionGuess captions;

    /// <param name="pages">The sheets that hold the records.</param>
    /// <param name="tables">The tables on them that give something.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <param name="notices">Takes the warnings.</param>
    public NoteGuess(List<Page> pages, List<TableDraft> tables, Wanted wanted, List<ReadProblem> notices)
    {
        (this.wanted, this.tables, this.notices) = (wanted, tables, notices);
        notes.AddRange(pages.SelectMany(NotesOn));
        captions = new(pages, notes, tables, wanted);
        Given = [.. tables.Where(table => table.IsMain).SelectMany(table => table.Given)];
    }

    public List<Rule> Details { get; } = [];

    /// <summary>The inputs that anything gives.</summary>
    public HashSet<Slot> Given { get; }

    private Lexicon Lexicon => wanted.Lexicon;

    /// <exception cref="InputException">A title or a detail says that the numbers are of another quantity.</exception>
    public void Decide(bool isLog)
    {
        tables.ForEach(table => captions.Decide(table, isLog));
        foreach (var rule in tables.SelectMany(table => table.Captions))
        {
            if (rule.Meaning is { Role: Role.Value, Input: { } input })
                Given.Add(wanted.Find(input)!);
        }

        var details = notes.SelectMany(note => DetailsIn(note).Select(detail => new NotedDetail(detail, note))).ToList();

        // A time of day is only wanted where nothing gives the period.
        foreach (var (detail, note) in details.OrderBy(each => Moments.IsTime(each.Detail.Value.Text)))
            Decide(detail, note.Kind == Looseness.Remark, note.Sheet, isLog);
        Given.UnionWith(tables.SelectMany(table => table.Given));
        details.ForEach(each => DecideTopic(each.Detail, each.Note.Kind == Looseness.Remark));

        foreach (var table in tables.Where(table => table.IsMain && !isLog))
            new QuantityCheck(table).Run(Statements(details), notes);

        // A saved layout says what it passes over, and may lack what only some of the sheets have.
        var plain = wanted.Pins.Count == 0 ? wanted : new(wanted.Inputs, wanted.Options with { Columns = [] });
        foreach (var (detail, _) in details.Where(each => NoteCheck.StatesCondition(each.Detail, plain)))
            Add(detail, new(Role.Unused), Reasons.PassedOver);
        MarkOptional(details);
    }

    /// <summary>Takes what a sheet without records says of the inputs that the others leave open, if it is plain.</summary>
    public void DecideElsewhere(Page page)
    {
        foreach (var detail in NotesOn(page).Where(note => note.Kind == Looseness.Details).SelectMany(DetailsIn))
        {
            var sense = new Sense([detail.Label], wanted);
            if (sense is { Name: null, Slots: [var slot] } && IsOpenElsewhere(slot) && IsReadable(detail, slot))
                Give(detail, sense, slot, page.Outline.Place.Sheet);
        }
    }

    private List<SheetDetail> DetailsIn(LooseRow note) => new Details(Lexicon).In(note.Row);

    private bool IsOpenElsewhere(Slot slot)
    {
        var isMoment = slot.Cell.Kind is ValueKind.Time or ValueKind.Date || slot == Lexicon.Period;
        if (!slot.IsSingle || isMoment || wanted.IsMain(slot))
            return false;
        return !Given.Contains(slot) || Details.Exists(rule => rule.Sheet is not null && rule.Meaning.Input == slot.Name);
    }

    private void MarkOptional(List<NotedDetail> details)
    {
        var ofTables = tables.SelectMany(table => table.Blocks).Select(block => block.Outline.Place);
        var sheets = notes.Select(note => note.Sheet).Concat(ofTables).Distinct().Count();
        for (var i = 0; i < Details.Count; i++)
        {
            var key = RuleSet.KeyOf(Details[i].Texts);
            var having = details.Where(each => RuleSet.KeyOf([each.Detail.Label]) == key).DistinctBy(each => each.Note.Sheet);
            Details[i] = Details[i] with { IsOptional = having.Count() < sheets };
        }
    }

    // What a detail says was tested for, and remarks that speak of the values.
    private IEnumerable<Statement> Statements(List<NotedDetail> details)
    {
        foreach (var (detail, note) in details.Where(each => Lexicon.Vocabulary.Is(each.Detail.Label, WordKind.Subject)))
            yield return new(detail.Value.Text, note.Sheet with { Row = detail.Line }, IsItem: true);
        bool SpeaksOfValues(string text) => Lexicon.Parse(text).Has(WordKind.Result);
        foreach (var (row, _, place) in notes.Where(note => note.Kind == Looseness.Remark))
        {
            foreach (var text in CaptionGuess.Texts(row).Where(SpeaksOfValues))
                yield return new(text, place with { Row = row.Line });
        }
    }

    private IEnumerable<LooseRow> NotesOn(Page page)
    {
        var sheet = page.Outline.Place;
        LooseRow Outside(Row row) => new(row, LooseRows.Outside(row, wanted), sheet);
        var outside = page.Top.ConvertAll(Outside);
        var inside = new List<LooseRow>();
        foreach (var block in page.Tables)
        {
            var loose = tables.Find(table => table.Has(block))?.LooseIn(block).ByLine;
            if (loose is null)
            {
                outside.AddRange(block.Headings.Concat(block.Body).Select(Outside));
                continue;
            }

            var rows = block.Body.Where(row => loose.ContainsKey(row.Line));
            inside.AddRange(rows.Select(row => new LooseRow(row, loose[row.Line], sheet)));
        }

        return outside.Concat(inside).DistinctBy(note => note.Row.Line).OrderBy(note => note.Row.Line);
    }

    private void Decide(SheetDetail detail, bool isRemark, Place sheet, bool isLog)
    {
        var sense = new Sense([detail.Label], wanted);
        var text = detail.Value.Text;
        var place = sheet with { Row = detail.Line, Column = detail.Column + 1 };
        var takesLevels = !isRemark && !isLog;
        if (!isRemark && !isLog && sense.Slots.Count == 0 && PeaksByValue(detail, sense) is { } chosen)
            Give(detail, sense, chosen, null);
        else if (sense.Name is not null || sense.IsOther || sense.Is(WordKinds.Summaries))
            WarnIfLike(detail, sense, place);
        else if (sense.Is(WordKind.Unit | WordKind.Weighting))
            CheckUnit(Unit.Parse(text) ?? Unit.Parse($"dB({Folding.Plain(text).Split(' ', '计', '-')[0]})"), place);
        else if (!isRemark && RoleOf(sense, text, isLog) is { } role)
            Add(detail, MeaningOf(role, text, isLog), Reasons.Named);
        else if (SlotOf(detail, sense) is { } slot && (takesLevels || !IsLevel(slot)))
            Give(detail, sense, slot, null);
        else if (Lexicon.AddedUnder(detail.Label) is { } added)
            Give(detail, sense, added, null);
        else if (takesLevels && sense.Foreign is { Output: not null } own)
            Add(detail, Meaning.Of(sense.With).Own(own), Reasons.Own);
        else if (!isRemark && sense.Is(WordKinds.Names) && FlagIn(text) is { } input)
            Add(detail, new(Role.Unused) { Mentions = input }, Reasons.InName);
    }

    // The date beside a signature is not that of the measurement, and a remark in prose may speak of some points only.
    private void DecideTopic(SheetDetail detail, bool isRemark)
    {
        var at = Details.FindIndex(rule => RuleSet.KeyOf(rule.Texts) == RuleSet.KeyOf([detail.Label]));
        var sense = new Sense([detail.Label], wanted);
        var meaning = at >= 0 ? Details[at].Meaning : Meaning.Of(sense.With.Where(chosen => chosen.Slot == Lexicon.Period));
        if (meaning.Role is not (Role.Unused or Role.Value))
            return;
        meaning = new ConditionGuess(wanted).With(meaning, sense);
        if (meaning.Tells is null or Topic.Remark || (isRemark && meaning.Tells is Topic.Date or Topic.Time or Topic.End))
            return;

        // Times that give no record its start are those of the whole visit, and say nothing of how long each point took.
        var isVisit = meaning is { Tells: Topic.Time, Role: Role.Unused } && DurationText.WithUnits(detail.Value.Text) is null;
        if (isVisit && DateText.FirstIn(detail.Value.Text, Lexicon) is null)
            return;
        if (meaning.Tells == Topic.End && !Details.Exists(rule => rule.Meaning.Input is { } input && input == wanted.TimeInput?.Name))
            return;
        meaning = isVisit ? meaning with { Tells = Topic.Date } : meaning;
        if (at >= 0)
            Details[at] = Details[at] with { Meaning = meaning };
        else
            Add(detail, meaning, Reasons.Named);
    }

    private bool IsLevel(Slot slot) =>
        wanted.IsMain(slot)
        || Lexicon.Takes(slot, "background")
        || Lexicon.Takes(slot, "maximum_level")
        || Lexicon.Takes(slot, "limit");

    private string? FlagIn(string text) => wanted.FlagIn([text])?.Name;

    private Meaning MeaningOf(Role role, string text, bool isLog)
    {
        if (role == Role.Date && !isLog && wanted.DateInput is { } date)
            return new(Role.Value) { Input = date.Name };
        return new(role) { Mentions = role == Role.Id ? FlagIn(text) : null };
    }

    private Role? RoleOf(Sense sense, string text, bool isLog)
    {
        if (sense.Is(WordKinds.Names) && sense.Slots.Count == 0)
            return NamesRecords(sense) ? Role.Id : null;
        if (isLog)
            return RoleInLog(sense, text);
        var isDate = sense.Is(WordKind.Date | WordKind.Time) && Moments.DateIn(text, Lexicon) is not null;
        return isDate && !Moments.HasClock(text) ? Role.Date : null;
    }

    private bool NamesRecords(Sense sense)
    {
        bool IsBetter(Sense other) => other.Name is null && other.Is(WordKinds.Names) && other.Rank < sense.Rank;
        var hasBetter = notes.SelectMany(DetailsIn).Any(other => IsBetter(new([other.Label], wanted)));
        return !hasBetter && !wanted.IsPinned(Role.Id) && !AllMains(table => table.Id is not null);
    }

    private bool AllMains(Predicate<TableDraft> test) =>
        tables.Count > 0 && tables.TrueForAll(table => !table.IsMain || test(table));

    private Role? RoleInLog(Sense sense, string text)
    {
        if (sense.Is(WordKind.Duration))
            return ConditionGuess.IsInterval(sense) ? Role.Duration : null;
        var isStartOrEnd = sense.Is(WordKind.Start | WordKind.Time | WordKind.End) && Moments.HasClock(text);
        if (isStartOrEnd && tables.Exists(IsUnstamped))
            return sense.Is(WordKind.End) ? Role.End : Role.Time;
        var isDate = sense.Is(WordKind.Date | WordKind.Time | WordKind.Start) && DateText.FirstIn(text, Lexicon) is not null;
        return isDate ? Role.Date : null;
    }

    private static bool IsUnstamped(TableDraft table)
    {
        var hasHoursAcross = table.Columns.Exists(column => column.Pattern is not null);
        return table.IsMain && table.With(Role.Time) is null && table.With(Role.Hour) is null && !hasHoursAcross;
    }

    private Slot? SlotOf(SheetDetail detail, Sense sense)
    {
        var slot = sense.Slots.Find(each => each.Part < 0 && !(each.IsItem && wanted.IsMain(each)) && each.Cell.Kind != ValueKind.Log);
        if (slot is null && tables.Count == 0 && sense.Is(WordKind.Result))
            slot = wanted.Main;
        if (slot is null)
            return ChoiceOfStandard(detail);
        if (wanted.IsMain(slot))
            return tables.Exists(table => table.IsMain) ? null : slot;
        var isAboutTime = slot == Lexicon.Period || slot.Cell.Kind == ValueKind.Time;
        return isAboutTime ? PeriodOrTime(detail.Value.Text) : slot;
    }

    // "Frequent noise" says what it is under any label, and left out it could let a night pass.
    private Slot? PeaksByValue(SheetDetail detail, Sense sense)
    {
        var text = detail.Value.Text;
        if (sense.Is(WordKinds.Names | WordKinds.Summaries) || Looks.IsFigure(text) || !Lexicon.Parse(text).IsWhole)
            return null;
        bool IsOpen(Slot slot) => !Given.Contains(slot) || Details.Exists(rule => rule.Meaning.Input == slot.Name && rule.Meaning.With.Length > 0);
        return wanted.Conditions.Peaks is { } peaks && IsOpen(peaks) && !wanted.IsPinned(peaks) && Lexicon.Mentioned(text, peaks) is not null ? peaks : null;
    }

    // The name of the standard may be followed by the zone, as in 执行标准：… 2类.
    private Slot? ChoiceOfStandard(SheetDetail detail)
    {
        static bool IsLimit(Term term) => term.Word?.Quantities.Exists(quantity => quantity.Output == "limit") == true;
        if (!Lexicon.Parse(detail.Label).Terms.Exists(term => term.Is(WordKind.Standard) || IsLimit(term)))
            return null;
        bool IsNeeded(Slot slot) => slot.IsSingle && wanted.IsRequired(slot) && !wanted.IsPinned(slot);
        return wanted.Slots.Find(slot => IsNeeded(slot) && Lexicon.Mentioned(detail.Value.Text, slot) is not null);
    }

    private Slot? PeriodOrTime(string text)
    {
        var period = Lexicon.Period;
        if (period is not null && Lexicon.Mentioned(text, period) is not null && !Moments.HasClock(text))
            return AllMains(table => table.Given.Contains(period)) ? null : period;
        var isShort = Moments.IsTime(text) && !(Moments.RangeIn(text)?.Length > TimeSpan.FromHours(LongestSession));
        var hasPeriod = Given.Contains(period!) || (period is not null && wanted.IsPreset(period));
        if (!isShort || hasPeriod)
            return null;
        return wanted.Slots.Find(each => each.Cell.Kind == ValueKind.Time && !wanted.IsPinned(each));
    }

    private bool IsReadable(SheetDetail detail, Slot slot) => RecordBuilder.CanRead(detail.Value, slot, wanted);

    private void CheckUnit(Unit? unit, Place place)
    {
        if (unit is null or { Base: "dB", Weighting: null })
            return;
        var mains = tables.SelectMany(table => table.Columns)
            .Where(column => wanted.IsMain(column.Slot) && column.Slot!.Cell.Kind != ValueKind.Spectrum)
            .ToList();
        bool SaysLess(ColumnDraft column) =>
            column.Pin is null && column.Sense.Unit?.Weighting is null && (unit.Base == "dB" || (column.Sense is { Unit: null, HasQuantity: false }));
        if (mains.Exists(column => SaysLess(column) && !ColumnUse.Fits(column.Slot!, unit)))
            throw new InputException(ReadProblems.WrongUnitInHeading.At(place, unit.Mismatch(mains[0].Slot!.Cell)));
    }

    private void WarnIfLike(SheetDetail detail, Sense sense, Place place)
    {
        bool IsOpen(Slot slot) => !Given.Contains(slot) && !wanted.IsPreset(slot) && !wanted.IsPinned(slot);
        bool Suits(Slot slot) => slot.IsSingle && !wanted.IsMain(slot) && IsOpen(slot) && IsReadable(detail, slot);
        if (sense.Is(WordKinds.Summaries) || CalibrationText.TopicOf(detail.Label, Lexicon.Vocabulary.Conditions) == Topic.Drift)
            return;
        bool IsItsValue(Slot slot) => slot.IsWorded && slot != Lexicon.Period && slot != Lexicon.Symbol && Suits(slot) && HasWords(slot);
        bool HasWords(Slot slot) => !detail.Value.Text.Any(char.IsAsciiDigit) && Lexicon.Mentioned(detail.Value.Text, slot) is not null;
        var byValue = sense.Is(WordKinds.Names) ? null : wanted.Slots.Find(IsItsValue);
        if ((sense.Slots.Find(Suits) ?? wanted.Resembled(detail.Label, Suits) ?? byValue) is not { } like)
            return;
        object[] arguments = [Folding.Quoted(detail.Label), like.Shown, like.Name, detail.Label];
        if (wanted.GivesVerdict && like.IsChoice)
            throw new InputException(ReadProblems.MayBeInput.At(place, arguments));
        notices.Add(ReadProblems.Lookalike.At(place, arguments));
    }

    private void Give(SheetDetail detail, Sense sense, Slot slot, string? sheet)
    {
        Given.Add(slot);
        var meaning = Meaning.Of(sense.With.Where(chosen => chosen.Slot == Lexicon.Period && slot != Lexicon.Period));
        var unit = slot.HoldsNumbers ? sense.Unit?.Text : null;
        Add(detail, meaning with { Role = Role.Value, Input = slot.Name, Unit = unit }, Reasons.Named, sheet);
    }

    private void Add(SheetDetail detail, Meaning meaning, Wording reason, string? sheet = null)
    {
        if (!Details.Exists(rule => rule.Sheet == sheet && RuleSet.KeyOf(rule.Texts) == RuleSet.KeyOf([detail.Label])))
            Details.Add(new([detail.Label], meaning) { Reason = reason, Sheet = sheet });
    }

    private sealed record NotedDetail(SheetDetail Detail, LooseRow Note);
}
