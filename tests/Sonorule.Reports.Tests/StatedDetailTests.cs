using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

/// <summary>What a report prints under its details has been judged too. The limits of zone 2 are 60 dB by day and 50 dB at night.</summary>
public class StatedDetailTests
{
    private const string Quiet = "id,zone,period,measured\nA,2,day,55\nA,2,night,45\n";

    private static Procedure Boundary => Samples.Shipped("gb-12348@2008 boundary");

    [Theory]
    [InlineData("calibration,93.8 and 94.6 dB", "undetermined undetermined")]
    [InlineData("测前、测后校准值,测前 93.8，测后 94.6", "undetermined undetermined")]
    [InlineData("calibration_before,93.8\n测后校准值,94.6 dB", "undetermined undetermined")]
    [InlineData("calibration,93.8 / 94.0", "pass pass")]
    [InlineData("calibration,示值偏差 0.8 dB", "refused refused")]
    [InlineData("weather,晴，大风", "refused refused")]
    [InlineData("测点位置,居民卧室内", "refused refused")]
    [InlineData("测点位置,厂界外 1 m", "pass pass")]
    [InlineData("indoors,yes", "undetermined undetermined")]
    [InlineData("zone,1", "refused refused")]
    [InlineData("client,x\n执行标准,GB 12348-2008 1类", "refused refused")]
    [InlineData("client,小雨 1类\nreport_date,1999-01-01\nmain_source,风机\nsite,雨花区", "pass pass")]
    public void Details_reach_the_verdict(string details, string verdicts) => Assert.Equal(verdicts, Verdicts(Samples.JobOf(Boundary, Quiet).With(details)));

    [Theory]
    [InlineData("晴", "pass pass")]
    [InlineData("小雨", "undetermined undetermined")]
    [InlineData("昼间晴，夜间小雨", "pass undetermined")]
    [InlineData("昼间晴，风速 6.2 m/s；夜间晴，风速 1 m/s", "undetermined pass")]
    public void The_weather_goes_by_the_period(string weather, string verdicts) => Assert.Equal(
        verdicts,
        Verdicts(Samples.JobOf(Samples.Shipped("gb-3096@2008 ambient"), Quiet.Replace("measured", "level", StringComparison.Ordinal)).With($"weather,{weather}")));

    [Fact]
    public void They_reach_JSON_records_values_that_are_set_logs_and_comparisons()
    {
        const string Drifted = "calibration_before,93.8\ncalibration_after,94.6";
        var set = new Job(Boundary) { Set = [("zone", "2"), ("period", "day"), ("measured", "55")] };
        var log = Samples.JobOf(Samples.Shipped("gb-3096@2008 monitor"), Samples.Log(hours: 24)) with { Set = [("zone", "2")] };
        Job[] jobs = [set, set with { ComparedWith = [Samples.Shipped("gb-22337@2008 boundary")] }, Samples.JobOf(Boundary, """{ "zone": 2, "period": "day", "measured": 55 }"""), log];

        Assert.All(jobs, job => Assert.Equal((1, 1), (job.Run(new()).Passed, job.With(Drifted).Run(new()).Undetermined)));
    }

    [Fact]
    public void They_give_an_input_that_the_file_lacks() =>
        Assert.Equal("pass fail", Verdicts(Samples.JobOf(Boundary, "id,period,measured,background\nA,day,54,30\nB,day,56,30\n").With("功能区类别,1类")));

    [Fact]
    public void A_record_that_says_otherwise_is_refused_naming_both()
    {
        var job = Samples.JobOf(Boundary, "zone,period,measured,calibration_before,calibration_after\n2,day,55,93.8,93.8\n").With("client,x\ncalibration,93.8 / 94.6");

        Assert.Matches("data.csv, line 2, column E.*93.8, but details, line 2 has 94.6", Records(job)[0].Error!.Message);
    }

    [Fact]
    public void The_date_of_the_measurement_chooses_the_edition()
    {
        var job = Samples.JobOf(Samples.Shipped("gb-12523@2025 boundary"), "period,measured\nday,60\n") with { EditionsFrom = Samples.ShippedCatalog };

        Assert.Equal("2011", Records(job.With("measured_on,2020年6月1日 10:00"))[0].Procedure.Pack.Header.Edition);
    }

    [Fact]
    public void What_is_stated_is_no_longer_unchecked_and_is_printed_once()
    {
        var words = Samples.JobOf(Boundary, Quiet).With("calibration,93.8 / 94.0 dB").Words();

        Assert.DoesNotContain("Calibration drift", words, StringComparison.Ordinal);
        Assert.Equal(1, words.Split("How the data was read")[0].CountOf("93.8"));
    }

    [Fact]
    public void A_sheets_own_details_fill_the_form_but_sign_nothing()
    {
        var sheet = "委托单位：甲厂,,测量仪器：XY1（1级）\n功能区：2类,,\n测点,昼间,夜间\n东,55,45\n审核人：某人,,\n";
        var job = Samples.JobOf(Boundary, sheet) with { Profile = InputFile.FromText("profile", "laboratory,乙\ninstruments,XY2（2级）") };
        var words = job.Words(Language.Chinese);

        Assert.Matches(@"委托单位 \| 甲厂(.|\n)*测量仪器 \| XY1（1级）", words);
        Assert.DoesNotMatch(@"XY2|2级|\| 某人", words);
    }

    [Theory]
    [InlineData("client,x", "undetermined")]
    [InlineData("instruments,XY1 (class 1)", "pass")]
    public void The_profiles_meter_counts_unless_the_details_name_another(string details, string verdict)
    {
        // GB 12348 5.1.1 asks for a class 1 meter below 35 dB.
        var job = Samples.JobOf(Boundary, "zone,period,measured\n0,night,33\n") with { Profile = InputFile.FromText("profile", "instruments,XY2 (class 2)") };

        Assert.Equal(verdict, Verdicts(job.With(details)));
    }

    private static List<JobRecord> Records(Job job)
    {
        List<JobRecord> records = [];
        job.Run(new() { OnRecord = records.Add });
        return records;
    }

    private static string Verdicts(Job job) => string.Join(' ', Records(job).Select(record => record.Error is null ? record.Result.Verdict : "refused"));
}
