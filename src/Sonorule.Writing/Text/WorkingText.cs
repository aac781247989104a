namespace Sonorule.Writing;

/// <summary>Sets out a result's working so that a reader can redo it by hand.</summary>
/// <param name="pack">The evaluated pack; clauses of any other are led by its designation.</param>
/// <param name="full">Whether long lists are shown whole.</param>
internal sealed class WorkingText(Pack pack, bool full)
{
    private const int LeadWidth = 9;

    // A function that a loop calls for every band or item would otherwise bury the rule.
    private const int MostParts = 40;

    private readonly HashSet<string> readingsGiven = [];

    public void Write(TextPage page, IReadOnlyList<WorkingStep> steps)
    {
        WriteProcedure(page, steps);
        FormulaKey.Write(page, pack, steps);
    }

    private void WriteProcedure(TextPage page, IReadOnlyList<WorkingStep> steps)
    {
        var inputs = steps.Where(step => step.Kind == WorkingStepKind.Input).ToList();
        if (inputs.Count > 0)
        {
            page.Line(page.Say("Inputs", "输入"));
            foreach (var input in inputs.Where(input => !IsTabular(input.Value) && !input.Value.IsAbsent))
                page.Indented().Paragraph(page.Language.Bracket(StepText.Equation(input, page.Language), input.Label == input.Name ? null : input.Label));
            WriteTables(page.Indented(), inputs);
            page.Indented().Items([.. inputs.Where(input => input.Value.IsAbsent).Select(input => input.Name)], page.Say(", ", "、"), page.Say("not given: ", "未给出："));
        }

        var afterSkipped = false;
        foreach (var step in steps.Where(step => step.Kind != WorkingStepKind.Input))
        {
            var skipped = step.Value.IsAbsent && step.Formula is null && step.Parts.All(part => part.Kind == WorkingStepKind.Reference);
            if (!(skipped && afterSkipped))
                page.Blank();
            afterSkipped = skipped;
            if (skipped)
                WriteSkipped(page, step);
            else
                WriteRule(page, step);
        }
    }

    private void WriteSkipped(TextPage page, WorkingStep step)
    {
        var title = page.Language.Bracket(step.Label ?? step.Name, Source(step, page.Language));
        var values = string.Join(page.Say(", ", "，"), step.Parts.Where(part => !IsTabular(part.Value)).SelectMany(part => StepText.ReadBy(step, part, page.Language)));
        page.Paragraph(page.Language.Bracket(title + page.Say(": ", "：") + WhySkipped(step, page), values), page.Say("Skipped: ", "不适用："));
    }

    private void WriteRule(TextPage page, WorkingStep step)
    {
        page.Paragraph(page.Language.Bracket(step.Label ?? step.Name, Source(step, page.Language)));
        var body = page.Indented();
        if (step.Value.IsAbsent && step.Formula is null)
            Entry(body, "skipped", "不适用", WhySkipped(step, page));
        else if (step.Condition is not null)
            Entry(body, "since", "条件", step.Condition);
        if (step.Formula is not null)
            Entry(body, "rule", "公式", $"{step.Name} = {step.Formula}");

        WriteParts(body, step, shown: []);
        WriteOutcome(body, step);
        WriteReading(body, step);
    }

    // First what the step read, then what it worked out from that. A spectrum in `shown` has its table just above, under another name.
    private void WriteParts(TextPage page, WorkingStep step, List<WorkingStep> shown)
    {
        var values = new List<string>();
        var tables = new List<WorkingStep>();
        foreach (var part in step.Parts.Where(part => !IsWorked(part)))
        {
            var alias = IsBands(part.Value) ? shown.Find(other => other.Value == part.Value) : null;
            if (alias is not null && alias.Name != part.Name)
                values.Add($"{part.Name} = {alias.Name}");
            else if (alias is null && IsTabular(part.Value))
                tables.Add(part);
            else if (alias is null && part.Kind is WorkingStepKind.Reference or WorkingStepKind.Input)
                values.AddRange(StepText.ReadBy(step, part, page.Language));
        }

        page.Items([.. values.Distinct()], page.Say("; ", "；"), Lead(page, "with", "代入"));
        WriteSome(page, [.. step.Parts.Where(part => part.Kind is WorkingStepKind.Figure or WorkingStepKind.Row)], shown);
        WriteTables(page.Indented(LeadWidth), EndsItsTable(step) ? [.. tables, step] : tables);
        WriteSome(page, [.. step.Parts.Where(IsWorked)], [.. tables, .. shown]);
    }

    private void WriteSome(TextPage page, List<WorkingStep> parts, List<WorkingStep> shown)
    {
        foreach (var part in full ? parts : parts.Take(MostParts))
            WritePart(page, part, shown);
        if (!full && parts.Count > MostParts)
            Entry(page, "", "", page.Say($"… and {parts.Count - MostParts} more steps; --full shows them", $"……另有 {parts.Count - MostParts} 步，可用 --full 列出"));
    }

    private void WritePart(TextPage page, WorkingStep part, List<WorkingStep> shown)
    {
        var language = page.Language;
        var source = Source(part, language);
        switch (part.Kind)
        {
            case WorkingStepKind.Figure:
                Entry(page, "figure", "取值", language.Bracket(IsTabular(part.Value) ? part.Name : StepText.Equation(part, language), source));
                break;
            case WorkingStepKind.Row:
                var found = IsTabular(part.Value) ? "" : $" → {StepText.Show(part, language)}";
                Entry(page, "row", "查表", language.Bracket($"{part.Name}{page.Say(": ", "：")}{part.Condition}{found}", source));
                break;
            case WorkingStepKind.Trial:
                var holds = part.Value == true ? page.Say("holds", "成立") : page.Say("does not hold", "不成立");
                Entry(page, "trial", "试算", page.Say($"{part.Name}: {part.Formula} {holds}", $"{part.Name}：{part.Formula}，{holds}"));
                WriteParts(page.Indented(LeadWidth), part, shown);
                break;
            case WorkingStepKind.Procedure:
                Entry(page, "calls", "调用", language.Bracket(part.Label is null ? part.Name : $"{part.Name}{page.Say(": ", "：")}{part.Label}", source));
                WriteProcedure(page.Indented(LeadWidth), part.Parts);
                page.Blank();
                break;
            default:
                Entry(page, "using", "其中", language.Bracket(part.Formula is null ? part.Name : $"{part.Name} = {part.Formula}", source));
                if (part.Condition is not null)
                    Entry(page.Indented(LeadWidth), "since", "条件", part.Condition);
                WriteParts(page.Indented(LeadWidth), part, shown);
                WriteOutcome(page.Indented(LeadWidth), part);
                break;
        }

        WriteReading(page, part);
    }

    private void WriteOutcome(TextPage page, WorkingStep step)
    {
        if (ValueText.IsListOfRecords(step.Value))
        {
            Entry(page, "gives", "结果", page.Language.Count(step.Value.AsList().Count, "row", "行"));
            ValueText.WriteRecords(page.Indented(LeadWidth), null, step.Value.AsList(), full);
        }
        else if (!IsBands(step.Value))
        {
            Entry(page, "gives", "结果", StepText.Show(step, page.Language));
        }
        else if (!EndsItsTable(step))
        {
            Entry(page, "gives", "结果", "");
            WriteTables(page.Indented(LeadWidth), [step]);
        }
    }

    private void WriteReading(TextPage page, WorkingStep step)
    {
        if (step.Reading is { } reading && readingsGiven.Add(reading))
            Entry(page, "reading", "解读", reading);
    }

    private void WriteTables(TextPage page, List<WorkingStep> steps)
    {
        var distinct = steps.Where(step => IsTabular(step.Value)).DistinctBy(step => (step.Name, step.Value)).ToList();
        ValueText.WriteBandsAcross(page, [.. distinct.Where(step => IsBands(step.Value)).Select(step => new LabelledSpectrum(StepText.FieldOf(step), step.Value.AsSpectrum()))]);
        foreach (var step in distinct.Where(step => !IsBands(step.Value)))
        {
            if (step.Kind == WorkingStepKind.Reference)
            {
                page.Line($"{step.Name} = {page.Language.Count(step.Value.AsList().Count, "row", "行")}{page.Say(", as above", "，见上文")}");
                continue;
            }

            page.Line(step.Name);
            ValueText.WriteRecords(page.Indented(), null, step.Value.AsList(), full);
        }
    }

    private string? Source(WorkingStep step, Language language)
    {
        var foreign = step.Origin is { } origin && origin.Pack != pack.Header.Name && step.Clause?.StartsWith(origin.Pack, StringComparison.Ordinal) != true;
        var clause = foreign ? $"{step.Origin!.Pack} {Terms.Cite(step.Clause, language)}".TrimEnd() : Terms.Cite(step.Clause, language);

        // With one file, the clause says it all.
        var place = pack.Sources.Count > 1 ? step.Origin?.Place() : null;
        return clause is null || place is null ? clause ?? place : clause + language.Say("; ", "；") + place;
    }

    private static void Entry(TextPage page, string english, string chinese, string text) => page.Paragraph(text, Lead(page, english, chinese));

    private static string Lead(TextPage page, string english, string chinese) => TextPage.Pad(page.Say(english, chinese), LeadWidth);

    private static string WhySkipped(WorkingStep step, TextPage page) =>
        step.Condition is null ? page.Say("no case applies", "各种情形均不成立") : page.Say($"needs {step.Condition}", $"须满足 {step.Condition}");

    private static bool IsWorked(WorkingStep part) => part.Kind is WorkingStepKind.Function or WorkingStepKind.Procedure or WorkingStepKind.Trial or WorkingStepKind.Rule;

    // A spectrum that comes straight from others is easiest to check as the last row of their table.
    private static bool EndsItsTable(WorkingStep step) => IsBands(step.Value) && !step.Parts.Any(IsWorked);

    private static bool IsBands(Value value) => value.Kind == ValueKind.Spectrum && value.AsSpectrum().Count is > 0 and <= Terms.MostBands;

    private static bool IsTabular(Value value) => IsBands(value) || ValueText.IsListOfRecords(value);
}
