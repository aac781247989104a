using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Overlays;

/// <summary>Applies <c>replace</c>. Each key given takes the place of that key of the item, whole; the item's other keys stay.</summary>
internal sealed class Replacements(Draft draft)
{
    private static readonly string[] OfTheOldValue = [.. PackKeys.Cited, "reading"];

    private readonly BandEdits bands = new(draft);

    public void Apply(YamlNode? section)
    {
        foreach (var (name, content) in draft.Yaml.Entries(section))
        {
            if (draft.Find(name) is not { } target)
                continue;
            if (target.Keys.Length == 0)
            {
                if (draft.Claim(target.Path, name.Text, name.Location, target.Location))
                    draft.Set(target.Path, new(Trees.Scalar(name.Location, target.Name), content));
                continue;
            }

            foreach (var change in (content is YamlList several ? several.Items : [content]).Select(node => AsChange(node, target)).OfType<YamlMap>())
                Replace(draft.Current(target), name, change);
        }
    }

    private YamlMap? AsChange(YamlNode node, Target target)
    {
        if (node is YamlMap { Entries.Count: > 0 } change)
            return change;
        var sample = target.Section == "tables" ? "row: { … }, value: …" : $"{(target.Body.Contains("value") ? "value" : target.Body.FirstOrDefault() ?? "title")}: …";
        draft.Diagnostics.Report(Problems.Misplaced, node.Location, node.Flat(), new Wording($"Write the change as {{ {sample}, clause: … }}.", $"请把修改写成 {{ {sample}, clause: … }}。"));
        return null;
    }

    private void Replace(Target target, YamlScalar name, YamlMap change)
    {
        if (target.Section == "tables" && (change["row"] ?? change["value"] ?? change["was"]) is not null)
            ReplaceRows(target, change);
        else if (target.Section == "curves" && (change["band"] ?? change["value"]) is not null)
            ReplaceBand(target, change);
        else
            ReplaceKeys(target, name, change);
    }

    private void ReplaceKeys(Target target, YamlScalar name, YamlMap change)
    {
        var errors = draft.Diagnostics.ErrorCount;
        draft.Yaml.Map(change, target.Section is "procedures" or "choices" ? target.Keys : [.. target.Keys, "was"]);
        var given = change.Without("was").Entries;
        var hasBody = given.Any(entry => target.Body.Contains(entry.Key.Text));
        if (change["was"] is { } was && draft.Diagnostics.ErrorCount == errors)
        {
            CheckWas(target, was);
            if (!hasBody)
                draft.Yaml.Required(change, target.Body.Contains("value") ? "value" : target.Body[0]);
        }

        foreach (var (key, value) in given.Where(entry => !hasBody || !OfTheOldValue.Contains(entry.Key.Text)))
        {
            if (draft.Diagnostics.ErrorCount == errors)
                draft.Claim([.. target.Path, key.Text], name.Text, value.Location, target.Map["range"]?.Location ?? target.Location);
        }

        // Two formulas for one rule may be given under different keys.
        if (hasBody && draft.Diagnostics.ErrorCount == errors)
            draft.Claim([.. target.Path, ""], name.Text, change.Location, target.Location);
        if (draft.Diagnostics.ErrorCount > errors)
            return;

        // A new value makes the item this file's own: the parent's clause and reading spoke of the old one.
        draft.Set(target.Path, hasBody
            ? new(Trees.Scalar(name.Location, target.Name), target.Map.Without([.. target.Body, .. OfTheOldValue]).With(given))
            : target.Entry with { Value = target.Map.With(given) });
    }

    private void CheckWas(Target target, YamlNode was)
    {
        var old = target.Body.Where(key => key != "when").Select(key => target.Map[key]).FirstOrDefault(node => node is not null);
        static string Squeezed(string formula) => string.Concat(formula.Where(c => !char.IsWhiteSpace(c)));
        switch (target.Path.Length == 2 ? draft.Parent.Find(target.Name) : null)
        {
            case FigureDefinition figure:
                draft.CheckWas(was, old, figure.Field, target.Name, target.Location);
                break;
            case PeriodsDefinition periods:
                var times = new Field("starts", ValueKind.List) { Item = new("start", ValueKind.Time) };
                foreach (var (period, start) in draft.Yaml.Map(was, periods.Periods.Keys)?.Entries.Where(entry => periods.Periods.Keys.Contains(entry.Key.Text)) ?? [])
                    draft.CheckWas(start, ((YamlMap)old!)[period.Text], times, $"{target.Name}[{period.Text}]", target.Location);
                break;
            default:
                var released = draft.Parent.History.Formulas.GetValueOrDefault(target.FullName);
                if (Squeezed(was.Flat()) != Squeezed(old.Flat()) && (released is null || Squeezed(was.Flat()) != Squeezed(released)))
                    draft.ReportStale(was, old, target.ShortName, target.Location);
                break;
        }
    }

    private void ReplaceBand(Target curve, YamlMap change)
    {
        draft.Yaml.Map(change, PackKeys.BandChange);
        if (draft.Yaml.Required(change, "band") is { } band && bands.Replace(change, curve.Map["values"], [.. curve.Path, "values"], curve.Name, curve.Location) is { } values)
            bands.Store(curve, change, values, band.Flat());
    }

    private void ReplaceRows(Target target, YamlMap change)
    {
        var errors = draft.Diagnostics.ErrorCount;
        var definition = (TableDefinition)draft.Parent.Find(target.Name)!;
        string[] columns = [.. definition.Columns.Select(column => column.Name)];
        draft.Yaml.Map(change, definition.HasColumns ? [.. PackKeys.RowChange.Except(["band", "value"]), .. columns] : PackKeys.RowChange);
        var selector = draft.Yaml.Required(change, "row");
        if (columns.All(column => change[column] is null))
            draft.Yaml.Required(change, columns[0]);
        if (selector is null || draft.Diagnostics.ErrorCount > errors)
            return;

        draft.WarnIfUncited(change, target.Name);
        var table = new TableRows(draft, target);
        foreach (var row in table.Pick(selector))
        {
            if (Changed(table, definition, row, change) is { } changed)
                table.Replace(row, new(change.Location, changed.Entries));
        }
    }

    private YamlMap? Changed(TableRows table, TableDefinition definition, YamlMap row, YamlMap change)
    {
        var name = table.NameOf(row);
        if (change["band"] is { } band)
        {
            return bands.Replace(change, row["value"], table.PathOf(row), name, row.Location) is { } spectrum
                ? row.With("value", spectrum).With(draft.CiteBoth(change, table.CitationOf(row), $"{band.Flat()} Hz"))
                : null;
        }

        if (!draft.Claim(table.PathOf(row), name, change["row"]!.Location, row.Location))
            return null;
        var was = definition.HasColumns ? draft.Yaml.Map(change["was"], [.. definition.Columns.Select(column => column.Name)]) : null;
        foreach (var column in definition.Columns)
            draft.CheckWas(definition.HasColumns ? was?[column.Name] : change["was"], row[column.Name], column, name, row.Location);

        var cells = definition.Columns.Select(column => change.Find(column.Name)).OfType<YamlEntry>().ToList();
        return row.Without(PackKeys.Cited).With(cells).With(cells.Count == definition.Columns.Count
            ? change.Entries.Where(entry => PackKeys.Cited.Contains(entry.Key.Text))
            : draft.CiteBoth(change, table.CitationOf(row), string.Join(", ", cells.Select(cell => cell.Key.Text))));
    }
}
