using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>What the cells of one heading, or one label, say together. It takes no account of other columns.</summary>
internal sealed class Sense
{
    /// <summary>What stands in brackets after the heading of an output that is named like an input.</summary>
    public static readonly Wording ResultMark = new("result", "结果");

    private const int LongestHeading = 80;
    private const int LongestSymbol = 8;
    private const WordKind Telling = ~(WordKind.Filler | WordKind.Standard | WordKind.Group | WordKind.AboveGroup);

    private readonly Wanted wanted;
    private readonly bool isOverFigures;
    private readonly List<Term> subjects = [];

    /// <param name="cells">The texts, top to bottom.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <param name="bandOf">Finds a band in a text, where the headings are bands.</param>
    /// <param name="isOverFigures">
    /// Whether the column holds figures, so that a standard's name stands for its limits.
    /// </param>
    public Sense(IReadOnlyList<string> cells, Wanted wanted, Func<string, Term?>? bandOf = null, bool isOverFigures = false)
    {
        this.wanted = wanted;
        this.isOverFigures = isOverFigures;
        Cells = cells;
        Patterns = [.. cells];
        for (var i = cells.Count - 1; i >= 0; i--)
            ReadCell(i, bandOf);
        Settle();

        // A sheet of results may be evaluated again.
        if (cells is [var only] && HasResultMark(only))
        {
            IsOther = true;
            NameNoInput();
        }
    }

    public IReadOnlyList<string> Cells { get; }

    public string Text => string.Join(' ', Cells);

    /// <summary>The cells, with a placeholder for the band, the date or the name.</summary>
    public string[] Patterns { get; }

    /// <summary>The inputs that it may name.</summary>
    public List<Slot> Slots { get; private set; } = [];

    /// <summary>
    /// Whether a name or a symbol, and not just a word such as "result", gives the <see cref="Slots"/>.
    /// </summary>
    public bool IsExplicit { get; private set; }

    /// <summary>The quantity that it states and that no input takes.</summary>
    public Quantity? Foreign { get; private set; }

    /// <summary>Whether it states any quantity, taken or not.</summary>
    public bool HasQuantity => subjects.Exists(term => term.IsQuantity);

    /// <summary>Whether it states a quantity more particular than a kind of level.</summary>
    public bool HasParticularQuantity =>
        subjects.Exists(term => term.Word?.Quantities.Exists(each => !each.IsGeneral) == true);

    /// <summary>Whether it speaks of something that nothing takes, as the background's Lmax.</summary>
    public bool IsOther { get; private set; }

    public List<Chosen> With { get; } = [];

    public double? Band { get; private set; }

    public string? Date { get; private set; }

    public long? Length { get; private set; }

    public Unit? Unit { get; private set; }

    /// <summary>The words that are not known, which may name a point or a specimen.</summary>
    public string? Name { get; private set; }

    /// <summary>Whether the name shares its cell with words that say what the number is.</summary>
    public bool IsNameInline { get; private set; }

    /// <summary>What the lowest cell with such words says that the column is for.</summary>
    public WordKind Kinds { get; private set; }

    public int Rank { get; private set; } = int.MaxValue;

    public bool Is(WordKind kinds) => (Kinds & kinds) > 0;

    /// <summary>Whether it only says which record a column belongs to: a period, a date or this name.</summary>
    public bool IsKey(string? name)
    {
        var isPartOfName = Name is not null && name?.Contains(Name, StringComparison.Ordinal) == true;
        return subjects.Count == 0 && (With.Count > 0 || Date is not null || isPartOfName);
    }

    /// <summary>The cells with a placeholder for the band or the date only.</summary>
    public string[] Literal() =>
        [.. Patterns.Select((text, i) => text.Contains(Placeholder.Name, StringComparison.Ordinal) ? Cells[i] : text)];

    private static bool HasResultMark(string text) =>
        text.Contains($" [{ResultMark.English}", StringComparison.Ordinal)
        || text.Contains($" [{ResultMark.Chinese}", StringComparison.Ordinal);

    private void ReadCell(int index, Func<string, Term?>? bandOf)
    {
        var text = Folding.Plain(Cells[index]);
        if (index + 1 < Cells.Count)
            text = WithoutNumbering(text);
        if (Band is null && bandOf?.Invoke(text) is { } band)
        {
            Band = band.Band;
            Patterns[index] = text[..band.Start] + Placeholder.Band + text[band.End..];
            text = $"{text[..band.Start]} {text[band.End..]}";
        }

        // Under a length of time, "min" is no minimum.
        if (index > 0 && Unit.Parse(text) is { Base: "s" } unit && NamesLength(Cells[index - 1]))
        {
            Unit = unit;
            return;
        }

        var phrase = wanted.Lexicon.Parse(text);
        if (isOverFigures && wanted.Spectra.Count != 1 && OnlyCitesStandard(phrase))
            phrase = wanted.Lexicon.Parse("limit");
        var terms = phrase.IsWhole ? phrase.Terms : TakeName(phrase, index);
        var kinds = WordKind.None;
        foreach (var term in terms)
        {
            Read(term, phrase, index);
            kinds |= (term.Word?.Kinds ?? 0) & Telling;
            if (Kinds == 0 && term.Is(Telling))
                Rank = Math.Min(Rank, term.Word!.Rank);
        }

        if (terms.Exists(term => IsProperty(term, phrase)))
            kinds &= ~WordKinds.Names;
        var isFirstToSay = Kinds == 0 && (Name is null || !phrase.IsWhole);
        Kinds |= isFirstToSay ? kinds : kinds & WordKind.Result;
    }

    // 试件面积 is a specimen's area, and not its name.
    private bool IsProperty(Term term, Phrase phrase) =>
        term.Is(WordKind.Detail)
        && phrase.Terms.FindLast(each => each.Is(WordKinds.Names))?.End <= term.Start
        && wanted.Lexicon.Vocabulary.Conditions.IsIn(phrase.TextOf(term), Conditions.ConditionWord.Property);

    // In a caption over the headings, "Table 2" names no point.
    private string WithoutNumbering(string text)
    {
        var digit = text.AsSpan().IndexOfAnyInRange('0', '9');
        if (digit <= 0 || !wanted.Lexicon.Vocabulary.Conditions[Conditions.ConditionWord.TableMark].Contains(text[..digit].Trim().ToLowerInvariant()))
            return text;
        var rest = text.AsSpan(digit).TrimStart("0123456789.-: ");
        return rest.IsEmpty ? text : rest.ToString();
    }

    private static bool OnlyCitesStandard(Phrase phrase) =>
        phrase.Terms.Exists(term => term.Is(WordKind.Standard) && phrase.EndsClear(term))
        && !phrase.Terms.Exists(term => term.IsSubject || term.Slots.Count > 0);

    private bool NamesLength(string text) => wanted.Lexicon.Parse(text).Terms.Exists(
        term => term.Is(WordKind.Duration) || term.Slots.Exists(slot => Unit.Parse(slot.Cell.Unit)?.Base == "s"));

    // The name reaches from the unknown words outwards, up to words that say what the number is.
    private List<Term> TakeName(Phrase phrase, int index)
    {
        var (text, unknown) = (phrase.Text, phrase.Unknown);
        bool IsComplete(Term term) => term.Slots.Count > 0 || !term.IsQuantity || phrase.EndsClear(term);
        var before = phrase.Terms.FindLast(
            term => term.End <= unknown.Start && Bounds(term, phrase) && IsComplete(term));
        var after = phrase.Terms.Find(term => term.Start >= unknown.End && Bounds(term, phrase));

        // A remark in brackets does not change what a column of names or times is for.
        var bracket = text.AsSpan().IndexOfAny('(', '[');
        if (bracket > 0 && bracket < unknown.Start && IsOnlyLabelBefore(bracket, phrase))
            return phrase.Terms.FindAll(term => term.End <= bracket);

        var (start, end) = (before?.End ?? 0, after?.Start ?? text.Length);
        var name = before is null && after is null
            ? text
            : text[start..end].Trim(' ', '_', '-', ':', '/', ',', '(', '[', ')', ']');
        var terms = phrase.Terms.FindAll(term =>
            term.End <= start || term.Start >= end || IsPeriod(term, phrase) || IsSymbol(term, phrase));
        IsNameInline |= terms.Exists(term => term.IsSubject);
        Name = Name is null ? name : $"{name} {Name}";
        if (Patterns[index] == Cells[index] && name.Length > 0 && !terms.Exists(term => term.IsDate))
        {
            var middle = text[start..end].Replace(name, Placeholder.Name, StringComparison.Ordinal);
            Patterns[index] = text[..start] + middle + text[end..];
        }

        return terms;
    }

    private static bool IsOnlyLabelBefore(int position, Phrase phrase) =>
        phrase.Terms.TrueForAll(term => term.Start > position || !term.IsSubject)
        && phrase.Terms.Exists(term => term.End <= position && term.IsLabel);

    private bool Bounds(Term term, Phrase phrase)
    {
        var isShort = term.End - term.Start == 1 || term.Word?.Quantities.Exists(quantity => quantity.MayBeName) == true;
        var isKey = term.Choice?.Slot is { } slot && (slot == wanted.Lexicon.Period || slot == wanted.Lexicon.Symbol);
        var isProse = phrase.Text.Length >= LongestHeading && !term.IsQuantity;
        return term.Unit is not null || term.IsDate || (!isShort && (term.IsSubject || isKey) && !isProse);
    }

    // L'nT or LCeq says what the numbers are, whatever unknown words stand on both sides of it.
    private static bool IsSymbol(Term term, Phrase phrase) =>
        term.IsQuantity && !term.Word!.Quantities.Exists(quantity => quantity.MayBeName || quantity.IsCondition)
        && phrase.TextOf(term) is ['L' or 'D', _, _, ..] word && word.Length <= LongestSymbol && word[1..].Any(char.IsUpper);

    private bool IsPeriod(Term term, Phrase phrase)
    {
        if (term.Choice is not { } chosen || chosen.Slot != wanted.Lexicon.Period)
            return false;
        var isChineseWord = phrase.TextOf(term) is [var first, _, ..] && Folding.IsChinese(first);
        return isChineseWord && phrase.StartsClear(term) && phrase.EndsClear(term);
    }

    private void Read(Term term, Phrase phrase, int index)
    {
        ReadUnit(term);
        Length ??= term.Length;
        if (term.IsDate && Date is null)
        {
            Date = phrase.TextOf(term);
            if (Patterns[index] == Cells[index])
                Patterns[index] = phrase.Text[..term.Start] + Placeholder.Date + phrase.Text[term.End..];
        }

        if (term.Choice is { } chosen)
            ReadChoice(term, chosen);
        if (term.Slots.Count > 0 || term.IsQuantity)
            subjects.Add(term);
    }

    private void ReadUnit(Term term)
    {
        var unit = term.Unit;
        if (unit?.Weighting is null && term.Word?.Weighting is { } weighting)
            unit = Unit.Decibels($"{weighting}");
        var isBandUnit = unit?.Base == "Hz" && Band is not null;
        if (unit is null || isBandUnit)
            return;
        var saysMore = Unit is null || (Unit.Weighting is null or 'A' && unit.Weighting is not null);
        if (saysMore)
            Unit = unit;
    }

    private void ReadChoice(Term term, Chosen chosen)
    {
        // An input named 昼间 is no choice, but the spectrum named DnT makes one.
        var namesInput = !term.Slots.TrueForAll(wanted.IsPinned);
        if (namesInput && !term.IsQuantity && chosen.Slot != wanted.Lexicon.Symbol)
            return;
        if (!With.Exists(other => other.Slot == chosen.Slot))
            With.Add(chosen);
        else if (!With.Contains(chosen) && chosen.Slot == wanted.Lexicon.Period)
            IsOther = true;
    }

    private void Settle()
    {
        var named = subjects.FindAll(term => term.Slots.Count > 0);

        // Over "day" and "night", "period" only says what they are.
        named.RemoveAll(term => term.Slots.TrueForAll(slot => With.Exists(chosen => chosen.Slot == slot)));

        // The main input yields to any other: "Background Leq" is the background.
        var others = named.FindAll(term => !term.Slots.Exists(wanted.IsMain));
        var deciding = others.Count > 0 ? others : named;
        bool IsNamedByAll(Slot slot) => deciding.TrueForAll(term => term.Slots.Exists(slot.IsOrTwins));
        Slots = deciding.Count == 0 ? [] : deciding[0].Slots.FindAll(IsNamedByAll);
        IsExplicit = Slots.Count > 0;
        IsOther |= deciding.Count > 0 && Slots.Count == 0;

        var isNamedInFull = deciding.Exists(term => !term.Is(WordKind.Result));
        var strangers = subjects.Where(term => term.Slots.Count == 0).SelectMany(term => term.Word!.Quantities).ToList();
        Foreign = strangers.Find(quantity => !quantity.IsGeneral);
        if (Foreign is null && !isNamedInFull && !IsBandLevel())
            Foreign = strangers.FirstOrDefault();
        if (Foreign is not null)
        {
            IsOther |= others.Count > 0;
            NameNoInput();
        }
    }

    private void NameNoInput()
    {
        Slots = [];
        IsExplicit = false;
    }

    // Where the vocabulary does not know what the main input takes, Leq may well be it.
    private bool IsBandLevel() => wanted.Main is { } main && !wanted.Lexicon.KnowsQuantityOf(main);
}
