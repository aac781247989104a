namespace Sonorule.Writing;

/// <summary>How columns go on paper: one page wide, unless that would make them too small to read.</summary>
/// <param name="IsLandscape">Whether the paper is turned.</param>
/// <param name="PagesWide">How many pages they take across.</param>
internal readonly record struct PageFit(bool IsLandscape, int PagesWide)
{
    /// <summary>Type of 11 points prints at 6.5.</summary>
    public const double LeastScale = 0.6;

    /// <summary>The side margins, in inches, of the sheets that we make.</summary>
    public const double Margin = 0.4;

    /// <summary>How many units of a column's width make an inch, in a spreadsheet's usual font.</summary>
    public const double UnitsInInch = 13.7;

    /// <summary>The sides of A4, in inches.</summary>
    public static readonly (double Short, double Long) A4 = (8.27, 11.69);

    /// <summary>The width that A4 holds at full size, when it is turned.</summary>
    public static double Room => (A4.Long - (2 * Margin)) * UnitsInInch;

    /// <summary>For a sheet of our own with columns of this width.</summary>
    public static PageFit Of(double width)
    {
        const double LeastUpright = 0.85;
        return new(width * LeastUpright > (A4.Short - (2 * Margin)) * UnitsInInch, Math.Max(1, (int)Math.Ceiling(width * LeastScale / Room)));
    }
}
