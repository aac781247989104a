namespace Sonorule.Writing;

/// <summary>Plain text for a terminal or a file: indented lines, wrapped prose and aligned tables, in one language.</summary>
internal sealed class TextPage(TextWriter writer, Language language, int width = TextPage.DefaultWidth, string margin = "")
{
    /// <summary>The width of text that goes to a file or a pipe.</summary>
    public const int DefaultWidth = 120;

    private const int Gap = 2;

    public Language Language => language;

    /// <summary>The columns that are left after the margin.</summary>
    public int Width => Math.Max(width - margin.Length, 40);

    public TextPage Indented(int by = 2) => new(writer, language, width, margin + new string(' ', by));

    /// <summary>One of two texts, by the page's language.</summary>
    public string Say(string english, string chinese) => language == Language.Chinese ? chinese : english;

    public void Blank() => writer.WriteLine();

    public void Line(string text)
    {
        writer.Write(margin);
        writer.WriteLine(TextWidth.OneLine(text).AsSpan().TrimEnd());
    }

    /// <summary>Wrapped prose whose later lines hang under the first.</summary>
    public void Paragraph(string text, string lead = "")
    {
        var hang = TextWidth.Of(lead);
        foreach (var line in TextWidth.Wrap(TextWidth.OneLine(text.Trim()), Math.Max(Width - hang, 30)))
        {
            Line(lead + line);
            lead = new(' ', hang);
        }
    }

    /// <summary>Items in a row, wrapped between items where it can be; nothing if there are none.</summary>
    public void Items(IReadOnlyList<string> items, string separator, string lead)
    {
        var line = "";
        for (var i = 0; i < items.Count; i++)
        {
            line += i + 1 < items.Count ? items[i] + separator : items[i];
            if (i + 1 < items.Count && TextWidth.Of(lead + line + items[i + 1]) + separator.Length <= Width)
                continue;
            Paragraph(line, lead);
            (line, lead) = ("", new(' ', TextWidth.Of(lead)));
        }
    }

    /// <summary>Labels in one column and their wrapped texts in another.</summary>
    public void Pairs(IReadOnlyList<string[]> pairs)
    {
        var labelWidth = pairs.Count == 0 ? 0 : WidthsOf(pairs)[0];
        foreach (var pair in pairs)
            Paragraph(pair[1], Pad(pair[0], labelWidth + Gap));
    }

    /// <summary>Headings, a rule and rows. Columns with no content are left out, and columns of numbers are set right.</summary>
    public void Table(string[] headings, IReadOnlyList<string[]> rows)
    {
        var kept = new List<int>();
        for (var i = 0; i < headings.Length; i++)
        {
            if (rows.Any(row => row[i].Length > 0))
                kept.Add(i);
        }

        var cells = rows.Prepend(headings).Select(row => kept.ConvertAll(i => row[i]).ToArray()).ToList();
        var widths = WidthsOf(cells);
        var right = new bool[kept.Count];
        for (var i = 0; i < right.Length; i++)
            right[i] = rows.All(row => LooksNumeric(row[kept[i]]));

        // The last column wraps where that lets the table fit.
        var room = Width - widths.SkipLast(1).Sum(column => column + Gap);
        if (widths.Length > 0 && room >= 24)
            widths[^1] = Math.Min(widths[^1], room);

        Row(cells[0], widths, right);
        Rule(widths);
        foreach (var row in cells.Skip(1))
            Row(row, widths, right);
    }

    /// <summary>Rows with no headings, whose first column is set left and the others right.</summary>
    public void Grid(IReadOnlyList<string[]> rows)
    {
        var widths = WidthsOf(rows);
        var right = new bool[widths.Length];
        right.AsSpan(1).Fill(true);
        foreach (var row in rows)
            Row(row, widths, right);
    }

    public void Rule(int[] widths) => Line(string.Join(new string(' ', Gap), widths.Select(column => new string('-', column))));

    public void Row(string[] cells, int[] widths, bool[] right)
    {
        var lead = "";
        for (var i = 0; i < cells.Length; i++)
        {
            var spare = widths[i] - TextWidth.Of(cells[i]);
            if (spare < 0 && i == cells.Length - 1)
            {
                Paragraph(cells[i], lead);
                return;
            }

            var padding = new string(' ', Math.Max(spare, 0));
            lead += (right[i] ? padding + cells[i] : cells[i] + padding) + "  ";
        }

        Line(lead);
    }

    public static string Pad(string text, int columns) => text + new string(' ', Math.Max(columns - TextWidth.Of(text), 0));

    private static bool LooksNumeric(string cell) => cell.TrimStart('-').All(c => char.IsAsciiDigit(c) || c is '.' or '…');

    private static int[] WidthsOf(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows[0].Length];
        foreach (var row in rows)
        {
            for (var i = 0; i < widths.Length; i++)
                widths[i] = Math.Max(widths[i], TextWidth.Of(row[i]));
        }

        return widths;
    }
}
