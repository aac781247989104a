using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Gives each stretch what the lines over it say. A title or the sheet's name holds throughout. A caption holds until the next
/// that says otherwise, or that has words which are not known and so may say otherwise.
/// </summary>
internal static class Captions
{
    private const int MostLookedBack = 100;

    public static void Apply(SheetBody body, Wanted wanted)
    {
        var notes = body.Notes.Values.Where(note => note.Kind is Looseness.Caption or Looseness.Stray).Select(note => note.Row).ToList();
        var areBelow = AreBelow(notes, body, wanted);
        foreach (var lane in body.Stretches.GroupBy(stretch => stretch.Table.Block.Left))
        {
            List<Caption> titles = body.Sheet.Outline.Place.Sheet is { } name ? [new(name, 0, 0)] : [];
            var (captions, next, group) = (new List<Caption>(), 0, 0);
            foreach (var stretch in lane.OrderBy(stretch => stretch.FirstLine))
            {
                var (block, before) = (stretch.Table.Block, captions.Count);
                var end = areBelow ? lane.Select(each => each.FirstLine).Where(line => line > stretch.FirstLine).DefaultIfEmpty(long.MaxValue).Min() : stretch.FirstLine;
                for (group++; next < notes.Count && notes[next].Line < end; next++)
                {
                    var filled = Looks.Filled(notes[next]);
                    var own = block.IsBeside && filled.Count > 1 ? filled.FindAll(i => i >= block.Left && i < block.Right) : filled;
                    captions.Add(new(string.Join(' ', own.Select(notes[next].Text)), notes[next].Line, group) { MayName = !block.IsBeside || own.Count == 1 });
                }

                if (group == 1)
                    titles.AddRange(captions.SkipLast(1));
                stretch.Segment = (stretch.Table, captions.LastOrDefault()?.Line ?? 0);
                var recent = captions[Math.Max(stretch.Table.IsMain ? 0 : before, captions.Count - MostLookedBack)..];
                Apply(stretch, recent, stretch.Table.IsMain ? titles : [], wanted);
            }
        }
    }

    /// <summary>The one word of a caption that says what the numbers under it are, unless it is the main input; else null.</summary>
    public static string? SubjectOf(string caption, Wanted wanted)
    {
        var phrase = wanted.Lexicon.Parse(caption);
        var subjects = phrase.Terms.FindAll(term => term.IsQuantity && term.End - term.Start > 1 && !term.Is(WordKind.Result) && phrase.EndsClear(term));
        subjects.RemoveAll(term => term.Word!.Quantities.TrueForAll(quantity => quantity.MayBeName || quantity.IsCondition) || term.Slots.Exists(slot => !slot.HoldsNumbers));

        // "Limit 60 dB" is a detail, and says nothing of the numbers under it.
        subjects.RemoveAll(term => phrase.Text[term.End..].TrimStart(' ', ':', '=') is [>= '1' and <= '9', >= '0' and <= '9', ..] rest && rest.Contains("dB", StringComparison.Ordinal) && term.Slots.Count > 0);
        bool IsMain(Term term) => term.Slots.Exists(slot => wanted.IsMain(slot) && ColumnUse.Fits(slot, term.Word!.Weighting is { } letter ? Parsing.Unit.Decibels($"{letter}") : null));
        var others = subjects.FindAll(term => !IsMain(term));
        var isMixed = subjects.Exists(term => IsMain(term) && !term.Word!.Quantities.Exists(quantity => quantity.IsGeneral && others.TrueForAll(other => other.Slots.Exists(slot => !wanted.IsMain(slot)))));
        var followsResult = others.Count > 0 && others[0].Slots.Count + others[0].Word!.Quantities.Count(quantity => quantity.Output is not null) > 0
            && phrase.Terms.Exists(term => term.Is(WordKind.Result) && term.Start < others[0].Start) && !others[0].Slots.Exists(wanted.IsMain);
        return others.Count > 0 && !isMixed && !followsResult ? phrase.TextOf(others[^1]) : null;
    }

    // The last table has a caption of its period under it, and the first has none over it.
    private static bool AreBelow(List<Row> notes, SheetBody body, Wanted wanted)
    {
        if (wanted.Lexicon.Period is not { } period || body.Stretches.Count < 2)
            return false;
        var lines = notes.Where(row => Looks.Filled(row).Exists(i => wanted.Lexicon.Mentioned(row.Text(i), period) is not null)).Select(row => row.Line).ToList();
        return lines.Count > 1 && lines[0] > body.Stretches.Min(stretch => stretch.FirstLine) && lines[^1] > body.Stretches.Max(stretch => stretch.FirstLine);
    }

    private static void Apply(Stretch stretch, List<Caption> captions, List<Caption> titles, Wanted wanted)
    {
        var lexicon = wanted.Lexicon;
        bool IsBarrier(Caption caption) => lexicon.Parse(caption.Text) is { IsWhole: false } phrase && !phrase.Terms.Exists(term => term.Is(WordKind.Continued));
        var barrier = captions.FindLast(IsBarrier);
        List<Caption> all = [.. titles, .. captions];
        List<Caption> inForce = [.. titles, .. captions.Where(caption => caption.Group >= (barrier?.Group ?? 0))];
        var nearest = captions.FindAll(caption => caption.Group == captions[^1].Group);
        foreach (var rule in stretch.Table.Layout.Captions)
        {
            var says = Coordinates.Of(rule, wanted);
            if (rule.Texts is [var word])
            {
                if (nearest.Exists(caption => SubjectOf(caption.Text, wanted) is { } subject && RuleSet.KeyOf([subject]) == RuleSet.KeyOf([word])))
                    stretch.Subject = says;
            }
            else if (says is { Role: Role.Value, Slot: { } slot })
            {
                if ((slot == lexicon.Symbol ? all : inForce).FindLast(caption => lexicon.Mentioned(caption.Text, slot) is not null) is { } caption)
                    stretch.With.Add((new(slot, lexicon.Mentioned(caption.Text, slot)!), caption.Line));
            }
            else if (says.Role == Role.Date)
            {
                stretch.Date = inForce.Select(caption => Fields.Moments.DateIn(caption.Text, lexicon)).LastOrDefault(date => date is not null);
            }
            else if (says.Role == Role.Id && barrier is { MayName: true })
            {
                stretch.Name = new Sense([barrier.Text], wanted).Name;
            }
        }
    }

    /// <summary>A line over a stretch. Those with no data between them are one group.</summary>
    private sealed record Caption(string Text, long Line, int Group)
    {
        /// <summary>Not so for a row of several details that reaches over tables side by side.</summary>
        public bool MayName { get; init; } = true;
    }
}
