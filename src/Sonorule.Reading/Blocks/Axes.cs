using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>Tells numbers that head columns or label rows (bands, lines, hours, repeats) from numbers that were measured.</summary>
internal static class Axes
{
    private const int FewestBands = 3;
    private const int FewestLines = 8;

    /// <summary>Levels such as 40 and 50 are frequencies too, but they do not step from one band to the next.</summary>
    public static bool AreBands(List<double> numbers, bool areLines = false)
    {
        var steps = numbers.Zip(numbers.Skip(1), (a, b) => 10 * Math.Log10(b / a)).ToList();
        if (areLines && numbers.Count >= FewestLines)
            return Math.Abs(steps.Sum(step => step > 0 ? 1 : step < 0 ? -1 : 0)) >= 0.9 * steps.Count;
        var bands = numbers.Select(Frequency.Nominal).OfType<double>().ToList();
        var distinct = bands.Distinct().Order().ToList();
        var neighbours = distinct.Zip(distinct.Skip(1)).Count(pair => IsStep(pair.First, pair.Second));
        var isMostlyBands = distinct.Count >= FewestBands && bands.Count >= 0.7 * numbers.Count;
        return isMostlyBands && distinct[^1] >= 125 && (neighbours * 5 >= (distinct.Count - 1) * 3 || (distinct[0] >= 125 && numbers.TrueForAll(NominalBands.IsThirdOctave)));
    }

    /// <summary>The frequencies among some cells. A workbook's numbers are always written with a point.</summary>
    public static List<double> FrequenciesIn(List<Cell> cells, ReadOptions options, double scale = 1)
    {
        var mark = MarkOf(cells, options);
        return [.. cells.Select(cell => Frequency.Parse(Frequency.WithoutLevelUnit(cell.Text), mark, scale)).OfType<double>()];
    }

    public static char? MarkOf(IEnumerable<Cell> cells, ReadOptions options) => options.DecimalMark
        ?? Frequency.DecimalMarkOf(cells.Select(cell => cell.Kind == CellKind.Number && cell.Text.Contains('.', StringComparison.Ordinal) ? "0.5" : cell.Text));

    /// <summary>Whether the numbers in a row of an outline head its columns.</summary>
    public static bool IsAxis(List<Row> rows, int index, Wanted wanted)
    {
        var row = rows[index];
        var columns = Looks.Filled(row).FindAll(i => row[i].TrimStart() is [>= '0' and <= '9' or >= '０' and <= '９', ..]);
        var areInHertz = columns.Count > (index == 0 ? 0 : 1) && columns.TrueForAll(i => row[i].TrimEnd().EndsWith("Hz", StringComparison.OrdinalIgnoreCase));
        if (areInHertz && index + 1 < rows.Count && columns.Exists(i => Looks.IsFigure(rows[index + 1][i]) && !rows[index + 1][i].Contains('z')))
            return true;
        if (columns.Count == 0 || (columns.Count < FewestBands && !IsLastFold(row, columns, wanted)))
            return false;
        var numbers = FrequenciesIn(columns.ConvertAll(row.CellAt), wanted.Options);
        if (columns.Count < FewestBands || AreBands(numbers, wanted.MainSpectrum?.Cell.Bands == BandSpacing.Lines && IsEven(numbers)))
            return columns.Count < FewestBands || !RunsDown(rows, index, columns[0]);
        return numbers.Count == columns.Count && Counts(numbers) && HeadsCount(row, index > 0 ? rows[index - 1] : Row.Empty, columns, wanted);
    }

    public static bool Counts(List<double> numbers) =>
        numbers.Count > 1 && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second - pair.First == 1 || pair is (23, 0) or (24, 1));

    private static bool IsStep(double low, double high) => Math.Abs(10 * Math.Log10(high / low)) is (> 0.85 and < 1.15) or (> 2.85 and < 3.15);

    private static bool IsEven(List<double> numbers) => numbers.Count >= FewestLines
        && numbers.Zip(numbers.Skip(1)).All(pair => Math.Abs(((pair.Second - pair.First) / (numbers[1] - numbers[0])) - 1) < 0.1);

    // The last block of a folded spectrum may have a band or two.
    private static bool IsLastFold(Row row, List<int> columns, Wanted wanted) =>
        wanted.Spectra.Count > 0 && columns[0] > 0 && wanted.Lexicon.Parse(row.Text(columns[0] - 1)).Terms.Exists(term => term.Is(WordKind.Frequency))
        && wanted.Lexicon.Parse(row.Text(columns[0] - 1)) is { IsWhole: true } phrase && !phrase.Terms.Exists(term => term.Slots.Count > 0)
        && columns.TrueForAll(i => Frequency.Parse(row[i]) is >= 2000 and var hertz && Frequency.Nominal(hertz) is not null);

    // In "125, 100, 80" the first may be a frequency, and the others levels.
    private static bool RunsDown(List<Row> rows, int index, int column)
    {
        double At(int i) => i >= 0 && i < rows.Count && Frequency.Parse(rows[i][column]) is { } hertz ? hertz : double.NaN;
        bool Rises(int i) => At(i) < At(i + 1) && IsStep(At(i), At(i + 1));
        return Enumerable.Range(index - 2, 3).Any(i => Rises(i) && Rises(i + 1) && At(i + 2) >= 125);
    }

    // 1, 2, 3 head columns under a merged cell, or beside a word for what the rows are.
    private static bool HeadsCount(Row row, Row above, List<int> columns, Wanted wanted)
    {
        if (Frequency.Parse(row[columns[0]]) > (columns.Count > 7 ? 23 : 1))
            return false;
        var isUnderMerged = !Looks.HasFigure(above) && !above[columns[0]].IsWhiteSpace() && above[columns[1]].IsWhiteSpace() && Looks.Filled(above).Count > 1;
        var lead = wanted.Lexicon.Parse(row.Text(Looks.Filled(row)[0]));
        return isUnderMerged || (lead.IsLabel && !lead.Terms.Exists(term => term.IsSubject || term.Slots.Exists(slot => slot.IsChoice)));
    }
}
