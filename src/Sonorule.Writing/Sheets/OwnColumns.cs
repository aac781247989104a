using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>The user's own columns in a sheet. Files and tables share those that have the same heading.</summary>
/// <param name="add">Adds a column to the sheet.</param>
internal sealed class OwnColumns(Func<string, SheetColumn> add)
{
    private readonly OrderedDictionary<(string Heading, int Copy), SheetColumn> known = [];
    private IReadOnlyList<InputColumn>? current;
    private SheetColumn[] own = [];

    /// <summary>From left to right.</summary>
    public IReadOnlyList<SheetColumn> All => known.Values;

    /// <summary>The sheet's column for each of a table's; the same array while the table is the same.</summary>
    public SheetColumn[] Of(IReadOnlyList<InputColumn> table)
    {
        if (ReferenceEquals(table, current))
            return own;
        var copies = new Dictionary<string, int>();
        (current, own) = (table, new SheetColumn[table.Count]);
        foreach (var (i, column) in table.Index())
        {
            var key = (column.Heading, copies[column.Heading] = copies.GetValueOrDefault(column.Heading) + 1);
            own[i] = known.GetValueOrDefault(key) ?? (known[key] = add(column.Heading));
            own[i].IsMixed |= column.IsId;
        }

        return own;
    }
}
