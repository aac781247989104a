using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The report of a comparison: the totals, then the records with the flips first, each with every pack's result.</summary>
internal sealed class ComparisonReport : IComparisonWriter
{
    private readonly Report report;
    private readonly ComparisonSettings settings;
    private readonly Medium medium;
    private readonly Page page;
    private readonly ComparisonRows rows;
    private readonly ExclusionSection exclusions;

    // The sections of the changed records, by their rank.
    private readonly Shelf[] sections;
    private ComparedRecord? first;
    private long count;
    private long changed;

    public ComparisonReport(Report report, ComparisonSettings settings, OutputTarget target)
    {
        (this.report, this.settings) = (report, settings);
        medium = Medium.For(target);
        page = new(medium.Write, target.Language);
        rows = new(settings, target.Language);
        exclusions = new(target.Language) { NamesOwners = true };
        sections = [medium.NewShelf(), medium.NewShelf(), medium.NewShelf()];
    }

    public void Write(ComparedRecord record)
    {
        first ??= record;
        count++;
        foreach (var (owner, effect) in record.Exclusions(settings, page.Language))
            exclusions.Add(effect, owner);
        if (!settings.ListsRecords)
            return;
        rows.Add(count, record);
        if (!record.IsChanged || !HasSections(record))
            return;

        changed++;
        var shelf = sections[(int)rows.RankOf(record)];
        if (settings.Full || shelf.Count < Report.MostSections)
            shelf.Add(Page.Capture(page.Language, inner => WriteSection(record, inner)));
    }

    public void Finish(IReadOnlyList<ComparisonTally> tallies, IReadOnlyList<WordedProblem> reading)
    {
        var (frame, basis) = (new Frame(report.Particulars, page), new Basis(report, settings.Procedures, page.Language));
        var (title, subject) = (frame.TitleOr(page.Say("Comparison report", "评价结果比较报告")), settings.Procedures[0].Title.In(page.Language));
        medium.Begin(frame.FrontMatter(title, subject, settings.Procedures));
        frame.Letterhead(title, $"{subject}\n{string.Join(" → ", settings.Names)}");
        basis.Caution(page, reading);
        exclusions.WritePasses(page);
        if (settings.Groups is { } groups)
            GroupSection.Write(new(groups, settings.Names, page.Language, settings.Full), page, withTable: settings.Full);
        var only = count == 1 && settings.Searches.Count == 0 ? new ComparedSection(settings, first!, page, report.Cancellation) : null;
        only?.Write(2);
        SearchSection.Write(settings.Searches, page);
        WriteTotals(tallies, isOfOne: only is not null);
        if (only is null)
            rows.WriteTo(page);
        page.Part(2, ExclusionWords.Heading(page.Language), exclusions.Write);
        page.Heading(2, page.Say("Particulars", "基本情况"));
        page.Form([.. frame.FrontFacts(), .. frame.Facts(_ => false, _ => false), .. report.Particulars.OwnFacts, basis.Fact]);
        frame.Statements(ParagraphKind.Small);
        basis.WriteReading(page, reading);
        basis.WriteTraces(page);
        frame.Signatures();
        if (only is null)
        {
            WriteSections();
        }
        else if (settings.Explain)
        {
            WorkingTable.Begin(page);
            only.WriteWorking(3);
        }

        frame.End();
        medium.End();
    }

    public void Dispose()
    {
        rows.Dispose();
        Array.ForEach(sections, shelf => shelf.Dispose());
        medium.Dispose();
    }

    // A row says all that changes among single values.
    private bool HasSections(ComparedRecord record) =>
        settings.Full || settings.Explain || record.Outcomes.Any(outcome => outcome.Error is null && RecordPages.NeedsSection(outcome));

    private void WriteSection(ComparedRecord record, Page inner)
    {
        inner.Heading(3, RecordTable.Title(count, record.Outcomes[0].Name(settings.HasManyFiles, page.Language), page.Language));
        var section = new ComparedSection(settings, record, inner, report.Cancellation);
        section.Write(4);
        if (settings.Explain)
            section.WriteWorking(4);
    }

    private void WriteTotals(IReadOnlyList<ComparisonTally> tallies, bool isOfOne)
    {
        foreach (var (pair, tally) in settings.Pairs.Zip(settings.Searches.Count > 0 ? [] : tallies))
        {
            var totals = new TotalsText(pair, tally, page.Language);
            if (!isOfOne)
                page.Finding(totals.Headline);
            foreach (var line in isOfOne ? totals.Remarks : totals.Details)
                page.Note("•", line);
        }
    }

    private void WriteSections()
    {
        if (changed == 0)
            return;
        var all = sections.SelectMany(shelf => shelf.Sections);
        page.Add(new NewPage(), new Heading(2, page.Say("Appendix: the changed records", "附录：有变化的记录")));
        if (!settings.Full && changed > Report.MostSections)
        {
            all = all.Take(Report.MostSections);
            page.Paragraph(
                page.Say(
                    $"These are the first {Report.MostSections} of {Terms.Number(changed)}, in the order of the tables; a full report has all.",
                    $"以下按前表顺序列出 {Terms.Number(changed)} 条中的前 {Report.MostSections} 条；完整报告中列出全部。"),
                ParagraphKind.Small);
        }

        page.Add(all.SelectMany(section => section));
    }
}
