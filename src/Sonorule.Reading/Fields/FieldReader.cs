using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>Reads cells as the values of one field. Each method returns why it could not, or null.</summary>
internal sealed class FieldReader(Field field, Conventions conventions)
{
    private ChoiceReader? choices;

    /// <summary>A cell that says it is empty gives an absent value. A number with no unit of its own is multiplied by <paramref name="factor"/>.</summary>
    public Wording? Read(ReadOnlySpan<char> text, CellKind kind, double factor, out Value value)
    {
        value = default;
        if (text.IsEmpty)
            return null;
        if (kind == CellKind.Json)
            return JsonValues.Read(text.ToString(), field, conventions, out value);
        var cause = field.Kind switch
        {
            ValueKind.Number => ReadNumber(text, kind, factor, out value),
            ValueKind.Text when field.Choices.Count == 0 => Take(text.IsWhiteSpace() ? null : text.Trim().ToString(), out value),
            ValueKind.Text or ValueKind.Boolean => (choices ??= new(field)).Read(text, out value),
            ValueKind.Time => Moments.ReadTime(text, field, conventions, out value),
            ValueKind.Date => Moments.ReadDate(text, conventions, out value),
            _ => InlineValues.Read(text.ToString(), field, conventions, out value),
        };
        return cause is null || Folding.IsEmpty(text) || text.Trim() is "无" ? null : cause;
    }

    /// <summary>Reads a number, or one band of a spectrum.</summary>
    public Wording? ReadNumber(ReadOnlySpan<char> text, CellKind kind, double factor, out Value value)
    {
        value = default;
        if (!NumberText.TryParse(text, out var number))
            return Folding.IsEmpty(text) ? null : NotANumber(text);
        if (number.Suffix.Length > 0 && ReadSuffix(text, ref number, out factor) is { } cause)
            return cause;
        var result = number.Value;
        if (kind != CellKind.Number && !conventions.Mark.TryResolve(number, factor == 1 ? field.Range : null, out result))
            return conventions.Mark.WhyNot(number, Folding.Quoted(text));
        value = factor == 1 ? result : Exact.Snap(result * factor);
        return null;
    }

    private static Wording? Take(Value given, out Value value)
    {
        value = given;
        return null;
    }

    private static Wording Joined(string english, string chinese, Wording rest) => new(english + rest.English, chinese + rest.Chinese);

    // What follows the number is its unit, or the rest of a duration such as 00:10:00.
    private Wording? ReadSuffix(ReadOnlySpan<char> text, ref NumberText number, out double factor)
    {
        factor = 1;
        if (number.Suffix == field.Unit)
            return null;
        var (unit, given) = Unit.Parse(number.Suffix) is { } written ? (written, number.Value) : (Unit.Parse("s")!, Moments.Seconds(text));
        if (double.IsNaN(given))
            return NotANumber(text);
        if (unit.FactorTo(field) is not { } own)
            return Joined($"'{Folding.Quoted(text)}': ", $"“{Folding.Quoted(text)}”：", unit.Mismatch(field));
        if (unit.IsDoubtfulFor(field))
            conventions.WarnOnce($"weighting {field.Name}", unit.Doubt(field));
        (number, factor) = (number with { Value = given }, own);
        return null;
    }

    private Wording NotANumber(ReadOnlySpan<char> text)
    {
        var shown = Folding.Quoted(text);
        var remedy = Folding.Plain(text) switch
        {
            ['#', ..] => new Wording("Correct the formula that gives this error.", "请更正产生该错误的公式。"),
            ['=', ..] => new("The formula was never calculated: open the file in a spreadsheet program and save it.", "该公式尚未计算，请用电子表格软件打开并保存文件。"),
            ['<' or '>' or '≤' or '≥', ..] => new("A bound cannot be calculated with: give the value itself.", "范围无法参与计算，请给出具体数值。"),
            _ when field.IsOptional => new("Correct it, or leave it empty if there is no value.", "请更正；如无此值，请留空。"),
            _ => new("Correct it.", "请更正。"),
        };
        return Joined($"{field.Name} must be a number, and '{shown}' is not one. ", $"{field.Label.Chinese}应为数值，而“{shown}”不是数值。", remedy);
    }
}
