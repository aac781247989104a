namespace Sonorule.Writing;

/// <summary>Results for reading: one record in full, or many as a table.</summary>
internal sealed class TextResultWriter : IResultWriter
{
    private readonly ResultSettings settings;
    private readonly StreamWriter writer;
    private readonly TextPage page;
    private readonly List<(string Record, ExclusionEffect Effect)> exclusions = [];
    private RecordResult? first;
    private ResultTable? table;
    private bool hasMany;

    public TextResultWriter(ResultSettings settings, OutputTarget target)
    {
        this.settings = settings;
        writer = target.OpenText();
        page = new(writer, target.Language, target.Width);
    }

    public void Write(in RecordResult result)
    {
        // Only a second record shows that there are many.
        if (first is not { } held)
        {
            first = result.Keep();
            return;
        }

        if (!hasMany)
            WriteOneOfMany(held);
        hasMany = true;
        WriteOneOfMany(result);
    }

    public void Finish(Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        if (settings.Groups is { } groups)
            GroupOutput.WriteText(page, new(groups, [], page.Language, settings.Full), withTable: true);
        if (hasMany)
        {
            table?.WriteTo(page, namesEditions: tally.Editions.Count > 1);
            exclusions.ForEach(each => ExclusionLines.Write(page, each.Effect, each.Record));
            page.Paragraph(tally.Describe(settings.Procedure, page.Language) + page.Say(".", "。"));
        }
        else if (first is { } only)
        {
            new RecordText(settings.For(settings.ProcedureOf(only)), page).Write(only, only.Record?.Id);
        }

        foreach (var pack in tally.EditionsOr(settings.Procedure).Select(edition => edition.Pack))
            page.Paragraph(page.Language.Bracket(pack.Header.Name, Terms.Identity(pack, page.Language)));
        writer.Flush();
    }

    public void Dispose()
    {
        table?.Dispose();
        writer.Dispose();
    }

    private void WriteOneOfMany(in RecordResult result)
    {
        if (!settings.Full && !settings.Explain)
        {
            (table ??= new(settings, page.Language)).Add(result);
            if (result.Exclusions is { } effect)
                exclusions.Add((result.Name(settings.HasManyFiles, page.Language), effect));
            return;
        }

        page.Line($"== {page.Language.Bracket(result.Name(settings.HasManyFiles, page.Language), result.Edition?.Pack.Header.Name)} ==");
        new RecordText(settings.For(settings.ProcedureOf(result)), page).Write(result, id: null);
    }
}
