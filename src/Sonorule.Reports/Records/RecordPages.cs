using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What follows the table of many records: a certificate or a section for each, and each one's working if that is asked for.</summary>
internal sealed class RecordPages(Report report, ResultSettings settings, Language language, Func<Shelf> newShelf) : IDisposable
{
    private readonly Shelf sections = newShelf();
    private readonly Shelf workings = newShelf();
    private readonly HashSet<string> readingsGiven = [];
    private long withSections;
    private long withWorkings;

    /// <summary>Says which records have no pages of their own, if some have none.</summary>
    public string? LeftOut => withSections > sections.Count ? Owning(sections.Count, withSections, "charts, bands and lists", "图、频带和列表") : null;

    private bool AreCertificates => Certificate.IsFor(settings.Procedure);

    public static bool NeedsSection(RecordResult record) => record.Outputs.Concat(record.Record!.Values).Any(RecordSection.NeedsRoom);

    public RecordSection SectionOf(RecordResult record) => new(settings.ProcedureOf(record), Evaluated(record, explains: false), record.Record, settings.Full);

    public void Add(RecordResult record, long number)
    {
        AddWorking(record, number);
        if (!NeedsSection(record) || !HasRoom(withSections++))
            return;
        var section = SectionOf(record);
        sections.Add(Page.Capture(language, page =>
        {
            if (AreCertificates)
            {
                page.Add(new NewPage());
                WriteCertificate(section, page, []);
                return;
            }

            page.Heading(3, TitleOf(record, number));
            page.Form(section.Facts(language));
            section.WriteResults(page);
        }));
    }

    /// <summary>A record's certificate, and all its values after it if more than that is asked for.</summary>
    public void WriteCertificate(RecordSection section, Page page, IReadOnlyList<WordedProblem> reading)
    {
        new Certificate(report, section).Write(page, reading);
        if (!settings.Full && !settings.Explain)
            return;
        page.Add(new NewPage(), new Heading(2, language.Say("Appendix: all values", "附录：全部数据")));
        section.WriteResults(page);
    }

    public void AddWorking(RecordResult record, long number)
    {
        if (!settings.Explain || !HasRoom(withWorkings++))
            return;
        workings.Add(Page.Capture(language, page =>
        {
            page.Heading(3, TitleOf(record, number));
            new WorkingTable(settings.ProcedureOf(record).Pack, language, readingsGiven).Write(Evaluated(record, explains: true).Working, page);
        }));
    }

    public void WriteSections(Page page)
    {
        if (sections.Count > 0 && !AreCertificates)
            page.Add(new NewPage(), new Heading(2, language.Say("Appendix: each record", "附录：各条记录")));
        page.Add(sections.Sections.SelectMany(section => section));
    }

    public void WriteWorkings(Page page)
    {
        if (workings.Count == 0)
            return;
        WorkingTable.Begin(page);
        if (withWorkings > workings.Count)
            page.Paragraph(Owning(workings.Count, withWorkings, "working", "计算步骤"), ParagraphKind.Small);
        page.Add(workings.Sections.SelectMany(section => section));
    }

    public void Dispose()
    {
        sections.Dispose();
        workings.Dispose();
    }

    private bool HasRoom(long taken) => settings.Full || taken < Report.MostSections;

    private Result Evaluated(RecordResult record, bool explains) =>
        settings.ProcedureOf(record).CreateEvaluator(new() { Language = language, Explain = explains }, report.Cancellation).Evaluate(record.Record!.Values);

    private string TitleOf(RecordResult record, long number) =>
        RecordTable.Title(number, language.Bracket(record.Name(settings.HasManyFiles, language), record.Edition?.Pack.Header.Name), language);

    private string Owning(long shown, long all, string english, string chinese) => language.Say(
        $"This report has the {english} of the first {shown} of {Terms.Number(all)} records; a full report has all.",
        $"本报告只列出 {Terms.Number(all)} 条记录中前 {shown} 条的{chinese}；完整报告中列出全部。");
}
