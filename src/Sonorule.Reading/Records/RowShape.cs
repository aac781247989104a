using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Notices the rows of a text whose cells have slipped out from under their headings.</summary>
internal sealed class RowShape
{
    private readonly Place place;
    private readonly char? separator;
    private readonly Wanted wanted;
    private readonly int headingCells;
    private readonly int namedCells;
    private readonly int lastUsed;
    private readonly bool hasFrequencies;

    public RowShape(TableBlock block, int lastUsed, bool hasFrequencies, Wanted wanted)
    {
        this.hasFrequencies = hasFrequencies;
        this.wanted = wanted;
        this.lastUsed = lastUsed;
        place = block.Outline.Place;
        separator = block.IsBeside ? null : block.Outline.Sheet.Separator;
        if (block.Headings.Count > 0)
        {
            headingCells = block.Headings.Max(row => row.Count);
            namedCells = block.Headings.Max(row => row.Width);
        }
        else
        {
            var usual = block.Body.CountBy(row => row.Width).MaxBy(count => count.Value).Key;
            namedCells = headingCells = Math.Max(usual, lastUsed + 1);
        }
    }

    /// <summary>
    /// The first of two cells, from <paramref name="from"/> on, that may be the halves of a number with a decimal
    /// comma; or -1.
    /// </summary>
    public static int FindSplitNumber(Row row, int from, int mostDecimals)
    {
        // Levels mostly have one decimal, so that is the likelier split.
        for (var decimals = 1; decimals <= mostDecimals; decimals++)
        {
            for (var i = from; i < row.Count - 1; i++)
            {
                if (IsSplit(row, i, decimals))
                    return i;
            }
        }

        return -1;
    }

    public ReadProblem? Check(Row row)
    {
        var isEven = row.Count == namedCells && row.Count == headingCells;
        return isEven || separator is null ? null : CheckUneven(row);
    }

    // Of frequencies only 12,5 and 31,5 have a decimal.
    private int FirstValue(Row row) => hasFrequencies && row[1] is not "5" ? 1 : 0;

    // Each cell too many needs a split number of its own.
    private bool IsExplained(Row row)
    {
        var from = FirstValue(row);
        for (var surplus = row.Width - namedCells; surplus > 0; surplus--)
        {
            var splits = Enumerable.Range(from, Math.Max(0, row.Count - from)).Where(i => IsSplit(row, i, 1) || IsSplit(row, i, 2));
            if (splits.FirstOrDefault(-1) is not (>= 0 and var next))
                return false;
            from = next + 2;
        }

        return true;
    }

    private static bool IsSplit(Row row, int at, int decimals)
    {
        const int MostWholeDigits = 3;
        static bool IsDigits(ReadOnlySpan<char> text, int fewest, int most) =>
            text.Length >= fewest && text.Length <= most && !text.ContainsAnyExceptInRange('0', '9');
        return IsDigits(row[at].TrimStart(" -"), 1, MostWholeDigits) && IsDigits(row[at + 1], decimals, decimals);
    }

    private ReadProblem? CheckUneven(Row row)
    {
        var here = place with { Row = row.Line };
        var isTooLong = row.Count > headingCells || row.Width > namedCells;
        var maySplit = isTooLong && separator == ',' && wanted.Options.DecimalMark != '.';
        var column = maySplit ? FindSplitNumber(row, FirstValue(row), row.Width > namedCells ? 2 : 1) : -1;
        var areWholeLevels = column >= 0 && hasFrequencies && row[column + 1].Length > 1 && !IsExplained(row);
        if (column >= 0 && !areWholeLevels)
            return ReadProblems.SplitNumber.At(here, row.Text(column), row.Text(column + 1));
        if (row.Width > headingCells)
            return ReadProblems.TooManyCellsInRow.At(here, row.Width, namedCells);
        if (separator == ' ' && row.Count < namedCells)
            return ReadProblems.TooFewCellsInRow.At(here, row.Count, namedCells);
        if (row.Count <= lastUsed)
            wanted.Once("", ReadProblems.ShortRow.At(here));
        return null;
    }
}
