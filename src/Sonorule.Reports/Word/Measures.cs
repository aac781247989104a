using System.Globalization;

namespace Sonorule.Reports;

/// <summary>Word's several units of length.</summary>
internal static class Measures
{
    public const double MillimetresInPoint = 25.4 / 72;

    /// <summary>Twentieths of a point, in which pages and tables are measured.</summary>
    public static int Twips(double millimetres) => (int)Math.Round(millimetres / MillimetresInPoint * 20);

    public static double Millimetres(double twips) => twips / 20 * MillimetresInPoint;

    /// <summary>The units in which drawings are measured.</summary>
    public static long Emus(double millimetres) => (long)Math.Round(millimetres * 36_000);

    public static string Whole(double number) => Math.Round(number).ToString(CultureInfo.InvariantCulture);
}
