namespace Sonorule.Writing;

/// <summary>Changes to a pack, in comments, made from its own items so that each works as soon as its '#' is deleted.</summary>
/// <param name="parent">The pack.</param>
/// <param name="isEdition">Whether anything may change, rather than what the pack lets a local rule change.</param>
/// <param name="language">Of the remarks.</param>
internal sealed class SampleChanges(Pack parent, bool isEdition, Language language)
{
    private const string Clause = "clause: unknown";

    public IEnumerable<string> Replacements() => parent.Items
        .Where(item => isEdition || item.Local != LocalChange.Fixed).OrderBy(item => item.Kind != PackItemKind.Table)
        .SelectMany(item => ChangeOf(item) is { } change ? (string[])[Remark(Describe(item)), $"#  {TargetOf(item)}:", $"#    - {{ {change}, {Clause} }}"] : []);

    public IEnumerable<string> Additions() => [.. AddedValue(), .. AddedCheck()];

    /// <summary>The section <c>tighten</c>, if a dated procedure has a rule that may be lowered.</summary>
    public IEnumerable<string> Tightenings()
    {
        bool IsDated(string? procedure) => parent.FindProcedure(procedure ?? "")?.Inputs.Any(input => input is { Name: "date", Kind: ValueKind.Date }) == true;
        var lowerable = parent.Items.Where(item => item is { Kind: PackItemKind.Rule, Local: LocalChange.LowerOnly });
        if (lowerable.FirstOrDefault(item => IsDated(item.Procedure)) is not { Name: var rule })
            yield break;
        yield return "";
        yield return "tighten:";
        yield return $"  # {language.Say("A stricter value on some days only; here, at weekends.", "仅在某些日期适用的更严数值；此例为周末。")}";
        yield return $"#  {rule}:";
        yield return $"#    - {{ when: weekday(date) >= 6, value: {rule} - 5, clause: unknown }}";
    }

    private static string Remark(string text) => $"  # {TextWidth.OneLine(text)}";

    private static string Written(Value value) => value.Kind is ValueKind.Text or ValueKind.Time ? Quoted(value.ToString()) : value.ToString();

    private static string Quoted(string text) => $"'{TextWidth.OneLine(text).Replace("'", "''", StringComparison.Ordinal)}'".Replace('\'', text.AsSpan().ContainsAny("'\"\\") ? '\'' : '"');

    private static IEnumerable<string> Ends(Interval? range) => range is null ? [] : new[]
    {
        double.IsFinite(range.Low) ? $"{(range.IncludesLow ? "from" : "above")}: {Exact.Format(range.Low)}" : null,
        double.IsFinite(range.High) ? $"{(range.IncludesHigh ? "to" : "below")}: {Exact.Format(range.High)}" : null,
    }.OfType<string>();

    private static string? ValueChange(Value value) => value.Reference switch
    {
        Spectrum { Count: > 0 } spectrum => $"band: {Exact.Format(spectrum.Hertz[0])}, {ValueChange(spectrum.LevelAt(0))}",
        null or string => $"was: {Written(value)}, value: {Written(value)}",
        _ => null,
    };

    private static string? ChangeOf(PackItem item)
    {
        switch (item.Kind)
        {
            case PackItemKind.Parameter or PackItemKind.Curve:
                return ValueChange(item.Entries[0].Value);
            case PackItemKind.Table when item.Entries.FirstOrDefault(entry => entry is { Text: null, Value.IsAbsent: false }) is { } row && ValueChange(row.Value) is { } change:
                return $"row: {{ {string.Join(", ", item.Keys.Zip(row.Key, (key, value) => $"{key.Name}: {Quoted(value)}").Concat(Ends(row.Range)))} }}, {change}";
            case PackItemKind.Periods:
                var starts = item.Entries.GroupBy(entry => entry.Key[0], entry => Written(entry.Value)).Select(period => $"{period.Key}: {(period.Count() == 1 ? period.First() : $"[{string.Join(", ", period)}]")}");
                return $"starts: {{ {string.Join(", ", starts)} }}";
            default:
                return null;
        }
    }

    // A choice and a table may share a name.
    private string TargetOf(PackItem item) => parent.Items.Count(other => other.Procedure is null && other.Name == item.Name) == 1 ? item.Name
        : $"{JsonOutput.KeyOf(item.Kind).TrimEnd('s')}s.{item.Name}";

    private string Describe(PackItem item)
    {
        var limit = isEdition ? null : item.Local switch
        {
            LocalChange.LowerOnly => language.Say("may only be lowered", "只可降低"),
            LocalChange.HigherOnly => language.Say("may only be raised", "只可提高"),
            _ => item.Lengths is null ? null : language.Join(item.Lengths.Fields.Select(period => language.Say($"{period.Name} must stay {period.Value} h", $"{period.Name} 须保持 {period.Value} 小时"))),
        };
        return language.Bracket(item.Label?.In(language) ?? item.Name, string.Join(language.Say("; ", "；"), new[] { item.Unit, limit }.OfType<string>()));
    }

    private string[] AddedValue()
    {
        // A period would need its hours as well.
        bool IsKey(PackItem choice, PackItemKind of) => parent.Items.Any(item => item.Kind == of && item.Keys.Any(key => key.Choices.Select(value => value.Key).SequenceEqual(choice.Entries.Select(entry => entry.Key[0]))));
        return parent.Items.FirstOrDefault(item => item is { Kind: PackItemKind.Choice, Local: LocalChange.Free } && IsKey(item, PackItemKind.Table) && !IsKey(item, PackItemKind.Periods)) is not { } open ? [] :
        [
            Remark(language.Say($"Another value of '{open.Name}'. 'like' gives it the rows of an existing one, which 'replace' can then change.", $"为“{open.Name}”增加取值。like 使它沿用某个现有取值的各行，之后可在 replace 中修改。")),
            $"#  {TargetOf(open)}:",
            $"#    my_{open.Name}: {{ en: my {open.Name}, zh: 新增类别, like: {Quoted(open.Entries[0].Key[0])}, {Clause} }}",
        ];
    }

    private string[] AddedCheck()
    {
        var judging = parent.Procedures.Where(procedure => parent.Items.Any(item => item.Procedure == procedure.Name && item.Entries.Any(entry => entry.Formula?.Contains("(checks)", StringComparison.Ordinal) == true)));
        return judging.SelectMany(procedure => procedure.Inputs.Where(input => input is { Kind: ValueKind.Number, IsOptional: false }).Select(input => (procedure, input))).FirstOrDefault() is not ({ } owner, { } level) ? [] :
        [
            Remark(language.Say("Another condition that a record must meet to pass.", "增加一项达标条件。")),
            $"#  {owner.Name}.checks:",
            $"#    my_check: {{ value: {level.Name} <= 85, {Clause}, message: {{ en: Over the added limit, zh: 超过新增的限值 }} }}",
        ];
    }
}
