namespace Sonorule.Reports;

/// <summary>Finds the one number of decimals that a column of figures keeps.</summary>
internal sealed class Decimals(Field column)
{
    private const int MostUnrounded = 3;

    private int needed;
    private double largest;

    /// <summary>As many as the finest figure needs; but what was never rounded keeps two, or three digits if it is small.</summary>
    public int Count => Math.Max(column.ReportStep is { } step ? Exact.DecimalsOf(step) : 0, needed <= MostUnrounded ? needed : ForReading(largest));

    public static int Of(Field field, IEnumerable<double> numbers)
    {
        var decimals = new Decimals(field);
        foreach (var number in numbers)
            decimals.Add(number);
        return decimals.Count;
    }

    public static string Format(double number, int decimals) =>
        Exact.Format(Needed(number) > decimals ? Exact.Round(number, Math.Pow(10, -decimals), Rounding.HalfEven) : number, decimals);

    /// <summary>A figure by itself, rounded for reading.</summary>
    public static double Round(double number) =>
        Needed(number) <= MostUnrounded ? number : Exact.Round(number, Math.Pow(10, -ForReading(Math.Abs(number))), Rounding.HalfEven);

    public void Add(double number)
    {
        if (double.IsFinite(number))
            (needed, largest) = (Math.Max(needed, Needed(number)), Math.Max(largest, Math.Abs(number)));
    }

    private static int Needed(double number) => Exact.DecimalsOf(number);

    private static int ForReading(double size) => size == 0 ? 0 : Math.Clamp(2 - (int)Math.Floor(Math.Log10(size)), 2, 9);
}
