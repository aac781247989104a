using System.Security.Cryptography;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using static Sonorule.Reports.Measures;
using Placed = DocumentFormat.OpenXml.Drawing.Wordprocessing;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>Pictures and charts that stand in a line of a Word document.</summary>
internal static class WordDrawings
{
    public static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    public static readonly XNamespace Words = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    private static readonly XNamespace Wp = "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Pic = "http://schemas.openxmlformats.org/drawingml/2006/picture";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A picture of so many millimetres, whose bytes go into the part once however often it is shown.</summary>
    public static W.Drawing Of(Picture picture, OpenXmlPart part, (double Width, double Height) size, string description)
    {
        var id = "picture" + Convert.ToHexStringLower(SHA256.HashData(picture.Bytes), 0, 8);
        if (!part.TryGetPartById(id, out _))
        {
            using var bytes = new MemoryStream(picture.Bytes);
            part.AddNewPart<ImagePart>(picture.MediaType, id).FeedData(bytes);
        }

        return Inline(Emus(size.Width), Emus(size.Height), description, new XElement(Pic + "pic",
            new XAttribute(XNamespace.Xmlns + "pic", Pic),
            new XElement(Pic + "nvPicPr", new XElement(Pic + "cNvPr", Attributes(("id", 0), ("name", id))), new XElement(Pic + "cNvPicPr")),
            new XElement(Pic + "blipFill",
                new XElement(A + "blip", new XAttribute(Links + "embed", id)),
                new XElement(A + "stretch", new XElement(A + "fillRect"))),
            new XElement(Pic + "spPr", Frame(0, 0, Emus(size.Width), Emus(size.Height)), Rectangle())));
    }

    /// <summary>A chart as a group of shapes, which prints sharp and needs no bitmap. Word puts such a group in this wrapping itself.</summary>
    public static AlternateContent Of(Figure figure, double width)
    {
        var shapes = new WordShapes(figure.Drawing, width);
        var choice = new AlternateContentChoice(Inline(shapes.Width, shapes.Height, figure.Title, shapes.Group())) { Requires = "wpg" };
        var content = new AlternateContent(choice, new AlternateContentFallback(WordText.Of(Text.Clean(figure.Title))));
        content.AddNamespaceDeclaration("wpg", WordShapes.Groups.NamespaceName);
        return content;
    }

    /// <summary>Word takes a file in which two drawings share a number for damaged.</summary>
    public static void Number(IEnumerable<OpenXmlElement> roots)
    {
        foreach (var (i, drawing) in roots.SelectMany(root => root.Descendants<Placed.DocProperties>()).Index())
            drawing.Id = (uint)i + 1;
    }

    public static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] pairs) =>
        pairs.Select(pair => new XAttribute(pair.Name, pair.Value));

    public static XElement Frame(long left, long top, long width, long height, params object[] more) => new(A + "xfrm",
        new XElement(A + "off", Attributes(("x", left), ("y", top))),
        new XElement(A + "ext", Attributes(("cx", width), ("cy", height))),
        more);

    public static XElement Rectangle() => new(A + "prstGeom", Attributes(("prst", "rect")), new XElement(A + "avLst"));

    private static W.Drawing Inline(long width, long height, string description, XElement content) => new(new XElement(Words + "drawing",
        new XAttribute(XNamespace.Xmlns + "w", Words),
        new XAttribute(XNamespace.Xmlns + "wp", Wp),
        new XAttribute(XNamespace.Xmlns + "a", A),
        new XAttribute(XNamespace.Xmlns + "r", Links),
        new XElement(Wp + "inline",
            Attributes(("distT", 0), ("distB", 0), ("distL", 0), ("distR", 0)),
            new XElement(Wp + "extent", Attributes(("cx", width), ("cy", height))),
            new XElement(Wp + "docPr", Attributes(("id", 1), ("name", "Drawing"), ("descr", Text.Clean(description)))),
            new XElement(A + "graphic", new XElement(A + "graphicData", Attributes(("uri", content.Name.NamespaceName)), content))))
        .ToString(SaveOptions.DisableFormatting));
}
