using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;

namespace Sonorule.Reading.Records;

/// <summary>Makes a record of each row. Nearly every large file comes this way, so it allocates only the record and its values.</summary>
internal sealed class RowRecords
{
    private readonly RecordBuilder builder;
    private readonly RecordOrigin origin;
    private readonly RecordOrigin shownOrigin;
    private readonly (int Column, ColumnUse Use)[] used;

    // The columns that are given back, if not all are.
    private readonly int[]? shown;

    public RowRecords(ColumnMap map, Wanted wanted, Conventions conventions, Place place, bool hasKeys = false)
    {
        builder = new(wanted, conventions);
        var all = Enumerable.Range(0, map.Uses.Length).ToList();
        used = [.. all.Where(i => map.Uses[i] is not null).Select(i => (i, map.Uses[i]!))];
        shownOrigin = origin = new(place, all.ConvertAll(map.Describe)) { HasKeys = hasKeys, SetInputs = wanted.SetInputs };
        if (used.Count(column => column.Use.Band is not null) > GatheredRecords.MostBandsShown)
        {
            shown = [.. all.Where(i => map.Uses[i]?.Band is null)];
            shownOrigin = new(place, Array.ConvertAll(shown, map.Describe)) { HasKeys = true, SetInputs = wanted.SetInputs };
        }
    }

    public InputRecord Make(in Row row, ReadError? error)
    {
        foreach (var (column, use) in used)
        {
            if (builder.Put(use, row, column) is { } cause)
                error ??= Refused(row, column, cause);
        }

        var values = builder.Finish(out var fault);
        error ??= fault?.In(origin, row);
        return shown is null ? new(origin, row, values, error) : WithoutLines(row, values, error);
    }

    private ReadError Refused(Row row, int column, Wording cause) => new(origin.PlaceOfCell(row, column), cause, origin.Columns[column].Input);

    private InputRecord WithoutLines(Row row, Value[] values, ReadError? error) => new(shownOrigin, Row.Of(row.Line, Array.ConvertAll(shown!, row.CellAt)), values, error);
}
