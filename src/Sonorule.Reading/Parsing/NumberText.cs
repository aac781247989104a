using System.Globalization;

namespace Sonorule.Reading.Parsing;

/// <summary>A number as it is written, before the file's decimal mark is known.</summary>
/// <param name="Value">Its value; if it is ambiguous, with <paramref name="Mark"/> as the decimal mark.</param>
/// <param name="Mark">The decimal mark that it shows or implies, or zero.</param>
/// <param name="IsAmbiguous">Whether the mark may as well separate thousands, as in 1,234 and 1.234.</param>
/// <param name="Suffix">What follows it, such as a unit.</param>
internal readonly record struct NumberText(double Value, char Mark, bool IsAmbiguous, string Suffix)
{
    private const int ExactDigits = 15;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The value of an ambiguous number if its mark separates thousands.</summary>
    public double Thousands => Math.Round(Value * 1000);

    /// <summary>Reads a number at the start of a text. It allocates nothing for plain digits with at most one mark.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out NumberText number)
    {
        text = text.Trim();
        if (!TryParsePlain(text, out var value, out var mark, out var isAmbiguous))
            return TryParseInFull(text, out number);
        number = new(value, mark, isAmbiguous, "");
        return true;
    }

    /// <summary>Reads digits with at most a minus and one mark, which is nearly every number of a large file.</summary>
    public static bool TryParsePlain(ReadOnlySpan<char> text, out double value, out char mark, out bool isAmbiguous)
    {
        (value, mark, isAmbiguous) = (0, '\0', false);
        var start = text is ['-', ..] ? 1 : 0;
        var (digits, markAt) = (0L, -1);
        for (var i = start; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
                digits = (digits * 10) + (text[i] - '0');
            else if (text[i] is '.' or ',' && markAt < 0 && i > start && i < text.Length - 1)
                (markAt, mark) = (i, text[i]);
            else
                return false;
        }

        var count = text.Length - start - (markAt < 0 ? 0 : 1);
        if (count is 0 or > ExactDigits)
            return mark == '.' && markAt <= ExactDigits && double.TryParse(text, CultureInfo.InvariantCulture, out value);

        // Both operands are exact, so the quotient is the nearest double.
        var decimals = markAt < 0 ? 0 : text.Length - markAt - 1;
        value = (start == 0 ? digits : -digits) / PowersOfTen[decimals];
        isAmbiguous = decimals == 3 && markAt - start <= 3 && text[start] != '0';
        return true;
    }

    /// <summary>Whether a cell is a number, alone or with a unit.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => TryParse(text, out var number) && (number.Suffix.Length == 0 || Unit.Parse(number.Suffix) is not null);

    private static bool TryParseInFull(ReadOnlySpan<char> written, out NumberText number)
    {
        number = default;
        if (written.Length is 0 or > 100 || char.IsLetter(written[0]))
            return false;
        var text = Folding.Plain(written);
        var start = text is ['-' or '+', ..] ? 1 : 0;
        var end = start;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || (text[end] is '.' or ',' or ' ' or '\'' && end + 1 < text.Length && char.IsAsciiDigit(text[end + 1]))))
            end++;
        var body = text[start..end];
        if (body is [] or [' ' or '\'', ..] || !TrySplit(body, out var digits, out var mark, out var isAmbiguous))
            return false;

        var exponent = ExponentLength(text.AsSpan(end));
        var value = double.Parse(string.Concat(text.AsSpan(0, start), digits, text.AsSpan(end, exponent)), NumberStyles.Float, CultureInfo.InvariantCulture);
        var suffix = text[(end + exponent)..].Trim();
        number = new(value + 0.0, mark, isAmbiguous && exponent == 0, suffix == "." ? "" : suffix);
        return double.IsFinite(value);
    }

    // The last point or comma is the decimal mark unless it occurs twice; all else must group the digits in threes.
    private static bool TrySplit(string body, out string digits, out char mark, out bool isAmbiguous)
    {
        var last = body.AsSpan().LastIndexOfAny('.', ',');
        var isDecimal = last >= 0 && body.IndexOf(body[last], StringComparison.Ordinal) == last;
        var (whole, fraction) = isDecimal ? (body[..last], body[(last + 1)..]) : (body, "");
        var grouping = whole.AsSpan().IndexOfAnyExceptInRange('0', '9');
        var groups = grouping < 0 ? [whole] : whole.Split(whole[grouping]);
        mark = isDecimal ? body[last] : last < 0 ? '\0' : body[last] == '.' ? ',' : '.';
        isAmbiguous = grouping < 0 && fraction.Length == 3 && whole is [not '0', ..] and { Length: <= 3 };
        digits = string.Concat(groups) + fraction;
        if (digits.AsSpan().ContainsAnyExceptInRange('0', '9') || (grouping >= 0 && (grouping is 0 or > 3 || whole[0] == '0' || Array.FindLastIndex(groups, group => group.Length != 3) > 0)))
            return false;
        digits = digits.Insert(digits.Length - fraction.Length, ".");
        return true;
    }

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        var start = text is ['e' or 'E', '+' or '-', ..] ? 2 : text is ['e' or 'E', ..] ? 1 : 0;
        var digits = text[start..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var other ? other : text.Length - start;
        return start > 0 && digits > 0 ? start + digits : 0;
    }
}
