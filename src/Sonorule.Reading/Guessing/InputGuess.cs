using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>
/// Gives columns to the inputs other than the main one: by their headings, and by their values where those are plain.
/// </summary>
internal sealed class InputGuess(TableDraft table)
{
    private const double LowestLevel = 10;
    private const double HighestLevel = 200;

    private Wanted Wanted => table.Wanted;

    private Slot? Time => Wanted.TimeInput;

    /// <exception cref="InputException">A heading may mean either of two inputs.</exception>
    public void ByHeadings()
    {
        foreach (var column in table.Open.Where(column => column.Pin?.Slot is { } slot && !Wanted.IsMain(slot)))
        {
            var slot = column.Pin!.Slot!;
            column.Give(slot.For(HoldsBands(column, slot)), Reasons.Pinned, KeysOf(column, slot));
            MainGuess.CheckPinned(column, table);
        }

        var named = table.Open.Where(NamesInput).ToList();
        var sure = named.Where(column => column.Sense.Slots.Count == 1).Select(column => column.Sense.Slots[0]).ToHashSet();
        var slots = named.ToDictionary(column => column, column => Choose(column, sure));
        foreach (var column in named)
        {
            var slot = slots[column];
            var isLeftToMain = Wanted.IsMain(slot) && !HoldsSpectra(column, slot);
            if (isLeftToMain || column.Sense.IsNameInline)
                continue;
            bool Fits(ColumnDraft each) => slots[each] == slot && ColumnUse.Fits(slot, each.Sense.Unit);
            var hasBetter = !Fits(column) && named.Exists(Fits);
            var isTotalOfNothing = slot.IsSpectrum && column.Sense.Band is null && !table.RunsDown && column.IsNumeric;
            if (!hasBetter && !isTotalOfNothing)
                column.Give(slot.For(slot.IsSpectrum || HoldsBands(column, slot)), Reasons.Named, KeysOf(column, slot));
        }
    }

    /// <summary>Once the points that run across are known, "East background" and "East / Lmax" are theirs.</summary>
    public void OfPoints()
    {
        var mains = table.Columns.Where(column => Wanted.IsMain(column.Slot));
        var names = mains.Select(column => column.Name).OfType<string>().ToHashSet();
        bool NamesPoint(ColumnDraft column) => column.Sense.Name is { } name && names.Contains(name);
        foreach (var column in table.Columns.Where(column => !Wanted.IsMain(column.Slot) && NamesPoint(column)))
        {
            if (column.IsOpen && column.Sense is { Slots: [var slot], IsOther: false } && !Wanted.IsMain(slot))
                column.Give(slot.For(column.Sense.Band is not null || table.RunsDown), Reasons.Named, KeysOf(column, slot));
            column.Name = column.Sense.Name;
        }
    }

    public void ByValues()
    {
        foreach (var column in table.Columns.Where(column => column.Pin is null && column.Cells.Count > 0))
        {
            if (column.IsOpen || column.Slot is { HoldsNumbers: false })
                GiveByValues(column);
        }

        // Dates under "time" leave the time of day to another column.
        foreach (var column in table.Columns.Where(MayHoldDates))
        {
            var isDates = column.Holds(text => Moments.DateKey(text) is not null && (column.IsOpen || !Moments.IsTime(text)));
            var sense = column.Sense;
            var isHeadedSo = (sense.Is(WordKinds.Moments | WordKinds.Names) || sense.Name is not null) && sense.With.Count == 0;
            if (isDates && isHeadedSo && table.With(Role.Date) is null)
                column.Decide(Role.Date, Reasons.Dates);
        }
    }

    /// <summary>Finds the names of points that say yes or no to an input, as "indoors" does.</summary>
    public void ByMentions()
    {
        bool IsFlag(Slot slot) => slot is { IsSingle: true, Cell.Kind: ValueKind.Boolean } && !Wanted.IsPinned(slot);
        foreach (var slot in Wanted.Slots.Where(IsFlag).Except(table.Given))
        {
            foreach (var column in table.Columns.Where(MayNamePlaces))
            {
                if (!table.TextsOf(column).Distinct().Any(text => Wanted.Lexicon.Mentioned(text, slot) == "true"))
                    continue;
                var meaning = column.Meaning ?? new(Role.Unused);
                if (column.IsOpen)
                    column.Decide(meaning, Reasons.InName);
                column.Meaning = meaning with { Mentions = slot.Name };
            }

            // Points that run across share one rule, so all of them may say it.
            var points = table.Columns.FindAll(column => Wanted.IsMain(column.Slot) && column.Name is not null);
            if (points.Exists(column => Wanted.Lexicon.Mentioned(column.Name!, slot) == "true"))
                points.ForEach(column => column.Meaning = column.Meaning! with { Mentions = slot.Name });
        }
    }

    private bool NamesInput(ColumnDraft column) =>
        column.Pin is null && column.Sense is { Slots.Count: > 0, IsOther: false } && !IsDimension(column) && !IsBesideItems(column);

    // Over names, "points" heads the items of that list and not the list. The spectra of items have been placed.
    private bool IsBesideItems(ColumnDraft column) => table.Blocks.Count > 0 && column.Sense.Slots.TrueForAll(slot =>
        (slot.Cell.Kind == ValueKind.List && !column.Cells.Exists(cell => cell.Text is ['[', ..])) || (slot.IsSpectrum && table.HasItemSpectra));

    private bool HasSpectrum(Slot field) => table.Labelled.Any(slot => slot.IsSpectrum && slot.Input == field.Input);

    private bool HoldsBands(ColumnDraft column, Slot slot) =>
        column.Sense.Band is not null || (table.RunsDown && slot.HoldsNumbers);

    private bool MayHoldDates(ColumnDraft column) =>
        column.Pin is null && (column.IsOpen || column.Slot == Time) && !column.IsNumeric;

    private bool MayNamePlaces(ColumnDraft column)
    {
        var isOfLocalRule = column.Slot is { } slot && StandardWords.IsAdded(slot);
        if ((column.Role is not (null or Role.Id or Role.Unused) && !isOfLocalRule) || column.IsNumeric)
            return false;
        return column.Role == Role.Id
            || column.Sense.Is(WordKinds.Names | WordKind.Remark)
            || column.Holds(text => Wanted.Lexicon.Parse(text).IsWhole);
    }

    private void GiveByValues(ColumnDraft column)
    {
        if (SlotByValues(column) is not { } slot || slot == column.Slot || Wanted.IsPinned(slot))
            return;
        var keys = KeysOf(column, slot);
        bool HasSameKeys(ColumnDraft other) =>
            other.Meaning!.With.Length == keys.Count && other.Sense.With.SequenceEqual(column.Sense.With);
        if (table.Columns.Exists(other => other.Slot == slot && HasSameKeys(other)))
        {
            if (!column.IsOpen)
                column.Decide(Role.Unused, Reasons.Unknown);
            return;
        }

        var isGiven = Wanted.IsPreset(slot) || (table.Given.Contains(slot) && column.Sense.With.Count == 0);
        if (column.IsOpen && isGiven)
            return;

        // Words such as "road" may describe the place rather than make a choice.
        var isOptionalChoice = slot.IsChoice && !Wanted.IsRequired(slot);
        var mayDescribePlace = isOptionalChoice && slot != Wanted.Lexicon.Period && slot != Wanted.Lexicon.Symbol;
        var isPlain = slot == Wanted.Conditions.Peaks || Wanted.Resembled(column.Sense.Text, other => other == slot) is not null;
        if (column.IsOpen && mayDescribePlace && !isPlain)
        {
            table.Notices.Add(ReadProblems.HoldsValuesOf.At(column.Place, slot.Shown, slot.Name, column.Letter));
            return;
        }

        table.Notices.Add(ReadProblems.TakenByValues.At(column.Place, slot.Shown));
        column.Give(slot, Reasons.Values, keys);
    }

    private Slot? SlotByValues(ColumnDraft column)
    {
        var slot = column.Slot;
        var period = Wanted.Lexicon.Period;
        var isAboutTime = slot is null
            ? column.Sense.Is(WordKind.Start | WordKind.Time | WordKind.Date)
            : slot == period || slot == Time;
        var namesPeriods = period is not null && column.Holds(text => Wanted.Lexicon.Mentioned(text, period) is not null);
        var staysPeriod = slot == period && namesPeriods;
        if (isAboutTime && !staysPeriod && column.Holds(text => Moments.IsTime(text) || Moments.HasClock(text)))
            return Time;
        if (slot is not null)
            return slot == Time && namesPeriods ? period : null;
        return ChoiceByValues(column);
    }

    private Slot? ChoiceByValues(ColumnDraft column)
    {
        if (column.IsNumeric || column.Sense.Is(WordKind.Remark))
            return null;
        var lexicon = Wanted.Lexicon;
        bool NamesStandard(string text) => lexicon.Parse(text).Has(WordKind.Standard);
        var isAboutStandard = column.Sense.Cells.Any(NamesStandard);
        bool Names(string text, Slot slot) =>
            lexicon.Mentioned(text, slot) is not null && (lexicon.Parse(text).IsWhole || isAboutStandard);

        // Over periods, "points" says what runs across.
        bool MayBe(Slot slot) => slot.IsWorded && (slot == lexicon.Period || !column.Sense.Is(WordKinds.Names));
        return Wanted.Slots.Find(slot => MayBe(slot) && column.Holds(text => Names(text, slot)));
    }

    // The bands of the main input, a whole spectrum to a cell.
    private bool HoldsSpectra(ColumnDraft column, Slot slot) =>
        slot.IsSpectrum
        && slot != Wanted.Main
        && column is { Sense.Band: null, IsNumeric: false }
        && table.With(Role.Labels) is null;

    // "Time" over dates, periods or points says what those are, and the cells are levels.
    private static bool IsDimension(ColumnDraft column)
    {
        if (column.Sense is not { Cells.Count: > 1, Slots: [{ HoldsNumbers: false, IsChoice: false }] } sense)
            return false;
        var hasKey = sense.With.Count > 0 || sense.Date is not null || sense.Name is not null;
        return hasKey && column.IsNumeric && column.Numbers.TrueForAll(number => number is >= LowestLevel and <= HighestLevel);
    }

    private List<Chosen> KeysOf(ColumnDraft column, Slot slot) =>
        column.Sense.With.FindAll(chosen => chosen.Slot != slot && chosen.Slot != Wanted.Lexicon.Symbol && !Wanted.Lexicon.IsKind(chosen.Slot));

    // A name that an input shares with a field of a list's records means the field,
    // unless another column gives that or the whole list.
    private Slot Choose(ColumnDraft column, HashSet<Slot> sure)
    {
        var all = column.Sense.Slots;
        var fitting = all.FindAll(slot => slot.IsSpectrum == (column.Sense.Band is not null));
        var options = fitting.Count > 0 ? fitting : all;
        static bool Covers(Slot other, Slot slot) => other == slot || (other.Input == slot.Input && other.Part < 0);
        bool IsFree(Slot slot) => !Wanted.IsPreset(slot) && !(slot.IsWorded && slot.IsItem && table.Given.Contains(slot)) && !sure.Any(other => Covers(other, slot));
        var open = options.Count > 1 ? options.FindAll(IsFree) : options;
        var fields = open.FindAll(slot => slot.Part >= 0);
        var goesByRow = fields.Count > 1 && fields.TrueForAll(field => field.Cell.Name == fields[0].Cell.Name && HasSpectrum(field));
        var hasOneField = fields.Count == 1 || goesByRow;
        if (open.Count > 1 && !hasOneField && !open.Exists(Wanted.IsMain))
        {
            var name = column.Place.Column > 0 ? column.Letter : column.Shown;
            throw new InputException(ReadProblems.AmbiguousHeading.At(column.Place, open[0].Name, open[1].Name, name));
        }

        return open.Find(slot => slot.Part >= 0) ?? open.Find(Wanted.IsMain) ?? open.FirstOrDefault() ?? options[0];
    }
}
