using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>
/// A report, as HTML or Word. Give <see cref="OfResults"/> to <see cref="ResultSettings.OpenReport"/>, or <see cref="OfComparison"/> to
/// <see cref="ComparisonSettings.OpenReport"/>. Records need no working: the report gets what it shows.
/// </summary>
internal sealed class Report(Particulars particulars)
{
    /// <summary>Unless all are wanted in full, so many records get a section and a working of their own. Tables always hold every record.</summary>
    public const int MostSections = 20;

    private readonly List<(string Name, string Hash)> files = [];

    public Particulars Particulars => particulars;

    /// <summary>The laboratory's own Word document to fill in, if it has one.</summary>
    public WordTemplate? Template { get; init; }

    /// <summary>Hears of what the <see cref="Template"/> leaves out.</summary>
    public Action<ReadProblem> Warn { get; init; } = _ => { };

    public CancellationToken Cancellation { get; init; }

    /// <summary>The files that were read, each with its SHA-256.</summary>
    public IReadOnlyList<(string Name, string Hash)> Files => files;

    /// <summary>Names an input file in the report. Call it before the writer finishes.</summary>
    public void AddFile(InputSource source)
    {
        try
        {
            files.Add((source.Name, source.Hash()));
        }
        catch (InputException)
        {
            // A file that cannot be opened keeps its place among the records, as an error.
        }
    }

    /// <summary>A reader has no use for the folders of the author's computer, unless they tell two files apart.</summary>
    public string NameOf(string path) => files.Count(file => Path.GetFileName(file.Name) == Path.GetFileName(path)) > 1 ? path : Path.GetFileName(path);

    public IResultWriter OfResults(ResultSettings settings, OutputTarget target) =>
        Template is null ? new ResultReport(this, settings, target) : new TemplateReport(this, Template, settings, target);

    public IComparisonWriter OfComparison(ComparisonSettings settings, OutputTarget target) => new ComparisonReport(this, settings, target);
}
