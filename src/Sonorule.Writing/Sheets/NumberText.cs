namespace Sonorule.Writing;

/// <summary>Writes the short decimals that results nearly always are, with no allocation.</summary>
internal static class NumberText
{
    public const int MostCharacters = 16;

    private static ReadOnlySpan<double> Scales => [1, 10, 100, 1000];

    /// <summary>Gives what <see cref="Exact.Format(double, int)"/> gives, or false for a number that is long.</summary>
    public static bool TryFormat(double number, int decimals, Span<char> text, out int length)
    {
        length = 0;
        var size = Math.Abs(number);
        if (!(size < 1e6))
            return false;

        for (; decimals < Scales.Length; decimals++)
        {
            var units = Math.Round(size * Scales[decimals]);
            if (units / Scales[decimals] != size)
                continue;

            var rest = (uint)units;
            var digits = decimals + 1;
            for (var whole = (uint)size; whole >= 10; whole /= 10)
                digits++;

            var at = length = digits + (decimals > 0 ? 1 : 0) + (number < 0 ? 1 : 0);
            for (var i = 0; i < digits; i++, rest /= 10)
            {
                if (i == decimals && i > 0)
                    text[--at] = '.';
                text[--at] = (char)('0' + (rest % 10));
            }

            if (number < 0)
                text[0] = '-';
            return true;
        }

        return false;
    }
}
