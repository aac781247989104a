using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>How the cells of a column become a value.</summary>
/// <param name="Slot">What they give.</param>
/// <param name="Band">The band, if they give one band of a spectrum.</param>
/// <param name="Factor">Converts the heading's unit to the input's.</param>
internal sealed record ColumnUse(Slot Slot, double? Band = null, double Factor = 1)
{
    /// <summary>A choice that holds for records that have a value here and do not make it themselves.</summary>
    public Implied? Implies { get; init; }

    /// <summary>Whether a column in this unit can give the slot.</summary>
    public static bool Fits(Slot slot, Unit? unit) => unit is null || !slot.HoldsNumbers || unit.FactorTo(slot.Cell) is not null;

    /// <summary>The use of a column whose heading has a unit, with a notice if that is converted and a warning if it is doubtful.</summary>
    /// <exception cref="InputException">The unit is of another quantity or weighting.</exception>
    public static ColumnUse Checked(Slot slot, Unit? unit, Place place, Wanted wanted)
    {
        if (unit is null || !slot.HoldsNumbers)
            return new(slot);
        if (unit.FactorTo(slot.Cell) is not { } factor)
        {
            var mismatch = unit.Mismatch(slot.Cell);
            if (!wanted.IsMapped(slot) || (unit with { Weighting = null }).FactorTo(slot.Cell) is null)
                throw new InputException(place, new($"{mismatch.English} Correct the heading or the values.", $"{mismatch.Chinese}请更正表头或数值。"));
            wanted.Options.Warn(place, mismatch);
            return new(slot);
        }

        if (unit.IsDoubtfulFor(slot.Cell))
            wanted.Options.Warn(place, unit.Doubt(slot.Cell));
        if (factor != 1)
            wanted.Options.Tell(place, new($"Converted from {unit.Text} to {slot.Cell.Unit}.", $"已由 {unit.Text} 换算为 {slot.Cell.Unit}。"));
        return new(slot, null, factor);
    }

    public InputColumn Describe(string heading) => new(heading) { Input = Slot.Owner.Name, Band = Band };
}
