using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>A heading taken apart into a name and the unit that follows it.</summary>
/// <param name="Name">The heading without its unit, in plain characters.</param>
/// <param name="Unit">The unit, if it ends in one.</param>
internal sealed record Heading(string Name, Unit? Unit)
{
    private const int LongestUnit = 32;

    /// <summary>
    /// Understands <c>Leq (dB)</c>, <c>LEQ dB -A</c>, <c>频率/Hz</c>, <c>测量值dB(A)</c> and <c>duration_min</c>. A unit
    /// alone has an empty name.
    /// </summary>
    public static Heading Parse(ReadOnlySpan<char> written)
    {
        var text = Folding.Plain(written);
        for (var i = Math.Max(0, text.Length - LongestUnit); i < text.Length; i++)
        {
            var startsUnit = i == 0
                || text[i] is '(' or '[' or '/' or ',' or '_' or ' '
                || (Folding.IsChinese(text[i - 1]) && !Folding.IsChinese(text[i]))
                || text.AsSpan(i).StartsWith("dB");
            if (startsUnit && Unit.Parse(text.AsSpan(i)) is { } unit)
                return new(text[..i].Trim(), unit);
        }

        return new(text, null);
    }
}
