namespace Sonorule.Reading.Cells;

/// <summary>Finds what separates the cells of a text.</summary>
internal static class SeparatorGuess
{
    // In order of preference: a comma is the likeliest to be something else.
    private const string Candidates = "\t;|；，,";

    /// <summary>The separators that the text may have, the likeliest first. A space stands for runs of blanks.</summary>
    public static List<char> Rank(string head)
    {
        if (Declared(head) is { } declared)
            return [declared];
        var lines = new int[Candidates.Length];
        var (hasPlainComma, hasBlanks) = (false, false);
        foreach (var line in head.AsSpan().EnumerateLines())
        {
            var (found, isPlainComma) = Scan(line.TrimEnd());

            // Beside another separator, commas between digits are decimal marks.
            if (!isPlainComma && (found & 0b1111) != 0)
                found &= 0b11111;
            for (var i = 0; i < lines.Length; i++)
                lines[i] += (found >> i) & 1;
            hasPlainComma |= isPlainComma;
            hasBlanks |= line.Trim().ContainsAny(' ', '\u3000');
        }

        var ranked = new List<char>();
        while (Best(lines) is >= 0 and var best)
        {
            ranked.Add(Candidates[best]);
            lines[best] = 0;
        }

        // With no separator at all the table has one column, which a tab leaves whole.
        if (ranked.Count == 0 || (ranked is [','] && !hasPlainComma))
            ranked.Add('\t');
        if (hasBlanks)
            ranked.Add(' ');
        return ranked;
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> gives Excel.</summary>
    public static char? Declared(string head) =>
        head.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('\r' or '\n' or '"') and var separator, '\r' or '\n' or '"', ..] ? separator : null;

    private static int Best(int[] lines)
    {
        var best = -1;
        for (var i = 0; i < lines.Length; i++)
            best = lines[i] > (best < 0 ? 0 : lines[best]) ? i : best;
        return best;
    }

    private static (int Found, bool IsPlainComma) Scan(ReadOnlySpan<char> line)
    {
        var (found, isPlainComma, isQuoted) = (0, false, false);
        for (var i = 0; i < line.Length; i++)
        {
            isQuoted ^= line[i] == '"';
            if (isQuoted || Candidates.IndexOf(line[i], StringComparison.Ordinal) is not (>= 0 and var candidate))
                continue;
            found |= 1 << candidate;
            isPlainComma |= line[i] == ',' && !(i > 0 && i + 1 < line.Length && char.IsDigit(line[i - 1]) && char.IsDigit(line[i + 1]));
        }

        return (found, isPlainComma);
    }
}
