namespace Sonorule.Jobs.Tests;

/// <summary>Made-up logs, each of four hours from 20:00: two at 60 dB and two of the night at 50 dB. Their energy mean is 57.4 dB.</summary>
public sealed class LogFormTests
{
    private const string Svantek = """
        No.|Date & time|LApeak (TH) [dB]|LAeq (TH) [dB]
        1|2026-03-09 20:00:00|90|60
        2|2026-03-09 21:00:00|90|60
        3|2026-03-09 22:00:00|90|50
        4|2026-03-09 23:00:00|90|50
        """;

    [Theory]
    [InlineData(Svantek)]
    [InlineData("监测日期：2026-03-09\n时段|Leq\n20:00~21:00|60\n21:00~22:00|60\n22:00~23:00|50\n23:00~24:00|50\n夜间Ln|50")]
    [InlineData("日期|20:00|21:00|22:00|23:00\n2026-03-09|60|60|50|50")]
    [InlineData("时间|2026-03-09|2026-03-10|均值\n20:00|60||60\n21:00|60||60\n22:00|50||50\n23:00|50||50")]
    [InlineData("年|月|日|时|Leq\n2026|3|9|20|60\n2026|3|9|21|60\n2026|3|9|22|50\n2026|3|9|23|50")]
    [InlineData("Date|Hour ending|Ch1 LAeq\n2026-03-09|21:00|60\n2026-03-09|22:00|60\n2026-03-09|23:00|50\n2026-03-10|00:00|50")]
    [InlineData("Start time|2026-03-09 20:00\nEnd time|2026-03-10 00:00\n\nLAeq\n60\n60\n50\n50")]
    [InlineData("日期|时间|Leq\n2026-03-09|20:00|60\n2026-03-09|21:00|60\n2026-03-09|23:00|50\n2026-03-09|00:00|50")]
    public void Each_form_gives_the_same_levels(string rows) => new Form(Form.Monitor, rows).Gives("57.4 50", Levels);

    [Theory]
    [InlineData("监测日期：2026-03-09至2026-03-10", "时间|Leq|时间|Leq")]
    [InlineData("监测时间：2026年3月9日20:00至3月10日0:00", "时间|Leq|时间|Leq")]
    [InlineData("测点：东 监测日期：2026.3.9", "时|Leq|时|Leq")]
    [InlineData("监测起止日期|20260309", "时间|昼间Leq|时间|夜间Leq")]
    [InlineData("Date|9 March 2026", "hour|level|hour|level")]
    public void Two_halves_side_by_side_take_their_date_from_above(string detail, string headings) =>
        new Form(Form.Monitor, $"{detail}\n{headings}\n20:00|60|22:00|50\n21:00|60|23:00|50").Gives("57.4 50", Levels);

    [Theory]
    [InlineData("剔除", "", "是")]
    [InlineData("数据标识", "有效", "校准")]
    [InlineData("是否有效", "是", "否")]
    [InlineData("Marker", "", "exclude")]
    [InlineData("Valid", "1", "0")]
    public void Marked_samples_are_left_out(string heading, string good, string bad)
    {
        var rows = Enumerable.Range(19, 5).Select(hour => $"2026-03-09 {hour}:00|{(hour == 19 ? $"94|{bad}" : $"{(hour < 22 ? 60 : 50)}|{good}")}");

        new Form(Form.Monitor, $"time|LAeq|{heading}\n{string.Join('\n', rows)}").Gives("57.4 50", Levels);
    }

    [Theory]
    [InlineData("", "6.5 true")]
    [InlineData("是", "2.5 false")]
    public void The_worst_weather_of_the_rows_that_are_used_stands_for_a_log(string excluded, string expected) => new Form(
        "gb-3096@2008 monitor",
        $"功能区：2类\n时间|Leq|风速|天气|剔除\n2026-03-09 20:00|50|1.5|晴|\n2026-03-09 21:00|50|6.5|小雨|{excluded}\n2026-03-09 22:00|40|2.5|多云|")
        .Gives(expected, job => job.Records().Select(record => record.Error?.Message ?? $"{record.Inputs["wind_speed"]} {record.Inputs["bad_weather"]}").Single());

    [Fact]
    public void Rion_gives_a_block_for_each_sample()
    {
        var blocks = Enumerable.Range(20, 4).Select(hour =>
            $"Address,{hour - 19}\nStart Time,2026/03/09 {hour}:00:00\nMeasurement Time,00d 01:00:00.0\n,Main,Sub\nLeq,{(hour < 22 ? 60 : 50)},70\nLmax,80,90\n");
        var job = new Form(Form.Monitor, "").Csv with { Files = [InputFile.FromText("a.rnd", "CSV\n" + string.Concat(blocks))] };

        Assert.Equal("57.4 50", Levels(job));
        Assert.Equal("57.4 50", Levels(job with { Options = [("layout", "rion")] }));
    }

    [Fact]
    public void A_shipped_layout_is_obeyed_by_name_and_refuses_another_meter()
    {
        var job = new Form(Form.Monitor, Svantek).Csv;

        Assert.Equal("57.4 50", Levels(job with { Options = [("layout", "svantek")] }));
        Assert.Contains("does not fit", Form.Refusal(job with { Options = [("layout", "nti-xl2")] }).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Levels_of_whole_days_give_no_night() =>
        Assert.Contains("day", Form.Read(new Form(Form.Monitor, "date|LAeq\n2026-03-09|60\n2026-03-10|61\n2026-03-11|62").Csv).Split(": ", 2)[1], StringComparison.Ordinal);

    [Fact]
    public void A_log_serves_as_a_list_of_levels() => new Form("gb-t-3222.2@2009 mean_level", Svantek).Gives(": 60,60,50,50");

    internal static string Levels(Job job) => job.Records() switch
    {
        [{ Error: null } record] => $"{record.Result.Outputs["laeq"]} {record.Result.Outputs["lnight"]}",
        var records => string.Join('\n', records.Select(record => record.Error)),
    };
}
