using System.Xml.Linq;

namespace Sonorule.Jobs.Tests.Books;

/// <summary>What a user has made of a workbook, and how new cells get on with it.</summary>
public sealed class UsersWorkTests
{
    private const string Points = "Point|Leq\nEast|58\nWest|61";
    private const string Drawings = "http://schemas.openxmlformats.org/drawingml/2006";

    private static Job Ambient => Annotated.JobOf(Form.Ambient, "zone=2 period=day");

    [Fact]
    public void New_cells_take_the_users_style_and_a_fail_is_marked_without_colour()
    {
        var sheet = Annotate(new("S", Points)).Sheets[0];

        Assert.Equal(["Verdict", "pass", "× fail"], [sheet["E1"], sheet["E2"], sheet["E3"]]);
        Assert.All(["font", "fill"], kind => Assert.Same(sheet.StyleOf("B1", kind), sheet.StyleOf("E1", kind)));
        Assert.Equal("宋体", sheet.StyleOf("E2", "font").Element(WorkbookView.Main + "name")!.Attribute("val")!.Value);
        Assert.Equal(4, sheet.StyleOf("E2", "border").Elements().Count(side => (string?)side.Attribute("style") == "thin"));
        Assert.Equal([false, true], ((string[])["E2", "E3"]).Select(cell => sheet.StyleOf(cell, "font").Element(WorkbookView.Main + "b") is not null));
    }

    [Theory]
    [InlineData("Point|Leq\nEast|58\nWest|61\n\n|||Checked by:", "", "", "E")]
    [InlineData("Point|Leq|□\nEast|58|□\nWest|61|□", "", "", "D")]
    [InlineData("Site\nPoint|Leq\nEast|58", "A1:F1", "", "H")]
    [InlineData(Points, "", """<cols><col min="4" max="5" width="9" hidden="1"/><col min="6" max="99" width="20"/></cols>""", "G")]
    public void Texts_boxes_merges_and_hidden_columns_are_kept_clear_of(string rows, string merges, string columns, string atLeast)
    {
        var file = new LabWorkbook(new LabSheet("S", rows, merges) { Xml = (columns, "", "") }).ToBytes();
        var added = Annotated.Of(Ambient, file).Sheets[0].Cells.Keys.Except(new WorkbookView(file).Sheets[0].Cells.Keys);

        Assert.InRange(added.Min(at => at.Column) - (atLeast[0] - 'A'), 0, 1);
    }

    [Theory]
    [InlineData("twoCellAnchor", "<to><col>6</col><colOff>0</colOff><row>9</row><rowOff>0</rowOff></to>")]
    [InlineData("oneCellAnchor", """<ext cx="2400000" cy="1800000"/>""")]
    public void A_picture_stays_and_is_not_written_under(string anchor, string size)
    {
        var drawing = $"""
            <wsDr xmlns="{Drawings}/spreadsheetDrawing" xmlns:a="{Drawings}/main" xmlns:r="{LabWorkbook.Relations}"><{anchor}>
            <from><col>3</col><colOff>0</colOff><row>1</row><rowOff>0</rowOff></from>{size}
            <pic><nvPicPr><cNvPr id="2" name="Sketch"/><cNvPicPr/></nvPicPr><blipFill><a:blip r:embed="sketch"/></blipFill><spPr/></pic>
            <clientData/></{anchor}></wsDr>
            """;
        var sheet = new LabSheet("S", Points) { Xml = ("", "", """<drawing r:id="drawing"/>"""), Links = [("drawing", "../drawings/sketch.xml")] };
        var file = new LabWorkbook(sheet)
        {
            Parts =
            [
                ("xl/drawings/sketch.xml", $"{LabWorkbook.Office}drawing+xml", drawing),
                ("xl/drawings/_rels/sketch.xml.rels", "", LabWorkbook.LinksTo([("sketch", "image", "../media/sketch.png")])),
                ("xl/media/sketch.png", "image/png", "a stand-in for a picture"),
            ],
        };

        Assert.StartsWith("Point|Leq|||||||Record|", Annotated.Of(Ambient, file.ToBytes()).Sheets[0].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Links_lists_conditional_formats_and_protection_stay()
    {
        const string After = """
            <conditionalFormatting sqref="B2:B3"><cfRule type="cellIs" priority="1" operator="greaterThan"><formula>60</formula></cfRule></conditionalFormatting>
            <dataValidations><dataValidation type="list" sqref="A2:A3"><formula1>"East,West"</formula1></dataValidation></dataValidations>
            <hyperlinks><hyperlink ref="A2" r:id="hyperlink"/></hyperlinks>
            <headerFooter><oddFooter>Form 7</oddFooter></headerFooter>
            """;
        var book = Annotate(new("S", Points) { Xml = ("", """<sheetProtection sheet="1"/>""", After), Links = [("hyperlink", "mailto:two words@")] });

        Assert.Equal("× fail", book.Sheets[0]["E3"]);
    }

    [Theory]
    [InlineData("=MAX(B:B)", false)]
    [InlineData("=MAX('S'!$B$2:$B$99)", false)]
    [InlineData("=MAX(B2:B6)", true)]
    [InlineData("=LOG10(Other!B7)&\"B:B\"", true)]
    public void No_number_is_put_where_a_formula_would_count_it(string formula, bool goesUnder)
    {
        var rows = $"Highest:|{formula}\nHz|W1|W2\n125|30|40\n250|35|42\n500|40|47\n1000|45|50\n2000|50|55";
        var file = new LabWorkbook(new LabSheet("S", rows));
        var sheet = Annotated.Of(Annotated.JobOf(Form.Airborne, "quantity=DnT"), file.ToBytes()).Sheets[0];

        Assert.Equal(goesUnder, sheet.Cells.Keys.Any(at => at is { Row: > 6, Column: 1 }));

        // Fitted at 44 dB, the curve is 28, 37, 44, 47 and 48 dB, and W1 falls short of it by 8 dB; at 45 dB, by 11.
        Assert.Contains("Rating (dB)|44|", sheet.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Records_with_no_room_beside_them_are_listed_on_a_sheet()
    {
        var book = Annotated.Of(Ambient, new LabWorkbook(new LabSheet("S", $"{Points}\n\nCells:|=COUNT(1:1048576)")).ToBytes());

        Assert.Matches(@"\nWest\|60\|1.0\|× fail\|", book["Results"].Text);
    }

    [Fact]
    public void A_filter_grows_so_that_sorting_takes_the_results_along()
    {
        var sheet = new LabSheet("S", Points) { Xml = ("", """<autoFilter ref="A1:B3"/>""", "") };
        var book = Annotate(sheet, """<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">S!$A$1:$B$3</definedName>""");

        Assert.Equal(("A1:F3", "'S'!$A$1:$F$3"), ((string?)book.Sheets[0].Element("autoFilter")!.Attribute("ref"), book.Named("_xlnm._FilterDatabase")));
    }

    [Fact]
    public void Beside_one_of_Excels_tables_the_results_name_their_records()
    {
        const string Table = $"""
            <table xmlns="{LabWorkbook.Main}" id="1" name="T" displayName="T" ref="A1:B3">
            <tableColumns><tableColumn id="1" name="Point"/><tableColumn id="2" name="Leq"/></tableColumns></table>
            """;
        var sheet = new LabSheet("S", Points) { Xml = ("", "", """<tableParts><tablePart r:id="table"/></tableParts>"""), Links = [("table", "../tables/t.xml")] };
        var file = new LabWorkbook(sheet) { Parts = [("xl/tables/t.xml", $"{LabWorkbook.Office}spreadsheetml.table+xml", Table)] };

        Assert.Contains("\nWest|61||West|60|1.0|× fail", Annotated.Of(Ambient, file.ToBytes()).Sheets[0].Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("S!$A$1:$B$3", "'S'!$A$1:$F$5")]
    [InlineData("S!$A:$B", "'S'!$A:$F")]
    [InlineData("S!$A$1:$B$3,S!$A$20:$B$30", "'S'!$A$1:$F$5,'S'!$A$20:$B$30")]
    public void A_print_area_takes_in_the_results(string before, string after) => Assert.Equal(
        after, Annotate(new("S", Points), $"""<definedName name="_xlnm.Print_Area" localSheetId="0">{before}</definedName>""").Named("_xlnm.Print_Area"));

    [Theory]
    [InlineData(9, null, "portrait")]
    [InlineData(35, "1", "portrait")]
    [InlineData(70, "1", "landscape")]
    [InlineData(200, "2", "landscape")]
    public void The_page_changes_only_as_far_as_it_must(int width, string? pagesWide, string orientation)
    {
        var xml = ($"""<cols><col min="1" max="2" width="{width}"/></cols>""", "", """<pageSetup paperSize="9" orientation="portrait"/>""");
        var sheet = Annotate(new("S", "Point|Leq\nEast|58") { Xml = xml }).Sheets[0];
        var setup = sheet.Element("pageSetup")!;

        Assert.Equal((pagesWide, orientation), ((string?)setup.Attribute("fitToWidth"), (string?)setup.Attribute("orientation")));
        Assert.Equal(pagesWide is not null, (bool?)sheet.Element("pageSetUpPr")?.Attribute("fitToPage") ?? false);
    }

    [Fact]
    public void Cells_without_references_keep_their_places()
    {
        var parts = new WorkbookView(LabWorkbook.Of(Points)).Parts;
        var sheet = XElement.Parse(parts["xl/worksheets/sheet0.xml"]);
        sheet.Descendants().Attributes("r").Remove();
        parts["xl/worksheets/sheet0.xml"] = sheet.ToString();

        Assert.Contains("\nWest|61|60|1.0|× fail", Ambient.On(LabWorkbook.Zip(parts.Select(part => (part.Key, part.Value)))).Workbook().Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_workbook_that_counts_from_1904_gets_its_own_serials()
    {
        var file = new LabWorkbook(new LabSheet("S", "time|LAeq\n2026-03-09 10:00|55\n2026-03-09 11:00|55")) { Xml = ("""<workbookPr date1904="1"/>""", "") };
        var days = Annotated.Of(Annotated.JobOf("gb-3096@2008 monitor", "zone=2"), file.ToBytes())["Each day"];

        Assert.Equal(new DateOnly(2026, 3, 9).DayNumber - new DateOnly(1904, 1, 1).DayNumber, (int)days.Cells[(1, 1)]);
    }

    private static WorkbookView Annotate(LabSheet sheet, string names = "") =>
        Annotated.Of(Ambient, new LabWorkbook(sheet) { Xml = ("", names == "" ? "" : $"<definedNames>{names}</definedNames>") }.ToBytes());
}
