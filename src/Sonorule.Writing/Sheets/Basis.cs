namespace Sonorule.Writing;

/// <summary>What a workbook's results rest on.</summary>
internal static class Basis
{
    /// <summary>The standards, the packs, the files, the totals and the program, each under its label.</summary>
    public static List<(string Item, string Fact)> Of(ResultSettings settings, Tally tally, Language language)
    {
        List<(string, string)> facts = [];
        void Add(string english, string chinese, Value value) => facts.Add((language.Say(english, chinese), value.ToString()));
        foreach (var edition in tally.EditionsOr(settings.Procedure))
        {
            var pack = edition.Pack;
            Add("Standard", "标准", $"{pack.Header.Name} {pack.Header.Title.In(language)}");
            Add("Procedure", "计算过程", language.Bracket(edition.Title.In(language), edition.Name));
            Add("Pack", "规则包", pack.Header.Reference);
            Add("Revision", "修订号", pack.Header.Revision);
            Add("Hash", "校验值", pack.Hash);
            Add("Figures from", "数据来源", pack.Header.Provenance.Label(language));
            if (pack.Header.Partial is { } partial)
                Add("Covers only", "仅收录", partial.In(language));
            foreach (var source in pack.Sources.Skip(1))
                Add("Draws on", "引用", language.Bracket(source.Name, $"{source.Reference} r{source.Revision}"));
        }

        foreach (var file in settings.Files)
            Add("Input", "输入文件", file);
        Add("Records", "记录", tally.Describe(settings.Procedure, language));
        Add("Program", "程序", $"Sonorule {Terms.Version}");
        return facts;
    }

    public static Sheet ToSheet(string name, IEnumerable<(string Item, string Fact)> facts, Language language)
    {
        var sheet = new Sheet(name);
        var (items, values) = (sheet.AddColumn(language.Say("Item", "项目")), sheet.AddColumn(language.Say("Value", "内容")));
        foreach (var (item, fact) in facts)
        {
            sheet.Put(items, new(item));
            sheet.Put(values, new(fact));
            sheet.EndRow();
        }

        return sheet;
    }
}
