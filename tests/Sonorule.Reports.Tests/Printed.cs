using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports.Tests;

/// <summary>The words of a report: a line for each paragraph or row, bars between cells, and subscripts as <c>R_{w}</c>.</summary>
internal static partial class Printed
{
    public const string NewPage = "=== page ===";

    /// <summary>Of a Word document, which must be valid.</summary>
    public static string Of(byte[] docx)
    {
        using var document = WordprocessingDocument.Open(new MemoryStream(docx), isEditable: false);
        Assert.Empty(OpenXml.ErrorsIn(document));
        return Of(document.MainDocumentPart!.Document!.Body!);
    }

    public static string Of(OpenXmlElement element) => Tidy(TextOf(element));

    public static string OfHtml(string html) => Tidy(TextOf(new HtmlParser().ParseDocument(html).Body!));

    private static string Tidy(string text) =>
        string.Join('\n', text.Split('\n').Select(line => Spaces().Replace(line, " ").Trim()).Where(line => line.Length > 0));

    private static string Row(IEnumerable<string> cells) => string.Join(" | ", cells.Select(cell => Tidy(cell).Replace("\n", " / ", StringComparison.Ordinal))) + "\n";

    private static string TextOf(OpenXmlElement element)
    {
        string Inner() => string.Concat(element.Elements().Select(TextOf));
        return element switch
        {
            W.Text text => text.Text,
            W.Break => "\n",
            W.TabChar => " ",
            W.PageBreakBefore => NewPage + "\n",
            AlternateContent => "[chart]",
            W.Drawing => "[picture] ",
            W.Run { RunProperties.VerticalTextAlignment: not null } => $"_{{{Inner()}}}",
            W.Paragraph => Inner() + "\n",
            W.TableRow row => Row(row.Elements<W.TableCell>().Select(TextOf)),
            _ => Inner(),
        };
    }

    private static string TextOf(INode node)
    {
        if (node is not IElement element)
            return node.ParentElement?.LocalName is "p" or "td" or "th" or "sub" or "small" or "b" or "span" or ['h', _] ? node.TextContent : "";
        var inner = new StringBuilder().AppendJoin("", element.ChildNodes.Select(TextOf));
        return element.LocalName switch
        {
            "div" when element.ClassName == "page" => NewPage + "\n",
            "figure" => "[chart]\n",
            "img" => "[picture] ",
            "sub" => $"_{{{inner}}}",
            "small" => $"\n{inner}",
            "tr" => Row(element.Children.Select(TextOf)),
            "p" or ['h', _] => $"{inner}\n",
            _ => inner.ToString(),
        };
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();
}
