namespace Sonorule.Writing;

/// <summary>The values in a working, written as its formulas write them.</summary>
internal static class StepText
{
    // The name of the step that stands for those the engine did not record.
    private const string Omission = "…";

    public static Field FieldOf(WorkingStep step) => new(step.Name, step.Value.Kind) { Unit = step.Unit };

    public static string Equation(WorkingStep step, Language language) => $"{step.Name} = {Show(step, language)}";

    public static string Show(WorkingStep step, Language language) => Show(step.Value, step.Unit, language);

    /// <summary>What a step took from a value that it read: of a record, only the fields that it names.</summary>
    public static IEnumerable<string> ReadBy(WorkingStep step, WorkingStep read, Language language)
    {
        if (read.Name == Omission)
            return [Omission];
        if (read.Value.Kind != ValueKind.Record)
            return [Equation(read, language)];

        var words = string.Concat($"{step.Condition} {step.Formula}".Select(c => char.IsLetterOrDigit(c) || c is '_' or '.' ? c : ' ')).Split(' ');
        var named = read.Value.AsRecord().Fields.Where(field => words.Contains($"{read.Name}.{field.Name}")).ToList();
        return named.Count == 0 || words.Contains(read.Name)
            ? [Equation(read, language)]
            : named.Select(field => $"{read.Name}.{field.Name} = {Show(field.Value, null, language)}");
    }

    private static string Show(Value value, string? unit, Language language) => value.Kind switch
    {
        ValueKind.Absent or ValueKind.Boolean => value.ToString(),
        ValueKind.Record => $"{{ {string.Join(", ", value.AsRecord().Fields.Where(field => !field.Value.IsAbsent).Select(field => $"{field.Name}: {Show(field.Value, null, language)}"))} }}",
        ValueKind.List when ValueText.IsListOfRecords(value) => language.Count(value.AsList().Count, "row", "行"),
        ValueKind.List when value.AsList().Count <= Terms.MostBands => $"[{string.Join(", ", value.AsList().Select(item => Show(item, null, language)))}] {unit}".TrimEnd(),
        ValueKind.Spectrum or ValueKind.List => $"[{ValueText.Brief(new("", value.Kind) { Unit = unit }, value, language)}]",
        _ => ValueText.WithUnit(new("", value.Kind) { Unit = unit }, value, language),
    };
}
