using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

namespace Sonorule.Reading.Tables.Across;

/// <summary>A table with a row for each item of a list. Rows with the same id make a record; with no id, all do.</summary>
internal static class ItemRows
{
    /// <summary>Whether each row has a list of its own, in several columns or in one cell.</summary>
    public static bool HasWholeLists(AcrossTable table)
    {
        var columns = table.Columns.Where(i => table.Map.Uses[i]?.Slot is { IsItem: true, Part: < 0 }).ToList();
        return columns.DistinctBy(i => table.Map.Uses[i]!.Slot).Count() < columns.Count
            || table.FirstRows.Exists(row => columns.Exists(i => Folding.Plain(row[i]).Trim('[', ']').Split([';', ' ', '、'], StringSplitOptions.RemoveEmptyEntries)
                .Count(piece => NumberText.IsNumber(piece.TrimEnd(','))) > 1));
    }

    public static IEnumerable<InputRecord> Read(AcrossTable table)
    {
        var (map, groups) = (table.Map, new RowGroups(table));
        if (map.IdColumn >= 0 && groups.Count > 1 && groups.Count == groups.RowCount && !table.Wanted.Mapped.Any(mapped => mapped.Name == Wanted.Id))
        {
            var letter = Place.Letters(map.IdColumn + 1);
            table.Wanted.Options.Warn(table.PlaceOf(map.IdColumn), new(
                $"Every row has another name, so these are taken as the names of the items of one record. For a record a row, give --column id={letter}.",
                $"各行名称互不相同，因此视为同一条记录中各项的名称。如每行是一条记录，请给出 --column id={letter}。"));
            map.IdColumn = -1;
            groups = new(table);
        }

        if (!table.Wanted.Mapped.Any(mapped => mapped.Name == Wanted.Id))
            WarnOfOtherGrouping(table, groups);
        var records = new GatheredRecords([.. table.Columns.Select(map.Describe)], table.Wanted, table.Conventions, table.Place);
        foreach (var group in groups.Read())
        {
            var entries = group.SelectMany(data => table.Columns.Select(i => new Entry(data.Row, i, map.Uses[i], i))).ToList();
            yield return records.Make(entries, table.Place with { Row = group[0].Row.Line }, group.Find(data => data.Error is not null).Error);
        }
    }

    // A column of names in blocks, such as rooms, may be what really tells the records apart.
    private static void WarnOfOtherGrouping(AcrossTable table, RowGroups groups)
    {
        var (map, rows) = (table.Map, table.FirstRows);
        foreach (var i in table.Columns.Where(i => map.Uses[i] is null && i != map.IdColumn && rows.Count > 0 && !rows[0][i].IsWhiteSpace()))
        {
            var names = rows.Select(row => row.Text(i)).Where(text => text.Length > 0).ToList();
            var blocks = 1 + names.Zip(names.Skip(1)).Count(pair => pair.First != pair.Second);
            if (blocks > 1 && blocks * 2 <= rows.Count && blocks == names.Distinct().Count() && (blocks > groups.Count || groups.IsInterleaved))
            {
                table.Wanted.Options.Warn(table.PlaceOf(i), new(
                    $"Rows that differ in this column are taken as items of the same record. If it names the records, give --column id={Place.Letters(i + 1)}.",
                    $"此列取值不同的行被当作同一条记录中的各项。如该列是记录的名称，请给出 --column id={Place.Letters(i + 1)}。"));
                return;
            }
        }
    }
}
