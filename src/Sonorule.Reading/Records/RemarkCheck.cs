using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Prose is not read for inputs: it may speak of some points only, or of what no longer holds.
/// But where a remark names a choice that the records do not have, no result is given until the user has said which is right.
/// </summary>
internal sealed class RemarkCheck(SheetBody body, Layout layout, Wanted wanted)
{
    private Lexicon Lexicon => wanted.Lexicon;

    /// <param name="given">The inputs that the sheet gives.</param>
    public ReadProblem? FindQuestion(HashSet<Slot> given)
    {
        var remarks = body.Notes.Values
            .Where(note => note.Kind is Looseness.Remark or Looseness.Stray)
            .Select(note => note.Row)
            .ToList();
        if (remarks.Count == 0)
            return null;
        foreach (var slot in wanted.Slots.FindAll(slot => Matters(slot, given.Contains(slot))))
        {
            var stated = StatedValues(slot);
            foreach (var row in remarks)
            {
                if (MentionsIn(row, slot).FirstOrDefault(key => !stated.Contains(key)) is not { } other)
                    continue;
                var place = body.Sheet.Outline.Place with { Row = row.Line };
                return ReadProblems.RemarkSaysOtherwise.At(place, slot.Shown, other, slot.Name);
            }
        }

        return null;
    }

    private IEnumerable<string> MentionsIn(Cells.Row row, Slot slot) => Looks.Filled(row)
        .ConvertAll(i => Lexicon.Parse(row.Text(i)))
        .Where(phrase => slot != Lexicon.Symbol || phrase.Has(WordKind.Result))
        .SelectMany(phrase => Lexicon.Mentions(phrase, slot));

    // An optional input that is absent is one for which the procedure allows.
    private bool Matters(Slot slot, bool isGiven)
    {
        if (slot is not { IsSingle: true, IsChoice: true } || slot == Lexicon.Period)
            return false;
        var bearsOnResult = wanted.GivesVerdict || slot == Lexicon.Symbol;
        var hasValue = isGiven || !slot.Cell.Default.IsAbsent;
        var isSettledByUser = wanted.IsPreset(slot) || wanted.IsPinned(slot);
        return bearsOnResult && hasValue && !isSettledByUser && !IsSettledByTable(slot.Name);
    }

    private bool IsSettledByTable(string input) => layout.Tables.Exists(table =>
        table.Columns.Concat(table.Labels).Any(rule => rule.Meaning.SpeaksOf(input))
        || table.Captions.Exists(rule => rule.Meaning is { Role: Role.Unused } && rule.Meaning.Input == input));

    private HashSet<string> StatedValues(Slot slot)
    {
        var rules = new RuleSet(layout.Details, wanted);
        HashSet<string> stated = [.. body.Notes.Values
            .SelectMany(note => new Details(Lexicon).In(note.Row))
            .Where(detail => rules.Find([detail.Label])?.Slot == slot)
            .Select(detail => Fields.LooseCells.ChoiceIn(detail.Value.Text, slot, wanted))
            .OfType<string>()];
        var captions = body.Stretches
            .SelectMany(stretch => stretch.With)
            .Select(caption => caption.Choice)
            .Where(chosen => chosen.Slot == slot);
        stated.UnionWith(captions.Select(chosen => chosen.Key));
        return stated.Count > 0 ? stated : [slot.Cell.Default.ToString()];
    }
}
