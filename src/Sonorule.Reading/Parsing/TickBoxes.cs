using System.Text.RegularExpressions;

namespace Sonorule.Reading.Parsing;

/// <summary>Printed forms offer choices as "□ day ☑ night". Only what is ticked is said.</summary>
internal static partial class TickBoxes
{
    /// <summary>The text without its boxes, and without the words of those that are empty.</summary>
    public static string Ticked(string text)
    {
        if (!text.AsSpan().ContainsAny("□☐☑☒■"))
            return text;
        text = MarkedBox().Replace(text, "☑");
        var areBoxesLast = text.TrimEnd() is [.., '□' or '☐' or '☑'];
        return (areBoxesLast ? EmptyAfter() : EmptyBefore()).Replace(text, "").Replace('☑', ' ').Trim();
    }

    [GeneratedRegex("[□☐][√✓✔]|[√✓✔][□☐]?|[☒■]")]
    private static partial Regex MarkedBox();

    [GeneratedRegex("[□☐][^□☐☑;]*")]
    private static partial Regex EmptyBefore();

    [GeneratedRegex("[^□☐☑:;]*[□☐]")]
    private static partial Regex EmptyAfter();
}
