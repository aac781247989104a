using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>A text round a table that speaks of what was measured.</summary>
internal sealed record Statement(string Text, Place Place);

/// <summary>
/// Where the headings say no more than "result", looks round them for signs that the numbers are something else.
/// </summary>
internal sealed class QuantityCheck(TableDraft table)
{
    private Wanted Wanted => table.Wanted;

    private List<ColumnDraft> Mains => table.Columns.FindAll(column => Wanted.IsMain(column.Slot));

    /// <exception cref="InputException">There is such a sign.</exception>
    public void Run(IEnumerable<Statement> statements)
    {
        if (Mains.Count == 0 || Mains.Exists(column => column.Pin is not null) || !Wanted.Lexicon.KnowsQuantityOf(Wanted.Main!))
            return;
        var unused = table.Columns.FindAll(column => column is { Role: Role.Unused, Pin: null });
        if (Wanted.Spectra.Count == 0 && unused.Find(HoldsBands) is { } bands)
            throw new InputException(ReadProblems.LevelsOfBands.At(bands.Place, Wanted.Main!.Shown));
        unused.ForEach(AskIfRowsDiffer);
        if (table.LabelsQuantity || Mains.Exists(column => column.Sense.HasQuantity))
            return;

        foreach (var (text, place) in statements)
        {
            if (OtherQuantityIn(Wanted.Lexicon.Parse(text)) is not { } word)
                continue;
            var main = Wanted.Main!;
            throw new InputException(ReadProblems.StatedOtherQuantity.At(place, word, main.Shown, main.Name, Mains[0].Letter));
        }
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
    private string? OtherQuantityIn(Phrase phrase)
    {
        var named = phrase.Terms.FindAll(term => term.IsQuantity && IsDistinct(phrase.TextOf(term)) && phrase.EndsClear(term));
        if (named.Exists(term => term.Slots.Exists(slot => slot.HoldsNumbers)))
            return null;
        bool IsOther(Quantity quantity) => quantity is { IsWorking: false, IsCondition: false }
            && !table.Columns.Exists(column => column.Sense.Foreign == quantity);
        var other = named.Find(term => term.Slots.Count == 0 && term.Word!.Quantities.TrueForAll(IsOther));
        return other is null ? null : phrase.TextOf(other);
    }
}
