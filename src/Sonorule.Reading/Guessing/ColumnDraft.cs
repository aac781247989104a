using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>
/// One column while it is being guessed: what its heading says, what its first cells hold, and what has been decided.
/// </summary>
internal sealed class ColumnDraft(int index, Sense sense, List<Cell> cells, Place place)
{
    private const int CellsPolled = 9;

    /// <summary>Its position within the table.</summary>
    public int Index => index;

    public Sense Sense => sense;

    /// <summary>Its first cells that are not empty.</summary>
    public List<Cell> Cells => cells;

    public Place Place => place;

    public string Letter => Place.Letters(place.Column);

    /// <summary>As a message calls it.</summary>
    public string Shown => sense.Cells.Count > 0 ? Folding.Quoted(sense.Text) : Letter;

    public int Figures { get; } = cells.Count(cell => Looks.IsFigure(cell.Text));

    public bool IsNumeric => Figures > 0 && Figures * 2 >= cells.Count;

    public List<double> Numbers => [.. cells.Select(NumberIn).Where(double.IsFinite)];

    /// <summary>Whether it only numbers the rows.</summary>
    public bool IsCounter =>
        sense.Is(WordKind.Serial) || (IsNumeric && Numbers is [<= 1, _, ..] numbers && Axes.Counts(numbers));

    /// <summary>Why it is left unused, if it is.</summary>
    public Wording ReasonUnused
    {
        get
        {
            if (sense.Foreign is not null)
                return Reasons.OtherQuantity;
            return IsCounter ? Reasons.Counter : Reasons.Unknown;
        }
    }

    /// <summary>The <c>--column</c> that names it.</summary>
    public Pin? Pin { get; set; }

    public Meaning? Meaning { get; set; }

    public Slot? Slot { get; private set; }

    public Wording? Reason { get; private set; }

    /// <summary>The point or specimen that it belongs to.</summary>
    public string? Name { get; set; }

    /// <summary>Its heading with placeholders, where those of the <see cref="Sense"/> do not serve.</summary>
    public string[]? Pattern { get; set; }

    public bool IsOpen => Meaning is null;

    public Role? Role => Meaning?.Role;

    public bool Holds(Predicate<string> test) => cells.Count > 0 && cells.TrueForAll(cell => test(cell.Text));

    public bool MostlyHolds(Predicate<string> test) =>
        cells.Take(CellsPolled).Count(cell => test(cell.Text)) * 2 > Math.Min(CellsPolled, cells.Count);

    public void Decide(Role role, Wording reason) => Decide(new Meaning(role), reason);

    public void Decide(Meaning meaning, Wording reason)
    {
        Meaning = meaning;
        Reason = reason;
        Slot = null;
    }

    public void Give(Slot slot, Wording reason, IEnumerable<Chosen>? with = null)
    {
        var unit = slot.HoldsNumbers ? sense.Unit?.Text : null;
        var meaning = Layouts.Meaning.Of(with ?? []) with { Role = Layouts.Role.Value, Input = slot.Name, Unit = unit };
        Decide(meaning, Pin is null ? reason : Reasons.Pinned);
        Slot = slot;
    }

    private static double NumberIn(Cell cell) => NumberText.TryParse(cell.Text, out var number) ? number.Value : double.NaN;
}
