using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using Sonorule.Reading;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>A name in double braces, which has been given a run of its own.</summary>
/// <param name="Written">What stands between the braces.</param>
/// <param name="Run">The run, which has the look of its first brace.</param>
internal sealed partial record Placeholder(string Written, W.Run Run)
{
    public static readonly Wording RowPrefix = new("row.", "行.");

    /// <summary>Whether it makes its row of a table repeat for each record.</summary>
    public bool IsOfRow => PrefixLength > 0;

    public string Name => Written[PrefixLength..].Trim();

    private int PrefixLength => Array.Find([RowPrefix.English, RowPrefix.Chinese], prefix => Written.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))?.Length ?? 0;

    public static string Braced(string name) => "{{" + name + "}}";

    /// <summary>Finds those within an element, however Word has cut them into runs.</summary>
    /// <exception cref="InputException">Braces do not pair up.</exception>
    public static List<Placeholder> In(OpenXmlElement element, Place file) =>
        [.. element.Descendants<W.Paragraph>().ToList().SelectMany(paragraph => InParagraph(paragraph, file))];

    private static List<Placeholder> InParagraph(W.Paragraph paragraph, Place file)
    {
        // A text box holds paragraphs of its own.
        var texts = paragraph.Descendants<W.Text>().Where(text => text.Parent is W.Run && text.Ancestors<W.Paragraph>().First() == paragraph).ToList();
        var whole = string.Concat(texts.Select(text => text.Text));
        if (Unpaired().IsMatch(Braces().Replace(whole, "")))
            throw new InputException(ReadProblems.TemplateBraces.At(file, Folding.Quoted(whole)));

        // From the end, so that the positions of the earlier ones stay true.
        var length = 0;
        var starts = texts.ConvertAll(text => (length += text.Text.Length) - text.Text.Length);
        var found = Braces().Matches(whole).Reverse().Select(match => new Placeholder(match.Groups[1].Value.Trim(), Isolate(match, texts, starts))).ToList();
        found.Reverse();
        return found;
    }

    private static W.Run Isolate(Match match, List<W.Text> texts, List<int> starts)
    {
        var end = match.Index + match.Length;
        var (first, last) = (starts.FindLastIndex(start => start <= match.Index), starts.FindLastIndex(start => start < end));
        var (before, after) = (texts[first].Text[..(match.Index - starts[first])], texts[last].Text[(end - starts[last])..]);
        texts[first..(last + 1)].ForEach(text => Set(text, ""));
        Set(texts[first], before);
        Set(first == last ? texts[first].InsertAfterSelf(new W.Text()) : texts[last], after);

        var run = (W.Run)texts[first].Parent!;
        W.Run Alike() => new() { RunProperties = (W.RunProperties?)run.RunProperties?.CloneNode(deep: true) };
        var rest = texts[first].ElementsAfter().ToList();
        rest.ForEach(element => element.Remove());
        if (rest.Count > 0)
            run.InsertAfterSelf(Alike()).Append(rest);
        var own = run.InsertAfterSelf(Alike());
        own.Append(new W.Text(match.Value));
        return own;
    }

    private static void Set(W.Text element, string text) => (element.Text, element.Space) = (text, SpaceProcessingModeValues.Preserve);

    [GeneratedRegex("[{｛]{2}([^{}｛｝]*)[}｝]{2}")]
    private static partial Regex Braces();

    [GeneratedRegex("[{｛]{2}|[}｝]{2}")]
    private static partial Regex Unpaired();
}
