using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Picks the columns that hold the measurements themselves: those whose headings say so most plainly.</summary>
/// <param name="table">The table.</param>
/// <param name="takesNames">Whether headings that say nothing may be points, because no table has better ones.</param>
internal sealed class MainGuess(TableDraft table, bool takesNames)
{
    private const WordKind NoNames = (WordKinds.Labels & ~(WordKinds.Names | WordKind.Result)) | WordKind.Sum | WordKind.Statistic | WordKind.Remark;

    private enum Claim
    {
        /// <summary>The user's own bands. A sheet of results has a named copy of them further right.</summary>
        BareBand,
        Explicit,

        /// <summary>A word such as "result", or a unit of level.</summary>
        General,

        /// <summary>Only a period, a date or a band.</summary>
        Keyed,

        /// <summary>One of the above, with a name.</summary>
        Named,
        Nameless,
        None,
    }

    private Wanted Wanted => table.Wanted;

    private bool HasLabels => table.With(Role.Labels) is not null;

    public void Decide()
    {
        var pinned = table.Open.Where(column => Wanted.IsMain(column.Pin?.Slot)).ToList();
        if (Wanted.Pins.Exists(pin => pin.IsAll && Wanted.IsMain(pin.Slot)))
            pinned.AddRange(table.Open.Where(column => column.Pin is null && column.IsNumeric && !column.IsCounter && ClaimOf(column) != Claim.None));
        foreach (var isBand in (bool[])[true, false])
        {
            var slot = isBand || table.RunsDown ? Wanted.MainSpectrum : Wanted.Main;
            var own = pinned.FindAll(column => column.Sense.Band is not null == isBand);
            if (slot is null || (own.Count == 0 && table.HasBandsAcross && !isBand && slot.IsSpectrum))
                continue;
            var isPlacedElsewhere = (Wanted.IsPinned(slot) || (table.RunsDown && Wanted.IsPinned(slot.For(false)))) && !table.Labelled.Any(slot.IsOrTwins);
            Give(own.Count > 0 || isPlacedElsewhere ? own : Choose(slot, [.. table.Open.Where(column => column.Pin is null && column.Sense.Band is not null == isBand)]), slot);
        }
    }

    /// <summary>Refuses, or else warns of, a column that the user has named although its heading states another quantity.</summary>
    public static void CheckPinned(ColumnDraft column, TableDraft table)
    {
        var (wanted, slot) = (table.Wanted, column.Slot!);
        var isOtherWeighting = !ColumnUse.Fits(slot, column.Sense.Unit) && ColumnUse.Fits(slot, column.Sense.Unit! with { Weighting = null });
        if (!isOtherWeighting && !column.Sense.Cells.Any(text => wanted.Lexicon.StatesOtherThan(text, slot)))
            return;
        if (wanted.GivesVerdict)
            throw new InputException(ReadProblems.PinnedOtherQuantity.At(column.Place, slot.Shown));
        table.Notices.Add(ReadProblems.TakenAsOtherQuantity.At(column.Place, slot.Shown));
        column.Meaning = column.Meaning! with { Unit = isOtherWeighting ? null : column.Meaning.Unit };
    }

    private List<ColumnDraft> Choose(Slot slot, List<ColumnDraft> open)
    {
        var claims = open.ToDictionary(column => column, ClaimOf);
        var candidates = open.FindAll(column => claims[column] != Claim.None);

        // Beside Leq dB(A), Leq dB(C) is just another column.
        candidates = Prefer(candidates, column => ColumnUse.Fits(slot, column.Sense.Unit), column => claims[column] < Claim.Nameless);
        candidates = Prefer(candidates, column => column.Sense.Unit?.IsDoubtfulFor(slot.Cell) != true, column => claims[column] < Claim.Nameless);
        if (candidates.FindAll(column => claims[column] < Claim.Named) is { Count: > 0 } plain)
        {
            var groups = plain.GroupBy(column => (column.Sense.With.Find(chosen => chosen.Slot != Wanted.Lexicon.Symbol), column.Sense.Date));
            var best = groups.SelectMany(group => group.GroupBy(column => claims[column]).MinBy(same => same.Key)!).ToList();

            // Beside "Leq / night", "Leq / noon" is a measurement too.
            var isEachKeyed = best.TrueForAll(column => column.Sense.With.Exists(chosen => chosen.Slot == Wanted.Lexicon.Period));
            bool IsSibling(ColumnDraft column) => claims[column] == Claim.Named && column.Sense is { IsExplicit: true, IsNameInline: false, With: [] };
            return candidates.FindAll(column => best.Contains(column) || (isEachKeyed && IsSibling(column)));
        }

        var named = candidates.FindAll(column => claims[column] == Claim.Named);
        if (HasLabels || table.HasBandsAcross)
            return Specimens(named.Count > 0 && Wanted.Spectra.Count > 1 ? named : candidates, slot);

        // Unknown words that stand over all the numbers may say that they are something else.
        var isOneDoubtful = named.DistinctBy(column => column.Sense.Name).Count() == 1 && named.TrueForAll(column =>
            column.Sense is { IsNameInline: true, With: [] } || (table.Id is not null && !column.Sense.IsExplicit && !column.Sense.Is(WordKind.Result)));
        return named.Count > 0 ? isOneDoubtful ? [] : named : Points(candidates, slot);
    }

    private static List<ColumnDraft> Prefer(List<ColumnDraft> columns, Predicate<ColumnDraft> isBetter, Predicate<ColumnDraft> counts) =>
        columns.Exists(column => isBetter(column) && counts(column)) ? columns.FindAll(isBetter) : columns;

    private Claim ClaimOf(ColumnDraft column)
    {
        var (sense, isBand) = (column.Sense, column.Sense.Band is not null);
        var hasFigures = HasLabels ? column.Figures > 0 : column.IsNumeric || column.Cells.Count == 0;
        if (sense.IsOther || (sense.Foreign is not null && !IsSeriesOfNames(column)) || sense.Is(WordKind.Sum | WordKind.Statistic) && !sense.IsExplicit)
            return Claim.None;
        if (sense.Slots.Exists(Wanted.IsMain))
        {
            var isTotalOfNothing = !isBand && !table.RunsDown && Wanted.Main!.IsSpectrum && column.IsNumeric;
            return isTotalOfNothing ? Claim.None : NameOf(column) is null ? Claim.Explicit : hasFigures ? Claim.Named : Claim.None;
        }

        var hasKey = KeysOf(column).Count > 0 || sense.Date is not null;
        var isAbout = sense.Slots.Count > 0 || sense.Is(NoNames & ~(isBand ? WordKind.Frequency : 0));
        if (!hasFigures || (isAbout && !((hasKey || sense.Name is not null) && HoldsLevels(column, Wanted.Main!))) || !(isBand || HasLabels || IsOnlyNeed()))
            return Claim.None;
        var isGeneral = sense.Is(WordKind.Result) || sense is { Unit.Base: "dB", Name: null, Kinds: 0 } && !hasKey || (sense.Is(WordKind.Total) && table.HasBandsAcross);
        if (isBand && NameOf(column) is null)
            return Wanted.Spectra.Count == 1 && !sense.Is(WordKind.Result) && !sense.HasQuantity ? Claim.BareBand : Claim.Keyed;
        if (isBand || isGeneral || hasKey)
            return NameOf(column) is not null ? Claim.Named : isGeneral ? Claim.General : Claim.Keyed;
        return column.IsCounter || column.Cells.Count == 0 || table.HasBandsAcross || sense.Unit is { Base: not "dB" } && !HasLabels ? Claim.None : Claim.Nameless;
    }

    // A heading that names nothing cannot choose between two inputs.
    private bool IsOnlyNeed() => Wanted.Slots.FindAll(slot => slot.HoldsNumbers && Wanted.IsRequired(slot) && !table.Given.Contains(slot)) is [var only] && only == Wanted.Main;

    // L1 and L2 are rooms, but L1 to L4 are points.
    private bool IsSeriesOfNames(ColumnDraft column) => column.Sense.Foreign!.MayBeName && column.Sense.Cells[^1] is [var letter, .., >= '0' and <= '9']
        && table.Columns.Exists(other => other.Sense is { Foreign: null, Cells: [.., [var first, >= '0' and <= '9', ..] and { Length: <= 3 }] } && first == letter);

    private List<Chosen> KeysOf(ColumnDraft column) =>
        column.Sense.With.FindAll(chosen => Wanted.Spectra.Count == 0 || chosen.Slot == Wanted.Lexicon.Period || chosen.Slot == Wanted.Lexicon.Symbol);

    private string? NameOf(ColumnDraft column)
    {
        var sense = column.Sense;
        var saysNothing = sense is { IsExplicit: false, Date: null, Band: null, Cells.Count: > 0 } && KeysOf(column).Count == 0 && !sense.Is(WordKind.Result)
            && !(sense.Is(WordKind.Total) && table.HasBandsAcross) && sense.Cells.Any(text => Parsing.Unit.Parse(text) is null or { Base: not "dB" });
        var isMean = sense.Is(WordKind.Mean);
        return sense.Name ?? (saysNothing || isMean ? sense.Cells.Last(text => Parsing.Unit.Parse(text) is null or { Base: not "dB" }).Trim() : null);
    }

    private static bool HoldsLevels(ColumnDraft column, Slot slot) =>
        column.IsNumeric && column.Numbers.TrueForAll(number => number == 0 || (number >= 10 && slot.Cell.Range?.Contains(number) != false));

    // Beside raw levels and reverberation times, an unknown column is more working and no specimen.
    private List<ColumnDraft> Specimens(List<ColumnDraft> columns, Slot slot)
    {
        if (table.Columns.Exists(column => column.Sense.Foreign is { IsWorking: false } && column.IsNumeric && !columns.Contains(column) && column.Sense.Band is null == table.RunsDown) && table.RunsDown)
            return columns.FindAll(column => column.Sense.IsExplicit);
        var label = table.Columns.FindLast(column => column.Role == Role.Labels)?.Index ?? -1;
        columns = columns.FindAll(column => column.Sense.Unit is null or { Base: "dB" } || !table.RunsDown);
        columns = Prefer(columns, column => column.Index > label, _ => true);
        var isOtherNamed = table.Columns.Exists(column => column.Slot is { } other && other.For(true).IsSpectrum && !Wanted.IsMain(other));
        if (!table.RunsDown || Wanted.Spectra.Count == 1 || table.Labelled.Count > 1 || columns.Exists(column => column.Sense.IsExplicit))
            return columns;
        if (columns.Count > 1 && !isOtherNamed)
            table.Notices.Add(ReadProblems.ColumnsAsRecords.At(table.Blocks[0].Outline.Place, Wanted.Spectra.ConvertAll(each => each.Shown), slot.Shown, slot.Name));
        return isOtherNamed ? [] : columns;
    }

    // Points run across where rows are told apart by date, time or period, and the cells can be levels.
    private List<ColumnDraft> Points(List<ColumnDraft> columns, Slot slot)
    {
        if (table.Blocks is [{ Headings: [] }] && slot is { IsItem: true, Part: < 0 })
            return table.Columns.FindAll(column => column.Cells.Count > 0) is [var only] && only.IsNumeric ? [only] : [];
        var hasKeys = table.Columns.Exists(column => column.Slot is { HoldsNumbers: false } || column.Sense.Is(WordKinds.Moments));
        var points = columns.FindAll(column => column.Sense.Cells.Count > 0 && HoldsLevels(column, slot));
        var isDoubtful = points.Exists(column => Wanted.Resembled(column.Sense.Text, other => other.HoldsNumbers) is not null)
            || table.Columns.Exists(column => !points.Contains(column) && (column.Sense.Foreign is { IsWorking: false } || column.Sense.Is(WordKinds.Names) && column.Sense.Name is null));
        return takesNames && hasKeys && points.Count > 1 && !isDoubtful && !slot.IsSpectrum ? points : [];
    }

    private void Give(List<ColumnDraft> columns, Slot slot)
    {
        var names = columns.ConvertAll(NameOf);
        var keys = columns.ConvertAll(column => (string.Join(' ', KeysOf(column).Select(chosen => chosen.Key)), column.Sense.Date, column.Sense.Band));
        var tellApart = keys.Distinct().Count() < keys.Count;
        var isOneSpecimen = columns.Count == 1 && table.RunsDown && columns[0].Pin is null && table.Id is null;
        var isOneList = slot.IsItem && (table.Id is not null || table.Rows.Count - table.Labels.Count(rule => rule.Meaning.Input != slot.Name) < 2 || names.TrueForAll(name => name?.All(char.IsDigit) == true));
        var hasNames = (tellApart || isOneSpecimen || names.Distinct().Count() > 1) && !isOneList;
        foreach (var (column, name) in columns.Zip(names))
        {
            var reason = column.Sense.IsExplicit ? Reasons.Named : hasNames && name is not null ? Reasons.Specimen : Reasons.Measured;
            column.Give(column.Sense.Slots.Find(each => each.IsOrTwins(slot))?.For(slot.IsSpectrum) ?? slot, reason, KeysOf(column));
            var isUnnamedTwin = tellApart && (column.Sense.Cells.Count == 0 || Wanted.Pins.Count(pin => pin.Slot == column.Pin?.Slot) > 1);
            column.Name = hasNames ? name ?? (isUnnamedTwin ? column.Shown : null) : null;
            if (column.Pin is not null)
                CheckPinned(column, table);
        }

        // Without headings, "63,50,2" may be 50,2 at 63 Hz.
        if (table.Blocks is [{ Headings: [], Outline.Sheet.Separator: ',' } block] && Wanted.Options.DecimalMark != '.' && table.RunsDown && columns.Count > 1)
            RefuseSplitNumbers(block, columns[0].Index);
    }

    private void RefuseSplitNumbers(TableBlock block, int first)
    {
        var rows = table.Rows.ConvertAll(each => each.Row);
        if (!rows.TrueForAll(row => row.Width == first + 1 || RowShape.FindSplitNumber(row, first, 2) >= 0) || rows.Find(row => row.Width > first + 1) is not { Count: > 0 } split)
            return;
        var at = RowShape.FindSplitNumber(split, first, 2);
        if (split[at + 1].Length == 1)
            throw new InputException(ReadProblems.SplitNumber.At(block.Outline.Place with { Row = split.Line }, split.Text(at), split.Text(at + 1)));
    }
}
