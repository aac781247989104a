using Sonorule.Jobs.Hosting;

namespace Sonorule.Jobs.Tests.Books;

/// <summary>The workbooks that are all ours. The data are made up.</summary>
public sealed class PlainWorkbookTests
{
    private const string Firms = "firm,id,measured,background\nA,gate,73,50\nB,yard,65.5,50\nB,shed,loud,50\n";

    private static readonly string[] Thirds = "100 125 160 200 250 315 400 500 630 800 1000 1250 1600 2000 2500 3150".Split(' ');

    private static Job Boundary => new Form(Form.Boundary, "").Csv.On(new LabWorkbook(LabWorkbook.Boundary).ToBytes());

    private static Job Wall => new Form(Form.Airborne, $"id|{string.Join('|', Thirds)}\nW1|{string.Join('|', Thirds.Select((_, i) => $"{30 + i}.5"))}").Csv;

    [Theory]
    [InlineData("results", Language.English), InlineData("results", Language.Chinese)]
    [InlineData("comparison", Language.English), InlineData("groups", Language.Chinese)]
    [InlineData("template", Language.English), InlineData("table", Language.English)]
    public Task Each_kind_reads_as_approved(string kind, Language language) =>
        AnnotatedFormTests.Approve(Written(kind, language).Text, $"plain.{kind}.{language}");

    [Theory]
    [InlineData("results"), InlineData("wall"), InlineData("working"), InlineData("table"), InlineData("comparison")]
    [InlineData("local rule"), InlineData("groups"), InlineData("diff"), InlineData("template"), InlineData("details")]
    public void Each_kind_is_valid_and_prints_one_page_wide_in_legible_type(string kind)
    {
        // A4 less the margins, in units of width: 13.7 of them to an inch.
        const double Upright = 102, Turned = 149;
        foreach (var book in Enum.GetValues<Language>().Select(language => Written(kind, language)))
        {
            Assert.Empty(OpenXml.WorkbookErrors(book.Bytes));
            foreach (var (i, sheet) in book.Sheets.Index())
            {
                var setup = sheet.Element("pageSetup")!;
                var shown = sheet.Element("cols")!.Elements().Where(column => (bool?)column.Attribute("hidden") != true);
                var room = (string?)setup.Attribute("orientation") == "landscape" ? Turned : Upright;

                Assert.Equal(("1", "1", "0"), ((string?)sheet.Element("pageSetUpPr")!.Attribute("fitToPage"), (string?)setup.Attribute("fitToWidth"), (string?)setup.Attribute("fitToHeight")));
                Assert.InRange(room / shown.Sum(column => (double)column.Attribute("width")!), 0.595, 100);
                Assert.Equal($"'{sheet.Name}'!$1:$1", book.Named("_xlnm.Print_Titles", i));
            }
        }
    }

    [Fact]
    public void Bands_are_folded_away_but_kept_and_the_page_says_so()
    {
        var sheet = Wall.Workbook().Sheets[0];

        Assert.Contains("3150 Hz (dB)", sheet.Text, StringComparison.Ordinal);
        Assert.Matches(@"Not printed: \d+ folded columns", sheet.Element("oddFooter")!.Value);
    }

    [Fact]
    public void Too_many_columns_of_the_users_take_several_pages_that_repeat_the_first()
    {
        var many = Enumerable.Range(0, 60).ToList();
        var book = Samples.Correction($"id,measured,limit,{string.Join(',', many.Select(i => $"extra{i}"))}\na,50,60,{string.Join(',', many)}").Workbook();

        Assert.Empty(OpenXml.WorkbookErrors(book.Bytes));
        Assert.Equal((3, "'Results'!$A:$A,'Results'!$1:$1"), ((int)book.Sheets[0].Element("pageSetup")!.Attribute("fitToWidth")!, book.Named("_xlnm.Print_Titles")));
    }

    [Fact]
    public void A_column_has_one_number_of_decimals_unless_it_holds_names()
    {
        var sheet = Samples.Correction("id,measured,limit\n1.1,58,60\n1.10,58.25,60\n2,58.5,60").Workbook().Sheets[0];

        Assert.Equal(["1.1", "1.10", "2", "58.00", "58.25", "58.50"], "A2 A3 A4 B2 B3 B4".Split(' ').Select(cell => sheet[cell]));
    }

    [Theory]
    [InlineData("=1+1", "=1+1"), InlineData("_x0041_", "_x005F_x0041_"), InlineData("a\uFFFFb\uFFFE", "a_xFFFF_b_xFFFE_")]
    [InlineData("a\u0001b\u001B", "a_x0001_b_x001B_"), InlineData("_x0041\u0001", "_x005F_x0041_x0001_"), InlineData("<&> 😀", "<&> 😀")]
    public void A_users_text_stays_as_it_was(string text, string stored)
    {
        var plain = (Samples.Correction($"id,measured,limit,firm\nx,58,60,y\n{text},58,60,{text}") with { GroupBy = ["firm"] }).Workbook();
        var file = LabWorkbook.Of($"id|measured|limit|firm\nx|58|60|y\n'{stored}|58|60|'{stored}");
        var annotated = Annotated.Of(Annotated.JobOf(Form.Correct) with { GroupBy = ["firm"] }, file);

        Assert.Empty(OpenXml.WorkbookErrors(plain.Bytes));
        Assert.Equal([text, text, text], [plain["Results"]["A3"], plain["Groups"]["A3"], annotated["Groups"]["A3"]]);
        Assert.All([plain, annotated], book => Assert.All(book.Sheets, sheet => Assert.Null(sheet.Element("f"))));
    }

    private static WorkbookView Written(string kind, Language language)
    {
        using var stream = new MemoryStream();
        var target = new OutputTarget(stream, OutputFormat.Xlsx, language);
        var job = kind switch
        {
            "results" => Boundary,
            "wall" => Wall,
            "working" => Boundary with { Explain = true },
            "table" => Wall with { Table = "measured" },
            "comparison" => Samples.Comparison(Firms),
            "local rule" => Boundary with
            {
                ComparedWith = [Samples.Catalog.Load(Repository.PathOf("examples/local/stricter-zone-2.yaml")).FindProcedure("boundary")!],
            },
            "groups" => Samples.Comparison(Firms) with { GroupBy = ["firm"] },
            _ => null,
        };
        job?.Write(target);
        if (kind == "diff")
            Documents.Diff(Samples.Catalog.Load("gb-12523@1990"), Samples.Catalog.Load("gb-12523@2011"), [], full: true, target);
        if (kind == "template")
            Documents.Template(Samples.Correct, target);
        if (kind == "details")
            Documents.DetailsTemplate(Boundary.Procedure, target);
        return new(stream.ToArray());
    }
}
