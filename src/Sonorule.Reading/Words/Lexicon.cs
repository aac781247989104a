using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>The words that one reading knows: the procedure's names and choices, the vocabulary, and the user's own headings.</summary>
internal sealed class Lexicon
{
    private const int MostPiecesInWord = 14;
    private const int LongestText = 400;
    private const int MostRemembered = 20_000;

    private readonly Wanted wanted;
    private readonly Dictionary<Quantity, List<Slot>> takers = [];

    // Null where two inputs have the same value.
    private readonly Dictionary<string, Chosen?> choices = [];
    private readonly Dictionary<string, Phrase> parsed = [];

    public Lexicon(Wanted wanted)
    {
        this.wanted = wanted;
        Vocabulary = wanted.Library.Vocabulary;
        foreach (var slot in wanted.Slots)
        {
            foreach (var quantity in FieldNames.Of(slot.Cell).SelectMany(name => Vocabulary[Folding.Key(name)]?.Quantities ?? []).Distinct())
                (takers.TryGetValue(quantity, out var slots) ? slots : takers[quantity] = []).Add(slot);
            foreach (var choice in slot.IsSingle ? slot.Cell.Choices : [])
                Add(slot, choice);
        }

        Period = choices.GetValueOrDefault("night")?.Slot;
        Symbol = choices.FirstOrDefault(choice => choice.Value is not null && NamesSpectrum(choice.Key)).Value?.Slot;
        ShareWeighting();
    }

    public Vocabulary Vocabulary { get; }

    /// <summary>The choice between day and night, if the procedure has one.</summary>
    public Slot? Period { get; }

    /// <summary>The choice whose values are symbols of the spectrum, such as R and DnT.</summary>
    public Slot? Symbol { get; }

    /// <summary>Whether a slot takes the quantity with this name in the vocabulary.</summary>
    public bool Takes(Slot slot, string quantity) => TakersOf(Vocabulary.QuantityNamed(quantity)).Contains(slot);

    /// <summary>Whether the vocabulary knows what a slot takes, so that other quantities can be kept from it.</summary>
    public bool KnowsQuantityOf(Slot slot) => takers.Values.Any(slots => slots.Exists(slot.IsOrTwins));

    /// <summary>Whether a heading states a measured quantity that the slot does not take, whatever <c>--column</c> says.</summary>
    public bool StatesOtherThan(string heading, Slot slot) => KnowsQuantityOf(slot) && Parse(heading).Terms.Exists(term =>
        term.IsQuantity && wanted.Names[Folding.Key(heading)]?.Contains(slot.Index) != true && term.Word!.Quantities.TrueForAll(quantity =>
            quantity is { MayBeName: false, IsWorking: false } && !(quantity.IsGeneral && !wanted.IsMain(slot))
            && !TakersOf(quantity).Concat(TakersOf(Vocabulary.QuantityNamed(quantity.Of))).Any(slot.IsOrTwins)));

    public Phrase Parse(string written)
    {
        if (parsed.TryGetValue(written, out var phrase))
            return phrase;
        var text = TickBoxes.Ticked(Folding.Plain(written.AsSpan(0, Math.Min(written.Length, LongestText))));
        phrase = ParseWhole(text) ?? ParsePieces(text);
        if (parsed.Count < MostRemembered)
            parsed[written] = phrase;
        return phrase;
    }

    /// <summary>The one value of a choice that a free text names, as a title does; null if it names none or several.</summary>
    public string? Mentioned(string text, Slot slot) => Mentions(Parse(text), slot) is [var only] ? only : null;

    /// <summary>The values of a choice that a free text names.</summary>
    public List<string> Mentions(Phrase phrase, Slot slot) => [.. phrase.Terms.Select(term => MentionIn(phrase, term, slot)).OfType<string>().Distinct()];

    private string? MentionIn(Phrase phrase, Term term, Slot slot)
    {
        if (slot.Cell.Kind == ValueKind.Boolean)
        {
            var isDenied = phrase.Text[..term.Start].TrimEnd(' ', '-', '在').ToLowerInvariant() is [.., '非' or '不' or '未'] or [.., 'n', 'o', 't' or 'n'];
            var isNamed = term.Slots.Contains(slot) && KnowsQuantityOf(slot) && !isDenied;
            return !phrase.EndsClear(term) ? null : isNamed ? "true" : TakersOf(term.Word?.Denies).Contains(slot) ? "false" : null;
        }

        if (term.Choice?.Slot != slot)
            return null;
        var word = phrase.TextOf(term);
        if (slot == Period || slot == Symbol)
            return word.Length > 1 || (phrase.StartsClear(term) && phrase.EndsClear(term)) ? term.Choice.Key : null;

        // "Table 4a" names no zone, and 钢结构 no stage of building.
        var isDistinct = word.Any(Folding.IsChinese) || word.Count(char.IsLetter) > 3;
        return isDistinct && (char.IsDigit(word[0]) || phrase.StartsClear(term)) && phrase.EndsClear(term) ? term.Choice.Key : null;
    }

    private List<Slot> TakersOf(Quantity? quantity) => quantity is null ? [] : takers.GetValueOrDefault(quantity) ?? [];

    private bool NamesSpectrum(string key) => wanted.Names[key]?.Exists(i => wanted.Slots[i].IsSpectrum) == true;

    private void Add(Slot slot, Choice choice)
    {
        var chosen = new Chosen(slot, choice.Key);
        foreach (var name in (string[])[choice.Key, choice.Label.English, choice.Label.Chinese, .. choice.Aliases])
        {
            // Digits and single letters name too many other things.
            var key = Folding.Key(name);
            if (key.Length > 0 && !NumberText.IsNumber(name) && (key.Length > 1 || Folding.IsChinese(key[0]) || NamesSpectrum(key)))
                choices[key] = choices.TryGetValue(key, out var other) && other != chosen ? null : chosen;
        }
    }

    // A background is measured as the level that it corrects.
    private void ShareWeighting()
    {
        if (wanted.Main is not { } main || Unit.WeightingOf(main.Cell) is not { } weighting)
            return;
        foreach (var slot in TakersOf(Vocabulary.QuantityNamed("background")))
        {
            if (slot.Cell is { Kind: ValueKind.Number, Unit: "dB" } && Unit.WeightingOf(slot.Cell) is null)
                slot.Cell = slot.Cell with { Unit = $"dB({weighting})" };
        }
    }

    // A name that the pack or the user gives comes first, whatever words it is made of.
    private Phrase? ParseWhole(string text)
    {
        var (fields, unit) = wanted.Names.Match(text);
        var heading = Heading.Parse(text);
        var pinned = wanted.Pins.FindAll(pin => pin is { Slot: not null, Column: < 0 } && pin.Names(text)).ConvertAll(pin => pin.Slot!);
        if (fields.Count == 0 && pinned.Count == 0)
            return null;
        var key = Folding.Key(fields.Count > 0 && unit is null ? text : heading.Name);
        var term = TermFor(key, 0, text.Length) ?? new(0, text.Length);
        var slots = pinned.Count > 0 ? pinned : Unpinned(fields);
        unit = fields.Count > 0 ? unit : heading.Name.Length > 0 ? heading.Unit : null;
        return new(text, [term with { Slots = slots, IsOwnName = slots.Count > 0, Unit = unit }], default);
    }

    private Phrase ParsePieces(string text)
    {
        var heading = Heading.Parse(text);
        var bare = Cut(text, heading.Name.Length);

        // "Wall H" is no wall measured in hours, and 时 alone is a word.
        var isMarked = heading.Unit is { Base: "dB" } || text.AsSpan(heading.Name.Length).TrimStart() is ['(' or '[' or '/', ..];
        var isWord = heading.Name.Length == 0 && Vocabulary[Folding.Key(text)] is not null;
        if (heading.Unit is null || isWord || !(isMarked || bare.IsWhole))
            return heading.Unit is null ? bare : Cut(text, text.Length);
        bare.Terms.Add(new(heading.Name.Length, text.Length) { Unit = heading.Unit });
        return bare;
    }

    private Phrase Cut(string text, int length)
    {
        var pieces = Pieces.Of(text, length);
        var (terms, unknown) = (new List<Term>(), (Start: 0, End: 0));
        for (var i = 0; i < pieces.Count;)
        {
            var (term, count) = LongestAt(text, pieces, i);

            // Alone, A is the A-weighted level; beside other words it is a name.
            if (term is not null && !(term is { Slots: [], Word.Kinds: WordKind.Total } && term.End - term.Start == 1 && pieces.Count > 1))
                terms.Add(term);
            else
                unknown = (unknown.Start == unknown.End ? pieces[i].Start : unknown.Start, pieces[i].End);
            i += count;
        }

        return new(text, terms, unknown);
    }

    private (Term? Term, int Count) LongestAt(string text, List<Piece> pieces, int first)
    {
        var (found, count, key, start) = ((Term?)null, 1, "", pieces[first].Start);
        for (var last = first; last < Math.Min(pieces.Count, first + MostPiecesInWord); last++)
        {
            key += pieces[last].Key;
            var end = pieces[last].End;
            var term = TermFor(key, start, end) ?? (char.IsAsciiDigit(key[0]) && last > first ? FigureIn(text, start, end) : null);

            // "Day 2" counts days.
            var isCounted = term?.Choice?.Slot == Period && char.IsAsciiLetter(key[^1]) && last + 2 == pieces.Count && pieces[last + 1].Key is [>= '1' and <= '9'];
            if (term is not null && !(isCounted && term.Choice is not null))
                (found, count) = (term, last - first + 1);
        }

        // The number and the year of a standard are part of its name.
        while (found?.Is(WordKind.Standard) == true && first + count < pieces.Count && pieces[first + count].Key is [>= '0' and <= '9', _, _, _, ..])
            found = found with { End = pieces[first + count++].End };
        return (found, count);
    }

    private static Term? FigureIn(string text, int start, int end)
    {
        var span = text.AsSpan(start, end - start);
        if (Moments.DateKey(span) is not null)
            return new(start, end) { IsDate = true };
        var isLength = char.IsAsciiLetter(span[^1]) && !span.Contains('.');
        return isLength && Lengths.Parse(span) is > 0 and var ticks ? new(start, end) { Length = ticks } : null;
    }

    private Term? TermFor(string key, int start, int end)
    {
        var (fields, word, choice) = (wanted.Names[key], Vocabulary[key], choices.GetValueOrDefault(key));
        if (word is { Quantities.Count: 0, Denies: null } && (word.Kinds & ~WordKinds.Values) == 0)
            word = null;
        if (fields is null && word is null && choice is null)
            return key is "db" or ['d', 'b', 'a' or 'b' or 'c' or 'z'] ? new(start, end) { Unit = Unit.Decibels(key[2..].ToUpperInvariant()) } : null;
        var slots = Unpinned(fields ?? []);
        var term = new Term(start, end) { Slots = slots, IsOwnName = slots.Count > 0, Word = word, Choice = choice };
        if (fields is null && word is not null)
            term = word.Quantities.Aggregate(term, Taken);
        if (term is { Slots: [], Word.Quantities: [{ IsCondition: true }] })
            return term with { Word = new(word!.Rank) { Kinds = word.Kinds | (word.Kinds == 0 ? WordKind.Detail : 0) } };

        // The label of a symbol, such as "sound reduction index R", names the spectrum too.
        var isSymbol = choice is not null && choice.Slot == Symbol && fields is null && word is null;
        return isSymbol && !wanted.IsPinned(wanted.MainSpectrum!) ? term with { Slots = [wanted.MainSpectrum!] } : term;
    }

    private Term Taken(Term term, Quantity quantity)
    {
        if (term.Slots.Count > 0)
            return term;
        var slots = TakersOf(quantity);
        var choice = term.Choice;
        if (slots.Count == 0 && quantity.Choice is { } key && choices.GetValueOrDefault(key) is { } made)
            (slots, choice) = (TakersOf(Vocabulary.QuantityNamed(quantity.Of)), made);

        // "Standardised level difference" makes the same choice as DnT.
        choice ??= slots.Count == 0 ? null : choices.FirstOrDefault(each =>
            Symbol is not null && each.Value?.Slot == Symbol && Vocabulary[each.Key]?.Quantities.Contains(quantity) == true).Value;
        return slots.Count == 0 ? term : term with { Slots = slots.FindAll(slot => !wanted.IsPinned(slot)), Choice = choice };
    }

    // An input that --column places answers only to that heading.
    private List<Slot> Unpinned(List<int> fields) => fields.ConvertAll(i => wanted.Slots[i]).FindAll(slot => !wanted.IsPinned(slot));
}
