using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Warns of each unused column that may have been meant as an input which nothing else gives.</summary>
/// <param name="table">A table whose columns have been decided.</param>
/// <param name="given">The inputs that anything gives.</param>
internal sealed class UnusedCheck(TableDraft table, HashSet<Slot> given)
{
    private Wanted Wanted => table.Wanted;

    /// <exception cref="InputException">A verdict would rest on leaving such a column out.</exception>
    public void Run()
    {
        // A sheet of results may be evaluated again.
        var results = table.Columns.FindAll(column => column.Slot is null && Wanted.IsOutput(column.Sense));
        var unused = table.Columns.Except(results.Count > 1 ? results : [])
            .Where(column => column is { Role: Role.Unused, Pin: null, Meaning.Tells: null } && column.Reason != Reasons.Counter)
            .ToList();
        foreach (var column in unused)
        {
            var followsBand = unused.Exists(other => other.Index == column.Index - 1 && other.Sense.Band is not null);
            var isLaterBand = column.Sense.Band is not null && followsBand;
            if (!isLaterBand && Doubt(column) is { } doubt)
                table.Notices.Add(doubt);
        }

        var lacking = Wanted.Spectra.FindAll(spectrum => !given.Contains(spectrum));
        var hasOneOfSeveral = lacking.Count > 0 && Wanted.Spectra.Count - lacking.Count == 1;
        if (hasOneOfSeveral && table is { HasBandsAcross: true, Gathers: false, Id: { } id } && HasTwins(id))
            table.Notices.Add(ReadProblems.SameNames.At(id.Place, lacking[0].Shown, lacking[0].Name));
    }

    private ReadProblem? Doubt(ColumnDraft column)
    {
        var (sense, place) = (column.Sense, column.Place);
        if (sense.Band is not null)
        {
            var isPlain = sense.Foreign is null && sense.Unit?.Weighting is null;
            return isPlain ? ReadProblems.BandsUnused.At(place) : ReadProblems.OtherBands.At(place);
        }

        if (sense.Cells is [.., [>= '0' and <= '9', ..]] && IsBesideBands(column))
            return ReadProblems.MayBeBand.At(place);
        if (sense is { Slots: [var named], Unit: { Weighting: null } unit } && !ColumnUse.Fits(named, unit))
            return ReadProblems.UnusedForUnit.At(place, unit.Mismatch(named.Cell));
        if (table.RunsDown && column.Cells.Count == 0 && sense.Name is not null)
            return ReadProblems.EmptyColumn.At(place);
        if (InputLike(sense) is { } like)
            return Lookalike(column, like);
        return MayBeMeasured(column) ? NumbersUnused(column) : null;
    }

    private bool IsBesideBands(ColumnDraft column) => table.Columns.Exists(other =>
        Math.Abs(other.Index - column.Index) == 1 && other is { Sense.Band: not null, Slot: not null });

    private Slot? InputLike(Sense sense)
    {
        if (sense.Foreign is not null || sense.IsOther || sense.Is(WordKinds.Labels & ~WordKind.Result))
            return null;
        return sense.Slots.Find(IsOpen) ?? Wanted.Resembled(sense.Text, IsOpen);
    }

    private bool IsOpen(Slot slot)
    {
        // A whole list stands for its fields, and a field for the list.
        bool Gives(Slot other) => other == slot || (other.Input == slot.Input && (other.Part < 0) != (slot.Part < 0));
        return !Wanted.IsPreset(slot) && !Wanted.IsPinned(slot) && !given.Any(Gives);
    }

    // A verdict must not rest on leaving out what may well be an input.
    private ReadProblem Lookalike(ColumnDraft column, Slot like)
    {
        object[] arguments = [column.Shown, like.Shown, like.Name, column.Place.Column > 0 ? column.Letter : column.Sense.Text];
        if (Wanted.GivesVerdict && like.IsSingle && column.Cells.Exists(cell => RecordBuilder.CanRead(cell, like, Wanted)))
            throw new InputException(ReadProblems.MayBeInput.At(column.Place, arguments));
        return ReadProblems.Lookalike.At(column.Place, arguments);
    }

    private bool MayBeMeasured(ColumnDraft column) =>
        column is { IsNumeric: true, IsCounter: false, Sense.Foreign: null }
        && column.Reason != Reasons.Frequencies
        && !Wanted.IsPinned(Wanted.Main!);

    private ReadProblem? NumbersUnused(ColumnDraft column)
    {
        if (table.RunsDown)
            return ReadProblems.NumbersUnused.At(column.Place, Wanted.MainSpectrum!.Name, column.Letter);
        var isOfLackingPeriod = column.Sense.With.Exists(chosen => chosen.Slot == Wanted.Lexicon.Period && !Covers(chosen));
        if (column.Sense.IsOther || !isOfLackingPeriod)
            return null;
        return ReadProblems.NumbersUnused.At(column.Place, Wanted.Main!.Name, column.Letter);
    }

    private bool Covers(Chosen period) => table.Columns.Exists(column =>
        Wanted.IsMain(column.Slot) && (column.Sense.With.Count == 0 || column.Sense.With.Contains(period)));

    private bool HasTwins(ColumnDraft id)
    {
        var keys = table.Columns.FindAll(column => column == id || column.Slot?.IsChoice == true).ConvertAll(table.TextsOf);
        var rows = Enumerable.Range(0, table.Rows.Count)
            .Select(i => string.Join('\n', keys.Select(texts => texts[i])))
            .Where(key => key.Trim() != "")
            .ToList();
        return rows.Distinct().Count() < rows.Count;
    }
}
