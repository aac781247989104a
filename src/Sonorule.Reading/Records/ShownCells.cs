using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Chooses the column in which each cell of a table is given back.</summary>
internal sealed class ShownCells
{
    private readonly FittedTable table;
    private readonly List<Strand> strands;
    private readonly bool hasBands;
    private readonly Wanted wanted;
    private readonly ShownColumns shown;
    private readonly Dictionary<int, int> twins = [];
    private readonly bool showsBands;

    public ShownCells(FittedTable table, List<Strand> strands, bool hasBands, Wanted wanted, ShownColumns shown)
    {
        this.table = table;
        this.strands = strands;
        this.hasBands = hasBands;
        this.wanted = wanted;
        this.shown = shown;
        var block = table.Block;
        foreach (var same in block.Columns.GroupBy(block.HeadingOf))
        {
            var position = 0;
            foreach (var column in same)
            {
                twins[column] = table[column].HasKeys || block.IsBeside ? 0 : position;
                position++;
            }
        }

        var isSmall = Math.Max(block.Body.Count, block.Paths.Length) <= ShownColumns.MostBands;
        showsBands = isSmall || wanted.MainSpectrum?.Cell.Bands != BandSpacing.Lines;
    }

    /// <summary>The column, or -1 if the cell is not given back.</summary>
    public int ColumnOf(Stretch stretch, int column, ColumnUse? use, Coordinates says, string label)
    {
        var heading = table[column];
        var isMain = IsMain(column);
        if (!stretch.IsMain && says.Role != Role.Own && heading.Role != Role.Own)
            return use is null || use.Slot.Cell.Kind is ValueKind.Time or ValueKind.Date ? -1 : shown.Input(use);
        if (hasBands && use is null && (!showsBands || IsEmpty(column)))
            return -1;
        if (!showsBands && use?.Band is not null)
            return -1;
        if (isMain && says is { Role: Role.Own, Output: >= 0, Band: null } && heading.Band is null)
        {
            var name = wanted.Options.Outputs[says.Output].Label.In(wanted.Options.Language);
            return shown.Result(says.Output, name, isShared: true);
        }

        if (isMain && use is null)
            return heading.Band is null ? shown.Own(label, -1, null) : -1;
        var text = ShownHeading(column);
        if (heading is { Role: Role.Own, Output: >= 0, Band: null } && !hasBands)
        {
            var isShared = strands.Count(strand => strand.Columns.Contains(column)) > 1;
            return shown.Result(heading.Output, text, isShared);
        }

        return use is not null && IsSpread(column, use) ? shown.Input(use) : shown.Own(text, twins[column], use);
    }

    private bool IsEmpty(int column) => table.Block.Body.TrueForAll(row => row[column].IsWhiteSpace());

    private bool IsMain(int column) => table[column].Role == Role.Value && wanted.IsMain(table[column].Slot);

    private string ShownHeading(int column)
    {
        var heading = table[column];
        var path = table.Block.Paths[column - table.Block.Left];
        if (!heading.HasKeys)
            return string.Join(' ', path);
        return path.LastOrDefault(cell => !new Sense([cell], wanted).IsKey(heading.Name)) ?? path.LastOrDefault() ?? "";
    }

    private bool IsSpread(int column, ColumnUse use)
    {
        var heading = table[column];
        var followsLabels = IsMain(column) || use.Slot.Twin is not null || use.Band is not null;
        return heading.HasKeys || use.Fields.Length > 0 || (followsLabels && table.Layout.Labels.Count > 0) || use.Slot != heading.Slot;
    }
}
