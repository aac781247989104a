using System.Globalization;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What a report's results rest on: the standards, the packs, the files and how they were read.</summary>
internal sealed class Basis(Report report, IReadOnlyList<Procedure> procedures, Language language)
{
    private const int MostFiles = 40;

    public static readonly Wording Label = new("Basis", "检测与评价依据");

    /// <summary>The standards that judge, and those that their procedures draw on.</summary>
    public string Standards => string.Join('\n', Own.Concat(Others).Select(Designation).Distinct());

    public Fact Fact => new(Label.In(language), Standards) { IsWide = true };

    /// <summary>The same in little room, with the other standards by their designations alone.</summary>
    public Fact BriefFact => Fact with
    {
        Text = string.Join(language.Say("; ", "；"), Own.Select(Designation).Concat(Others.Select(source => source.Name)).Distinct()),
    };

    private IEnumerable<PackHeader> Own => procedures.Select(procedure => procedure.Pack.Header);

    // An edition that is written as changes to an earlier one stands before it, and is the one that judges.
    private IEnumerable<PackHeader> Others => procedures.SelectMany(procedure => procedure.Pack.Sources
        .Where(source => source.Id != procedure.Pack.Header.Id)
        .GroupBy(source => source.Id)
        .Where(editions => editions.Any(source => procedure.Manifest.Layout.Standards.Contains(source.Name)))
        .Select(editions => editions.First()));

    /// <summary>Exactly which rules, files and program gave the results.</summary>
    public IEnumerable<string> Traces(string? onlyFile = null)
    {
        foreach (var pack in procedures.Select(procedure => procedure.Pack))
        {
            var sources = pack.Sources.Count == 1 ? "" : language.Say("; with ", "；引用 ") + language.Join(pack.Sources.Skip(1).Select(Revision));
            yield return $"{language.Say("Pack", "规则包")} {language.Bracket(Revision(pack.Header), Dates(pack.Header))}, SHA-256 {pack.Hash}{sources}";
        }

        var files = report.Files.Where(file => onlyFile is null || file.Name == onlyFile).ToList();
        foreach (var (name, hash) in files.Take(MostFiles))
            yield return $"{language.Say("Input file", "输入文件")} {report.NameOf(name)}, SHA-256 {hash}";
        if (files.Count > MostFiles)
            yield return language.Say($"… and {files.Count - MostFiles} more files", $"……另有 {files.Count - MostFiles} 个文件");
        yield return $"{language.Say("Software", "软件")} Sonorule {Terms.Version}";
    }

    /// <summary>Signatures never stand on a sheet without some of what they sign.</summary>
    public void WriteTraces(Page page, string? onlyFile = null) =>
        page.Add(new Paragraph(string.Join(language.Say(". ", "。"), Traces(onlyFile)), ParagraphKind.Fine) { KeepsWithNext = true });

    /// <summary>Warnings on reading may undo the results, so whoever signs hears of them first.</summary>
    public void Caution(Page page, IReadOnlyList<WordedProblem> reading)
    {
        var heading = WordedProblem.Heading(language);
        if (reading.Any(problem => problem.IsWarning))
            page.Paragraph(language.Say($"The input gave warnings. See “{heading}”.", $"读取输入数据时有警告，见“{heading}”。"), ParagraphKind.Caution);
    }

    /// <summary>What was said on reading, the warnings first.</summary>
    public IEnumerable<string> Remarks(IEnumerable<WordedProblem> reading) => WordedProblem.WarningsFirst(reading).Select(problem =>
    {
        var place = problem.Place with { File = report.NameOf(problem.Place.File) };
        var kind = problem.IsWarning ? problem.KindIn(language) + language.Say(": ", "：") : "";
        return kind + language.Bracket(place.Before(new(problem.Text)).In(language), problem.Code);
    });

    public void WriteReading(Page page, IReadOnlyList<WordedProblem> reading)
    {
        if (reading.Count > 0)
            page.Caption(WordedProblem.Heading(language));
        foreach (var (problem, remark) in WordedProblem.WarningsFirst(reading).Zip(Remarks(reading)))
            page.Paragraph(remark, problem.IsWarning ? ParagraphKind.Small : ParagraphKind.Fine);
    }

    private string Designation(PackHeader header) => header.Title.In(language) == header.Reference || header.Title.In(language) == header.Name
        ? header.Name
        : language.Say($"{header.Name}, {header.Title.English}", $"{header.Name}《{header.Title.Chinese}》");

    private string Revision(PackHeader source) =>
        string.Create(CultureInfo.InvariantCulture, $"{source.Reference} {language.Say("revision", "修订号")} {source.Revision}");

    private string? Dates(PackHeader header) => (header.InForceFrom, header.InForceUntil) switch
    {
        ({ } from, { } until) => language.Say($"in force from {(Value)from} to {(Value)until}", $"{(Value)from} 至 {(Value)until} 施行"),
        ({ } from, null) => language.Say($"in force from {(Value)from}", $"{(Value)from} 起施行"),
        (null, { } until) => language.Say($"in force until {(Value)until}", $"施行至 {(Value)until}"),
        _ => null,
    };
}
