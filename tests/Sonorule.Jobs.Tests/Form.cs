using Sonorule.Reading.Tests;

namespace Sonorule.Jobs.Tests;

/// <summary>A made-up form, with bars between its cells, and the procedure that is to read it.</summary>
internal sealed record Form(string Use, string Rows)
{
    public const string Boundary = "gb-12348@2008 boundary";
    public const string Site = "gb-12523@2011 boundary";
    public const string Ambient = "gb-3096@2008 ambient";
    public const string Correct = "hj-706@2014 correct";
    public const string Airborne = "gb-t-50121@2005 airborne";
    public const string Impact = "gb-t-50121@2005 impact";
    public const string Monitor = "gb-t-3222.1@2006 monitor";

    /// <summary>A procedure that is not shipped, in place of the one that is named.</summary>
    public Procedure? Procedure { get; init; }

    public Job Csv => JobOf(InputFile.FromText("form.csv", string.Join('\n', Lines.Select(CsvLine))));

    public Job Workbook => JobOf(InputFile.FromStream("form.xlsx", new MemoryStream(Workbooks.Xlsx(("Sheet1", string.Join('\n', Lines), "")))));

    private string[] Lines => Rows.ReplaceLineEndings("\n").Split('\n');

    public static Job WorkbookOf(string use, params (string Name, string Rows, string Merges)[] sheets) =>
        new Form(use, "").JobOf(InputFile.FromStream("form.xlsx", new MemoryStream(Workbooks.Xlsx(sheets))));

    /// <summary>Such as <c>east: 58.2 55.1 2 day; west: …</c>: each record's name, and the inputs that it has.</summary>
    public static string Read(Job job) => string.Join("; ", job.Records().Select(record =>
        record.Error?.Message ?? $"{record.Id}: {string.Join(' ', record.Inputs.Fields.Where(input => !input.Value.IsAbsent).Select(input => Show(input.Value)))}"));

    /// <summary>The error of a file that gives no results at all.</summary>
    public static InputProblem Refusal(Job job)
    {
        List<InputProblem> errors = [];
        Assert.False(job.Run(new() { OnError = errors.Add }).HasResults);
        return errors[0];
    }

    public static string Warnings(Job job) =>
        string.Join('\n', job.Run(new()).Reading.Where(problem => problem.Severity == InputSeverity.Warning));

    public static Job ByLayout(Job job, string yaml) => job with { Layout = InputFile.FromText("lab.layout.yaml", yaml) };

    /// <summary>Asserts the same of it as CSV, as a workbook, and as a workbook read by the layout that was saved from the CSV.</summary>
    public void Gives(string expected, Func<Job, string>? read = null)
    {
        read ??= Read;
        Assert.Equal(expected, read(Csv));
        Assert.Equal(expected, read(Workbook));
        Assert.Equal(expected, read(ByLayout(Workbook, Csv.Inspect().Layout!)));
    }

    private static string Show(Value value) => value.Kind switch
    {
        ValueKind.Spectrum => string.Join(',', value.AsSpectrum().Bands.Select(band => $"{(Value)band.Frequency}={(Value)band.Level}")),
        ValueKind.List => string.Join(',', value.AsList()),
        _ => value.ToString(),
    };

    // Excel pads every row to the width of the sheet.
    private string CsvLine(string line)
    {
        var cells = line.Split('|');
        var padding = Enumerable.Repeat("", Lines.Max(each => each.Split('|').Length) - cells.Length);
        return string.Join(',', cells.Select(cell => cell.Contains(',', StringComparison.Ordinal) ? $"\"{cell}\"" : cell).Concat(padding));
    }

    private Job JobOf(InputFile file) =>
        new(Procedure ?? Samples.Catalog.Load(Use.Split(' ')[0]).FindProcedure(Use.Split(' ')[1])!) { Files = [file] };
}
