using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Sonorule.Cli.Tests;

public sealed class EvalSheetTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    static EvalSheetTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public void Dispose() => folder.Dispose();

    [Theory, InlineData("en"), InlineData("zh")]
    public Task CSV_keeps_the_users_columns_and_adds_the_results(string language) =>
        new TestTerminal { Input = Samples.Survey }.Run($"eval plant@2020 assess - --format csv --lang {language}").Approve(language);

    [Fact]
    public Task CSV_spreads_a_spectrum_over_columns() =>
        new TestTerminal { Input = "id,125,250,500\na,17,24.5,33\nb,30,35,36\n" }.Run("eval plant@2020 rate - --format csv").Approve();

    [Fact]
    public Task Table_writes_a_list_an_item_a_row() => new TestTerminal { Input = Samples.Screens }.Run("eval plant@2020 rate - --format csv --table bands").Approve();

    [Fact]
    public void What_is_set_for_every_record_gets_a_column()
    {
        var lines = new TestTerminal { Input = "measured\n51\n" }.Run("eval plant@2020 assess - --set period=night --format csv").Output.Split('\n');
        Assert.StartsWith("measured,Period,Result,", lines[0], StringComparison.Ordinal);
        Assert.StartsWith("51,night,51 dB by night: fail,", lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_heading_of_ours_gives_way_to_the_users()
    {
        var lines = new TestTerminal { Input = "measured,Notes\n51,windy\n" }.Run("eval plant@2020 assess - --format csv").Output.Split('\n');
        Assert.Equal("measured,Notes,Result,Verdict,Correction (dB),Level (dB),Limit (dB),Notes [result],Error,Pack,Unchecked", lines[0]);
    }

    [Fact]
    public void A_CSV_file_starts_with_the_mark_that_Excel_needs_and_a_pipe_does_not()
    {
        var path = folder.PathOf("out.csv");
        new TestTerminal { Input = Samples.Survey }.Run("eval plant@2020 assess - --out", path);
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'i'], File.ReadAllBytes(path)[..4]);
        Assert.Equal('i', new TestTerminal { Input = Samples.Survey }.Run("eval plant@2020 assess - --format csv").Output[0]);
    }

    [Fact]
    public void Files_with_different_columns_lose_none_and_a_missing_file_keeps_its_place()
    {
        var (first, second) = (folder.Write("a.csv", "measured,site\n50,roof\n"), folder.Write("b.csv", "operator,measured\nWu,70\n"));
        var run = new TestTerminal().Run("eval plant@2020 assess --out", folder.PathOf("out.xlsx"), folder.PathOf("none.csv"), first, second);
        var rows = Read(folder.PathOf("out.xlsx"))["Results"];

        Assert.Equal(2, run.Code);
        Assert.Equal(["File", "measured", "site", "operator", "Result"], rows[0][..5]);
        Assert.Contains("no such file", (string)rows[1][Array.IndexOf(rows[0], "Error")]!, StringComparison.Ordinal);
        Assert.Equal([first, 50.0, "roof", null, "50 dB by day: pass"], rows[2][..5]);
        Assert.Equal([second, 70.0, null, "Wu", "70 dB by day: fail"], rows[3][..5]);
    }

    [Fact]
    public void A_workbook_has_numbers_as_numbers_and_text_as_text()
    {
        var path = folder.PathOf("结果.xlsx");
        var run = new TestTerminal { Input = Samples.Survey }.Run("eval plant@2020 assess - --lang zh --out", path);
        var book = Read(path);

        Assert.Equal((0, ""), (run.Code, run.Output));
        Assert.Equal(["结果", "依据"], book.Keys);
        Assert.Equal(["id", "measured", "background", "period", "remark", "结果", "评价", "修正值（dB）", "声级（dB）", "限值（dB）", "说明", "错误", "规则包", "未核查项"], book["结果"][0]);
        Assert.Equal(["东厂界", 62.4, 58.0, "day", "fan, on the roof", "昼间 60 dB：达标", "达标", -2.0, 60.0, 60.0], book["结果"][1][..10]);
        Assert.Equal(["=1+1", "007"], book["结果"][2..4].Select(row => row[4]));

        var hash = new TestTerminal().Run("show plant@2020 --format json").Json.GetProperty("hash").GetString()!;
        Assert.Equal($"plant@2020 r2 {hash[..16]}", book["结果"][1][12]);
        Assert.Contains(book["依据"], row => hash.Equals(row[1]));

        using var zip = ZipFile.OpenRead(path);
        using var xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain("<f", xml.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_number_typed_with_a_comma_or_a_unit_is_a_number_in_the_workbook()
    {
        var path = folder.PathOf("out.xlsx");
        new TestTerminal { Input = "id;measured;background\na;55,3;41,5 dB\n" }.Run("eval plant@2020 assess - --out", path);
        Assert.Equal(["a", 55.3, 41.5], Read(path)["Results"][1][..3]);
    }

    [Fact]
    public void Long_lists_and_the_working_get_sheets_of_their_own()
    {
        var path = folder.PathOf("out.xlsx");
        new TestTerminal { Input = Samples.Lines(3000) }.Run("eval plant@2020 scan - --explain --out", path);
        var book = Read(path);

        Assert.Equal(["Results", "Relative levels", "Rows", "Working", "About"], book.Keys);
        Assert.Equal((3001, 3001), (book["Relative levels"].Count, book["Rows"].Count));
        Assert.Equal([998.0, -30.0], book["Relative levels"][499][1..]);
        Assert.Equal([1000.0, "yes"], book["Rows"][500][1..]);
    }

    [Theory]
    [InlineData("assess", "level", 60)]
    [InlineData("rate", "rating", 30)]
    public void A_template_evaluates_as_it_is_in_every_form(string procedure, string output, double expected)
    {
        foreach (var (name, language) in new[] { ("en.csv", "en"), ("zh.csv", "zh"), ("en.xlsx", "en"), ("zh.xlsx", "zh"), ("en.json", "en") })
        {
            Assert.Equal(0, new TestTerminal().Run($"template plant@2020 {procedure} --lang {language} --out", folder.PathOf(name)).Code);
            var run = new TestTerminal().Run($"eval plant@2020 {procedure} --format json", folder.PathOf(name));
            Assert.True(run.Code == 0, run.Error);
            Assert.Equal(expected, Assert.Single(run.Results).GetProperty("outputs").GetProperty(output).GetDouble());
        }
    }

    [Theory, InlineData("en"), InlineData("zh")]
    public Task A_template_has_headings_and_a_sample(string language) => new TestTerminal().Run($"template plant@2020 assess --lang {language}").Approve(language);

    [Fact]
    public void A_template_is_made_up_where_the_pack_has_no_example()
    {
        var run = new TestTerminal { Input = new TestTerminal().Run("template plant@2020 scan").Output }.Run("eval plant@2020 scan - --format json");
        Assert.Equal("day", Assert.Single(run.Results).GetProperty("outputs").GetProperty("period").GetString());
    }

    [Fact]
    public void A_template_never_replaces_a_file()
    {
        var path = folder.Write("survey.csv", Samples.Survey);
        new TestTerminal().Run("template plant@2020 assess --out", path).IsRefused(2, "exists");
        Assert.Equal(Samples.Survey, File.ReadAllText(path));
    }

    private static OrderedDictionary<string, List<object?[]>> Read(string path)
    {
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        var book = new OrderedDictionary<string, List<object?[]>>();
        do
        {
            book[reader.Name] = [];
            while (reader.Read())
                book[reader.Name].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }
        while (reader.NextResult());
        return book;
    }
}
