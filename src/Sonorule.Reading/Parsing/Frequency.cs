using System.Globalization;

namespace Sonorule.Reading.Parsing;

/// <summary>Reads frequencies as they are written: 1000, 1k, 1.25 kHz, 1k25, 31,5, 1,250.</summary>
internal static class Frequency
{
    private const double HighestBand = 20000;

    // Wide enough for 31.25, 32 and 3162, and a tenth of the way to the next band.
    private const double BandTolerance = 0.025;

    /// <summary>
    /// The frequency in Hz, or null. A mark before three digits separates thousands unless it is <paramref name="decimalMark"/>.
    /// A number without a unit is multiplied by <paramref name="scale"/>.
    /// </summary>
    public static double? Parse(ReadOnlySpan<char> text, char? decimalMark = null, double scale = 1)
    {
        if (!NumberText.TryParse(text.Trim("*＊※ "), out var number) || number.Value < 0)
            return null;
        var suffix = number.Suffix.Length == 0 ? "" : number.Suffix.Replace(" ", "", StringComparison.Ordinal).Trim('(', ')', '[', ']').ToUpperInvariant();
        var plain = number.IsAmbiguous && number.Mark != decimalMark && scale == 1 && number.Thousands <= HighestBand ? number.Thousands : number.Value;
        double? hertz = suffix switch
        {
            "" => plain * scale,
            "HZ" or "赫" or "赫兹" => plain,
            "K" or "KHZ" or "千赫" => number.Value * 1000,
            ['K', >= '0' and <= '9', ..] when number.Mark == '\0' && double.TryParse($"0.{suffix[1..].Replace("HZ", "", StringComparison.Ordinal)}", NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var rest) => (number.Value + rest) * 1000,
            _ => null,
        };
        return hertz is < 1e9 ? Exact.Snap(hertz.Value) : null;
    }

    /// <summary>A heading such as "500 Hz (dB)" without the unit of its levels.</summary>
    public static string WithoutLevelUnit(string text) =>
        text.Length > 2 && text.Contains("dB", StringComparison.OrdinalIgnoreCase) && Words.Heading.Parse(text) is { Unit.Base: "dB" } heading ? heading.Name : text;

    /// <summary>The mark that a set of frequencies uses for decimals, if any of them shows it.</summary>
    public static char? DecimalMarkOf(IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            if (NumberText.TryParse(text, out var number) && number.Mark != '\0' && (!number.IsAmbiguous || number.Thousands > HighestBand) && Parse(text) is not null)
                return number.Mark;
        }

        return null;
    }

    /// <summary>The nominal centre of the band that an exact centre such as 1259 Hz stands for, or null if it is near none.</summary>
    public static double? Nominal(double hertz)
    {
        for (var i = 0; i < NominalBands.ThirdOctaves.Count; i++)
        {
            if (Math.Abs((hertz / NominalBands.ThirdOctaves[i]) - 1) <= BandTolerance)
                return NominalBands.ThirdOctaves[i];
        }

        return null;
    }

    /// <summary>The frequency as a spectrum input takes it. One that is no band stays as it is, for the engine to refuse by name.</summary>
    public static double For(Field spectrum, double hertz) => spectrum.Bands == BandSpacing.Lines ? hertz : Nominal(hertz) ?? hertz;
}
