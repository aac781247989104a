using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

namespace Sonorule.Reading.Tables.Across;

/// <summary>A table with the values of a choice side by side, such as day and night. Each row gives a record for each that it fills in.</summary>
internal static class SideBySide
{
    public static IEnumerable<InputRecord> Read(AcrossTable table)
    {
        var map = table.Map;
        var sided = table.Columns.Where(i => map.Uses[i] is not null && map.Meanings[i].Side is not null).ToList();
        var shared = table.Columns.Except(sided).ToList();
        var sides = sided.GroupBy(i => (map.Meanings[i].Side!.Slot, map.Meanings[i].Side!.Key)).ToList();
        var slots = sides.Select(side => side.Key.Slot).Concat(sided.Select(i => map.Uses[i]!.Slot)).Distinct().ToList();
        List<InputColumn> columns = [.. shared.Select(map.Describe), .. slots.Select(slot => new ColumnUse(slot).Describe(slot.Cell.Label.In(table.Wanted.Options.Language)))];
        var records = new GatheredRecords(columns, table.Wanted, table.Conventions, table.Place);
        foreach (var (row, error) in table.Body.Rows(report: true))
        {
            // A row with no side filled in still has to be answered for.
            var filled = sides.FindAll(side => side.Any(i => !Folding.IsEmpty(row[i])));
            foreach (var side in filled.Count > 0 ? filled : sides[..1])
            {
                var choice = map.Meanings[side.First()].Side!;
                List<Entry> entries =
                [
                    .. shared.Select((i, shown) => new Entry(row, i, map.Uses[i], shown)),
                    Entry.Of(choice.Text, row.Line, side.First(), new(choice.Slot), shared.Count + slots.IndexOf(choice.Slot)),
                    .. side.Select(i => new Entry(row, i, map.Uses[i], shared.Count + slots.IndexOf(map.Uses[i]!.Slot))),
                ];
                yield return records.Make(entries, table.Place with { Row = row.Line }, error);
            }
        }
    }
}
