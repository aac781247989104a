using Sonorule.Reading;

namespace Sonorule.Writing.Annotating;

/// <summary>Results in a copy of the user's workbook: beside their data, and on added sheets what they rest on.</summary>
internal sealed class AnnotatingWriter(ResultSettings settings, OriginalWorkbook original, OutputTarget target) : IResultWriter
{
    private readonly Language language = target.Language;
    private readonly Findings findings = new(settings, target.Language);
    private readonly DetailSheets details = new(settings, target.Language, isWorkbook: true);
    private readonly List<Sheet> made = [];
    private long records;

    // Past the limit they are only counted: an error here would be taken for the input's.
    public void Write(in RecordResult result)
    {
        if (++records > AnnotationLimits.Records)
            return;
        if (findings.Add(result) is { } finding)
            details.Add(result, null, findings.FullName(finding));
    }

    public void Finish(Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        AnnotationLimits.Check(records, AnnotationLimits.Records, ReadProblems.Annotated.Records, original.Place);
        if (tally.Editions.Count > 1)
            findings.Outputs.ShowEditions();
        Workbooks.UserBook.Change(original, target.Stream, book => Annotate(book, tally, reading));
    }

    public void Dispose()
    {
        details.Dispose();
        made.ForEach(sheet => sheet.Dispose());
    }

    private void Annotate(Workbooks.UserBook book, Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        var words = new AnnotationText(settings, findings, tally, language);
        var (aboutName, resultsName) = (book.NewName(words.AboutName), book.NewName(words.ResultsName));
        var needsResults = false;
        foreach (var own in findings.All.GroupBy(finding => finding.Sheet))
        {
            // A log may be far too long to open, and its few results need not stand beside it.
            var isLongLog = own.Key is not null && own.All(finding => finding.Footprint!.IsWhole) && !book.CanOpen(own.Key);
            if (own.Key is null || isLongLog)
            {
                needsResults = true;
                continue;
            }

            var sheet = book.Open(own.Key);
            var plan = new SheetPlan(sheet.Space, findings.Outputs, language);
            plan.Add(own);
            plan.AddFootnote(words.Footnote(own, aboutName, plan.IsIncomplete ? resultsName : null));
            book.Add(sheet, plan.Blocks);
            needsResults |= plan.IsIncomplete;
        }

        if (needsResults)
            book.AddSheet(resultsName, Keep(words.Results()), language);
        foreach (var sheet in GroupOutput.SheetsOf(settings.Groups, [], language).Select(Keep).Concat(details.Sheets))
            book.AddSheet(book.NewName(sheet.Name), sheet, language);
        book.AddSheet(aboutName, Keep(words.About(reading, needsResults ? resultsName : null)), language);
    }

    private Sheet Keep(Sheet sheet)
    {
        made.Add(sheet);
        return sheet;
    }
}
