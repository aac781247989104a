namespace Sonorule.Reports;

/// <summary>Sets out blocks as HTML. Every text passes through <see cref="Markup"/>.</summary>
internal sealed class HtmlBlocks(TextWriter html)
{
    public void Write(Block block)
    {
        if (block is Table table)
        {
            WriteTable(table);
            return;
        }

        html.Write(block switch
        {
            Heading heading => Element($"h{Markup.Number(heading.Level)}", "", Markup.Of(heading.Text)),
            Paragraph paragraph => ParagraphOf(paragraph),
            PictureRow row => Element("p", Classes("pictures", NameOf(row.Align)), string.Concat(row.Pictures.Select(picture => ImageOf(picture, row)))),
            Figure figure => Element("figure", "", Svg.Of(figure.Drawing, figure.Title)),
            Gap gap => Element("div", Height(gap.Height), ""),
            NewPage => Element("div", Classes("page"), ""),
            _ => ((Written)block).Html,
        });
    }

    private static string Element(string tag, string attributes, string content) => $"<{tag}{attributes}>{content}</{tag}>\n";

    private static string Height(double millimetres) => millimetres > 0 ? $" style=\"height:{Markup.Number(millimetres)}mm\"" : "";

    private static string Classes(params IEnumerable<string?> names) =>
        string.Join(' ', names.OfType<string>()) is { Length: > 0 } all ? $" class=\"{all}\"" : "";

    // The first of each kind is the usual one, and needs no class.
    private static string? NameOf<T>(T kind)
        where T : struct, Enum => kind.Equals(default(T)) ? null : kind.ToString().ToLowerInvariant();

    private static string ParagraphOf(Paragraph paragraph)
    {
        var classes = Classes(
            NameOf(paragraph.Kind), paragraph.Mark is null ? null : "note", paragraph.IsCentred ? "centre" : null, paragraph.KeepsWithNext ? "keep" : null);
        var mark = paragraph.Mark is null ? "" : $"<b>{Markup.Escape(paragraph.Mark)}</b> ";
        var aside = paragraph.Aside is null ? "" : $" <span>{Markup.Escape(paragraph.Aside)}</span>";
        return Element("p", classes, mark + Markup.Of(paragraph.Text) + aside);
    }

    private static string ImageOf(Picture picture, PictureRow row) =>
        $"<img src=\"{picture.Uri}\" alt=\"{Markup.Escape(row.Description)}\" style=\"width:{Markup.Number(picture.Within(row.Width, row.Height).Width)}mm\">";

    private void WriteTable(Table table)
    {
        html.Write($"<table{Classes(NameOf(table.Kind), table.Shares.Count > 0 ? "fixed" : null)}>\n");
        if (table.Shares.Count > 0)
            html.Write(Element("colgroup", "", string.Concat(table.Shares.Select(share => $"<col style=\"width:{Markup.Number(100 * share / table.Shares.Sum())}%\">"))));
        if (table.Head.Count > 0)
        {
            html.Write("<thead>");
            WriteRow(new(table.Head), isHead: true);
            html.Write("</thead>");
        }

        html.Write("<tbody>\n");
        foreach (var row in table.Rows)
            WriteRow(row, isHead: false);
        html.Write("</tbody></table>\n");
    }

    private void WriteRow(Row row, bool isHead)
    {
        html.Write($"<tr{Classes(row.KeepsWithNext ? "keep" : null)}{Height(row.Height)}>");
        foreach (var cell in row.Cells)
        {
            var tag = isHead || cell.Tone == Tone.Label ? "th" : "td";
            var classes = isHead ? "" : Classes(NameOf(cell.Align), NameOf(cell.Tone), cell.IsWhole ? "whole" : null);
            html.Write($"<{tag}{classes}{(cell.Span > 1 ? $" colspan=\"{Markup.Number(cell.Span)}\"" : "")}>{Markup.Of(cell.Text)}");
            if (cell.Hint is { } hint)
                html.Write($"<small>{Markup.Escape(hint)}</small>");
            foreach (var block in cell.Blocks)
                Write(block);
            html.Write($"</{tag}>");
        }

        html.Write("</tr>\n");
    }

    /// <summary>Blocks that were set out earlier.</summary>
    internal sealed record Written(string Html) : Block;
}
