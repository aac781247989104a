namespace Sonorule.Comparison;

/// <summary>Words what a pack lets a local rule do to an item.</summary>
internal static class PermissionWords
{
    public static Wording Change(PackItem first, PackItem second, Func<PackItem, Phrases, string> word) => Phrases.Both(words => words.Say(
        $"A local rule may now {word(second, words)}; before, it could {word(first, words)}. By itself this changes no result.",
        $"地方规定现在{word(second, words)}；原先{word(first, words)}。此项本身不改变任何结果。"));

    public static string Local(PackItem item, Phrases words) => item.Local switch
    {
        LocalChange.Fixed => words.Say("not change it", "不得更改此项"),
        LocalChange.LowerOnly => words.Say("only lower it", "只能降低此项"),
        LocalChange.HigherOnly => words.Say("only raise it", "只能提高此项"),
        _ => words.Say("change it freely", "可任意更改此项"),
    };

    public static string Range(PackItem item, Phrases words) => item.Range is { } range
        ? words.Say($"only give it a value within {range}", $"只能在 {range} 范围内取值")
        : words.Say("give it any value", "可任意取值");

    public static string Lengths(PackItem item, Phrases words)
    {
        string Kept((string Name, Value Value) length)
        {
            var period = item.Keys[0].Display(length.Name, words.Language);
            return words.Say($"the {period} stays {length.Value} hours long", $"{period}仍为 {length.Value} h");
        }

        return item.Lengths is { } lengths
            ? words.Say($"move the hours only if {words.And(lengths.Fields.Select(Kept))}", $"调整时段时须使{words.And(lengths.Fields.Select(Kept))}")
            : words.Say("move the hours with no length set", "调整时段而不受固定长度的限制");
    }
}
