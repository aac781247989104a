using Sonorule.Writing.Annotating;

namespace Sonorule.Jobs.Tests.Books;

public sealed class AnnotationRefusalTests
{
    private const string Points = "Point|Leq\nEast|58";

    private static Job Ambient => Annotated.JobOf(Form.Ambient, "zone=2 period=day");

    private static Job OnForm => Ambient.On(LabWorkbook.Of(Points));

    [Theory, InlineData("text"), InlineData("json"), InlineData("csv"), InlineData("html")]
    public void Only_a_workbook_is_written(string format) => IsRefused(OnForm, "SR2950", "--format xlsx", Samples.Format(format));

    [Fact]
    public void It_takes_one_file_and_one_pack()
    {
        IsRefused(OnForm with { Files = [.. OnForm.Files, .. OnForm.Files] }, "SR2951", "2 files");
        IsRefused(OnForm with { Files = [] }, "SR2951", "0 files");
        IsRefused(OnForm with { ComparedWith = [OnForm.Procedure] }, "SR2952", "each pack in turn");
        IsRefused(OnForm with { Table = "days" }, "SR2953", "--table");
    }

    [Fact]
    public void Other_files_must_be_saved_as_xlsx_first() => Assert.All(
        ["Point,Leq\nEast,58"u8.ToArray(), [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], []],
        (byte[] file) => IsRefused(Ambient.On(file), "SR2954", "Excel Workbook (.xlsx)"));

    [Fact]
    public void Macros_and_signatures_are_not_lost()
    {
        var book = new LabWorkbook(new LabSheet("S", Points));

        IsRefused(Ambient.On((book with { Parts = [("xl/vbaProject.bin", "application/vnd.ms-office.vbaProject", "")] }).ToBytes()), "SR2955", "macros");
        IsRefused(Ambient.On((book with { Type = "application/vnd.ms-excel.sheet.macroEnabled.main+xml" }).ToBytes()), "SR2955", "macros");
        IsRefused(Ambient.On((book with { Parts = [("_xmlsignatures/sig1.xml", "application/xml", "")] }).ToBytes()), "SR2956", "signature");
    }

    [Fact]
    public void A_package_that_only_our_reader_can_open_is_to_be_saved_again()
    {
        IsRefused(Ambient.On(Reading.Tests.Workbooks.Xlsx(("S", Points, ""))), "SR2959", "save it again");
        IsRefused(Ambient.On(new LabWorkbook(new LabSheet("S", Points) { Links = [("drawing", "lost.xml")] }).ToBytes()), "SR2959", "save it again");
    }

    [Fact]
    public void Too_many_records_are_refused() =>
        IsRefused(Ambient.On(LabWorkbook.Of("Leq" + string.Concat(Enumerable.Repeat("\n58", 20_001)))), "SR2957", "20,000 records");

    [Fact]
    public void Too_long_a_sheet_is_refused_unless_it_is_a_log()
    {
        static byte[] Padded(string rows) =>
            new LabWorkbook(new LabSheet("S", rows) { Xml = (new string(' ', (int)AnnotationLimits.SheetBytes), "", "") }).ToBytes();
        IsRefused(Ambient.On(Padded(Points)), "SR2957", "16,777,216 bytes");

        var log = Annotated.Of(Annotated.JobOf(Form.Monitor), Padded("time|LAeq\n2026-03-09 10:00|55\n2026-03-09 11:00|55"));
        Assert.Contains("\nS|55.0|", log["Results"].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_manual_states_the_limits() => Assert.All(
        [$"| {AnnotationLimits.FileBytes >> 20} MiB", $"| {AnnotationLimits.SheetBytes >> 20} MiB", Counted(AnnotationLimits.Records), Counted(AnnotationLimits.Cells)],
        limit => Assert.Contains(limit, File.ReadAllText(Repository.PathOf("docs/workbooks.md")), StringComparison.Ordinal));

    private static string Counted(long limit) => FormattableString.Invariant($"| {limit:N0} |");

    private static void IsRefused(Job job, string code, string naming, OutputFormat? format = null)
    {
        using var stream = new MemoryStream();
        var problem = Assert.Throws<JobException>(() => job.Write(new(stream, format ?? OutputFormat.Xlsx))).Problem;

        Assert.Equal((code, 0), (problem.Code, stream.Length));
        Assert.Contains(naming, problem.Message, StringComparison.Ordinal);
    }
}
