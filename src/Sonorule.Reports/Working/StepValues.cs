using System.Globalization;
using System.Text.RegularExpressions;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The values of a working as a reader sees them: choices by their labels, and figures rounded.</summary>
internal sealed partial class StepValues(Language language)
{
    private const int MostListed = 8;

    /// <summary>Null for what is absent, or has only names in code to show.</summary>
    public string? Of(WorkingStep step) => step.Value.Reference switch
    {
        Spectrum spectrum => spectrum.Count <= Terms.MostBands ? language.Say("by band", "见频带表") : language.Count(spectrum.Count, "line", "条谱线"),
        Value[] items => ListOf(step, items),
        _ => Single(step, step.Value) is { } text ? WithUnit(text, step, step.Value) : null,
    };

    /// <summary>The comparisons of a trial, and whether they held.</summary>
    public string OfTrial(WorkingStep trial)
    {
        var rounded = Figure().Replace(trial.Formula ?? "", figure => Exact.Format(Decimals.Round(double.Parse(figure.Value, CultureInfo.InvariantCulture))));
        var outcome = trial.Value == true ? language.Say("holds", "成立") : language.Say("does not hold", "不成立");
        return $"{rounded.Replace("<=", "≤", StringComparison.Ordinal).Replace(">=", "≥", StringComparison.Ordinal)} {outcome}".Trim();
    }

    private static string WithUnit(string text, WorkingStep step, Value value) => value.Kind == ValueKind.Number ? $"{text} {step.Unit}".TrimEnd() : text;

    [GeneratedRegex(@"[0-9]+\.[0-9]+")]
    private static partial Regex Figure();

    private string? ListOf(WorkingStep step, Value[] items)
    {
        var texts = items.Length > MostListed ? [null] : Array.ConvertAll(items, item => Single(step, item));
        return items.Length == 0 ? language.Say("none", "无")
            : texts.Contains(null) ? language.Count(items.Length, "item", "项")
            : WithUnit(language.Join(texts!), step, items[0]);
    }

    private string? Single(WorkingStep step, Value value) => value.Kind switch
    {
        ValueKind.Number => Exact.Format(Decimals.Round(value.Scalar)),
        ValueKind.Boolean => (value.AsBoolean() ? Choice.Yes : Choice.No).In(language),
        ValueKind.Text => step.Choices.FirstOrDefault(choice => choice.Key == value.AsText())?.Label.In(language) ?? value.AsText(),
        ValueKind.Date or ValueKind.Time => value.ToString(),
        _ => null,
    };
}
