using System.Text;

namespace Sonorule;

/// <summary>Evens out the ways in which the same text gets typed.</summary>
internal static class Folding
{
    private const string Accented = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝ";
    private const string Letters = "AAAAAACEEEEIIIINOOOOOUUUUY";
    private const string Accents = "\u0300\u0301\u0302\u0303\u0308\u030A\u0327\u0300\u0301\u0302\u0308\u0300\u0301"
        + "\u0302\u0308\u0303\u0300\u0301\u0302\u0303\u0308\u0300\u0301\u0302\u0308\u0301";

    /// <summary>Trimmed, with full-width and typographic characters as their plain forms and invisible ones removed.</summary>
    public static string Plain(ReadOnlySpan<char> text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            _ = c switch
            {
                '\0' or '\u001A' or '\u00AD' or (>= '\u200B' and <= '\u200F') or '\uFEFF' => plain,
                >= '！' and <= '～' => plain.Append((char)(c - '！' + '!')),
                >= '₀' and <= '₉' => plain.Append((char)(c - '₀' + '0')),
                >= 'Ⅰ' and <= 'Ⅴ' => plain.Append(c switch { 'Ⅰ' => "I", 'Ⅱ' => "II", 'Ⅲ' => "III", 'Ⅳ' => "IV", _ => "V" }),
                '℃' => plain.Append("°C"),
                _ => plain.Append(c switch
                {
                    '−' or (>= '‐' and <= '―') or '﹣' => '-',
                    '′' or '’' or '‘' or '´' or 'ʹ' or '`' => '\'',
                    '【' or '〔' => '[',
                    '】' or '〕' => ']',
                    '。' => '.',
                    '∶' => ':',
                    '△' or '∆' => 'Δ',
                    'º' => '°',
                    _ => char.IsWhiteSpace(c) ? ' ' : c,
                }),
            };
        }

        return plain.ToString().Trim();
    }

    /// <summary>What is left of a name without case, spacing and punctuation. A prime stays, because R' is not R.</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var c in Plain(text))
        {
            if (char.IsLetterOrDigit(c) || c is '\'' or '%' or '#' or '+' or '<' or '>' or '≤' or '≥' or '\uFFFD')
                key.Append(char.ToLowerInvariant(c));
        }

        return key.ToString();
    }

    /// <summary>What rows of one record share however each was typed. Punctuation inside counts, because 1-2 is not 12.</summary>
    public static string Id(ReadOnlySpan<char> text)
    {
        var id = Plain(text).TrimEnd('.').ToUpperInvariant();

        // macOS stores accents apart from their letters, and string.Normalize does nothing without ICU.
        for (var i = 0; i < Accented.Length && id.AsSpan().ContainsAnyInRange('\u0300', '\u036F'); i++)
            id = id.Replace($"{Letters[i]}{Accents[i]}", $"{Accented[i]}", StringComparison.Ordinal);
        return id;
    }

    /// <summary>Whether a cell says that it has no value: blank, dashes, a slash, <c>-.-</c>, <c>n/a</c> and the like.</summary>
    public static bool IsEmpty(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.IsEmpty || char.IsAsciiDigit(text[^1]) || text.Length > 8)
            return text.IsEmpty;
        var plain = Plain(text);
        return plain.AsSpan().Trim("-./\\,_ ").IsEmpty || plain.ToUpperInvariant() is "N/A" or "NA" or "N.A." or "NULL" or "未测" or "未测量" or "未监测" or "不适用";
    }

    public static bool IsChinese(char c) => c is >= '\u3400' and <= '\u9FFF';

    /// <summary>A user's text as a message quotes it: on one line, and cut short if long.</summary>
    public static string Quoted(ReadOnlySpan<char> text)
    {
        const int Most = 60;
        text = text.Trim();
        var shown = text.Length <= Most ? text.ToArray() : [.. text[..(char.IsHighSurrogate(text[Most - 1]) ? Most - 1 : Most)], '…'];
        return new(Array.ConvertAll(shown, c => char.IsControl(c) ? ' ' : c));
    }
}
