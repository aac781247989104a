namespace Sonorule.Writing;

/// <summary>
/// A comparison as CSV or a workbook, a record a row: the user's own columns, whether and why it changed, then each output under each pack.
/// A workbook adds a sheet of every changed value and one of the totals.
/// </summary>
internal sealed class SheetComparisonWriter : IComparisonWriter
{
    private const int OwnGroup = 1;
    private const int ResultGroup = 2;

    private readonly ComparisonSettings settings;
    private readonly OutputTarget target;
    private readonly Language language;
    private readonly Sheet sheet;
    private readonly Sheet changes;
    private readonly SourceColumns source;
    private readonly SheetColumn[] changeColumns;
    private readonly OwnColumns users;
    private readonly ExclusionSheets exclusions;

    // A page too narrow for every output under every pack keeps those of the summary in which anything changes.
    private readonly List<(string Output, SheetColumn Column)> summarised = [];
    private readonly HashSet<string> changed = [];

    private readonly List<(SheetColumn Column, Func<ComparedRecord, SheetCell> Cell)> results = [];

    public SheetComparisonWriter(ComparisonSettings settings, OutputTarget target)
    {
        this.settings = settings;
        this.target = target;
        language = target.Language;
        sheet = new(language.Say("Comparison", "比较结果"));
        source = new(sheet, settings.HasManyFiles, language);
        users = new(heading => sheet.AddColumn(heading, OwnGroup));
        changes = new(language.Say("Changes", "变化明细"));
        changeColumns = [.. language.Say("Record|Output|Item|Field|Before|After|Pack", "记录|输出|项|字段|原值|新值|规则包").Split('|').Select(heading => changes.AddColumn(heading))];
        Array.ForEach(changeColumns, column => (column.IsMixed, column.Need) = (true, ColumnNeed.IfFilled));
        exclusions = new(language);
        AddResultColumns();
    }

    private bool IsWorkbook => target.Format == OutputFormat.Xlsx;

    public void Write(ComparedRecord record)
    {
        if (record.Found is null)
            source.Put(record.Outcomes[0]);
        if (record.Outcomes[0].Record is { } read)
        {
            foreach (var (i, column) in users.Of(read.Columns).Index().Where(each => !read.Cells[each.Index].IsEmpty))
                sheet.Put(column, IsWorkbook ? SheetCell.Typed(read.Cells[i]) : new(read.Cells[i].ToString()));
        }

        foreach (var (column, cell) in results)
            sheet.Put(column, cell(record));
        sheet.EndRow();
        if (!IsWorkbook)
            return;
        AddChanges(record);
        foreach (var (outcome, pack) in record.Outcomes.Zip(settings.Names).Where(each => each.First.Exclusions is not null))
            exclusions.Add(outcome.Exclusions, outcome.Name(settings.HasManyFiles, language), pack);
    }

    public void Finish(IReadOnlyList<ComparisonTally> tallies, IReadOnlyList<WordedProblem> reading)
    {
        foreach (var each in summarised.Where(each => changed.Contains(each.Output)))
            each.Column.Need = ColumnNeed.IfFilled;
        using var totals = new Sheet(language.Say("Totals", "汇总"));
        var column = totals.AddColumn(totals.Name);
        var texts = settings.Totals(tallies, language);
        var packs = settings.Procedures.Zip(settings.Names, (procedure, name) => language.Bracket(name, $"{procedure.Pack.Header.Reference} r{procedure.Pack.Header.Revision} {procedure.Pack.Hash}"));
        foreach (var line in texts.SelectMany(text => text.Details.Prepend(text.Headline)).Concat(packs))
        {
            totals.Put(column, new(line));
            totals.EndRow();
        }

        using var said = ReadingSheet.Of(reading, language);
        Sheet[] sheets = [sheet, changes, .. exclusions.Sheets, totals];
        GroupOutput.WriteSheets(target, settings.Groups, settings.Names, said is null ? sheets : [.. sheets, said]);
    }

    public void Dispose()
    {
        sheet.Dispose();
        changes.Dispose();
        exclusions.Dispose();
    }

    private void AddResultColumns()
    {
        void Add(string heading, string? pack, Func<ComparedRecord, SheetCell> cell, ColumnNeed need = ColumnNeed.IfFilled)
        {
            results.Add((sheet.AddColumn(pack is null ? heading : $"{heading} [{pack}]", ResultGroup), cell));
            results[^1].Column.Need = need;
        }

        if (settings.Searches.Count > 0)
            results.Add((sheet.AddColumn(language.Say("Found by search (not a proof)", "搜索所得差异（非证明）")),
                record => new(record.Found!.Finding.Sentence.In(language))));
        foreach (var i in Enumerable.Range(0, settings.Pairs.Count))
        {
            Add(language.Say("Changed", "有无变化"), settings.Names[i + 1], record => new(record.Comparisons[i].IsChanged ? language.Say("yes", "有")
                : record.Comparisons[i].First.Refusal is null ? language.Say("no", "无") : null));
            Add(language.Say("Why", "原因"), settings.Names[i + 1], record => new(record.Comparisons[i].Summary));
        }

        foreach (var output in settings.Outputs)
        {
            foreach (var (pack, field) in output.InEach.Index().Where(each => each.Item is not null))
            {
                var decimals = SheetCell.DecimalsOf(field!);
                var need = field!.Name == Verdicts.Name ? ColumnNeed.Always : field.Kind == ValueKind.Spectrum ? ColumnNeed.Band : ColumnNeed.Detail;
                Add(field.Heading(language), settings.Names[pack], record => SheetCell.Of(field!, record.ResultOf(pack).Outputs[field!.Name], decimals, language), need);
                if (need == ColumnNeed.Detail && !field.IsWording && ResultColumns.NeedOf(field.Name, settings.Procedures[pack]) == ColumnNeed.IfFilled)
                    summarised.Add((field.Name, results[^1].Column));
            }
        }

        var notes = new NoteCell(language);
        foreach (var (pack, name) in settings.Names.Index())
            Add(ResultColumns.NotesHeading(language), name, record => new(notes.Join(record.Outcomes[pack].Notes).ToString()), ColumnNeed.Detail);
        foreach (var (pack, name) in settings.Names.Index().Where(each => MayLeaveUnchecked(settings.Procedures[each.Index].Pack)))
            Add(UncheckedList.Heading(language), name, record => new(record.Unchecked(pack, language)), ColumnNeed.Detail);
        Add(ResultColumns.ErrorHeading(language), null, record => new(string.Join(" | ", record.Errors(settings.Names, language).Select(error => error.Message))) { Tone = Tone.Refusal });
        var stamps = string.Join(" | ", settings.Procedures.Select(procedure => ResultColumns.Stamp(procedure.Pack)));
        Add(ResultColumns.PackHeading(language), null, _ => new(stamps), ColumnNeed.Detail);
    }

    private static bool MayLeaveUnchecked(Pack pack) => pack.Items.Any(item => item.Needs.Count > 0 || item.Kind == PackItemKind.Tightening);

    private void AddChanges(ComparedRecord record)
    {
        foreach (var (pack, change) in record.Comparisons.SelectMany((comparison, i) => comparison.Changes.Select(change => (i + 1, change))))
        {
            changed.Add(change.Output.Name);
            SheetCell Of(Value value) => SheetCell.Of(change.Field, value, SheetCell.DecimalsOf(change.Field), language);
            SheetCell[] cells =
            [
                new(record.Outcomes[0].Name(settings.HasManyFiles, language)), new(change.Output.Heading(language)),
                SheetCell.Of(change.Output.Item is { Fields: [var key, ..] } ? key : change.Output, change.Item, 0, language),
                new(change.Field == change.Output ? null : change.Field.Heading(language)), Of(change.First), Of(change.Second), new(settings.Names[pack]),
            ];
            foreach (var (column, cell) in changeColumns.Zip(cells))
                changes.Put(column, cell);
            changes.EndRow();
        }
    }
}
