using Sonorule.Reading.Conditions;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Leaves out the records that have, in place of their level, the reason why there is none: 夜间未施工.</summary>
internal static class Unmeasured
{
    public static IEnumerable<InputRecord> LeftOut(IEnumerable<InputRecord> records, Wanted wanted)
    {
        foreach (var record in records)
        {
            if (record.Error is { } error && ReasonIn(error, wanted) is { } reason && !HasLevel(record, wanted))
                wanted.Options.Report(ReadProblems.NotMeasured.At(error.Place, reason));
            else
                yield return record;
        }
    }

    // A level that was too high to read is no reason, and one with a figure may be a level.
    private static string? ReasonIn(ReadProblem error, Wanted wanted)
    {
        var isOfLevel = wanted.Main is { IsSingle: true } main && error.Input == main.Name;
        if (!isOfLevel || error.Kind != ReadProblems.NotANumber || error.Arguments is not [_, string text])
            return null;
        var words = wanted.Lexicon.Vocabulary.Conditions;
        var mayBeLevel = text.Any(char.IsDigit) || words.IsIn(text, ConditionWord.OverRange);
        return !mayBeLevel && words.IsAffirmed(text, ConditionWord.NotMeasured) ? text : null;
    }

    // A maximum or a band can fail by itself.
    private static bool HasLevel(InputRecord record, Wanted wanted)
    {
        bool IsJudged(Slot slot) => wanted.IsMain(slot) || slot.IsSpectrum || wanted.Lexicon.Takes(slot, "maximum_level");
        return wanted.Slots.Exists(slot => IsJudged(slot) && !record.Values[slot.Input].IsAbsent);
    }
}
