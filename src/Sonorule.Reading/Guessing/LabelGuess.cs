using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Finds the columns that say what each row holds (frequencies, or words such as "background"), and what each label means.</summary>
internal sealed class LabelGuess(TableDraft table)
{
    private const int MostLabels = 300;

    private Wanted Wanted => table.Wanted;

    /// <summary>The labels of rows that hold a quantity which no input takes.</summary>
    public List<string> Foreign { get; } = [];

    public void FindFrequencies()
    {
        if (Wanted.Spectra.Count == 0 || table.HasBandsAcross)
            return;
        var ranked = table.Columns.Select(column => (Column: column, Rank: RankAsFrequencies(column))).Where(each => each.Rank > 0).ToList();
        if (ranked.Count == 0)
            return;
        var chosen = ranked.MaxBy(each => each.Rank).Column;
        chosen.Decide(new Meaning(Role.Labels) { Unit = chosen.Sense.Unit is { Base: "Hz", Size: not 1 } unit ? unit.Text : null }, Reasons.Frequencies);
        (table.RunsDown, table.Gathers) = (true, true);
        Add([Placeholder.Band], new(Role.Value), Reasons.Frequencies);
        foreach (var text in Distinct(chosen, text => Frequency.Parse(text) is null))
            AddBesideBands(text);
        foreach (var other in table.Open.Where(column => IsNamedFrequency(column.Sense)).ToList())
            CheckAgainst(other, chosen);
    }

    public void FindWords()
    {
        foreach (var column in table.Open.Where(column => !column.IsNumeric && column.Pin is null && column.Sense.Band is null).ToList())
        {
            var senses = Distinct(column, text => !Looks.IsFigure(text)).ConvertAll(text => new Sense([text], Wanted));
            if (senses.Count > 0 && senses.TrueForAll(sense => Unit.Parse(sense.Text) is not null) && column.Sense.Is(WordKind.Unit))
            {
                column.Decide(Role.Unit, Reasons.Units);
            }
            else if (HoldsLabels(column, senses))
            {
                var isBlank = table.TextsOf(column).ConvertAll(text => text.Length == 0);
                column.Decide(new Meaning(Role.Labels) { FillsDown = isBlank.Contains(true) && (table.RunsDown || isBlank.IndexOf(true) < isBlank.LastIndexOf(false)) }, Reasons.Labels);
                senses.ForEach(sense => AddLabel(sense, senses, column));
            }
        }
    }

    /// <summary>Ids such as "East (background)" name a point and say what its row holds.</summary>
    public void FindSuffixes(ColumnDraft id)
    {
        var texts = Distinct(id, text => !char.IsAsciiDigit(text[^1]));
        var senses = texts.ConvertAll(text => new Sense([text], Wanted)).FindAll(sense => sense.Name is not null && sense.Name != Folding.Plain(sense.Text));
        var names = table.TextsOf(id).Select(text => Folding.Id(text)).ToHashSet();
        foreach (var sense in senses.Where(sense => Placeholder.In(sense.Patterns[0]) == Placeholder.Name))
        {
            var hasSibling = names.Contains(Folding.Id(sense.Name)) || senses.Exists(other => other != sense && other.Name == sense.Name);
            var keys = sense.With.FindAll(chosen => !table.Columns.Exists(column => column.Slot == chosen.Slot));
            if (sense.Slots is [{ HoldsNumbers: true } slot] && (hasSibling || Wanted.Lexicon.Takes(slot, "background") && sense.Text is [.., ')' or '）']))
                AddInput(sense.Patterns, slot, Meaning.Of(keys));
            else if (keys.Count > 0 && sense is { Slots: [], Foreign: null })
                Add(sense.Patterns, Meaning.Of(keys) with { Role = Role.Value }, Reasons.InName);
            else if (hasSibling && sense.Foreign is { } foreign)
                Add(sense.Patterns, new Meaning(Role.Skipped), Reasons.OtherQuantity);
        }
    }

    private static bool IsNamedFrequency(Sense sense) =>
        (sense.Is(WordKind.Frequency) || sense.Unit?.Base == "Hz" || sense.Text.Contains("freq", StringComparison.OrdinalIgnoreCase) || sense.Text.Contains("频率", StringComparison.Ordinal))
        && sense.Unit?.Base != "dB" && sense.Slots.TrueForAll(slot => slot.IsSpectrum) && !sense.Is(WordKind.Result);

    private List<string> Distinct(ColumnDraft column, Func<string, bool> test) =>
        [.. table.TextsOf(column).Where(text => !Folding.IsEmpty(text) && !Wanted.Lexicon.Vocabulary.IsDitto(text) && test(text)).Distinct().Take(MostLabels)];

    private int RankAsFrequencies(ColumnDraft column)
    {
        if (column.Pin is { } pin)
            return pin.Role == Role.Labels ? 5 : 0;
        var (isNamed, areLines) = (IsNamedFrequency(column.Sense), Wanted.MainSpectrum!.Cell.Bands == BandSpacing.Lines);
        var numbers = Axes.FrequenciesIn(column.Cells, Wanted.Options, column.Sense.Unit is { Base: "Hz" } unit ? unit.Size : 1);
        var isAxis = Axes.AreBands(numbers, areLines);
        if (isNamed && numbers.Count > 0 && (isAxis || areLines || numbers.Count(number => Frequency.Nominal(number) is not null) * 2 > numbers.Count))
            return column.IsCounter ? 1 : 4;
        return !isAxis || (column.Sense.IsExplicit && column.Index > 0) || column.Sense.Slots.Exists(slot => !slot.IsSpectrum) ? 0 : column.IsCounter ? 1 : 2;
    }

    // Exact beside nominal centres, or the bands' numbers, do no harm; other frequencies belong to other values.
    private void CheckAgainst(ColumnDraft other, ColumnDraft chosen)
    {
        var pairs = table.TextsOf(other).Zip(table.TextsOf(chosen), (a, b) => (Other: Frequency.Parse(a), Own: Frequency.Parse(b)));
        if (other.Index > chosen.Index + 1 && pairs.Any(pair => pair is ( > 50, not null) && Math.Abs((pair.Other.Value / pair.Own.Value) - 1) > 0.15))
            throw new InputException(ReadProblems.SecondFrequencies.At(other.Place));
        other.Decide(Role.Unused, Reasons.Frequencies);
    }

    private void AddBesideBands(string text)
    {
        var (sense, total) = (new Sense([text], Wanted), Wanted.MainSpectrum!.Twin);
        var isTotal = sense.Name is null && sense.Unit?.Weighting is null or 'A'
            && (sense.Is(WordKind.Total | WordKind.Result) || sense.Slots.Contains(total!) || sense is { Unit.Weighting: 'A', Slots: [], Foreign: null });
        if (total is not null && isTotal)
            AddInput([text], total, new(Role.Value));
        else if (sense is { Name: null, Slots: [{ IsSingle: true } slot] })
            AddInput([text], slot, new(Role.Value) { Unit = slot.HoldsNumbers ? sense.Unit?.Text : null });
        else if (text.Count(char.IsDigit) * 2 < text.Length && !char.IsDigit(text[0]))
            AddUnknown(sense, Role.Skipped); // A mistyped frequency gets no rule, so that it is an error and its band is not lost.
    }

    private bool HoldsLabels(ColumnDraft column, List<Sense> senses)
    {
        var whole = senses.FindAll(sense => sense.Name is null && !sense.Is(WordKinds.Summaries));
        if (column.Sense.Slots.Exists(slot => slot.IsSingle && !slot.HoldsNumbers && column.MostlyHolds(text => Fields.LooseCells.ChoiceIn(text, slot, Wanted) is not null || slot.Cell.Choices.Count == 0)))
            return whole.Exists(sense => sense.Slots.Exists(slot => slot.IsSingle && slot.HoldsNumbers)) && column.Index == 0;
        var isNames = column.Sense.Is(WordKinds.Names);
        if (whole.Exists(sense => IsNeutral(sense) && (sense.Text.Length > 1 || !isNames)))
            return !isNames || whole.Count * 2 >= senses.Count;
        var hasOtherName = table.Columns.Exists(other => other != column && (other.Sense.Is(WordKinds.Names) || (other.Index < column.Index && !other.IsNumeric && other.Cells.Count > 0)));
        if (!isNames && whole.Exists(sense => sense.Slots.Exists(slot => slot.HoldsNumbers)))
            return hasOtherName || whole.Count == senses.Count;
        return !isNames && senses.Count > 0 && whole.Count(sense => sense.Foreign is { IsWorking: false }) * 2 > senses.Count && whole.Exists(sense => sense.Text.Length > 1)
            && (table.HasBandsAcross || !table.Columns.Exists(other => other.Sense.Slots.Exists(Wanted.IsMain)));
    }

    private bool IsNeutral(Sense sense) => sense.Foreign is null && (sense.Slots.Exists(Wanted.IsMain) || (sense.Slots.Count == 0 && sense.Is(WordKind.Result)));

    private void AddLabel(Sense sense, List<Sense> all, ColumnDraft column)
    {
        var meaning = Meaning.Of(sense.With) with { Unit = sense.Unit?.Text };
        var isNamed = sense.Name is not null;
        if (!isNamed && IsNeutral(sense))
            AddNeutral(sense, all, meaning);
        else if (!isNamed && sense.Slots is [var slot, ..] && !sense.Is(WordKind.Sum | WordKind.Mean))
            AddInput([sense.Text], slot, slot.HoldsNumbers ? meaning : meaning with { Unit = null });
        else if (!isNamed && sense.Is(WordKind.Start | WordKind.Time) && Wanted.TimeInput is { } time && !table.Labelled.Contains(time))
            AddInput([sense.Text], time, meaning with { Unit = null });
        else if (RowWords.Of(sense.Text, Wanted) is { } marked && (marked.Role != Role.Own || !table.HasBandsAcross))
            AddMarked(sense, marked);
        else if (sense.Foreign is not null && !isNamed)
            AddMarked(sense, new(Role.Skipped));
        else if (Wanted.Resembled(sense.Text, other => other.HoldsNumbers) is null || !table.Columns.Exists(other => other.Index > column.Index && other.Sense.Band is not null))
            AddUnknown(sense, all, meaning);
    }

    // Of Leq and LCeq in one table, only the fitting one is meant.
    private void AddNeutral(Sense sense, List<Sense> all, Meaning meaning)
    {
        var slot = table.HasBandsAcross ? Wanted.MainSpectrum! : Wanted.Main!;
        bool Suits(Sense each) => Records.ColumnUse.Fits(slot, each.Unit) && each.Unit?.IsDoubtfulFor(slot.Cell) != true;
        var hasBetter = all.Exists(other => other.Name is null && IsNeutral(other) && Suits(other) && (!Suits(sense) || (other.IsExplicit && !sense.IsExplicit)));
        if (hasBetter)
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

        if (sense.Foreign is { IsWorking: false })
            Foreign.Add(sense.Text);
        table.Gathers |= meaning.Role == Role.Own;
        Add([sense.Text], meaning, meaning.Role == Role.Own ? Reasons.Own : Reasons.OtherQuantity);
    }

    private void AddUnknown(Sense sense, List<Sense> all, Meaning meaning)
    {
        var (hasNeutral, isSideways) = (all.Exists(other => other.Name is null && IsNeutral(other)), !table.HasBandsAcross && !table.RunsDown);
        if (table.HasBandsAcross && Wanted.Spectra.Count == 1 && sense.Name is { } name && Foreign.Count == 0)
            Add([sense.Text], meaning with { Role = Role.Value, Name = name, Unit = sense.Unit is { Base: "dB" } ? meaning.Unit : null }, Reasons.Specimen);
        else if (!hasNeutral && !all.Exists(other => other.Foreign is { IsWorking: false }) && table.Columns.Exists(column => column.Sense.Band is not null || column.Sense.Slots.Exists(Wanted.IsMain)))
            AddInput([sense.Text], Wanted.Main!, meaning with { Unit = null });
        else
            AddUnknown(sense, isSideways ? Role.Unused : Role.Skipped);
    }

    private void AddUnknown(Sense sense, Role role)
    {
        var rows = table.Rows.Select(each => each.Row).Where(row => Looks.Filled(row).Exists(i => row.Text(i) == sense.Text)).ToList();
        var mentioned = role == Role.Unused ? Wanted.FlagIn(rows.SelectMany(row => Looks.Filled(row).Select(row.Text)).Where(text => text != sense.Text)) : null;
        Add([sense.Text], new(role) { Mentions = mentioned?.Name }, mentioned is null ? Reasons.Unknown : Reasons.InName);
        table.Gathers = true;
        var place = table.Blocks[0].Outline.Place with { Row = rows.FirstOrDefault()?.Line ?? 0 };
        if (sense.Foreign is null && Wanted.Resembled(sense.Text, slot => !Wanted.IsPreset(slot) && !Wanted.IsMain(slot)) is { } like)
            table.Notices.Add(ReadProblems.Lookalike.At(place, Folding.Quoted(sense.Text), like.Shown, like.Name, sense.Text));
        else if (table.HasBandsAcross)
            table.Notices.Add(ReadProblems.UnknownRows.At(place, Folding.Quoted(sense.Text), Wanted.Spectra.ConvertAll(slot => slot.For(false).Shown)));
    }

    private void AddInput(string[] texts, Slot slot, Meaning meaning)
    {
        table.Labelled.Add(slot);
        table.Gathers |= !Wanted.IsMain(slot);
        Add(texts, meaning with { Role = Role.Value, Input = slot.Name }, Reasons.Named);
    }

    private void Add(string[] texts, Meaning meaning, Wording reason)
    {
        if (!table.Labels.Exists(rule => RuleSet.KeyOf(rule.Texts) == RuleSet.KeyOf(texts) && Placeholder.In(rule.Texts[0]) == Placeholder.In(texts[0])))
            table.Labels.Add(new(texts, meaning) { Reason = reason });
    }
}
