using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Decides what the names of the sheets, and the lines of text over the data, give.</summary>
internal sealed class CaptionGuess
{
    private readonly List<TableDraft> tables;
    private readonly Wanted wanted;
    private readonly List<string> captions;

    public CaptionGuess(List<Page> pages, List<LooseRow> notes, List<TableDraft> tables, Wanted wanted)
    {
        this.tables = tables;
        this.wanted = wanted;
        var sheets = pages.Select(page => page.Outline.Place.Sheet).OfType<string>();
        var lines = notes.Where(note => note.Kind is Looseness.Caption or Looseness.Stray && StandsOverData(note));
        captions = [.. sheets, .. lines.SelectMany(note => Texts(note.Row))];
    }

    private Lexicon Lexicon => wanted.Lexicon;

    /// <summary>Each cell of a row, and all of them as one text.</summary>
    public static IEnumerable<string> Texts(Row row)
    {
        var cells = Looks.Filled(row).Select(row.Text).ToList();
        return cells.Append(string.Join(' ', cells)).Distinct();
    }

    /// <exception cref="InputException">A title says that the numbers are of another quantity.</exception>
    public void Decide(TableDraft table, bool isLog)
    {
        var given = table.Given;
        foreach (var slot in wanted.Slots.Where(slot => slot is { IsSingle: true, IsChoice: true } or { IsWorded: true } && !given.Contains(slot)))
        {
            var isPinned = wanted.IsPinned(slot);
            if (isPinned || IsInCaptions(slot))
                Add(table, new(isPinned ? Role.Unused : Role.Value) { Input = slot.Name });
        }

        if (table.With(Role.Date) is null && captions.Exists(caption => Moments.DateIn(caption, Lexicon) is not null))
            Add(table, new(Role.Date));
        if (table.IsMain)
            DecideSections(table, isLog);
    }

    private static void Add(TableDraft table, Meaning meaning, params string[] word) =>
        table.Captions.Add(new(word, meaning) { Reason = Reasons.Caption });

    private bool StandsOverData(LooseRow note) => tables.Exists(table => table.Blocks.Exists(block =>
        block.Outline.Place == note.Sheet && table.LooseIn(block).Data.LastOrDefault()?.Line > note.Row.Line));

    private bool IsInCaptions(Slot slot) => captions.Exists(text => Lexicon.Mentioned(text, slot) is not (null or "false"));

    private void DecideSections(TableDraft table, bool isLog)
    {
        var own = captions.FindAll(caption => table.Blocks.TrueForAll(block => block.Outline.Place.Sheet != caption));
        var hasSections = own.Count > 1 && IsParted(table);
        var areDays = isLog && table.Captions.Exists(rule => rule.Meaning.Role == Role.Date);
        if (table.Id is null && hasSections && !areDays && NamesIn(own).Count() > 1)
            Add(table, new(Role.Id));
        foreach (var word in own.Select(caption => Captions.SubjectOf(caption, wanted)).OfType<string>().Distinct())
        {
            if (SubjectMeaning(table, word, hasSections) is { } meaning)
                Add(table, meaning, word);
        }
    }

    private bool IsParted(TableDraft table) =>
        tables.Sum(each => each.IsMain ? each.Blocks.Count : 0) > 1
        || table.LooseIn(table.Blocks[0]).ByLine.ContainsValue(Looseness.Caption);

    private IEnumerable<string> NamesIn(List<string> texts) => texts
        .Where(caption => Captions.SubjectOf(caption, wanted) is null)
        .Select(caption => Captions.NameIn(caption, wanted))
        .OfType<string>()
        .Distinct();

    // A caption says what the numbers are only where the headings leave that open.
    private Meaning? SubjectMeaning(TableDraft table, string word, bool hasSections)
    {
        if (Captions.ListIn(word, wanted) is { } list)
            return hasSections && !table.Given.Contains(list) ? new(Role.Value) { Input = list.Name } : null;
        var sense = new Sense([word], wanted);
        var mains = table.Columns.FindAll(column => wanted.IsMain(column.Slot));
        if (mains.Exists(column => column.Sense.HasParticularQuantity || column.Pin is not null) || table.LabelsQuantity)
            return null;
        if (RowWords.Of(word, wanted) is { Role: Role.Value or Role.Own } meaning && sense.Foreign?.Output is null or "limit")
            return hasSections && !table.Given.Any(slot => slot.Name == meaning.Input) ? meaning : null;
        var areWeighted = mains.Exists(column => column.Sense.Unit?.Weighting is not null);
        var isOtherWeighting = sense.Foreign is null && sense.Unit?.Weighting is not null && !areWeighted;
        var isOtherQuantity = sense.Foreign is { IsWorking: false } && !mains.Exists(column => column.Sense.HasQuantity);

        // A title may list all that a report has, but dB(A) is sound.
        var isSound = areWeighted && Lexicon.Vocabulary.Conditions.IsIn(word, ConditionWord.OtherMeasure);
        if (isSound || (!isOtherWeighting && !isOtherQuantity))
            return null;
        if (hasSections)
            return new(Role.Skipped);
        var main = wanted.Main!;
        throw new InputException(ReadProblems.OtherQuantity.At(table.Blocks[0].Outline.Place, word, main.Shown, main.Name));
    }
}
