namespace Sonorule.Writing;

/// <summary>Describes inputs and outputs to the people who fill them in and read them.</summary>
internal static class FieldText
{
    public static bool IsRequired(Field field) => !field.IsOptional && field.Default.IsAbsent;

    public static void WriteInputs(TextPage page, IReadOnlyList<Field> inputs)
    {
        var language = page.Language;
        foreach (var input in inputs)
        {
            page.Paragraph($"{input.Name}{page.Say(": ", "：")}{language.Bracket(input.Label.In(language), Need(input, language))}");
            var body = page.Indented(4);
            if (input.Description is { } description)
                body.Paragraph(description.In(language));
            if ((input.Item ?? input).Choices is { Count: > 0 } choices)
                body.Pairs([.. choices.Select(choice => (string[])[choice.Key, choice.Label.In(language) == choice.Key ? "" : choice.Label.In(language)])]);
            else
                body.Paragraph(Takes(input, language));
            if (input.Aliases.Count > 0)
                body.Paragraph(language.Join(input.Aliases), page.Say("also headed: ", "列名也可写作："));
            WriteInputs(body, (input.Item ?? input).Fields);
        }
    }

    public static void WriteOutputs(TextPage page, IReadOnlyList<Field> outputs)
    {
        var rows = new List<string[]>();
        void Add(Field field, string indent)
        {
            var type = field.Choices.Count is > 0 and <= 6 ? page.Language.Join(field.Choices.Select(choice => choice.Key)) : Noun(field, page.Language);
            rows.Add([indent + field.Name, field.Heading(page.Language), type]);
            foreach (var part in (field.Item ?? field).Fields)
                Add(part, indent + "  ");
        }

        foreach (var output in outputs)
            Add(output, "");
        page.Table([page.Say("Name", "名称"), page.Say("Meaning", "含义"), page.Say("Type", "类型")], rows);
    }

    /// <summary>Whether an input must be given, and what stands in if it is not.</summary>
    public static string Need(Field input, Language language) =>
        !input.Default.IsAbsent ? language.Say($"default {input.Default}", $"默认为 {input.Default}")
        : input.IsOptional ? language.Say("optional", "选填")
        : language.Say("required", "必填");

    /// <summary>The values that an input accepts.</summary>
    public static string Takes(Field input, Language language)
    {
        var each = input.Item ?? input;
        if (each.Choices.Count > 0)
            return language.Join(each.Choices.Select(choice => language.Bracket(choice.Key, choice.Label.In(language) == choice.Key ? null : choice.Label.In(language))));

        string?[] facts =
        [
            each.OneOf.Count > 0 ? string.Join(language.Say(" or ", " 或 "), each.OneOf.Select(number => Exact.Format(number))) : Noun(input, language),
            (input.Unit ?? each.Unit) is { } unit ? language.Say($"in {unit}", $"单位 {unit}") : null,
            (input.Range ?? each.Range)?.ToString(),
            input.MinCount > 1 ? language.Say($"at least {input.MinCount} items", $"至少 {input.MinCount} 项") : null,
        ];
        return string.Join(language.Say(", ", "，"), facts.OfType<string>());
    }

    private static string Noun(Field field, Language language) => field.Kind switch
    {
        ValueKind.Number => field.IsWhole ? language.Say("whole number", "整数") : language.Say("number", "数值"),
        ValueKind.Boolean => language.Say("yes or no", "是或否"),
        ValueKind.Time => language.Say("time of day", "时刻"),
        ValueKind.Date => language.Say("date", "日期"),
        ValueKind.Spectrum when field.Bands == BandSpacing.Octave => language.Say("spectrum of octave bands", "倍频程频谱"),
        ValueKind.Spectrum when field.Bands == BandSpacing.Lines => language.Say("narrow-band spectrum", "窄带频谱"),
        ValueKind.Spectrum => language.Say("spectrum", "频谱"),
        ValueKind.List => language.Say("list", "列表"),
        ValueKind.Log => language.Say("log of levels with their dates and times", "带日期和时间的连续监测声级"),
        ValueKind.Record => language.Say("group of values", "一组数据"),
        _ => field.Choices.Count > 0 ? language.Say("choice", "选项") : language.Say("text", "文字"),
    };
}
