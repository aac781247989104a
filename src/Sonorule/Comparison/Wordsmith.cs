using System.Text.RegularExpressions;

namespace Sonorule.Comparison;

/// <summary>Words the changes and causes of a comparison, in one language.</summary>
internal sealed partial class Wordsmith(ProcedureComparison pair, Language language)
{
    private const int MostShown = 4;

    private string A => pair.FirstName;

    private string B => pair.SecondName;

    public string? Refusal(Refusal? first, Refusal? second) => (first, second) switch
    {
        ({ } only, null) => Say($"Only {A} refuses this record: {only.Message}", $"仅 {A} 不能评价这条记录：{only.Message}"),
        (null, { } only) => Say($"Only {B} refuses this record: {only.Message}", $"仅 {B} 不能评价这条记录：{only.Message}"),
        _ => null,
    };

    public string Summary(IReadOnlyList<OutputChange> changes, IReadOnlyList<Cause> causes)
    {
        var lead = changes[0];
        var (first, second) = Contrast(lead.Field, lead.First, lead.Second);
        var label = lead.Item.IsAbsent ? lead.Field.Label.In(language) : Bracket(lead.Field.Label.In(language), lead.Item.ToString());
        var change = Say($"{label}: {first} under {A} and {second} under {B}", $"{label}：按 {A} 为 {first}，按 {B} 为 {second}");
        var reasons = causes.Where(cause => cause.Outputs.Contains(lead.Output.Name)).Take(MostShown).Select(cause => cause.Text).ToList();
        return reasons.Count == 0 ? change + Say(".", "。") : Say($"{change}, because {string.Join("; and ", reasons)}.", $"{change}，因为{string.Join("；且", reasons)}。");
    }

    public Cause Describe(Parting parting)
    {
        var (subject, text) = parting switch
        {
            { First: { } first, Second: { } second } => first.Kind is WorkingStepKind.Figure or WorkingStepKind.Row ? OfFigures(first.Step, second.Step) : OfRules(parting, first.Step, second.Step),
            { Either.Untightened: not null } => OfTightening(parting.Either, parting.First is null ? B : A),
            _ => OfOneRule(parting.Either.Step, parting.First is null ? B : A),
        };
        return new(subject, text) { First = parting.First?.Step, Second = parting.Second?.Step, Outputs = parting.Outputs };
    }

    private (string Subject, string Text) OfFigures(WorkingStep first, WorkingStep second)
    {
        var (one, other) = Contrast(FieldOf(first, second), first.Value, second.Value);

        // A row that lists several zones is split when one of them changes; the shorter description is the one that fits.
        var isOneRow = first.Condition == second.Condition || (first.Name == second.Name && $"{first.Condition}{second.Condition}".Contains('|', StringComparison.Ordinal));
        var row = isOneRow ? new[] { first.Condition, second.Condition }.MinBy(condition => condition?.Length) : null;
        string Where(WorkingStep step) => isOneRow || step.Condition is null ? Cite(step) : $"{step.Condition}{Say("; ", "；")}{Cite(step)}";
        var (name, otherName) = (Bracket(Quoted(first), row), first.Name == second.Name ? "" : Quoted(second));
        return (Bracket(LabelOf(first), row), Say(
            $"{name} is {one} ({Where(first)}) against {(otherName.Length > 0 ? $"{otherName}, " : "")}{other} ({Where(second)})",
            $"{name}在前者为 {one}（{Where(first)}），{otherName}在后者为 {other}（{Where(second)}）"));
    }

    private (string Subject, string Text) OfTightening(Node rule, string pack)
    {
        var earlier = rule.Original;
        var (name, step) = (Quoted(earlier.Step), rule.Step);
        if (step.Formula == step.Name && rule.Lacking is { Step: var input })
        {
            return (Say($"{LabelOf(input)} not given", $"未给出{LabelOf(input)}"), Say(
                $"{pack} tightens {name} for some records, and without {Quoted(input)} this may be one of them",
                $"在某些情形下 {pack} 收严{name}，而记录未给出{Quoted(input)}，无法排除这些情形"));
        }

        var (before, after) = Contrast(FieldOf(earlier.Step, step), earlier.Value, rule.Value);
        var when = step.Condition is { } condition ? Say($" when [{condition}]", $"当 [{condition}] 时，") : "";
        return (Bracket(LabelOf(earlier.Step), Cite(step)), Say(
            $"{pack} tightens {name} from {before} to {after}{when} ({Cite(step)})",
            $"{when}{pack} 将{name}由 {before} 收严为 {after}（{Cite(step)}）"));
    }

    // A verdict that a condition has taken away cites that condition.
    private (string Subject, string Text)? OfCondition(WorkingStep step, Pack pack, string name)
    {
        bool IsCited(PackItem item) => item.Origin == step.Origin || item.Entries.Any(entry => entry.Origin == step.Origin);
        if (step.Value != Verdicts.Undetermined || pack.Items.FirstOrDefault(item => item.Kind == PackItemKind.Condition && IsCited(item)) is not { } broken)
            return null;
        var label = broken.Label?.In(language) ?? broken.Name;
        return (label, Say($"the record breaks the condition '{label}' of {name} ({Cite(step)})", $"记录不满足 {name} 的测量条件“{label}”（{Cite(step)}）"));
    }

    private (string Subject, string Text) OfOneRule(WorkingStep step, string pack)
    {
        var value = Show(FieldOf(step, step), step.Value);
        return (Say($"{LabelOf(step)}, only in {pack}", $"{LabelOf(step)}（仅 {pack}）"), Say($"only {pack} has {Quoted(step)}, which gives {value} ({Cite(step)})", $"只有 {pack} 规定了{Quoted(step)}，其结果为 {value}（{Cite(step)}）"));
    }

    private (string Subject, string Text) OfRules(Parting parting, WorkingStep first, WorkingStep second)
    {
        var (one, other) = Contrast(FieldOf(first, second), first.Value, second.Value);
        if (first.Kind == WorkingStepKind.Input && second.Kind == WorkingStepKind.Input)
            return (LabelOf(first), Say($"the input {Quoted(first)} is taken as {one} against {other}", $"输入{Quoted(first)}在前者取 {one}，在后者取 {other}"));

        var values = Say($"{Quoted(first)} is {one} ({Cite(first)}) against {other} ({Cite(second)})", $"{Quoted(first)}在前者为 {one}（{Cite(first)}），在后者为 {other}（{Cite(second)}）");
        if (parting.OnlyFirst.Count + parting.OnlySecond.Count > 0)
        {
            string[] applied = [.. Applies(parting.OnlyFirst, A), .. Applies(parting.OnlySecond, B)];
            return (LabelOf(parting.OnlyFirst.Concat(parting.OnlySecond).First().Step), Say($"{string.Join(" and ", applied)}, so {values}", $"{string.Join("，", applied)}，故{values}"));
        }

        if ((OfCondition(second, pair.Second.Pack, B) ?? OfCondition(first, pair.First.Pack, A)) is { } broken)
            return broken;

        var (formula, otherFormula) = (FormulaOf(parting.First!, parting.Second!), FormulaOf(parting.Second!, parting.First!));
        var (firstRounding, secondRounding) = (pair.First.Pack.Manifest.Rounding, pair.Second.Pack.Manifest.Rounding);
        var how = first.Formula != second.Formula || first.Condition != second.Condition
            ? Say($"the rules differ: {values}, by {formula} against {otherFormula}", $"规则不同：{values}，前者为 {formula}，后者为 {otherFormula}")
            : firstRounding != secondRounding ? Say($"they round halves differently ({firstRounding.Keyword()} against {secondRounding.Keyword()}), so {values}", $"修约方式不同（{firstRounding.Keyword()} 与 {secondRounding.Keyword()}），故{values}")
            : values;
        return (LabelOf(first), how);
    }

    private IEnumerable<string> Applies(IReadOnlyList<Node> figures, string pack)
    {
        var listed = figures.Take(MostShown).Select(node => node.Step).Select(step => step.Value.Kind is ValueKind.Spectrum or ValueKind.Record
            ? Bracket(Quoted(step), Cite(step))
            : Bracket($"{Quoted(step)} = {Show(FieldOf(step, step), step.Value)}", Cite(step)));
        return figures.Count == 0 ? [] : [Say($"only {pack} applies {string.Join(", ", listed)}", $"只有 {pack} 采用{string.Join("、", listed)}")];
    }

    // An input that only one of the formulas reads is often the whole point.
    private string FormulaOf(Node rule, Node other) => FormulaOf(rule.Step) + string.Concat(rule.Operands
        .Where(part => part is { Kind: WorkingStepKind.Input, Value.Reference: null or string } && !other.Parts.Any(known => known.Name == part.Name))
        .Select(input => $"{Say(", ", "，")}{input.Name} = {input.Value}"));

    private string FormulaOf(WorkingStep step) => (step.Formula, step.Condition) switch
    {
        (null, null) => Say("a value as given", "给定的值"),
        (null, var unmet) => Say($"a rule that needs [{unmet}]", $"须满足 [{unmet}] 的规则"),
        (var formula, null) => $"[{formula}]",
        var (formula, condition) => Say($"[{formula}] when [{condition}]", $"[{formula}]（当 [{condition}]）"),
    };

    /// <summary>Two values in a few words each. Of spectra and records, only the parts that differ are shown.</summary>
    private (string First, string Second) Contrast(Field field, Value first, Value second)
    {
        string Some<T>(List<T> parts, Func<T, string> show) => string.Join(Say(", ", "、"), parts.Take(MostShown).Select(show)) + (parts.Count > MostShown ? Say(", …", "等") : "");
        if (first.Reference is Spectrum one && second.Reference is Spectrum other)
        {
            var bands = one.Hertz.Union(other.Hertz).Order().Where(band => (Value)one[band] != other[band]).ToList();
            string Of(Spectrum spectrum) => Some(bands, band => Say($"{Show(field, spectrum[band])} at {Exact.Format(band)} Hz", $"{Exact.Format(band)} Hz 处 {Show(field, spectrum[band])}"));
            return (Of(one), Of(other));
        }

        if (first.Reference is ValueRecord record && second.Reference is ValueRecord otherRecord)
        {
            var keys = record.Keys.Union(otherRecord.Keys).Where(key => !OutputChanges.AreSame(record[key], otherRecord[key])).ToList();
            string Of(ValueRecord parts) => Some(keys, key => $"{ChoiceOf(key)?.Label.In(language) ?? key} {Show(new(key, parts[key].Kind), parts[key])}");
            return (Of(record), Of(otherRecord));
        }

        return (Show(field, first), Show(field, second));
    }

    private string Show(Field field, Value value) => value.Kind switch
    {
        ValueKind.Absent => Say("none", "无"),
        ValueKind.Number => $"{field.Display(Math.Abs(value.Scalar) >= 0.1 ? Math.Round(value.Scalar, 4) : value, language)} {field.Unit}".TrimEnd(),
        ValueKind.Spectrum when value.AsSpectrum().Count > MostShown => Say($"{value.AsSpectrum().Count} bands", $"{value.AsSpectrum().Count} 个频带"),
        ValueKind.List when value.AsList().Count > MostShown || value.AsList().Any(item => item.Kind == ValueKind.Record) => Say($"a list of {value.AsList().Count}", $"共 {value.AsList().Count} 项的列表"),
        ValueKind.Record => Say("worked out", "有结果"),
        _ => field.Display(value, language),
    };

    // The working holds a choice's key; its label is sure only if no other choice has that key.
    private Field FieldOf(WorkingStep first, WorkingStep second) => new(first.Name, first.Value.Kind)
    {
        Unit = first.Unit ?? second.Unit,
        Choices = [.. new[] { first.Value, second.Value }.Select(value => value.Reference is string key ? ChoiceOf(key) : null).OfType<Choice>()],
    };

    private Choice? ChoiceOf(string key) => new[] { pair.First.Pack, pair.Second.Pack }
        .Select(pack => pack.Items.Where(item => item.Kind == PackItemKind.Choice).SelectMany(item => item.Entries).Where(entry => entry.Key[0] == key).Select(entry => entry.Text!).Distinct().ToList())
        .FirstOrDefault(labels => labels.Count > 0) is [var label] ? new(key, label, []) : Verdicts.Field.FindChoice(key);

    private string Cite(WorkingStep step)
    {
        if (step is not { Origin.Pack: var pack, Clause: { } cited })
            return step.Origin?.Pack ?? Say("an input", "输入");
        var clause = cited.StartsWith(pack + " ", StringComparison.Ordinal) ? cited[(pack.Length + 1)..] : cited;
        return $"{pack}{Say(", ", " ")}{(clause is [>= '0' and <= '9', ..] ? Say("clause ", "条款 ") : "")}{Clauses.In(clause, language)}";
    }

    private static string LabelOf(WorkingStep step) => step.Label ?? step.Name;

    private string Quoted(WorkingStep step) => Say($"'{LabelOf(step)}'", $"“{LabelOf(step)}”");

    private string Bracket(string text, string? remark) => remark is null ? text : Say($"{text} ({remark})", $"{text}（{remark}）");

    private string Say(string english, string chinese) => language == Language.Chinese ? SpaceWithinChinese().Replace(chinese, "") : english;

    // The Chinese texts put a space before a value, which suits a figure but not a word.
    [GeneratedRegex(@"(?<=[为取按有仅]) (?=\p{IsCJKUnifiedIdeographs})")]
    private static partial Regex SpaceWithinChinese();
}
