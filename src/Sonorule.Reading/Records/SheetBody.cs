using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Sorts all the rows of a sheet into stretches of data, rows that serve them, and notes. None vanishes without a
/// word.
/// </summary>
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
        var unusedRows = sheet.Others.SelectMany(block => block.Headings.Concat(block.Body));
        foreach (var row in sheet.Page.Top.Concat(unusedRows))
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
    public List<SharedRow> SharedRows { get; } = [];

    /// <summary>Tells the user of the rows and tables that are left out, and of hidden ones that are read.</summary>
    public void Report()
    {
        foreach (var problem in leftOut.Where((problem, i) => i < MostRowsReported || problem.IsWarning))
            wanted.Options.Report(problem);
        if (leftOut.Count > MostRowsReported)
            wanted.Options.Report(ReadProblems.RowsLeftOut.At(Sheet.Outline.Place, leftOut.Count));
        foreach (var block in Sheet.Others)
        {
            var isTable = block.Headings.Count > 0 || block.FirstLine > Stretches.FirstOrDefault()?.FirstLine;
            if (!isTable)
                continue;
            var matters = wanted.Log is null && FittedSheet.Matters(block, wanted);
            wanted.Options.Report((matters ? ReadProblems.TableLeftOut : ReadProblems.OtherTable).At(block.Place));
        }

        Sheet.Tables.ForEach(WarnOfHidden);
    }

    private void WarnOfHidden(FittedTable table)
    {
        var block = table.Block;
        var outline = block.Outline;
        bool HasCells(long line) =>
            !outline.IsWhole || outline.Rows.ElementAtOrDefault(outline.IndexOf(line))?.Line == line;
        var rows = outline.HiddenRows.FindAll(
            line => line >= block.FirstLine && line <= block.LastLine && HasCells(line));
        if (rows.Count > 0)
        {
            var listed = rows[..Math.Min(rows.Count, MostHiddenListed)];
            wanted.Once($"{outline.Place} {rows[0]}", ReadProblems.HiddenRows.At(outline.Place, rows.Count, listed));
        }

        foreach (var column in outline.HiddenColumns)
        {
            if (column >= block.Left && column < block.Right && table[column].Role == Role.Value)
                wanted.Once($"{outline.Place} {column}", ReadProblems.HiddenColumn.At(block.PlaceOf(column)));
        }
    }

    private void Sort(FittedTable table, RowParts parts)
    {
        var block = table.Block;
        var loose = new LooseRows(block, wanted);
        var spare = SpareRows(table, parts, loose.Data);
        Stretch? open = null;
        var above = Row.Empty;
        foreach (var written in block.Body)
        {
            var row = above = SharedRow.WithMergedLabel(written, above, table, parts.Labels, wanted);
            var isData = IsData(row, table, parts, loose, spare);
            if (isData && open is null)
                Stretches.Add(open = new(table, row.Line));
            if (!isData && open is not null)
            {
                open.LastLine = row.Line - 1;
                open = null;
            }
        }

        if (spare.Count > 0)
            leftOut.Add(ReadProblems.SpareRows.At(block.Outline.Place with { Row = spare.Min() }, spare.Count));
    }

    private bool IsData(Row row, FittedTable table, RowParts parts, LooseRows loose, HashSet<long> spare)
    {
        var block = table.Block;
        if (loose.ByLine.TryGetValue(row.Line, out var kind))
        {
            AddNote(row, kind, block.Outline.Place);
            return false;
        }

        var isEmpty = Looks.Filled(row, block.Left, block.Right).Count == 0;
        if (spare.Contains(row.Line) || (isEmpty && (block.IsBeside || row.Width <= block.Right)))
            return false;
        if (parts.Labels.InPlaceOfName(row, out var label) is not { } says)
            return true;
        if (says.Role is Role.Value or Role.Own)
            SharedRows.Add(new(table, row, says, label, wanted));
        if (says.Role != Role.Value)
        {
            var isSummary = says.Role == Role.Summary && wanted.Log is null;
            var problem = isSummary ? ReadProblems.SummaryRow : ReadProblems.RowLeftOut;
            leftOut.Add(problem.At(block.Outline.Place with { Row = row.Line }, Folding.Quoted(label)));
        }

        return false;
    }

    private void AddNote(Row row, Looseness kind, Place sheet)
    {
        var isNew = Notes.TryAdd(row.Line, new(row, kind, sheet));
        if (!isNew || kind is not (Looseness.Remark or Looseness.Stray or Looseness.Details))
            return;
        var problem = kind == Looseness.Stray && wanted.Log is null ? ReadProblems.StrayRow : ReadProblems.RemarkRow;
        leftOut.Add(problem.At(sheet with { Row = row.Line }, Folding.Quoted(row[Looks.Filled(row)[0]])));
    }

    // A printed form has more rows than were needed: they have no name, or end the table with only their numbering.
    private HashSet<long> SpareRows(FittedTable table, RowParts parts, List<Row> rows)
    {
        var spare = new HashSet<long>();
        var levels = table.Block.Columns.Where(i => HoldsLevels(table[i])).ToList();
        if (levels.Count == 0 || !table.IsMain || wanted.Log is not null)
            return spare;

        var labels = parts.Labels;
        var isLast = !table.Block.Outline.IsCutShort;
        foreach (var row in Enumerable.Reverse(rows))
        {
            var isEmpty = levels.TrueForAll(i => IsBlank(row[i], table[i]));
            var isUnlabelled = labels.Columns.TrueForAll(i => row[i].IsWhiteSpace() && !table[i].FillsDown);
            var isSpare = labels.Columns.Count > 0
                ? isLast && isUnlabelled && (isEmpty || labels.HasBands)
                : isEmpty && IsUnnamed(row, table, labels.IdColumn, isLast);
            if (isSpare)
                spare.Add(row.Line);
            else if (IsPointOrBand(row, labels))
                isLast = false;
        }

        return spare;
    }

    private static bool HoldsLevels(Coordinates column) =>
        column is { Role: Role.Value, Slot.Cell.Unit: { } unit } && unit.StartsWith("dB", StringComparison.Ordinal);

    private static bool IsBlank(ReadOnlySpan<char> cell, Coordinates column) =>
        Fields.LooseCells.IsBlank(cell, column.Slot!) && (column.Band is null || !Looks.IsFigure(cell));

    private static bool IsUnnamed(Row row, FittedTable table, int idColumn, bool isLast)
    {
        var name = row.Text(idColumn);
        var isNumbering = name.Length <= LongestNumbering && name.Any(char.IsDigit);
        if (isLast && isNumbering)
            return true;
        if (idColumn >= 0)
            return name.Length == 0;
        return Looks.Filled(row, table.Block.Left, table.Block.Right) is [var only] && table[only].Role == Role.Unused;
    }

    private static bool IsPointOrBand(Row row, RowLabels labels) =>
        labels.InPlaceOfName(row, out _) is null
        && (labels.Columns.Count == 0 || Frequency.Parse(row[labels.Columns[^1]]) is not null);
}
