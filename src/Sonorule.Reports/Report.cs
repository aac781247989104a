using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>
/// A printable report. Give <see cref="OfResults"/> to <see cref="ResultSettings.OpenReport"/>, or <see cref="OfComparison"/> to
/// <see cref="ComparisonSettings.OpenReport"/>, and write to <see cref="OutputFormat.Html"/>. Records need no working: the report gets what it shows.
/// </summary>
internal sealed class Report
{
    /// <summary>Unless all are wanted in full, so many records get a section and a working of their own. Tables always hold every record.</summary>
    public const int MostSections = 20;

    private readonly List<(string Name, string Hash)> files = [];

    /// <summary>The descriptive items that the user has filled in.</summary>
    public IReadOnlyList<GivenDetail> Details { get; init; } = [];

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

    public IResultWriter OfResults(ResultSettings settings, OutputTarget target) => new ResultReport(this, settings, target);

    public IComparisonWriter OfComparison(ComparisonSettings settings, OutputTarget target) => new ComparisonReport(this, settings, target);
}
