using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Reads the tables of a file as its layout says.</summary>
internal static class TableRecords
{
    /// <param name="sheets">The sheets that hold records.</param>
    /// <param name="others">Those that hold details or a table that go with them.</param>
    /// <param name="layout">The layout.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <exception cref="InputException">Nothing gives an input that the procedure cannot do without.</exception>
    public static IEnumerable<InputRecord> Read(List<FittedSheet> sheets, List<FittedSheet> others, Layout layout, Wanted wanted)
    {
        var shown = new ShownColumns(wanted, wanted.File);
        var bodies = sheets.ConvertAll(sheet => new SheetBody(sheet, wanted, shown));
        var serving = others.ConvertAll(sheet => new SheetBody(sheet, wanted, shown));
        var readers = bodies.ConvertAll(body => new SheetRecords(body, layout, serving, wanted, shown));
        bodies.ForEach(body => body.Report());
        for (var i = 0; i < bodies.Count; i++)
        {
            var body = bodies[i];
            var reader = readers[i];
            var hasRows = body.Stretches.Count > 0 || body.Sheet.Tables.Count == 0;
            if (hasRows && wanted.Lacking(reader.Given) is { } lacking)
                throw new InputException(Lacks(lacking, body.Sheet.Page, wanted));
            if (new RemarkCheck(body, layout, wanted).FindQuestion(reader.Given) is { } question)
                throw new InputException(question);
            reader.ShowLoneId();
        }

        if (readers is [{ PlainTable: not null } only])
            return Unmeasured.LeftOut(only.ReadPlain(), wanted);
        if (sheets.Count > 1)
            shown.Sheet();
        var columns = shown.Close();
        var records = readers.SelectMany(reader => reader.Read(columns, namesSheet: sheets.Count > 1));
        return Unmeasured.LeftOut(records, wanted);
    }

    /// <summary>Says that nothing gives an input, and what would.</summary>
    public static ReadProblem Lacks(Slot slot, Blocks.Page page, Wanted wanted)
    {
        var headings = HeadingsOf(page);
        var listed = headings.Count == 0 ? null : ReadProblems.HeadingsAre.Of(Listed(headings));
        var place = page.Outline.Place;
        if (wanted.Lexicon.IsKind(slot))
            return ReadProblems.NoKind.At(place, slot.Shown, slot.Cell.Choices.Select(choice => choice.Label).ToList(), listed);
        if (slot.IsSpectrum)
            return ReadProblems.NoSpectrum.At(place, slot.Shown, listed);
        if (headings.Find(heading => wanted.Resembled(heading, other => other == slot) is not null) is { } like)
            return ReadProblems.NoColumnButLike.At(place, slot.Shown, slot.Name, like, listed);
        var kind = slot.IsSingle ? ReadProblems.NoColumn : ReadProblems.NoColumnForList;
        return kind.At(place, slot.Shown, slot.Name, listed);
    }

    private static List<string> HeadingsOf(Blocks.Page page)
    {
        if (page.Tables.MaxBy(block => block.Body.Count) is not { } longest)
            return [];
        var headings = longest.Columns.Select(column => Folding.Quoted(longest.HeadingOf(column)));
        return [.. headings.Where(text => text.Length > 0)];
    }

    private static string Listed(List<string> headings)
    {
        const int MostListed = 12;
        return string.Join(" | ", headings.Count > MostListed ? [.. headings[..MostListed], "…"] : headings);
    }
}
