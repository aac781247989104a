namespace Sonorule.Writing;

/// <summary>A workbook's two sheets of exclusions: the stretches, and each value that they bear on before and after.</summary>
internal sealed class ExclusionSheets(Language language) : IDisposable
{
    private (Sheet Sheet, SheetColumn[] Columns)? stretches;
    private (Sheet Sheet, SheetColumn[] Columns)? changes;

    /// <summary>None until a record has an exclusion.</summary>
    public IReadOnlyList<Sheet> Sheets => stretches is { } one && changes is { } other ? [one.Sheet, other.Sheet] : [];

    /// <param name="effect">The record's exclusions, if it has any.</param>
    /// <param name="record">What the record is called.</param>
    /// <param name="pack">What the pack is called, in a comparison.</param>
    public void Add(ExclusionEffect? effect, string record, string? pack = null)
    {
        if (effect is not { IsFelt: true })
            return;
        var words = new ExclusionWords(effect, language);
        var listed = words.Stretches;
        stretches ??= Open(ExclusionWords.Heading(language), listed.Headings);
        changes ??= Open(
            language.Say("Before and after", "剔除前后"),
            [language.Say("Item", "项"), language.Say("Output", "输出"), words.Before, words.After, language.Say("Remark", "说明")]);
        void AddRow((Sheet Sheet, SheetColumn[] Columns) to, IEnumerable<SheetCell> cells)
        {
            foreach (var (column, cell) in to.Columns.Zip(cells.Prepend(new(pack)).Prepend(new(record))))
                to.Sheet.Put(column, cell);
            to.Sheet.EndRow();
        }

        foreach (var row in listed.Rows)
            AddRow(stretches.Value, row.Select(cell => CellOf(cell.Field, cell.Value)));
        foreach (var output in effect.Singles)
            AddRow(changes.Value, CellsOf(default, output));
        foreach (var item in effect.Lists.SelectMany(list => list.Items))
        {
            foreach (var part in item.Skip(1).Where(part => !part.Either.IsAbsent))
                AddRow(changes.Value, CellsOf(CellOf(item[0].Field, item[0].Either), part));
        }
    }

    public void Dispose()
    {
        stretches?.Sheet.Dispose();
        changes?.Sheet.Dispose();
    }

    private SheetCell CellOf(Field field, Value value) => SheetCell.Of(field, value, SheetCell.DecimalsOf(field), language);

    private SheetCell[] CellsOf(SheetCell item, BeforeAndAfter value)
    {
        SheetCell remark = value.BecomesPass ? new(language.Say("A pass only with the exclusions", "剔除后才达标")) { Tone = Tones.OfVerdict(Verdicts.Undetermined) }
            : value.IsChanged ? new(language.Say("changed", "有变化"))
            : default;
        return [item, new(value.Field.Heading(language)), CellOf(value.Field, value.Before), CellOf(value.Field, value.After), remark];
    }

    private (Sheet, SheetColumn[]) Open(string name, string[] headings)
    {
        var sheet = new Sheet(name);
        SheetColumn[] columns = [.. headings.Prepend(language.Say("Pack", "规则包")).Prepend(language.Say("Record", "记录")).Select(heading => sheet.AddColumn(heading))];
        Array.ForEach(columns, column => (column.IsMixed, column.Need) = (true, ColumnNeed.IfFilled));
        return (sheet, columns);
    }
}
