using Sonorule.Diagnostics;
using Sonorule.Packs;

namespace Sonorule.Overlays;

/// <summary>Checks that every figure of a parameter, a curve or a table has moved only the way that its permission allows.</summary>
/// <param name="holder">The pack that gives the permission.</param>
/// <param name="local">The local rule.</param>
/// <param name="permission">Anything but free.</param>
/// <param name="place">Where the local rule changes the item.</param>
/// <param name="diagnostics">Takes the offences.</param>
internal sealed class FigureLimits(Layer holder, Layer local, LocalChange permission, Location place, DiagnosticBag diagnostics)
{
    private readonly Refusals refusals = new(holder, diagnostics);

    public void Check(Definition? old, Definition? changed)
    {
        if (old is FigureDefinition before && changed is FigureDefinition after)
            Compare(old.Name, before.Value, after.Value, after.Location, before.Location);
        else if (old is TableDefinition table && changed is TableDefinition changedTable)
            Check(table, changedTable);
    }

    private static IEnumerable<(string[] Key, TableRow Row)> Cells(TableDefinition table) => table.Rows.SelectMany(row => TableProof.Combinations(row.Keys).Select(key => (key, row)));

    private static string NameOf(TableDefinition table, string[] key, Interval? range) =>
        $"{table.Name}[{string.Join(", ", table.Keys.Zip(key, (field, value) => $"{field.Name}: {value}").Append(range?.ToString()).OfType<string>())}]";

    private void Check(TableDefinition old, TableDefinition changed)
    {
        var before = Cells(old).ToLookup(cell => string.Join('\n', cell.Key), cell => cell.Row);
        var after = Cells(changed).ToLookup(cell => string.Join('\n', cell.Key));
        var choices = ((Yaml.YamlMap)holder.Tree["tables"]!)[old.Name].Members().FirstOrDefault(entry => entry.Key.Text == "keys")?.Value.Members().Select(key => key.Value.Flat()).ToList() ?? [];
        foreach (var cells in after)
        {
            var (key, first) = cells.First();
            string?[] model = [.. key.Select((value, i) => local.ModelOf(choices[i], value, old.Keys[i]))];
            if (Array.IndexOf(model, null) is >= 0 and var unlike)
                refusals.AddUnlike(key[unlike], old.Name, Own(first), old.Location);
            else
                CompareRows(old, key, [.. before[string.Join('\n', model)]], [.. cells.Select(cell => cell.Row)]);
        }
    }

    private void CompareRows(TableDefinition table, string[] key, List<TableRow> before, List<TableRow> after)
    {
        foreach (var lost in before.Where(old => !after.Exists(row => row.Range == old.Range)))
            refusals.Remove(NameOf(table, key, lost.Range), place, lost.Citation.Location);
        foreach (var row in after)
        {
            var name = NameOf(table, key, row.Range);
            if (before.Find(old => old.Range == row.Range) is not { } old)
            {
                refusals.Change(name, Own(row), table.Location);
                continue;
            }

            foreach (var (column, was, now) in table.Columns.Zip(old.Cells, row.Cells))
            {
                if (was.Wording != now.Wording)
                    refusals.Change(name, Own(row), old.Citation.Location);
                else
                    Compare(table.HasColumns ? $"{name}.{column.Name}" : name, was.Value, now.Value, Own(row), old.Citation.Location);
            }
        }
    }

    private Location Own(TableRow row) => row.Citation.Location.Author == place.Author ? row.Citation.Location : place;

    private void Compare(string name, Value was, Value now, Location at, Location original)
    {
        // A figure that the pack leaves open may be set; one that it gives may not be taken away.
        if (was == now || (was.IsAbsent && permission != LocalChange.Fixed))
            return;
        if (permission == LocalChange.Fixed)
        {
            refusals.Change(name, at, original);
        }
        else if (was.Reference is Spectrum before && now.Reference is Spectrum after)
        {
            foreach (var band in before.Hertz.Union(after.Hertz))
            {
                if (before.Hertz.Contains(band))
                    Compare($"{name}, {Exact.Format(band)} Hz", before[band], after[band], at, original);
                else
                    refusals.Change($"{name}, {Exact.Format(band)} Hz", at, original);
            }
        }
        else if (was.Kind != now.Kind || was.Reference is not null || (permission == LocalChange.LowerOnly) != (now.Scalar < was.Scalar))
        {
            var way = permission == LocalChange.LowerOnly ? new Wording("lower", "降低") : new Wording("raise", "提高");
            diagnostics.ReportBoth(Problems.Looser, at, original, holder.Name, way, name, was, now);
        }
    }
}
