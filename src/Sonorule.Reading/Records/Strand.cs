using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// The columns that make one record of a row. A table with points, dates or periods across has a strand for each.
/// </summary>
/// <param name="Keys">What their headings have in common.</param>
/// <param name="Own">The columns with just those keys.</param>
/// <param name="Columns">Those, and all the columns whose keys agree with them, from left to right.</param>
internal sealed record Strand(Coordinates Keys, List<int> Own, List<int> Columns)
{
    /// <exception cref="InputException">Two columns give one record the same thing.</exception>
    public static List<Strand> Of(FittedTable table, Wanted wanted)
    {
        var groups = table.Block.Columns
            .GroupBy(column => KeyOf(table[column]))
            .Select(group => group.ToList())
            .ToList();

        // Beside the readings of several specimens, one with no name serves them all.
        var needsKeys = !table.IsMain || (wanted.ItemSpectrum is not null && table.Block.Columns.Any(column => table[column].Name is not null));
        bool Leads(int column) =>
            table[column] is { Role: Role.Value } value && (!table.IsMain || wanted.IsMain(value.Slot)) && (!needsKeys || value.HasKeys);
        var leading = groups.FindAll(group => group.Exists(Leads));
        if (leading.Count == 0)
            return [Checked(table, new(Coordinates.Unused, [.. table.Block.Columns], [.. table.Block.Columns]))];

        // The rest of a group that leads, such as a keyless background, still serves the others.
        var followers = table.Block.Columns.Where(column => !Leads(column)).ToList();
        return leading.ConvertAll(own =>
        {
            var keys = table[own[0]];
            var columns = own.Union(followers.Where(column => Agrees(table[column], keys))).Order().ToList();
            return Checked(table, new(keys, own, columns));
        });
    }

    /// <summary>The choices of a column's heading that the strand leaves open.</summary>
    public Chosen[] Beyond(Coordinates column) => column.With.Length == 0 ? [] : [.. column.With.Except(Keys.With)];

    private static string KeyOf(Coordinates column)
    {
        if (!column.HasKeys)
            return "";
        var choices = column.With.Select(chosen => $"{chosen.Slot.Index}={chosen.Key}").Order();
        return string.Join('\n', [Folding.Id(column.Name), column.Date, .. choices]);
    }

    private static bool Agrees(Coordinates column, Coordinates keys) =>
        (column.Name is null || Folding.Id(column.Name) == Folding.Id(keys.Name))
        && (column.Date is null || keys.Date is null || column.Date == keys.Date)
        && column.With.All(chosen => keys.With.All(own => own.Slot != chosen.Slot || own == chosen));

    private static int Depth(Coordinates column) =>
        column.With.Length + (column.Name is null ? 0 : 1) + (column.Date is null ? 0 : 1);

    // Of two columns for one thing, that with more keys is meant: a point's own limits before those for all.
    private static Strand Checked(FittedTable table, Strand strand)
    {
        var taken = new Dictionary<(Slot, double?, Chosen?), int>();
        foreach (var column in strand.Columns.ToList())
        {
            if (table[column] is not { Role: Role.Value, Slot: { } slot } value)
                continue;
            var mayRepeat = slot is { IsItem: true, Part: < 0 } or { IsItem: true, IsSpectrum: true } or { InnerList: not null } || value.Hour is not null;
            if (mayRepeat)
                continue;
            var key = (slot, value.Band, strand.Beyond(value).Concat(value.Fields).FirstOrDefault());
            if (taken.TryAdd(key, column))
                continue;
            var other = taken[key];
            if (Depth(table[other]) == Depth(value))
                throw new InputException(Twice(table, slot, other, column));
            strand.Columns.Remove(Depth(table[other]) > Depth(value) ? column : other);
            taken[key] = strand.Columns.Contains(other) ? other : column;
        }

        return strand;
    }

    private static ReadProblem Twice(FittedTable table, Slot slot, int first, int second)
    {
        var block = table.Block;
        var place = block.PlaceOf(second, block.Place.Row);
        var (one, other) = (Folding.Quoted(block.HeadingOf(first)), Folding.Quoted(block.HeadingOf(second)));
        if (table[first].Band is { } band)
            return ReadProblems.BandInTwoColumns.At(place, one, other, band, slot.Shown);
        var (oneLetter, otherLetter) = (Place.Letters(first + 1), Place.Letters(second + 1));
        return ReadProblems.TwoColumns.At(place, one, other, slot.Shown, slot.Name, oneLetter, otherLetter);
    }
}
