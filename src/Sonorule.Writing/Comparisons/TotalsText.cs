using Sonorule.Comparison;

namespace Sonorule.Writing;

/// <summary>Words how the records of a comparison came out.</summary>
internal sealed class TotalsText(ProcedureComparison pair, ComparisonTally tally, Language language)
{
    /// <summary>Such as "From A to B, 12 records: 3 changed, 9 the same".</summary>
    public string Headline
    {
        get
        {
            (long Count, string English, string Chinese)[] parts =
            [
                (tally.Changed, "changed", "有变化"), (tally.Unchanged, "the same", "无变化"),
                (tally.RefusedByFirst, $"refused only by {pair.FirstName}", $"仅 {pair.FirstName} 不能评价"),
                (tally.RefusedBySecond, $"refused only by {pair.SecondName}", $"仅 {pair.SecondName} 不能评价"),
                (tally.RefusedByBoth, "refused by both", "均不能评价"),
            ];
            var counts = parts.Where(part => part.Count > 0).Select(part => language.Say($"{Terms.Number(part.Count)} {part.English}", $"{part.Chinese} {Terms.Number(part.Count)} 条"));
            var all = language.Count(tally.Records, "record", "条记录");
            return language.Say($"From {pair.FirstName} to {pair.SecondName}, {all}: {string.Join(", ", counts)}.", $"由 {pair.FirstName} 改用 {pair.SecondName}，共 {all}：{string.Join("，", counts)}。");
        }
    }

    /// <summary>The flips of each verdict and grade, the other outputs that changed, the causes, and the <see cref="Remarks"/>.</summary>
    public IEnumerable<string> Details => [.. Flips, .. Outputs, .. Causes, .. Remarks];

    /// <summary>What stayed the same, what only one pack has, and what neither models.</summary>
    public IEnumerable<string> Remarks => [.. Same, .. pair.Mismatches.Concat(pair.Gaps.Unnoted).Select(each => each.In(language))];

    private IEnumerable<string> Same
    {
        get
        {
            var labels = SearchText.Labels(tally.SameOf(pair.Outputs), new(language));
            var english = tally.Records == 1 ? "The same under both" : "The same in every record";
            return labels.Length == 0 ? [] : [language.Say($"{english}: {labels}.", $"均无变化的输出：{labels}。")];
        }
    }

    private IEnumerable<string> Flips => tally.Flips.Count == 0 && tally.Changed > 0 && pair.Outputs.Any(Signatures.IsJudgement)
        ? [language.Say("No verdict or grade flipped.", "评价结论和等级均未改变。")]
        : tally.Flips.GroupBy(NameOf).Select(ways => ways.Key + language.Say(": ", "：") + string.Join(language.Say("; ", "；"), ways.Select(Way)) + language.Say(".", "。"));

    private IEnumerable<string> Outputs
    {
        get
        {
            var counts = pair.Outputs.Where(output => !Signatures.IsJudgement(output)).Join(tally.Outputs, output => output.Name, each => each.Output.Name, (output, each) =>
                language.Say($"{output.Label.English} in {Terms.Number(each.Records)}", $"{output.Label.Chinese} {Terms.Number(each.Records)} 条")).ToList();
            return counts.Count == 0 ? [] : [language.Say($"Changed: {string.Join("; ", counts)}.", $"有变化的输出：{string.Join("；", counts)}。")];
        }
    }

    private IEnumerable<string> Causes => tally.Causes.Select(cause => language.Say(
        $"First cause in {language.Count(cause.Records, "record")}: {cause.Subject}.", $"{Terms.Number(cause.Records)} 条记录的首要原因：{cause.Subject}。"));

    private string NameOf(Flip flip) => language.Bracket(flip.Field.Label.In(language), flip.Field == flip.Output ? null : flip.Output.Label.In(language));

    private string Way(Flip flip)
    {
        string Show(Value value) => value.IsAbsent ? language.Say("none", "无") : flip.Field.Display(value, language);
        return language.Say($"{Terms.Number(flip.Count)} from {Show(flip.First)} to {Show(flip.Second)}", $"{Show(flip.First)} → {Show(flip.Second)} {Terms.Number(flip.Count)} 次");
    }
}
