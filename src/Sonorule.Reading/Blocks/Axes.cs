using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>
/// Tells numbers that head columns or label rows (bands, lines, hours, repeats) from numbers that were measured.
/// </summary>
internal static class Axes
{
    /// <summary>In hertz. Lower numbers may be levels.</summary>
    public const double LowestSureBand = 125;

    public const int FewestBands = 3;

    private const double LowestHighBand = 2000;
    private const int FewestLines = 8;

    // From so many on, counting numbers may be hours, which need not start at 1.
    private const int FewestHours = 8;
    private const int LastHour = 23;

    private const double LeastShareOfBands = 0.7;
    private const double LeastShareOneWay = 0.9;
    private const double SpacingTolerance = 0.1;

    private delegate bool PairTest(double first, double second);

    /// <summary>Levels such as 40 and 50 are frequencies too, but they do not step from one band to the next.</summary>
    public static bool AreBands(List<double> numbers, bool areLines = false)
    {
        if (areLines && numbers.Count >= FewestLines)
            return RunOneWay(numbers);
        var bands = numbers.Select(Frequency.Nominal).OfType<double>().ToList();
        var distinct = bands.Distinct().Order().ToList();
        var isMostlyBands = distinct.Count >= FewestBands && bands.Count >= LeastShareOfBands * numbers.Count;
        if (!isMostlyBands || distinct[^1] < LowestSureBand)
            return false;
        var threeInFiveStep = CountPairs(distinct, IsStep) * 5 >= (distinct.Count - 1) * 3;
        return threeInFiveStep || (distinct[0] >= LowestSureBand && numbers.TrueForAll(NominalBands.IsThirdOctave));
    }

    /// <summary>The frequencies among some cells. A workbook's numbers are always written with a point.</summary>
    public static List<double> FrequenciesIn(List<Cell> cells, ReadOptions options, double scale = 1)
    {
        var mark = MarkOf(cells, options);
        return [.. cells.Select(cell => Frequency.Parse(Frequency.WithoutLevelUnit(cell.Text), mark, scale)).OfType<double>()];
    }

    public static char? MarkOf(IEnumerable<Cell> cells, ReadOptions options)
    {
        static bool IsFraction(Cell cell) => cell.Kind == CellKind.Number && cell.Text.Contains('.', StringComparison.Ordinal);
        return options.DecimalMark ?? Frequency.DecimalMarkOf(cells.Select(cell => IsFraction(cell) ? "0.5" : cell.Text));
    }

    /// <summary>Whether the numbers in a row of an outline head its columns.</summary>
    public static bool IsAxis(List<Row> rows, int index, Wanted wanted)
    {
        var row = rows[index];
        var columns = Looks.Filled(row).FindAll(i => row[i].TrimStart() is [>= '0' and <= '9' or >= '０' and <= '９', ..]);
        if (AreHertzOverFigures(rows, index, columns))
            return true;
        if (columns.Count < FewestBands)
            return columns.Count > 0 && IsLastFold(row, columns, wanted);
        var numbers = FrequenciesIn(columns.ConvertAll(row.CellAt), wanted.Options);
        var areLines = wanted.MainSpectrum?.Cell.Bands == BandSpacing.Lines && IsEven(numbers);
        if (AreBands(numbers, areLines))
            return !RunsDown(rows, index, columns[0]);
        var above = index > 0 ? rows[index - 1] : Row.Empty;
        return numbers.Count == columns.Count && Counts(numbers) && HeadsCount(row, above, columns, wanted);
    }

    public static bool Counts(List<double> numbers) => numbers.Count > 1 && CountPairs(numbers, IsNext) == numbers.Count - 1;

    /// <summary>Whether a number is a band, and too high to be anything else.</summary>
    public static bool IsHighBand(double hertz) => hertz >= LowestHighBand && Frequency.Nominal(hertz) is not null;

    private static int CountPairs(List<double> numbers, PairTest test)
    {
        var count = 0;
        for (var i = 1; i < numbers.Count; i++)
        {
            if (test(numbers[i - 1], numbers[i]))
                count++;
        }

        return count;
    }

    // Hours start again after midnight.
    private static bool IsNext(double first, double second) => second - first == 1 || (first, second) is (23, 0) or (24, 1);

    private static double ThirdsBetween(double first, double second) => 10 * Math.Log10(second / first);

    // A third of an octave, or a whole one.
    private static bool IsStep(double low, double high) =>
        Math.Abs(ThirdsBetween(low, high)) is (> 0.85 and < 1.15) or (> 2.85 and < 3.15);

    private static bool RunOneWay(List<double> numbers)
    {
        var rises = CountPairs(numbers, (first, second) => ThirdsBetween(first, second) > 0);
        var falls = CountPairs(numbers, (first, second) => ThirdsBetween(first, second) < 0);
        return Math.Abs(rises - falls) >= LeastShareOneWay * (numbers.Count - 1);
    }

    private static bool IsEven(List<double> numbers)
    {
        if (numbers.Count < FewestLines)
            return false;
        var spacing = numbers[1] - numbers[0];
        bool KeepsSpacing(double first, double second) => Math.Abs(((second - first) / spacing) - 1) < SpacingTolerance;
        return CountPairs(numbers, KeepsSpacing) == numbers.Count - 1;
    }

    private static bool AreHertzOverFigures(List<Row> rows, int index, List<int> columns)
    {
        var fewest = index == 0 ? 1 : 2;
        if (columns.Count < fewest || index + 1 >= rows.Count)
            return false;
        var (row, below) = (rows[index], rows[index + 1]);
        return columns.TrueForAll(i => row[i].TrimEnd().EndsWith("Hz", StringComparison.OrdinalIgnoreCase))
            && columns.Exists(i => Looks.IsFigure(below[i]) && !below[i].Contains('z'));
    }

    // The last block of a folded spectrum may have a band or two.
    private static bool IsLastFold(Row row, List<int> columns, Wanted wanted)
    {
        if (wanted.Spectra.Count == 0 || columns[0] == 0)
            return false;
        var lead = wanted.Lexicon.Parse(row.Text(columns[0] - 1));
        var saysFrequency = lead.IsWhole && lead.Has(WordKind.Frequency);
        var namesInput = lead.Terms.Exists(term => term.Slots.Count > 0);
        var areHigh = columns.TrueForAll(i => Frequency.Parse(row[i]) is { } hertz && IsHighBand(hertz));
        return saysFrequency && !namesInput && areHigh;
    }

    // In "125, 100, 80" the first may be a frequency, and the others levels.
    private static bool RunsDown(List<Row> rows, int index, int column)
    {
        double At(int i) => i >= 0 && i < rows.Count && Frequency.Parse(rows[i][column]) is { } hertz ? hertz : double.NaN;
        bool Rises(int i) => At(i) < At(i + 1) && IsStep(At(i), At(i + 1));
        bool StartsThreeBands(int i) => Rises(i) && Rises(i + 1) && At(i + 2) >= LowestSureBand;
        return StartsThreeBands(index - 2) || StartsThreeBands(index - 1) || StartsThreeBands(index);
    }

    // 1, 2, 3 head columns under a merged cell, or beside a word for what the rows are.
    private static bool HeadsCount(Row row, Row above, List<int> columns, Wanted wanted)
    {
        var highestStart = columns.Count >= FewestHours ? LastHour : 1;
        if (Frequency.Parse(row[columns[0]]) > highestStart)
            return false;
        var isUnderHeadings = !Looks.HasFigure(above) && Looks.Filled(above).Count > 1;
        var isUnderMerged = isUnderHeadings && !above[columns[0]].IsWhiteSpace() && above[columns[1]].IsWhiteSpace();
        var lead = wanted.Lexicon.Parse(row.Text(Looks.Filled(row)[0]));
        var namesValues = lead.Terms.Exists(term => term.IsSubject || term.Slots.Exists(slot => slot.IsChoice));
        return isUnderMerged || (lead.IsLabel && !namesValues);
    }
}
