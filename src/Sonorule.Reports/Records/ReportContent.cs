using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What an evaluation has to report, part by part. Our own report and a laboratory's template each put the parts in their order.</summary>
internal sealed class ReportContent(Report report, ResultSettings settings, Language language, Func<Shelf> newShelf) : IDisposable
{
    private readonly Tally tally = new();
    private readonly UncheckedItems open = new(language);
    private readonly HashSet<string> inputsLacking = [];
    private readonly HashSet<string> inputsGiven = [];
    private RecordResult? first;

    public RecordColumns Records { get; } = new(settings, language);

    public RecordPages Pages { get; } = new(report, settings, language, newShelf);

    public ExclusionSection Exclusions { get; } = new(language);

    /// <summary>To be asked for once the last record is in, as is all that follows.</summary>
    public RecordTable Table => field ??= new(Records, report.Particulars, language);

    public Basis Basis => field ??= new(report, [.. Records.Procedures], language);

    /// <summary>The only record, if there is just one and it has a result.</summary>
    public RecordSection? Only => field ??= Records.Count == 1 && first is { Error: null } only ? Pages.SectionOf(only) : null;

    public IEnumerable<Text> Conclusion =>
        new Conclusion(Records, Table, tally, language).Sentences(!open.IsEmpty).Concat(Exclusions.Conclusion.Select(Text (sentence) => sentence));

    public IEnumerable<Text> Unchecked => open.Sentences().Select(Text.OfPack);

    // One row of a table says all of a record whose values are single and whose pack has chosen the columns.
    private RecordSection? OnItsOwn => Only is { } only && (RecordPages.NeedsSection(first!.Value) || only.Procedure.Manifest.Layout.Summary.Count == 0) ? only : null;

    /// <summary>Whether inputs say what an item asks for.</summary>
    public static bool IsAnswered(Detail item, Func<string, bool> isGiven) => item.Unless.Count > 0 && item.Unless.All(isGiven);

    public void Add(in RecordResult result)
    {
        first ??= result.Keep();
        Records.Add(result);
        Exclusions.NamesOwners = Records.Count > 1;
        if (result.Exclusions is { } effect)
            Exclusions.Add(effect, RecordTable.Title(Records.Count, result.Name(settings.HasManyFiles, language), language));

        // Only a second record shows that there are many.
        if (Records.Count == 2 && first.Value.Error is null)
            Pages.Add(first.Value, 1);
        if (result.Error is not null)
        {
            tally.AddRefused();
            return;
        }

        var procedure = settings.ProcedureOf(result);
        tally.Add(result.Outputs.ElementAtOrDefault(procedure.Outputs.ToList().FindIndex(output => output.Name == Verdicts.Name)).Reference as string);
        open.Add(Records.Count, result.Unchecked?.Items ?? []);
        foreach (var (i, input) in procedure.Inputs.Index())
            (result.Record!.Values[i].IsAbsent ? inputsLacking : inputsGiven).Add(input.Name);
        if (Records.Count > 1)
            Pages.Add(result, Records.Count);
    }

    /// <summary>The descriptive items and what all the records share.</summary>
    public IEnumerable<Fact> Facts(Frame frame)
    {
        bool IsGiven(string input) => inputsGiven.Contains(input) && !inputsLacking.Contains(input);
        bool IsInTable(Detail item) => Records.Carried.Any(column => DetailItems.Find([item], column.Field.Name) is not null);
        var items = frame.Facts(item => !IsAnswered(item, IsGiven) && !IsInTable(item), item => IsGiven(item.Name));
        return items.Concat(report.Particulars.OwnFacts).Concat(SharedFacts).DistinctBy(fact => (fact.Label.Value, fact.Text.Value));
    }

    /// <summary>The inputs and the user's own columns that the results do not show.</summary>
    public IEnumerable<Fact> SharedFacts => OnItsOwn?.Facts(language) ?? Table.CommonFacts;

    /// <summary>What is known of the records besides their results.</summary>
    public void WriteCircumstances(Page page)
    {
        page.Form(SharedFacts, Certificate.IsFor(settings.Procedure) ? TableKind.DenseForm : TableKind.Form);
        if (OnItsOwn is null)
            Table.WriteBesidesResults(page);
    }

    public void WriteGroups(Page page)
    {
        if (settings.Groups is { } groups)
            GroupSection.Write(new(groups, [], language, settings.Full), page, withTable: true);
    }

    /// <summary>The results with their notes.</summary>
    public void WriteResults(Page page)
    {
        Exclusions.WritePasses(page);
        if (OnItsOwn is { } only)
        {
            only.WriteResults(page);
            only.WriteNotes(page);
            return;
        }

        if (Records.Edition.Varies)
            page.Paragraph(language.Say("Each record is judged by the edition in force on its date.", "各记录按其日期当时有效的版本评价。"));
        Table.WriteResults(page);
        Records.Notes.WriteTo(page);
        Table.WriteFurther(page);
        if (Pages.LeftOut is { } remark)
            page.Paragraph(remark, ParagraphKind.Small);
    }

    public void WriteWorking(Page page)
    {
        if (Only is not null)
            Pages.AddWorking(first!.Value, 1);
        Pages.WriteWorkings(page);
    }

    public void Dispose()
    {
        Records.Dispose();
        Pages.Dispose();
    }
}
