using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Reading;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>Fills the placeholders within one element of a template, and changes nothing else.</summary>
/// <param name="part">The part that the element is in.</param>
/// <param name="values">What goes in.</param>
/// <param name="file">The template.</param>
/// <param name="pageWidth">Between its margins, in millimetres.</param>
internal sealed class TemplateFiller(OpenXmlPart part, TemplateValues values, Place file, double pageWidth)
{
    private const double CellMargins = 4;

    private readonly WordBlocks blocks = new(part);

    /// <exception cref="InputException">A placeholder cannot be filled.</exception>
    public void Fill(OpenXmlElement element)
    {
        // All are found before any is filled, so that no text of the user's can pass for one.
        var all = Placeholder.In(element, file);
        var repeating = all.Where(each => each.IsOfRow).Select(RowOf).Distinct().ToList();
        var single = all.FindAll(each => !each.Run.Ancestors<W.TableRow>().Any(repeating.Contains));
        foreach (var first in repeating.FindAll(row => !repeating.Contains(row.PreviousSibling<W.TableRow>()!)))
            Repeat([first, .. first.ElementsAfter().OfType<W.TableRow>().TakeWhile(repeating.Contains)]);
        single.ForEach(each => Put(each, values.Of(each)));
    }

    private W.TableRow RowOf(Placeholder placeholder) => placeholder.Run.Ancestors<W.TableRow>().FirstOrDefault()
        ?? throw new InputException(ReadProblems.TemplateRowOutsideTable.At(file, Placeholder.Braced(placeholder.Written)));

    // A row that has nothing to say of a record, such as that of the reason for a pass, is left out.
    private void Repeat(List<W.TableRow> rows)
    {
        var last = rows[^1];
        foreach (var record in Enumerable.Range(0, values.Count))
        {
            foreach (var row in rows)
            {
                var copy = (W.TableRow)row.CloneNode(deep: true);
                var fillings = Placeholder.In(copy, file).ConvertAll(each => (each, Filling: each.IsOfRow ? new(values.Of(each, record)) : values.Of(each)));
                if (fillings.TrueForAll(pair => !pair.each.IsOfRow || pair.Filling.Text.Value.Length == 0))
                    continue;
                last = last.InsertAfterSelf(copy);
                fillings.ForEach(pair => Put(pair.each, pair.Filling));
            }
        }

        rows.ForEach(row => row.Remove());
    }

    private void Put(Placeholder placeholder, Filling filling)
    {
        var (run, paragraph) = (placeholder.Run, placeholder.Run.Ancestors<W.Paragraph>().First());
        var width = WidthAt(paragraph);
        foreach (var words in filling.Pictures is { } pictures ? blocks.RunsOf(pictures, width) : WordText.Runs(filling.Text, run.RunProperties))
            run.InsertBeforeSelf(words);
        run.Remove();

        // A line of fixed height would cut the picture off.
        if (filling.Pictures is not null)
        {
            var spacing = (paragraph.ParagraphProperties ??= new()).SpacingBetweenLines ??= new();
            (spacing.Line, spacing.LineRule) = ("240", W.LineSpacingRuleValues.Auto);
        }

        OpenXmlElement last = paragraph;
        foreach (var element in filling.Blocks.SelectMany(block => blocks.Of(block, width)))
            last = last.InsertAfterSelf(element);
        var isSpent = paragraph.InnerText.Length == 0 && !paragraph.Descendants().Any(each => each is W.Drawing or W.Picture or W.Break or W.SectionProperties);
        if (isSpent && last != paragraph)
            paragraph.Remove();
    }

    private double WidthAt(W.Paragraph paragraph)
    {
        var cell = paragraph.Ancestors<W.TableCell>().FirstOrDefault()?.TableCellProperties?.TableCellWidth;
        var isMeasured = double.TryParse(cell?.Width?.Value, CultureInfo.InvariantCulture, out var twips) && twips > 0 && cell?.Type?.Value == W.TableWidthUnitValues.Dxa;
        return isMeasured ? Math.Max(Measures.Millimetres(twips) - CellMargins, CellMargins) : pageWidth;
    }
}
