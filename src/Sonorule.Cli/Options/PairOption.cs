using System.CommandLine;

namespace Sonorule.Cli;

/// <summary><c>--pair</c>: what two packs call by different names.</summary>
internal sealed class PairOption(Session session)
{
    public Option<string[]> Option { get; } = new("--pair")
    {
        HelpName = "NAME=OTHER",
        Description = session.Say(
            "A procedure, input or output of the first pack, and what the other calls it. Repeatable.",
            "第一个规则包中的计算过程、输入或输出，及其在另一规则包中的名称。可重复。"),
    };

    public (string First, string Second)[] Of(ParseResult parsed) => Array.ConvertAll(parsed.GetValue(Option) ?? [], text =>
        text.Split(['=', '＝'], StringSplitOptions.TrimEntries) is [{ Length: > 0 } first, { Length: > 0 } second]
            ? (first, second)
            : throw new UsageException($"--pair takes NAME=OTHER, not '{text}'.", $"--pair 应为 NAME=OTHER，而不是“{text}”。"));
}
