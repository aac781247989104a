using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Sorts all the rows of a sheet into stretches of data, rows that serve them, and notes. None vanishes without a word.</summary>
internal sealed class SheetBody
{
    private const int LongestNumbering = 5;
    private const int MostRowsReported = 10;
    private const int MostHiddenListed = 12;

    private readonly Wanted wanted;
    private readonly List<ReadProblem> leftOut = [];

    public SheetBody(FittedSheet sheet, Wanted wanted, ShownColumns shown)
    {
        this.wanted = wanted;
        Sheet = sheet;
        foreach (var row in sheet.Page.Top.Concat(sheet.Others.SelectMany(block => block.Headings.Concat(block.Body))))
            Notes.TryAdd(row.Line, new(row, LooseRows.Outside(row, wanted), sheet.Outline.Place));
        foreach (var table in sheet.Tables)
            Sort(table, Parts[table] = new(table, wanted, shown));
        Captions.Apply(this, wanted);
    }

    public FittedSheet Sheet { get; }

    public Dictionary<FittedTable, RowParts> Parts { get; } = [];

    public List<Stretch> Stretches { get; } = [];

    /// <summary>The rows that belong to no table, by line.</summary>
    public SortedDictionary<long, LooseRow> Notes { get; } = [];

    /// <summary>The rows of limits, backgrounds and the like, which serve the points of their table.</summary>
    public List<(FittedTable Table, Row Row, Coordinates Says, string Label)> SharedRows { get; } = [];

    /// <summary>Tells the user of the rows and tables that are left out, and of hidden ones that are read.</summary>
    public void Report()
    {
        foreach (var problem in leftOut.Where((problem, i) => i < MostRowsReported || problem.IsWarning))
            wanted.Options.Report(problem);
        if (leftOut.Count > MostRowsReported)
            wanted.Options.Report(ReadProblems.RowsLeftOut.At(Sheet.Outline.Place, leftOut.Count));
        foreach (var block in Sheet.Others.Where(block => block.Headings.Count > 0 || block.FirstLine > Stretches.FirstOrDefault()?.FirstLine))
            wanted.Options.Report((wanted.Log is null && FittedSheet.Matters(block, wanted) ? ReadProblems.TableLeftOut : ReadProblems.OtherTable).At(block.Place));
        Sheet.Tables.ForEach(WarnOfHidden);
    }

    private void WarnOfHidden(FittedTable table)
    {
        var (block, outline) = (table.Block, table.Block.Outline);
        var rows = outline.HiddenRows.FindAll(line => line >= block.FirstLine && line <= block.LastLine
            && (!outline.IsWhole || outline.Rows.ElementAtOrDefault(outline.IndexOf(line))?.Line == line));
        if (rows.Count > 0)
            wanted.Once($"{outline.Place} {rows[0]}", ReadProblems.HiddenRows.At(outline.Place, rows.Count, rows[..Math.Min(rows.Count, MostHiddenListed)]));
        foreach (var column in outline.HiddenColumns.Where(i => i >= block.Left && i < block.Right && table[i].Role == Role.Value))
            wanted.Once($"{outline.Place} {column}", ReadProblems.HiddenColumn.At(block.PlaceOf(column)));
    }

    private void Sort(FittedTable table, RowParts parts)
    {
        var (block, loose) = (table.Block, new LooseRows(table.Block, wanted));
        var spare = SpareRows(table, parts, loose.Data);
        Stretch? open = null;
        foreach (var row in block.Body)
        {
            var isData = IsData(row, table, parts, loose, spare);
            if (isData && open is null)
                Stretches.Add(open = new(table, row.Line));
            if (!isData && open is not null)
                (open.LastLine, open) = (row.Line - 1, null);
        }

        if (spare.Count > 0)
            leftOut.Add(ReadProblems.SpareRows.At(block.Outline.Place with { Row = spare.Min() }, spare.Count));
    }

    private bool IsData(Row row, FittedTable table, RowParts parts, LooseRows loose, HashSet<long> spare)
    {
        var (block, filled) = (table.Block, Looks.Filled(row, table.Block.Left, table.Block.Right));
        var place = block.Outline.Place with { Row = row.Line };
        if (loose.ByLine.TryGetValue(row.Line, out var kind))
        {
            if (Notes.TryAdd(row.Line, new(row, kind, block.Outline.Place)) && kind is Looseness.Remark or Looseness.Stray or Looseness.Details)
                leftOut.Add((kind == Looseness.Stray && wanted.Log is null ? ReadProblems.StrayRow : ReadProblems.RemarkRow).At(place, Folding.Quoted(row[Looks.Filled(row)[0]])));
            return false;
        }

        if (spare.Contains(row.Line) || (filled.Count == 0 && (block.IsBeside || row.Width <= block.Right)))
            return false;
        if (parts.Labels.InPlaceOfName(row, out var label) is not { } says)
            return true;
        if (says.Role is Role.Value or Role.Own)
            SharedRows.Add((table, row, says, label));
        if (says.Role != Role.Value)
            leftOut.Add((says.Role == Role.Summary && wanted.Log is null ? ReadProblems.SummaryRow : ReadProblems.RowLeftOut).At(place, Folding.Quoted(label)));
        return false;
    }

    // A printed form has more rows than were needed: they have no name, or end the table with only their numbering.
    private HashSet<long> SpareRows(FittedTable table, RowParts parts, List<Row> rows)
    {
        var (spare, isLast, id) = (new HashSet<long>(), !table.Block.Outline.IsCutShort, parts.Labels.IdColumn);
        var values = table.Block.Columns.Where(i => table[i] is { Role: Role.Value, Slot: { } slot } && slot.Cell.Unit?.StartsWith("dB", StringComparison.Ordinal) == true).ToList();
        foreach (var row in Enumerable.Reverse(values.Count > 0 && table.IsMain && wanted.Log is null ? rows : []))
        {
            var name = row.Text(id);
            var isNumbering = name.Length <= LongestNumbering && name.Any(char.IsDigit);
            var isEmpty = values.TrueForAll(i => Fields.LooseCells.IsBlank(row[i], table[i].Slot!) && (table[i].Band is null || !Looks.IsFigure(row[i])));
            var isUnlabelled = parts.Labels.Columns.Count > 0 && parts.Labels.Columns.TrueForAll(i => row[i].IsWhiteSpace() && !table[i].FillsDown);
            var isUnnamed = id >= 0 ? name.Length == 0 : Looks.Filled(row, table.Block.Left, table.Block.Right) is [var only] && table[only].Role == Role.Unused;
            if (parts.Labels.Columns.Count > 0 ? isLast && isUnlabelled && (isEmpty || parts.Labels.HasBands) : isEmpty && (isUnnamed || (isLast && isNumbering)))
                spare.Add(row.Line);
            else if (parts.Labels.InPlaceOfName(row, out _) is null && (parts.Labels.Columns.Count == 0 || Frequency.Parse(row[parts.Labels.Columns[^1]]) is not null))
                isLast = false;
        }

        return spare;
    }
}
