using System.Globalization;
using System.Text;

namespace Sonorule.Writing;

/// <summary>Measures text in a terminal's columns, where a Chinese character takes two.</summary>
internal static class TextWidth
{
    public static int Of(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
            return text.Length;

        var width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Of(rune);
        return width;
    }

    /// <summary>The text on one line, without the control characters by which a file could steer the terminal.</summary>
    public static string OneLine(string text)
    {
        char[]? cleaned = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsControl(text[i]))
                (cleaned ??= text.ToCharArray())[i] = ' ';
        }

        return cleaned is null ? text : new(cleaned);
    }

    /// <summary>Breaks prose into lines, at spaces and between wide characters.</summary>
    public static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        int start = 0, used = 0, lastBreak = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var size = char.IsSurrogate(text[i]) ? 1 : Of(new Rune(text[i]));
            if (i > start && MayBreakBefore(text, i, size))
                lastBreak = i;
            used += size;
            if (used > width && lastBreak > start && text[i] != ' ')
            {
                lines.Add(text[start..lastBreak].TrimEnd());
                start = lastBreak;
                used = Of(text.AsSpan(start, i + 1 - start));
            }
        }

        lines.Add(text[start..]);
        return lines;
    }

    private static bool MayBreakBefore(string text, int i, int size)
    {
        if (text[i] == ' ' || "，。、；：！？）》”".Contains(text[i]) || "（《“".Contains(text[i - 1]))
            return false;
        if (text[i - 1] != ' ' || i < 2)
            return size == 2 || "，。、；：".Contains(text[i - 1]);

        // A number stays with its unit, and with the Chinese word that it follows, as in 表 3.
        return char.IsAsciiDigit(text[i])
            ? text[i - 2] < '\u2E80'
            : !(char.IsAsciiDigit(text[i - 2]) && (text.AsSpan(i).StartsWith("dB") || text.AsSpan(i).StartsWith("Hz")));
    }

    // Unicode's East Asian Wide and Fullwidth blocks. A library's full tables would cost more to load than a run takes.
    private static int Of(Rune rune) => rune.Value switch
    {
        < 0x300 => 1,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0x303E) or (>= 0x3041 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
            or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6)
            or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
    };
}
