using System.Text.RegularExpressions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>Finds the day of a measurement among other words.</summary>
internal static partial class DateText
{
    /// <summary>The first date in a text, with or without a year; null if it has none.</summary>
    public static string? FirstIn(string written, Lexicon lexicon)
    {
        if (Moments.IsStamp(written, out var whole))
            return whole.Date is null ? null : Folding.Plain(written);
        var phrase = lexicon.Parse(written);
        if (YearFirst().Match(phrase.Text) is { Success: true } found && Moments.IsStamp(found.Value, out _))
            return found.Value;
        return phrase.Terms.Find(term => term.IsDate) is { } first ? phrase.TextOf(first) : null;
    }

    /// <summary>Whether a text goes on from its first date to another day, as 2026年3月9日-10日 does.</summary>
    public static bool IsSeveralDays(string written, string first, Lexicon lexicon)
    {
        var text = lexicon.Parse(written).Text;
        var at = text.IndexOf(first, StringComparison.Ordinal);
        var rest = at < 0 ? "" : text[(at + first.Length)..];
        if (NextDay().IsMatch(rest))
            return true;

        // A measurement that runs past midnight belongs to the day on which it began.
        return FirstIn(rest, lexicon) is not null && DurationText.OfRange(text) is null;
    }

    [GeneratedRegex(@"(?<![0-9])((19|20)[0-9]{2} ?[-/.年] ?[0-9]{1,2} ?[-/.月] ?[0-9]{1,2}日?|(19|20)[0-9]{6})(?![0-9])")]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"^ ?([-~〜至到、,/和及&]+|to|and) ?[0-9]{1,4}(?![0-9:时点])")]
    private static partial Regex NextDay();
}
