using Sonorule.Reading.Blocks;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>
/// Checks the details and captions of a sheet against a layout that the user gave, so that none is passed over in
/// silence.
/// </summary>
internal sealed class NoteCheck(SheetBody body, Layout layout, Wanted wanted)
{
    private Place Place => body.Sheet.Outline.Place;

    /// <summary>
    /// The first detail that the file or the layout lacks, or the first caption that the layout does not account for.
    /// </summary>
    public ReadProblem? FindMisfit()
    {
        var listed = layout.Details.FindAll(rule => rule.Sheet is null);
        var isOpenEnded = body.Sheet.Tables.Exists(table => table.Layout.IgnoresOthers);
        return Missing(listed) ?? (isOpenEnded ? null : Unlisted(new(listed, wanted)) ?? UnlistedCaption() ?? UnlistedMention());
    }

    // This month's list of points may have one that is indoors.
    private ReadProblem? UnlistedMention()
    {
        foreach (var table in body.Sheet.Tables)
        {
            var id = table.ColumnWith(Role.Id);
            var names = table.Block.Columns.Select(column => table[column].Name).OfType<string>()
                .Concat(id < 0 ? [] : new LooseRows(table.Block, wanted).Data.Select(row => row.Text(id)));
            if (wanted.FlagIn(names) is { } flag && !wanted.IsPreset(flag) && !IsSpokenOf(flag.Name))
                return ReadProblems.MentionNotInLayout.At(table.Block.Place, flag.Shown, flag.Name);
        }

        return null;
    }

    private static IEnumerable<string> TextsOf(Cells.Row row) => Looks.Filled(row).Select(row.Text);

    // A label whose value was left blank is still there.
    private ReadProblem? Missing(List<Rule> listed)
    {
        bool IsAmongData(long line) =>
            body.Stretches.Exists(stretch => stretch.FirstLine < line && line < stretch.LastLine);
        var written = body.Sheet.Outline.Rows
            .Where(row => !IsAmongData(row.Line))
            .Select(row => Folding.Key(string.Join(' ', TextsOf(row))))
            .ToList();
        foreach (var rule in listed.Where(rule => rule is { IsOptional: false, Meaning.Role: Role.Value }))
        {
            var label = Folding.Key(rule.Texts[0]);
            if (!written.Exists(text => text.Contains(label, StringComparison.Ordinal)))
                return ReadProblems.DetailNotInFile.At(Place, rule.Texts[0]);
        }

        return null;
    }

    private ReadProblem? Unlisted(RuleSet rules)
    {
        var details = body.Notes.Values.SelectMany(note => new Details(wanted.Lexicon).In(note.Row));
        bool IsUnlisted(SheetDetail detail) => rules.Find([detail.Label]) is null && StatesCondition(detail, wanted);
        if (details.FirstOrDefault(IsUnlisted) is not { } unlisted)
            return null;
        var place = Place with { Row = unlisted.Line, Column = unlisted.Column + 1 };
        return ReadProblems.DetailNotInLayout.At(place, Folding.Quoted(unlisted.Label));
    }

    /// <summary>Whether a detail plainly gives an input other than the measurement and its time.</summary>
    public static bool StatesCondition(SheetDetail detail, Wanted wanted)
    {
        if (new Sense([detail.Label], wanted) is not { Name: null, IsOther: false, Slots: [var slot] })
            return false;
        var isMoment = slot.Cell.Kind is ValueKind.Time or ValueKind.Date;
        return slot.IsSingle && !isMoment && !wanted.IsMain(slot) && RecordBuilder.CanRead(detail.Value, slot, wanted);
    }

    private ReadProblem? UnlistedCaption()
    {
        var last = body.Stretches
            .Where(stretch => stretch.IsMain)
            .Select(stretch => stretch.FirstLine)
            .DefaultIfEmpty()
            .Max();
        var captions = body.Notes.Values
            .Where(note => note.Kind is Looseness.Caption or Looseness.Stray && note.Row.Line < last)
            .Select(note => note.Row)
            .ToList();
        foreach (var slot in wanted.Slots.Where(IsOpenChoice))
        {
            bool States(string text) => wanted.Lexicon.Mentioned(text, slot) is not (null or "false");
            if (captions.Find(row => TextsOf(row).Any(States)) is { } caption)
                return ReadProblems.CaptionNotInLayout.At(Place with { Row = caption.Line }, slot.Shown, slot.Name);
        }

        return null;
    }

    private bool IsOpenChoice(Slot slot) =>
        slot is { IsSingle: true, IsChoice: true } && !wanted.IsPreset(slot) && !IsSpokenOf(slot.Name);

    private bool IsSpokenOf(string input) => layout.Tables
        .SelectMany(table => table.Columns.Concat(table.Labels).Concat(table.Captions))
        .Concat(layout.Details)
        .Any(rule => rule.Meaning.SpeaksOf(input));
}
