using Sonorule.Reading.Cells;

namespace Sonorule.Writing;

/// <summary>A cell as a workbook stores it: a number or a text, and never a formula.</summary>
/// <param name="Number">The number, or the serial of a date or a time.</param>
/// <param name="Text">The text, already escaped.</param>
/// <param name="Format">The number format; null for the general one.</param>
internal readonly record struct ExcelValue(double? Number, string? Text, string? Format)
{
    private static readonly int DayZero = new DateOnly(1899, 12, 30).DayNumber;
    private static readonly int DayZeroOf1904 = new DateOnly(1904, 1, 1).DayNumber;
    private static readonly string?[] Fixed = [null, .. Enumerable.Range(1, 9).Select(count => "0." + new string('0', count))];

    /// <param name="cell">The cell.</param>
    /// <param name="column">The column whose decimals a number shows.</param>
    /// <param name="dates">The day from which the workbook counts.</param>
    public static ExcelValue Of(SheetCell cell, SheetColumn? column, DateSystem dates = DateSystem.From1900)
    {
        var number = cell.Value.Scalar;
        var decimals = column is { IsMixed: false, Guide: null } ? column.Decimals : cell.Decimals;
        return cell.Value.Kind switch
        {
            ValueKind.Absent => default,
            ValueKind.Number => new(Exact.Snap(number), null, Fixed.ElementAtOrDefault(decimals)),
            ValueKind.Date when cell.Value.AsDate().Year > (dates == DateSystem.From1904 ? 1903 : 1900) =>
                new(number - (dates == DateSystem.From1904 ? DayZeroOf1904 : DayZero), null, number % 1 == 0 ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss"),
            ValueKind.Time => new(number / TimeSpan.SecondsPerDay, null, number % 60 == 0 ? "hh:mm" : "hh:mm:ss"),
            _ => new(null, ExcelText.Stored(cell.ToString()), cell.Tone.NumberFormat),
        };
    }
}
