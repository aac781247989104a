namespace Sonorule.Reading.Tests;

/// <summary>The inputs of invented procedures, one of each shape that a reader meets.</summary>
internal static class Inputs
{
    public static readonly Field Measured = Level("measured", "Measured level", "测量值") with { IsOptional = false, Aliases = ["Leq", "LAeq", "等效声级"] };
    public static readonly Field Background = Level("background", "Background level", "背景值") with { Aliases = ["背景噪声"] };
    public static readonly Field Zone = OneOf("zone", "功能区类别", ("1", "1类"), ("2", "2类"), ("4a", "4a类"), ("12", "12类"));
    public static readonly Field Period = OneOf("period", "时段", ("day", "昼间"), ("night", "夜间")) with { IsOptional = true };
    public static readonly Field Time = new("time", ValueKind.Time) { Label = new("Time", "测量时间"), IsOptional = true };
    public static readonly Field Date = new("date", ValueKind.Date);
    public static readonly Field Indoors = new("indoors", ValueKind.Boolean) { IsOptional = true };
    public static readonly Field Duration = new("duration_s", ValueKind.Number) { Unit = "s", Label = new("Reference time", "参考时间") };
    public static readonly Field Spectrum = Bands("spectrum", "Measured values", "测量量") with { IsOptional = false, Aliases = ["R", "R'", "DnT", "隔声量"] };
    public static readonly Field LevelList = new("levels", ValueKind.List) { Label = new("Levels", "声级"), Item = Level("item", "item", "item") };

    public static readonly Field EventList = Records(
        "events", Level("exposure_level", "Exposure level", "暴露声级") with { IsOptional = false }, new("count", ValueKind.Number) { IsOptional = true });

    public static Field[] Correct => [Measured, Background, Level("limit", "Limit", "排放限值")];

    public static Field[] Boundary => [Measured, Background, Zone, Period, Time, Level("lmax", "Maximum level", "最大声级"), Indoors];

    public static Field[] Wall => [Spectrum, OneOf("quantity", "测量量类别", ("R", "隔声量"), ("R_prime", "R'"), ("DnT", "标准化声压级差")) with { Default = "R" }];

    public static Field[] Octaves =>
        [Bands("measured", "Measured levels", "测量值") with { IsOptional = false, Aliases = ["Leq"] }, Bands("background", "Background levels", "背景值"), Bands("limit", "Limits", "限值")];

    public static Field[] Room => [Measured, Background, Zone, Period, Time, Bands("measured_bands", "Measured bands", "倍频带测量值"), Bands("background_bands", "Background bands", "倍频带背景值")];

    public static Field[] Lines => [Spectrum with { Bands = BandSpacing.Lines }];

    public static Field[] Levels => [LevelList, new("percent", ValueKind.Number) { Unit = "%", IsOptional = true }];

    public static Field[] Events => [EventList, Duration];

    public static Field[] Segments =>
        [Records("segments", Level("level", "Level", "声级") with { IsOptional = false }, Duration with { Label = new("Duration", "持续时间") }), Duration];

    private static Field Level(string name, string english, string chinese) =>
        new(name, ValueKind.Number) { Label = new(english, chinese), Unit = "dB", Range = new(-20, true, 160, true), IsOptional = true };

    private static Field Bands(string name, string english, string chinese) => Level(name, english, chinese) with { Kind = ValueKind.Spectrum };

    private static Field OneOf(string name, string chinese, params (string Key, string Chinese)[] values) =>
        new(name, ValueKind.Text) { Label = new(name, chinese), Choices = [.. values.Select(value => new Choice(value.Key, new(value.Key, value.Chinese), []))] };

    private static Field Records(string name, params Field[] fields) => new(name, ValueKind.List) { Item = new("item", ValueKind.Record) { Fields = fields } };
}
