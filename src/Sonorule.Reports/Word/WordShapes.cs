using System.Xml.Linq;
using OxyPlot;
using static Sonorule.Reports.WordDrawings;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>A drawing as a group of Word's shapes, so many millimetres wide.</summary>
internal sealed class WordShapes(Drawing drawing, double width)
{
    public static readonly XNamespace Groups = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";

    private const int SidesOfEllipse = 12;

    private static readonly XNamespace Wps = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

    private readonly double millimetresInPixel = width / drawing.Width;

    public long Width => Emus(drawing.Width);

    public long Height => Emus(drawing.Height);

    public XElement Group()
    {
        // The paper under the shapes gives the group its size in programs that work that out for themselves.
        ScreenPoint[] corners = [new(0, 0), new(drawing.Width, 0), new(drawing.Width, drawing.Height), new(0, drawing.Height)];
        var paper = new Outlines([corners], AreClosed: true, new(OxyColors.White, OxyColors.Undefined, 0, null));
        return new(Groups + "wgp",
            new XAttribute(XNamespace.Xmlns + "wpg", Groups),
            new XAttribute(XNamespace.Xmlns + "wps", Wps),
            new XElement(Groups + "cNvGrpSpPr"),
            new XElement(Groups + "grpSpPr", Frame(0, 0, Width, Height,
                new XElement(A + "chOff", Attributes(("x", 0), ("y", 0))),
                new XElement(A + "chExt", Attributes(("cx", Width), ("cy", Height))))),
            drawing.Shapes.Prepend(paper).Select(ElementOf));
    }

    private static ScreenPoint[] Polygon(OxyRect box) => [.. Enumerable.Range(0, SidesOfEllipse)
        .Select(i => Math.SinCos(i * Math.Tau / SidesOfEllipse))
        .Select(turn => new ScreenPoint(box.Center.X + (turn.Cos * box.Width / 2), box.Center.Y + (turn.Sin * box.Height / 2)))];

    private static XElement Fill(OxyColor colour) => colour.IsVisible()
        ? new(A + "solidFill", new XElement(A + "srgbClr", Attributes(("val", Paint.Hex(colour).ToUpperInvariant()))))
        : new(A + "noFill");

    // Dashes are in thousandths of a per cent of the line's width.
    private static XElement? Dashes(double[]? lengths) => lengths is null ? null : new(A + "custDash", lengths.Chunk(2).Select(pair =>
        new XElement(A + "ds", Attributes(("d", (int)(pair[0] * 100_000)), ("sp", (int)(pair[^1] * 100_000))))));

    private long Emus(double pixels) => Measures.Emus(pixels * millimetresInPixel);

    private XElement ElementOf(Shape shape) => shape switch
    {
        Outlines lines => PathOf(lines),
        Ellipses dots => PathOf(new([.. dots.Boxes.Select(Polygon)], AreClosed: true, dots.Paint)),
        _ => BoxOf((Label)shape),
    };

    private XElement PathOf(Outlines lines)
    {
        var points = lines.Paths.SelectMany(path => path).ToList();
        var (left, top) = (Emus(points.Min(point => point.X)), Emus(points.Min(point => point.Y)));
        var (across, down) = (Math.Max(Emus(points.Max(point => point.X)) - left, 1), Math.Max(Emus(points.Max(point => point.Y)) - top, 1));
        XElement Step(ScreenPoint to, int index) =>
            new(A + (index == 0 ? "moveTo" : "lnTo"), new XElement(A + "pt", Attributes(("x", Emus(to.X) - left), ("y", Emus(to.Y) - top))));
        var steps = lines.Paths.SelectMany(path => path.Select(Step).Concat(lines.AreClosed ? [new(A + "close")] : []));
        var paint = lines.Paint;
        return new(Wps + "wsp",
            new XElement(Wps + "cNvSpPr"),
            new XElement(Wps + "spPr",
                Frame(left, top, across, down),
                new XElement(A + "custGeom",
                    new XElement(A + "avLst"),
                    new XElement(A + "pathLst", new XElement(A + "path", Attributes(("w", across), ("h", down)), steps))),
                Fill(paint.Fill),
                new XElement(A + "ln",
                    Attributes(("w", Emus(paint.Thickness)), ("cap", "flat")),
                    Fill(paint.HasOutline ? paint.Stroke : OxyColors.Undefined),
                    Dashes(paint.Dashes),
                    new XElement(A + "round"))),
            new XElement(Wps + "bodyPr"));
    }

    // The only turned text is the upright axis's title, which reads upwards.
    private XElement BoxOf(Label label)
    {
        var isUpright = label.Rotation != 0;
        var (length, height) = ((Canvas.WidthOf(label.Text.Value, label.Size) * 1.15) + 4, label.Size * (Canvas.LineHeight + 0.2));
        var before = length * (int)label.Align / 2;
        var frame = isUpright
            ? Frame(Emus(label.Anchor.X + label.Top - label.Anchor.Y), Emus(label.Anchor.Y + before - length), Emus(height), Emus(length))
            : Frame(Emus(label.Anchor.X - before), Emus(label.Top), Emus(length), Emus(height));
        return new(Wps + "wsp",
            new XElement(Wps + "cNvSpPr", Attributes(("txBox", 1))),
            new XElement(Wps + "spPr", frame, Rectangle(), new XElement(A + "noFill"), new XElement(A + "ln", new XElement(A + "noFill"))),
            new XElement(Wps + "txbx", new XElement(Words + "txbxContent", XElement.Parse(ParagraphOf(label).OuterXml))),
            new XElement(Wps + "bodyPr", Attributes(
                ("vert", isUpright ? "vert270" : "horz"), ("wrap", "square"), ("lIns", 0), ("tIns", 0), ("rIns", 0), ("bIns", 0), ("anchor", "t"))));
    }

    private W.Paragraph ParagraphOf(Label label)
    {
        var points = label.Size * millimetresInPixel / Measures.MillimetresInPoint;
        var look = new W.RunProperties
        {
            RunFonts = new() { Ascii = "Arial", HighAnsi = "Arial" },
            Color = new() { Val = Paint.Hex(label.Colour) },
            FontSize = new() { Val = Measures.Whole(Math.Floor(points * 2)) },
        };
        var paragraph = WordText.Paragraph(WordStyles.Picture, WordText.Runs(label.Text, look), label.Align);
        paragraph.ParagraphProperties!.SpacingBetweenLines = new()
        {
            Line = Measures.Whole(points * Canvas.LineHeight * 20),
            LineRule = W.LineSpacingRuleValues.Exact,
        };
        return paragraph;
    }
}
