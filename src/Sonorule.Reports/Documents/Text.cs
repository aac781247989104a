using System.Text;
using System.Text.RegularExpressions;

namespace Sonorule.Reports;

/// <summary>Words for a document. In a pack's words, symbols such as DnT,w get their subscripts; a user's stay as typed.</summary>
internal readonly partial record struct Text(string Value, bool HasSymbols = false)
{
    private const string Index = "(?:Aeq|Ceq|AFmax|CFmax|Amax|AF|AE|CE|eq|max|min|pnT|pn|nT|tr|2m|ls|lin|den|dn|day|evening|night"
        + "|[0-9]{2,3}[-–][0-9]{4}|45°?|10|50|90|95|[AIΔnrsw0])";

    /// <summary>Its stretches, with nothing in them that XML cannot hold.</summary>
    public IEnumerable<(string Text, bool IsSubscript)> Runs
    {
        get
        {
            var (text, start) = (Clean(Value), 0);
            foreach (var index in HasSymbols ? Symbol().Matches(text).Select(match => match.Groups["index"]) : [])
            {
                yield return (text[start..index.Index], false);
                yield return (index.Value, true);
                start = index.Index + index.Length;
            }

            if (start < text.Length)
                yield return (text[start..], false);
        }
    }

    public static implicit operator Text(string? typed) => new(typed ?? "");

    public static Text OfPack(string words) => new(words, HasSymbols: true);

    /// <summary>A field's value in words, which are the user's own unless the pack has worded them.</summary>
    public static Text Of(Field field, string words) => new(words, field.IsWording || field.Choices.Count > 0);

    /// <summary>Line breaks become one kind, other control characters spaces, and broken characters the replacement character.</summary>
    public static string Clean(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff'))
            return text;
        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
            clean.Append(rune.Value is (< ' ' and not '\n') or 0xFFFE or 0xFFFF ? " " : rune.ToString());
        return clean.ToString();
    }

    [GeneratedRegex($"(?<![A-Za-z0-9_])(?:[CDLR]['′]?(?<index>{Index}(?:,?{Index}){{0,4}})|K(?<index>[tTI]))(?![A-Za-z0-9_])")]
    private static partial Regex Symbol();
}
