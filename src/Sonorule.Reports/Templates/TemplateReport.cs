using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Reading;
using Sonorule.Writing;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>An evaluation in a laboratory's own Word document. One that has no place for several records is filled once for each.</summary>
internal sealed class TemplateReport(Report report, WordTemplate template, ResultSettings settings, OutputTarget target) : IResultWriter
{
    private readonly List<RecordResult> results = [];

    public void Write(in RecordResult result) => results.Add(result.Keep());

    /// <exception cref="InputException">A placeholder cannot be filled.</exception>
    public void Finish(Tally tally, IReadOnlyList<WordedProblem> reading) => template.WriteCopy(target.Stream, document => Fill(document, reading));

    public void Dispose() => results.Clear();

    private static double WidthOf(W.Body body)
    {
        var section = body.Descendants<W.SectionProperties>().LastOrDefault();
        var (size, margin) = (section?.GetFirstChild<W.PageSize>(), section?.GetFirstChild<W.PageMargin>());
        var twips = (double?)size?.Width?.Value - margin?.Left?.Value - margin?.Right?.Value;
        return twips > 0 ? Measures.Millimetres(twips.Value) : Medium.TextWidth;
    }

    // A copied row or page has the names of its original, which must be unique.
    private static void DropRepeatedNames(W.Body body)
    {
        HashSet<string?> started = [], ended = [];
        body.Descendants<W.BookmarkStart>().Where(mark => !started.Add(mark.Id)).ToList().ForEach(mark => mark.Remove());
        body.Descendants<W.BookmarkEnd>().Where(mark => !ended.Add(mark.Id)).ToList().ForEach(mark => mark.Remove());
        HashSet<string?> seen = [];
        foreach (var paragraph in body.Descendants<W.Paragraph>().Where(each => each.ParagraphId is not null && !seen.Add(each.ParagraphId)))
            (paragraph.ParagraphId, paragraph.TextId) = (null, null);
        foreach (var row in body.Descendants<W.TableRow>().Where(each => each.ParagraphId is not null && !seen.Add(each.ParagraphId)))
            (row.ParagraphId, row.TextId) = (null, null);
    }

    private void Fill(WordprocessingDocument document, IReadOnlyList<WordedProblem> reading)
    {
        var main = document.MainDocumentPart!;
        var body = main.Document!.Body!;
        var parts = WordTemplate.PartsOf(document).ToList();
        var names = parts.SelectMany(part => Placeholder.In(part.RootElement!.CloneNode(deep: true), template.Place)).ToList();
        if (names.Count == 0)
            throw new InputException(ReadProblems.TemplateIsPlain.At(template.Place));
        WarnOfOmissions(names, reading);
        WordStyles.AddTo(main);

        var width = WidthOf(body);
        void FillWith(IReadOnlyList<RecordResult> records, IEnumerable<(OpenXmlPart Part, OpenXmlElement Element)> places)
        {
            using var values = new TemplateValues(report, settings, target.Language, records, reading);
            foreach (var (part, element) in places)
                new TemplateFiller(part, values, template.Place, width).Fill(element);
        }

        var holdsAll = results.Count == 1 || names.Exists(name => name.IsOfRow || name.Is(TemplateNames.Results));
        FillWith(results, parts.Skip(holdsAll ? 0 : 1).Select(part => (part, (OpenXmlElement)part.RootElement!)));
        if (!holdsAll)
            Repeat(body, (copy, record) => FillWith([record], [(main, copy)]));
        DropRepeatedNames(body);
        WordDrawings.Number(parts.Select(part => part.RootElement!));
    }

    private void Repeat(W.Body body, Action<W.Body, RecordResult> fill)
    {
        var section = body.GetFirstChild<W.SectionProperties>();
        section?.Remove();
        var pattern = body.CloneNode(deep: true);
        body.RemoveAllChildren();
        foreach (var (i, result) in results.Index())
        {
            report.Cancellation.ThrowIfCancellationRequested();
            var copy = (W.Body)pattern.CloneNode(deep: true);
            fill(copy, result);
            var elements = copy.Elements().ToList();
            copy.RemoveAllChildren();
            body.Append(i == 0 ? elements : WordBlocks.OnNewPage(elements));
        }

        if (section is not null)
            body.Append(section);
    }

    // What qualifies a result must not vanish for want of a place.
    private void WarnOfOmissions(List<Placeholder> names, IReadOnlyList<WordedProblem> reading)
    {
        bool Has(Wording name) => names.Exists(each => !each.IsOfRow && each.Is(name));
        (Wording Name, bool IsLost)[] places =
        [
            (TemplateNames.Unchecked, results.Exists(result => result.Unchecked is not null)),
            (TemplateNames.Notes, results.Exists(result => result.Notes.Count > 0) && !Has(TemplateNames.Results)),
            (TemplateNames.Exclusions, results.Exists(result => result.Exclusions is { IsFelt: true })),
            (TemplateNames.Reading, reading.Any(problem => problem.IsWarning)),
        ];
        foreach (var (name, _) in places.Where(place => place.IsLost && !Has(place.Name)))
            report.Warn(ReadProblems.TemplateOmits.At(template.Place, new Wording(Placeholder.Braced(name.English), Placeholder.Braced(name.Chinese))));
    }
}
