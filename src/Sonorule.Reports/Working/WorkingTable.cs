using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Sets out a result's working, a step a row and in labels, so that a reader can redo it beside the standard.</summary>
/// <param name="pack">The evaluated pack; clauses of any other are led by its designation.</param>
/// <param name="language">Of the words.</param>
/// <param name="readingsGiven">The readings that the report has printed already, since each is printed once.</param>
internal sealed class WorkingTable(Pack pack, Language language, HashSet<string> readingsGiven)
{
    // A function or a procedure that a loop calls for every band or day would otherwise bury the rule.
    private const int MostCalls = 3;
    private const int MostLines = 12;

    private readonly List<Row> rows = [];
    private readonly HashSet<(string, Value)> shown = [];
    private readonly StepValues values = new(language);

    public static void Begin(Page page)
    {
        page.Add(new NewPage(), new Heading(2, page.Say("Appendix: working", "附录：计算步骤")));
        page.Paragraph(
            page.Say(
                "Figures are rounded for reading; the results were worked out before that. Steps that do not apply are left out. "
                + "rounded(x, 0.1) is x to the nearest 0.1.",
                "表中数值为便于阅读而修约，计算时使用修约前的数值。不适用的步骤从略。“修约(x, 0.1)”指将 x 修约到 0.1 的整数倍。"),
            ParagraphKind.Small);
    }

    public void Write(IReadOnlyList<WorkingStep> steps, Page page)
    {
        AddRules(steps);
        Cell[] head = [new(language.Say("Step and clause", "步骤与条款")), new(language.Say("How it is worked out", "计算过程")), new(language.Say("Value", "结果"))];
        page.Add(new Table(head, rows, TableKind.Dense) { Shares = [27, 57, 16] });
    }

    private static bool IsCall(WorkingStep step) => step.Kind is WorkingStepKind.Function or WorkingStepKind.Procedure;

    // An input that has no label is given its name for one.
    private static string? LabelOf(WorkingStep step) => step.Label == step.Name ? null : step.Label;

    private void AddRules(IReadOnlyList<WorkingStep> scope)
    {
        foreach (var step in scope.Where(step => step.Kind == WorkingStepKind.Rule))
            Add(step, scope);
    }

    // What a step calls is worked out first, and so stands above it.
    private void Add(WorkingStep step, IReadOnlyList<WorkingStep> scope)
    {
        var calls = step.Parts.Where(IsCall).ToList();
        foreach (var call in calls.Take(calls.Count > MostCalls ? 1 : MostCalls))
        {
            if (call.Kind == WorkingStepKind.Procedure)
                AddRules(call.Parts);
            else
                Add(call, call.Parts);
        }

        // A step that only passes an earlier value on under the same label says nothing new.
        if (LabelOf(step) is not { } label || step.IsWording || values.Of(step) is not { } value || shown.Contains((label, step.Value)))
            return;
        var lines = LinesOf(step, scope);

        // A bare "yes" would seem to vouch for what was never stated.
        if (lines.Count == 0 && step.Value.Kind is ValueKind.Boolean or ValueKind.Text or ValueKind.List)
            return;
        if (calls.Count > MostCalls)
            lines.Add(language.Say("Of its repeated steps, the first are shown above.", "此步骤有多次重复计算，上面只列出第一次。"));
        shown.Add((label, step.Value));
        var spectra = step.Parts.Where(part => part.Kind is WorkingStepKind.Figure or WorkingStepKind.Row).Append(step)
            .Where(part => LabelOf(part) is not null && ValueTables.IsBands(part.Value))
            .DistinctBy(part => part.Value)
            .Select(part => new BandColumn(new(part.Name, ValueKind.Spectrum) { Label = new(part.Label!), Unit = part.Unit }, part.Value.AsSpectrum()))
            .ToList();
        rows.Add(new([new(Text.OfPack(label)) { Hint = Source(step) }, new(Text.OfPack(string.Join('\n', lines))), new(Text.OfPack(value), Align.Centre, Tone.Strong)])
        {
            KeepsWithNext = spectra.Count > 0,
        });
        if (spectra.Count > 0)
            rows.Add(new([Cell.Holding(Page.Capture(language, inner => new ValueTables(inner).BandsAcross(spectra))) with { Span = 3 }]));
    }

    private List<string> LinesOf(WorkingStep step, IReadOnlyList<WorkingStep> scope)
    {
        List<string> lines = [];
        List<WorkingStep> known = [step, .. step.Parts, .. scope];
        string? Meant(string name) => known.Where(each => each.Name == name).Select(LabelOf).FirstOrDefault(label => label is not null)
            ?? known.SelectMany(each => each.Choices).FirstOrDefault(choice => choice.Key == name)?.Label.In(language);
        if (step.Formula is { } formula && FormulaWords.Of(formula, Meant, language) is { } words)
            lines.Add("= " + words);
        var read = step.Parts.Where(part => part.Kind is WorkingStepKind.Reference or WorkingStepKind.Input && !RecordSection.NeedsRoom(part.Value))
            .Select(Equation).OfType<string>().Distinct().Take(MostLines).ToList();
        if (read.Count > 0)
            lines.Add(language.Say("With: ", "代入：") + string.Join(language.Say("; ", "；"), read));

        var others = step.Parts.Where(part => part.Kind is WorkingStepKind.Figure or WorkingStepKind.Row or WorkingStepKind.Trial).ToList();
        lines.AddRange(others.Select(LineOf).OfType<string>().Take(MostLines));
        var readings = others.Prepend(step).Select(part => part.Reading).OfType<string>().Where(readingsGiven.Add);
        lines.AddRange(readings.Select(reading => language.Say("Reading: ", "解读：") + reading));
        return lines;
    }

    private string? LineOf(WorkingStep part) => part.Kind switch
    {
        WorkingStepKind.Figure => Equation(part) is { } figure ? language.Bracket(figure, Source(part)) : null,
        WorkingStepKind.Row => values.Of(part) is { } value && part.Match is { } match
            ? language.Bracket($"{LabelOf(part) ?? language.Say("Table", "查表")}{language.Say(": ", "：")}{match} → {value}", Source(part))
            : null,
        _ => language.Say("Trying ", "试取 ") + part.Name.Split(" = ")[^1] + language.Say(": ", "：") + values.OfTrial(part),
    };

    private string? Equation(WorkingStep step) => !step.IsWording && LabelOf(step) is { } label && values.Of(step) is { } value ? $"{label} = {value}" : null;

    private string? Source(WorkingStep step) =>
        step.Origin is { } origin && origin.Pack != pack.Header.Name && step.Clause?.StartsWith(origin.Pack, StringComparison.Ordinal) != true
            ? $"{origin.Pack} {Terms.Cite(step.Clause, language)}".TrimEnd()
            : Terms.Cite(step.Clause, language);
}
