using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Sets out a result's working, a rule a row, so that a reader can redo it beside the standard.</summary>
/// <param name="pack">The evaluated pack; clauses of any other are led by its designation.</param>
/// <param name="page">Where it goes.</param>
/// <param name="readingsGiven">The readings that the report has printed already, since each is printed once.</param>
internal sealed class WorkingTable(Pack pack, Page page, HashSet<string> readingsGiven)
{
    // A function or a procedure that a loop calls for every band or day would otherwise bury the rule.
    private const int MostCalls = 3;
    private const int MostLines = 16;
    private const int DeepestIndent = 3;
    private const int LongestValue = 300;

    private Language Language => page.Language;

    public void Write(IReadOnlyList<WorkingStep> steps)
    {
        page.Write("table", new { Style = "working", Head = (Cell[])[new(page.Say("Step and clause", "步骤与条款")), new(page.Say("How it is worked out", "计算过程")), new(page.Say("Value", "结果"), "n")] });
        WriteRules(steps, 0);
        page.Write("table", new { IsEnd = true });
    }

    private static bool IsCall(WorkingStep step) => step.Kind is WorkingStepKind.Function or WorkingStepKind.Procedure;

    private static Field FieldOf(WorkingStep step) => new(step.Name, step.Value.Kind) { Unit = step.Unit };

    private void WriteRules(IReadOnlyList<WorkingStep> steps, int depth)
    {
        var rules = steps.Where(step => step.Kind == WorkingStepKind.Rule).ToLookup(step => step.Value.IsAbsent && step.Formula is null);
        foreach (var step in rules[false])
            WriteStep(step, depth);
        if (rules[true].Any())
        {
            var skipped = rules[true].Select(step => Language.Bracket(step.Label ?? step.Name, Source(step)));
            page.Write("step", new { Depth = Math.Min(depth, DeepestIndent), Label = page.Say("Do not apply, or lack data", "不适用或缺少数据的步骤"), Lines = (Fact[])[new("", string.Join(page.Say("; ", "；"), skipped), "prose")] });
        }
    }

    // What a step calls is worked out first, and so stands above it.
    private void WriteStep(WorkingStep step, int depth)
    {
        var calls = step.Parts.Where(IsCall).ToList();
        foreach (var call in calls.Take(calls.Count > MostCalls ? 1 : MostCalls))
        {
            if (call.Kind == WorkingStepKind.Procedure)
                WriteCall(call, depth + 1);
            else
                WriteStep(call, depth + 1);
        }

        var lines = LinesOf(step);
        if (calls.Count > MostCalls)
            lines.Add(new("", page.Say("Of the calls that it makes, the first is shown above.", "此步骤有多次调用，上面只列出第一次。"), "prose"));
        var spectra = step.Parts.Where(part => part.Kind is WorkingStepKind.Figure or WorkingStepKind.Row).Append(step).Where(part => ValueTables.IsBands(part.Value)).DistinctBy(part => part.Value).ToList();
        var value = ValueTables.IsBands(step.Value) ? page.Say("by band", "见频带表") : Show(step);
        var isLong = TextWidth.Of(value) > 20;
        if (isLong)
            lines.Add(new(page.Say("gives", "结果"), value, "prose"));
        if (step.Reading is { } reading && readingsGiven.Add(reading))
            lines.Add(new(page.Say("reading", "解读"), reading, "prose"));
        page.Write("step", new
        {
            Depth = Math.Min(depth, DeepestIndent),
            Label = step.Label ?? step.Name,
            Clause = Source(step),
            Lines = lines,
            Value = isLong ? null : value,
            Bands = spectra.Count == 0 ? null : page.Capture(inner => new ValueTables(inner).BandsAcross(spectra.ConvertAll(part => new BandColumn(FieldOf(part), part.Value.AsSpectrum())))),
        });
    }

    private void WriteCall(WorkingStep call, int depth)
    {
        var given = call.Parts.Where(part => part is { Kind: WorkingStepKind.Input, Value.IsAbsent: false }).Select(Equation);
        page.Write("step", new { Depth = Math.Min(depth, DeepestIndent), Label = call.Label ?? call.Name, Clause = Source(call), Lines = (Fact[])[new(page.Say("given", "输入"), string.Join("; ", given))] });
        WriteRules(call.Parts, depth);
    }

    private List<Fact> LinesOf(WorkingStep step)
    {
        List<Fact> lines = [];
        if (step.Condition is not null)
            lines.Add(new(page.Say("since", "条件"), step.Condition));
        if (step.Formula is not null)
            lines.Add(new(page.Say("rule", "公式"), $"{step.Name} = {step.Formula}"));
        var read = step.Parts.Where(part => part.Kind is WorkingStepKind.Reference or WorkingStepKind.Input && !RecordSection.NeedsRoom(part.Value))
            .Select(part => part.Name == "…" ? part.Name : Equation(part)).Distinct().ToList();
        if (read.Count > 0)
            lines.Add(new(page.Say("with", "代入"), string.Join("; ", read.Count > MostLines ? [.. read.Take(MostLines), "…"] : read)));

        var others = step.Parts.Where(part => part.Kind is WorkingStepKind.Figure or WorkingStepKind.Row or WorkingStepKind.Trial).ToList();
        lines.AddRange(others.Take(MostLines).Select(LineOf));
        if (others.Count > MostLines)
            lines.Add(new("", page.Say($"… and {others.Count - MostLines} more", $"……另有 {others.Count - MostLines} 项"), "prose"));
        lines.AddRange(others.Select(part => part.Reading).OfType<string>().Where(readingsGiven.Add).Select(reading => new Fact(page.Say("reading", "解读"), reading, "prose")));
        return lines;
    }

    private Fact LineOf(WorkingStep part) => part.Kind switch
    {
        WorkingStepKind.Figure => new(page.Say("figure", "取值"), ValueTables.IsBands(part.Value) ? part.Name : Equation(part)) { Hint = Source(part) },
        WorkingStepKind.Row => new(page.Say("row", "查表"), $"{part.Name}: {part.Condition}{(ValueTables.IsBands(part.Value) ? "" : $" → {Show(part)}")}") { Hint = Source(part) },
        _ => new(page.Say("trial", "试算"), Cell.Shortened($"{part.Name}: {part.Formula}")) { Hint = part.Value == true ? page.Say("holds", "成立") : page.Say("does not hold", "不成立") },
    };

    private string? Source(WorkingStep step) => step.Origin is { } origin && origin.Pack != pack.Header.Name && step.Clause?.StartsWith(origin.Pack, StringComparison.Ordinal) != true
        ? $"{origin.Pack} {Terms.Cite(step.Clause, Language)}".TrimEnd()
        : Terms.Cite(step.Clause, Language);

    private string Equation(WorkingStep step) => $"{step.Name} = {Show(step)}";

    // Booleans, choices and absence read as the formulas write them.
    private string Show(WorkingStep step)
    {
        var text = step.Value.Kind switch
        {
            ValueKind.Absent or ValueKind.Boolean or ValueKind.Text => step.Value.ToString(),
            ValueKind.List when ValueText.IsListOfRecords(step.Value) => Language.Count(step.Value.AsList().Count, "row", "行"),
            ValueKind.List => Cell.Shortened($"[{ValueText.WithUnit(FieldOf(step), step.Value, Language)}]"),
            _ => Cell.Shortened(ValueText.WithUnit(FieldOf(step), step.Value, Language)),
        };
        return text.Length > LongestValue && step.Value.Kind != ValueKind.Text ? text[..LongestValue] + "…" : text;
    }
}
