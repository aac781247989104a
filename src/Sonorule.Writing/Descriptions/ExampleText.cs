namespace Sonorule.Writing;

/// <summary>What <c>test</c> prints: a line for each pack, its failures, and a local rule's impact on its parent's examples.</summary>
internal sealed class ExampleText(TextPage page)
{
    private int passed;
    private int changed;

    public int Failed { get; private set; }

    public void Add(Pack pack, IReadOnlyList<ExampleOutcome> outcomes)
    {
        var own = outcomes.Where(outcome => !outcome.IsInherited).ToList();
        var failures = own.FindAll(outcome => !outcome.Passed);
        var impact = outcomes.Where(outcome => outcome is { IsInherited: true, Passed: false }).ToList();
        passed += own.Count - failures.Count;
        Failed += failures.Count;
        changed += impact.Count;

        var tally = own.Count == 0 ? page.Say("no examples of its own", "没有自己的算例") : Tally(own.Count - failures.Count, failures.Count);
        page.Line(pack.Header.Reference + page.Say(": ", "：") + tally);
        foreach (var failure in failures)
            Write(page.Indented(), page.Say("FAILED  ", "未通过  "), pack, failure);

        if (outcomes.Count == own.Count)
            return;

        var inherited = page.Language.Count(outcomes.Count - own.Count, "example", "个算例");
        page.Indented().Line(page.Say($"Impact: it changes {impact.Count} of the {inherited} that it inherits.", $"影响：上级标准的 {inherited}中，有 {impact.Count} 个结果因此改变。"));
        foreach (var outcome in impact)
            Write(page.Indented(), page.Say("changed ", "已改变  "), pack, outcome);
    }

    public void Finish(int unusable)
    {
        var total = Tally(passed, Failed);
        if (changed > 0)
            total += page.Say($"; {page.Language.Count(changed, "inherited example")} changed", $"；上级标准的 {changed} 个算例结果改变");
        if (unusable > 0)
            total += page.Say($"; {page.Language.Count(unusable, "file")} with errors not tested", $"；{unusable} 个文件有错误，未能测试");
        page.Line(page.Say($"In all: {total}.", $"合计：{total}。"));
    }

    private string Tally(int good, int bad) => page.Say($"{good} passed, {bad} failed", $"{good} 个通过，{bad} 个未通过");

    private static void Write(TextPage page, string lead, Pack pack, ExampleOutcome outcome)
    {
        page.Paragraph(page.Language.Bracket(outcome.Name, $"{outcome.Procedure}, {outcome.Origin.Place()}"), lead);
        var body = page.Indented(TextWidth.Of(lead));
        foreach (var difference in outcome.Differences)
            body.Paragraph(difference.In(page.Language), "- ");
        if (outcome.IsInherited || outcome.Result.Working.Count == 0)
            return;

        page.Blank();
        new WorkingText(pack, full: false).Write(body, outcome.Result.Working);
        page.Blank();
    }
}
