using System.Text;
using Sonorule.Jobs.Running;

namespace Sonorule.Jobs.Tests;

public sealed class JobTests
{
    [Fact]
    public void Records_come_as_objects_and_a_bad_one_keeps_its_place()
    {
        var records = Samples.Correction(Samples.Survey).Records();

        Assert.Equal(["east", "west", "north"], records.Select(record => record.Id));
        Assert.Equal(["pass", null, "fail"], records.Select(record => record.Result.Verdict));
        Assert.Equal((58.2, 55), (records[0].Inputs["measured"].AsNumber(), records[0].Result.Outputs["emission"].AsNumber()));
        Assert.Equal(("site.csv", 2), (records[0].Place.File, records[0].Place.Line));

        var error = records[1].Error!;
        Assert.Equal((InputSeverity.Error, "measured", 3, 2), (error.Severity, error.Input, error.Place.Line, error.Place.Column));
        Assert.Equal($"{error.Place}: {error.Text}", error.Message);
    }

    [Fact]
    public void The_summary_counts_the_verdicts()
    {
        var summary = Samples.Correction(Samples.Survey).Run(new(), Language.Chinese);

        Assert.Equal((true, 3, 1, 1, 1), (summary.HasResults, summary.Records, summary.Passed, summary.Failed, summary.Refused));
        Assert.Equal(["共 3 条记录：达标 1 条，超标 1 条，输入有误 1 条"], summary.Describe());
    }

    [Fact]
    public void A_refusal_by_the_procedure_has_a_code_and_its_cell()
    {
        var error = Assert.Single(Samples.Correction("measured,background\n999,50\n").Records()).Error!;

        Assert.Equal(("SR2800", "measured", 2, 1), (error.Code, error.Input, error.Place.Line, error.Place.Column));
    }

    [Fact]
    public void A_comparison_gives_each_result_and_counts_the_worst()
    {
        List<JobRecord> records = [];
        var summary = Samples.Comparison("id,measured,background\nquiet,65,50\nloud,73,50\n").Run(new() { OnRecord = records.Add });

        Assert.Equal(["pass", "fail"], records[1].Results.Select(result => result.Verdict));
        Assert.Contains("75", Assert.Single(records[1].Comparisons).Summary, StringComparison.Ordinal);
        Assert.Equal((1, 1, 2), (summary.Passed, summary.Failed, Assert.Single(summary.Comparisons).Records));
    }

    [Fact]
    public void With_no_file_the_values_that_are_set_are_the_record()
    {
        var job = new Job(Samples.Correct) { Set = [("measured", "66"), ("background", "61 dB")] };

        Assert.Equal(64, Assert.Single(job.Records()).Result.Outputs["emission"].AsNumber());
    }

    [Fact]
    public void A_value_that_is_set_goes_with_the_columns_of_a_log()
    {
        var hours = Enumerable.Range(6, 16).Select(hour => $"2026-03-09 {hour:00}:00,40,68\n");
        var job = new Job(Samples.Catalog.Load("gb-3096@2008").FindProcedure("monitor")!)
        {
            Files = [InputFile.FromText("log.csv", "time,inner,outer\n" + string.Concat(hours))],
            Set = [("zone", "2")],
            Columns = [("level", "outer")],
        };

        var days = Assert.Single(job.Records()).Result.Outputs["days"].AsList();
        Assert.Equal(68, days[0].AsRecord()["day"].AsNumber());
    }

    [Theory, InlineData("text"), InlineData("json"), InlineData("csv"), InlineData("xlsx"), InlineData("html")]
    public void If_no_record_can_be_read_nothing_is_written(string format)
    {
        using var stream = new MemoryStream();
        List<InputProblem> errors = [];
        var job = new Job(Samples.Correct) { Files = [InputFile.FromPath("no such file.csv")] };
        var summary = job.Write(new(stream, Samples.Format(format)), new() { OnError = errors.Add });

        Assert.Equal((false, 1, 0), (summary.HasResults, summary.Refused, stream.Length));
        Assert.Equal("no such file.csv", Assert.Single(errors).Place.File);
    }

    [Fact]
    public void A_job_keeps_its_own_copy_of_a_list_and_runs_again()
    {
        List<(string, string)> set = [("limit", "70")];
        var job = Samples.Correction("measured,background\n66,61\n") with { Set = set };
        set[0] = ("limit", "50");

        Assert.Equal(["pass", "pass"], job.Records().Concat(job.Records()).Select(record => record.Result.Verdict));
    }

    [Fact]
    public void Records_stream_until_the_job_is_cancelled()
    {
        using var stop = new CancellationTokenSource();
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(Samples.Survey));
        var job = new Job(Samples.Correct) { Files = [InputFile.FromStream("site.csv", stream)] };
        List<long> done = [];
        var listener = new JobListener { OnRecord = _ => stop.Cancel(), OnProgress = done.Add };

        Assert.Throws<OperationCanceledException>(() => job.Run(listener, cancellation: stop.Token));
        Assert.Equal([1], done);
    }

    [Theory]
    [InlineData("date_order", "dmy", "SR2820", "Did you mean 'date-order'?")]
    [InlineData("decimal", "dot", "SR2821", "--decimal takes point|comma, not 'dot'.")]
    [InlineData("separator", "ab", "SR2822", "--separator takes one character")]
    [InlineData("interval", "10", "SR2823", "--interval takes a length with its unit")]
    [InlineData("start-date", "9/3/26", "SR2824", "--start-date takes a date")]
    [InlineData("calibration", "loud", "SR2825", "decibels")]
    [InlineData("resolution", "fine", "SR2826", "hertz")]
    [InlineData("channel", "1.5", "SR2827", "a whole number")]
    public void A_bad_option_stops_the_job(string name, string text, string code, string says)
    {
        var job = Samples.Correction(Samples.Survey) with { Options = [(name, text)] };
        var problem = Assert.Throws<JobException>(() => job.Records()).Problem;

        Assert.Equal(code, problem.Code);
        Assert.Contains(says, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_words_remedies_in_its_own_terms()
    {
        var job = Samples.Correction(Samples.Survey) with
        {
            Options = [("decimal", "[[dot]]")],
            WordRemedy = (remedy, language) => $"<{remedy.Option} {language}>",
        };
        var problem = Assert.Throws<JobException>(() => job.Run(new(), Language.Chinese)).Problem;

        Assert.Equal("<decimal Chinese> 应为 point|comma，而不是“[[dot]]”。", problem.Text);
        Assert.Equal([new(InputRemedyAction.Review, "decimal", "")], problem.Remedies);
    }

    [Fact]
    public void Layouts_and_outputs_reach_the_readers()
    {
        var named = new Job(Samples.Correct) { Options = [("layout", "meter"), ("sheet", "*")], LayoutFolders = ["mine"] };
        var filed = new Job(Samples.Correct) { Layout = InputFile.FromText("lab.layout.yaml", "") };
        using var byName = new JobReading(named, new(), Language.English, default);
        using var byFile = new JobReading(filed, new(), Language.English, default);

        Assert.Equal(("meter", "*", "mine"), (byName.Options.LayoutName, byName.Options.Sheet, byName.Options.LayoutFolders.Single()));
        Assert.Equal("lab.layout.yaml", byFile.Options.Layout?.Name);
        Assert.Equal(Samples.Correct.Outputs, byFile.Options.Outputs);
        Assert.Equal("SR2828", Assert.Throws<JobException>(() => (named with { Layout = filed.Layout }).Records()).Problem.Code);
    }
}
