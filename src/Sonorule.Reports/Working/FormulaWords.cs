using System.Text;
using System.Text.RegularExpressions;

namespace Sonorule.Reports;

/// <summary>Says a formula in labels and everyday signs. One that cannot be said so is not said at all, and its step shows only what went in.</summary>
internal static partial class FormulaWords
{
    private const int Longest = 220;

    private static readonly Dictionary<string, Wording> Words = new()
    {
        ["if"] = new("if", "若"),
        ["then"] = new("then", "，则"),
        ["else"] = new("otherwise", "，否则"),
        ["and"] = new("and", "且"),
        ["or"] = new("or", "或"),
        ["<="] = new("≤"),
        [">="] = new("≥"),
        ["=="] = new("="),
        ["!="] = new("≠"),
        ["*"] = new("×"),
        ["-"] = new("−"),
    };

    private static readonly Dictionary<string, Wording> Functions = new()
    {
        ["round"] = new("rounded", "修约"),
        ["abs"] = new("size of", "绝对值"),
        ["max"] = new("greatest of", "最大值"),
        ["min"] = new("least of", "最小值"),
        ["sum"] = new("sum of", "求和"),
        ["mean"] = new("mean of", "平均值"),
        ["count"] = new("number of", "个数"),
        ["energy_sum"] = new("energy sum of", "能量叠加"),
        ["energy_mean"] = new("energy mean of", "能量平均"),
        ["lg"] = new("lg"),
        ["sqrt"] = new("√"),
        ["required"] = new(""),
        ["plain"] = new(""),
    };

    /// <summary>Null if a name has no label, or if the formula does more than calculate and compare.</summary>
    /// <param name="formula">As the pack writes it.</param>
    /// <param name="labelOf">Finds the label of a name or of a choice's value.</param>
    /// <param name="language">Of the words.</param>
    public static string? Of(string formula, Func<string, string?> labelOf, Language language)
    {
        var isWordy = false;
        var words = new StringBuilder();
        foreach (Match token in Token().Matches(formula))
        {
            var text = token.Value;
            var said = text switch
            {
                [.. var name, '('] when name.Length > 0 => Functions.GetValueOrDefault(name)?.In(language) is { } function ? function + "(" : null,
                _ when Words.TryGetValue(text, out var word) => word.In(language),
                ['\'', .. var key, '\''] => labelOf(key),
                _ when token.Groups["name"].Success => labelOf(text) is { } label ? Quoted(label, language) : null,
                "[" or "]" or "." or "\"" => null,
                _ => text,
            };
            if (said is null)
                return null;
            isWordy |= token.Groups["sign"].Success || text is [_, .., '('];
            words.Append(said);
        }

        return isWordy && words.Length <= Longest ? words.Replace(" ，", "，").ToString() : null;
    }

    // A label of several words would run into its neighbours.
    private static string Quoted(string label, Language language) =>
        language == Language.English && label.Contains(' ', StringComparison.Ordinal) ? $"“{label}”" : label;

    [GeneratedRegex(@"'[^']*'|[0-9]+(\.[0-9]+)?|[\p{L}_][\w]*\(|(?<name>[\p{L}_][\w.]*)|(?<sign><=|>=|==|!=|[-+*/^<>])|.")]
    private static partial Regex Token();
}
