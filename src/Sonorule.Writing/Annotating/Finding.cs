using Sonorule.Reading.Records;

namespace Sonorule.Writing.Annotating;

/// <summary>What is kept of one record's result, to be written beside it.</summary>
/// <param name="Footprint">Where the record stands; null if in no one table.</param>
/// <param name="Name">What readers know it by, with its period or date.</param>
/// <param name="Cells">Its values, by the position of each <see cref="ShownOutput"/>.</param>
internal sealed record Finding(Footprint? Footprint, string Name, SheetCell[] Cells)
{
    public string? Verdict { get; init; }

    public bool IsRefused { get; init; }

    /// <summary>Why it does not pass, or was refused.</summary>
    public string? Reason { get; init; }

    /// <summary>The numbers of its other notes, such as <c>[1][3]</c>.</summary>
    public string? Marks { get; init; }

    public string? Sheet => Footprint?.Table.Sheet;

    public string Remark => $"{Reason} {Marks}".Trim();

    public SheetCell this[ShownOutput output] => Cells.ElementAtOrDefault(output.Position);
}
