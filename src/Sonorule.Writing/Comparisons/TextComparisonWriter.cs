namespace Sonorule.Writing;

/// <summary>A comparison for reading: one record in full, or many as a table with a reason for each change and the totals.</summary>
internal sealed class TextComparisonWriter : IComparisonWriter
{
    private readonly ComparisonSettings settings;
    private readonly StreamWriter writer;
    private readonly TextPage page;
    private readonly List<(string Owner, ExclusionEffect Effect)> exclusions = [];
    private ComparedRecord? first;
    private ComparisonTable? table;
    private bool hasMany;

    public TextComparisonWriter(ComparisonSettings settings, OutputTarget target)
    {
        this.settings = settings;
        writer = target.OpenText();
        page = new(writer, target.Language, target.Width);
    }

    public void Write(ComparedRecord record)
    {
        // Only a second record shows that there are many.
        if (first is null)
        {
            first = record;
            return;
        }

        if (!hasMany)
            WriteOneOfMany(first);
        hasMany = true;
        WriteOneOfMany(record);
    }

    public void Finish(IReadOnlyList<ComparisonTally> tallies, IReadOnlyList<WordedProblem> reading)
    {
        if (settings.Groups is { } groups)
            GroupOutput.WriteText(page, new(groups, settings.Names, page.Language, settings.Full), withTable: settings.Full);
        table?.WriteTo(page);
        exclusions.ForEach(each => ExclusionLines.Write(page, each.Effect, each.Owner));
        if (!hasMany && first is not null)
            new ComparedRecordText(settings, page).Write(first);
        foreach (var (pair, tally) in settings.Pairs.Zip(tallies))
        {
            var totals = new TotalsText(pair, tally, page.Language);
            var hasHeadline = hasMany || tally.Flips.Any(flip => flip.Count > 1);
            var lines = (hasHeadline ? totals.Details : totals.Remarks).ToList();
            if (hasHeadline)
                page.Paragraph(totals.Headline);
            lines.ForEach(line => (hasHeadline ? page.Indented() : page).Paragraph(line, "- "));
            if (hasHeadline || lines.Count > 0)
                page.Blank();
        }

        foreach (var (procedure, name) in settings.Procedures.Zip(settings.Names))
            page.Paragraph(page.Language.Bracket(name, Terms.Identity(procedure.Pack, page.Language)));
        writer.Flush();
    }

    public void Dispose()
    {
        table?.Dispose();
        writer.Dispose();
    }

    private void WriteOneOfMany(ComparedRecord record)
    {
        if (!settings.Full && !settings.Explain)
            exclusions.AddRange(record.Exclusions(settings, page.Language));
        if (!settings.ListsRecords)
            return;
        if (!settings.Full && !settings.Explain)
        {
            (table ??= new(settings, page.Language)).Add(record);
            return;
        }

        page.Line($"== {record.Outcomes[0].Name(settings.HasManyFiles, page.Language)} ==");
        new ComparedRecordText(settings, page).Write(record);
    }
}
