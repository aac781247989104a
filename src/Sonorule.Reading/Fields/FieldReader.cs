using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>
/// Reads cells as the values of one field. Each method returns why it could not, or a warning, or null.
/// </summary>
internal sealed class FieldReader(Field field, Conventions conventions)
{
    // Differences and adjustments, which may well be zero, have narrower ranges.
    private const double LeastTopOfLevels = 120;

    private ChoiceReader? choices;

    /// <summary>A field as a message names it.</summary>
    public static Wording Shown(Field field) => new(field.Name, field.Label.Chinese);

    /// <summary>Whether a field holds sound levels, among which a zero stands for a blank.</summary>
    public static bool IsLevel(Field field)
    {
        if (field.Range?.High is not (>= LeastTopOfLevels and < double.PositiveInfinity))
            return false;
        return field.Unit?.StartsWith("dB", StringComparison.Ordinal) ?? field.Kind == ValueKind.Spectrum;
    }

    /// <summary>A cell that says it is empty gives an absent value. A number with no unit of its own is multiplied by <paramref name="factor"/>.</summary>
    public ReadProblem? Read(ReadOnlySpan<char> text, CellKind kind, double factor, out Value value)
    {
        value = default;
        if (text.IsEmpty)
            return null;
        if (kind == CellKind.Json)
            return JsonValues.Read(text.ToString(), field, conventions, out value);

        var problem = field.Kind switch
        {
            ValueKind.Number => ReadNumber(text, kind, factor, out value),
            ValueKind.Text when field.Choices.Count == 0 => Take(text.IsWhiteSpace() ? null : text.Trim().ToString(), out value),
            ValueKind.Text or ValueKind.Boolean => (choices ??= new(field)).Read(text, out value),
            ValueKind.Time => Moments.ReadTime(text, field, conventions, out value),
            ValueKind.Date => Moments.ReadDate(text, conventions, out value),
            _ => InlineValues.Read(text.ToString(), field, conventions, out value),
        };
        return problem is null || Folding.IsEmpty(text) || text.Trim() is "无" ? null : problem;
    }

    /// <summary>Reads a number, or one band of a spectrum.</summary>
    public ReadProblem? ReadNumber(ReadOnlySpan<char> text, CellKind kind, double factor, out Value value)
    {
        value = default;
        if (!NumberText.TryParse(text, out var number))
            return Folding.IsEmpty(text) ? null : NotANumber(text);
        if (number.Suffix.Length > 0 && ReadSuffix(text, ref number, out factor) is { } problem)
            return problem;

        var result = number.Value;
        var isTyped = kind is not (CellKind.Number or CellKind.Spread);
        if (isTyped && !conventions.Mark.TryResolve(number, factor == 1 ? field.Range : null, out result))
            return conventions.Mark.WhyNot(number, Folding.Quoted(text));
        if (result == 0 && field.Kind == ValueKind.Number && IsLevel(field))
            return ZeroLevel();
        value = factor == 1 ? result : Exact.Snap(result * factor);
        return null;
    }

    private static ReadProblem? Take(Value given, out Value value)
    {
        value = given;
        return null;
    }

    private ReadProblem? ZeroLevel()
    {
        if (!field.IsOptional)
            return ReadProblems.ZeroLevel.Of(Shown(field));
        conventions.Once(field.Name, ReadProblems.ZeroTakenAsEmpty.Of(Shown(field)));
        return null;
    }

    // What follows the number is its unit, or the rest of a duration such as 00:10:00.
    private ReadProblem? ReadSuffix(ReadOnlySpan<char> text, ref NumberText number, out double factor)
    {
        factor = 1;
        if (number.Suffix == field.Unit)
            return null;
        var (unit, given) = Unit.Parse(number.Suffix) is { } written ? (written, number.Value) : (Unit.Parse("s")!, Moments.Seconds(text));
        if (double.IsNaN(given))
            return NotANumber(text);
        if (unit.FactorTo(field) is not { } own)
            return ReadProblems.WrongUnitInCell.Of(Folding.Quoted(text), unit.Mismatch(field));
        if (unit.IsDoubtfulFor(field))
            conventions.Once(field.Name, ReadProblems.DoubtfulWeighting.Of(Shown(field), unit.Text));
        (number, factor) = (number with { Value = given }, own);
        return null;
    }

    private ReadProblem NotANumber(ReadOnlySpan<char> text)
    {
        var kind = Folding.Plain(text) switch
        {
            ['#', ..] => ReadProblems.FormulaError,
            ['=', ..] => ReadProblems.Uncalculated,
            ['<' or '>' or '≤' or '≥', ..] => ReadProblems.BoundForNumber,
            _ => field.IsOptional ? ReadProblems.NotAnOptionalNumber : ReadProblems.NotANumber,
        };
        return kind.Of(Shown(field), Folding.Quoted(text));
    }
}
