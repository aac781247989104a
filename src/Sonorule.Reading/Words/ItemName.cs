using System.Globalization;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>What a heading or a label such as "Wall 1, L2, source position 1, mic 3" says of one spectrum among a list's.</summary>
internal sealed class ItemName
{
    private const int ShortestAbbreviation = 3;
    private const WordKind Idle = WordKind.Result | WordKind.Filler | WordKind.Mean | WordKind.Frequency;
    private static readonly char[] Gaps = [' ', '-', '_', '#', '(', ')', '[', ']', ':', '.', ',', '/', '第', '号'];

    private readonly Wanted wanted;
    private readonly List<Slot> parts;

    // The numbers that are no field's, and whether each is a microphone's.
    private readonly List<(string Number, bool IsOfMicrophone)> counts = [];

    /// <param name="cells">The texts, top to bottom.</param>
    /// <param name="wanted">What is looked for; it has a <see cref="Wanted.NestedSpectrum"/>.</param>
    public ItemName(IEnumerable<string> cells, Wanted wanted)
    {
        this.wanted = wanted;
        var text = string.Join(' ', cells.Select(WithoutUnit));
        var list = SlotIn(Lexicon.Parse(text).Terms) is { IsNested: true, IsSpectrum: true } own ? own : wanted.MainSpectrum!;
        parts = wanted.Slots.FindAll(slot => slot.Input == list.Input && slot.Part >= 0 && !wanted.IsPinned(slot));
        var phrase = Lexicon.Parse(WithoutNumbers(text));
        var terms = phrase.Terms;
        foreach (var slot in parts.Where(Lexicon.IsKind))
            Fields.InsertRange(0, Lexicon.Mentions(phrase, slot).Select(key => new Chosen(slot, key)));
        foreach (var slot in terms.SelectMany(term => term.Slots).Intersect(parts).Where(IsMark))
            Fields.Add(new(slot, slot.Cell.Kind == ValueKind.Boolean ? "true" : "1"));

        if (list.Owner.HasSeveralSpectraEach)
            NumberItem(list);
        Slot = SlotIn(terms);
        if (Slot is not null && Slot.Input != list.Input)
            Fields.Clear();
        IsMean = terms.Exists(term => term.Is(WordKind.Mean));
        IsOther = terms.Exists(IsForeign) || Fields.DistinctBy(field => field.Slot).Count() < Fields.Count;
        Name = NameIn(phrase);
    }

    /// <summary>The input that it names, if any.</summary>
    public Slot? Slot { get; }

    public List<Chosen> Fields { get; } = [];

    public bool IsMean { get; }

    /// <summary>Whether it speaks of something that no input takes.</summary>
    public bool IsOther { get; }

    /// <summary>Whether it has a number that may be a field's, but does not say so.</summary>
    public bool HasBareNumber { get; private set; }

    /// <summary>The words that are left, which may name a specimen.</summary>
    public string? Name { get; }

    /// <summary>The same for spectra of one input and one kind.</summary>
    public string Kind => string.Join(' ', Fields.Where(each => each.Slot.IsWorded).Select(each => each.Key).Prepend((Slot ?? wanted.MainSpectrum!).Name));

    private Lexicon Lexicon => wanted.Lexicon;

    private ConditionWords Words => Lexicon.Vocabulary.Conditions;

    private static string WithoutUnit(string cell) => Heading.Parse(cell) is { Name.Length: > 0 } heading ? heading.Name : cell.Length > 1 ? "" : cell;

    private static bool IsForeign(Term term) =>
        term.Is(WordKind.Statistic | WordKind.Sum) || (term.Slots.Count == 0 && term.Word?.Quantities.Exists(quantity => !quantity.IsGeneral) == true);

    // "Corner" with no number still sets a reading apart.
    private static bool IsMark(Slot slot) => slot.Cell.Kind is ValueKind.Boolean or ValueKind.Number;

    private static string? NameIn(Phrase phrase)
    {
        var text = phrase.Text.ToCharArray();
        static bool IsNoName(Term term) => term.Is(WordKinds.Names)
            ? term.Slots.Count > 0
            : term.IsSubject || term.Slots.Exists(slot => slot.IsWhole) || term.Is(Idle) || term.Unit is not null;
        foreach (var term in phrase.Terms.Where(IsNoName))
            text.AsSpan(term.Start..term.End).Fill(' ');
        return new string(text).Trim(Gaps) is { Length: > 0 } name ? name : null;
    }

    // A list's name stands for its one spectrum, and tells apart the spectra of lists that call theirs alike.
    private Slot? SlotIn(List<Term> terms)
    {
        var lists = terms.SelectMany(term => term.Slots).Where(slot => slot.IsWhole).Select(slot => slot.Input).ToList();
        var inLists = wanted.Spectra.FindAll(slot => lists.Contains(slot.Input));
        List<Slot> Meant(Term term) => term.Slots.FindAll(slot => inLists.Count == 0 || !slot.IsNested || inLists.Contains(slot));
        var named = terms.Select(Meant).Where(slots => slots.Count(slot => slot is { IsNested: true, IsSpectrum: true }) < 2)
            .SelectMany(slots => slots)
            .Where(slot => slot.HoldsNumbers && (slot.IsSpectrum || slot.IsSingle))
            .ToList();
        return named.Find(slot => slot != wanted.MainSpectrum) ?? named.FirstOrDefault() ?? (inLists is [var only] ? only : null);
    }

    // "Source 2" goes with "receiving 2". Where an item has a list of spectra, the microphones only count those.
    private void NumberItem(Slot list)
    {
        var hasInnerList = wanted.Spectra.Exists(slot => slot.Input == list.Input && slot.InnerList is not null);
        var numbers = (hasInnerList ? counts.Where(count => !count.IsOfMicrophone).Take(1) : counts).Select(count => count.Number).ToList();
        if (numbers.Count > 0)
            Fields.Add(new(wanted.Slots.Find(slot => slot.Input == list.Input)!, string.Join('-', numbers)));
        HasBareNumber = false;
    }

    // Takes each number that is a field's, or that only counts microphones or repeats, out of the text with its word.
    private string WithoutNumbers(string written)
    {
        var phrase = Lexicon.Parse(written);
        var text = phrase.Text;
        var rest = text.ToCharArray();
        bool IsFree(Piece piece) => piece.Key.All(char.IsAsciiDigit) && !phrase.Terms.Exists(term => term.Start <= piece.Start && piece.End <= term.End);
        foreach (var piece in Pieces.Of(text, text.Length).Where(IsFree))
        {
            var lead = new string(rest, 0, piece.Start).TrimEnd(Gaps);
            var (field, start) = FieldEnding(lead, phrase);
            var outer = lead[..start].TrimEnd(Gaps);
            var microphone = Math.Max(MicrophoneEnding(lead), MicrophoneEnding(outer) is > 0 and var length ? lead.Length - outer.Length + length : 0);
            var last = phrase.Terms.Find(term => term.End == lead.Length);
            var isBare = lead.Length == 0 || (last is not null && !last.Is(WordKinds.Names));
            var number = int.TryParse(piece.Key, CultureInfo.InvariantCulture, out var value) ? $"{value}" : piece.Key;
            if (microphone > 0)
                start = lead.Length - microphone;
            else if (field is not null)
                Fields.Add(new(field, number));
            else if (!isBare)
                continue;
            HasBareNumber |= microphone == 0 && field is null;
            if (microphone > 0 || field is null)
                counts.Add((number, microphone > 0));
            rest.AsSpan(start..piece.End).Fill(' ');
        }

        return new(rest);
    }

    private int MicrophoneEnding(string lead)
    {
        var text = ConditionWords.Fold(lead);
        return Words[ConditionWord.Microphone].Where(word => word.Length <= text.Length && ConditionWords.StandsAt(text, text.Length - word.Length, word))
            .Select(word => word.Length)
            .DefaultIfEmpty()
            .Max();
    }

    // The numbered field whose name, or the beginning of whose name, ends a text. "Source 2" alone is a second reading of the source.
    private (Slot? Field, int Start) FieldEnding(string lead, Phrase phrase)
    {
        var numbered = parts.FindAll(slot => slot.Cell.Kind == ValueKind.Number);
        foreach (var piece in Pieces.Of(lead, lead.Length))
        {
            var key = Folding.Key(lead.AsSpan(piece.Start));
            var isKind = phrase.Terms.Exists(term => term.Start == piece.Start && term.Choice is not null);
            var mayBeShort = key.Length >= ShortestAbbreviation || (key.Length > 1 && Folding.IsChinese(key[0]));
            var mayAbbreviate = mayBeShort && (!isKind || phrase.Terms.Count(term => term.Choice is not null) > 1);
            bool Names(string name) => Folding.Key(name) is var own && (own == key || (mayAbbreviate && own.StartsWith(key, StringComparison.Ordinal)));
            if (numbered.Find(slot => FieldNames.Of(slot.Cell).Any(Names)) is { } field)
                return (field, piece.Start);
        }

        return (null, lead.Length);
    }
}
