namespace Sonorule.Jobs.Tests;

/// <summary>What a made-up form says against a measurement, or says twice, must reach the verdict.</summary>
public sealed class DoubtTests(Plant plant) : IClassFixture<Plant>
{
    private const string TwoTimes = "点位|监测时间|Leq\n东|10:00|65\n南|23:00|50";

    [Theory]
    [InlineData("居民室内距外窗1.5m", "true")]
    [InlineData("室内靠外墙处", "true")]
    [InlineData("居民房间内", "true")]
    [InlineData("住户屋内", "true")]
    [InlineData("户内", "true")]
    [InlineData("住宅内距墙1m", "true")]
    [InlineData("居民室内东侧", "true")]
    [InlineData("厂房内", "none")]
    [InlineData("车间内", "none")]
    [InlineData("厂界内1m", "none")]
    [InlineData("不在屋内", "none")]
    [InlineData("办公室内侧窗外1m", "none")]
    [InlineData("室内体育馆东侧场界外1m", "none")]
    public void A_room_of_a_dwelling_is_indoors(string name, string expected) => Gives($"点位|Leq\n{name}|55", expected, "indoors");

    [Theory]
    [InlineData("监测时间|测量时长", "10:00-10:05|20min", "SR2160")]
    [InlineData("开始时间|结束时间|测量时长", "21:35|22:10|20", "SR2160")]
    [InlineData("测量时长", "<20min", "SR2162")]
    [InlineData("测量时长", "10:00", "SR2162")]
    [InlineData("测量时长", "3600", "SR2162")]
    [InlineData("监测时长", "1min×3", "SR2162")]
    [InlineData("监测时间|测量时长", "10:00-10:20|05:00", "SR2162")]
    [InlineData("天气", "晴，大风", "SR2164")]
    [InlineData("风速", "大风", "SR2164")]
    [InlineData("风速", "＞3m/s", "SR2105")]
    [InlineData("Lmax", "超量程", "SR2165")]
    [InlineData("Lmax", "OL", "SR2165")]
    [InlineData("Lmax", "超标", "SR2165")]
    public void What_may_hide_a_fail_refuses_every_record_that_has_it(string headings, string cells, string code)
    {
        Gives($"点位|Leq|{headings}\n东|58|{cells}\n南|58|{cells}", $"{code}; {code}", "level");
        Gives($"功能区：1类\n点位|Leq|{headings}\n东|58|{cells}\n南|58|{cells}", $"{code}; {code}", "level");
    }

    [Fact]
    public void A_word_that_denies_an_excess_is_only_empty() => Gives("点位|Leq|Lmax\n东|58|未超标", "none", "lmax");

    [Theory]
    [InlineData("晴，风速6.1m/s", "2", "6.1")]
    [InlineData("晴，风速2m/s", "6.1", "6.1")]
    [InlineData("晴", "4级", "7.9")]
    [InlineData("晴", "西北风五级", "10.7")]
    [InlineData("晴，北风3级", "3.6", "3.6")]
    [InlineData("晴，北风6级", "2", "13.8")]
    [InlineData("晴，大风", "4.5", "4.5")]
    public void Of_two_winds_the_greater_counts(string weather, string wind, string expected)
    {
        Gives($"点位|Leq|天气|风速\n东|58|{weather}|{wind}", expected, "wind_speed");
        Gives($"天气|{weather}|风速|{wind}\n点位|Leq\n东|58", expected, "wind_speed");
    }

    [Theory]
    [InlineData("校准示值偏差", "0.9", "SR2167")]
    [InlineData("校准示值偏差", "0.2", "65")]
    [InlineData("测前校准|测后校准|示值偏差", "93.1|94.0|0.9", "65")]
    public void A_drift_refuses_a_record_whose_verdict_it_would_change(string headings, string cells, string expected) =>
        new Form(Form.Site, $"点位|时段|Leq|背景值|{headings}\n东|昼间|65|50|{cells}").Gives(expected, job => Read(job, "measured"));

    [Fact]
    public void A_drift_that_changes_nothing_is_a_warning() =>
        Assert.Contains("SR2166", Codes(new Form(Form.Site, "点位|时段|Leq|背景值|校准示值偏差\n东|昼间|65|50|0.2").Csv));

    [Theory]
    [InlineData("是否稳态", "否", "false")]
    [InlineData("是否稳态", "是", "true")]
    [InlineData("噪声类型", "非稳态", "false")]
    [InlineData("噪声类型", "稳态", "true")]
    [InlineData("噪声类型", "背景为稳态", "none")]
    [InlineData("备注", "稳态", "none")]
    public void Steadiness_is_read(string heading, string cell, string expected) =>
        new Form("gb-22337@2008 structure_borne", $"点位|功能区类别|房间类型|时段|测量值|{heading}\n卧|2类|A类|夜间|33|{cell}")
            .Gives(expected, job => Read(job, "steady"));

    [Theory]
    [InlineData("风速：昼间2.1m/s，夜间2.6m/s\n" + TwoTimes, "2.1 none; 2.6 none")]
    [InlineData("天气：昼间晴，夜间小雨\n" + TwoTimes, "none false; none true")]
    [InlineData(TwoTimes + "\n\n时段|天气|风速\n昼间|晴|2\n夜间|小雨|3", "2 false; 3 true")]
    [InlineData(TwoTimes + "\n\n时段|天气|风速\n昼间|晴|2", "2 false; none none")]
    public void The_time_finds_the_weather_of_its_period(string rows, string expected) =>
        new Form(Form.Site, rows).Gives(expected, job => Read(job, "wind_speed", "bad_weather"));

    [Theory]
    [InlineData("2026-06-05|次日00:20", "2026-06-06")]
    [InlineData("2026-06-05|次日00:20-00:40", "2026-06-06")]
    [InlineData("2026-06-05|23:50-次日00:10", "2026-06-05")]
    public void The_next_day_moves_the_date(string cells, string expected) =>
        Gives($"点位|监测日期|监测时间|Leq\n东|{cells}|48\n南|2026-06-05|23:00|48", $"{expected}; 2026-06-05", "date");

    [Fact]
    public void A_workbook_leaves_a_blank_date_blank()
    {
        var form = new Form(Form.Site, "点位|时段|监测日期|Leq\n东|昼间|2025-06-08|58\n南|昼间||58");

        Assert.Equal("2025-06-08; 2025-06-08", Read(form.Csv, "date"));
        Assert.Equal("2025-06-08; none", Read(form.Workbook, "date"));
    }

    [Theory]
    [InlineData("监测日期|点位|Leq\n2026-06-08|东|58\n|南|58", "SR2322")]
    [InlineData("点位|Leq|天气|风速\n东|58|晴，风速6.1m/s|2", "SR2161")]
    [InlineData("点位|Leq|风速\n东|58|4级", "SR2163")]
    [InlineData("风速：昼间2.1m/s，夜间2.6m/s\n点位|Leq\n东|58", "SR2169")]
    [InlineData("点位|昼间Leq|夜间Leq|Lmax\n南|55|48|52", "SR2170")]
    [InlineData("编号|Leq\n示例：请替换|50", "SR2323")]
    [InlineData("ID|Leq\nsample: replace this|50", "SR2323")]
    public void What_was_assumed_is_said(string rows, string code) =>
        FormOf(rows).Gives(code, job => Codes(job).Find(each => each == code) ?? "nothing");

    [Fact]
    public void With_no_period_the_worse_wind_counts() => Gives("风速：昼间6.1m/s，夜间2.6m/s\n点位|Leq\n东|58", "6.1", "wind_speed");

    [Fact]
    public void A_shared_maximum_below_the_days_level_is_the_nights() =>
        Gives("点位|昼间Leq|夜间Leq|Lmax\n东|55|48|70\n南|55|48|52\n西|55||52", "70; 70; none; 52; 52", "lmax");

    [Theory]
    [InlineData("Day care centre|55\nNight club|45", "Day care centre: 55; Night club: 45")]
    [InlineData("Day east|55\nNight east|45", "east: 55 day; east: 45 night")]
    public void An_English_name_keeps_its_first_word(string rows, string expected) => FormOf($"Point|Leq\n{rows}").Gives(expected);

    private static List<string> Codes(Job job) => [.. job.Run(new()).Reading.Select(problem => problem.Code)];

    private static string Read(Job job, params string[] inputs) =>
        string.Join("; ", job.Records().Select(record => record.Error?.Code ?? string.Join(' ', inputs.Select(input => record.Inputs[input]))));

    private Form FormOf(string rows) => new("", rows) { Procedure = plant.Job("").Procedure };

    private void Gives(string rows, string expected, string input) => FormOf(rows).Gives(expected, job => Read(job, input));
}
