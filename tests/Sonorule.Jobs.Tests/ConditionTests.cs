namespace Sonorule.Jobs.Tests;

/// <summary>What made-up forms tell of the circumstances of their measurements.</summary>
public sealed class ConditionTests(Plant plant) : IClassFixture<Plant>
{
    [Theory]
    [InlineData("测点|监测日期|Leq\n东|2026-03-09|58\n南|2026年3月10日|58", "2026-03-09; 2026-03-10")]
    [InlineData("测点|日期|Leq\n东|20260309|58\n南|2026.3.10|58", "2026-03-09; 2026-03-10")]
    [InlineData("监测日期：2026年3月9日\n测点|Leq\n东|58", "2026-03-09")]
    [InlineData("监测日期|2026.3.9\n测点|Leq\n东|58", "2026-03-09")]
    [InlineData("监测时间：2026-03-09 09:00-17:00\n测点|时段|Leq\n东|昼间|58", "2026-03-09")]
    [InlineData("2026年3月9日监测结果\n测点|Leq\n东|58", "2026-03-09")]
    [InlineData("测点|监测时间|Leq\n东|2026-03-09 10:05|58\n南|2026-03-09 23:50~2026-03-10 00:10|58\n西|10:30|58", "2026-03-09; 2026-03-09; none")]
    [InlineData("测点|2026-03-09|2026-03-10\n东|58|57", "2026-03-09; 2026-03-10")]
    [InlineData("项目|东|南\n监测日期|2026-03-09|2026-03-10\nLeq|58|57", "2026-03-09; 2026-03-10")]
    [InlineData("监测日期：2026-03-08\n测点|日期|Leq\n东|2026-03-09|58\n南|3月10日|58", "2026-03-09; none")]
    [InlineData("Point|Date|Leq\nA|03/04/2026|58\nB|13/04/2026|58", "2026-04-03; 2026-04-13")]
    [InlineData("测点|报告日期|Leq\n东|2026-03-09|58", "none")]
    [InlineData("校准日期：2025-03-09\n测点|Leq\n东|58\n审核：甲|日期：2026-04-01", "none")]
    public void A_record_is_dated(string rows, string expected) => Gives(rows, expected, "date");

    [Theory]
    [InlineData("测点|监测日期|Leq\n东|6月13日|58", "SR2149")]
    [InlineData("测点|监测日期|Leq\n东|2026年6月13日-14日|58", "SR2149")]
    [InlineData("测点|监测日期|Leq\n东|第一天|58", "SR2149")]
    [InlineData("监测日期：2026-06-13至2026-06-14\n测点|Leq\n东|58", "SR2149")]
    [InlineData("监测日期：2026年6月13日~14日\n测点|Leq\n东|58", "SR2149")]
    [InlineData("测点|6月13日\n东|58", "SR2149")]
    [InlineData("Point|Date|Leq\nA|03/04/2026|58", "SR2150")]
    public void What_is_no_one_date_keeps_its_row_and_is_named(string rows, string code)
    {
        Gives(rows, "none", "date");
        Assert.Contains(code, plant.Job(rows).Run(new()).Reading.Select(problem => problem.Code));
    }

    [Theory]
    [InlineData("测量时长", "20min", "20")]
    [InlineData("测量时长", "20分钟", "20")]
    [InlineData("测量时长", "30s", "0.5")]
    [InlineData("测量时长", "1分30秒", "1.5")]
    [InlineData("测量时长", "十分钟", "10")]
    [InlineData("测量时长", "二十五分钟", "25")]
    [InlineData("测量时长", "半小时", "30")]
    [InlineData("测量时长", "20′", "20")]
    [InlineData("测量时长", "连续", "none")]
    [InlineData("测量时间|测量时长", "10:00-10:20|20:00", "20")]
    [InlineData("监测时长", "1h", "60")]
    [InlineData("监测时长", "00:20:00", "20")]
    [InlineData("监测时长(s)", "600", "10")]
    [InlineData("测量时间", "20min", "20")]
    [InlineData("测量时间(min)", "20", "20")]
    [InlineData("测量时间", "21:55-22:15", "20")]
    [InlineData("测量时间", "23:50~次日00:10", "20")]
    [InlineData("测量时间", "00:20:00", "none")]
    [InlineData("采样间隔", "1s", "none")]
    [InlineData("开始时间|结束时间", "21:55|22:15", "20")]
    [InlineData("开始时间|结束时间", "23:55|00:05", "10")]
    [InlineData("开始时间|测量时间", "21:55:00|00:20:00", "20")]
    [InlineData("测量时间|测量时长", "10:00-10:21|20", "20")]
    public void A_duration_comes_from_lengths_and_from_times(string headings, string cells, string expected) =>
        Gives($"测点|Leq|{headings}\n东|58|{cells}", expected, "duration_min");

    [Theory]
    [InlineData("监测时长：20min\n测点|Leq\n东|58", "20")]
    [InlineData("测量时间：1min\n测点|Leq\n东|58", "1")]
    [InlineData("监测时间：2026-03-09 09:00-11:30\n测点|时段|Leq\n东|昼间|58", "none")]
    public void The_hours_of_a_visit_are_no_duration(string rows, string expected) => Gives(rows, expected, "duration_min");

    [Theory]
    [InlineData("雷雨", "true none")]
    [InlineData("阴转小雨", "true none")]
    [InlineData("雪", "true none")]
    [InlineData("light rain", "true none")]
    [InlineData("无雨，有雷电", "true none")]
    [InlineData("无风 小雨", "true none")]
    [InlineData("□晴 ☑雨", "true none")]
    [InlineData("晴", "false none")]
    [InlineData("晴转多云", "false none")]
    [InlineData("阴", "false none")]
    [InlineData("无雨雪", "false none")]
    [InlineData("无雨雪无雷电", "false none")]
    [InlineData("无雨雪、雷电", "false none")]
    [InlineData("no rain or snow", "false none")]
    [InlineData("☑晴 □雨", "false none")]
    [InlineData("沙尘暴", "none none")]
    [InlineData("terrain", "none none")]
    [InlineData("晴，风速2.1m/s", "false 2.1")]
    [InlineData("多云 东南风 1.2~2.5m/s 18℃", "false 2.5")]
    [InlineData("晴，风速：6", "false 6")]
    [InlineData("晴，风速3级", "false 5.4")]
    [InlineData("晴 西北风6级", "false 13.8")]
    [InlineData("晴，风力3级，风速3.6m/s", "false 3.6")]
    [InlineData("晴，风力大于2级", "false 36.9")]
    [InlineData("晴，风力小于3级", "false none")]
    [InlineData("无雷电、小雨", "true none")]
    [InlineData("阴、无雷电、中雨", "true none")]
    [InlineData("无雨、雪、雷电", "false none")]
    [InlineData("无雨雪，风速小于5m/s", "false none")]
    public void Weather_is_read_from_words(string cell, string expected) =>
        Gives($"测点|Leq|天气\n东|58|{cell}", expected, "bad_weather", "wind_speed");

    [Theory]
    [InlineData("气象条件：风速2.1m/s，小雨\n测点|Leq\n东|58", "true 2.1")]
    [InlineData("天气状况|晴|风速|1.5\n测点|Leq\n东|58", "false 1.5")]
    [InlineData("天气：昼间晴，夜间小雨\n测点|昼间|夜间\n东|58|48", "false none; true none")]
    [InlineData("天气：昼间：晴；夜间：小雨\n测点|昼间|夜间\n东|58|48", "false none; true none")]
    [InlineData("天气：昼间晴，夜间小雨\n测点|测量时间|Leq\n东|10:00|58", "true none")]
    [InlineData("天气：晴 测点：雨花路\n时段|Leq\n昼间|58", "false none")]
    [InlineData("天气：晴\n测点|Leq|天气\n东|58|小雨\n南|58|\n西|58|沙尘", "true none; false none; none none")]
    [InlineData("测点|昼间Leq|夜间Leq|昼间天气|夜间天气\n东|58|48|晴|雷雨", "false none; true none")]
    [InlineData("项目|东|南\nLeq|58|57\n天气|晴|雷雨", "false none; true none")]
    [InlineData("测点|昼间|夜间\n东|58|48\n\n时段|天气|风速\n昼间|晴|1.5\n夜间|小雨|2.5", "false 1.5; true 2.5")]
    [InlineData("测点|Leq|平均风速|最大风速\n东|58|3.1|6.2", "none 6.2")]
    [InlineData("测点|Leq|备注\n东|58|小雨\n南|58|雨棚下\n西|58|晴", "true none; none none; none none")]
    public void Weather_holds_for_the_records_that_it_stands_by(string rows, string expected) => Gives(rows, expected, "bad_weather", "wind_speed");

    [Fact]
    public void An_unknown_word_for_the_weather_is_a_warning() =>
        Assert.Contains("'沙尘暴' does not say", Form.Warnings(plant.Job("测点|Leq|天气\n东|58|沙尘暴")), StringComparison.Ordinal);

    [Theory]
    [InlineData("仪器等级", "1级", "1")]
    [InlineData("声级计级别", "2型", "2")]
    [InlineData("Meter class", "Class 1", "1")]
    [InlineData("仪器等级", "Ⅱ型", "2")]
    [InlineData("仪器等级", "3级", "none")]
    [InlineData("仪器型号", "XY5682型", "none")]
    [InlineData("仪器型号", "XY-2型", "none")]
    [InlineData("仪器型号", "XY5688（2级）", "2")]
    [InlineData("监测仪器", "XY5688，校准器1级", "none")]
    [InlineData("校准器等级", "1级", "none")]
    public void The_class_is_the_meters_own(string heading, string cell, string expected)
    {
        Gives($"测点|Leq|{heading}\n东|58|{cell}", expected, "meter_class");
        Gives($"{heading}：{cell}\n测点|Leq\n东|58", expected, "meter_class");
    }

    [Theory]
    [InlineData("偶发", "sporadic")]
    [InlineData("夜间有频发噪声", "frequent")]
    [InlineData("偶发鸣笛，无异常", "sporadic")]
    [InlineData("非偶发", "none")]
    [InlineData("无频发噪声", "none")]
    [InlineData("not sporadic", "none")]
    [InlineData("频发、偶发", "none")]
    [InlineData("高频发电机", "none")]
    public void A_remark_gives_the_kind_of_peaks_where_it_is_plain(string remark, string expected) =>
        Gives($"测点|Leq|Lmax|备注\n东|48|62|{remark}", expected, "peaks");

    [Fact]
    public void A_column_of_its_own_comes_before_a_remark() => Gives("测点|Leq|peaks|备注\n东|48|频发|偶发", "frequent", "peaks");

    [Fact]
    public void Options_come_before_what_a_sheet_tells()
    {
        var job = plant.Job("测点|Leq|天气|日期\n东|58|小雨|2026-03-09") with { Set = [("date", "2026-04-01")], Columns = [("bad_weather", "none")] };

        Assert.Equal("2026-04-01 none", Read(job, ["date", "bad_weather"]));
        Assert.Contains("2026-03-09", Form.Warnings(job), StringComparison.Ordinal);
    }

    [Fact]
    public void Keys_of_JSON_tell_as_headings_do()
    {
        var file = InputFile.FromText("a.json", """[{ "level": 58, "date": "2026-03-09", "meter_class": 2, "weather": "rain" }, { "level": 58, "date": "June" }]""");

        Assert.Equal("2026-03-09 2 true; none none none", Read(plant.Job("") with { Files = [file] }, ["date", "meter_class", "bad_weather"]));
    }

    private static string Read(Job job, string[] inputs) =>
        string.Join("; ", job.Records().Select(record => record.Error?.Message ?? string.Join(' ', inputs.Select(input => record.Inputs[input]))));

    private void Gives(string rows, string expected, params string[] inputs) =>
        new Form("", rows) { Procedure = plant.Job("").Procedure }.Gives(expected, job => Read(job, inputs));
}
