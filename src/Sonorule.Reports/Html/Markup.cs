using System.Globalization;
using System.Text;

namespace Sonorule.Reports;

/// <summary>Keeps text as text inside HTML, SVG and CSS.</summary>
internal static class Markup
{
    /// <summary>For an element's content or an attribute in double quotes.</summary>
    public static string Escape(string text) =>
        new StringBuilder(Text.Clean(text)).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();

    /// <summary>A text with its subscripts between two tags.</summary>
    public static string Of(Text text, string open = "<sub>", string close = "</sub>") =>
        string.Concat(text.Runs.Select(run => run.IsSubscript ? open + Escape(run.Text) + close : Escape(run.Text)));

    /// <summary>For the inside of a CSS string, in a style element.</summary>
    public static string EscapeCss(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '-' or '.' or ',' or '@' or '/' or '·' or '，'
            ? rune.ToString()
            : string.Create(CultureInfo.InvariantCulture, $"\\{rune.Value:x} ")));

    /// <summary>A length or a position, to a tenth.</summary>
    public static string Number(double value) => Exact.Format(Exact.Round(Exact.Round(value, 1e-6, Rounding.HalfEven), 0.1, Rounding.HalfEven));
}
