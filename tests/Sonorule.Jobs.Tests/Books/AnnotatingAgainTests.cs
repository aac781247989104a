using System.Xml.Linq;

namespace Sonorule.Jobs.Tests.Books;

/// <summary>An annotated workbook is worked on, and then read or annotated again.</summary>
public sealed class AnnotatingAgainTests
{
    private static readonly XNamespace Main = WorkbookView.Main;

    private static Job Ambient => Annotated.JobOf(Form.Ambient, "zone=2 period=night");

    // The limit is 50 dB. Columns C to G get the limit, the excess, the limit of Lmax, the verdict and the notes.
    private static WorkbookView First => Ambient.On(LabWorkbook.Of("Point|Leq\nEast|48\nWest|51")).Workbook();

    [Fact]
    public void A_corrected_level_gets_its_new_verdict_and_the_old_reason_goes()
    {
        var text = Ambient.On(Typed(First, ("B3", "45"))).Workbook().Text;

        Assert.Contains("\nWest|45|50|0.0|65|pass|[1]\n", text, StringComparison.Ordinal);
        Assert.DoesNotContain("fail", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_language_replaces_the_results_and_their_sheet()
    {
        var book = Ambient.On(First.Bytes).Workbook(Language.Chinese);

        Assert.Equal(["Sheet1", "评价说明"], book.Sheets.Select(sheet => sheet.Name));
        Assert.Equal(Ambient.On(LabWorkbook.Of("Point|Leq\nEast|48\nWest|51")).Workbook(Language.Chinese).Text, book.Text);
    }

    [Fact]
    public void A_row_added_at_the_end_is_judged() =>
        Assert.Contains("\nNorth|55|50|5.0|65|× fail|", Ambient.On(Typed(First, ("A4", "North"), ("B4", "55"))).Workbook().Text, StringComparison.Ordinal);

    [Fact]
    public void Reading_says_that_it_passes_over_the_results() =>
        Assert.Contains(Ambient.On(First.Bytes).Run(new()).Reading, problem => problem.Code == "SR2960");

    [Fact]
    public void What_the_user_typed_among_the_results_is_never_cleared()
    {
        var problem = Assert.Throws<JobException>(() => Ambient.On(Typed(First, ("G2", "Ask the client"))).Workbook()).Problem;

        Assert.Equal("SR2958", problem.Code);
        Assert.Contains("sheet 'Sheet1', row 2, column G: 'Ask the client'", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_of_results_that_is_put_to_another_use_is_read()
    {
        var file = Typed(First, ("C1", "Lmax"), ("C2", "80"), ("C3", "60"));

        Assert.Equal([80, 60], Ambient.On(file).Records().Select(record => record.Inputs["lmax"].AsNumber()));
        Assert.Contains("\nEast|48|80|", Ambient.On(file).Workbook().Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sheet_that_the_user_put_after_ours_keeps_its_names_and_stays_open()
    {
        var parts = First.Parts;
        var book = XElement.Parse(parts["xl/workbook.xml"]);
        book.AddFirst(new XElement(Main + "bookViews", new XElement(Main + "workbookView", new XAttribute("activeTab", 2))));
        book.Element(Main + "sheets")!.Add(XElement.Parse($"""<sheet xmlns="{Main}" xmlns:r="{LabWorkbook.Relations}" name="Later" sheetId="9" r:id="later"/>"""));
        book.Element(Main + "definedNames")!.Add(XElement.Parse($"""<definedName xmlns="{Main}" name="Mine" localSheetId="2">Later!$A$1</definedName>"""));
        parts["xl/workbook.xml"] = book.ToString();
        parts["xl/later.xml"] = $"""<worksheet xmlns="{Main}"><sheetData/></worksheet>""";
        Add(parts, "xl/_rels/workbook.xml.rels", $"""<Relationship Id="later" Type="{LabWorkbook.Relations}/worksheet" Target="later.xml"/>""");
        Add(parts, "[Content_Types].xml", $"""<Override PartName="/xl/later.xml" ContentType="{LabWorkbook.Office}spreadsheetml.worksheet+xml"/>""");

        var again = Ambient.On(LabWorkbook.Zip(parts.Select(part => (part.Key, part.Value)))).Workbook();

        Assert.Empty(OpenXml.WorkbookErrors(again.Bytes));
        Assert.Equal(["Sheet1", "Later", "Evaluation"], again.Sheets.Select(sheet => sheet.Name));
        Assert.Equal(("Later!$A$1", 1), (again.Named("Mine", 1), (int)again.Book.Descendants(Main + "workbookView").Single().Attribute("activeTab")!));
    }

    private static void Add(Dictionary<string, string> parts, string path, string xml) =>
        parts[path] = parts[path].Insert(parts[path].LastIndexOf("</", StringComparison.Ordinal), xml);

    private static byte[] Typed(WorkbookView book, params (string Cell, string Text)[] entries)
    {
        var sheet = book.Sheets[0];
        foreach (var (reference, text) in entries)
        {
            var at = WorkbookView.PositionOf(reference);
            var cell = new XElement(Main + "c", new XAttribute("r", reference), new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", text)));
            var rows = sheet.Element("sheetData")!.Elements();
            if (sheet.Cells.TryGetValue(at, out var old))
                old.ReplaceWith(cell);
            else if (rows.FirstOrDefault(row => (int)row.Attribute("r")! == at.Row + 1) is { } typedIn)
                typedIn.Add(cell);
            else
                rows.Last(row => (int)row.Attribute("r")! <= at.Row).AddAfterSelf(new XElement(Main + "row", new XAttribute("r", at.Row + 1), cell));
        }

        return LabWorkbook.Zip(book.Parts.Select(part => (part.Key, part.Key == sheet.Path ? sheet.Xml.ToString() : part.Value)));
    }
}
