namespace Sonorule.Runtime;

/// <summary>How notes and refusals name the items of a loop.</summary>
internal static class LoopItems
{
    private const int MostNamed = 8;

    /// <param name="run">Knows the language.</param>
    /// <param name="position">The item's place, from 1.</param>
    /// <param name="name">What it is called, if it has a name.</param>
    public static string Name(Run run, int position, string? name) =>
        !string.IsNullOrWhiteSpace(name) ? name : run.IsChinese ? $"第 {position} 项" : $"item {position}";

    /// <summary>What stands before a message about these items.</summary>
    public static string Lead(Run run, List<string> names)
    {
        var (shown, more) = (names.Take(MostNamed), names.Count - MostNamed);
        return names.Count == 0 ? ""
            : run.IsChinese ? $"{string.Join("、", shown)}{(more > 0 ? $"等 {names.Count} 项" : "")}："
            : $"For {string.Join(", ", shown)}{(more > 0 ? $" and {more} more" : "")}: ";
    }

    /// <summary>Tells a refusal which item was being worked out. An only item needs no name.</summary>
    public static void Blame(Run run, RefusedException refused, string? list, int count, int position, string? name)
    {
        if (refused.IsPastLimit)
            return;
        refused.Outermost = (list, position);
        if (count > 1)
            refused.Within.Insert(0, Name(run, position, name));
    }
}
