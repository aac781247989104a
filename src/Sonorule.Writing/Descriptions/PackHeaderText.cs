namespace Sonorule.Writing;

/// <summary>What packs say about themselves, for <c>list</c> and the top of <c>show</c>.</summary>
internal static class PackHeaderText
{
    public static string InForce(PackHeader header, Language language) => (header.InForceFrom, header.InForceUntil) switch
    {
        ({ } from, { } until) => language.Say($"{(Value)from} to {(Value)until}", $"{(Value)from} 至 {(Value)until}"),
        ({ } from, null) => language.Say($"from {(Value)from}", $"{(Value)from} 起"),
        (null, { } until) => language.Say($"until {(Value)until}", $"至 {(Value)until}"),
        _ => language.Say("not stated", "未注明"),
    };

    public static void WriteList(TextPage page, IReadOnlyList<PackHeader> headers)
    {
        if (headers.Count == 0)
        {
            page.Line(page.Say("No pack was in force on that date.", "该日没有有效的规则包。"));
            return;
        }

        var language = page.Language;
        page.Table(
            [page.Say("Pack", "规则包"), page.Say("In force", "有效期"), page.Say("Figures from", "数据来源"), page.Say("Covers", "收录"), page.Say("Standard", "标准")],
            [.. headers.Select(header => (string[])
            [
                header.Reference,
                InForce(header, language),
                header.Provenance.Label(language),
                header.Partial is null ? "" : page.Say("part", "部分"),
                language.Bracket(Title(header, language), header.Extends is { } parent ? page.Say($"extends {parent}", $"基于 {parent}") : null),
            ])]);
        page.Blank();
        page.Paragraph(page.Say(
            "Packs are transcriptions; the published standard prevails. 'sonorule show PACK' gives a pack's procedures, figures and coverage.",
            "规则包是对标准的转录，以正式发布的标准为准。“sonorule show PACK”可查看其计算过程、数值和收录范围。"));
    }

    public static void Write(TextPage page, Pack pack)
    {
        var (header, language) = (pack.Header, page.Language);
        var pairs = new List<string[]>();
        void Add(string english, string chinese, string? text)
        {
            if (!string.IsNullOrEmpty(text))
                pairs.Add([page.Say(english, chinese), text]);
        }

        Add("Pack", "规则包", Terms.Identity(pack, language));
        Add("File", "文件", Terms.ShortPath(header.File));
        Add("In force", "有效期", InForce(header, language));
        Add("Replaces", "代替", language.Join(header.Replaces));
        Add("Extends", "基于", header.Extends);
        Add("Figures from", "数据来源", Explain(header.Provenance, language));
        Add("Covers only", "仅收录", header.Partial?.In(language));
        Add("Later edition", "新版", header.Superseded?.In(language));
        foreach (var source in pack.Sources.Where(source => source.File != header.File))
        {
            var facts = $"{Terms.ShortPath(source.File)}{page.Say("; figures from: ", "；数据来源：")}{source.Provenance.Label(language)}";
            Add("Draws on", "引用", language.Bracket(source.Name, facts));
        }

        foreach (var remark in header.Remarks)
            Add("Remark", "说明", remark.In(language));

        page.Paragraph(Title(header, language));
        page.Indented().Pairs(pairs);
    }

    private static string Title(PackHeader header, Language language) =>
        header.Name == header.Reference || header.Name == header.Title.In(language) ? header.Title.In(language) : $"{header.Name}{language.Say(": ", " ")}{header.Title.In(language)}";

    private static string Explain(Provenance provenance, Language language) => provenance switch
    {
        Provenance.Text => language.Say("the standard's own text", "标准原文"),
        Provenance.Secondary => language.Say("secondary: transcriptions or quotations, not the standard itself", "转引资料：取自转录或引文，而非标准原文"),
        Provenance.Inferred => language.Say("inferred: worked out from other documents", "推断：由其他文件推得"),
        _ => language.Say("unverified: not checked against any source", "未经核实：未与任何来源核对"),
    };
}
