using Sonorule.Reading.Blocks;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>Checks the details and captions of a sheet against a layout that the user gave, so that none is passed over in silence.</summary>
internal sealed class NoteCheck(SheetBody body, Layout layout, Wanted wanted)
{
    private Place Place => body.Sheet.Outline.Place;

    /// <summary>The first detail that the file or the layout lacks, or the first caption that the layout does not account for.</summary>
    public ReadProblem? FindMisfit()
    {
        var listed = layout.Details.FindAll(rule => rule.Sheet is null);
        var isOpenEnded = body.Sheet.Tables.Exists(table => table.Layout.IgnoresOthers);
        return Missing(listed) ?? (isOpenEnded ? null : Unlisted(new(listed, wanted)) ?? UnlistedCaption());
    }

    private static IEnumerable<string> TextsOf(Cells.Row row) => Looks.Filled(row).Select(row.Text);

    // A label whose value was left blank is still there.
    private ReadProblem? Missing(List<Rule> listed)
    {
        var written = body.Sheet.Outline.Rows.Where(row => !body.Stretches.Exists(stretch => stretch.FirstLine < row.Line && row.Line < stretch.LastLine))
            .Select(row => Folding.Key(string.Join(' ', TextsOf(row)))).ToList();
        var needed = listed.Where(rule => rule is { IsOptional: false, Meaning.Role: Role.Value });
        return needed.FirstOrDefault(rule => !written.Exists(text => text.Contains(Folding.Key(rule.Texts[0]), StringComparison.Ordinal))) is { } missing
            ? ReadProblems.DetailNotInFile.At(Place, missing.Texts[0])
            : null;
    }

    private ReadProblem? Unlisted(RuleSet rules)
    {
        var details = body.Notes.Values.SelectMany(note => new Details(wanted.Lexicon).In(note.Row));
        return details.FirstOrDefault(detail => rules.Find([detail.Label]) is null && StatesCondition(detail, wanted)) is { } unlisted
            ? ReadProblems.DetailNotInLayout.At(Place with { Row = unlisted.Line, Column = unlisted.Column + 1 }, Folding.Quoted(unlisted.Label))
            : null;
    }

    /// <summary>Whether a detail plainly gives an input other than the measurement and its time.</summary>
    public static bool StatesCondition(SheetDetail detail, Wanted wanted) =>
        new Sense([detail.Label], wanted) is { Name: null, IsOther: false, Slots: [{ IsSingle: true, Cell.Kind: not (ValueKind.Time or ValueKind.Date) } slot] }
        && !wanted.IsMain(slot) && RecordBuilder.CanRead(detail.Value, slot, wanted);

    private ReadProblem? UnlistedCaption()
    {
        var last = body.Stretches.Where(stretch => stretch.IsMain).Select(stretch => stretch.FirstLine).DefaultIfEmpty().Max();
        var captions = body.Notes.Values.Where(note => note.Kind is Looseness.Caption or Looseness.Stray && note.Row.Line < last).ToList();
        foreach (var slot in wanted.Slots.Where(slot => slot is { IsSingle: true, IsChoice: true } && !wanted.IsPreset(slot) && !IsSpokenOf(slot.Name)))
        {
            bool States(Cells.Row row) => TextsOf(row).Any(text => wanted.Lexicon.Mentioned(text, slot) is not (null or "false"));
            if (captions.FindIndex(note => States(note.Row)) is >= 0 and var at)
                return ReadProblems.CaptionNotInLayout.At(Place with { Row = captions[at].Row.Line }, slot.Shown, slot.Name);
        }

        return null;
    }

    private bool IsSpokenOf(string input) => layout.Tables.SelectMany(table => table.Columns.Concat(table.Labels).Concat(table.Captions)).Concat(layout.Details)
        .Any(rule => rule.Meaning.SpeaksOf(input));
}
