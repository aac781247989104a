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
    private readonly MainClaims claims = new(table);

    private Wanted Wanted => table.Wanted;

    public void Decide()
    {
        var pinned = table.Open.Where(column => Wanted.IsMain(column.Pin?.Slot)).ToList();
        bool MayBeMeasured(ColumnDraft column) =>
            column is { Pin: null, IsNumeric: true, IsCounter: false } && claims.Of(column) != MainClaim.None;
        if (Wanted.Pins.Exists(pin => pin.IsAll && Wanted.IsMain(pin.Slot)))
            pinned.AddRange(table.Open.Where(MayBeMeasured));
        Decide(pinned, isBand: true);
        Decide(pinned, isBand: false);
    }

    /// <summary>
    /// Refuses, or else warns of, a column that the user has named although its heading states another quantity.
    /// </summary>
    public static void CheckPinned(ColumnDraft column, TableDraft table)
    {
        var (wanted, slot) = (table.Wanted, column.Slot!);
        var unit = column.Sense.Unit;
        var isOtherWeighting = !ColumnUse.Fits(slot, unit) && ColumnUse.Fits(slot, unit! with { Weighting = null });
        if (!isOtherWeighting && !column.Sense.Cells.Any(text => wanted.Lexicon.StatesOtherThan(text, slot)))
            return;
        DoubtPinned(column, slot.Shown, table);
        column.Meaning = column.Meaning! with { Unit = isOtherWeighting ? null : column.Meaning.Unit };
    }

    public static void DoubtPinned(ColumnDraft column, Wording input, TableDraft table)
    {
        if (table.Wanted.GivesVerdict)
            throw new InputException(ReadProblems.PinnedOtherQuantity.At(column.Place, input));
        table.Notices.Add(ReadProblems.TakenAsOtherQuantity.At(column.Place, input));
    }

    private void Decide(List<ColumnDraft> pinned, bool isBand)
    {
        if ((isBand || table.RunsDown ? Wanted.MainSpectrum : Wanted.Main) is not { } slot)
            return;
        bool IsOfKind(ColumnDraft column) => (column.Sense.Band is not null) == isBand;
        var own = pinned.FindAll(IsOfKind);
        if (own.Count == 0 && table.HasBandsAcross && !isBand && slot.IsSpectrum)
            return;
        var isPinned = Wanted.IsPinned(slot) || (table.RunsDown && Wanted.IsPinned(slot.For(false)));
        var isPlacedElsewhere = isPinned && !table.Labelled.Any(slot.IsOrTwins);
        if (own.Count == 0 && !isPlacedElsewhere)
            own = WithoutMeans(Choose(slot, [.. table.Open.Where(column => column.Pin is null && IsOfKind(column))]), slot);
        Give(own, slot);
    }

    private List<ColumnDraft> Choose(Slot slot, List<ColumnDraft> open)
    {
        var ranks = open.ToDictionary(column => column, claims.Of);
        var candidates = open.FindAll(column => ranks[column] != MainClaim.None);

        // Beside Leq dB(A), Leq dB(C) is just another column.
        bool SaysSomething(ColumnDraft column) => ranks[column] < MainClaim.Nameless;
        candidates = Prefer(candidates, column => ColumnUse.Fits(slot, column.Sense.Unit), SaysSomething);
        candidates = Prefer(candidates, column => column.Sense.Unit?.IsDoubtfulFor(slot.Cell) != true, SaysSomething);
        if (candidates.Exists(column => ranks[column] < MainClaim.Named))
            return Plainest(candidates, ranks);

        var named = candidates.FindAll(column => ranks[column] == MainClaim.Named);
        if (claims.HasLabels || table.HasBandsAcross)
            return Specimens(named.Count > 0 && Wanted.Spectra.Count > 1 ? named : candidates, slot);
        if (named.Count == 0)
            return Points(candidates, slot);

        // Unknown words that stand over all the numbers may say that they are something else.
        var hasOneName = named.DistinctBy(column => column.Sense.Name).Count() == 1;
        return hasOneName && named.TrueForAll(HasDoubtfulName) ? [] : named;
    }

    // Beside the spectra that it is the mean of, a mean is no measurement.
    private List<ColumnDraft> WithoutMeans(List<ColumnDraft> columns, Slot slot)
    {
        bool IsMean(ColumnDraft column) => column.Sense.Cells.Any(text => Wanted.Lexicon.Parse(text).Has(WordKind.Mean));
        return slot.IsSpectrum ? Prefer(columns, column => !IsMean(column), column => column.Figures > 0) : columns;
    }

    private List<ColumnDraft> Plainest(List<ColumnDraft> candidates, Dictionary<ColumnDraft, MainClaim> ranks)
    {
        var best = candidates.Where(column => ranks[column] < MainClaim.Named)
            .GroupBy(column => (column.Sense.With.Find(chosen => chosen.Slot != Wanted.Lexicon.Symbol), column.Sense.Date))
            .SelectMany(group => group.GroupBy(column => ranks[column]).MinBy(same => same.Key)!)
            .ToList();

        // Beside "Leq / night", "Leq / noon" is a measurement too.
        var isEachKeyed = best.TrueForAll(column => column.Sense.With.Exists(chosen => chosen.Slot == Wanted.Lexicon.Period));
        bool IsSibling(ColumnDraft column) =>
            ranks[column] == MainClaim.Named && column.Sense is { IsExplicit: true, IsNameInline: false, With: [] };
        return candidates.FindAll(column => best.Contains(column) || (isEachKeyed && IsSibling(column)));
    }

    private bool HasDoubtfulName(ColumnDraft column) =>
        column.Sense is { IsNameInline: true, With: [] }
        || (table.Id is not null && !column.Sense.IsExplicit && !column.Sense.Is(WordKind.Result));

    private static List<ColumnDraft> Prefer(
        List<ColumnDraft> columns, Predicate<ColumnDraft> isBetter, Predicate<ColumnDraft> counts) =>
        columns.Exists(column => isBetter(column) && counts(column)) ? columns.FindAll(isBetter) : columns;

    // Beside raw levels and reverberation times, an unknown column is more working and no specimen.
    private List<ColumnDraft> Specimens(List<ColumnDraft> columns, Slot slot)
    {
        bool IsOtherQuantity(ColumnDraft column) =>
            column is { Sense: { Foreign.IsWorking: false, Band: null }, IsNumeric: true } && !columns.Contains(column);
        if (table.RunsDown && table.Columns.Exists(IsOtherQuantity))
            return columns.FindAll(column => column.Sense.IsExplicit);
        var label = table.Columns.FindLast(column => column.Role == Role.Labels)?.Index ?? -1;
        columns = columns.FindAll(column => !table.RunsDown || ColumnUse.Fits(slot, column.Sense.Unit is { } unit ? unit with { Weighting = null } : null));
        columns = Prefer(columns, column => column.Index > label, _ => true);
        var saysWhich = table.Labelled.Count > 1 || columns.Exists(column => column.Sense.IsExplicit);
        if (!table.RunsDown || Wanted.Spectra.Count == 1 || saysWhich)
            return columns;
        if (table.Columns.Exists(column => column.Slot is { } other && other.For(true).IsSpectrum && !Wanted.IsMain(other)))
            return [];
        if (columns.Count > 1)
        {
            var spectra = Wanted.Spectra.ConvertAll(each => each.Shown);
            table.Notices.Add(ReadProblems.ColumnsAsRecords.At(table.Blocks[0].Outline.Place, spectra, slot.Shown, slot.Name));
        }

        return columns;
    }

    // Points run across where rows are told apart by date, time or period, and the cells can be levels.
    private List<ColumnDraft> Points(List<ColumnDraft> columns, Slot slot)
    {
        if (table.Blocks is [{ Headings: [] }] && slot is { IsItem: true, Part: < 0 })
            return table.Columns.FindAll(column => column.Cells.Count > 0) is [var only] && only.IsNumeric ? [only] : [];
        static bool IsKey(ColumnDraft column) => column.Slot is { HoldsNumbers: false } || column.Role == Role.Date || column.Sense.Is(WordKinds.Moments);
        if (!takesNames || !table.Columns.Exists(IsKey) || slot.IsSpectrum)
            return [];
        var points = columns.FindAll(column => column.Sense.Cells.Count > 0 && MainClaims.HoldsLevels(column, slot));
        bool ResemblesInput(ColumnDraft column) => Wanted.Resembled(column.Sense.Text, other => other.HoldsNumbers) is not null;
        static bool CastsDoubt(ColumnDraft column) =>
            column.Sense.Foreign is { IsWorking: false } || (column.Sense.Is(WordKinds.Names) && column.Sense.Name is null && !IsKey(column));
        var isDoubtful = points.Exists(ResemblesInput)
            || table.Columns.Exists(column => !points.Contains(column) && CastsDoubt(column));
        return points.Count > 1 && !isDoubtful ? points : [];
    }

    private void Give(List<ColumnDraft> columns, Slot slot)
    {
        var names = columns.ConvertAll(claims.NameOf);
        string ChoicesOf(ColumnDraft column) => string.Join(' ', claims.KeysOf(column).Select(chosen => chosen.Key));
        var keys = columns.ConvertAll(column => (ChoicesOf(column), column.Sense.Date, column.Sense.Band));
        var tellApart = keys.Distinct().Count() < keys.Count;
        var isOneSpecimen = columns.Count == 1 && table.RunsDown && columns[0].Pin is null && table.Id is null;
        var hasNames = (tellApart || isOneSpecimen || names.Distinct().Count() > 1) && !IsOneList(slot, names);
        for (var i = 0; i < columns.Count; i++)
        {
            var column = columns[i];
            var own = column.Sense.Slots.Find(each => each.IsOrTwins(slot))?.For(slot.IsSpectrum) ?? slot;
            column.Give(own, ReasonFor(column, isSpecimen: hasNames && names[i] is not null), claims.KeysOf(column));
            var twinName = !tellApart ? null : IsUnnamedTwin(column) ? column.Shown : IsRepeated(column, columns) ? column.Letter : null;
            column.Name = hasNames ? names[i] ?? twinName : null;
            if (column.Pin is not null)
                CheckPinned(column, table);
        }

        // Without headings, "63,50,2" may be 50,2 at 63 Hz.
        var maySplit = Wanted.Options.DecimalMark != '.' && table.RunsDown && columns.Count > 1;
        if (maySplit && table.Blocks is [{ Headings: [], Outline.Sheet.Separator: ',' } block])
            RefuseSplitNumbers(block, columns[0].Index);
    }

    private static Wording ReasonFor(ColumnDraft column, bool isSpecimen)
    {
        if (column.Sense.IsExplicit)
            return Reasons.Named;
        return isSpecimen ? Reasons.Specimen : Reasons.Measured;
    }

    private bool IsUnnamedTwin(ColumnDraft column) =>
        column.Sense.Cells.Count == 0 || Wanted.Pins.Count(pin => pin.Slot == column.Pin?.Slot) > 1;

    // Beside the frequencies, "R | R | R" are three specimens.
    private bool IsRepeated(ColumnDraft column, List<ColumnDraft> all) =>
        table.RunsDown && Wanted.Spectra.Count == 1 && column.Pin is null && all.TrueForAll(other => other.Sense.Text == column.Sense.Text);

    private bool IsOneList(Slot slot, List<string?> names)
    {
        if (!slot.IsItem)
            return false;
        var ownRows = table.Rows.Count - table.Labels.Count(rule => rule.Meaning.Input != slot.Name);
        var areNumbered = names.TrueForAll(name => name?.All(char.IsDigit) == true);
        return table.Id is not null || ownRows < 2 || areNumbered;
    }

    private void RefuseSplitNumbers(TableBlock block, int first)
    {
        var rows = table.Rows.ConvertAll(each => each.Row);
        var mayAllBeOneNumber = rows.TrueForAll(row => row.Width == first + 1 || RowShape.FindSplitNumber(row, first, 2) >= 0);
        if (!mayAllBeOneNumber || rows.Find(row => row.Width > first + 1) is not { Count: > 0 } split)
            return;
        var at = RowShape.FindSplitNumber(split, first, 2);
        var place = block.Outline.Place with { Row = split.Line };
        if (split[at + 1].Length == 1)
            throw new InputException(ReadProblems.SplitNumber.At(place, split.Text(at), split.Text(at + 1)));
    }
}
