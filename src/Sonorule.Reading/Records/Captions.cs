using System.Text.RegularExpressions;
using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Gives each stretch what the lines over it say. A title or the sheet's name holds throughout. A caption holds until the next
/// that says otherwise, or that has words which are not known and so may say otherwise.
/// </summary>
internal static partial class Captions
{
    private const int MostLookedBack = 100;

    public static void Apply(SheetBody body, Wanted wanted)
    {
        var notes = body.Notes.Values
            .Where(note => note.Kind is Looseness.Caption or Looseness.Stray)
            .Select(note => note.Row)
            .ToList();
        var areBelow = AreBelow(notes, body, wanted);
        foreach (var lane in body.Stretches.GroupBy(stretch => stretch.Table.Block.Left))
        {
            List<Caption> titles = body.Sheet.Outline.Place.Sheet is { } name ? [new(name, 0, 0)] : [];
            var captions = new List<Caption>();
            var next = 0;
            var group = 0;
            foreach (var stretch in lane.OrderBy(stretch => stretch.FirstLine))
            {
                var before = captions.Count;
                var end = areBelow ? NextStart(lane, stretch.FirstLine) : stretch.FirstLine;
                for (group++; next < notes.Count && notes[next].Line < end; next++)
                    captions.Add(CaptionOf(notes[next], stretch.Table.Block, group));
                if (group == 1)
                    titles.AddRange(captions.SkipLast(1));
                stretch.Segment = (stretch.Table, captions.LastOrDefault()?.Line ?? 0);
                var recent = captions[Math.Max(stretch.Table.IsMain ? 0 : before, captions.Count - MostLookedBack)..];
                Apply(stretch, recent, stretch.Table.IsMain ? titles : [], wanted);
            }
        }
    }

    /// <summary>The words of a caption that may name a point or a specimen. The table's number does not.</summary>
    public static string? NameIn(string caption, Wanted wanted) =>
        new Sense([Numbering().Replace(Folding.Plain(caption), "")], wanted).Name;

    /// <summary>
    /// The one word of a caption that says what the numbers under it are, unless it is the main input; else null.
    /// </summary>
    public static string? SubjectOf(string caption, Wanted wanted)
    {
        var phrase = wanted.Lexicon.Parse(caption);
        if (ListIn(caption, wanted) is { } list)
            return list.Name;
        var subjects = phrase.Terms.FindAll(term => MayBeSubject(term, phrase) && !IsDetail(term, phrase));
        var others = subjects.FindAll(term => !IsMain(term, wanted));
        if (others.Count == 0)
            return null;

        var areOtherInputs = others.TrueForAll(other => other.Slots.Exists(slot => !wanted.IsMain(slot)));
        bool OnlyQualifies(Term term) => areOtherInputs && term.Word!.Quantities.Exists(quantity => quantity.IsGeneral);
        var isMixed = subjects.Exists(term => IsMain(term, wanted) && !OnlyQualifies(term));
        return isMixed || FollowsResult(others[0], phrase, wanted) ? null : phrase.TextOf(others[^1]);
    }

    /// <summary>The spectra of a list, other than the main one, that a caption names and says no more of.</summary>
    public static Slot? ListIn(string caption, Wanted wanted)
    {
        var name = wanted.NestedSpectrum is null ? null : new ItemName([Numbering().Replace(Folding.Plain(caption), "")], wanted);
        return name is { Name: null, Slot: { IsNested: true, IsSpectrum: true } slot } && !wanted.IsMain(slot) ? slot : null;
    }

    private static bool MayBeSubject(Term term, Phrase phrase)
    {
        if (!term.IsQuantity || term.End - term.Start <= 1 || term.Is(WordKind.Result) || !phrase.EndsClear(term))
            return false;
        var isIncidental = term.Word!.Quantities.TrueForAll(quantity => quantity.MayBeName || quantity.IsCondition);
        return !isIncidental && term.Slots.TrueForAll(slot => slot.HoldsNumbers);
    }

    // "Limit 60 dB" is a detail, and says nothing of the numbers under it.
    private static bool IsDetail(Term term, Phrase phrase)
    {
        var rest = phrase.Text[term.End..].TrimStart(' ', ':', '=');
        var startsWithLevel = rest is [>= '1' and <= '9', >= '0' and <= '9', ..];
        return term.Slots.Count > 0 && startsWithLevel && rest.Contains("dB", StringComparison.Ordinal);
    }

    private static bool IsMain(Term term, Wanted wanted)
    {
        var unit = term.Word!.Weighting is { } letter ? Parsing.Unit.Decibels($"{letter}") : null;
        return term.Slots.Exists(slot => wanted.IsMain(slot) && ColumnUse.Fits(slot, unit));
    }

    private static bool FollowsResult(Term subject, Phrase phrase, Wanted wanted)
    {
        var isOutput = subject.Word!.Quantities.Exists(quantity => quantity.Output is not null);
        return (subject.Slots.Count > 0 || isOutput)
            && !subject.Slots.Exists(wanted.IsMain)
            && phrase.Terms.Exists(term => term.Is(WordKind.Result) && term.Start < subject.Start);
    }

    private static long NextStart(IEnumerable<Stretch> lane, long after)
    {
        var next = long.MaxValue;
        foreach (var stretch in lane)
        {
            if (stretch.FirstLine > after)
                next = Math.Min(next, stretch.FirstLine);
        }

        return next;
    }

    private static Caption CaptionOf(Row note, TableBlock block, int group)
    {
        var own = Looks.Filled(note);
        if (block.IsBeside && own.Count > 1)
            own = own.FindAll(i => i >= block.Left && i < block.Right);
        var text = string.Join(' ', own.Select(note.Text));
        return new(text, note.Line, group) { MayName = !block.IsBeside || own.Count == 1 };
    }

    // The last table has a caption of its period under it, and the first has none over it.
    private static bool AreBelow(List<Row> notes, SheetBody body, Wanted wanted)
    {
        if (wanted.Lexicon.Period is not { } period || body.Stretches.Count < 2)
            return false;
        var periods = notes.FindAll(
            row => Looks.Filled(row).Exists(i => wanted.Lexicon.Mentioned(row.Text(i), period) is not null));
        return periods.Count > 1
            && body.Stretches.Exists(stretch => stretch.FirstLine < periods[0].Line)
            && body.Stretches.TrueForAll(stretch => stretch.FirstLine < periods[^1].Line);
    }

    private static bool IsBarrier(Phrase phrase) =>
        !phrase.IsWhole && !phrase.Has(WordKind.Continued);

    private static bool HasSubject(Caption caption, string word, Wanted wanted) =>
        SubjectOf(caption.Text, wanted) is { } subject && RuleSet.KeyOf([subject]) == RuleSet.KeyOf([word]);
    private static void Apply(Stretch stretch, List<Caption> captions, List<Caption> titles, Wanted wanted)
    {
        var lexicon = wanted.Lexicon;
        var barrier = captions.FindLast(caption => IsBarrier(lexicon.Parse(caption.Text)));
        List<Caption> all = [.. titles, .. captions];
        List<Caption> inForce = [.. titles, .. captions.Where(caption => caption.Group >= (barrier?.Group ?? 0))];
        var nearest = captions.FindAll(caption => caption.Group == captions[^1].Group);
        foreach (var rule in stretch.Table.Layout.Captions)
        {
            var says = Coordinates.Of(rule, wanted);
            if (rule.Texts is [var word])
            {
                if (nearest.Exists(caption => HasSubject(caption, word, wanted)))
                    stretch.Subject = says;
            }
            else if (says is { Role: Role.Value, Slot: { } slot })
            {
                var candidates = slot == lexicon.Symbol ? all : inForce;
                if (candidates.FindLast(caption => lexicon.Mentioned(caption.Text, slot) is not null) is { } caption)
                    stretch.With.Add((new(slot, lexicon.Mentioned(caption.Text, slot)!), caption.Line));
            }
            else if (says.Role == Role.Date)
            {
                var dated = inForce.FindLast(caption => Fields.Moments.DateIn(caption.Text, lexicon) is not null);
                stretch.Date = dated is null ? null : Fields.Moments.DateIn(dated.Text, lexicon);
                if (dated is not null && says.Tells is { } tells)
                    stretch.Dated = Entry.Of(new(dated.Text), dated.Line, 0, null, -1) with { Tells = tells, Yields = true };
            }
            else if (says.Role == Role.Id && barrier is { MayName: true })
            {
                stretch.Name = NameIn(barrier.Text, wanted);
            }
        }
    }

    [GeneratedRegex(@"^((表|table) ?\d[\d.-]*|\(?[一二三四五六七八九十]+[)、.])[ :]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbering();

    /// <summary>A line over a stretch. Those with no data between them are one group.</summary>
    private sealed record Caption(string Text, long Line, int Group)
    {
        /// <summary>Not so for a row of several details that reaches over tables side by side.</summary>
        public bool MayName { get; init; } = true;
    }
}
