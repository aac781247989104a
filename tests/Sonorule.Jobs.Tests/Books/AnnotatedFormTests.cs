namespace Sonorule.Jobs.Tests.Books;

/// <summary>Where the results go in each kind of form. All are made up.</summary>
public sealed class AnnotatedFormTests
{
    private const string Octaves = "125|30|40\n250|35|42\n500|40|47\n1000|45|50\n2000|50|55";

    private static readonly Dictionary<string, (string Use, string Set, string Rows)> Forms = new()
    {
        ["a record a row"] = (Form.Correct, "", "id|measured|background|limit\neast|58.2|55.1|55\nwest|loud|50|55\nnorth|66|61|60"),
        ["no names, and a margin"] = (Form.Ambient, "zone=2", "\n|level|time\n|58|10:00\n|51|23:00"),
        ["day and night across"] = (Form.Ambient, "zone=2", "Point|Day|Night\nEast|58|51\nWest|61\nLimit|60|50"),
        ["many dates across"] = (Form.Ambient, "zone=2 period=day",
            "Point|2026-03-09|2026-03-10|2026-03-11|2026-03-12|2026-03-13\nEast|58|59|61|57|56"),
        ["stacked"] = (Form.Ambient, "zone=2", "Day\nPoint|Leq\nEast|58\n\nNight\nPoint|Leq\nEast|51"),
        ["side by side"] = (Form.Ambient, "zone=2", "Day|||Night\nPoint|Leq||Point|Leq\nEast|58||East|51\nWest|59"),
        ["points across"] = (Form.Ambient, "zone=2", "Period|East|West\nDay|58|61\nNight|51|49"),
        ["on its side, stacked"] = (Form.Correct, "limit=55",
            "Point|East|West\nMeasured|58.2|66\nBackground|55.1|61\nChecked by:\nPoint|North|South\nMeasured|50|loud\nBackground|40|40"),
        ["a row for the background"] = (Form.Correct, "limit=55", "Point|Item|Leq\nEast|Measured|58.2\n|Background|55.1\nWest|Measured|66\n|Background|61"),
        ["spectra across"] = (Form.Airborne, "quantity=DnT", "specimen|125|250|500|1000|2000\nW1|30|35|40|45|50"),
        ["spectra down"] = (Form.Airborne, "quantity=DnT", $"Hz|W1|W2\n{Octaves}"),
        ["spectra down, signed"] = (Form.Airborne, "quantity=DnT", $"Hz|W1|W2\n{Octaves}\nChecked by:"),
        ["lists"] = ("hj-640@2012 area", "", "city|point|Day|Night\nA|1|50|40\nA|2|54|44\nB|1|60|52"),
        ["a log"] = ("gb-3096@2008 monitor", "zone=2",
            "time|LAeq\n" + string.Join('\n', Enumerable.Range(0, 24).Select(i => $"2026-03-{9 + ((i + 6) / 24):00} {(i + 6) % 24:00}:00|55"))),
        ["details alone"] = (Form.Correct, "", "Measured:|66\nBackground:|61\nLimit:|60"),
    };

    [Theory, InlineData(Language.English), InlineData(Language.Chinese)]
    public Task A_labs_form_comes_back_with_its_results(Language language)
    {
        var book = Annotated.Of(Annotated.JobOf(Form.Boundary), new LabWorkbook(LabWorkbook.Boundary).ToBytes(), language);
        return Approve($"{book.Text}merged: {string.Join(' ', book.Sheets[0].Merges)}", $"lab.{language}");
    }

    [Fact]
    public Task Every_kind_of_form_gets_its_results()
    {
        var texts = Forms.Select(form =>
        {
            var book = Annotated.Of(Annotated.JobOf(form.Value.Use, form.Value.Set), LabWorkbook.Of(form.Value.Rows));
            return $"#### {form.Key}\n{string.Concat(book.Sheets[..^1].Select(sheet => $"== {sheet.Name}\n{sheet.Text}"))}";
        });
        return Approve(string.Join('\n', texts), "forms");
    }

    [Fact]
    public Task Several_sheets_are_judged_and_grouped()
    {
        var file = new LabWorkbook(
            new("Cover", "Report"),
            new("March", "Firm|Point|Day\nA|East|58\nB|East|61"),
            new("April, 'late'", "Firm|Point|Day|\nA|East|59\nB|East|57"),
            new("Evaluation", "Our own opinion"));
        var book = Annotated.Of(Annotated.JobOf(Form.Ambient, "zone=2") with { GroupBy = ["Firm"] }, file.ToBytes());
        return Approve(book.Text, "sheets");
    }

    [Fact]
    public void Each_record_names_its_edition_where_several_judge()
    {
        using var plant = new Plant();
        var job = plant.ByDate("") with { Annotate = true };
        var sheet = Annotated.Of(job, LabWorkbook.Of("id|level|stage|date\nold|80|piling|2010-05-01\nnew|80|piling|2024-05-01")).Sheets[0];

        Assert.Equal(["Edition", "2000", "2020"], [sheet["E1"], sheet["E2"], sheet["E3"]]);
        Assert.Matches(@"\nold\|.*\|85\|.*pass\nnew\|.*\|70\|-10\|× fail\n", sheet.Text);
    }

    [Fact]
    public void A_drift_in_the_details_voids_the_verdicts_and_its_file_is_named()
    {
        var job = Annotated.JobOf(Form.Boundary) with { Details = InputFile.FromText("details.csv", "测前校准,93.8\n测后校准,94.6") };
        var book = Annotated.Of(job, new LabWorkbook(LabWorkbook.Boundary).ToBytes());

        Assert.Contains("6 records: 6 undetermined", book.Sheets[0].Text, StringComparison.Ordinal);
        Assert.Contains("|details.csv, line 2: ", book["Evaluation"].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_working_gets_a_sheet() => Assert.Contains(
        "correction_table",
        Annotated.Of(Annotated.JobOf(Form.Correct) with { Explain = true }, LabWorkbook.Of(Forms["a record a row"].Rows))["Working"].Text,
        StringComparison.Ordinal);

    [Theory, MemberData(nameof(ShippedTemplateTests.Packs), MemberType = typeof(ShippedTemplateTests))]
    public void Every_template_is_valid_and_so_are_its_results(string reference)
    {
        foreach (var procedure in Samples.Catalog.Load(reference).Procedures)
        {
            using var stream = new MemoryStream();
            Hosting.Documents.Template(procedure, new(stream, OutputFormat.Xlsx, Language.Chinese));
            var (template, job) = (stream.ToArray(), new Job(procedure));
            var annotated = (job with { Annotate = true }).On(template).Workbook(Language.Chinese);

            Assert.All([template, job.On(template).Workbook().Bytes, annotated.Bytes], file => Assert.Empty(OpenXml.WorkbookErrors(file)));
            Assert.Equal(Annotated.ResultsOf(job.On(template)), Annotated.ResultsOf(job.On(annotated.Bytes)));
        }
    }

    internal static Task Approve(string text, string name) => Verify(text).UseDirectory("Snapshots").UseFileName(name).DisableDiff();
}
