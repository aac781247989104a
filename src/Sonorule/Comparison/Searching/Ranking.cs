namespace Sonorule.Comparison.Searching;

/// <summary>Puts patterns in the order in which readers should meet them, and leaves out those that would tell them nothing.</summary>
internal static class Ranking
{
    public static List<Pattern> Of(IEnumerable<Known> known)
    {
        List<Known> kept = [];
        var ordered = known.SelectMany(Split)
            .OrderBy(each => each.Pattern.Way.Rank)
            .ThenBy(each => each.Pattern.Patches[0].Axis?.Variable.CanBeLeftOut == true)
            .ThenBy(each => each.Pattern.Patches[0].Record.Count(value => !value.IsAbsent) + each.Pattern.Patches[0].When.Count);
        foreach (var own in ordered)
        {
            if (kept.Exists(other => SaysAsMuch(other, own)))
                continue;
            var isRepeat = IsRepeat(own, kept);
            if (!isRepeat || IsWorthALine(own, kept))
                kept.Add(own with { Pattern = own.Pattern with { IsRepeat = isRepeat } });
        }

        return [.. kept.Select(each => each.Pattern).OrderBy(pattern => pattern.IsRepeat)];
    }

    // That nothing passes any more is another matter than a limit that has moved.
    private static IEnumerable<Known> Split(Known own) =>
        own.Pattern.Patches.GroupBy(patch => patch.NeverPasses).Select(patches => own with { Pattern = own.Pattern with { Patches = [.. patches] } });

    // A choice that was needed to get there, such as a meter's class at low levels, may leave every range as it is.
    private static bool SaysAsMuch(Known plain, Known refined)
    {
        static string Extent(Patch patch) => patch.Gauge is { } gauge
            ? string.Join(' ', gauge.Ranges)
            : string.Join(' ', patch.Stretches.Select(each => (patch.Axis!.NumberAt(each.From), patch.Axis.NumberAt(each.To))));
        return (plain.Pattern.Way, plain.Topic) == (refined.Pattern.Way, refined.Topic)
            && plain.Refined != refined.Refined
            && refined.Pattern.Patches.All(patch => plain.Pattern.PatchOf(patch.Record) is { } same && Extent(same) == Extent(patch));
    }

    private static bool IsRepeat(Known own, List<Known> earlier)
    {
        var way = own.Pattern.Way;
        var onTopic = earlier.FindAll(other => other.Topic == own.Topic);

        // A pattern that only makes another more exact ranks with that one.
        if (way.Turns && onTopic.Find(other => other.Pattern.Way == way && other.Refined != own.Refined) is { } plainer)
            return plainer.Pattern.IsRepeat;

        // Outputs come and go with a verdict that is undetermined.
        if (way.Trend is Trend.Appears or Trend.Vanishes && onTopic.Count > 0)
            return true;

        // One cause may turn passes and fails alike, and both are news. What else it does on the way is less so.
        var rivals = own.Pattern.Patches[0].NeverPasses
            ? earlier.Where(other => other.Pattern.Patches[0].NeverPasses)
            : earlier.Where(other => other.Pattern.Way == way || !way.Turns);
        var shown = rivals.SelectMany(other => other.Subjects.Concat(other.AllSubjects));
        return !own.Subjects.Contains("") && own.Subjects.IsSubsetOf(shown);
    }

    // Each way in which a verdict changes is told at least once, and again for each number that has a plain range of its own.
    private static bool IsWorthALine(Known own, List<Known> earlier)
    {
        var (way, first) = (own.Pattern.Way, own.Pattern.Patches[0]);
        if (way.Output >= Math.Max(first.Trial.Judgements, 1))
            return false;

        var alike = earlier.FindAll(other => other.Pattern.Way == way);
        var onTopic = alike.FindAll(other => other.Topic == own.Topic && other.Refined == own.Refined);
        var isElsewhere = way.Turns && (onTopic.Count == 0 || onTopic.Exists(other => other.Shape == own.Shape));
        var isPlain = first.Held.Count == 0 && (isElsewhere || (first.AgreeingEnds == 2 && onTopic.Count == 0));
        return alike.Count == 0 || isPlain;
    }
}
