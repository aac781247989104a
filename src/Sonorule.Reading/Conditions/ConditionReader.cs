using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>
/// Fills a record's open inputs from what its cells tell: <see cref="Hear"/> each cell, then <see cref="Settle"/>.
/// Cells repeat from row to row, so what each text tells is remembered.
/// </summary>
internal sealed class ConditionReader(Wanted wanted, Conventions conventions, RecordBuilder builder)
{
    private const int MostRemembered = 5000;

    private static readonly Telling OfDate = new(Topic.Date);

    private readonly ConditionCells cells = new(wanted, conventions);
    private readonly ConditionSlots slots = wanted.Conditions;
    private readonly Slot? time = wanted.TimeInput;
    private readonly Dictionary<Telling, Dictionary<string, Memory>> known = new(ReferenceEqualityComparer.Instance);
    private readonly List<(Told Told, Topic Topic, int Source)> heard = [];

    /// <summary>Takes one cell, which the caller knows again by <paramref name="source"/>.</summary>
    public void Hear(Telling telling, ReadOnlySpan<char> text, int source)
    {
        var topic = telling.Topic;
        text = text.Trim();

        // Times seldom repeat, but their dates do.
        if (topic == Topic.Time && StartOfLoneClock(text) is >= 0 and var clock)
        {
            text = slots.Date is null ? default : text[..clock].TrimEnd(" T");
            telling = text.ContainsAnyInRange('0', '9') ? OfDate : telling;
        }

        if (text.IsEmpty)
            return;
        foreach (var told in Recall(telling, text))
            heard.Add((told, topic, source));
    }

    /// <summary>Gives each input the weightiest of what was heard.</summary>
    /// <param name="isOpen">Whether a value that the record has may be replaced; null if none may.</param>
    /// <param name="tell">Hears of each value that is taken or cannot be understood, and of its source.</param>
    public void Settle(Predicate<Slot>? isOpen, Action<Told, int> tell)
    {
        for (var i = 0; i < heard.Count; i++)
        {
            var (told, _, source) = heard[i];
            if (IsOutweighed(i) || !Takes(told, isOpen) || told.IsReported)
                continue;
            told.IsReported = true;
            tell(told, source);
        }

        heard.Clear();
    }

    // Where "22:30" begins in "2026-03-09 22:30"; -1 if the text ends otherwise, or has two clock times.
    private static int StartOfLoneClock(ReadOnlySpan<char> text)
    {
        var start = text.LastIndexOfAnyExceptInRange('0', ':') + 1;
        var isLone = text[start..].Contains(':') && (start == 0 || text[start - 1] is ' ' or 'T');
        return isLone && !text[..start].ContainsAny(":：时点") ? start : -1;
    }

    private Told[] Recall(Telling telling, ReadOnlySpan<char> text)
    {
        var keySlot = telling.Topic switch { Topic.Weather => wanted.Lexicon.Period, Topic.End => time, _ => null };
        var key = keySlot is null ? default : builder.ValueOf(keySlot);
        if (!known.TryGetValue(telling, out var texts))
            known[telling] = texts = [];
        texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var memory);
        for (var each = memory; each is not null; each = each.Other)
        {
            if (each.Key == key)
                return each.Told;
        }

        var told = Folding.IsEmpty(text) || text is "无" ? [] : cells.Read(telling, text.ToString(), key);
        if (texts.Count == MostRemembered)
            texts.Clear();

        // One text may stand in the day's rows and in the night's.
        texts[text.ToString()] = new(key, told, memory is null ? null : memory with { Other = null });
        return told;
    }

    private bool IsOutweighed(int index)
    {
        for (var i = 0; i < heard.Count; i++)
        {
            if (i == index || heard[i].Told.Slot != heard[index].Told.Slot)
                continue;
            var order = Weight(i).CompareTo(Weight(index));
            if (order > 0 || (order == 0 && i < index))
                return true;
        }

        return false;
    }

    // Of several, that which speaks most against the measurement; but a stated date or duration before one that times imply.
    private (bool IsStated, double Badness) Weight(int index)
    {
        var ((slot, value, _), topic, _) = heard[index];
        if (slot == slots.Weather)
            return (true, value.IsAbsent ? 1 : value.AsBoolean() ? 2 : 0);
        var isStated = !value.IsAbsent && topic is not (Topic.Time or Topic.End or Topic.Meter);
        var badness = value.IsAbsent ? double.MinValue : slot == slots.Wind ? value.Scalar : slot == slots.Duration ? -value.Scalar : 0;
        return (isStated, badness);
    }

    private bool Takes(Told told, Predicate<Slot>? isOpen)
    {
        var slot = told.Slot;
        var isBadWeather = slot == slots.Weather && told.Value == true;
        if (wanted.IsPreset(slot))
            return !told.Value.IsAbsent && told.Value != builder.ValueOf(slot);
        if (builder.Has(slot) && !isBadWeather && isOpen?.Invoke(slot) != true)
            return false;

        // What cannot be understood clears a detail's date or fine weather, which this record may well not share.
        if (!told.Value.IsAbsent || slot == slots.Date || (slot == slots.Weather && builder.ValueOf(slot) != true))
            builder.Replace(slot, told.Value);
        return true;
    }

    /// <summary>Passes on what the user should hear of a value.</summary>
    public void Report(Told told, Place place, bool isAnnounced)
    {
        var slot = told.Slot;
        if (wanted.IsPreset(slot))
        {
            var set = Folding.Quoted(wanted.SetTexts[slot.Input]);
            wanted.Once($"{slot.Name} {told.Value}", ReadProblems.SetOverrules.At(place, slot.Shown, told.Value.ToString(), set));
        }
        else if (told.Notice is { } notice)
        {
            wanted.Once(notice.Cause.English, notice.At(place, slot.Name));
        }
        else if (isAnnounced)
        {
            var shown = new Wording(told.Value.ToString(), slot.Cell.Display(told.Value, Language.Chinese));
            wanted.Once($"{slot.Name} {told.Value}", ReadProblems.TookValue.At(place with { Heading = null }, slot.Shown, shown));
        }
    }

    private sealed record Memory(Value Key, Told[] Told, Memory? Other);
}
