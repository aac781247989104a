using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A column of the table of records, and what has been learnt of its values.</summary>
/// <param name="stored">Where its cells wait.</param>
/// <param name="described">The input, the output or the user's own column.</param>
internal sealed class TableColumn(SheetColumn stored, Field described)
{
    // Longer texts wrap.
    private const int WidestCell = 30;

    private Value? first;
    private int decimals;
    private long values;

    public SheetColumn Stored => stored;

    public Field Field => described;

    public bool IsOutput { get; init; }

    /// <summary>Whether two records differ in it.</summary>
    public bool Varies { get; private set; }

    public bool IsEmpty => values == 0;

    /// <summary>The value that all of so many records have, if they do.</summary>
    public Value? CommonTo(long records) => !Varies && values == records ? first : null;

    /// <summary>Takes in the values that another edition's choice has besides.</summary>
    public void Learn(Field other) =>
        described = described with { Choices = [.. described.Choices.UnionBy(other.Choices, choice => choice.Key)] };

    public void Put(Sheet sheet, Value value, Language language)
    {
        if (value.IsAbsent || value.Reference is "" or Value[] { Length: 0 })
            return;
        values++;
        Varies |= (first ??= value) != value;
        if (value.Kind == ValueKind.Number)
            decimals = Math.Max(decimals, BandColumn.DecimalsOf(value.Scalar));
        sheet.Put(stored, new(value.Kind is ValueKind.Number or ValueKind.Text ? value : ValueText.Brief(described, value, language)));
    }

    /// <summary>The room that it needs, in characters.</summary>
    public int Width(Language language)
    {
        var heading = described.Label.In(language);
        var word = heading.Split(' ').Max(part => TextWidth.Of(part) > part.Length ? Math.Min(TextWidth.Of(part), 6) : part.Length);
        var cells = described.Choices.Count > 0 ? Math.Min(described.Choices.Max(choice => TextWidth.Of(choice.Label.In(language))), 12) : Math.Min(stored.Width, WidestCell);
        return Math.Max(word, cells) + 2;
    }

    /// <summary>A stored value as a cell. A column of inputs shows one number of decimals; an output shows those that its standard gives.</summary>
    public Cell CellOf(Value value, Language language) =>
        value.Kind == ValueKind.Number && !IsOutput ? new(Exact.Format(value.Scalar, Math.Min(decimals, 1)), "n")
        : value.Kind == ValueKind.Text && described.Kind != ValueKind.Text ? new(value.AsText(), described.Kind switch { ValueKind.Number => "n", ValueKind.Date or ValueKind.Time => "whole", _ => null })
        : Cell.Of(described, value, language);
}
