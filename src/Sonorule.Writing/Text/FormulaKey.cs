namespace Sonorule.Writing;

/// <summary>Explains the words of the pack language that a working uses, for a reader who has only the printout.</summary>
internal static class FormulaKey
{
    private static readonly (string Word, string Form, Wording Meaning)[] Entries =
    [
        ("present(", "present(x)", new("x was given, or applies", "x 已给出或适用")),
        (" otherwise ", "a otherwise b", new("a, or b if there is no a", "取 a；没有 a 时取 b")),
        ("energy_sum(", "energy_sum(L)", new("10 lg Σ 10^(L/10)")),
        ("energy_mean(", "energy_mean(L)", new("10 lg (Σ 10^(L/10) / n)")),
        ("highest ", "highest w where c", new("the highest w for which c holds; w is whole unless a step follows 'by'", "使 c 成立的最大的 w；未用 by 给出步长时 w 取整数")),
        ("lowest ", "lowest w where c", new("the lowest w for which c holds; w is whole unless a step follows 'by'", "使 c 成立的最小的 w；未用 by 给出步长时 w 取整数")),
        (" give ", "for x in a give b", new("b for each item x of a", "对 a 中的每一项 x 计算 b")),
        ("pick(", "pick(a, b)", new("a in the bands that b has", "取 a 在 b 各频带上的值")),
        ("covers(", "covers(a, b)", new("a has every band that b has", "a 包含 b 的全部频带")),
        ("known(", "known(a)", new("the items of a that are not none", "a 中不为 none 的各项")),
        ("given(", "given(x)", new("the record itself gives x", "记录本身给出了 x")),
        ("possible(", "possible(x)", new("x, or every value that it could have if it is not given", "x；未给出时为它的全部可能取值")),
        ("agreed(", "agreed(a)", new("the verdict that all of a give, or undetermined if they differ", "a 中各项一致时取该评价，否则为 undetermined")),
        ("unmet(", "unmet()", new("the conditions that the record breaks", "记录不满足的各项测量条件")),
        ("worst(", "worst(a)", new("fail if any fails, else undetermined if any is, else pass", "有 fail 则为 fail；否则有 undetermined 则为 undetermined；否则为 pass")),
    ];

    public static void Write(TextPage page, Pack pack, IReadOnlyList<WorkingStep> steps)
    {
        var code = string.Join('\n', Flatten(steps).Select(step => $"{step.Condition}\n{step.Formula}"));
        var pairs = new List<string[]>();
        if (code.Contains("round(", StringComparison.Ordinal))
            pairs.Add(["round(x, step)", Rounds(pack, page.Language)]);
        foreach (var (word, form, meaning) in Entries)
        {
            if (code.Contains(word, StringComparison.Ordinal))
                pairs.Add([form, meaning.In(page.Language)]);
        }

        if (page.Language == Language.Chinese)
            pairs.Add(["true、false、none", "成立、不成立、无此值"]);
        if (pairs.Count == 0)
            return;

        page.Blank();
        page.Line(page.Say("Key", "公式说明"));
        page.Indented().Pairs(pairs);
    }

    private static IEnumerable<WorkingStep> Flatten(IEnumerable<WorkingStep> steps) => steps.SelectMany(step => Flatten(step.Parts).Prepend(step));

    private static string Rounds(Pack pack, Language language)
    {
        var half = pack.Manifest.Rounding switch
        {
            Rounding.HalfEven => language.Say("to the even multiple", "取偶数倍（四舍六入五成双）"),
            Rounding.HalfUp => language.Say("upwards", "取较大者"),
            _ => language.Say("away from zero", "取绝对值较大者（四舍五入）"),
        };
        return language.Say(
            $"the multiple of step nearest to x, so a step of 1 gives a whole number; in {pack.Header.Name} an exact half goes {half}",
            $"将 x 修约到 step 的整数倍（step 为 1 即修约到整数）；在 {pack.Header.Name} 中，恰为一半时{half}");
    }
}
