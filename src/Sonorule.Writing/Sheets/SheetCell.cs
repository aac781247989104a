using System.Globalization;

namespace Sonorule.Writing;

/// <summary>What one cell of a sheet holds: nothing, a number, a date, a time or a text.</summary>
/// <param name="Value">The content.</param>
/// <param name="Decimals">The fewest decimals that a number shows.</param>
internal readonly record struct SheetCell(Value Value, int Decimals = 0)
{
    // Excel keeps 15 digits and shows 11; a longer number is a code, which must stay as it was typed.
    private const int MostDigits = 11;

    /// <summary>How a workbook marks it.</summary>
    public Tone Tone { get; init; }

    /// <summary>A value of a field as a sheet shows it: a choice by its label, and anything that is not a single value as text.</summary>
    public static SheetCell Of(Field field, Value value, int decimals, Language language) => value.Kind switch
    {
        ValueKind.Absent or ValueKind.Number or ValueKind.Date or ValueKind.Time => new(value, decimals),
        ValueKind.Text when field.Choices.Count == 0 => new(value),
        ValueKind.Text => new(field.Display(value, language)) { Tone = Tones.OfVerdict(value.AsText()) },
        _ => new(ValueText.Brief(field, value, language)),
    };

    /// <summary>A user's cell: a number if that shows exactly what was typed, so that "007" and "1e5" stay text.</summary>
    public static SheetCell Typed(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return default;

        var digits = text[0] == '-' ? text[1..] : text;
        var point = digits.IndexOf('.');
        var whole = point < 0 ? digits : digits[..point];
        var fraction = point < 0 ? "0" : digits[(point + 1)..];
        if (!IsDigits(whole) || !IsDigits(fraction) || whole is ['0', _, ..] || whole.Length > MostDigits || fraction.Length > 9 || digits.Length > 16)
            return new(text.ToString());

        var number = double.Parse(text, CultureInfo.InvariantCulture);
        return number == 0 && text[0] == '-' ? new(text.ToString()) : new(number, point < 0 ? 0 : fraction.Length);
    }

    /// <summary>An ISO date, time of day, or both, which a workbook holds as such. A date's fraction is its time.</summary>
    public static SheetCell Moment(ReadOnlySpan<char> text)
    {
        if (!text.Contains('-') && TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out var time))
            return new(time);
        return DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var moment) && moment is { Kind: DateTimeKind.Unspecified, Year: > 1900 }
            ? new(new(ValueKind.Date, DateOnly.FromDateTime(moment).DayNumber + moment.TimeOfDay.TotalDays))
            : new(text.ToString());
    }

    public static int DecimalsOf(Field field) => field.ReportStep is { } step ? Exact.DecimalsOf(step) : 0;

    public override string ToString() => Value.Kind switch
    {
        ValueKind.Absent => "",
        ValueKind.Number => Exact.Format(Value.Scalar, Decimals),
        ValueKind.Date when Value.Scalar % 1 != 0 => $"{Value} {new Value(ValueKind.Time, Math.Round(Value.Scalar % 1 * TimeSpan.SecondsPerDay) % TimeSpan.SecondsPerDay)}",
        _ => Value.ToString(),
    };

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');
}
