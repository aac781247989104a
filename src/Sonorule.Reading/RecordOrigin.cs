using Sonorule.Reading.Cells;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading;

/// <summary>What the records of one source share, so that a record itself is little more than its cells and values.</summary>
internal class RecordOrigin(Place file, IReadOnlyList<InputColumn> columns)
{
    private readonly int idColumn = columns.ToList().FindIndex(column => column.IsId);

    public IReadOnlyList<InputColumn> Columns => columns;

    /// <summary>Whether the columns are keys, which have no letters.</summary>
    public bool HasKeys { get; init; }

    /// <summary>The inputs that <c>--set</c> gives.</summary>
    public IReadOnlyList<string> SetInputs { get; init; } = [];

    /// <summary>What was looked for, if the columns may hold the sheet's own results.</summary>
    public Wanted? Wanted { get; init; }

    /// <summary>Finds where the record of a line stands in its sheet, if it stands in one table.</summary>
    public Func<long, Footprint>? Locate { get; init; }

    /// <summary>The columns that hold the sheet's own results.</summary>
    public int[] OwnResults { get; } = [.. Enumerable.Range(0, columns.Count).Where(i => columns[i].Output >= 0)];

    public ReadOnlySpan<char> IdIn(Row cells) => idColumn >= 0 ? cells[idColumn].Trim() : default;

    public string? IdOf(Row cells) => IdIn(cells) is { IsEmpty: false } id ? id.ToString() : null;

    public virtual Place PlaceOf(Row cells) => file with { Row = cells.Line };

    public virtual Place PlaceOfCell(Row cells, int column) => PlaceOf(cells) with { Column = HasKeys ? 0 : column + 1, Heading = columns[column].Heading };

    public virtual Place PlaceOf(Row cells, string input, double? band, int? item)
    {
        for (var i = 0; i < columns.Count; i++)
        {
            if (columns[i].Input == input && (columns[i].Band is null || columns[i].Band == band))
                return PlaceOfCell(cells, i);
        }

        return SetInputs.Contains(input) ? PlaceOf(cells) with { Heading = $"--set {input}" } : PlaceOf(cells);
    }
}
