using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Picks a log's column of levels from among a meter's many, or asks.</summary>
internal sealed class LevelGuess(TableDraft table, Layout? meter)
{
    private const int MostListed = 12;

    private readonly Slot slot = table.Wanted.Samples!;

    private enum Claim
    {
        /// <summary>The meter's layout names it.</summary>
        Meter,

        /// <summary>Its heading states the quantity and the weighting.</summary>
        Exact,
        Unweighted,

        /// <summary>A word such as "level", or a unit of level.</summary>
        General,

        /// <summary>The quantity, beside words that are not known.</summary>
        Qualified,
        Unknown,
        Other,
    }

    private Wanted Wanted => table.Wanted;

    private List<ColumnDraft> Numeric => [.. table.Open.Where(column => column.Figures > 0 && !column.IsCounter)];

    /// <exception cref="InputException">No column, or more than one, may be it.</exception>
    public void Decide()
    {
        var pinned = table.Columns.FindAll(column => column.Pin?.Slot == slot);
        if (Wanted.Pins.Exists(pin => pin.Slot == slot && pin.IsAll))
            pinned = [.. pinned.Union(Numeric)];
        if (pinned.Count > 0)
        {
            GivePinned(pinned);
            return;
        }

        var single = table.Open.Where(column => column.Sense.Band is null && column.Pin is null && (column.Figures > 0 || ClaimOf(column) < Claim.General) && !column.IsCounter);
        var best = single.GroupBy(ClaimOf).MinBy(group => group.Key);
        var isDatesAcross = best is not null && best.All(column => column.Sense.Date is not null) && best.DistinctBy(column => column.Sense.Date).Count() == best.Count();
        if (best is { Key: <= Claim.General } || (best?.Key != Claim.Other && isDatesAcross))
        {
            (best!.Count() == 1 || isDatesAcross ? best!.ToList() : throw Question([.. best!])).ForEach(column => column.Give(slot, best!.Key == Claim.Meter ? Reasons.Meter : Reasons.Named));
            return;
        }

        if (GiveBands())
            return;
        if (best?.Key is not (Claim.Qualified or Claim.Unknown) || best.ToList() is not [var only] || (best.Key == Claim.Unknown && Numeric.Count > 1 && Numeric.Exists(column => ClaimOf(column) == Claim.Other)))
            throw Question([.. Numeric.OrderBy(ClaimOf)]);
        only.Give(slot, Reasons.OnlyNumbers);
        if (best.Key == Claim.Unknown)
            table.Notices.Add(ReadProblems.UnknownLevels.At(only.Place));
    }

    private Claim ClaimOf(ColumnDraft column)
    {
        var sense = column.Sense;
        if (sense.Foreign is not null || sense.IsOther || !ColumnUse.Fits(slot, sense.Unit) || (sense.Slots.Count > 0 && !sense.Slots.Contains(slot)))
            return Claim.Other;

        // A meter that has a name for each sample's own level uses the others for running totals.
        if (MeterRules() is { } rules)
            return rules.Find([.. sense.Cells])?.Role == Role.Value ? Claim.Meter : Claim.Other;
        if (sense.IsExplicit)
            return sense.IsNameInline ? Claim.Qualified : sense.Unit?.Weighting is null && Unit.WeightingOf(slot.Cell) is not null && sense.HasQuantity ? Claim.Unweighted : Claim.Exact;
        if (sense.Is(WordKinds.Labels & ~WordKind.Result | WordKinds.Summaries) && sense.Name is null)
            return Claim.Other;
        return sense.Name is null && sense.Cells.Count > 0 && (sense.Is(WordKind.Result) || sense.Unit is not null || sense.Kinds == 0) ? Claim.General : Claim.Unknown;
    }

    private RuleSet? MeterRules() => meter is not null && Wanted.Lexicon.Takes(slot, "equivalent_level")
        ? new([.. meter.Tables.SelectMany(each => each.Columns)], Wanted, ignoresOtherCells: true)
        : null;

    private void GivePinned(List<ColumnDraft> columns)
    {
        foreach (var same in columns.GroupBy(column => column.Pin).Where(same => same.Key is { Column: < 0 } && same.Count() > 1 && same.All(column => column.Sense.Band is null)))
            throw new InputException(ReadProblems.SameHeadings.At(same.First().Place, same.Key!.Name, same.Select(column => column.Letter).ToList(), same.First().Letter));
        foreach (var column in columns)
        {
            var isRunningTotal = MeterRules()?.Find([.. column.Sense.Cells]) is { Role: Role.Unused };
            column.Give(slot, Reasons.Pinned);
            column.Name = columns.Count > 1 && column.Sense.Band is null ? column.Shown : null;
            MainGuess.CheckPinned(column, table);
            if (isRunningTotal)
                table.Notices.Add(ReadProblems.TakenAsOtherQuantity.At(column.Place, slot.Shown));
        }
    }

    // Only a run of bands that takes in the range that matters under the weighting can stand for the broadband level.
    private bool GiveBands()
    {
        var sets = table.Open.Where(column => column.Sense is { Band: not null, Foreign: null, IsOther: false, Unit: null or { Weighting: null or 'A' or 'Z' } })
            .GroupBy(column => (column.Sense.Unit?.Weighting, column.Sense.Name)).OrderBy(set => set.Key.Weighting ?? '~').ToList();
        var whole = sets.Find(set => Logs.LevelSource.CanSum([.. set.Select(column => column.Sense.Band!.Value)]));
        if (whole is null || Unit.WeightingOf(slot.Cell) != 'A')
            return false;
        foreach (var column in whole)
        {
            column.Give(slot, Reasons.Summed);
            column.Meaning = column.Meaning! with { Unit = $"dB({whole.Key.Weighting ?? 'Z'})" };
        }

        if (whole.Key.Weighting is null)
            table.Notices.Add(ReadProblems.BandsTakenUnweighted.At(whole.First().Place));
        return true;
    }

    private InputException Question(List<ColumnDraft> candidates)
    {
        var place = table.Blocks[0].Outline.Place;
        if (candidates.Count == 0)
            return new(ReadProblems.NoLevels.At(place));
        var names = candidates.Take(MostListed).Select(column => column.Shown).Concat(candidates.Count > MostListed ? ["…"] : []).ToList();
        var isOther = candidates.TrueForAll(column => ClaimOf(column) == Claim.Other) && Wanted.GivesVerdict && meter is null;
        return new(isOther ? ReadProblems.OtherQuantity.At(place, names, slot.Shown, Wanted.LogLevel) : ReadProblems.WhichLevel.At(place, slot.Shown, names));
    }
}
