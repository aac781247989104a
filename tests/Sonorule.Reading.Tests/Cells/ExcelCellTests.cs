namespace Sonorule.Reading.Tests.Cells;

public class ExcelCellTests
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Theory]
    [InlineData("<c r='B1'><f>A1-9</f></c>", "1|=A1-9")]
    [InlineData("<c r='B1'><f>A1</f><v></v></c>", "1|=A1")]
    [InlineData("<c r='B1'><f t='shared' si='0'/></c>", "1|=…")]
    [InlineData("<c r='B1'><f t='array' ref='B1:C2'>A1</f></c>", "1|=A1|=A1\n|=A1|=A1")]
    [InlineData("<c r='B1' t='str'><f>A1</f></c>", "1|=A1")]
    [InlineData("<c/><c><f>A1</f></c>", "1||=A1")]
    [InlineData("<c t='e'><v>#N/A</v></c>", "1|#N/A")]
    [InlineData("<c t='e'/>", "1|#VALUE!")]
    [InlineData("<c r='D1' t='e'><f>A:A</f><v>#SPILL!</v></c>", "1|||#SPILL!")]
    [InlineData("<c r='B1' t='str'><f>T(A1)</f><v></v></c><c r='C1' t='str'><f>T(A1)</f><v/></c>", "1")]
    [InlineData("<c r='B1'><f t='shared' si='0'/><v>7</v></c><c r='C1'><f>A1-1</f><v>0</v></c>", "1|7|0")]
    public void A_cell_with_no_usable_result_is_never_empty(string cells, string expected) =>
        Assert.Equal(expected, Grid.Of(Xlsx($"<sheetData><row><c><v>1</v></c>{cells}</row></sheetData>")));

    [Fact]
    public void Zero_is_no_result_in_a_workbook_that_asks_to_be_calculated() => Assert.Equal("=2+3|0|5", Grid.Of(Xlsx(
        "<sheetData><row><c><f>2+3</f><v>0</v></c><c><v>0</v></c><c><f>2+3</f><v>5</v></c></row></sheetData>",
        "<calcPr fullCalcOnLoad='1'/>")));

    // Day 44628 is 8 March 2022 counted from 1900, and 9 March 2026 counted from 1904.
    [Theory]
    [InlineData("0", "2022-03-08")]
    [InlineData("false", "2022-03-08")]
    [InlineData("1", "2026-03-09")]
    [InlineData("true", "2026-03-09")]
    public void Dates_count_from_the_year_that_the_workbook_names(string flag, string date)
    {
        const string Dates = "<c s='1'><v>44628.25</v></c><c s='2'><v>44628</v></c>";
        const string Times = "<c s='3'><v>0.25</v></c><c s='4'><v>0.25</v></c>";
        var bytes = Xlsx($"<sheetData><row>{Dates}{Times}</row></sheetData>", $"<workbookPr date1904='{flag}'/>");
        Assert.Equal($"{date} 06:00:00|{date}|06:00:00|06:00:00", Grid.Of(bytes));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void Hidden_rows_and_columns_are_known(string flag) => Assert.Equal("1|[2]|3\n\n[4]\n5", Grid.Of(Xlsx($"""
        <cols><col min='1' max='1' width='9' hidden='false'/><col min='2' max='2' width='9' hidden='{flag}'/></cols>
        <sheetData>
          <row hidden='0'><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>
          <row r='3' hidden='{flag}'><c><v>4</v></c></row>
          <row r='4'><c><v>5</v></c></row>
        </sheetData>
        """)));

    [Fact]
    public void An_xls_file_shows_its_dates_from_1904_what_it_hides_and_its_uncalculated_formulas() => Assert.Equal(
        "date|[chinese]|level|background\n2026-03-09|[2026-03-09]|58|=…\n[||70]\n||60||=…",
        Grid.Of(File.ReadAllBytes(Repository.PathOf("tests/Sonorule.Reading.Tests/invented-1904.xls"))));

    [Fact]
    public void A_star_chooses_every_visible_sheet() =>
        Assert.Equal("1\n--\n3", Grid.Of(Workbooks.Xlsx(("a", "1", ""), ("hidden", "2", ""), ("c", "3", "")), "*"));

    private static byte[] Xlsx(string sheet, string settings = "") => Workbooks.Zip(
    [
        ("xl/workbook.xml", $"""
            <workbook {Main} xmlns:r='{Links}'>{settings}<sheets><sheet name='S' sheetId='1' r:id='r'/></sheets></workbook>
            """),
        ("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
              <Relationship Id='r' Type='{Links}/worksheet' Target='/xl/worksheets/sheet1.xml'/>
              <Relationship Id='s' Type='{Links}/styles' Target='styles.xml'/>
            </Relationships>
            """),
        ("xl/styles.xml", $"<styleSheet {Main}><cellXfs>{Styles(0, 22, 31, 20, 32)}</cellXfs></styleSheet>"),
        ("xl/worksheets/sheet1.xml", $"<worksheet {Main}>{sheet}</worksheet>"),
    ]);

    private static string Styles(params int[] formats) =>
        string.Concat(formats.Select(format => $"<xf numFmtId='{format}' applyNumberFormat='1'/>"));
}
