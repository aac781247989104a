using Sonorule.Reading.Conditions;
using Sonorule.Reading.Layouts;

namespace Sonorule.Reading.Words;

/// <summary>
/// The words that, in place of a point's name, mark a row as no measurement: limits, verdicts, totals, a background.
/// </summary>
internal static class RowWords
{
    /// <summary>What a row with this label holds; null if the label may be a name.</summary>
    public static Meaning? Of(string label, Wanted wanted)
    {
        var phrase = wanted.Lexicon.Parse(label);
        if (wanted.Main?.IsItem == true && CountsItems(phrase, wanted))
            return new(Role.Summary);
        if (phrase.Terms.Count == 0 || phrase.Text.Length < 2)
            return null;

        // A mean of spectra may be all that there is to rate, so the layout says if it is left out.
        var summaries = wanted.Spectra.Count > 0 ? WordKinds.Summaries & ~WordKind.Mean : WordKinds.Summaries;

        // Among the items of a list it would go unnoticed, so there any name that ends in such a word sums up.
        var endsList = wanted.Main?.IsItem == true && phrase.Terms[^1] is var last && last.Is(summaries) && last.End == phrase.Text.Length;
        if (endsList || (phrase.IsWhole && phrase.Has(summaries)))
            return new(Role.Summary);

        var sense = new Sense([label], wanted);
        var meaning = Meaning.Of(sense.With);
        if (LimitIn(phrase, wanted) is { } limit)
        {
            var choices = phrase.Terms
                .Select(term => term.Choice)
                .OfType<Chosen>()
                .Where(chosen => wanted.Lexicon.Mentioned(label, chosen.Slot) is not null);
            meaning = Meaning.Of(choices.Distinct());
            return limit.Slots is [var slot]
                ? meaning with { Role = Role.Value, Input = slot.Name }
                : meaning.Own(limit.Word!.Quantities[0]);
        }

        if (wanted.Conditions.Hears(Topic.Drift) && wanted.Lexicon.Vocabulary.Conditions.IsIn(label, ConditionWord.DriftHeading))
            return meaning with { Role = Role.Own, Tells = Topic.Drift };
        var leads = phrase.Terms[0] is { Start: 0, End: > 2, IsQuantity: true } first && phrase.EndsClear(first);
        if (sense.Foreign is { MayBeName: false } foreign && (phrase.IsWhole || (foreign.IsWorking && leads)))
            return meaning.Own(foreign);
        var isOtherInput = sense.Slots is [{ Part: < 0, IsItem: false } only]
            && !wanted.IsMain(only)
            && !sense.Is(WordKinds.Names);
        return phrase.IsWhole && isOtherInput ? meaning with { Role = Role.Value, Input = sense.Slots[0].Name } : null;
    }

    private static bool CountsItems(Phrase phrase, Wanted wanted)
    {
        var (words, text) = (wanted.Lexicon.Vocabulary.Conditions, ConditionWords.Fold(phrase.Text));
        var isCount = words.Ends(text, ConditionWord.CountEnding) || (text.Length > 0 && words.LengthAt(text, 0, ConditionWord.CountLead) > 0);
        return isCount && !phrase.Terms.Exists(term => term.IsSubject);
    }

    private static Term? LimitIn(Phrase phrase, Wanted wanted)
    {
        var limit = wanted.Lexicon.Parse("limit").Terms[0];
        bool NamesLimit(Term term) => term.Word?.Quantities.Contains(limit.Word!.Quantities[0]) == true;
        bool IsOtherNumber(Slot slot) => slot.HoldsNumbers && !wanted.IsMain(slot) && !limit.Slots.Contains(slot);

        var isNamed = phrase.Terms.Exists(term => NamesLimit(term) && phrase.EndsClear(term));
        var isCited = wanted.Spectra.Count == 0
            && phrase.Terms.Exists(term => term.Is(WordKind.Standard) && phrase.EndsClear(term))
            && !phrase.Terms.Exists(term => term.Choice is null && term.Slots.Exists(slot => slot.IsChoice));
        var isOfOther = phrase.Terms.Exists(term => term.Slots.Exists(IsOtherNumber));
        return (isNamed || isCited) && !isOfOther ? limit : null;
    }
}
