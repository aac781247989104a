using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Jobs;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports.Tests;

/// <summary>A laboratory's own Word document. In these, a bar marks where Word has cut a text into runs.</summary>
public class TemplateTests
{
    private const string Points = "id,level,period,Position\nEast,48,night,gate\nSouth,61.5,day,{{client}}\nWest,4O,night,wall\n";

    [Fact]
    public void A_placeholder_is_found_however_it_is_cut_and_takes_the_look_of_its_start()
    {
        var filled = Filled(Samples.JobOf("point", Points).With("client,Works\nJob,42"), Paragraph("For {|{cli|ent}|} and ｛｛ 委托单位 ｝｝, job {{Job}}."));
        using var document = WordprocessingDocument.Open(new MemoryStream(filled), isEditable: false);

        Assert.StartsWith("For Works and Works, job 42.", Printed.Of(filled), StringComparison.Ordinal);
        Assert.NotNull(document.MainDocumentPart!.Document!.Descendants<W.Run>().First(run => run.InnerText == "Works").RunProperties?.Bold);
    }

    [Fact]
    public void Rows_repeat_for_each_record_and_what_the_user_typed_is_not_filled_again()
    {
        var table = Table(["Name", "Result"], ["{{row.no}} {{row.id}} {{row.Position}}", "{{行.声级}} {{row.verdict}}"], ["", "{{row.reason}}"], ["End", "{{unit}}"]);

        Assert.Matches(
            @"^Name \| Result\n1 East gate \| 48.0 pass\n2 South \{\{client}} \| 61.5 fail\n3 West wall \| 4O No result\n\| No result: .*4O.*\nEnd \| dB$",
            Printed.Of(Filled(Samples.JobOf("point", Points), table)));
    }

    [Fact]
    public void With_no_place_for_several_records_it_is_filled_once_for_each() => Assert.Equal(
        $"A: R_{{w}} = 42 dB, 33.5\n{Printed.NewPage}\nB: R_{{w}} = 52 dB, 43.5",

        // At 42 dB the reference is 32, 37, 42 and 45: 0.8 + 3.5 + 1 below. At 43 dB it is 1.8 + 4.5 + 2, which is over 8.
        Printed.Of(Filled(
            Samples.JobOf("wall", "id,125,250,500,1000\nA,31.2,33.5,41,46.3\nB,41.2,43.5,51,56.3\n"),
            Paragraph("{{id}}: {{statement}}, {{measured.250}}"))));

    [Fact]
    public void Headers_pictures_and_blocks_are_filled_and_all_else_is_kept()
    {
        var template = Template([Paragraph("Kept."), Paragraph("{{logo}}"), Table(["{{chart_with_bands}}"]), Paragraph("{{results}}")], header: "No. {{report_number}}");
        var job = Samples.JobOf("wall", Samples.Wall).With($$"""{ "report_number": "R-17", "logo": "{{Samples.Png}}" }""");
        var filled = (job with { Template = InputFile.FromStream("lab.docx", new MemoryStream(template)) }).Docx();
        using var document = WordprocessingDocument.Open(new MemoryStream(filled), isEditable: false);
        var main = document.MainDocumentPart!;

        Assert.Matches(@"^Kept.\n\[picture]\n(.|\n)*\[chart](.|\n)*R_\{w} = 42.dB", Printed.Of(filled));
        Assert.Equal("No. R-17", Printed.Of(main.HeaderParts.Single().Header!));
        Assert.Equal("<kept/>", new StreamReader(main.CustomXmlParts.Single().GetStream()).ReadToEnd());
    }

    [Theory]
    [InlineData("{{clent}}", "SR2914", "Did you mean 'client'?")]
    [InlineData("{{measured.250}}", "SR2914", "{{measured.250}}")]
    [InlineData("{{client", "SR2915", "{{client")]
    [InlineData("{{results}} {{verdict}}", "SR2916", "{{row.verdict}}")]
    [InlineData("{{row.id}}", "SR2917", "outside a table")]
    [InlineData("Nothing to fill.", "SR2913", "{{conclusion}}")]
    public void A_mistake_is_refused_and_nothing_is_written(string text, string code, string naming)
    {
        using var stream = new MemoryStream();
        var job = Samples.JobOf("point", Points) with { Template = InputFile.FromStream("lab.docx", new MemoryStream(Template([Paragraph(text)]))) };
        var problem = Assert.Throws<JobException>(() => job.Write(new(stream, OutputFormat.Docx))).Problem;

        Assert.Equal((code, 0), (problem.Code, stream.Length));
        Assert.Contains(naming, problem.Message, StringComparison.Ordinal);
        Assert.StartsWith("lab.docx: ", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void One_pass_does_not_speak_for_a_record_that_was_refused() => Assert.Equal("SR2916", Assert.Throws<JobException>(() =>
        Filled(Samples.JobOf("point", "level,period\n40,day\n4O,day\n"), Paragraph("{{results}} {{verdict}}"))).Problem.Code);

    [Theory]
    [InlineData("docx", "SR2911")]
    [InlineData("html", "SR2910")]
    public void It_must_be_Word_and_give_Word(string format, string code)
    {
        var job = Samples.JobOf("point", Points) with { Template = InputFile.FromText("lab.docx", "{{client}}") };

        Assert.Equal(code, Assert.Throws<JobException>(() => job.Write(new(Stream.Null, Job.Formats.Single(each => each.Name == format)))).Problem.Code);
    }

    [Theory]
    [InlineData("{{conclusion}}", "{{unchecked}}|{{notes}}")]
    [InlineData("{{results}} {{未核查项}}", "")]
    public void A_template_with_no_place_for_what_qualifies_the_results_gets_a_warning(string text, string missing)
    {
        List<string> warnings = [];
        var job = Samples.JobOf(Samples.Shipped("gb-12348@2008 boundary"), "zone,period,measured\n2,day,55\n");
        (job with { Template = InputFile.FromStream("lab.docx", new MemoryStream(Template([Paragraph(text)]))) })
            .Write(new(Stream.Null, OutputFormat.Docx), new() { OnReading = problem => warnings.Add(problem.Text) });

        Assert.Equal(missing, string.Join('|', warnings.Select(warning => warning.Split(' ', ',')[4])));
    }

    private static byte[] Filled(Job job, params OpenXmlElement[] body) => (job with { Template = InputFile.FromStream("lab.docx", new MemoryStream(Template(body))) }).Docx();

    // The first run is bold.
    private static W.Paragraph Paragraph(string text) => new(text.Split('|').Select((piece, i) =>
        new W.Run(new W.Text(piece) { Space = SpaceProcessingModeValues.Preserve }) { RunProperties = i == 0 ? new(new W.Bold()) : null }));

    private static W.Table Table(params string[][] rows) => new(
    [
        new W.TableProperties(),
        new W.TableGrid(rows[0].Select(_ => new W.GridColumn())),
        .. rows.Select(cells => new W.TableRow(cells.Select(cell => new W.TableCell(Paragraph(cell))))),
    ]);

    private static byte[] Template(OpenXmlElement[] body, string? header = null)
    {
        using var file = new MemoryStream();
        using (var document = WordprocessingDocument.Create(file, WordprocessingDocumentType.Template))
        {
            var main = document.AddMainDocumentPart();
            var section = new W.SectionProperties();
            main.Document = new(new W.Body([.. body, section]));
            main.AddCustomXmlPart(CustomXmlPartType.CustomXml).FeedData(new MemoryStream([.. "<kept/>"u8]));
            if (header is not null)
            {
                main.AddNewPart<HeaderPart>("head").Header = new(Paragraph(header));
                section.Append(new W.HeaderReference { Type = W.HeaderFooterValues.Default, Id = "head" });
            }
        }

        return file.ToArray();
    }
}
