using System.Text.Json;
using Sonorule.Comparison;

namespace Sonorule.Writing;

/// <summary>What two packs say differently, as text, JSON or a sheet.</summary>
internal sealed class DiffWriter(Pack first, Pack second, IReadOnlyList<(string First, string Second)> pairs, Language language)
{
    private static readonly Dictionary<string, string> ChineseKinds = new()
    {
        ["pack"] = "规则包",
        ["procedure"] = "计算过程",
        ["input"] = "输入",
        ["output"] = "输出",
        ["choice"] = "选项",
        ["parameter"] = "参数",
        ["curve"] = "曲线",
        ["table"] = "表",
        ["periods"] = "时段划分",
        ["function"] = "函数",
        ["requirement"] = "前提条件",
        ["condition"] = "测量条件",
        ["tightening"] = "收严",
        ["rule"] = "规则",
        ["check"] = "检查",
        ["note"] = "提示",
    };

    private readonly IReadOnlyList<PackDifference> differences = PackDifference.Between(first, second, pairs);
    private readonly PackAgreement agreement = PackAgreement.Between(first, second, pairs);
    private readonly string[] names = PackNames.Of([first, second]);

    public static OutputFormat[] Formats => [OutputFormat.Text, OutputFormat.Json, OutputFormat.Csv, OutputFormat.Xlsx];

    /// <summary>Whether text also lists the changes of clause numbers, labels and wording. The other formats always do.</summary>
    public bool Full { get; init; }

    private (string Heading, IReadOnlyList<Wording> Sentences)[] Sections =>
        [(language.Say("The same in both", "两者相同"), agreement.Same), (language.Say("Not modelled", "未建模的内容"), agreement.Unmodelled)];

    public void Write(OutputTarget target)
    {
        if (target.Format == OutputFormat.Text)
            target.WriteText(WriteText);
        else if (target.Format == OutputFormat.Json)
            JsonOutput.Write(target.Stream, WriteJson);
        else
            WriteSheet(target);
    }

    private static string ChangeOf(PackDifference difference) => difference.First is null ? "added" : difference.Second is null ? "removed" : "changed";

    private string Verb(PackDifference difference) => language.Say(ChangeOf(difference), difference.First is null ? "新增" : difference.Second is null ? "删除" : "修改");

    private string KindOf(PackDifference difference) => language.Say(difference.Kind, ChineseKinds.GetValueOrDefault(difference.Kind, difference.Kind));

    private void WriteText(TextPage page)
    {
        page.Line($"{names[0]} → {names[1]}");
        page.Blank();
        foreach (var item in differences.Where(difference => Full || !difference.IsEditorial).GroupBy(difference => (difference.Kind, difference.Name)))
            WriteItem(page, [.. item]);

        var editorial = differences.Count(difference => difference.IsEditorial);
        var counts = differences.Where(difference => !difference.IsEditorial).GroupBy(Verb).OrderBy(same => ChangeOf(same.First()), StringComparer.Ordinal)
            .Select(same => page.Say($"{Terms.Number(same.Count())} {same.Key}", $"{same.Key} {Terms.Number(same.Count())} 处")).ToList();
        page.Paragraph(counts.Count == 0 ? page.Say("No figure or rule differs.", "数值和规则均无差异。") : page.Say($"In all: {string.Join(", ", counts)}.", $"合计：{string.Join("，", counts)}。"));
        if (editorial > 0 && !Full)
            page.Paragraph(page.Say($"Clauses, labels, wording or provenance differ in {language.Count(editorial, "place")}; --full lists them.", $"另有 {editorial} 处仅条款号、名称、措辞或来源不同；用 --full 可列出。"));
        page.Blank();
        foreach (var (heading, sentences) in Sections.Where(section => section.Sentences.Count > 0))
        {
            page.Line(heading + page.Say(":", "："));
            foreach (var sentence in sentences)
                page.Indented().Paragraph(sentence.In(language), "- ");
            page.Blank();
        }

        foreach (var (pack, name) in new[] { first, second }.Zip(names))
            page.Paragraph(language.Bracket(name, Terms.Identity(pack, language)));
    }

    private void WriteItem(TextPage page, List<PackDifference> changes)
    {
        var lead = changes[0];
        var isWhole = lead is { Part: null, Aspect: null } && (lead.First is null || lead.Second is null);
        var label = lead.Label?.In(language) is { } known && !lead.Name.EndsWith(known, StringComparison.Ordinal) ? known : null;
        page.Paragraph(language.Bracket($"{KindOf(lead)} {lead.Name}", label), !isWhole ? "~ " : lead.First is null ? "+ " : "- ");
        var body = page.Indented(4);
        foreach (var change in changes)
        {
            var subject = string.Join(", ", new[] { change.Part, change.Aspect }.OfType<string>());
            var (before, after) = (Cited(change.First, change), Cited(change.Second, change));
            var prefix = subject.Length == 0 ? "" : subject + (change.Aspect is null ? " = " : page.Say(": ", "："));
            if (before is null || after is null)
            {
                body.Paragraph(prefix + (before ?? after), isWhole ? "" : before is null ? "+ " : "- ");
            }
            else if (TextWidth.Of($"{prefix}{before} → {after}") <= body.Width)
            {
                body.Line($"{prefix}{before} → {after}");
            }
            else
            {
                if (subject.Length > 0)
                    body.Line(subject);
                body.Indented(subject.Length > 0 ? 2 : 0).Pairs([[page.Say("was", "原"), before], [page.Say("now", "现"), after]]);
            }

            if (change.Meaning is { } meaning)
                body.Paragraph(meaning.In(language));
        }

        page.Blank();
    }

    // A value that a local rule gives is cited with its file, and one that it inherits with its standard.
    private string? Cited(DifferenceSide? side, PackDifference difference)
    {
        if (side is null)
            return null;
        var isExtension = side.Origin is { } origin && first.Sources.Concat(second.Sources).Any(source => source.File == origin.File && source.Extends is not null);
        string?[] source = [Terms.Cite(side.Clause, language), isExtension && difference.Aspect is null ? side.Origin!.Place() : null];
        return language.Bracket(side.Text.In(language), string.Join(language.Say("; ", "；"), source.OfType<string>()));
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        void Side(string name, DifferenceSide? side)
        {
            if (side is null)
            {
                json.WriteNull(name);
                return;
            }

            json.WriteStartObject(name);
            json.WriteString("text", side.Text.In(language));
            json.WriteKnown("value", side.Value);
            json.WriteKnown("clause", side.Clause);
            if (side.Origin is { } origin)
                json.WriteOrigin(origin);
            json.WriteEndObject();
        }

        json.WriteStartObject();
        json.WriteArray("packs", [first, second], pack => ResultJson.WritePack(json, pack));
        json.WriteArray("differences", differences, difference =>
        {
            json.WriteStartObject();
            json.WriteString("change", ChangeOf(difference));
            json.WriteString("kind", difference.Kind);
            json.WriteString("name", difference.Name);
            json.WriteKnown("label", difference.Label?.In(language));
            json.WriteKnown("part", difference.Part);
            json.WriteKnown("aspect", difference.Aspect);
            json.WriteBoolean("editorial", difference.IsEditorial);
            json.WriteKnown("meaning", difference.Meaning?.In(language));
            Side("first", difference.First);
            Side("second", difference.Second);
            json.WriteEndObject();
        });
        json.WriteArray("same", agreement.Same, sentence => json.WriteStringValue(sentence.In(language)));
        json.WriteArray("unmodelled", agreement.Unmodelled, sentence => json.WriteStringValue(sentence.In(language)));
        json.WriteEndObject();
    }

    private void WriteSheet(OutputTarget target)
    {
        using var sheet = new Sheet(language.Say("Differences", "差异"));
        var clause = language.Say("Clause", "条款");
        string[] headings = [.. language.Say("Change|Kind|Name|Label|Part|Aspect|Unit", "变化|类别|名称|说明|部位|属性|单位").Split('|'), names[0], names[1],
            $"{clause} [{names[0]}]", $"{clause} [{names[1]}]", language.Say("Editorial", "仅文字差异"), language.Say("Meaning", "含义")];
        var columns = Array.ConvertAll(headings, heading => sheet.AddColumn(heading));
        Array.ForEach(columns, column => (column.IsMixed, column.Need) = (true, ColumnNeed.IfFilled));
        Value Shown(DifferenceSide? side) => side is { Value.Kind: ValueKind.Number } ? side.Value : side?.Text.In(language);
        Value ClauseOf(DifferenceSide? side) => side?.Clause is { } cited ? Clauses.In(cited, language) : null;
        foreach (var each in differences)
        {
            Value[] cells =
            [
                Verb(each), KindOf(each), each.Name, each.Label?.In(language), each.Part, each.Aspect, (each.Second ?? each.First)!.Unit,
                Shown(each.First), Shown(each.Second), ClauseOf(each.First), ClauseOf(each.Second), (each.IsEditorial ? Choice.Yes : Choice.No).In(language),
                each.Meaning?.In(language),
            ];
            foreach (var (column, cell) in columns.Zip(cells))
                sheet.Put(column, new(cell));
            sheet.EndRow();
        }

        using var rest = new Sheet(language.Say("Same and not modelled", "相同及未建模的内容"));
        var (kind, text) = (rest.AddColumn(language.Say("Kind", "类别")), rest.AddColumn(language.Say("Remark", "内容")));
        foreach (var (heading, sentence) in Sections.SelectMany(section => section.Sentences, (section, sentence) => (section.Heading, sentence)))
        {
            rest.Put(kind, new(heading));
            rest.Put(text, new(sentence.In(language)));
            rest.EndRow();
        }

        target.WriteSheets(sheet, rest);
    }
}
