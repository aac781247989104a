using Sonorule.Reading.Logs;

namespace Sonorule.Writing;

/// <summary>What readers are told of one record's exclusions, in tables and sentences that every format sets out.</summary>
internal sealed class ExclusionWords(ExclusionEffect effect, Language language)
{
    public const string CountNote = "exclusions";
    public const string PassNote = "passes_by_exclusions";

    private const int MostNamed = 12;
    private const int MostPeriodsNamed = 3;

    private static readonly Field Words = new("", ValueKind.Text);
    private static readonly Field Seconds = new("", ValueKind.Number);
    private static readonly Field Decibels = new("", ValueKind.Number) { ReportStep = LevelClasses.Width };

    /// <summary>Names the verdicts that are a pass only with the exclusions; null if there are none.</summary>
    public string? Passes
    {
        get
        {
            if (effect.Passes.Count == 0)
                return null;
            var names = string.Join(language.Say("; ", "；"), effect.Passes.Take(MostNamed).Select(NameOf));
            var more = effect.Passes.Count > MostNamed ? language.Say("; and others", "等") : "";
            return language.Say($"A pass only with the exclusions: {names}{more}.", $"以下结论在剔除后才达标：{names}{more}。");
        }
    }

    /// <summary>What goes with the result wherever it goes, even into a row of CSV.</summary>
    public IEnumerable<Note> Notes
    {
        get
        {
            if (Passes is { } passes)
                yield return new(PassNote, passes, null);
            if (effect.IsFelt)
                yield return new(CountNote, Listed(effect.Excluded.Touching), null);
        }
    }

    /// <summary>Each exclusion that holds samples.</summary>
    public WordedTable Stretches => new(
        null,
        language.Say("From|To|Station|Reason|Falls in|Measured (s)|Level (dB)", "开始|结束|测点|原因|所在时段|剔除时长（s）|等效声级（dB）").Split('|'),
        effect.Excluded.Touching.ConvertAll(stretch => (WordedCell[])
        [
            Said(LogTimes.Show(stretch.Exclusion.From)), Said(LogTimes.Show(stretch.Exclusion.To)), Said(stretch.Station),
            Said(stretch.Exclusion.Reason), Said(PeriodsOf(stretch)), new(Seconds, stretch.Seconds), new(Decibels, stretch.Level),
        ]));

    /// <summary>The whole result before and after, and then the items of each list.</summary>
    public IEnumerable<WordedTable> Changes
    {
        get
        {
            if (effect.Singles.Count > 0)
                yield return new(language.Say("The whole log, before and after", "整份记录剔除前后的结果"), ["", Before, After], effect.Singles.ConvertAll(RowOf));
            foreach (var (list, items) in effect.Lists)
            {
                var (label, fields) = (list.Label.In(language), list.Item!.Fields.Select(part => part.Heading(language)).ToList());
                yield return new(language.Say($"{label}, before and after", $"{label}（剔除前后）"), [fields[0], "", .. fields[1..]], [.. items.SelectMany(RowsOf)]);
            }
        }
    }

    public string Before => language.Say("Before", "剔除前");

    public string After => language.Say("After", "剔除后");

    public static string Heading(Language language) => language.Say("Exclusions", "剔除的时段");

    public static bool IsOwn(Note note) => note is { Name: CountNote or PassNote, Clause: null };

    private static WordedCell Said(string? text) => new(Words, text);

    private WordedCell[] RowOf(BeforeAndAfter output) =>
        [Said(output.Field.Heading(language)), new(output.Field, output.Before), new(output.Field, output.After) { IsChanged = output.IsChanged }];

    private WordedCell[][] RowsOf(BeforeAndAfter[] item) =>
    [
        [new(item[0].Field, item[0].Either), Said(Before), .. item.Skip(1).Select(part => new WordedCell(part.Field, part.Before))],
        [Said(""), Said(After), .. item.Skip(1).Select(part => new WordedCell(part.Field, part.After) { IsChanged = part.IsChanged })],
    ];

    private string NameOf((BeforeAndAfter Verdict, BeforeAndAfter? Item) pass)
    {
        var (verdict, item) = pass;
        var name = $"{item?.Field.Display(item.Either, language)} {verdict.Field.Label.In(language)}".TrimStart();
        var earlier = verdict.Before.IsAbsent ? language.Say("no result", "无结果") : verdict.Field.Display(verdict.Before, language);
        return language.Bracket(name, language.Say($"before: {earlier}", $"剔除前：{earlier}"));
    }

    private string Listed(List<ExcludedStretch> stretches)
    {
        var all = stretches.Select(stretch => language.Bracket(stretch.Exclusion.Span, stretch.Exclusion.Reason)).Distinct().ToList();
        var names = string.Join(language.Say("; ", "；"), all.Take(MostNamed));
        var more = all.Count > MostNamed ? language.Say($"; and others, {all.Count} in all", $"等共 {all.Count} 段") : "";
        return language.Say($"Excluded, and so not measured: {names}{more}.", $"已剔除，按缺测处理：{names}{more}。");
    }

    private string? PeriodsOf(ExcludedStretch stretch)
    {
        if (effect.Periods is not { } periods)
            return null;
        var names = periods.Within(stretch.From, stretch.To).Select(each => $"{(Value)each.Date} {periods.LabelOf(each.Key, language)}").ToList();
        return names.Count > MostPeriodsNamed ? $"{names[0]} … {names[^1]}" : language.Join(names);
    }
}

/// <summary>A small table that is ready to be set out.</summary>
internal sealed record WordedTable(string? Title, string[] Headings, List<WordedCell[]> Rows);

internal sealed record WordedCell(Field Field, Value Value)
{
    /// <summary>Whether the exclusions changed it.</summary>
    public bool IsChanged { get; init; }
}
