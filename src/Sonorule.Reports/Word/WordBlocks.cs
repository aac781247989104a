using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using static Sonorule.Reports.Measures;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>Sets out blocks as the paragraphs and tables of one part of a Word document: its body, a header or a footer.</summary>
internal sealed class WordBlocks(OpenXmlPart part)
{
    private const double MarkWidth = 8;
    private const double GapBetweenPictures = 2;

    private bool startsPage;

    /// <summary>The elements of a block that stands in a place of so many millimetres across.</summary>
    public List<OpenXmlElement> Of(Block block, double width)
    {
        if (block is NewPage)
        {
            startsPage = true;
            return [];
        }

        var isFirstOfPage = startsPage;
        startsPage = false;
        return isFirstOfPage ? OnNewPage(ElementsOf(block, width)) : ElementsOf(block, width);
    }

    /// <summary>A paragraph of its own for the break could land on a new page by itself, and leave that empty.</summary>
    public static List<OpenXmlElement> OnNewPage(List<OpenXmlElement> elements)
    {
        if (elements is not [W.Paragraph, ..])
            elements.Insert(0, WordText.Paragraph(WordStyles.Space, []));
        (((W.Paragraph)elements[0]).ParagraphProperties ??= new()).PageBreakBefore = new();
        return elements;
    }

    public IEnumerable<W.Run> RunsOf(PictureRow row, double width) => row.Pictures.SelectMany((picture, i) => (W.Run[])
    [
        .. i == 0 ? [] : WordText.Runs("  ", new() { FontSize = new() { Val = "24" } }),
        new(WordDrawings.Of(picture, part, picture.Within(Math.Min(row.Width, Math.Max((width / row.Pictures.Count) - GapBetweenPictures, 1)), row.Height), row.Description)),
    ]);

    private static W.Paragraph ParagraphOf(Paragraph paragraph, double width)
    {
        W.Run[] mark = paragraph.Mark is null ? [] : [.. WordText.Runs(paragraph.Mark), Tab()];
        var element = WordText.Paragraph(WordStyles.Of(paragraph.Kind), mark, paragraph.IsCentred ? Align.Centre : Align.Left);
        var properties = element.ParagraphProperties!;
        element.Append(WordText.Runs(paragraph.Text));
        properties.KeepNext = paragraph.KeepsWithNext ? new() : null;
        if (paragraph.Mark is not null)
            properties.Indentation = new() { Left = Whole(Twips(MarkWidth)), Hanging = Whole(Twips(MarkWidth)) };
        if (paragraph.Aside is { } aside)
        {
            properties.Tabs = new(new W.TabStop { Val = W.TabStopValues.Right, Position = Twips(width) });
            element.Append([Tab(), .. WordText.Runs(aside, new() { Bold = new() { Val = false } })]);
        }

        return element;
    }

    private static W.Run Tab() => new(new W.TabChar());

    private static W.Paragraph GapOf(Gap gap)
    {
        var element = WordText.Paragraph(WordStyles.Space, []);
        element.ParagraphProperties!.SpacingBetweenLines = new() { Line = Whole(Twips(gap.Height)), LineRule = W.LineSpacingRuleValues.Exact };
        return element;
    }

    private List<OpenXmlElement> ElementsOf(Block block, double width) => block switch
    {
        Heading heading => [WordText.Paragraph(WordStyles.Headings[heading.Level - 1], WordText.Runs(heading.Text))],
        Paragraph paragraph => [ParagraphOf(paragraph, width)],
        PictureRow row => [WordText.Paragraph(WordStyles.Picture, RunsOf(row, width), row.Align)],
        Figure figure => [WordText.Paragraph(WordStyles.Picture, [new W.Run(WordDrawings.Of(figure, width))], Align.Centre)],
        Gap gap => [GapOf(gap)],
        _ => new WordTable((Table)block, this).Elements(width),
    };
}
