using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>Works out what a heading of one or more rows says.</summary>
internal sealed class MeaningReader(Wanted wanted)
{
    private const int LongestCompound = 40;

    private List<(Slot Slot, ChoiceReader Reader)>? choices;

    public Wanted Wanted => wanted;

    /// <summary>Reads the cells of one column's heading, top to bottom.</summary>
    public Meaning Read(List<string> cells, char? frequencyMark = null)
    {
        var meaning = new Meaning(string.Join(' ', cells));
        if (wanted.IsMapped(Wanted.Id, meaning.Text) || cells.Exists(cell => wanted.IsMapped(Wanted.Id, cell)))
            return meaning with { IdRank = 0 };
        var names = cells.FindAll(cell => !Folding.IsEmpty(cell) && (Unit.Parse(cell) is null || wanted.Match(cell).Slots.Count > 0));
        var units = cells.ConvertAll(cell => Heading.Parse(cell).Unit);
        var unit = units.FindLast(unit => unit?.Weighting is not null) ?? units.FindLast(unit => unit is not null);
        if (names.Count == 0)
            return meaning with { Unit = unit };

        var joined = string.Join(' ', names.Select(name => Heading.Parse(name).Name));
        var (slots, own) = wanted.Match(meaning.Text);
        if (slots.Count > 0)
            return meaning with { Slots = slots, Unit = own, Name = names[^1] };
        if (names.Count < cells.Count || names.Count > 1)
            slots = wanted.Match(joined).Slots is { Count: > 0 } whole ? whole : wanted.Match(names[^1]).Slots;
        meaning = meaning with { Slots = slots, Unit = unit, Name = names[^1], Above = slots.Count == 0 ? [.. names[..^1].SelectMany(name => wanted.Match(name).Slots)] : [] };
        if (slots.Count == 0 && wanted.Spectra.Count > 0 && ReadBand(meaning, names, units.Exists(unit => unit is { Base: "Hz", Size: 1000 }) ? 1000 : 1, frequencyMark) is { } band)
            return band with { Unit = units.FindLast(unit => unit?.Base == "dB") };
        if (ReadSide(meaning, names) is { } side)
            return side;
        var isMappedElsewhere = wanted.Mapped.Any(map => map.Name == Wanted.Id);
        return slots.Count > 0 || isMappedElsewhere ? meaning : meaning with { IdRank = Vocabulary.IdRank(names[^1]) };
    }

    /// <summary>The choice that a text names, if only one input has such a value. Digits and single letters name too many other things, unless the text is known to name an input.</summary>
    public Implied? ChoiceNamed(string text, bool namesInput = false)
    {
        var name = Heading.Parse(text).Name;
        if (!namesInput && (name.Length < 2 || NumberText.IsNumber(name)))
            return null;
        choices ??= wanted.Slots.FindAll(slot => slot.Cell.Choices.Count > 0 && slot.Part < 0 && !slot.IsItem).ConvertAll(slot => (slot, new ChoiceReader(slot.Cell)));
        return choices.FindAll(choice => !choice.Reader.Find(name).IsAbsent) is [var only] ? new(only.Slot, only.Reader.Find(name).AsText(), name) : null;
    }

    /// <summary>The ways to cut a text in two, each both ways round, that do not cut a Latin word or a number.</summary>
    public static IEnumerable<(string One, string Other)> Halves(string text)
    {
        for (var i = 1; i < text.Length && text.Length <= LongestCompound; i++)
        {
            var isInside = (char.IsAsciiLetter(text[i - 1]) && char.IsAsciiLetter(text[i]))
                || (char.IsAsciiDigit(text[i - 1]) && (char.IsAsciiDigit(text[i]) || text[i] is '.' or ',' or 'k' or 'K'))
                || (i > 1 && char.IsAsciiDigit(text[i]) && char.IsAsciiDigit(text[i - 2]) && text[i - 1] is '.' or ',' or 'k' or 'K');
            var (left, right) = (Bare(text[..i]), Bare(text[i..]));
            if (isInside || left.Length == 0 || right.Length == 0)
                continue;
            yield return (right, left);
            yield return (left, right);
        }
    }

    private static string Bare(string text) => text.AsSpan().Trim(" _-.:/()[]").ToString();

    private Meaning? ReadBand(Meaning meaning, List<string> names, double scale, char? mark)
    {
        for (var i = names.Count - 1; i >= 0; i--)
        {
            var heading = Heading.Parse(names[i]);
            var text = heading.Unit?.Base == "dB" ? heading.Name : Folding.Plain(names[i]);
            var spectrum = names.Where((_, other) => other != i).Select(name => (Slot: wanted.SpectrumNamed(name), Name: name)).LastOrDefault(named => named.Slot is not null);
            if (Frequency.Parse(text, mark, scale) is { } alone)
                return meaning with { Band = alone, Slots = spectrum.Slot is null ? [] : [spectrum.Slot], Name = spectrum.Name ?? "" };
            foreach (var (figure, words) in Halves(text))
            {
                if (Frequency.Parse(figure, mark) is not { } hertz || Frequency.Nominal(hertz) is null)
                    continue;
                var named = wanted.SpectrumNamed(words) ?? spectrum.Slot;
                return meaning with { Band = hertz, Slots = named is null ? [] : [named], Prefix = named is null ? words : null, Name = words };
            }
        }

        return null;
    }

    private Meaning? ReadSide(Meaning meaning, List<string> names)
    {
        if (wanted.Spectra.Count > 0 || wanted.Slots.Exists(slot => slot.IsItem))
            return null;
        for (var i = 0; i < names.Count; i++)
        {
            var rest = string.Join(' ', names.Where((_, other) => other != i).Select(name => Heading.Parse(name).Name));
            if (ChoiceNamed(names[i]) is { } choice)
                return meaning with { Side = choice, Slots = meaning.Slots.Count > 0 ? meaning.Slots : wanted.Match(rest).Slots, Name = rest };
        }

        foreach (var (one, other) in meaning.Slots.Count == 0 ? Halves(Heading.Parse(names[^1]).Name) : [])
        {
            if (ChoiceNamed(one) is { } choice && wanted.Match(other).Slots is { Count: > 0 } slots)
                return meaning with { Side = choice, Slots = slots, Name = other };
        }

        return null;
    }
}
