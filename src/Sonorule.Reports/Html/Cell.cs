using System.Text.RegularExpressions;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A cell of a table.</summary>
/// <param name="Text">Plain text.</param>
/// <param name="Style">Classes of the style sheet: <c>n</c> for a number, a verdict's key, and so on.</param>
/// <param name="Span">The columns that it takes.</param>
internal sealed partial record Cell(string Text, string? Style = null, int Span = 1)
{
    public const string Nothing = "–";

    /// <summary>In a heading, the unit, which stands on a line of its own.</summary>
    public string? Unit { get; init; }

    public static Cell Heading(Field field, Language language) => new(field.Label.In(language), field.Kind is ValueKind.Number or ValueKind.Spectrum ? "n" : null) { Unit = field.Unit };

    public static Cell Of(Field field, Value value, Language language) =>
        value.IsAbsent ? new(Nothing, field.Kind == ValueKind.Number ? "n faded" : "faded") : new(ValueText.Brief(field, value, language), StyleOf(field, value));

    public static string? StyleOf(Field field, Value value) => value.Kind switch
    {
        ValueKind.Number => "n",
        ValueKind.Date or ValueKind.Time => "whole",
        ValueKind.Text when value.AsText() is Verdicts.Pass or Verdicts.Fail or Verdicts.Undetermined && field.FindChoice(Verdicts.Undetermined) is not null => value.AsText(),
        ValueKind.Text when field.FindChoice(value.AsText()) is { Label.English.Length: <= 12 } => "whole",
        _ => null,
    };

    /// <summary>Cuts long fractions short. It does not round them, which could carry one across a limit.</summary>
    public static string Shortened(string numbers) => LongFraction().Replace(numbers, "$1…");

    [GeneratedRegex(@"(\.0*[0-9]{4})[0-9]{2,}")]
    private static partial Regex LongFraction();
}
