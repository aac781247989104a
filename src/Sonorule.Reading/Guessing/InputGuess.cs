using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Gives columns to the inputs other than the main one: by their headings, and by their values where those are plain.</summary>
internal sealed class InputGuess(TableDraft table)
{
    private Wanted Wanted => table.Wanted;

    private Slot? Time => Wanted.TimeInput;

    /// <exception cref="InputException">A heading may mean either of two inputs.</exception>
    public void ByHeadings()
    {
        foreach (var column in table.Open.Where(column => column.Pin?.Slot is { } slot && !Wanted.IsMain(slot)))
        {
            column.Give(column.Pin!.Slot!.For(column.Sense.Band is not null || (table.RunsDown && column.Pin.Slot.HoldsNumbers)), Reasons.Pinned, KeysOf(column, column.Pin.Slot));
            MainGuess.CheckPinned(column, table);
        }

        var named = table.Open.Where(column => column.Pin is null && column.Sense is { Slots.Count: > 0, IsOther: false } sense && !IsDimension(column)).ToList();
        var sure = named.Where(column => column.Sense.Slots.Count == 1).Select(column => column.Sense.Slots[0]).ToHashSet();
        var slots = named.ToDictionary(column => column, column => Choose(column, sure));
        foreach (var (column, slot) in slots.Where(pair => (!Wanted.IsMain(pair.Value) || HoldsSpectra(pair.Key, pair.Value)) && !pair.Key.Sense.IsNameInline))
        {
            var hasBetter = !ColumnUse.Fits(slot, column.Sense.Unit) && slots.Any(other => other.Value == slot && ColumnUse.Fits(slot, other.Key.Sense.Unit));
            var isTotalOfNothing = slot.IsSpectrum && column.Sense.Band is null && !table.RunsDown && column.IsNumeric;
            if (!hasBetter && !isTotalOfNothing)
                column.Give(slot.For(column.Sense.Band is not null || slot.IsSpectrum || (table.RunsDown && slot.HoldsNumbers)), Reasons.Named, KeysOf(column, slot));
        }
    }

    /// <summary>Once the points that run across are known, "East background" and "East / Lmax" are theirs.</summary>
    public void OfPoints()
    {
        var names = table.Columns.Where(column => Wanted.IsMain(column.Slot)).Select(column => column.Name).OfType<string>().ToHashSet();
        foreach (var column in table.Columns.Where(column => !Wanted.IsMain(column.Slot) && column.Sense.Name is { } name && names.Contains(name)))
        {
            if (column.IsOpen && column.Sense is { Slots: [var slot], IsOther: false } && !Wanted.IsMain(slot))
                column.Give(slot.For(column.Sense.Band is not null || table.RunsDown), Reasons.Named, KeysOf(column, slot));
            column.Name = column.Sense.Name;
        }
    }

    public void ByValues()
    {
        foreach (var column in table.Columns.Where(column => column.Pin is null && column.Cells.Count > 0 && (column.IsOpen || column.Slot is { HoldsNumbers: false })))
        {
            if (SlotByValues(column) is not { } slot || slot == column.Slot || Wanted.IsPinned(slot))
                continue;
            var isTaken = table.Columns.Exists(other => other.Slot == slot && other.Meaning!.With.Length == KeysOf(column, slot).Count && other.Sense.With.SequenceEqual(column.Sense.With));
            if (isTaken && !column.IsOpen)
                column.Decide(Role.Unused, Reasons.Unknown);
            if (isTaken || (column.IsOpen && (Wanted.IsPreset(slot) || table.Given.Contains(slot) && column.Sense.With.Count == 0)))
                continue;

            // Words such as "road" may describe the place rather than make a choice.
            var isSure = !column.IsOpen || !slot.IsChoice || Wanted.IsRequired(slot) || slot == Wanted.Lexicon.Period || slot == Wanted.Lexicon.Symbol;
            table.Notices.Add(isSure ? ReadProblems.TakenByValues.At(column.Place, slot.Shown) : ReadProblems.HoldsValuesOf.At(column.Place, slot.Shown, slot.Name, column.Letter));
            if (isSure)
                column.Give(slot, Reasons.Values, KeysOf(column, slot));
        }

        // Dates under "time" leave the time of day to another column.
        foreach (var column in table.Columns.Where(column => column.Pin is null && (column.IsOpen || column.Slot == Time) && !column.IsNumeric))
        {
            var isDates = column.Holds(text => Moments.DateKey(text) is not null && (column.IsOpen || !Moments.IsTime(text)));
            if (isDates && table.With(Role.Date) is null && (column.Sense.Is(WordKinds.Moments) || column.Sense.Name is not null) && column.Sense.With.Count == 0)
                column.Decide(Role.Date, Reasons.Dates);
        }
    }

    /// <summary>Finds the names of points that say yes or no to an input, as "indoors" does.</summary>
    public void ByMentions()
    {
        foreach (var slot in Wanted.Slots.Where(slot => slot is { IsSingle: true, Cell.Kind: ValueKind.Boolean } && !Wanted.IsPinned(slot)).Except(table.Given))
        {
            foreach (var column in table.Columns.Where(column => column.Role is null or Role.Id or Role.Unused && !column.IsNumeric))
            {
                var isPlace = column.Role == Role.Id || column.Sense.Is(WordKinds.Names | WordKind.Remark) || column.Holds(text => Wanted.Lexicon.Parse(text).IsWhole);
                if (isPlace && table.TextsOf(column).Distinct().Any(text => Wanted.Lexicon.Mentioned(text, slot) == "true"))
                    column.Decide((column.Meaning ?? new(Role.Unused)) with { Mentions = slot.Name }, column.Reason ?? Reasons.InName);
            }
        }
    }

    private Slot? SlotByValues(ColumnDraft column)
    {
        var (slot, period) = (column.Slot, Wanted.Lexicon.Period);
        var isAboutTime = slot is null ? column.Sense.Is(WordKind.Start | WordKind.Time | WordKind.Date) : slot == period || slot == Time;
        var namesPeriods = period is not null && column.Holds(text => Wanted.Lexicon.Mentioned(text, period) is not null);
        if (isAboutTime && column.Holds(text => Moments.IsTime(text) || Moments.HasClock(text)) && !(slot == period && namesPeriods))
            return Time;
        if (slot is not null)
            return slot == Time && namesPeriods ? period : null;
        var isAboutStandard = column.Sense.Cells.Any(text => Wanted.Lexicon.Parse(text).Terms.Exists(term => term.Is(WordKind.Standard)));
        bool Names(string text, Slot each) => Wanted.Lexicon.Mentioned(text, each) is not null && (Wanted.Lexicon.Parse(text).IsWhole || isAboutStandard);
        return column.IsNumeric || column.Sense.Is(WordKinds.Names | WordKind.Remark) ? null
            : Wanted.Slots.Find(each => each is { IsSingle: true, Cell.Choices.Count: > 0 } && column.Holds(text => Names(text, each)));
    }

    // The bands of the main input, a whole spectrum to a cell.
    private bool HoldsSpectra(ColumnDraft column, Slot slot) =>
        slot.IsSpectrum && slot != Wanted.Main && column is { Sense.Band: null, IsNumeric: false } && table.With(Role.Labels) is null;

    // "Time" over dates, periods or points says what those are, and the cells are levels.
    private static bool IsDimension(ColumnDraft column) => column.Sense is { Cells.Count: > 1, Slots: [{ HoldsNumbers: false, IsChoice: false }] } sense
        && (sense.With.Count > 0 || sense.Date is not null || sense.Name is not null) && column.IsNumeric && column.Numbers.TrueForAll(number => number is >= 10 and <= 200);

    private List<Chosen> KeysOf(ColumnDraft column, Slot slot) => column.Sense.With.FindAll(chosen => chosen.Slot != slot && chosen.Slot != Wanted.Lexicon.Symbol);

    // A name that an input shares with a field of a list's records means the field, unless another column gives that or the whole list.
    private Slot Choose(ColumnDraft column, HashSet<Slot> sure)
    {
        var all = column.Sense.Slots;
        var options = all.FindAll(slot => slot.IsSpectrum == (column.Sense.Band is not null)) is { Count: > 0 } fitting ? fitting : all;
        bool IsFree(Slot slot) => !Wanted.IsPreset(slot) && !sure.Any(other => other == slot || (other.Input == slot.Input && other.Part < 0));
        var open = options.Count > 1 ? options.FindAll(IsFree) : options;
        if (open.Count > 1 && open.Count(slot => slot.Part >= 0) != 1 && !open.Exists(Wanted.IsMain))
            throw new InputException(ReadProblems.AmbiguousHeading.At(column.Place, open[0].Name, open[1].Name, column.Place.Column > 0 ? column.Letter : column.Shown));
        return open.Find(slot => slot.Part >= 0) ?? open.Find(Wanted.IsMain) ?? open.FirstOrDefault() ?? options[0];
    }
}
