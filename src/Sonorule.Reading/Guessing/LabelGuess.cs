using Sonorule.Reading.Blocks;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>
/// Finds the columns that say what each row holds (frequencies, or words such as "background"), and what each label
/// means.
/// </summary>
internal sealed class LabelGuess(TableDraft table)
{
    private const int MostLabels = 300;

    private Wanted Wanted => table.Wanted;

    private ConditionWords Words => Wanted.Lexicon.Vocabulary.Conditions;

    /// <summary>The labels of rows that hold a quantity which no input takes.</summary>
    public List<string> Foreign { get; } = [];

    public void FindFrequencies()
    {
        var frequencies = new FrequencyGuess(table);
        if (Wanted.Spectra.Count == 0 || table.HasBandsAcross || frequencies.Choose() is not { } chosen)
            return;
        var scale = chosen.Sense.Unit is { Base: "Hz", Size: not 1 } unit ? unit.Text : null;
        chosen.Decide(new Meaning(Role.Labels) { Unit = scale }, Reasons.Frequencies);
        table.RunsDown = true;
        table.Gathers = true;
        Add([Placeholder.Band], new(Role.Value), Reasons.Frequencies);
        foreach (var text in Distinct(chosen, text => Frequency.Parse(text) is null))
            AddBesideBands(text);
        frequencies.SetOthersAside(chosen);
    }

    public void FindWords()
    {
        foreach (var column in table.Open.Where(column => column is { IsNumeric: false, Pin: null, Sense.Band: null }).ToList())
        {
            var senses = Distinct(column, text => !Looks.IsFigure(text)).ConvertAll(text => new Sense([text], Wanted));

            // 单位 is also a company.
            var mayBeUnknown = column.Index > 0 && table.Columns.Exists(other => other.IsNumeric && Math.Abs(other.Index - column.Index) == 1);
            var areUnits = senses.Count > 0 && senses.TrueForAll(sense => (mayBeUnknown ? Unit.Stated(sense.Text) : Unit.Parse(sense.Text)) is not null);
            if (areUnits && column.Sense.Is(WordKind.Unit))
            {
                column.Decide(Role.Unit, Reasons.Units);
            }
            else if (ListsOtherItems(column, senses) is var listsItems && (listsItems || HoldsLabels(column, senses)))
            {
                var isBlank = table.TextsOf(column).ConvertAll(text => text.Length == 0);
                var firstBlank = isBlank.IndexOf(true);
                var fillsDown = firstBlank >= 0 && (table.RunsDown || firstBlank < isBlank.LastIndexOf(false));
                column.Decide(new Meaning(Role.Labels) { FillsDown = fillsDown }, Reasons.Labels);
                senses.ForEach(sense => AddLabel(sense, senses, column, listsItems));
            }
        }
    }

    /// <summary>Ids such as "East (background)" name a point and say what its row holds.</summary>
    public void FindSuffixes(ColumnDraft id)
    {
        var texts = Distinct(id, text => !char.IsAsciiDigit(text[^1]));
        var senses = texts.ConvertAll(text => new Sense([text], Wanted))
            .FindAll(sense => sense.Name is not null && sense.Name != Folding.Plain(sense.Text));
        var names = table.TextsOf(id).Select(text => Folding.Id(text)).ToHashSet();
        foreach (var sense in senses.Where(sense => Placeholder.In(sense.Patterns[0]) == Placeholder.Name))
        {
            var hasSibling = names.Contains(Folding.Id(sense.Name))
                || senses.Exists(other => other != sense && other.Name == sense.Name);
            var keys = sense.With.FindAll(chosen => !table.Columns.Exists(column => column.Slot == chosen.Slot));
            if (sense.Slots is [{ HoldsNumbers: true } slot] && (hasSibling || IsBackgroundInBrackets(sense, slot)))
                AddInput(sense.Patterns, slot, Meaning.Of(keys));
            else if (keys.Count > 0 && sense is { Slots: [], Foreign: null } && (hasSibling || !OpensEnglishName(sense)))
                Add(sense.Patterns, Meaning.Of(keys) with { Role = Role.Value }, Reasons.InName);
            else if (hasSibling && sense.Foreign is not null)
                Add(sense.Patterns, new Meaning(Role.Skipped), Reasons.OtherQuantity);
        }
    }

    /// <summary>Under spectra, a mean is no measurement, unless there is no other.</summary>
    public void FindMeans()
    {
        if (!table.HasBandsAcross)
            return;
        var first = table.Columns.Find(column => column.Sense.Band is not null)!.Index;
        foreach (var column in table.Columns[..first].Where(column => column.Slot?.IsSingle != true && (column.Role != Role.Labels || !table.HasItemSpectra)))
        {
            var texts = Distinct(column, _ => true);
            var summaries = texts.FindAll(text => SumsUp(text, texts));
            if (!texts.Except(summaries).Any(IsMeasured))
                continue;
            table.Labels.RemoveAll(rule => summaries.Contains(rule.Texts[0]));
            summaries.ForEach(text => Add([text], new(Role.Summary), Reasons.Summary));
        }
    }

    // "W1 mean" sums up the rows of W1, if there are any.
    private bool SumsUp(string text, List<string> others)
    {
        var phrase = Wanted.Lexicon.Parse(text);
        bool IsSummary(Term term) => term.Is(WordKind.Mean | WordKind.Statistic) || term.Word?.Quantities is [{ Name: "spread" }];
        if (phrase.Terms.Find(term => IsSummary(term) && (term.Start == 0 || phrase.EndsClear(term))) is not { } word)
            return false;
        var lead = Folding.Id(phrase.Text[..word.Start].Trim(' ', '(', '-', '_'));
        return !lead.Any(char.IsAsciiLetterOrDigit) || lead is [>= '1' and <= '9', ..]
            || others.Exists(other => other != text && Folding.Id(other).StartsWith(lead, StringComparison.Ordinal));
    }

    private bool IsMeasured(string label) => RowWords.Of(label, Wanted) is null && new Sense([label], Wanted) is { Foreign: null } or { Name: not null };

    // "Day care centre" is a name; "Day: east" and "Day N1" are not.
    private static bool OpensEnglishName(Sense sense) =>
        sense.Patterns[0].Split(Placeholder.Name) is [[.., var last, ' ' or '-'], _]
        && char.IsAsciiLetter(last)
        && sense.Name is [_, var second, ..]
        && char.IsAsciiLetter(second);

    private static bool IsOtherQuantity(Sense sense) => sense.Foreign is { IsWorking: false };

    private bool NamesMain(ColumnDraft column) => column.Sense.Slots.Exists(Wanted.IsMain);

    private bool IsBackgroundInBrackets(Sense sense, Slot slot) =>
        Wanted.Lexicon.Takes(slot, "background") && sense.Text is [.., ')' or '）'];

    private List<string> Distinct(ColumnDraft column, Func<string, bool> test)
    {
        var texts = table.TextsOf(column).Where(text => !Folding.IsEmpty(text) && !Wanted.Lexicon.Vocabulary.IsDitto(text));
        return [.. texts.Where(test).Distinct().Take(MostLabels)];
    }

    private void AddBesideBands(string text)
    {
        var sense = new Sense([text], Wanted);
        if (Wanted.MainSpectrum!.Twin is { } total && NamesTotal(sense, total))
            AddInput([text], total, new(Role.Value));
        else if (sense.Name is null && SlotBesideBands(sense) is { } slot)
            AddInput([text], slot, new(Role.Value) { Unit = slot.HoldsNumbers ? sense.Unit?.Text : null });
        else if (!MayBeMistypedFrequency(text))
            AddUnknown(sense, Role.Skipped);
    }

    private Slot? SlotBesideBands(Sense sense) => sense.Slots switch
    {
        [{ IsSingle: true } only] => only,
        [{ IsNested: true, IsSpectrum: false } first, ..] when Wanted.NestedSpectrum is not null => first,
        _ => null,
    };

    // A mistyped frequency gets no rule, so that it is an error and its band is not lost.
    private bool MayBeMistypedFrequency(string text)
    {
        var isTermOfRange = char.IsLetter(text[0]) && text.Split('-', '–', '~') is [[.., >= '0' and <= '9'], [>= '0' and <= '9', ..]];
        if (isTermOfRange)
            return false;
        var isBandAmongWords = Wanted.Lexicon.Parse(text).Terms.Count == 0
            && text.Split(' ').Any(word => Frequency.Parse(word) is >= Axes.LowestSureBand or 100);
        return Looks.IsFigure(text) || isBandAmongWords || text.Count(char.IsDigit) * 2 >= text.Length || char.IsDigit(text[0]);
    }

    private static bool NamesTotal(Sense sense, Slot total)
    {
        if (sense.Name is not null || sense.Unit?.Weighting is not (null or 'A'))
            return false;
        var isOnlyWeighting = sense is { Unit.Weighting: 'A', Slots: [], Foreign: null };
        return sense.Is(WordKind.Total | WordKind.Result) || sense.Slots.Contains(total) || isOnlyWeighting;
    }

    private bool HoldsLabels(ColumnDraft column, List<Sense> senses)
    {
        var whole = senses.FindAll(sense => sense.Name is null && !sense.Is(WordKinds.Summaries));
        if (column.Sense.Slots.Exists(slot => HoldsWordsOf(column, slot)))
            return column.Index == 0 && whole.Exists(sense => sense.Slots.Exists(slot => slot.IsSingle && slot.HoldsNumbers));
        var isNames = column.Sense.Is(WordKinds.Names);
        if (whole.Exists(sense => IsNeutral(sense) && (sense.Text.Length > 1 || !isNames)))
            return !isNames || whole.Count * 2 >= senses.Count;
        if (isNames)
            return false;
        if (whole.Exists(sense => sense.Slots.Exists(slot => slot.HoldsNumbers)))
            return HasOtherNames(column) || whole.Count == senses.Count;
        var areMostlyOther = whole.Count(IsOtherQuantity) * 2 > senses.Count;
        var hasWords = whole.Exists(sense => sense.Text.Length > 1);
        return areMostlyOther && hasWords && (table.HasBandsAcross || !table.Columns.Exists(NamesMain));
    }

    private bool HoldsWordsOf(ColumnDraft column, Slot slot)
    {
        bool IsValue(string text) => Fields.LooseCells.ChoiceIn(text, slot, Wanted) is not null || slot.Cell.Choices.Count == 0;
        return slot.IsSingle && !slot.HoldsNumbers && column.MostlyHolds(IsValue);
    }

    private bool HasOtherNames(ColumnDraft column)
    {
        bool IsEarlierText(ColumnDraft other) => other.Index < column.Index && !other.IsNumeric && other.Cells.Count > 0;
        return table.Columns.Exists(other => other != column && (other.Sense.Is(WordKinds.Names) || IsEarlierText(other)));
    }

    private bool IsNeutral(Sense sense) =>
        sense.Foreign is null && (sense.Slots.Exists(Wanted.IsMain) || (sense.Slots.Count == 0 && sense.Is(WordKind.Result)));

    private bool IsPlainNeutral(Sense sense) => sense.Name is null && IsNeutral(sense);

    private void AddLabel(Sense sense, List<Sense> all, ColumnDraft column, bool isItem)
    {
        var meaning = Meaning.Of(sense.With) with { Unit = sense.Unit?.Text };
        var isNamed = sense.Name is not null;
        var isTime = !isNamed && sense.Is(WordKind.Start | WordKind.Time);
        if (IsPlainNeutral(sense))
            AddNeutral(sense, all, meaning);
        else if (!isNamed && sense.Slots is [var slot, ..] && !sense.Is(WordKind.Sum | WordKind.Mean))
            AddInput([sense.Text], slot, slot.HoldsNumbers ? meaning : meaning with { Unit = null });
        else if (isTime && Wanted.TimeInput is { } time && !table.Labelled.Contains(time))
            AddInput([sense.Text], time, meaning with { Unit = null });
        else if (Wanted.Conditions.Hears(Topic.Drift) && Words.IsIn(sense.Text, ConditionWord.DriftHeading))
            AddUnknown(sense, Role.Unused);
        else if (RowWords.Of(sense.Text, Wanted) is { } marked && (marked.Role != Role.Own || !table.HasBandsAcross))
            AddMarked(sense, marked);
        else if (sense.Foreign is not null && !isNamed)
            AddMarked(sense, new(Role.Skipped));
        else if (isItem)
            AddItem(sense, meaning);
        else if (!MayBeMistypedSpectrum(sense, column))
            AddUnknown(sense, all, meaning);
    }

    // A column of what was tested for, in which not everything is sound.
    private bool ListsOtherItems(ColumnDraft column, List<Sense> senses)
    {
        if (Wanted.Main is not { } main || !Wanted.Lexicon.KnowsQuantityOf(main) || table.HasBandsAcross || table.RunsDown)
            return false;
        if (column.Sense.Is(WordKind.Subject))
            return senses.Exists(sense => QuantityCheck.IsOtherItem(sense.Text, Wanted));
        var saysElse = column.Sense.Is(WordKinds.Labels | WordKind.Remark) || column.Sense.Slots.Count > 0 || Words.IsIn(column.Sense.Text, ConditionWord.OfSound);
        return !saysElse && senses.Exists(sense => Words.Ends(ConditionWords.Fold(sense.Text), ConditionWord.OtherMeasure));
    }

    private void AddItem(Sense sense, Meaning meaning)
    {
        var isOther = QuantityCheck.IsOtherItem(sense.Text, Wanted) || sense.Foreign is not null;
        table.LabelsQuantity |= !isOther;
        if (!isOther)
        {
            AddInput([sense.Text], Wanted.Main!, meaning);
            return;
        }

        Foreign.Add(sense.Text);
        Add([sense.Text], new(Role.Skipped), Reasons.OtherQuantity);
    }

    private bool MayBeMistypedSpectrum(Sense sense, ColumnDraft column) =>
        Wanted.Resembled(sense.Text, slot => slot.HoldsNumbers) is not null
        && table.Columns.Exists(other => other.Index > column.Index && other.Sense.Band is not null);

    // Of Leq and LCeq in one table, only the fitting one is meant.
    private void AddNeutral(Sense sense, List<Sense> all, Meaning meaning)
    {
        var slot = table.HasBandsAcross ? Wanted.MainSpectrum! : Wanted.Main!;
        bool Suits(Sense each) => Records.ColumnUse.Fits(slot, each.Unit) && each.Unit?.IsDoubtfulFor(slot.Cell) != true;
        bool IsBetter(Sense other) => Suits(other) && (!Suits(sense) || (other.IsExplicit && !sense.IsExplicit));
        if (all.Exists(other => IsPlainNeutral(other) && IsBetter(other)))
            Add([sense.Text], new(Role.Skipped), Reasons.OtherQuantity);
        else
            AddInput([sense.Text], Wanted.Main!, meaning);
        table.LabelsQuantity |= sense.HasQuantity;
    }

    private void AddMarked(Sense sense, Meaning meaning)
    {
        if (meaning.Input is { } input)
        {
            AddInput([sense.Text], Wanted.Find(input)!, meaning);
            return;
        }

        if (IsOtherQuantity(sense))
            Foreign.Add(sense.Text);
        table.Gathers |= meaning.Role == Role.Own;
        Add([sense.Text], meaning, meaning.Role == Role.Own ? Reasons.Own : Reasons.OtherQuantity);
    }

    private void AddUnknown(Sense sense, List<Sense> all, Meaning meaning)
    {
        if (table.HasBandsAcross && Wanted.Spectra.Count == 1 && sense.Name is { } name && Foreign.Count == 0)
        {
            var unit = sense.Unit is { Base: "dB" } ? meaning.Unit : null;
            Add([sense.Text], meaning with { Role = Role.Value, Name = name, Unit = unit }, Reasons.Specimen);
            return;
        }

        var labelsNameQuantity = all.Exists(other => IsPlainNeutral(other) || IsOtherQuantity(other));
        var headingsNameMain = table.HasBandsAcross || table.Columns.Exists(NamesMain);
        var isSideways = !table.HasBandsAcross && !table.RunsDown;
        if (!labelsNameQuantity && headingsNameMain)
            AddInput([sense.Text], Wanted.Main!, meaning with { Unit = null });
        else
            AddUnknown(sense, isSideways ? Role.Unused : Role.Skipped);
    }

    private void AddUnknown(Sense sense, Role role)
    {
        var rows = table.Rows.ConvertAll(each => each.Row)
            .FindAll(row => Looks.Filled(row).Exists(i => row.Text(i) == sense.Text));
        var values = rows.SelectMany(row => Looks.Filled(row).Select(row.Text)).Where(text => text != sense.Text);
        var mentioned = role == Role.Unused ? Wanted.FlagIn(values) : null;
        var meaning = new Meaning(role) { Mentions = mentioned?.Name };
        if (role == Role.Unused && new ConditionGuess(Wanted).With(meaning, sense) is { Tells: not null } telling)
            meaning = telling with { With = Meaning.Of(sense.With.Where(chosen => chosen.Slot == Wanted.Lexicon.Period)).With };
        var reason = meaning.Tells is not null ? Reasons.Named : mentioned is null ? Reasons.Unknown : Reasons.InName;
        Add([sense.Text], meaning, reason);
        table.Gathers = true;
        if (meaning.Tells is not null)
            return;
        WarnOfUnknown(sense, table.Blocks[0].Outline.Place with { Row = rows.FirstOrDefault()?.Line ?? 0 });
    }

    private void WarnOfUnknown(Sense sense, Place place)
    {
        bool IsOpen(Slot slot) => !Wanted.IsPreset(slot) && !Wanted.IsMain(slot);
        var label = Folding.Quoted(sense.Text);
        if (sense.Foreign is null && Wanted.Resembled(sense.Text, IsOpen) is { } like)
        {
            table.Notices.Add(ReadProblems.Lookalike.At(place, label, like.Shown, like.Name, sense.Text));
        }
        else if (table.HasBandsAcross)
        {
            var inputs = Wanted.Spectra.ConvertAll(slot => slot.For(false).Shown);
            table.Notices.Add(ReadProblems.UnknownRows.At(place, label, inputs));
        }
    }

    private void AddInput(string[] texts, Slot slot, Meaning meaning)
    {
        table.Labelled.Add(slot);
        table.Gathers |= !Wanted.IsMain(slot);
        Add(texts, meaning with { Role = Role.Value, Input = slot.Name }, Reasons.Named);
    }

    private void Add(string[] texts, Meaning meaning, Wording reason)
    {
        bool IsSame(Rule rule) =>
            RuleSet.KeyOf(rule.Texts) == RuleSet.KeyOf(texts) && Placeholder.In(rule.Texts[0]) == Placeholder.In(texts[0]);
        if (!table.Labels.Exists(IsSame))
            table.Labels.Add(new(texts, meaning) { Reason = reason });
    }
}
