using System.Text.RegularExpressions;

namespace Sonorule.Reading.Content;

/// <summary>Tells from its beginning what a text that opens with <c>&lt;</c> is.</summary>
internal static partial class Markup
{
    public const string SpreadsheetNamespace = "urn:schemas-microsoft-com:office:spreadsheet";

    /// <summary>The encoding that the text declares.</summary>
    public static string? Charset(string head) =>
        Declaration().Match(head) is { Success: true } match ? match.Groups[1].Value : null;

    /// <summary>Null for plain text under a title such as <c>&lt;Results&gt;</c>.</summary>
    /// <exception cref="InputException">It is XML of another kind.</exception>
    public static WorkbookFormat? FormatOf(string head, Place place)
    {
        var root = Root().Match(head).Groups[1].Value;
        if (root.Split(':')[^1] == "Workbook" && Has(SpreadsheetNamespace))
            return WorkbookFormat.Xml;
        if (root == "office:document" && Has("opendocument.spreadsheet"))
            throw new InputException(ReadProblems.OtherSpreadsheet.At(place, "OpenDocument (.fods)"));
        if (Has("<html") || Has("<!doctype html") || Has("<td") || root.ToUpperInvariant() is "META" or "HEAD" or "STYLE")
            return WorkbookFormat.Html;
        var isXml = Has("<?xml") || Has("xmlns") || (Has("</") && head.AsSpan().Count('<') > head.AsSpan().Count('\n') / 2);
        return isXml ? throw new InputException(ReadProblems.OtherXml.At(place, root)) : null;

        bool Has(string text) => head.Contains(text, StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex("""<(?:\?xml|meta)\s[^<>]{0,200}?(?:encoding|charset)\s?=\s?["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"\A(?>\s+|<!--.*?-->|<[?!][^>]*>)*<([\w:.-]+)", RegexOptions.Singleline)]
    private static partial Regex Root();
}
