namespace Sonorule.Jobs.Tests;

/// <summary>Made-up forms with details for each day, reasons in place of levels, and a specimen's properties.</summary>
public sealed class DayAndReasonTests
{
    private const string Days = "测点|监测日期|时段|Leq\n东|2026-03-09|昼间|58\n东|2026-03-10|昼间|59";
    private const string Octaves = "频率|125|250|500|1000|2000\nDnT|30|35|40|45|50";

    [Theory]
    [InlineData("注：3月9日晴，风速2.1m/s；3月10日多云，风速5.6m/s。", "2.1; 5.6")]
    [InlineData("注：3月9日风速5.6m/s，3月10日风速2.1m/s", "5.6; 2.1")]
    [InlineData("注：3月9日风速2.1m/s\n注：3月10日风速5.6m/s", "2.1; 5.6")]
    [InlineData("风速：3月9日 2.1m/s；3月10日 5.6m/s", "2.1; 5.6")]
    [InlineData("风速|2026-03-09：2.1m/s；2026-03-10：5.6m/s", "2.1; 5.6")]
    [InlineData("气象条件：2026年3月9日，晴，风速2.1m/s；2026年3月10日，阴，风速5.6m/s", "2.1; 5.6")]
    [InlineData("注：3月9日昼间风速2.1m/s，夜间风速6.0m/s；3月10日昼间风速5.6m/s，夜间风速1.0m/s", "2.1; 5.6")]
    [InlineData("注：3月9日风速2.1m/s；3月11日风速5.6m/s", "2.1; 5.6")]
    [InlineData("注：3月9日~3月10日风速5.6m/s；3月9日风速2.1m/s", "5.6; 5.6")]
    [InlineData("注：3月9日至3月10日风速5.6m/s；3月9日风速2.1m/s", "5.6; 5.6")]
    [InlineData("注：3月9日-10日风速5.6m/s；3月10日风速2.1m/s", "5.6; 5.6")]
    public void A_record_has_the_wind_of_its_day_or_else_the_greatest(string note, string expected) =>
        new Form(Form.Site, $"{Days}\n{note}").Gives(expected, job => ValuesOf(job, "wind_speed"));

    [Theory]
    [InlineData("监测日期：2026年3月9日\n测点|时段|Leq\n东|昼间|58", "2.1")]
    [InlineData("2026年3月9日监测结果\n测点|时段|Leq\n东|昼间|58", "2.1")]
    [InlineData("监测日期：2026年3月9日~10日\n测点|时段|Leq\n东|昼间|58", "5.6")]
    [InlineData("2026年3月9日-10日监测结果\n测点|时段|Leq\n东|昼间|58", "5.6")]
    [InlineData("监测日期：2026年3月9日\n测点|监测时间|Leq\n东|2026-03-10 10:05|58", "5.6")]
    [InlineData("测点|监测日期|时段|Leq\n东|3月9日|昼间|58\n东|3月10日|昼间|58", "2.1; 5.6")]
    [InlineData("测点|时段|2026-03-09|2026-03-10\n东|昼间|58|58", "2.1; 5.6")]
    public void Only_a_record_that_is_surely_of_one_day_is_spared_the_wind_of_another(string rows, string expected) =>
        new Form(Form.Site, $"{rows}\n注：3月9日风速2.1m/s；3月10日风速5.6m/s").Gives(expected, job => ValuesOf(job, "wind_speed"));

    [Theory]
    [InlineData("天气：3月9日晴；3月10日小雨")]
    [InlineData("天气|3月9日晴，风速2.1m/s；3月10日小雨，风速2.6m/s")]
    [InlineData("3月9日天气：晴；3月10日天气：小雨")]
    public void A_record_has_the_weather_of_its_day(string note) =>
        new Form(Form.Site, $"{note}\n{Days}").Gives("false; true", job => ValuesOf(job, "bad_weather"));

    [Theory]
    [InlineData("天气：3月9日至3月10日小雨")]
    [InlineData("天气|3月9日和3月10日小雨")]
    [InlineData("Weather: 2026-03-09 to 2026-03-10 rain")]
    public void Rain_on_a_range_of_days_falls_on_all(string note) =>
        new Form(Form.Site, $"{note}\n{Days}").Gives("true; true", job => ValuesOf(job, "bad_weather"));

    [Fact]
    public void A_record_has_the_calibration_of_its_day() =>
        new Form(Form.Site, $"{Days}\n注：3月9日测前校准93.8dB，测后校准93.7dB；3月10日测前校准93.8dB，测后校准94.5dB")
            .Gives("93.7; 94.5", job => ValuesOf(job, "calibration_after"));

    [Theory]
    [InlineData("测点|昼间Leq|夜间Leq|夜间Lmax\n东|68|夜间未施工|/\n南|66|54|65", "68; 66; 54")]
    [InlineData("测点|昼间|夜间\n东|因雨未测|53\n南|66|停产", "53; 66")]
    [InlineData("测点|时段|Leq\n东|昼间|68\n东|夜间|夜间不生产\n南|昼间|66", "68; 66")]
    [InlineData("Point|Day|Night\nA|68|No night work\nB|66|54", "68; 66; 54")]
    public void A_reason_in_place_of_a_level_is_no_record(string rows, string expected)
    {
        var form = new Form(Form.Site, rows);
        form.Gives(expected, job => ValuesOf(job, "measured"));
        Assert.Contains("says that nothing was measured", Form.Warnings(form.Csv), StringComparison.Ordinal);
    }

    [Fact]
    public void The_row_of_a_reason_still_names_those_under_it() =>
        new Form(Form.Site, "测点|时段|Leq\n东|昼间|68\n|夜间|53\n南|昼间|停工\n|夜间|54")
            .Gives("东: 68 day; 东: 53 night; 南: 54 night");

    [Theory]
    [InlineData("未施工|75")]
    [InlineData("超量程未测出|")]
    [InlineData("58(停工)|")]
    [InlineData("未停工|")]
    [InlineData("见附页|")]
    public void Words_that_may_hide_a_fail_stay_an_error(string cells)
    {
        var job = new Form(Form.Site, $"测点|时段|Leq|Lmax\n东|夜间|53|60\n南|夜间|{cells}").Csv;
        Assert.Equal([false, true], job.Records().Select(record => record.Error is not null));
    }

    [Fact]
    public void A_sheet_of_nothing_but_reasons_gives_no_results() =>
        Assert.NotNull(Form.Refusal(new Form(Form.Site, "测点|时段|Leq\n东|夜间|未施工").Csv));

    [Theory]
    [InlineData($"样品名称|墙1|报告编号|A-1\n试件面积|10.0 m²|接收室容积|62 m³\n{Octaves}")]
    [InlineData($"试件厚度：150mm\n名称：墙1\n{Octaves}")]
    [InlineData("试件面积(m²)|名称|125|250|500|1000|2000\n10|墙1|30|35|40|45|50")]
    public void A_property_of_a_specimen_is_not_its_name(string rows) =>
        new Form(Form.Airborne, rows).Gives("墙1", job => job.Records().Single().Id!);

    private static string ValuesOf(Job job, string input) =>
        string.Join("; ", job.Records().Select(record => record.Error?.Message ?? record.Inputs[input].ToString()));
}
