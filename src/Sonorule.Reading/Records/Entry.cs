using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;

namespace Sonorule.Reading.Records;

/// <summary>One cell of a record that is gathered from several rows.</summary>
/// <param name="Row">The row that holds it.</param>
/// <param name="Column">Its column there.</param>
/// <param name="Use">What it gives, if anything.</param>
/// <param name="Shown">The record's own column in which it is given back, or -1.</param>
internal readonly record struct Entry(Row Row, int Column, ColumnUse? Use, int Shown)
{
    /// <summary>An entry for a text that is not in the record's rows, such as a heading, placed at the cell that it came from.</summary>
    public static Entry Of(string text, long line, int column, ColumnUse? use, int shown) =>
        new(Row.Of(line, [.. Enumerable.Repeat(Cell.Empty, column), new(text)]), column, use, shown);
}
