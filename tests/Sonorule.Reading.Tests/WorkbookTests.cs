using Sonorule.Reading;
using Sonorule.Reading.Cells;

namespace Sonorule.Reading.Tests;

public class WorkbookTests
{
    private const string Table = "id|measured\neast|58.2";

    [Fact]
    public void Merged_cells_count_in_every_row_that_they_cover()
    {
        var outcome = Read(Inputs.Boundary, "|噪声监测记录\n\n|点位|功能区类别|时段|结果 dB(A)\n||||测量值|背景值\n|东|2类|昼间|61.2|44\n|||夜间|52.125\n|备注：无雨", "B1:F1 B3:B4 C3:C4 D3:D4 E3:F3 B5:B6 C5:C6 F5:F6 B7:F7");
        Assert.Equal("东: 61.2 44 2 day | 东: 52.125 44 2 night", outcome.Summary);
        Assert.Empty(outcome.Warnings);
        Assert.Equal("f, sheet 'Data', row 6, column E (结果 dB(A) 测量值)", outcome.Records[1].PlaceOf("measured").ToString());
        Assert.Equal(CellKind.Number, outcome.Records[0].Cells.KindOf(4));
    }

    [Theory]
    [InlineData("0.91666666666666663@20", "22:00")]
    [InlineData("0.91666666666666663@32", "22:00")]
    [InlineData("46090.916666666664@22", "22:00")]
    [InlineData("46090@22", "00:00")]
    [InlineData("0@20", "00:00")]
    public void A_stored_time_is_the_time_that_Excel_shows(string cell, string time) => Assert.Equal($"58 _ 2 _ {time}", Read(Inputs.Boundary, $"measured|zone|time\n58|2|{cell}").Summary);

    [Fact]
    public void A_stored_date_alone_is_not_midnight() => Assert.Equal("58 _ 2", Read(Inputs.Boundary, "measured|zone|time\n58|2|46090@14").Summary);

    [Fact]
    public void A_percentage_and_a_duration_are_what_the_cell_shows()
    {
        Assert.Equal("[78 80] 5", Read(Inputs.Levels, "level|percent\n78|0.05@9\n80").Summary);
        Assert.Equal("600 | 108000", Read([Inputs.Duration], "duration_s\n0.006944444444444444@20\n1.25@46").Summary);
    }

    [Theory]
    [InlineData("#DIV/0!", "'#DIV/0!' is not one")]
    [InlineData("=A2-9", "never calculated")]
    public void A_broken_formula_is_not_an_empty_cell(string cell, string expected)
    {
        var outcome = new Outcome(Workbooks.Xlsx(("Notes", "text\n1|2", ""), ("Data", $"measured|background\n58|{cell}\n59", "")), Inputs.Correct);
        Assert.Equal("error | 59", outcome.Summary);
        Assert.Contains(expected, outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void An_old_xls_file_is_read_with_its_errors()
    {
        var outcome = new Outcome(File.ReadAllBytes(Repository.PathOf("tests/Sonorule.Reading.Tests/invented-survey.xls")), Inputs.Boundary);
        Assert.Equal("东: 61.2 53 2 _ 09:00 | 东: 52.3 _ 2 _ 22:00 | 南: error | 西: error", outcome.Summary);
        Assert.Contains("#N/A", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains("#DIV/0!", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_one_visible_sheet_with_the_table_is_taken()
    {
        var outcome = new Outcome(Workbooks.Xlsx(("Notes", "Read me", ""), ("hidden", Table, ""), ("Data", Table, ""), ("Sheet3", "", "")), Inputs.Correct);
        Assert.Equal("east: 58.2", outcome.Summary);
        Assert.Equal(["f: Sheets read: Data."], outcome.Notices);
    }

    [Fact]
    public void Of_several_such_sheets_the_user_chooses()
    {
        var bytes = Workbooks.Xlsx(("March", Table, ""), ("April", "measured\n60", ""));
        Assert.Contains("March, April. Choose one, as in --sheet March", Assert.Throws<InputException>(() => new Outcome(bytes, Inputs.Correct)).Message, StringComparison.Ordinal);
        Assert.Equal("60", new Outcome(bytes, Inputs.Correct, new() { Sheet = "april" }).Summary);
        Assert.Equal("60", new Outcome(bytes, Inputs.Correct, new() { Sheet = "2" }).Summary);
        Assert.Contains("The sheets are: March, April", Assert.Throws<InputException>(() => new Outcome(bytes, Inputs.Correct, new() { Sheet = "May" })).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Stored_frequencies_are_never_thousands() =>
        Assert.Equal([2.929, 5.858, 8.787], Read(Inputs.Lines, "f|L\n2.929|30\n5.858|31\n8.787|32").Records[0].Values[0].AsSpectrum().Bands.Select(band => band.Frequency));

    [Fact]
    public void What_is_no_workbook_says_so()
    {
        Assert.Contains("damaged", Assert.Throws<InputException>(() => new Outcome(Workbooks.Xlsx(("Data", Table, ""))[..300], Inputs.Correct)).Message, StringComparison.Ordinal);
        Assert.Contains("not an Excel workbook", Assert.Throws<InputException>(() => new Outcome(Workbooks.Zip([("a.csv", Table)]), Inputs.Correct)).Message, StringComparison.Ordinal);
    }

    private static Outcome Read(Field[] inputs, string rows, string merges = "") => new(Workbooks.Xlsx(("Data", rows, merges)), inputs);
}
