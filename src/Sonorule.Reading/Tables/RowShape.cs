using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables;

/// <summary>Notices rows whose cells have slipped out from under their headings.</summary>
/// <param name="sheet">Where the rows are.</param>
/// <param name="headings">The rows of headings, if there are any.</param>
/// <param name="width">The number of columns that the table has.</param>
/// <param name="options">What the user has said.</param>
internal sealed class RowShape(Sheet sheet, List<Row> headings, int width, ReadOptions options)
{
    private readonly int headingCells = headings.Count == 0 ? width : headings.Max(row => row.Count);
    private readonly int namedCells = headings.Count == 0 ? width : headings.Max(row => row.Width);

    /// <summary>Whether a row has nothing but dashes or the like.</summary>
    public static bool IsRule(Row row) =>
        Enumerable.Range(0, row.Width).Select(row.Text).Where(text => text.Length > 0).All(text => (text.Length >= 3 || row.Count > 1) && Folding.Plain(text).AsSpan().Trim("-=_:+/").IsEmpty);

    public static Wording SplitNumber(Row row, int column) => new(
        $"'{row.Text(column)},{row.Text(column + 1)}' looks like one number whose decimal comma has split it into two cells. Write it with a point, or save the file with semicolons; if they are two numbers, give --decimal point.",
        $"“{row.Text(column)},{row.Text(column + 1)}”像是一个数被小数逗号拆成了两格。请改用小数点，或以分号分隔另存；如确为两个数，请给出 --decimal point。");

    /// <summary>The first of two cells, from <paramref name="from"/> on, that may be the halves of a number with a decimal comma; or -1.</summary>
    public int FindSplitNumber(Row row, int from = 0)
    {
        // Levels mostly have one decimal, so that is the likelier split.
        for (var decimals = 1; sheet.Separator == ',' && options.DecimalMark != '.' && decimals <= (row.Width > namedCells ? 2 : 1); decimals++)
        {
            for (var i = from; i < row.Count - 1; i++)
            {
                if (row[i].TrimStart(" -") is { Length: >= 1 and <= 3 } whole && !whole.ContainsAnyExceptInRange('0', '9') && row[i + 1].Length == decimals && !row[i + 1].ContainsAnyExceptInRange('0', '9'))
                    return i;
            }
        }

        return -1;
    }

    public bool IsEven(in Row row) => (row.Count == namedCells && row.Count == headingCells) || sheet.Separator is null;

    public ReadError? Check(in Row row) => IsEven(row) ? null : CheckUneven(row);

    private ReadError? CheckUneven(Row row)
    {
        var place = sheet.Place with { Row = row.Line };
        if ((row.Count > headingCells || row.Width > namedCells) && FindSplitNumber(row) is >= 0 and var column)
        {
            var split = SplitNumber(row, column);
            return new(place, new($"The row has more cells than there are headings. {split.English}", $"此行的单元格多于表头。{split.Chinese}"));
        }

        if (row.Width > Math.Min(width, headingCells))
        {
            return new(place, new(
                $"The row has {row.Width} cells under {namedCells} headings. Put quotes round a cell that holds the separator, or add the missing heading.",
                $"此行有 {row.Width} 个单元格，而表头只有 {namedCells} 个。含分隔符的单元格请加引号，或补上缺少的表头。"));
        }

        return sheet.Separator == ' ' && row.Count < namedCells
            ? new(place, new(
                $"The row has {row.Count} cells under {namedCells} headings, and blanks do not show which is missing. Write - for an empty cell, or separate cells with tabs.",
                $"此行有 {row.Count} 个单元格，而表头有 {namedCells} 个，以空格分隔无法判断缺少哪一个。空单元格请写 -，或改用制表符分隔。"))
            : null;
    }
}
