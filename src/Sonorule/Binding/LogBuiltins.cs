namespace Sonorule.Binding;

/// <summary>The built-ins over monitoring logs and their dates.</summary>
internal static class LogBuiltins
{
    private static readonly DataType LogType = new(TypeKind.Log);
    private static readonly DataType Seconds = DataType.Number with { Unit = "s" };
    private static readonly Shape Log = Shape.Of(LogType);

    private static readonly Member[] Start = [new("date", DataType.Date, new("Date", "日期")), new("time", DataType.Time, new("Time", "时间"))];

    private static readonly DataType Facts = DataType.RecordOf(
        new("samples", DataType.WholeNumber), new("overloads", DataType.WholeNumber), new("rejected", DataType.WholeNumber),
        new("interval", Seconds), new("class_width", DataType.Decibels), new("measured", Seconds), new("overlap", Seconds), new("span", Seconds),
        new("start_date", DataType.Date), new("start_time", DataType.Time), new("end_date", DataType.Date), new("end_time", DataType.Time),
        new("length", Seconds), new("cut_short", DataType.Boolean));

    public static IReadOnlyList<Builtin> All { get; } =
    [
        new("leq", [Log], _ => DataType.Decibels.Optional, "Logs.Leq(run, $0)"),
        new("percentile_level", [Log, Shape.Number], _ => DataType.Decibels.Optional, "Logs.Exceeded(run, $0, $1)"),
        new("greatest_lmax", [Log], _ => DataType.Decibels.Optional, "Logs.GreatestLmax(run, $0)"),
        new("coverage", [Log], _ => DataType.Number with { Unit = "%" }, "Logs.Coverage(run, $0)"),
        new("about", [Log], _ => Facts, "Logs.About(run, $0)"),
        new("during", [Log, Shape.Periods, Shape.Choice], call => Builtins.OfPeriod(call, 1, call[0]), "Logs.During(run, $0, $1, $2)"),
        new("dates", [Log, Shape.Periods], _ => DataType.ListOf(DataType.Date), "Logs.Dates(run, $0, $1)"),
        new("on_date", [Log, Shape.Periods, Shape.Date], call => call[0], "Logs.OnDate(run, $0, $1, $2)"),
        new("weekday", [Shape.Date], _ => DataType.WholeNumber, "Logs.Weekday($0)"),
        new("intervals", [Log, Shape.Of(Seconds)], IntervalsOf, "LogDetails.Intervals(run, $0, $1)"),
        new("samples", [Log], SamplesOf, "LogDetails.Samples(run, $0)"),
        new("column", [Log, Shape.Choice], ColumnOf, "LogDetails.Column(run, $0, $1)"),
    ];

    private static DataType IntervalsOf(BuiltinCall call) => DataType.ListOf(DataType.RecordOf([.. Start, new("log", call[0])]));

    private static DataType SamplesOf(BuiltinCall call) => DataType.ListOf(DataType.RecordOf(
    [
        .. Start, new("elapsed", Seconds), new("duration", Seconds), new("level", DataType.Decibels),
        new("lmax", DataType.Decibels.Optional), .. call[0].Members,
    ]));

    private static DataType ColumnOf(BuiltinCall call)
    {
        var (columns, written) = (call[0].Members, call.Written[1]);
        var names = new DataType(TypeKind.Choice) { Choices = [.. columns.Select(each => new Choice(each.Name, new(each.Name), []))] };
        if (!call.Types.Require(call[1], names, written))
            return DataType.Error;
        var units = columns.Where(each => call[1].HasChoice(each.Name)).Select(each => each.Type.Unit);
        var value = DataType.Number with { Unit = units.Aggregate((one, other) => call.Types.CommonUnit(one, other, written.Location)) };
        Member[] ofAny = [new("mean", value), new("sum", value), new("least", value), new("greatest", value), new("measured", Seconds)];
        return DataType.RecordOf(value.Unit == "dB" ? [.. ofAny, new("energy_mean", value)] : ofAny).Optional;
    }
}
