using Sonorule.Comparison;

namespace Sonorule;

/// <summary>Where a search found two procedures to disagree. It is a search and not a proof: they may also disagree elsewhere.</summary>
public sealed class SearchResult
{
    internal SearchResult(ProcedureComparison pair, ValueRecord pinned, IReadOnlyList<Finding> findings)
    {
        Pair = pair;
        Pinned = pinned;
        Findings = findings;
    }

    /// <summary>What was found, with the verdicts that turn first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The inputs that were not varied.</summary>
    public ValueRecord Pinned { get; }

    /// <summary>How many records were put to the packs.</summary>
    public long Tried { get; internal init; }

    /// <summary>How many of them both packs evaluated. If none, the search shows nothing about their results.</summary>
    public long Compared { get; internal init; }

    /// <summary>Whether the search reached its limit of work before it had described all that it met.</summary>
    public bool IsCut { get; internal init; }

    /// <summary>The compared outputs that were the same in every record.</summary>
    public IReadOnlyList<Field> Unchanged { get; internal init; } = [];

    /// <summary>How much was tried and found, in a sentence.</summary>
    public Wording Summary => Phrases.Both(words =>
    {
        var (first, second, tried) = (Pair.FirstName, Pair.SecondName, Phrases.Count(Tried));
        var found = Compared == 0 ? words.Say("the packs could not both evaluate any of them", "没有一条能由两个规则包同时评价")
            : Findings.Count == 0 ? words.Say("no difference found", "未发现差异")
            : words.Say($"{Findings.Count} finding{(Findings.Count == 1 ? "" : "s")}", $"发现 {Findings.Count} 项差异");
        return words.Say($"From {first} to {second}, {tried} records tried: {found}.", $"由 {first} 改用 {second}，试算 {tried} 条记录：{found}。");
    });

    /// <summary>What the search does not show.</summary>
    public Wording Caveat => Phrases.Both(words => string.Join(words.Say(" ", ""), CaveatsIn(words)));

    internal ProcedureComparison Pair { get; }

    /// <summary>Why a record was refused, if all were.</summary>
    internal Wording? Obstacle { get; init; }

    private IEnumerable<string> CaveatsIn(Phrases words)
    {
        yield return words.Say(
            "This is a search and not a proof: the packs may also differ on records that it did not try.",
            "这是搜索而非证明：对未试算的记录，两个规则包仍可能有差异。");
        if (Findings.Count > 0)
            yield return words.Say("Each range holds with the other inputs as in its example.", "各项范围以其余输入与示例相同为前提。");
        if (IsCut)
        {
            yield return words.Say(
                "It reached its limit of work before it had described all that it met; pin some inputs to see more.",
                "已达计算量上限，未能列出全部差异；固定部分输入后可查看更多。");
        }

        if (Obstacle is { } obstacle)
        {
            yield return words.Say(
                $"Pin the inputs of a record that both accept. One was refused so: {obstacle.English}",
                $"请固定一组双方均接受的输入。其中一条被拒绝的原因：{obstacle.Chinese}");
        }
    }
}
