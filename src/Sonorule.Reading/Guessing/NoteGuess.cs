using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Decides what the details, titles and captions round the tables give.</summary>
internal sealed class NoteGuess
{
    private const int LongestSession = 2;

    private readonly Wanted wanted;
    private readonly List<TableDraft> tables;
    private readonly List<ReadProblem> notices;
    private readonly List<LooseRow> notes = [];
    private readonly List<string> captions;

    /// <param name="pages">The sheets that hold the records.</param>
    /// <param name="tables">The tables on them that give something.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <param name="notices">Takes the warnings.</param>
    public NoteGuess(List<Page> pages, List<TableDraft> tables, Wanted wanted, List<ReadProblem> notices)
    {
        (this.wanted, this.tables, this.notices) = (wanted, tables, notices);
        notes.AddRange(pages.SelectMany(NotesOn));
        var lines = notes.Where(note => note.Kind is Looseness.Caption or Looseness.Stray && StandsOverData(note.Row, note.Sheet));
        captions = [.. pages.Select(page => page.Outline.Place.Sheet).OfType<string>(), .. lines.SelectMany(note => Texts(note.Row))];
        Given = [.. tables.Where(table => table.IsMain).SelectMany(table => table.Given)];
    }

    public List<Rule> Details { get; } = [];

    /// <summary>The inputs that anything gives.</summary>
    public HashSet<Slot> Given { get; }

    private Lexicon Lexicon => wanted.Lexicon;

    /// <exception cref="InputException">A title or a detail says that the numbers are of another quantity.</exception>
    public void Decide(bool isLog)
    {
        tables.ForEach(table => DecideCaptions(table, isLog));
        Given.UnionWith(tables.SelectMany(table => table.Captions).Where(rule => rule.Meaning.Role == Role.Value).Select(rule => rule.Meaning.Input).OfType<string>().Select(name => wanted.Find(name)!));
        var details = notes.SelectMany(note => new Details(Lexicon).In(note.Row).Select(detail => (SheetDetail: detail, note.Kind, Place: note.Sheet))).ToList();

        var plain = wanted.Pins.Count == 0 ? wanted : new(wanted.Inputs, wanted.Options with { Columns = [] });

        // A time of day is only wanted where nothing gives the period.
        foreach (var (detail, kind, place) in details.OrderBy(each => Moments.IsTime(each.SheetDetail.Value.Text)))
            Decide(detail, kind == Looseness.Remark, place, isLog);
        Given.UnionWith(tables.SelectMany(table => table.Given));

        foreach (var table in tables.Where(table => table.IsMain && !isLog))
            new QuantityCheck(table).Run(Statements(details.Select(each => (each.SheetDetail, each.Place))));

        // A saved layout says what it passes over, and may lack what only some of the sheets have.
        foreach (var (detail, _, _) in details.Where(each => NoteCheck.StatesCondition(each.SheetDetail, plain)))
            Add(detail, new(Role.Unused), Reasons.PassedOver);
        var sheets = notes.Select(note => note.Sheet).Concat(tables.SelectMany(table => table.Blocks).Select(block => block.Outline.Place)).Distinct().Count();
        foreach (var (i, rule) in Details.Index().ToList())
        {
            var having = details.Where(each => RuleSet.KeyOf([each.SheetDetail.Label]) == RuleSet.KeyOf(rule.Texts)).DistinctBy(each => each.Place);
            Details[i] = rule with { IsOptional = having.Count() < sheets };
        }
    }

    /// <summary>Takes what a sheet without records says of the inputs that the others leave open, if it is plain.</summary>
    public void DecideElsewhere(Page page)
    {
        foreach (var detail in NotesOn(page).Where(note => note.Kind == Looseness.Details).SelectMany(note => new Details(Lexicon).In(note.Row)))
        {
            var sense = new Sense([detail.Label], wanted);
            var isOpen = sense is { Name: null, Slots: [{ IsSingle: true, Cell.Kind: not (ValueKind.Time or ValueKind.Date) } slot] } && !wanted.IsMain(slot) && slot != Lexicon.Period
                && (!Given.Contains(slot) || Details.Exists(rule => rule.Sheet is not null && rule.Meaning.Input == slot.Name));
            if (isOpen && IsReadable(detail, sense.Slots[0]))
                Give(detail, sense, sense.Slots[0], page.Outline.Place.Sheet);
        }
    }

    // What a detail says was tested for, and remarks that speak of the values.
    private IEnumerable<(string Text, Place Place)> Statements(IEnumerable<(SheetDetail Detail, Place Place)> details)
    {
        foreach (var (detail, place) in details.Where(each => Lexicon.Vocabulary.Is(each.Detail.Label, WordKind.Subject)))
            yield return (detail.Value.Text, place with { Row = detail.Line });
        foreach (var (row, _, place) in notes.Where(note => note.Kind == Looseness.Remark))
        {
            foreach (var text in Texts(row).Where(text => Lexicon.Parse(text).Terms.Exists(term => term.Is(WordKind.Result))))
                yield return (text, place with { Row = row.Line });
        }
    }

    private static IEnumerable<string> Texts(Row row) => Looks.Filled(row).Select(row.Text).Append(string.Join(' ', Looks.Filled(row).Select(row.Text))).Distinct();

    private bool StandsOverData(Row row, Place place) =>
        tables.Exists(table => table.Blocks.Exists(block => block.Outline.Place == place && table.LooseIn(block).Data.LastOrDefault()?.Line > row.Line));

    private IEnumerable<LooseRow> NotesOn(Page page)
    {
        var sheet = page.Outline.Place;
        LooseRow Outside(Row row) => new(row, LooseRows.Outside(row, wanted), sheet);
        var (outside, inside) = (page.Top.ConvertAll(Outside), new List<LooseRow>());
        foreach (var block in page.Tables)
        {
            var loose = tables.Find(table => table.Has(block))?.LooseIn(block).ByLine;
            if (loose is null)
                outside.AddRange(block.Headings.Concat(block.Body).Select(Outside));
            else
                inside.AddRange(block.Body.Where(row => loose.ContainsKey(row.Line)).Select(row => new LooseRow(row, loose[row.Line], sheet)));
        }

        return outside.Concat(inside).DistinctBy(note => note.Row.Line).OrderBy(note => note.Row.Line);
    }

    private void DecideCaptions(TableDraft table, bool isLog)
    {
        void Add(Meaning meaning, params string[] word) => table.Captions.Add(new(word, meaning) { Reason = Reasons.Caption });
        var given = table.Given;
        foreach (var slot in wanted.Slots.Where(slot => slot is { IsSingle: true, IsChoice: true } && !given.Contains(slot)))
        {
            var texts = wanted.IsPinned(slot) ? notes.SelectMany(note => Texts(note.Row)) : captions;
            if (texts.Any(text => wanted.IsPinned(slot) ? Lexicon.Mentions(Lexicon.Parse(text), slot).Count > 0 : Lexicon.Mentioned(text, slot) is not (null or "false")))
                Add(new(wanted.IsPinned(slot) ? Role.Unused : Role.Value) { Input = slot.Name });
        }

        if (table.With(Role.Date) is null && captions.Exists(caption => Moments.DateIn(caption, Lexicon) is not null))
            Add(new(Role.Date));
        if (!table.IsMain)
            return;
        var own = captions.Where(caption => table.Blocks.TrueForAll(block => block.Outline.Place.Sheet != caption));
        var hasSections = tables.Sum(each => each.IsMain ? each.Blocks.Count : 0) > 1 || table.LooseIn(table.Blocks[0]).ByLine.ContainsValue(Looseness.Caption);
        hasSections &= own.Count() > 1;
        var names = own.Where(caption => Captions.SubjectOf(caption, wanted) is null).Select(caption => new Sense([caption], wanted).Name).OfType<string>().Distinct();
        if (table.Id is null && hasSections && names.Count() > 1 && !(isLog && table.Captions.Exists(rule => rule.Meaning.Role == Role.Date)))
            Add(new(Role.Id));
        foreach (var word in own.Select(caption => Captions.SubjectOf(caption, wanted)).OfType<string>().Distinct())
        {
            if (SubjectMeaning(table, word, hasSections) is { } meaning)
                Add(meaning, word);
        }
    }

    // A caption says what the numbers are only where the headings leave that open.
    private Meaning? SubjectMeaning(TableDraft table, string word, bool hasSections)
    {
        var (sense, mains) = (new Sense([word], wanted), table.Columns.FindAll(column => wanted.IsMain(column.Slot)));
        if (mains.Exists(column => column.Sense.HasParticularQuantity || column.Pin is not null) || table.LabelsQuantity)
            return null;
        if (RowWords.Of(word, wanted) is { Role: Role.Value or Role.Own } meaning && sense.Foreign?.Output is null or "limit")
            return hasSections && !table.Given.Any(slot => slot.Name == meaning.Input) ? meaning : null;
        var isOtherWeighting = sense.Foreign is null && sense.Unit?.Weighting is not null && !mains.Exists(column => column.Sense.Unit?.Weighting is not null);
        if (!isOtherWeighting && (sense.Foreign is not { IsWorking: false } || mains.Exists(column => column.Sense.HasQuantity)))
            return null;
        return hasSections ? new(Role.Skipped) : throw new InputException(ReadProblems.OtherQuantity.At(table.Blocks[0].Outline.Place, word, wanted.Main!.Shown, wanted.Main.Name));
    }

    private void Decide(SheetDetail detail, bool isRemark, Place sheet, bool isLog)
    {
        var (sense, text) = (new Sense([detail.Label], wanted), detail.Value.Text);
        var place = sheet with { Row = detail.Line, Column = detail.Column + 1 };
        if (sense.Name is not null || sense.IsOther || sense.Is(WordKinds.Summaries))
            WarnIfLike(detail, sense, place);
        else if (sense.Is(WordKind.Unit | WordKind.Weighting))
            CheckWeighting(Unit.Parse(text) ?? Unit.Parse($"dB({Folding.Plain(text).Split(' ', '计', '-')[0]})"), place);
        else if (!isRemark && RoleOf(sense, text, isLog) is { } role)
            Add(detail, role == Role.Date && wanted.DateInput is { } date && !isLog ? new(Role.Value) { Input = date.Name } : new(role) { Mentions = MentionIn(text, role) }, Reasons.Named);
        else if (SlotOf(detail, sense) is { } slot && !(isRemark && IsLevel(slot)) && !(isLog && IsLevel(slot)))
            Give(detail, sense, slot, null);
        else if (sense.Foreign is { Output: not null } own && !isRemark && !isLog)
            Add(detail, Meaning.Of(sense.With).Own(own), Reasons.Own);
        else if (!isRemark && MentionIn(text, sense.Is(WordKinds.Names) ? Role.Id : Role.Unused) is { } input)
            Add(detail, new(Role.Unused) { Mentions = input }, Reasons.InName);
    }

    private bool IsLevel(Slot slot) => wanted.IsMain(slot) || Lexicon.Takes(slot, "background") || Lexicon.Takes(slot, "maximum_level") || Lexicon.Takes(slot, "limit");

    private string? MentionIn(string text, Role role) => role == Role.Id ? wanted.FlagIn([text])?.Name : null;

    private Role? RoleOf(Sense sense, string text, bool isLog)
    {
        if (sense.Is(WordKinds.Names) && sense.Slots.Count == 0)
        {
            var hasBetter = notes.SelectMany(note => new Details(Lexicon).In(note.Row)).Any(other => new Sense([other.Label], wanted) is { Name: null } each && each.Is(WordKinds.Names) && each.Rank < sense.Rank);
            return hasBetter || wanted.IsPinned(Role.Id) || (tables.Count > 0 && tables.TrueForAll(table => table.Id is not null || !table.IsMain)) ? null : Role.Id;
        }

        var hasClock = Moments.HasClock(text);
        if (isLog && sense.Is(WordKind.Duration))
            return sense.Text.Contains("interval", StringComparison.OrdinalIgnoreCase) || sense.Text.Contains("间隔", StringComparison.Ordinal) ? Role.Duration : null;
        var isUnstamped = isLog && tables.Exists(table => table.IsMain && table.With(Role.Time) is null && table.With(Role.Hour) is null && !table.Columns.Exists(column => column.Pattern is not null));
        if (isUnstamped && hasClock && sense.Is(WordKind.Start | WordKind.Time | WordKind.End))
            return sense.Is(WordKind.End) ? Role.End : Role.Time;
        var isDate = sense.Is(WordKind.Date | WordKind.Time | WordKind.Start) && Moments.DateIn(text, Lexicon) is not null;
        return isDate && (isLog || !hasClock) && (isLog || sense.Is(WordKind.Date | WordKind.Time)) ? Role.Date : null;
    }

    private Slot? SlotOf(SheetDetail detail, Sense sense)
    {
        var (text, period) = (detail.Value.Text, Lexicon.Period);
        var slot = sense.Slots.Find(each => each.Part < 0 && !each.IsItem && each.Cell.Kind != ValueKind.Log) ?? (tables.Count == 0 && sense.Is(WordKind.Result) ? wanted.Main : null);
        if (slot is null)
        {
            // 执行标准：GB 12348-2008 2类
            var isAboutStandard = Lexicon.Parse(detail.Label).Terms.Exists(term => term.Is(WordKind.Standard) || term.Word?.Quantities.Exists(quantity => quantity.Output == "limit") == true);
            return isAboutStandard ? wanted.Slots.Find(each => each.IsSingle && wanted.IsRequired(each) && !wanted.IsPinned(each) && Lexicon.Mentioned(text, each) is not null) : null;
        }

        if (wanted.IsMain(slot))
            return tables.Exists(table => table.IsMain) ? null : slot;
        if (slot != period && slot.Cell.Kind != ValueKind.Time)
            return slot;
        if (period is not null && Lexicon.Mentioned(text, period) is not null && !Moments.HasClock(text))
            return tables.Count > 0 && tables.TrueForAll(table => !table.IsMain || table.Given.Contains(period)) ? null : period;
        var isShort = Moments.IsTime(text) && !(Moments.RangeIn(text)?.Length > TimeSpan.FromHours(LongestSession));
        var time = wanted.Slots.Find(each => each.Cell.Kind == ValueKind.Time && !wanted.IsPinned(each));
        return isShort && time is not null && !Given.Contains(period!) && !(period is not null && wanted.IsPreset(period)) ? time : null;
    }

    private bool IsReadable(SheetDetail detail, Slot slot) => RecordBuilder.CanRead(detail.Value, slot, wanted);

    private void CheckWeighting(Unit? unit, Place place)
    {
        var mains = tables.SelectMany(table => table.Columns).Where(column => wanted.IsMain(column.Slot) && column.Slot!.Cell.Kind != ValueKind.Spectrum).ToList();
        if (unit?.Weighting is not null && mains.Exists(column => column.Sense.Unit?.Weighting is null && column.Pin is null && !ColumnUse.Fits(column.Slot!, unit)))
            throw new InputException(ReadProblems.WrongUnitInHeading.At(place, unit.Mismatch(mains[0].Slot!.Cell)));
    }

    private void WarnIfLike(SheetDetail detail, Sense sense, Place place)
    {
        bool Suits(Slot slot) => slot.IsSingle && !wanted.IsMain(slot) && !Given.Contains(slot) && !wanted.IsPreset(slot) && !wanted.IsPinned(slot) && IsReadable(detail, slot);
        if (sense.Is(WordKinds.Summaries) || (sense.Slots.Find(Suits) ?? wanted.Resembled(detail.Label, Suits)) is not { } like)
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
        Add(detail, meaning with { Role = Role.Value, Input = slot.Name, Unit = slot.HoldsNumbers ? sense.Unit?.Text : null }, Reasons.Named, sheet);
    }

    private void Add(SheetDetail detail, Meaning meaning, Wording reason, string? sheet = null)
    {
        if (!Details.Exists(rule => rule.Sheet == sheet && RuleSet.KeyOf(rule.Texts) == RuleSet.KeyOf([detail.Label])))
            Details.Add(new([detail.Label], meaning) { Reason = reason, Sheet = sheet });
    }
}
