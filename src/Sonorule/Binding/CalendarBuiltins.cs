namespace Sonorule.Binding;

/// <summary>The built-ins over dates and times of day.</summary>
internal static class CalendarBuiltins
{
    private static readonly Shape Date = Shape.Of(DataType.Date);

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new("year", [Date], _ => DataType.WholeNumber, "Calendar.Of($0).Year"),
        new("month", [Date], _ => DataType.WholeNumber, "Calendar.Of($0).Month"),
        new("day_of_month", [Date], _ => DataType.WholeNumber, "Calendar.Of($0).Day"),
        new("minutes_left", [Shape.Periods, Shape.Of(DataType.Time)], _ => DataType.Number with { Unit = "min" }, "Calendar.MinutesLeft($0, $1)"),
    ];
}
