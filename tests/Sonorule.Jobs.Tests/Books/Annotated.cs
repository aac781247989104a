using System.Xml.Linq;

namespace Sonorule.Jobs.Tests.Books;

/// <summary>Annotates a workbook, and asserts all that must hold of every annotated one.</summary>
internal static class Annotated
{
    // What annotating may change in a sheet. Cells and merges are compared one by one.
    private static readonly string[] Changing = ["sheetPr", "dimension", "cols", "sheetData", "autoFilter", "mergeCells", "pageSetup"];

    public static Job JobOf(string use, string set = "") => new Form(use, "").Csv with
    {
        Annotate = true,
        Set = [.. set.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => (pair.Split('=')[0], pair.Split('=')[1]))],
    };

    public static Job On(this Job job, byte[] file) => job with { Files = [InputFile.FromStream("form.xlsx", new MemoryStream(file))] };

    public static WorkbookView Workbook(this Job job, Language language = Language.English)
    {
        using var stream = new MemoryStream();
        List<InputProblem> errors = [];
        var summary = job.Write(new(stream, OutputFormat.Xlsx, language), new() { OnError = errors.Add });
        Assert.True(summary.HasResults, string.Join('\n', errors));
        return new(stream.ToArray());
    }

    public static WorkbookView Of(Job job, byte[] file, Language language = Language.English)
    {
        var (before, after) = (new WorkbookView(file), job.On(file).Workbook(language));
        Assert.Empty(OpenXml.WorkbookErrors(after.Bytes));
        KeepsAll(before, after);
        Assert.Equal(ResultsOf(job.On(file)), ResultsOf(job.On(after.Bytes)));

        var again = job.On(after.Bytes).Workbook(language);
        Assert.Empty(OpenXml.WorkbookErrors(again.Bytes));
        Assert.Equal(after.Text, again.Text);
        Assert.Equal(Plain(after.Styles), Plain(again.Styles));
        Assert.Equal(after.Sheets.Select(sheet => Plain(sheet.Xml)), again.Sheets.Select(sheet => Plain(sheet.Xml)));
        Assert.Equal(NamesIn(after), NamesIn(again));
        Assert.Equal(after.Parts.Count, again.Parts.Count);
        return after;
    }

    /// <summary>The inputs, outputs and errors of all records, and all that is said on reading.</summary>
    public static string ResultsOf(Job job)
    {
        List<JobRecord> records = [];
        var said = job.Run(new() { OnRecord = records.Add }).Reading.Where(problem => problem.Code != "SR2960");
        var results = records.Select(record => $"{record.Id} {record.Error?.Message} {record.Inputs} {record.Result.Outputs}");
        return string.Join('\n', results.Concat(said.Select(problem => problem.Message)));
    }

    private static List<string> NamesIn(WorkbookView book) =>
        [.. book.Book.Descendants(WorkbookView.Main + "definedName").Select(Plain).Order(StringComparer.Ordinal)];

    // The same XML, whatever its prefixes and the order of its attributes.
    private static string Plain(XElement element)
    {
        var attributes = element.Attributes().Where(each => !each.IsNamespaceDeclaration).Select(each => $"{each.Name}={each.Value}");
        var content = element.HasElements ? string.Concat(element.Elements().Select(Plain)) : element.Value;
        return $"<{element.Name.LocalName} {string.Join(' ', attributes.Order(StringComparer.Ordinal))}>{content}</>";
    }

    private static void KeepsAll(WorkbookView before, WorkbookView after)
    {
        string[] rewritten = ["[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"];
        var changed = before.Sheets.Where(sheet => after[sheet.Name].Cells.Count != sheet.Cells.Count).Select(sheet => sheet.Path);
        string Part(WorkbookView book, string path) =>
            path.EndsWith(".rels", StringComparison.Ordinal) ? Plain(XElement.Parse(book.Parts[path])) : book.Parts[path];
        Assert.All(before.Parts.Keys.Except(rewritten).Except(changed), path => Assert.Equal(Part(before, path), Part(after, path)));
        foreach (var list in before.Styles.Elements())
            Assert.Equal(list.Elements().Select(Plain), after.Styles.Element(list.Name)!.Elements().Take(list.Elements().Count()).Select(Plain));
        Assert.Equal(before.Sheets.Select(sheet => sheet.Name), after.Sheets.Take(before.Sheets.Count).Select(sheet => sheet.Name));
        foreach (var sheet in before.Sheets)
            KeepsAll(sheet, after[sheet.Name]);
    }

    private static void KeepsAll(WorkbookView.SheetView before, WorkbookView.SheetView after)
    {
        static IEnumerable<string> Others(XElement sheet) => sheet.Elements().Where(each => !Changing.Contains(each.Name.LocalName)).Select(Plain);
        Assert.Equal(Others(before.Xml), Others(after.Xml));
        Assert.All(before.Cells, cell => Assert.Equal(Plain(cell.Value), Plain(after.Cells[cell.Key])));
        Assert.Equal(before.Merges, after.Merges.Take(before.Merges.Count));
        Assert.Distinct(after.Merges.SelectMany(CellsOf));
        Assert.Empty(after.Cells.Keys.Except(before.Cells.Keys).Intersect(before.Merges.SelectMany(CellsOf)));
    }

    private static IEnumerable<(int Row, int Column)> CellsOf(string merge)
    {
        var (first, last) = (WorkbookView.PositionOf(merge.Split(':')[0]), WorkbookView.PositionOf(merge.Split(':')[1]));
        return from row in Enumerable.Range(first.Row, last.Row - first.Row + 1)
               from column in Enumerable.Range(first.Column, last.Column - first.Column + 1)
               select (row, column);
    }
}
