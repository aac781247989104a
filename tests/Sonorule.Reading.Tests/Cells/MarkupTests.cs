using Sonorule.Reading.Content;

namespace Sonorule.Reading.Tests.Cells;

public class MarkupTests
{
    private const string Book = """

        <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"
          xmlns:html="http://www.w3.org/TR/REC-html40">
          <Styles>
            <Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
            <Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style>
            <Style ss:ID="t"><NumberFormat ss:Format="yyyy/m/d h:mm"/></Style>
            <Style ss:ID="l"><NumberFormat ss:Format="[h]:mm:ss"/></Style>
          </Styles>
        """;

    [Theory]
    [InlineData("<table><tr><th>a<th> b&nbsp;<br>c <tr><td>L<sub>eq</sub><td>&lt;5", "a|b c\nLeq|<5")]
    [InlineData("<table><tr><td rowspan=2 colspan=2>a<td colspan=2>1<td>b<tr><td>2<td>3", "a||1||b\na||2|3")]
    [InlineData("<table><tr><td rowspan=9>a<td>1</table><table><tr><td>b<td>2</table>", "a|1\n\nb|2")]
    [InlineData("<html><title>x</title><h1>Day</h1><table><caption>A</caption><td>1</table>by <b>Li</b>", "Day\nA\n1\n\nby Li")]
    [InlineData("<table><tr><td>Night<table><tr><td>a<td>1</table></table>", "Night\na|1")]
    [InlineData("<table><tr><td>a<td><table><tr><td>1</table><td>2<script>3</script></table>", "a|1|2")]
    [InlineData("<table><tr><td x:num='61.849'>61.8<td x:num='46090'>2026/3/9<td x:num>5<td>#N/A", "61.849|2026/3/9|5|#N/A")]
    [InlineData("<table><tr><td>1<tr style='display: none'><td>2", "1\n[2]")]
    public void A_web_page_is_a_sheet(string page, string expected) => Assert.Equal(expected, Grid.Of(page));

    [Theory]
    [InlineData(950, "<meta http-equiv=Content-Type content='text/html; charset=big5'>")]
    [InlineData(950, "<meta charset=\"big5\">")]
    [InlineData(936, "<meta charset=gb2312>")]
    [InlineData(65001, "<meta charset=utf-16>")]
    [InlineData(65001, "<meta charset=runes>")]
    public void A_declared_encoding_is_honoured_if_it_can_be_true(int page, string declaration) =>
        Assert.Equal("工廠大門", Grid.Of(TextEncodings.CodePage(page).GetBytes($"<html>{declaration}<table><td>工廠大門")));

    [Fact]
    public void A_web_page_gives_records() =>
        Assert.Equal("east: 58.2", Outcome.Clean("<table><tr><td>id<td>measured<tr><td>east<td>58.2", Inputs.Correct));

    [Fact]
    public void A_web_page_is_read_only_within_the_limits()
    {
        Assert.Contains("256 elements", Grid.Refusal("<html>" + string.Concat(Enumerable.Repeat("<div>", 100_000))), StringComparison.Ordinal);
        Assert.Contains("33,554,432 bytes", Grid.Refusal("<html>" + new string(' ', 32 << 20)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<Cell ss:Index='2'><Data ss:Type='Number'>6.18E1</Data></Cell>", "|61.8")]
    [InlineData("<Cell ss:MergeAcross='1'><Data ss:Type='String'>a</Data></Cell><Cell><Data ss:Type='Boolean'>1</Data></Cell>", "a||true")]
    [InlineData("<Cell><ss:Data ss:Type='String'>L<html:Sub>eq</html:Sub></ss:Data><Comment><Data>x</Data></Comment></Cell>", "Leq")]
    [InlineData("<Cell ss:StyleID='p'><Data ss:Type='Number'>0.05</Data></Cell>", "5%")]
    [InlineData("<Cell ss:StyleID='d'><Data ss:Type='DateTime'>2026-03-09T00:00:00.000</Data></Cell>", "2026-03-09")]
    [InlineData("<Cell ss:StyleID='t'><Data ss:Type='DateTime'>2026-03-09T00:00:00.000</Data></Cell>", "2026-03-09 00:00:00")]
    [InlineData("<Cell><Data ss:Type='DateTime'>1899-12-31T22:00:00.000</Data></Cell>", "22:00:00")]
    [InlineData("<Cell ss:StyleID='l'><Data ss:Type='DateTime'>1900-01-01T06:00:00.000</Data></Cell>", "30:00:00")]
    [InlineData("<Cell ss:Formula='=1/0'><Data ss:Type='Error'>#DIV/0!</Data></Cell><Cell ss:Formula='=RC[-1]'/>", "#DIV/0!|=RC[-1]")]
    [InlineData("<Cell ss:Formula='=T(1)'><Data ss:Type='String'/></Cell><Cell><Data ss:Type='Number'>1</Data></Cell>", "|1")]
    public void A_cell_in_XML_is_what_a_workbook_would_hold(string cells, string expected) =>
        Assert.Equal(expected, Grid.Of($"{Book}<Worksheet ss:Name='S'><Table><Row>{cells}</Row></Table></Worksheet></Workbook>"));

    [Fact]
    public void XML_has_sheets_merges_and_hidden_parts()
    {
        var text = $"""
            {Book}
            <Worksheet ss:Name="A"><Table>
              <Column ss:Index="2" ss:Hidden="1"/>
              <Row ss:Index="2"><Cell ss:MergeDown="1">{Data(1)}</Cell><Cell>{Data(2)}</Cell></Row>
              <Row ss:Hidden="1"><Cell ss:Index="3">{Data(3)}</Cell></Row>
            </Table></Worksheet>
            <Worksheet ss:Name="B"><Table><Row><Cell>{Data(4)}</Cell></Row></Table>
              <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions>
            </Worksheet>
            <Worksheet ss:Name="C"><Table><Row><Cell>{Data(5)}</Cell></Row></Table></Worksheet>
            </Workbook>
            """;
        Assert.Equal("\n1|[2]\n[1||3]\n--\n5", Grid.Of(text));
        Assert.Equal("4", Grid.Of(text, "B"));

        static string Data(int number) => $"<Data ss:Type='Number'>{number}</Data>";
    }

    [Fact]
    public void An_entity_in_XML_is_not_expanded()
    {
        var start = Book.Replace("<Workbook", "<!DOCTYPE Workbook [<!ENTITY e '58'>]><Workbook", StringComparison.Ordinal);
        var text = $"{start}<Worksheet><Table><Row><Cell><Data>&e;</Data></Cell></Row></Table></Worksheet></Workbook>";
        Assert.Throws<InputException>(() => Grid.Of(text));
    }

    [Fact]
    public void A_title_in_angle_brackets_is_text() => Assert.Equal("<Results>\na|1", Grid.Of("<Results>\na,1\n"));
}
