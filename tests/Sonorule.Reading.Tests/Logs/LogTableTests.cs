using CsCheck;
using Sonorule.Reading;

namespace Sonorule.Reading.Tests.Logs;

public class LogTableTests
{
    private const string Two = "2026-03-19 10:00,50\n2026-03-19 11:00,60\n";

    [Theory]
    [InlineData("time,LAeq\n" + Two)]
    [InlineData("Made-up site\n\nWhen,Leq dB(A)\n" + Two + "Average,57.4\nEnd of report")]
    [InlineData("time,level\n,dB(A)\n2026-03-19 10:00,50\ntime,level\n\n2026-03-19 11:00,60 dB")]
    [InlineData("监测时间,等效声级 Leq\n2026年3月19日 上午10:00,５０\n2026年3月19日 上午11:00,６０")]
    [InlineData("日期,小时,Lmax,Leq\n2026/3/19,10,80,50\n,11,80,60")]
    [InlineData("Date;Time;LCeq;LAeq\n19.03.2026;10:00;70;50,000\n19.03.2026;11:00;70;60,000")]
    [InlineData("Date Time LAeq\n3/19/2026 10:00:00 50\n3/19/2026 11:00:00 60")]
    [InlineData("time,LAeq\n46100.416667,50\n46100.458333,60")]
    [InlineData("time,LAeq\n20260319100000,50\n20260319110000,60")]
    [InlineData("开始时间,结束时间,Leq\n2026-03-19 10:00,11:00,50\n2026-03-19 11:00,2026-03-19 12:00,60")]
    [InlineData("time,duration,LAeq\n2026-03-19 10:00,60,50\n2026-03-19 11:00,60,60")]
    [InlineData("time,elapsed,LAeq\n2026-03-19 10:00,01:00:00,50\n2026-03-19 11:00,02:00:00,60")]
    [InlineData("no.,time,LAeq\n1,2026-03-19 10:00,50\n2,2026-03-19 11:00,60\nTotal,2026-03-19 10:00,57.4")]
    [InlineData("id,time,LAeq\n1,2026-03-19 10:00,50\n2,2026-03-19 11:00,60")]
    [InlineData("site,time,LAeq\nGate 1,2026-03-19 10:00,50\nGate\u00A0１,2026-03-19 11:00,60")]
    [InlineData("Start time,LAeq,LAFmax\n2026-03-19 10:00,57.4,80\n\ntime,LAeq\n" + Two)]
    [InlineData("""[{ "time": "2026-03-19T10:00", "LAeq": 50 }, { "LAeq": 60, "time": "2026-03-19T11:00" }]""")]
    [InlineData("""{ "zone": "2", "log": { "start": "2026-03-19 10:00", "interval": 3600, "levels": [50, 60] } }""")]
    [InlineData("""{ "log": [{ "start": "2026-03-19 10:00", "interval": 60, "levels": [50], "repeat": 60 }, { "interval": 3600, "levels": [60] }] }""")]
    public void Ordinary_forms_give_the_same_result(string text)
    {
        var log = new Monitored(text);
        Assert.Equal(("57.4 dB, 100 %, 2026-03-19 10:00 to 12:00", ""), (log.Summary, log.Warned));
    }

    [Theory]
    [InlineData(Two)]
    [InlineData("time,North gate\n" + Two)]
    public void The_only_column_of_numbers_is_taken_with_a_warning(string text) => Assert.Contains("does not say what these numbers are", new Monitored(text).Warned);

    [Theory]
    [InlineData("time,LAeq,LAeq_1h\n2026-03-19 10:00,50,50", "LAeq, LAeq_1h")]
    [InlineData("time,North,South\n2026-03-19 10:00,50,50", "North, South")]
    [InlineData("time,LCeq\n" + Two, "--column level=")]
    [InlineData("time,Leq dB(C)\n" + Two, "--column level=")]
    [InlineData("time,LAFmax\n" + Two, "--column level=")]
    [InlineData("time,LAeq\n", "No log was found")]
    [InlineData("time,LAeq,Lmax\n" + Two + "time,Lmax,LAeq\n2026-03-19 12:00,80,50", "line 4: Another table")]
    [InlineData("time,duration,LAeq\n2026-03-19 10:00,10,50\n2026-03-19 11:00,10,60", "unit of '10'")]
    public void A_log_that_could_be_misread_is_refused(string text, string message) => Assert.Contains(message, Monitored.Refusal(text));

    [Theory]
    [InlineData("time,duration (min),LAeq\n2026-03-19 10:00,10,50\n2026-03-19 11:00,10,60")]
    [InlineData("time,LAeq_10min\n" + Two)]
    public void A_stated_length_keeps_the_rest_of_the_hour_a_gap(string text) => Assert.Equal(1200, new Monitored(text).Facts["measured"]);

    [Fact]
    public void A_running_average_is_refused() => Assert.Contains("running average", new Monitored("time,LAeq_8h\n" + Two).Error);

    [Theory]
    [InlineData("2026-03-19 12:00,5O.1", "line 4, column B (LAeq): '5O.1' is not a level")]
    [InlineData("2026-03-19 12:00,-999", "-999 dB is not a plausible level")]
    [InlineData("2026-03-19 12:00,70 dB(C)", "must be in dB(A)")]
    [InlineData("2026-03-19 12:00,55,3", "decimal comma")]
    [InlineData("2026-03-32 12:00,55", "line 4, column A (time): '2026-03-32 12:00'")]
    [InlineData("2026-03-19 12:00;55", "line 4, column A")]
    [InlineData(",55", "no time")]
    public void A_bad_row_is_named_and_is_a_gap_only_when_asked(string row, string message)
    {
        var text = $"time,LAeq\n{Two}{row}\n2026-03-19 13:00,";
        Assert.Contains(message, new Monitored(text).Error);
        var skipped = new Monitored(text, new() { SkipsBadRows = true });
        Assert.Contains(message, skipped.Warned);
        Assert.Equal(("57.4 dB, 50 %, 2026-03-19 10:00 to 14:00", 1), (skipped.Summary, skipped.Facts["rejected"].AsNumber()));
    }

    [Theory]
    [InlineData("""{ "start": "2026-03-19 10:00", "intervall": 1, "levels": [50] }""", "no key 'intervall'")]
    [InlineData("""{ "start": "2026-03-19 10:00", "interval": 1, "levels": ["loud"] }""", "'loud' is not a sound level")]
    [InlineData("[50, 60]", "is written like")]
    [InlineData("50", "is written like")]
    public void A_badly_written_log_in_JSON_is_the_error_of_its_record(string log, string message) => Assert.Contains(message, new Monitored($$"""{ "log": {{log}} }""").Error);

    [Fact]
    public void A_pasted_table_is_a_log()
    {
        Assert.True(ValueParser.TryParse("time,LAeq\n" + Two, Monitored.Procedure.Inputs[0], new(), out var value, out _));
        Assert.Equal(2, value.AsLog().Samples);
    }

    [Fact]
    public void Each_station_has_its_own_result_inputs_and_errors()
    {
        var log = new Monitored("测点,功能区,时间,Leq\n东,2,2026-03-19 10:00,50\n西,1,2026-03-19 10:00,40\n北,1,2026-03-19 10:00,x\n东,2,2026-03-19 11:00,60\n西,,2026-03-19 10:01,40\n");
        Assert.Equal(["东", "西", "北"], log.Records.Select(record => record.Id));
        Assert.Equal(["57.4 2 3600", "40 1 60"], log.Records.Take(2).Select(record => (record.Values[1], Monitored.OutputsOf(record))).Select(each => $"{each.Item2["level"]} {each.Item1} {each.Item2["facts"].AsRecord()["interval"]}"));
        Assert.Equal(4, log.Records[2].Error?.Place.Row);
    }

    [Fact]
    public void An_input_that_changes_within_a_log_is_an_error() =>
        Assert.Contains("on line 2 it is '2'", new Monitored("zone,time,LAeq\n2,2026-03-19 10:00,50\n1,2026-03-19 11:00,60").Error);

    [Theory]
    [InlineData("*")]
    [InlineData("North", "C")]
    public void Several_chosen_columns_give_a_result_each(params string[] headings)
    {
        var log = new Monitored("time,North,South\n2026-03-19 10:00,50,\n2026-03-19 11:00,60,40", options: new() { Columns = [.. headings.Select(heading => ("level", heading))] });
        Assert.Equal(["North 57.4", "South 40"], log.Records.Select(record => $"{record.Id} {Monitored.OutputsOf(record)["level"]}"));
    }

    [Theory]
    [InlineData("levl", "LAeq", "level")]
    [InlineData("level", "LAeg", "no column has that heading. Did you mean 'LAeq'?")]
    public void A_wrong_column_option_is_named(string role, string heading, string message) =>
        Assert.Contains(message, Monitored.Refusal("time,LAeq\n" + Two, options: new() { Columns = [(role, heading)] }));

    [Fact]
    public void A_long_log_reports_progress_and_allocates_nothing_for_a_row()
    {
        static long Allocated(int rows, List<double> shares)
        {
            using var source = InputSource.FromText("log.csv", Monitored.At(Enumerable.Range(0, rows).Select(i => (double)i)));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(rows, new Monitored(source, new() { Progress = shares.Add }).Facts["samples"]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        List<double> shares = [];
        var few = Allocated(100_000, []);
        Assert.InRange(Allocated(500_000, shares) - few, long.MinValue, 400_000 * 12);
        Assert.True(shares is [> 0.4 and < 0.7, 1]);
    }

    [Fact]
    public void A_damaged_log_gives_a_result_or_a_message() => Gen.Select(Gen.Int[0, 200], Gen.Int[0, 3], Gen.Char["0129,:;-/.\n\" TZ+x"]).Array[1, 4].Sample(edits =>
    {
        var text = "site,date,time,duration,LAeq,overload\nA,2026-03-29,01:59:58,1 s,50.5,0\nA,2026-03-29,01:59:59,1 s,60,0\nA,2026-03-29,03:00:00,1 s,60,1\nB,29/03/2026,03:00:01.5,1 s,60,\n";
        foreach (var (at, removed, added) in edits)
            text = text.Remove(at % (text.Length - 3), removed).Insert(at % (text.Length - 3), added.ToString());
        var failure = Record.Exception(() => new Monitored(text, new() { TimeZone = edits.Length % 2 == 0 ? "Europe/Paris" : null, SkipsBadRows = true }).Records
            .FindAll(record => record.Error is null).ForEach(record => Monitored.Procedure.CreateEvaluator().Evaluate(record.Values)));
        Assert.True(failure is null or InputException, $"{text}\n{failure}");
    }, seed: "0000logsC001", iter: 1500, threads: 1);
}
