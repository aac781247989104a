using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>What a text says of one day.</summary>
/// <param name="Day">The day, as <see cref="Moments.DateKey"/> gives it.</param>
/// <param name="Text">The words after its date.</param>
internal sealed record DayPart(string? Day, string Text);

/// <summary>A text cut at its dates, such as "注：3月9日晴，风速2.1m/s；3月10日阴，风速2.6m/s".</summary>
/// <param name="Lead">What stands before the first date.</param>
/// <param name="Parts">What follows each.</param>
internal sealed record DayParts(string Lead, List<DayPart> Parts)
{
    /// <summary>Null unless each date is one day, and leads words of its own.</summary>
    public static DayParts? Of(string written, Lexicon lexicon)
    {
        var phrase = lexicon.Parse(written);
        if (!phrase.Terms.Exists(term => term.IsDate))
            return null;
        var (text, dates) = (phrase.Text, phrase.Terms.FindAll(term => term.IsDate));
        var parts = new List<DayPart>();
        for (var i = 0; i < dates.Count; i++)
        {
            var end = i + 1 < dates.Count ? dates[i + 1].Start : text.Length;
            var date = phrase.TextOf(dates[i]);
            var said = text[dates[i].End..end].Trim([.. InlineLabels.Breaks, ':', '.']);
            var hasWords = said.Any(char.IsLetterOrDigit) && !lexicon.Vocabulary.Is(said, WordKind.Filler);

            // With the first digit of the next date, 至 shows itself as a range.
            var runsOn = DateText.IsSeveralDays(text[dates[i].Start..Math.Min(end + 1, text.Length)], date, lexicon);
            if (!hasWords || said[0] == ')' || runsOn)
                return null;
            parts.Add(new(Moments.DateKey(date), said));
        }

        return new(text[..dates[0].Start].Trim(), parts);
    }
}
