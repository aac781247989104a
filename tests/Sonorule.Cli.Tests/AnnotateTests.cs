namespace Sonorule.Cli.Tests;

public sealed class AnnotateTests : IDisposable
{
    private const string Eval = "eval gb-12348@2008 boundary --annotate";

    private readonly TemporaryFolder folder = new();
    private readonly byte[] form = new LabWorkbook(LabWorkbook.Boundary).ToBytes();

    public AnnotateTests() => File.WriteAllBytes(In, form);

    private static TestTerminal Terminal => new() { UsesShippedPacks = true };

    private string In => folder.PathOf("form.xlsx");

    private string Out => folder.PathOf("judged.xlsx");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_copy_gets_the_results_and_the_form_is_left_alone()
    {
        var run = Terminal.Run($"{Eval} --lang zh --require-pass", In, "--out", Out);
        var book = new WorkbookView(File.ReadAllBytes(Out));

        Assert.Equal(1, run.Code);
        Assert.Empty(OpenXml.WorkbookErrors(book.Bytes));
        Assert.Equal(["达标", "× 超标", "× 超标"], [book["原始记录"]["L4"], book["原始记录"]["Q4"], book["原始记录"]["L6"]]);
        Assert.Equal(form, File.ReadAllBytes(In));
    }

    [Fact]
    public void A_refused_record_has_its_reason_in_place_and_makes_the_exit_code_2()
    {
        File.WriteAllBytes(In, LabWorkbook.Of("id|zone|period|measured\neast|2|day|loud"));

        Assert.Equal(2, Terminal.Run(Eval, In, "--out", Out).Code);
        Assert.Contains("|loud|? refused|D2: measured must be a number", new WorkbookView(File.ReadAllBytes(Out)).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void What_cannot_be_annotated_is_refused_and_nothing_is_written()
    {
        var csv = folder.Write("form.csv", "zone,period,measured\n2,day,58");

        Terminal.Run(Eval, In).IsRefused(2, "--format xlsx");
        Terminal.Run(Eval, In, "--out", In).IsRefused(2, "another name");
        Terminal.Run(Eval, In, In, "--out", Out).IsRefused(2, "one workbook");
        Terminal.Run($"{Eval} --lang zh", csv, "--out", Out).IsRefused(2, "form.csv", "另存为");
        Terminal.Run("compare gb-12348 boundary --with gb-22337 --annotate", In, "--out", Out).IsRefused(2, "comparison");
        Assert.Equal([csv, In], Directory.GetFiles(folder.Path).Order(StringComparer.Ordinal));
        Assert.Equal(form, File.ReadAllBytes(In));
    }
}
