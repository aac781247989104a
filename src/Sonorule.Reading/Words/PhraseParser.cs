using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>Cuts a text into the longest words that a lexicon knows.</summary>
internal sealed class PhraseParser(Lexicon lexicon, Wanted wanted)
{
    private const int MostPiecesInWord = 14;

    public Phrase Parse(string text) => ParseWhole(text) ?? ParsePieces(text);

    // A name that the pack or the user gives comes first, whatever words it is made of.
    private Phrase? ParseWhole(string text)
    {
        var (fields, unit) = lexicon.Names.Match(text);
        var heading = Heading.Parse(text);
        var pinned = wanted.Pins
            .FindAll(pin => pin is { Slot: not null, Column: < 0 } && pin.Names(text))
            .ConvertAll(pin => pin.Slot!);
        if (fields.Count == 0 && pinned.Count == 0)
            return null;
        var key = Folding.Key(fields.Count > 0 && unit is null ? text : heading.Name);
        var term = lexicon.TermFor(key, 0, text.Length) ?? new(0, text.Length);
        var slots = pinned.Count > 0 ? pinned : lexicon.Unpinned(fields);
        if (fields.Count == 0)
            unit = heading.Name.Length > 0 ? heading.Unit : null;
        return new(text, [term with { Slots = slots, IsOwnName = slots.Count > 0, Unit = unit }], default);
    }

    private Phrase ParsePieces(string text)
    {
        var heading = Heading.Parse(text);
        var bare = Cut(text, heading.Name.Length);
        if (heading.Unit is null)
            return bare;

        // "Wall H" is no wall measured in hours, and 时 alone is a word.
        var isMarked = heading.Unit.Base == "dB"
            || text.AsSpan(heading.Name.Length).TrimStart() is ['(' or '[' or '/', ..];
        var isWord = heading.Name.Length == 0 && lexicon.Vocabulary[Folding.Key(text)] is not null;
        if (isWord || !(isMarked || bare.IsWhole))
            return Cut(text, text.Length);
        bare.Terms.Add(new(heading.Name.Length, text.Length) { Unit = heading.Unit });
        return bare;
    }

    private Phrase Cut(string text, int length)
    {
        var pieces = Pieces.Of(text, length);
        var terms = new List<Term>();
        var unknown = (Start: 0, End: 0);
        for (var i = 0; i < pieces.Count;)
        {
            var (term, count) = LongestAt(text, pieces, i);

            // Alone, A is the A-weighted level; beside other words it is a name.
            var isLetterOfTotal = term is { Slots: [], Word.Kinds: WordKind.Total } && term.End - term.Start == 1;
            if (term is not null && !(isLetterOfTotal && pieces.Count > 1))
                terms.Add(term);
            else
                unknown = (unknown.Start == unknown.End ? pieces[i].Start : unknown.Start, pieces[i].End);
            i += count;
        }

        return new(text, terms, unknown);
    }

    private (Term? Term, int Count) LongestAt(string text, List<Piece> pieces, int first)
    {
        Term? found = null;
        var count = 1;
        var key = "";
        var start = pieces[first].Start;
        for (var last = first; last < Math.Min(pieces.Count, first + MostPiecesInWord); last++)
        {
            key += pieces[last].Key;
            var end = pieces[last].End;
            var term = lexicon.TermFor(key, start, end);
            if (term is null && char.IsAsciiDigit(key[0]) && last > first)
                term = FigureIn(text, start, end);
            if (term is null)
                continue;

            // "Day 2" counts days.
            var isEnglishPeriod = term.Choice is { } chosen
                && chosen.Slot == lexicon.Period
                && char.IsAsciiLetter(key[^1]);
            var isCounted = isEnglishPeriod && last + 2 == pieces.Count && pieces[last + 1].Key is [>= '1' and <= '9'];
            if (!isCounted)
                (found, count) = (term, last - first + 1);
        }

        // The number and the year of a standard are part of its name.
        bool IsLongNumber(int i) => i < pieces.Count && pieces[i].Key is [>= '0' and <= '9', _, _, _, ..];
        for (; found?.Is(WordKind.Standard) == true && IsLongNumber(first + count); count++)
            found = found with { End = pieces[first + count].End };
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
}
