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
        var remarks = body.Notes.Values.Where(note => note.Kind is Looseness.Remark or Looseness.Stray).Select(note => note.Row).ToList();
        foreach (var slot in remarks.Count == 0 ? [] : wanted.Slots.FindAll(slot => Matters(slot, given.Contains(slot))))
        {
            var stated = StatedValues(slot);
            foreach (var row in remarks)
            {
                var phrases = Looks.Filled(row).ConvertAll(i => Lexicon.Parse(row.Text(i)));
                var keys = phrases.Where(phrase => slot != Lexicon.Symbol || phrase.Terms.Exists(term => term.Is(WordKind.Result)))
                    .SelectMany(phrase => Lexicon.Mentions(phrase, slot));
                if (keys.FirstOrDefault(key => !stated.Contains(key)) is { } other)
                    return ReadProblems.RemarkSaysOtherwise.At(body.Sheet.Outline.Place with { Row = row.Line }, slot.Shown, other, slot.Name);
            }
        }

        return null;
    }

    // An optional input that is absent is one for which the procedure allows.
    private bool Matters(Slot slot, bool isGiven) => slot is { IsSingle: true, IsChoice: true } && slot != Lexicon.Period
        && (wanted.GivesVerdict || slot == Lexicon.Symbol) && (isGiven || !slot.Cell.Default.IsAbsent)
        && !wanted.IsPreset(slot) && !wanted.IsPinned(slot) && !IsSettledByTable(slot.Name);

    private bool IsSettledByTable(string input) => layout.Tables.Exists(table =>
        table.Columns.Concat(table.Labels).Any(rule => rule.Meaning.SpeaksOf(input))
        || table.Captions.Exists(rule => rule.Meaning is { Role: Role.Unused } && rule.Meaning.Input == input));

    private HashSet<string> StatedValues(Slot slot)
    {
        var rules = new RuleSet(layout.Details, wanted);
        var details = body.Notes.Values.SelectMany(note => new Details(Lexicon).In(note.Row)).Where(detail => rules.Find([detail.Label])?.Slot == slot);
        var captions = body.Stretches.SelectMany(stretch => stretch.With).Select(caption => caption.Choice).Where(chosen => chosen.Slot == slot);
        HashSet<string> stated = [.. details.Select(detail => Fields.LooseCells.ChoiceIn(detail.Value.Text, slot, wanted)).OfType<string>()];
        stated.UnionWith(captions.Select(chosen => chosen.Key));
        return stated.Count > 0 ? stated : [slot.Cell.Default.ToString()];
    }
}
