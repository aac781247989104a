using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables.Down;

/// <summary>A row of a table that runs down, with what its label says: a band, an input, the bands' total, or nothing known.</summary>
internal sealed record DownRow(Row Cells, string Label)
{
    public double? Band { get; private init; }

    public Slot? Slot { get; private init; }

    public Unit? Unit { get; private init; }

    public bool IsTotal { get; private init; }

    public bool HoldsNumbers => Band is not null || IsTotal || Slot?.HoldsNumbers == true;

    /// <summary>All the rows of the table, which has to be in memory to be turned on its side.</summary>
    public static List<DownRow> ReadAll(Layout layout, LabelColumn labels)
    {
        var rows = new List<Row>();
        using (var reader = layout.Sheet.Open())
        {
            for (var held = 0L; reader.MoveNext();)
            {
                if (reader.Line < labels.FirstLine || reader.Keep() is not { IsBlank: false } row || RowShape.IsRule(row))
                    continue;
                if ((held += row.Width) > FileLimits.HeldCells)
                    throw FileLimits.TooManyCells(layout.Sheet.Place with { Row = row.Line });
                rows.Add(row);
            }
        }

        var wanted = layout.Wanted;
        var mark = wanted.Options.DecimalMark ?? Header.FrequencyMark(rows.Select(row => row.CellAt(labels.Column)));
        var scale = LabelColumn.ScaleOf(labels.Headings, labels.Column);
        return rows.ConvertAll(row =>
        {
            var label = row.Text(labels.Column);
            if (labels.HasBands && Frequency.Parse(label, mark, scale) is { } hertz)
                return new DownRow(row, label) { Band = Frequency.For(wanted.MainSpectrum!.Cell, hertz) };
            var (slots, unit) = wanted.Match(label);
            var slot = slots.Find(slot => slot.Part < 0 && !slot.IsItem && !slot.IsSpectrum);
            var isTotal = labels.HasBands && wanted.MainSpectrum!.Total is { } total && (slot is null ? Vocabulary.IsTotalLevel(label) : slot == total);
            return new(row, label) { Slot = isTotal ? null : slot, Unit = unit, IsTotal = isTotal };
        });
    }
}
