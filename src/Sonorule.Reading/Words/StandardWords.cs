using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>
/// Under a local rule, what the standard above it makes of a text. A rule may add inputs, values and aliases, but a
/// heading or a value that the standard reads as its own stays the standard's.
/// </summary>
internal sealed class StandardWords(Wanted wanted)
{
    public Lexicon Lexicon { get; } = new(wanted, isOfStandard: true);

    /// <summary>Whether an input has no namesake in the standard.</summary>
    public static bool IsAdded(Slot slot) => slot.Owner is { IsLocal: true, InStandard: null };

    /// <summary>The standard's understanding of a text where it has one, and else the rule's own.</summary>
    public Phrase Choose(string written, Phrase own)
    {
        var standard = Lexicon.Parse(written);
        if (!Reads(standard))
            return own;
        if (standard.Terms.Exists(term => term.Choice is { } chosen && chosen.Slot.Cell.FindChoice(chosen.Key) is null))
            return own;
        foreach (var chosen in standard.Terms.Select(term => term.Choice).OfType<Chosen>())
        {
            var key = own.Terms.Find(term => term.Choice?.Slot == chosen.Slot)?.Choice!.Key;
            if (key is not null && !standard.Terms.Exists(term => term.Choice == chosen with { Key = key }) && Settle(written, chosen.Slot, key, chosen.Key) == key)
                return own;
        }

        return standard;
    }

    /// <summary>
    /// Of two values that a text is for the rule and for the standard, the one that holds. Only a value that the rule
    /// added can keep such a text, and the user is told either way.
    /// </summary>
    public string? Settle(string written, Slot slot, string? own, string? standard)
    {
        if (own is null || standard is null || own == standard)
            return own;
        var isAdded = slot.Owner.InStandard?.FindChoice(own) is null;
        var (taken, other) = isAdded || slot.Cell.FindChoice(standard) is null ? (own, standard) : (standard, own);
        wanted.Once(written, ReadProblems.ValueOfBoth.At(wanted.File, Folding.Quoted(written), slot.Shown, taken, other));
        return taken;
    }

    // "Indoor level" and "Night limit" are made of the standard's words, but head none of its inputs.
    private bool Reads(Phrase phrase)
    {
        if (!phrase.IsWhole || phrase.Terms.Exists(term => term is { IsQuantity: true, Slots: [], Choice: null }))
            return false;
        var others = phrase.Terms.SelectMany(term => term.Slots).Where(slot => !wanted.IsMain(slot)).Distinct().ToList();
        if (others.Count > 1 || (others is [{ HoldsNumbers: false }] && phrase.Terms.Count > 1 && phrase.Terms.Exists(term => term.IsSubject)))
            return false;
        return phrase.Terms.Exists(term =>
            term.Slots.Count > 0 || term.Choice is not null || term.Is(WordKind.Result | WordKind.Start | WordKind.Time));
    }
}
