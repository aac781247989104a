namespace Sonorule.Writing;

/// <summary>A workbook's sheet of what was said on reading, the warnings first.</summary>
internal static class ReadingSheet
{
    /// <summary>Null if nothing was said.</summary>
    public static Sheet? Of(IReadOnlyList<WordedProblem> reading, Language language)
    {
        if (reading.Count == 0)
            return null;

        var sheet = new Sheet(language.Say("Reading", "读取说明"));
        var kind = sheet.AddColumn(language.Say("Kind", "类别"));
        var code = sheet.AddColumn(language.Say("Code", "代码"));
        var place = sheet.AddColumn(language.Say("Place", "位置"));
        var text = sheet.AddColumn(language.Say("Remark", "内容"));
        foreach (var problem in WordedProblem.WarningsFirst(reading))
        {
            sheet.Put(kind, new(problem.KindIn(language)));
            sheet.Put(code, new(problem.Code));
            sheet.Put(place, new(problem.Place.Wording.In(language)));
            sheet.Put(text, new(problem.Text));
            sheet.EndRow();
        }

        return sheet;
    }
}
