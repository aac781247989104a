namespace Sonorule.Binding;

/// <summary>The built-ins and operators over dates and times of day.</summary>
internal static class CalendarBuiltins
{
    private static readonly Shape Days = Shape.Of(DataType.Number with { Unit = "d" });
    private static readonly Shape Time = Shape.Of(DataType.Time);
    private static readonly DataType Minutes = DataType.Number with { Unit = "min" };
    private static readonly Shape Dates = new(
        new("a list of dates or of times, with none absent", "不含空值的日期或时刻列表"),
        type => type.Item is { Kind: TypeKind.Date or TypeKind.Time, IsOptional: false });

    private static readonly Builtin Later = new("+", [Shape.Date, Days], _ => DataType.Date, "Calendar.AddDays($0, $1)");
    private static readonly Builtin LaterReversed = new("+", [Days, Shape.Date], _ => DataType.Date, "Calendar.AddDays($1, $0)");
    private static readonly Builtin Earlier = new("-", [Shape.Date, Days], _ => DataType.Date, "Calendar.AddDays($0, -$1)");
    private static readonly Builtin Apart = new("-", [Shape.Date, Shape.Date], _ => DataType.WholeNumber with { Unit = "d" }, "$0 - $1");

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new("date", [Shape.Number, Shape.Number, Shape.Number], _ => DataType.Date, "Calendar.Date($0, $1, $2)"),
        new("year", [Shape.Date], _ => DataType.WholeNumber, "Calendar.Of($0).Year"),
        new("month", [Shape.Date], _ => DataType.WholeNumber, "Calendar.Of($0).Month"),
        new("day_of_month", [Shape.Date], _ => DataType.WholeNumber, "Calendar.Of($0).Day"),
        new("day_of_year", [Shape.Date], _ => DataType.WholeNumber, "Calendar.Of($0).DayOfYear"),
        new("add_months", [Shape.Date, Shape.Number], _ => DataType.Date, "Calendar.AddMonths($0, $1)"),
        new("date_range", [Shape.Date, Shape.Date], _ => DataType.ListOf(DataType.Date), "Calendar.Range(run, $0, $1)"),
        new("earliest", [Dates], call => call[0].Item!, "Statistics.Min(Lists.Numbers(run, $0))") { GathersArguments = true },
        new("latest", [Dates], call => call[0].Item!, "Statistics.Max(Lists.Numbers(run, $0))") { GathersArguments = true },
        new("minutes_left", [Shape.Periods, Time], _ => Minutes, "Calendar.MinutesLeft($0, $1)"),
        new("minutes_between", [Time, Time], _ => Minutes, "Calendar.MinutesBetween($0, $1)"),
        new("hour", [Time], _ => DataType.WholeNumber, "Math.Floor($0 / 3600)"),
    ];

    /// <summary>What a sign means beside a date; null if it is plain arithmetic.</summary>
    public static Builtin? Operator(string sign, DataType left, DataType right) => (sign, left.Kind, right.Kind) switch
    {
        ("-", TypeKind.Date, TypeKind.Date) => Apart,
        ("-", TypeKind.Date, _) => Earlier,
        ("+", TypeKind.Date, _) => Later,
        ("+", _, TypeKind.Date) => LaterReversed,
        _ => null,
    };
}
