using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Shares a width among a table's columns as a browser would, which Word does not do by itself.</summary>
/// <param name="size">Of the type, in points.</param>
/// <param name="padding">What each cell needs besides its text, in millimetres.</param>
internal sealed class ColumnWidths(double size, double padding)
{
    // Chinese may break anywhere, but a column of single characters cannot be read.
    private const int ShortestChineseLine = 4;
    private const int LongestUnbroken = 16;

    public double[] Of(IReadOnlyList<Cell> head, List<Row> rows, double width)
    {
        var count = Math.Max(head.Count, rows.Select(row => row.Cells.Sum(cell => cell.Span)).DefaultIfEmpty().Max());
        var (least, most) = (new double[count], new double[count]);
        foreach (var (cells, isHead) in rows.Select(row => (row.Cells, false)).Prepend((head, true)))
        {
            var column = 0;
            foreach (var cell in cells)
            {
                if (cell.Span == 1)
                {
                    var isBold = isHead || cell.Tone is Tone.Strong or Tone.Fail or Tone.Undetermined;
                    least[column] = Math.Max(least[column], Millimetres(Least(cell), isBold));
                    most[column] = Math.Max(most[column], Math.Max(least[column], Millimetres(Most(cell), isBold) / (isHead ? 2 : 1)));
                }

                column += cell.Span;
            }
        }

        if (most.Sum() <= width || least.Sum() >= width)
            return Scaled(most.Sum() <= width ? most : least, width);

        // Short texts get their line before long ones get more room.
        var wanted = most.Zip(least, (all, needed) => Math.Sqrt(all - needed)).ToArray();
        return [.. Scaled(wanted, width - least.Sum()).Zip(least, (more, needed) => more + needed)];
    }

    private static double[] Scaled(double[] widths, double total) => Array.ConvertAll(widths, each => each * total / widths.Sum());

    private static string[] LinesOf(Cell cell) => [.. cell.Text.Value.Split('\n'), cell.Hint ?? ""];

    private static double Most(Cell cell) => LinesOf(cell).Max(Length);

    private static double Least(Cell cell) => cell.IsWhole ? Most(cell) : LinesOf(cell).SelectMany(line => line.Split(' ')).Max(word =>
        Math.Min(Length(word), TextWidth.Of(word) > word.Length ? ShortestChineseLine : LongestUnbroken));

    // In halves of the type's size, which a digit takes.
    private static double Length(string text) =>
        TextWidth.Of(text) + text.Sum(c => char.IsAsciiLetterUpper(c) || c is 'm' or 'w' ? 0.45 : "iljtfr.,:;()[] ".Contains(c) ? -0.35 : 0);

    private double Millimetres(double length, bool isBold) => (length * (isBold ? 1.06 : 1) * size / 2 * Measures.MillimetresInPoint) + padding + 0.4;
}
