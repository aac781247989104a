using System.Globalization;
using System.Text.RegularExpressions;

namespace Sonorule.Reading.Cells;

/// <summary>A rectangle of cells, with its edges. Positions count from 0.</summary>
internal readonly partial record struct Area(long Top, int Left, long Bottom, int Right)
{
    /// <summary>All the cells that Excel allows in a sheet.</summary>
    public static readonly Area Sheet = new(0, 0, 1_048_575, 16_383);

    public long Height => Bottom - Top + 1;

    public int Width => Right - Left + 1;

    /// <summary>Such as <c>B2:D9</c>, or <c>B2</c> for one cell.</summary>
    public string Reference => Written("");

    /// <summary>Such as <c>$B$2:$D$9</c>.</summary>
    public string Absolute => Written("$");

    public static Area Cell(long row, int column) => new(row, column, row, column);

    /// <summary>The area of a reference such as <c>B2</c>, <c>$B$2:$D$9</c>, <c>B:D</c> or <c>2:9</c>; else null.</summary>
    public static Area? Parse(string? reference)
    {
        if (ReferenceForm().Match(reference ?? "") is not { Success: true } match)
            return null;
        var rows = match.Groups["row"].Captures.Select(row => long.Parse(row.Value, CultureInfo.InvariantCulture) - 1).ToList();
        var columns = match.Groups["column"].Captures.Select(column => ColumnOf(column.Value)).ToList();
        var (top, bottom) = rows.Count == 0 ? (0, Sheet.Bottom) : (rows.Min(), rows.Max());
        var (left, right) = columns.Count == 0 ? (0, Sheet.Right) : (columns.Min(), columns.Max());
        return new(top, left, bottom, right);
    }

    /// <summary>The column of the letters with which a reference begins.</summary>
    public static int ColumnOf(ReadOnlySpan<char> reference)
    {
        var number = 0;
        for (var i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]); i++)
            number = (number * 26) + char.ToUpperInvariant(reference[i]) - 'A' + 1;
        return number - 1;
    }

    public bool Contains(Area other) => Union(other) == this;

    public bool Meets(Area other) => Top <= other.Bottom && other.Top <= Bottom && Left <= other.Right && other.Left <= Right;

    /// <summary>The least area that holds both.</summary>
    public Area Union(Area other) => new(
        Math.Min(Top, other.Top), Math.Min(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Max(Right, other.Right));

    public Area Moved(long down, int right) => new(Top + down, Left + right, Bottom + down, Right + right);

    private string Written(string mark)
    {
        string Corner(long row, int column) => $"{mark}{Place.Letters(column + 1)}{mark}{row + 1}";
        if (Height == Sheet.Height)
            return $"{mark}{Place.Letters(Left + 1)}:{mark}{Place.Letters(Right + 1)}";
        return Height == 1 && Width == 1 ? Corner(Top, Left) : $"{Corner(Top, Left)}:{Corner(Bottom, Right)}";
    }

    [GeneratedRegex("""
        ^( \$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]{1,7}) (:\$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]{1,7}))?
         | \$?(?<column>[A-Z]{1,3}):\$?(?<column>[A-Z]{1,3})
         | \$?(?<row>[0-9]{1,7}):\$?(?<row>[0-9]{1,7}) )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex ReferenceForm();
}
