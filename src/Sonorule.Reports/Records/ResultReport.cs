using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The report of an evaluation, in the form of a testing laboratory's: a cover, the circumstances, the results, a conclusion and signatures.</summary>
internal sealed class ResultReport : IResultWriter
{
    private readonly Report report;
    private readonly ResultSettings settings;
    private readonly Medium medium;
    private readonly Page page;
    private readonly ReportContent content;

    public ResultReport(Report report, ResultSettings settings, OutputTarget target)
    {
        (this.report, this.settings) = (report, settings);
        medium = Medium.For(target);
        page = new(medium.Write, target.Language);
        content = new(report, settings, target.Language, medium.NewShelf);
    }

    private string Subject => settings.Procedure.Title.In(page.Language);

    public static string UsualTitle(Language language) => language.Say("Test report", "检测报告");

    public void Write(in RecordResult result) => content.Add(result);

    public void Finish(Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        var frame = new Frame(report.Particulars, page);
        var hasCertificates = Certificate.IsFor(settings.Procedure);
        var title = frame.TitleOr(UsualTitle(page.Language));
        medium.Begin(frame.FrontMatter(title, Subject, content.Records.Procedures));
        var certified = hasCertificates && settings.Groups is null && content.Exclusions.IsEmpty ? content.Only : null;
        if (certified is not null)
            content.Pages.WriteCertificate(certified, page, reading);
        else
            WriteBody(frame, title, hasCertificates, reading);
        content.Pages.WriteSections(page);
        content.WriteWorking(page);
        if (!hasCertificates || settings.Explain)
            frame.End();
        medium.End();
    }

    public void Dispose()
    {
        content.Dispose();
        medium.Dispose();
    }

    // Certificates are led by a summary, which needs no cover.
    private void WriteBody(Frame frame, string title, bool isSummary, IReadOnlyList<WordedProblem> reading)
    {
        if (isSummary)
            frame.Letterhead(title, Subject);
        else
            frame.Cover(title, Subject);
        var front = isSummary ? frame.FrontFacts() : [frame.FactOf(DetailItems.Client)!];
        content.Basis.Caution(page, reading);
        page.Section(page.Say("Findings by group", "分组结论"), content.WriteGroups);
        page.Section(page.Say("Particulars", "基本情况"), inner => inner.Form([.. front, .. isSummary ? content.SharedFacts : content.Facts(frame), content.Basis.Fact]));
        page.Section(page.Say("Results", "检测结果"));
        content.WriteResults(page);
        page.Section(ExclusionWords.Heading(page.Language), content.Exclusions.Write);
        frame.Sketches();
        page.Section(page.Say("Conclusion", "结论"), inner => inner.Add(content.Conclusion.Select(sentence => new Paragraph(sentence))));
        page.Section(UncheckedList.Heading(page.Language), inner => inner.Add(content.Unchecked.Select(sentence => new Paragraph(sentence, ParagraphKind.Small))));
        page.Section(page.Say("Statements", "声明"), inner => new Frame(report.Particulars, inner).Statements(ParagraphKind.Small));
        content.Basis.WriteReading(page, reading);
        page.Add(new Paragraph(page.Say("Traceability", "溯源信息"), ParagraphKind.Caption));
        content.Basis.WriteTraces(page);
        frame.Signatures();
    }
}
