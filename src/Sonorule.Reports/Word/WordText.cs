using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>Words as Word's runs.</summary>
internal static partial class WordText
{
    /// <summary>The runs of a text, each with a copy of these properties.</summary>
    public static IEnumerable<W.Run> Runs(Text text, W.RunProperties? look = null)
    {
        foreach (var (words, isSubscript) in text.Runs)
        {
            var own = (W.RunProperties?)look?.CloneNode(deep: true);
            if (isSubscript)
                (own ??= new()).VerticalTextAlignment = new() { Val = W.VerticalPositionValues.Subscript };
            var run = new W.Run { RunProperties = own };
            foreach (var (i, line) in words.Split('\n').Index())
            {
                if (i > 0)
                    run.Append(new W.Break());
                run.Append(Of(line));
            }

            yield return run;
        }
    }

    /// <summary>Word would read <c>_x0041_</c> as an A, unless its first character is spelt that way too.</summary>
    public static W.Text Of(string line) => new(Escape().Replace(line, "_x005F_")) { Space = SpaceProcessingModeValues.Preserve };

    public static W.Paragraph Paragraph(WordStyle style, IEnumerable<OpenXmlElement> contents, Align align = Align.Left) => new(contents)
    {
        ParagraphProperties = new()
        {
            ParagraphStyleId = new() { Val = style.Id },
            Justification = align == Align.Left ? null : new() { Val = align == Align.Centre ? W.JustificationValues.Center : W.JustificationValues.Right },
        },
    };

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();
}
