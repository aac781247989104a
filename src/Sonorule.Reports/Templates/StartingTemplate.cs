using Sonorule.Reading;
using Sonorule.Writing;
using static Sonorule.Reports.TemplateNames;

namespace Sonorule.Reports;

/// <summary>Our own report with placeholders for its words, for a laboratory to make its own in Word.</summary>
internal sealed class StartingTemplate
{
    private readonly Procedure procedure;
    private readonly Medium medium;
    private readonly Page page;
    private readonly Frame frame;

    private StartingTemplate(Procedure procedure, Medium medium, Language language)
    {
        (this.procedure, this.medium) = (procedure, medium);
        page = new(medium.Write, language);
        var items = DetailItems.Of([procedure]);
        frame = new(items, name => items.FirstOrDefault(item => item.Name == name) is { } item ? new(name, Braced(NameOf(item)), new("")) : null, page);
    }

    public static void Write(Procedure procedure, OutputTarget target)
    {
        using var medium = new WordMedium(target);
        new StartingTemplate(procedure, medium, target.Language).Compose();
    }

    private static Wording NameOf(Detail item) => new(item.Name, item.Label.Chinese);

    private string Braced(Wording name) => Placeholder.Braced(name.In(page.Language));

    private Cell InRow(Wording name) => new(Placeholder.Braced(Placeholder.RowPrefix.In(page.Language) + name.In(page.Language)), Align.Centre);

    private void Compose()
    {
        var isCertificate = Certificate.IsFor(procedure);
        var title = isCertificate ? Certificate.UsualTitle(page.Language) : ResultReport.UsualTitle(page.Language);
        medium.Begin(new(title, frame.FactOf(DetailItems.Number)!.Text.Value));
        if (isCertificate)
            WriteCertificate(title);
        else
            WriteReport(title);
        medium.End();
    }

    private void WriteForm(IEnumerable<Fact> front)
    {
        var facts = front.Concat(frame.Facts(_ => true, item => procedure.Inputs.Any(input => input.Name == item.Name)));
        page.Form([.. facts, new(Basis.Label.In(page.Language), Braced(Standards)) { IsWide = true }], Certificate.IsFor(procedure) ? TableKind.DenseForm : TableKind.Form);
        page.Paragraph(Braced(Circumstances), ParagraphKind.Fine);
    }

    private void WriteClosing()
    {
        frame.Statements(ParagraphKind.Fine);
        page.Paragraph(Braced(TemplateNames.Reading), ParagraphKind.Fine);
        page.Add(new Paragraph(Braced(Traceability), ParagraphKind.Fine) { KeepsWithNext = true });
        frame.Signatures(withDates: !Certificate.IsFor(procedure));
    }

    private void WriteCertificate(string title)
    {
        frame.Letterhead(title, Braced(Subject));
        WriteForm(frame.FrontFacts());
        page.Paragraph(Braced(ChartWithBands));
        var statement = procedure.Outputs.FirstOrDefault(output => output.Name == "statement");
        page.Lead(Braced(statement is null ? TemplateNames.Conclusion : new(statement.Name, statement.Label.Chinese)));
        page.Paragraph(Braced(Notes), ParagraphKind.Small);
        page.Paragraph(Braced(Unchecked), ParagraphKind.Small);
        WriteClosing();
    }

    private void WriteReport(string title)
    {
        frame.Cover(title, Braced(Subject));
        page.Section(page.Say("Particulars", "基本情况"));
        WriteForm([frame.FactOf(DetailItems.Client)!]);
        page.Section(page.Say("Results", "检测结果"));
        if (procedure.Manifest.Layout.Summary.Count > 0 && procedure.Charts.Count == 0)
            WriteTable();
        else
            page.Paragraph(Braced(Results));
        if (RecordReader.TakesSamples(procedure.Inputs))
            page.Paragraph(Braced(Exclusions));
        frame.Sketches();
        page.Section(page.Say("Conclusion", "结论"));
        page.Paragraph(Braced(TemplateNames.Conclusion));
        page.Section(UncheckedList.Heading(page.Language));
        page.Paragraph(Braced(Unchecked), ParagraphKind.Small);
        WriteClosing();
        frame.End();
    }

    private void WriteTable()
    {
        // An input that has an output's label goes by its name.
        var fields = procedure.Manifest.Layout.Summary.Select(source => source.Whole).ToList();
        Wording NameOfField(Field field) => new(field.Name, procedure.Outputs.Any(other => other != field && other.Label == field.Label) ? field.Name : field.Label.Chinese);
        Cell[] head =
        [
            new(page.Say("No.", "序号")),
            new(page.Say("Record", "记录")),
            .. fields.Select(field => Cell.Heading(field, page.Language) with { Hint = field.Unit == "dB" ? null : field.Unit }),
            new(page.Say("Notes", "说明")),
        ];
        Row values = new([InRow(Number), InRow(Id), .. fields.Select(field => InRow(NameOfField(field))), InRow(Notes)]);
        Row reason = new([Cell.Empty, InRow(Reason) with { Align = Align.Left, Span = head.Length - 1 }]);
        page.Caption(Braced(Subject), page.Say("Levels in ", "单位：") + Braced(TemplateNames.Unit));
        page.Add(new Table(head, [values, reason], TableKind.Dense) { Shares = [3, 6, .. fields.Select(field => field.Label.English.Split(' ').Max(word => word.Length) > 8 ? 6.4 : 5), 4] });
        page.Paragraph(Braced(Notes), ParagraphKind.Small);
    }
}
