namespace Sonorule.Jobs.Tests;

/// <summary>What a message advises works, and options work together.</summary>
public sealed class AdviceTests
{
    private static readonly (string Name, Func<Job, Job> Add)[] Options =
    [
        ("set", job => job with { Set = [("zone", "2")] }),
        ("level", job => Column(job, "level", "LAeq")),
        ("time", job => Column(job, "time", "time")),
        ("station", job => Column(job, "station", "site")),
        ("exclude", job => Column(job, "exclude", "pause")),
        ("overload", job => Column(job, "overload", "none")),
        ("encoding", job => Flag(job, "encoding", "utf-8")),
        ("separator", job => Flag(job, "separator", ",")),
        ("decimal", job => Flag(job, "decimal", "point")),
        ("date-order", job => Flag(job, "date-order", "ymd")),
        ("stamps", job => Flag(job, "stamps", "start")),
        ("interval", job => Flag(job, "interval", "1h")),
        ("time-zone", job => Flag(job, "time-zone", "+08:00")),
        ("skip-bad-rows", job => Flag(job, "skip-bad-rows", "true")),
    ];

    // The readings are what each remedy of the message must give, in its order.
    [Theory]
    [InlineData(Form.Correct, "measured|backgrond\n58|50", ": 58 50", ": 58")]
    [InlineData(Form.Correct, "measured|background|背景值\n58|50|51", ": 58 50", ": 58 51")]
    [InlineData(Form.Correct, "mesured|limit\n58|55", ": 58 55")]
    [InlineData(Form.Correct, "测点|状态|Leq\n东|开启|58\n东|关闭（背景）|50", "东: 58 50", "东: 58; 东: 50")]
    [InlineData(Form.Site, "检测项目：振动\n测点|时段|测量值\n东|昼间|68", "东: 68 day")]
    [InlineData(Form.Site, "Point|Period|Leq|Indors\nA|day|58|yes\nB|day|57|no", "A: 58 day true; B: 57 day false", "A: 58 day; B: 57 day")]
    public void Each_remedy_followed_to_the_letter_reads_the_file(string use, string rows, params string[] readings)
    {
        var job = new Form(use, rows).Csv;
        var remedies = Form.Refusal(job).Remedies.Where(remedy => remedy.Action == InputRemedyAction.Give);

        Assert.Equal(readings, remedies.Select(remedy => Form.Read(Follow(job, remedy))));
    }

    [Fact]
    public void Either_choice_between_sheets_works()
    {
        static Job Book() => Form.WorkbookOf(Form.Correct, ("March", "point|measured\nA|58", ""), ("April", "测点|测量值\nB|59", ""));

        Assert.Equal(["A: 58", "A: 58; B: 59"], Form.Refusal(Book()).Remedies.Select(remedy => Form.Read(Follow(Book(), remedy))));
    }

    [Fact]
    public void A_column_that_the_user_names_is_a_heading_whatever_it_looks_like() =>
        Assert.Equal(": 66", Form.Read(Column(new Form(Form.Correct, "x=1|x=2|driver\n50|66|40").Csv, "measured", "x=2")));

    [Fact]
    public void A_remark_is_settled_by_one_value_for_all() =>
        Assert.Equal("东: 62 3 day false", Form.Read(new Form(Form.Boundary, "功能区：3类\n测点|昼间\n东|62\n注：必要时在室内测量。").Csv with { Set = [("indoors", "no")] }));

    [Fact]
    public void Options_that_say_what_is_so_change_nothing_in_any_pair()
    {
        var rows = "time|site|zone|LAeq|pause\n2026-03-09 21:00|A|2|60|\n2026-03-09 22:00|A|2|50|\n2026-03-09 23:00|A|2|90|1";
        var job = new Form("gb-3096@2008 monitor", rows).Csv;
        string Outcome(Job each) => each.Records() is [{ Error: null } record]
            ? $"{record.Id} {record.Result.Outputs["day_level"]} {record.Result.Outputs["night_level"]}"
            : Form.Read(each);

        foreach (var (first, second) in Options.SelectMany((one, i) => Options[(i + 1)..].Select(other => (one, other))))
            Assert.Equal($"{first.Name} {second.Name}: A 60 50", $"{first.Name} {second.Name}: {Outcome(second.Add(first.Add(job)))}");
    }

    private static Job Column(Job job, string input, string heading) => job with { Columns = [.. job.Columns, (input, heading)] };

    private static Job Flag(Job job, string name, string text) => job with { Options = [.. job.Options, (name, text)] };

    private static Job Follow(Job job, InputRemedy remedy) =>
        remedy.Option == "column" && remedy.Value.Split('=', 2) is [var input, var heading] ? Column(job, input, heading) : Flag(job, remedy.Option, remedy.Value);
}
