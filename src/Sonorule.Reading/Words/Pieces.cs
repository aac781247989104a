using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>The smallest part of a text that a word can begin or end with, and its key.</summary>
internal readonly record struct Piece(int Start, int End, string Key);

/// <summary>Cuts a text into runs of letters, runs of digits and single Chinese characters.</summary>
internal static class Pieces
{
    public static List<Piece> Of(string text, int length)
    {
        var pieces = new List<Piece>();
        for (int start = 0, end; start < length; start = end)
        {
            end = start + 1;
            while (end < length && Continues(text, start, end))
                end++;
            if (Folding.Key(text.AsSpan(start, end - start)) is { Length: > 0 } key)
                pieces.Add(new(start, end, key));
        }

        return pieces;
    }

    /// <summary>Where a heading states a band beside other words, as in "Mic 1 250 Hz", and its frequency.</summary>
    /// <param name="text">The heading, without a unit of level.</param>
    /// <param name="mark">The decimal mark of frequencies, if it is known.</param>
    /// <param name="spacesThousands">Whether the headings write 1 000, so that "1 250" is one number.</param>
    public static Term? BandIn(string text, char? mark, bool spacesThousands)
    {
        var pieces = Of(text, text.Length);
        Term? found = null;
        for (var first = 0; first < pieces.Count; first++)
        {
            const int MostPiecesInBand = 4;
            var furthest = Math.Min(first + MostPiecesInBand, pieces.Count) - 1;
            for (var last = furthest; last >= first && char.IsAsciiDigit(pieces[first].Key[0]); last--)
            {
                var (start, end) = (pieces[first].Start, pieces[last].End);
                var isTwoNumbers = last > first && char.IsAsciiDigit(pieces[first + 1].Key[0]) && !spacesThousands;
                var isAtEdge = first == 0
                    || last == pieces.Count - 1
                    || pieces[last].Key.EndsWith("hz", StringComparison.Ordinal);
                if (isTwoNumbers || !isAtEdge || Frequency.Parse(text.AsSpan(start, end - start), mark) is not { } hertz)
                    continue;
                if (Frequency.Nominal(hertz) is not null && (hertz > 6 || last > first))
                    (found, first, last) = (new(start, end) { Band = hertz }, last, -1);
            }
        }

        return found;
    }

    private static bool IsLetter(char c) => char.IsLetter(c) && !Folding.IsChinese(c);

    private static bool Continues(string text, int start, int at)
    {
        if (IsLetter(text[start]))
            return IsLetter(text[at]) || text[at] == '\'';
        var isDecimalMark = text[at] is '.' or ',' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]);
        return char.IsAsciiDigit(text[start]) && (char.IsAsciiDigit(text[at]) || isDecimalMark);
    }
}
