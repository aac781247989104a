using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>How cells become a value.</summary>
/// <param name="Slot">What they give.</param>
/// <param name="Band">The band, if they give one band of a spectrum.</param>
/// <param name="Factor">Converts the heading's unit to the input's.</param>
internal sealed record ColumnUse(Slot Slot, double? Band = null, double Factor = 1)
{
    /// <summary>The use that a local rule has for the same cells.</summary>
    public ColumnUse? Also { get; init; }

    /// <summary>What headings, labels and captions say of the item that the cells go to.</summary>
    public Chosen[] Fields { get; init; } = [];

    /// <summary>The left edge of their table. Tables side by side share their lines, but not their items.</summary>
    public int Lane { get; init; }

    /// <summary>Whether each cell is a field of the item whose bands run down its column.</summary>
    public bool IsOfColumn { get; init; }

    /// <summary>Whether cells in this unit can give the slot.</summary>
    public static bool Fits(Slot slot, Unit? unit) =>
        unit is null || !slot.HoldsNumbers || unit.FactorTo(slot.Cell) is not null;

    /// <summary>
    /// The use of cells whose heading has a unit, with a notice if that is converted and a warning if it is doubtful.
    /// </summary>
    /// <exception cref="InputException">The unit is of another quantity or weighting.</exception>
    public static ColumnUse Checked(Slot slot, Unit? unit, double? band, Place place, Wanted wanted)
    {
        band = slot.IsSpectrum && band is { } hertz ? Frequency.For(slot.Cell, hertz) : null;
        if (unit is null || !slot.HoldsNumbers)
            return new(slot, band);
        if (unit.FactorTo(slot.Cell) is not { } factor)
            throw new InputException(ReadProblems.WrongUnitInHeading.At(place, unit.Mismatch(slot.Cell)));
        if (unit.IsDoubtfulFor(slot.Cell))
            wanted.Once($"{slot.Name} {unit.Text}", ReadProblems.DoubtfulWeighting.At(place, slot.Shown, unit.Text));
        if (factor != 1)
            wanted.Once($"{slot.Name} {unit.Text}", ReadProblems.Converted.At(place, unit.Text, slot.Cell.Unit));
        return new(slot, band, factor);
    }

    public InputColumn Describe(string heading) => new(heading) { Input = Slot.Owner.Name, Band = Band };
}
