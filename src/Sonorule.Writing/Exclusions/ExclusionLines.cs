namespace Sonorule.Writing;

/// <summary>A record's exclusions as plain text. Each part ends with a blank line.</summary>
internal static class ExclusionLines
{
    /// <summary>What must not be missed beside the verdict.</summary>
    public static void WritePasses(TextPage page, ExclusionEffect? effect)
    {
        if (effect is null || new ExclusionWords(effect, page.Language).Passes is not { } passes)
            return;
        page.Paragraph(passes, "! ");
        page.Blank();
    }

    /// <summary>The tables, under a heading that says whose they are if there are several.</summary>
    public static void Write(TextPage page, ExclusionEffect? effect, string? owner = null)
    {
        if (effect is not { IsFelt: true })
            return;
        var words = new ExclusionWords(effect, page.Language);
        page.Line(page.Language.Bracket(ExclusionWords.Heading(page.Language), owner));
        var inner = page.Indented();
        if (owner is not null)
            WritePasses(inner, effect);
        foreach (var table in words.Changes.Prepend(words.Stretches))
        {
            if (table.Title is { } title)
                inner.Line(title);
            inner.Table(table.Headings, table.Rows.ConvertAll(row => Array.ConvertAll(row, cell => ValueText.Brief(cell.Field, cell.Value, page.Language))));
            page.Blank();
        }
    }
}
