using Sonorule.Comparison;

namespace Sonorule.Writing;

/// <summary>Words what stands round the findings of one search, for every format alike.</summary>
internal sealed class SearchText(SearchResult search, Language language)
{
    private readonly Phrases words = new(language);

    private ProcedureComparison Pair => search.Pair;

    public string Headline => search.Summary.In(language);

    public string Caveat => search.Caveat.In(language);

    /// <summary>What was pinned; null if nothing was.</summary>
    public string? Pinned => search.Pinned.Keys.Length == 0 ? null : words.Say($"Pinned: {Inputs(search.Pinned)}.", $"已固定：{Inputs(search.Pinned)}。");

    /// <summary>The outputs that never differed; null if there are none.</summary>
    public string? Same => search.Unchanged.Count == 0 ? null : words.Say(
        $"The same in every record tried: {Labels(search.Unchanged, words)}.",
        $"在试算的各条记录中均相同的输出：{Labels(search.Unchanged, words)}。");

    /// <summary>What stayed the same, what only one pack has, and what neither models.</summary>
    public IEnumerable<string> Remarks =>
        [.. Same is null ? [] : new[] { Same }, .. Pair.Mismatches.Concat(Pair.Unmodelled).Select(each => each.In(language))];

    public static string Labels(IEnumerable<Field> outputs, Phrases words) =>
        string.Join(words.Say("; ", "、"), outputs.Select(output => words.Noun(output.Label)));

    /// <summary>A finding's record in one line.</summary>
    public string Example(Finding finding) => Inputs(finding.Written);

    private string Inputs(ValueRecord record) => string.Join(words.Say("; ", "；"), record.Fields.Select(given =>
    {
        var field = Pair.First.Inputs.Named(given.Name) ?? Pair.Second.Inputs.Named(given.Name)!;
        var (label, value) = (words.Noun(field.Label), Shown(field, given.Value));
        if (given.Value == true)
            return label;
        if (field.Choices.Count == 0)
            return words.Say($"{label} {value}", $"{label} {value}");
        return value.Contains(label, StringComparison.Ordinal) ? value : words.Say($"{label} {value}", $"{label}为 {value}");
    }));

    private string Shown(Field field, Value value)
    {
        if (value.IsAbsent)
            return words.Say("left out", "未给出");
        if (field.Kind != ValueKind.Log)
            return value.Reference is null or string ? ValueText.WithUnit(field, value, language) : words.Say($"[{Brief()}]", $"［{Brief()}］");

        // The second day is like the first.
        var stretches = value.AsList().Take(value.AsList().Count / 2).Select(stretch => stretch.AsRecord()).ToList();
        var levels = language.Join(stretches.Select(each => words.Say(
            $"{each["levels"].AsList()[0]} {field.Unit} for {HoursOf(each)} h", $"{each["levels"].AsList()[0]} {field.Unit} 持续 {HoursOf(each)} h")));
        return words.Say($"[two days from {stretches[0]["start"]}, each {levels}]", $"［自 {stretches[0]["start"]} 起两天，每天 {levels}］");

        string Brief() => ValueText.Brief(field, value, language);
    }

    private static string HoursOf(ValueRecord stretch) => Exact.Format(Math.Round(stretch["interval"].Scalar * stretch["repeat"].Scalar / 3600, 2));
}
