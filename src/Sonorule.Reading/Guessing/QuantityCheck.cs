using Sonorule.Reading.Blocks;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>A text round a table that speaks of what was measured.</summary>
/// <param name="Text">The text.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="IsItem">Whether it is nothing but the item that was tested for.</param>
internal sealed record Statement(string Text, Place Place, bool IsItem = false);

/// <summary>
/// Where the headings say no more than "result", looks round them for signs that the numbers are something else.
/// </summary>
internal sealed class QuantityCheck(TableDraft table)
{
    private Wanted Wanted => table.Wanted;

    private ConditionWords Words => Wanted.Lexicon.Vocabulary.Conditions;

    private bool ListsSound => table.Columns.Exists(column => column.Sense.Is(WordKind.Subject) && column.Holds(SpeaksOfSound));

    private List<ColumnDraft> Mains => table.Columns.FindAll(column => Wanted.IsMain(column.Slot));

    /// <exception cref="InputException">There is such a sign.</exception>
    public void Run(IEnumerable<Statement> statements, List<LooseRow> notes)
    {
        if (Mains.Count == 0 || Mains.Exists(column => column.Pin is not null) || !Wanted.Lexicon.KnowsQuantityOf(Wanted.Main!))
            return;
        var unused = table.Columns.FindAll(column => column is { Role: Role.Unused, Pin: null });
        if (Wanted.Spectra.Count == 0 && unused.Find(HoldsBands) is { } bands)
            throw new InputException(ReadProblems.LevelsOfBands.At(bands.Place, Wanted.Main!.Shown));
        unused.ForEach(AskIfRowsDiffer);
        if (table.LabelsQuantity || Mains.Exists(column => column.Sense.HasQuantity))
            return;

        var saysSound = Mains.Exists(column => column.Sense.Unit?.Base == "dB" || column.Sense.Band is not null) || table.RunsDown;
        foreach (var (text, place, isItem) in statements)
        {
            var isOtherItem = isItem && !saysSound && (Words.IsIn(text, ConditionWord.OtherMeasure) || IsOtherItem(text, Wanted));
            Refuse(OtherQuantityIn(Wanted.Lexicon.Parse(text), isItem) ?? (isOtherItem ? Folding.Quoted(text) : null), place);
        }

        if (!saysSound && !ListsSound)
            table.Blocks.ForEach(block => CheckTitles(block, notes));
    }

    /// <summary>Whether an item that was tested for is anything but sound.</summary>
    public static bool IsOtherItem(string text, Wanted wanted)
    {
        var words = wanted.Lexicon.Vocabulary.Conditions;
        return !words.IsIn(text, ConditionWord.OfSound) && (!wanted.Lexicon.Parse(text).IsWhole || words.IsIn(text, ConditionWord.OtherMeasure));
    }

    private void Refuse(string? word, Place place)
    {
        if (word is not null)
            throw new InputException(ReadProblems.StatedOtherQuantity.At(place, word, Wanted.Main!.Shown, Wanted.Main.Name, Mains[0].Letter));
    }

    // The nearest title that says what was measured decides. One of unknown words counts only if nothing on the sheet speaks of sound.
    private void CheckTitles(TableBlock block, List<LooseRow> notes)
    {
        var sheet = block.Outline.Place;
        var own = notes.FindAll(note => note.Sheet == sheet);
        var texts = own.SelectMany(note => CaptionGuess.Texts(note.Row)).Append(sheet.Sheet ?? "").Concat(table.Columns.Select(column => column.Sense.Text));
        var isSilent = !texts.Any(SpeaksOfSound);
        var last = table.LooseIn(block).Data.LastOrDefault()?.Line ?? 0;
        var titles = own.Where(note => note.Kind is Looseness.Caption or Looseness.Stray && note.Row.Line < last)
            .Select(note => new Statement(CaptionGuess.Texts(note.Row).Last(), sheet with { Row = note.Row.Line }))
            .Prepend(new(sheet.Sheet ?? "", sheet));
        foreach (var (text, place, _) in titles.Reverse())
        {
            var phrase = Wanted.Lexicon.Parse(text);
            Refuse(OtherMeasureIn(phrase) ?? (isSilent ? UnknownMeasureIn(phrase) : null), place);
            if (Words.IsIn(text, ConditionWord.OfSound) && place.Row < block.FirstLine)
                return;
        }
    }

    private bool SpeaksOfSound(string text) => Words.IsIn(text, ConditionWord.OfSound) || Wanted.Lexicon.Parse(text).Terms.Exists(
        term => !term.Is(WordKind.Result) && term.Slots.Exists(slot => Fields.FieldReader.IsLevel(slot.Cell)));

    // In 废水处理厂厂界噪声 the word is part of a name.
    private string? OtherMeasureIn(Phrase phrase)
    {
        if (phrase.Terms.Find(term => term.Unit is not null)?.Unit is { Base: not ("dB" or "m" or "s" or "m/s" or "Hz") } unit)
            return unit.Text;
        var text = ConditionWords.Fold(phrase.Text);
        for (var at = 0; at < text.Length; at++)
        {
            var end = at + Words.LengthAt(text, at, ConditionWord.OtherMeasure);
            if (end > at && (phrase.EndsClear(new(at, end)) || !Words.IsIn(text[end..], ConditionWord.OfSound)))
                return phrase.Text[at..end];
        }

        return null;
    }

    // The 甲苯 of 甲苯检测结果.
    private static string? UnknownMeasureIn(Phrase phrase)
    {
        var next = phrase.Terms.Find(term => term.Start >= phrase.Unknown.End);
        if (phrase.IsWhole || next?.Is(WordKind.Result) != true || !char.IsLetter(phrase.Text[phrase.Unknown.End - 1]))
            return null;
        return Folding.Quoted(phrase.Text.AsSpan()[phrase.Unknown.Start..phrase.Unknown.End]);
    }

    // T and L1 mean too many things in prose.
    private static bool IsDistinct(string word) => word.Length > 2 || Folding.IsChinese(word[0]);

    private bool HoldsBands(ColumnDraft column) =>
        (column.Sense.Is(WordKind.Frequency) || column.Sense.Unit?.Base == "Hz")
        && Axes.AreBands(Axes.FrequenciesIn(column.Cells, Wanted.Options));

    // "Off (background)" in some rows, and "on" in the others.
    private void AskIfRowsDiffer(ColumnDraft column)
    {
        var background = Wanted.Slots.Find(slot => Wanted.Lexicon.Takes(slot, "background"));
        if (background is null || column.IsNumeric)
            return;
        if (table.Given.Contains(background) || Wanted.IsPreset(background) || Wanted.IsPinned(background))
            return;
        if (table.TextsOf(column).Distinct().FirstOrDefault(text => Mentions(text, background)) is not { } mark)
            return;
        object[] arguments = [Folding.Quoted(mark), background.Shown, background.Name, mark];
        throw new InputException(ReadProblems.RowsMayBeInput.At(column.Place, arguments));
    }

    private bool Mentions(string text, Slot slot)
    {
        var phrase = Wanted.Lexicon.Parse(text);
        return RowWords.Of(text, Wanted) is null
            && phrase.Terms.Exists(term => term.Slots.Contains(slot) && phrase.StartsClear(term) && phrase.EndsClear(term));
    }

    // A text that also names what an input takes, or the heading of another column, lists what the sheet has.
    private string? OtherQuantityIn(Phrase phrase, bool isItem)
    {
        var named = phrase.Terms.FindAll(term => term.IsQuantity && IsDistinct(phrase.TextOf(term)) && phrase.EndsClear(term));
        if (named.Exists(term => term.Slots.Exists(slot => slot.HoldsNumbers)))
            return null;
        bool IsOther(Quantity quantity) => quantity is { IsWorking: false, IsCondition: false }
            && !table.Columns.Exists(column => column.Sense.Foreign == quantity);
        bool IsInPassing(Term term) => !isItem
            && term.Word!.Quantities.Exists(quantity => quantity.IsIngredient)
            && !Words.Ends(ConditionWords.Fold(phrase.Text.AsSpan(0, term.Start)), ConditionWord.Copula);
        var other = named.Find(term => term.Slots.Count == 0 && term.Word!.Quantities.TrueForAll(IsOther) && !IsInPassing(term));
        return other is null ? null : phrase.TextOf(other);
    }
}
