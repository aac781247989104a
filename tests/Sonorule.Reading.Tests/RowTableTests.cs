using Sonorule.Reading;

namespace Sonorule.Reading.Tests;

public class RowTableTests
{
    [Theory]
    [InlineData("id,measured,background\neast,58.2,55.1\nwest,60,\n")]
    [InlineData("id;measured;background\r\neast;58,2;55,1\r\nwest;60;/")]
    [InlineData("id\tmeasured\tbackground\reast\t58,2\t55.1\rwest\t60\t—\r")]
    [InlineData("id   measured  background\neast 58,2 55,1\n west 60 -\n")]
    [InlineData("| id | measured | background |\n|---|---:|---|\n| east | 58.2 | 55.1 |\n| west | 60 | -.- |\n")]
    [InlineData("点位，测量值，背景值\neast，５８．２，55.1\nwest,60,／\n")]
    [InlineData("sep=;\nid;measured;background\neast;58.2;55.1\nwest;60;n/a\n")]
    [InlineData("\"id\", \"measured\", \"background\"\n\"east\", \"58,2\", \"55,1\"\n\"west\", \"60\", \"\"\n")]
    [InlineData("Survey, March, site 4\nOperator: A, B\n\nid;Measured Level [dB];BACKGROUND_LEVEL\n\neast;58,2 dB;55,1dB(A)\n;;\nwest;6.0E1;\n;;\n")]
    [InlineData("id,measured,background\n,dB(A),dB(A)\neast,58.2,55.1\nwest,60,\n")]
    [InlineData("监测点位,监测结果 dB(A),\n,测量值,背景值\neast,58.2,55.1\nwest,60,\n")]
    [InlineData("测点编号,测量值,,背景值,\n,Leq,L10,Leq,L10\neast,58.2,61,55.1,57\nwest,60,63,,\n")]
    [InlineData("Point,测量值 Leq dB（A）,Background LAeq\neast,58.2,55.1\nwest,60,\n")]
    [InlineData("id,\"测量值\nMeasured level\n(dB)\",背景噪声/dB\neast,58.2,55.1\nwest,60,\n")]
    [InlineData("id,Leq dB(C),Leq dB(A),background\neast,70,58.2,55.1\nwest,71,60,\n")]
    [InlineData("background,measured,id,\n55.1,58.2,east,\n,60,west,\n")]
    [InlineData("id,measured,background\neast,58.2,55.1,\nwest,60,,\n")]
    [InlineData("id,measured,background\neast,58.2,55.1\n\nid,measured,background\nwest,60,\n")]
    [InlineData("id,duct,measured,background\neast,6\" wide,58.2,55.1\nwest,8\" wide,60,\n")]
    [InlineData("id,measured,background\n,-,-\neast,58.2,55.1\nwest,60,\n/,/,/\n")]
    [InlineData("Where,measured,background\neast,58.2,55.1\nwest,60,\n")]
    [InlineData(",east,west\nmeasured,58.2,60\nbackground,55.1,\n")]
    [InlineData("点位,值类型,Leq\neast,测量值,58.2\n,背景值,55.1\nwest,测量值,60\n")]
    public void Every_ordinary_form_reads_like_the_clean_file(string text) => Assert.Equal("east: 58.2 55.1 | west: 60", Outcome.Clean(text, Inputs.Correct));

    [Theory]
    [InlineData("measured\n58,2\n60\n", "58.2 | 60")]
    [InlineData("measured,58.2\nbackground,55.1\n", "58.2 55.1")]
    [InlineData("Item,Value,Unit\nmeasured,58.2,dB\nlimit,55,dB\n", "58.2 _ 55")]
    [InlineData("measured,background\n−3.5,+2\n", "-3.5 2")]
    public void Small_tables_are_read(string text, string expected) => Assert.Equal(expected, Outcome.Clean(text, Inputs.Correct));

    [Fact]
    public void Choices_times_and_booleans_are_read_as_people_write_them() => Assert.Equal(
        "61 _ 2 day 09:05 _ true | 57 _ 4a night 23:10 _ false | 50 _ 2 night 22:00",
        Outcome.Clean("测量值,功能区类别,时段,测量时间,indoors\n61,２类,昼间,2026/3/9 9:05,是\n57,4A 类, Night ,03/04/2026 11:10 PM,FALSE\n50,2.0,night.,46090.9166666667,\n", Inputs.Boundary));

    [Theory]
    [InlineData("点位,功能区类别,昼间,,夜间,\n,,测量值,背景值,测量值,背景值\n东,2,61,53,52,44\n南,1,55,50,/,/\n")]
    [InlineData("点位,功能区类别,测量值,,背景值,\n,,昼间,夜间,昼间,夜间\n东,2,61,52,53,44\n南,1,55,,50,\n")]
    [InlineData("点位,zone,昼间测量值,Background (day),night Leq dB(A),夜间背景值\n东,2,61,53,52,44\n南,1,55,50,,\n")]
    public void Day_and_night_side_by_side_are_two_records(string text) =>
        Assert.Equal("东: 61 53 2 day | 东: 52 44 2 night | 南: 55 50 1 day", Outcome.Clean(text, Inputs.Boundary));

    [Fact]
    public void Columns_headed_only_day_and_night_hold_the_required_level() =>
        Assert.Equal("东: 61 _ 2 day | 东: 52 _ 2 night", Outcome.Clean("点位,zone,昼间 dB(A),夜间 dB(A)\n东,2,61,52\n", Inputs.Boundary));

    [Fact]
    public void A_bad_row_keeps_its_place_and_the_others_are_read()
    {
        var outcome = Outcome.Of("Title\n\nid,measured\na,58.2\nb,6O.1\nc,60\n", Inputs.Correct);
        Assert.Equal("a: 58.2 | b: error | c: 60", outcome.Summary);
        Assert.Equal("f, line 5, column B (measured): measured must be a number, and '6O.1' is not one. Correct it.", outcome.Errors);
        Assert.StartsWith("f 第 5 行 B 列（measured）：测量值应为数值", outcome.Records[1].Error!.Message.Chinese, StringComparison.Ordinal);
    }

    [Fact]
    public void The_users_own_columns_come_back_as_written()
    {
        var record = Outcome.Of("No,id,Leq (dB),备注\n007,east,58.20 dB,\" a, \"\"b\"\"\nc\"\n", Inputs.Correct).Records.Single();
        Assert.Equal([new("No"), new("id") { IsId = true }, new("Leq (dB)") { Input = "measured" }, new InputColumn("备注")], record.Columns);
        Assert.Equal(["007", "east", "58.20 dB", " a, \"b\"\nc"], record.Cells.ToCells(4).Select(cell => cell.Text));
        Assert.Equal("f, line 2, column C (Leq (dB))", record.PlaceOf(new Refusal("") { Input = "measured" }).ToString());
    }

    [Fact]
    public void Records_stay_valid_after_later_ones_are_read()
    {
        var records = Outcome.Of("id,measured\n" + string.Concat(Enumerable.Range(0, 5000).Select(i => $"p{i},{i + 1}\n")), Inputs.Correct).Records;
        Assert.Equal(Enumerable.Range(0, 5000).Select(i => ((string?)$"p{i}", i + 1.0, i + 2L)), records.Select(record => (record.Id, record.Values[0].AsNumber(), record.Place.Row)));
    }

    [Theory]
    [InlineData("监测人：张三,审核：李四,")]
    [InlineData("注：背景值在停机后测量,,")]
    [InlineData("# exported, 3, 4")]
    [InlineData("Total,118.2,")]
    [InlineData("\nAll levels were taken outdoors")]
    public void A_footer_is_reported_and_is_no_record(string footer)
    {
        var outcome = Outcome.Of($"id,measured,background\neast,58.2,\n{footer}\n", Inputs.Correct);
        Assert.Equal("east: 58.2", outcome.Summary);
        Assert.Contains("line ", Assert.Single(outcome.Warnings.Concat(outcome.Notices)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("west,,", "west: ")]
    [InlineData("west,broken,", "west: error")]
    [InlineData("Notebook room,55,", "Notebook room: 55")]
    [InlineData("Notebook room,broken,", "Notebook room: error")]
    [InlineData("#3,55,", "#3: 55")]
    [InlineData("west,#N/A,", "west: error")]
    public void A_last_row_that_may_be_a_record_is_one(string row, string expected) =>
        Assert.Equal($"east: 58.2 | {expected}", Outcome.Of($"id,measured,background\neast,58.2,\n{row}\n", Inputs.Correct).Summary);

    [Fact]
    public void Set_fills_empty_cells_and_never_overrides_one()
    {
        var outcome = Outcome.Of("measured,limit\n58,\n59,55\n60,50\n", Inputs.Correct, new() { Set = [("limit", "55 dB")] });
        Assert.Equal("58 _ 55 | 59 _ 55 | error", outcome.Summary);
        Assert.Contains("gives limit as 50, but --set gives 55 dB", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("After")]
    [InlineData("after (dB)")]
    [InlineData("c")]
    [InlineData("3")]
    public void A_column_is_chosen_by_heading_letter_or_number(string column) =>
        Assert.Equal("x: 60", Outcome.Clean("Survey\nplot,measured,After (dB)\nx,58,60\n", Inputs.Correct, new() { Columns = [("measured", column), ("id", "plot")] }));

    [Fact]
    public void Columns_given_by_letter_need_no_headings() =>
        Assert.Equal("58 50 | 60 51", Outcome.Clean("58,50\n60,51\n", Inputs.Correct, new() { Columns = [("measured", "A"), ("background", "B")] }));

    [Theory]
    [InlineData("", "empty")]
    [InlineData("measured,background\n", "no records")]
    [InlineData("id,mesured,background\na,58,50\n", "--column measured=mesured")]
    [InlineData("a,b\n1,2\n", "The headings are: a | b.")]
    [InlineData("id,measured\n\"a,58\nb,59\n", "line 2: A quotation mark")]
    [InlineData("id,measured\n\"a,58\n\"b,59\nc,60\n", "line 2: A quotation mark")]
    [InlineData("<html><p>measured", "web page")]
    [InlineData("%PDF-1.7", "PDF")]
    public void A_file_that_cannot_be_read_says_why(string text, string expected) => Assert.Contains(expected, Outcome.Refusal(text, Inputs.Correct), StringComparison.Ordinal);

    [Fact]
    public void A_mapping_must_name_an_input_and_a_column()
    {
        Assert.Contains("Did you mean 'measured'?", Outcome.Refusal("x\n1\n", Inputs.Correct, new() { Columns = [("mesured", "x")] }), StringComparison.Ordinal);
        Assert.Contains("no column has that heading", Outcome.Refusal("measured\n1\n", Inputs.Correct, new() { Columns = [("background", "quiet")] }), StringComparison.Ordinal);
    }
}
