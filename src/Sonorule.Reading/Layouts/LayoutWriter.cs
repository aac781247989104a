using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Layouts;

/// <summary>Writes a layout as YAML, a rule a line, with the reason for each as a comment.</summary>
internal sealed class LayoutWriter(Language language)
{
    private readonly StringBuilder text = new();

    public static string Write(Layout layout, Language language) => new LayoutWriter(language).Write(layout);

    /// <summary>The same for rules that say the same.</summary>
    public static string Describe(Rule rule) => Flow(rule, "text");

    public static string Describe(TableLayout table) => Write(new() { Tables = [table] }, Language.English);

    public static string NameOf<T>(T keyword)
        where T : struct, Enum => JsonNamingPolicy.SnakeCaseLower.ConvertName(keyword.ToString());

    private static string? KeyOf<T>(Dictionary<string, T> values, T? value)
        where T : struct => values.FirstOrDefault(pair => pair.Value.Equals(value)).Key;

    private static string? Scalar(string? value)
    {
        if (value is null)
            return null;
        var hasPlainEnds = value is [not ('-' or ' '), ..] and not [.., ' '];
        var isPlain = hasPlainEnds && value.All(c => char.IsLetterOrDigit(c) || c is '_' or '.' or '-' or ' ');
        if (isPlain && value is not ("null" or "none" or "true" or "false"))
            return value;

        // YAML has no escape for half of a character, and needs none for a whole one.
        var escaped = value.EnumerateRunes().Select(
            rune => rune.IsBmp ? JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode($"{rune}") : $"{rune}");
        return $"\"{string.Concat(escaped)}\"";
    }

    private static string? Flag(bool isOn) => isOn ? "true" : null;

    private static string Flow(params (string Key, string? Value)[] pairs)
    {
        var written = new List<string>();
        foreach (var (key, value) in pairs)
        {
            if (value is not null)
                written.Add($"{key}: {value}");
        }

        return $"{{ {string.Join(", ", written)} }}".Replace("{  }", "{}", StringComparison.Ordinal);
    }

    private static string? OneOrList(string[] texts) => texts switch
    {
        [] => null,
        [var only] => Scalar(only),
        _ => $"[{string.Join(", ", texts.Select(Scalar))}]",
    };

    private static string? ChoicesOf(Meaning meaning) => meaning.With.Length == 0
        ? null
        : Flow([.. meaning.With.Select(pair => (Scalar(pair.Input)!, Scalar(pair.Key)))]);

    private static string Flow(Rule rule, string textKey)
    {
        var meaning = rule.Meaning;
        var isImplied = meaning is { Role: Role.Value, Input: not null } or { Role: Role.Own, Output: not null }
            or { Role: Role.Unused, Tells: not null };
        return Flow(
            (textKey, OneOrList(rule.Texts)),
            ("column", rule.Column is { } column ? Place.Letters(column + 1) : null),
            ("sheet", Scalar(rule.Sheet)),
            ("optional", Flag(rule.IsOptional)),
            ("is", isImplied ? null : NameOf(meaning.Role)),
            ("gives", Scalar(meaning.Input)),
            ("own", Scalar(meaning.Output)),
            ("with", ChoicesOf(meaning)),
            ("name", Scalar(meaning.Name)),
            ("unit", Scalar(meaning.Unit)),
            ("fill_down", Flag(meaning.FillsDown)),
            ("mentions", Scalar(meaning.Mentions)),
            ("tells", meaning.Tells is { } topic ? NameOf(topic) : null));
    }

    private string Write(Layout layout)
    {
        Line("", "format", $"{Layout.Format}");
        Line("", "name", Scalar(layout.Name));
        var file = Flow(
            ("encoding", Scalar(layout.Encoding)),
            ("separator", KeyOf(LayoutReader.Separators, layout.Separator) ?? Scalar(layout.Separator?.ToString())),
            ("decimal", KeyOf(LayoutReader.DecimalMarks, layout.DecimalMark)),
            ("date_order", KeyOf(LayoutReader.DateOrders, layout.DateOrder)));
        Line("", "file", file == "{}" ? null : file);
        Line("", "sheet", Scalar(layout.Sheet));
        if (layout.Log is { } log)
            Write(log);
        Write("", "details", layout.Details, "label");
        Line("", "tables", layout.Tables.Count > 0 ? "" : null);
        layout.Tables.ForEach(Write);
        return text.ToString();
    }

    private void Write(LogLayout log) => Line("", "log", Flow(
        ("stamps", KeyOf(LayoutReader.Stamps, log.StampsAtEnd)),
        ("interval", log.Interval is { } interval ? Lengths.Show(interval.Ticks) : null),
        ("time_zone", Scalar(log.TimeZone)),
        ("date_runs_on", Flag(log.DateRunsOn)),
        ("summary", Scalar(log.Summary)),
        ("blocks", Flag(log.HasBlocks))));

    private void Write(TableLayout table)
    {
        const string Indent = "    ";
        var start = text.Length;
        Line(Indent, "heading_rows", table.HeadingRows is { } rows ? Exact.Format(rows) : null);
        Line(Indent, "sheet", Scalar(table.Sheet));
        Line(Indent, "ignore_others", Flag(table.IgnoresOthers));
        Line(Indent, "gather", Flag(table.Gathers));
        Line(Indent, "columns", table.Columns.Count == 0 ? "[]" : null);
        Write(Indent, "columns", table.Columns, "heading");
        Write(Indent, "labels", table.Labels, "label");
        Write(Indent, "captions", table.Captions, "word");
        text[start + 2] = '-';
    }

    private void Write(string indent, string key, List<Rule> rules, string textKey)
    {
        Line(indent, key, rules.Count > 0 ? "" : null);
        foreach (var rule in rules)
        {
            var reason = rule.Reason is null ? "" : $" # {Folding.Plain(rule.Reason.In(language)).ReplaceLineEndings(" ")}";
            text.Append(indent).Append("  - ").Append(Flow(rule, textKey)).Append(reason).Append('\n');
        }
    }

    private void Line(string indent, string key, string? value)
    {
        if (value is not null)
            text.Append($"{indent}{key}: {value}".TrimEnd()).Append('\n');
    }
}
