using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>A heading taken apart into a name and the unit that follows it.</summary>
/// <param name="Name">The heading without its unit, in plain characters.</param>
/// <param name="Unit">The unit, if it ends in one.</param>
internal sealed record Heading(string Name, Unit? Unit)
{
    /// <summary>Understands <c>Leq (dB)</c>, <c>LEQ dB -A</c>, <c>频率/Hz</c>, <c>测量值dB(A)</c> and <c>duration_min</c>. A unit alone has an empty name.</summary>
    public static Heading Parse(ReadOnlySpan<char> written)
    {
        var text = Folding.Plain(written);
        for (var i = Math.Max(0, text.Length - 32); i < text.Length; i++)
        {
            var startsUnit = i == 0 || text[i] is '(' or '[' or '/' or ',' or '_' or ' '
                || (Folding.IsChinese(text[i - 1]) && !Folding.IsChinese(text[i])) || text.AsSpan(i).StartsWith("dB");
            if (startsUnit && Unit.Parse(text.AsSpan(i)) is { } unit)
                return new(text[..i].Trim(), unit);
        }

        return new(text, null);
    }

    /// <summary>The keys of the name's words, where Chinese and Latin script also part words.</summary>
    public List<string> Words()
    {
        var words = new List<string>();
        for (int i = 1, start = 0; i <= Name.Length; i++)
        {
            if (i < Name.Length && Name[i] is not (' ' or '(' or ')' or '[' or ']' or '/' or '_' or '-' or ':' or '.') && Folding.IsChinese(Name[i]) == Folding.IsChinese(Name[i - 1]))
                continue;
            if (Folding.Key(Name.AsSpan(start, i - start)) is { Length: > 0 } word)
                words.Add(word);
            start = i;
        }

        return words;
    }
}
