using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>One record on one page: what was measured, the table of bands beside the curve, the rating and the signatures.</summary>
internal sealed class Certificate(Report report, RecordSection section)
{
    private const int MostNotesInFullSize = 300;
    private const int LongestSymbol = 3;

    public static bool IsFor(Procedure procedure) => procedure.Charts.Any(chart => chart.IsOfCertificate);

    public static string UsualTitle(Language language) => language.Say("Test certificate", "检测报告");

    /// <summary>The charts that it shows.</summary>
    public static IEnumerable<DrawnChart> ChartsOf(RecordSection section, Language language) =>
        ResultCharts.Draw(section.Procedure, section.Result, language)
            .Where(drawn => !IsFor(section.Procedure) || section.Procedure.Charts.Any(chart => chart.IsOfCertificate && chart.Name == drawn.Name));

    public void Write(Page page, IReadOnlyList<WordedProblem> reading)
    {
        var (language, procedure, place) = (page.Language, section.Procedure, section.Record?.Place);
        var frame = new Frame(report.Particulars, page, place);
        var basis = new Basis(report, [procedure], language);
        frame.Letterhead(frame.TitleOr(UsualTitle(language)), procedure.Title.In(language));
        bool IsGiven(string input) => !section.Result.Given[input].IsAbsent;
        var own = ValueBlocks.OwnColumnsOf(section.Record, language).ToList();
        Fact[] facts =
        [
            .. frame.FrontFacts(),
            basis.BriefFact,
            .. own.Select(fact => ItemOf(fact) is { } item ? fact with { Label = LabelOf(item, fact, language) } : fact),
            .. ValueBlocks.SingleInputsOf(procedure, section.Result, language),
            .. frame.Facts(item => !ReportContent.IsAnswered(item, IsGiven) && !own.Exists(fact => ItemOf(fact) == item), item => IsGiven(item.Name)),
            .. report.Particulars.OwnFacts,
        ];
        page.Form(facts, TableKind.DenseForm);
        basis.Caution(page, reading);
        foreach (var chart in ChartsOf(section, language))
            page.Figure(chart);
        RecordSection.WriteLead(procedure, section.Result, page, null);
        if (section.SummaryFacts(language).ToList() is { Count: > 0 } outputs)
            page.Add(Fact.RowsOf(outputs));
        var isCrowded = section.Result.Notes.Sum(note => TextWidth.Of(note.Text)) > MostNotesInFullSize;
        section.WriteNotes(page, isCrowded ? ParagraphKind.Fine : ParagraphKind.Small);
        section.WriteUnchecked(page, isCrowded ? ParagraphKind.Fine : ParagraphKind.Small);
        if (reading.Count > 0)
            page.Paragraph(string.Join(' ', basis.Remarks(reading).Prepend(WordedProblem.Heading(language) + language.Say(":", "："))), ParagraphKind.Fine);
        if (report.Particulars.Given(DetailItems.Statements) is { } statements)
            page.Paragraph(statements.Text.Replace('\n', ' '), ParagraphKind.Fine);
        basis.WriteTraces(page, place?.File);
        frame.Signatures(withDates: false);
    }

    // A heading such as V says less than the item's label, but may hold the unit.
    private static string LabelOf(Detail item, Fact column, Language language) =>
        TextWidth.Of(column.Label.Value) > LongestSymbol ? column.Label.Value : language.Bracket(item.Label.In(language), column.Label.Value);

    private Detail? ItemOf(Fact column) => DetailItems.Find(report.Particulars.Items, column.Label.Value);
}
