using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Conditions;

/// <summary>What the name of a point, such as 居民室内距外窗1.5m, says of where it is.</summary>
internal static class PlaceText
{
    public static bool IsIndoors(string written, ConditionWords words)
    {
        var text = ConditionWords.Fold(written);
        for (var at = 0; at < text.Length; at++)
        {
            if (words.LengthAt(text, at, ConditionWord.Inside) is > 0 and var length && IsRoom(text[..at], text[(at + length)..], words))
                return true;
        }

        return false;
    }

    // 室内体育馆东侧 is a place beside a building.
    private static bool IsRoom(string before, string after, ConditionWords words)
    {
        if (words.Ends(before.TrimEnd('在'), ConditionWord.Negation) || words.Ends(before, ConditionWord.Works))
            return false;
        if (after.Length == 0 || !Folding.IsChinese(after[0]) || words.LengthAt(after, 0, ConditionWord.InRoom) > 0)
            return true;
        return words.Ends(before, ConditionWord.Dwelling) && !words.IsIn(after, ConditionWord.Outside);
    }
}
