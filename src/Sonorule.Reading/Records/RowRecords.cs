using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Makes a record of each row as it stands. Nearly every large file comes this way, so it allocates only the record
/// and its values.
/// </summary>
internal sealed class RowRecords
{
    private readonly Wanted wanted;
    private readonly RecordBuilder builder;
    private readonly RecordOrigin origin;
    private readonly RecordOrigin shownOrigin;
    private readonly (int Column, ColumnUse Use)[] used;

    // The columns that are given back, if not all are.
    private readonly int[]? shown;

    public RowRecords(
        List<(InputColumn Column, ColumnUse? Use)> columns,
        Wanted wanted,
        Conventions conventions,
        Place place,
        bool hasKeys = false)
    {
        this.wanted = wanted;
        builder = new(wanted, conventions, isLenient: !hasKeys);
        used = [.. columns.Index()
            .Where(each => each.Item.Use is not null)
            .Select(each => (each.Index, each.Item.Use!))];
        var all = columns.ConvertAll(each => each.Column);
        shownOrigin = origin = new(place, all) { HasKeys = hasKeys, SetInputs = wanted.SetInputs, Wanted = wanted };
        if (used.Count(column => column.Use.Band is not null) > ShownColumns.MostBands)
        {
            shown = [.. Enumerable.Range(0, columns.Count).Where(i => columns[i].Use?.Band is null)];
            var kept = Array.ConvertAll(shown, i => all[i]);
            shownOrigin = new(place, kept) { HasKeys = true, SetInputs = wanted.SetInputs };
        }
    }

    /// <summary>A choice that the headings make for records that do not make it themselves.</summary>
    public Chosen? Implied { get; init; }

    public InputRecord Make(Row row, ReadProblem? error)
    {
        foreach (var (column, use) in used)
        {
            if (builder.Put(use, row, column) is { } problem && Placed(problem, row, column) is { } refusal)
                error ??= refusal;
        }

        if (Implied is { } choice && !builder.Has(choice.Slot))
            builder.Put(choice.Slot, choice.Key);
        var values = builder.Finish(out var fault);
        error ??= fault?.In(origin, row);
        if (shown is null)
            return new(origin, row, values, error);
        return new(shownOrigin, Row.Of(row.Line, Array.ConvertAll(shown, row.CellAt)), values, error);
    }

    // The problem if it refuses the record; a warning is only passed on.
    private ReadProblem? Placed(ReadProblem problem, Row row, int column)
    {
        problem = problem.At(origin.PlaceOfCell(row, column), origin.Columns[column].Input);
        if (problem.Severity == ReadSeverity.Error)
            return problem;
        wanted.Once(problem.Cause.English, problem);
        return null;
    }
}
