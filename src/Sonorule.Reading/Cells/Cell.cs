namespace Sonorule.Reading.Cells;

/// <summary>One cell, apart from its row.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    public static Cell Empty => new("");
}
