using System.Globalization;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What every report has round its results: the heading, the descriptive items, what it rests on, and the signatures.</summary>
internal sealed class Frame(Report report, IReadOnlyList<Procedure> procedures, Page page)
{
    private readonly IReadOnlyList<Detail> items = DetailItems.Of(procedures);

    private Language Language => page.Language;

    public void Begin(string title, string subject, string standard)
    {
        var number = TextOf(DetailItems.Number);
        var stamp = string.Join(" · ", procedures.Select(procedure => $"{procedure.Pack.Header.Reference} r{procedure.Pack.Header.Revision} {Terms.ShortHash(procedure.Pack)}").Take(2).Prepend(number).OfType<string>());
        page.Write("page", new
        {
            Language = page.Say("en", "zh-CN"),
            IsChinese = Language == Language.Chinese,
            Title = TextOf(DetailItems.Title) ?? title,
            Subject = subject,
            Standard = standard,
            Laboratory = TextOf(DetailItems.Laboratory),
            Styles = Page.Resource("report.css"),
            Footer = Markup.EscapeCss(TextWidth.OneLine(stamp)),
        });
        var heading = items.Where(item => DetailItems.IsHeading(item) && item.Name != DetailItems.Title && (item.Name != DetailItems.Laboratory || TextOf(item.Name) is null));
        page.Facts([.. heading.Select(item => new Fact(item.Label.In(Language), TextOf(item.Name)))], "cover");
    }

    /// <summary>The pack's descriptive items, then the user's own. One that is needed but not given is a blank to fill in.</summary>
    public void Details(Func<Detail, bool> isNeeded)
    {
        var listed = items.Where(item => !DetailItems.IsHeading(item) && item.Form != DetailForm.Signature && (Given(item.Name) is not null || isNeeded(item)));
        var own = report.Details.Where(given => items.All(item => item.Name != given.Name));
        List<Fact> facts = [.. listed.Select(FactOf), .. own.Select(given => new Fact(given.Name, given.Text))];
        if (facts.Count == 0)
            return;
        page.Heading(2, page.Say("Description of the measurement", "测量情况"));
        page.Facts(facts, "details");
    }

    /// <summary>Warnings on reading may undo the results, so whoever signs hears of them first.</summary>
    public void Caution(IReadOnlyList<WordedProblem> reading)
    {
        if (!reading.Any(problem => problem.IsWarning))
            return;

        var heading = WordedProblem.Heading(Language);
        page.Paragraph(page.Say($"The input gave warnings. See “{heading}”.", $"读取输入数据时有警告，见“{heading}”。"), "caution");
    }

    /// <summary>What was said on reading, the warnings first.</summary>
    public void Reading(IReadOnlyList<WordedProblem> reading)
    {
        if (reading.Count == 0)
            return;

        page.Heading(2, WordedProblem.Heading(Language));
        page.Table(
            [new(page.Say("Kind", "类别")), new(page.Say("Remark", "内容")), new(page.Say("Code", "代码"))],
            WordedProblem.WarningsFirst(reading).Select(RowOf),
            "reading");
    }

    public void BasisAndSignatures()
    {
        List<Fact> facts = [.. procedures.SelectMany(procedure => FactsOf(procedure.Pack))];
        facts.AddRange(report.Files.Select(file => new Fact(page.Say("Input file", "输入文件"), $"{NameOf(file.Name)}\nSHA-256 {file.Hash}")));
        facts.Add(new(page.Say("Software", "软件"), $"Sonorule {Terms.Version}"));
        page.Write("closing", new
        {
            Heading = page.Say("Basis", "评价依据"),
            Facts = page.Capture(inner => inner.Facts(facts, "basis")),
            Signatures = items.Where(item => item.Form == DetailForm.Signature).Select(item => new Fact(item.Label.In(Language), TextOf(item.Name))).ToList(),
            Hint = page.Say("Signature and date", "签名及日期"),
        });
    }

    public void End() => page.Write("page", new { IsEnd = true });

    // A reader has no use for the folders of the author's computer, unless they tell two files apart.
    private string NameOf(string path) => report.Files.Count(file => Path.GetFileName(file.Name) == Path.GetFileName(path)) > 1 ? path : Path.GetFileName(path);

    private Cell[] RowOf(WordedProblem problem)
    {
        var place = problem.Place with { File = NameOf(problem.Place.File) };
        return
        [
            new(problem.KindIn(Language), problem.IsWarning ? "whole warning" : "whole"),
            new(place.Before(new(problem.Text)).In(Language)),
            new(problem.Code, "whole faded"),
        ];
    }

    private GivenDetail? Given(string name) => report.Details.FirstOrDefault(given => given.Name == name);

    private string? TextOf(string name) => Given(name)?.Text;

    private Fact FactOf(Detail item)
    {
        var given = Given(item.Name);
        var text = given?.Picture is not null ? null : given?.Text;
        return new(item.Label.In(Language), text, given is null && item.Form == DetailForm.Picture ? "sketch" : null)
        {
            Hint = given is null ? DetailItems.Hint(item, Language) : Terms.Cite(item.Clause, Language),
            Picture = given?.Picture,
        };
    }

    private IEnumerable<Fact> FactsOf(Pack pack)
    {
        var header = pack.Header;
        var dates = (header.InForceFrom, header.InForceUntil) switch
        {
            ({ } from, { } until) => page.Say($"in force from {(Value)from} to {(Value)until}", $"{(Value)from} 至 {(Value)until} 施行"),
            ({ } from, null) => page.Say($"in force from {(Value)from}", $"{(Value)from} 起施行"),
            (null, { } until) => page.Say($"in force until {(Value)until}", $"施行至 {(Value)until}"),
            _ => null,
        };
        string Revision(PackHeader source) => string.Create(CultureInfo.InvariantCulture, $"{source.Reference}{page.Say(", revision", "，修订号")} {source.Revision}");
        yield return new(page.Say("Standard", "标准"), Language.Bracket(Designation(header, Language), dates));
        yield return new(page.Say("Pack", "规则包"), $"{Revision(header)}\nSHA-256 {pack.Hash}");
        if (pack.Sources.Count > 1)
            yield return new(page.Say("It draws on", "引用的规则包"), string.Join(page.Say("; ", "；"), pack.Sources.Skip(1).Select(source => Language.Bracket(source.Name, Revision(source)))));
    }

    public static string Designation(PackHeader header, Language language) =>
        header.Title.In(language) == header.Reference ? header.Name : language.Say($"{header.Name}, {header.Title.English}", $"{header.Name}《{header.Title.Chinese}》");
}
