using Sonorule.Binding;
using Sonorule.Packs;

namespace Sonorule.Emit;

/// <summary>Writes a table as a C# method that tests its rows in turn.</summary>
internal static class TableEmitter
{
    public static void Write(MethodContext method, string name, BoundLookup lookup)
    {
        var (table, code) = (lookup.Table, method.Code);
        var parameters = string.Concat(table.Keys.Select((key, i) => $", {(key.Kind == ValueKind.Boolean ? "bool" : "string")} k{i}")) + (table.HasRanges ? ", double x" : "");
        code.Block($"static {CSharp.TypeOf(lookup.Type)} {name}(Run run{parameters})", () =>
        {
            if (table.Rows.Count > 32)
                code.Line($"run.Spend({table.Rows.Count});");
            foreach (var row in table.Rows)
                code.Block($"if ({Matches(table, row)})", () => WriteRow(method, lookup, row));
            method.Read(method.Script.SiteOf(WorkingStepKind.Row, table.Name, table.Citation), "default(Value)");
            code.Line("return default;");
        });
    }

    private static string Matches(TableDefinition table, TableRow row) => string.Join(" && ", row.Keys
        .Select((values, i) => $"k{i} is ({string.Join(" or ", values.Select(value => table.Keys[i].Kind == ValueKind.Boolean ? CSharp.Truth(value == "true") : CSharp.Text(value)))})")
        .Append(CSharp.Within("x", row.Range)));

    private static string MatchOf(TableDefinition table, TableRow row, Language language)
    {
        var labels = table.Keys.Zip(row.Keys, (key, values) => string.Join(" / ", values.Select(value => key.Display(value, language))));
        return string.Join(language == Language.Chinese ? "，" : ", ", labels.Append(row.Range?.ToString()).OfType<string>());
    }

    private static void WriteRow(MethodContext method, BoundLookup lookup, TableRow row)
    {
        var table = lookup.Table;
        string In(Language language)
        {
            Value[] cells = [.. row.Cells.Select(cell => cell.Wording?.In(language) ?? cell.Value)];
            return method.Script.Constant(table.HasColumns ? new ValueRecord(table.Columns.Zip(cells, (column, cell) => (column.Name, cell))) : cells[0]);
        }

        var (english, chinese) = (In(Language.English), In(Language.Chinese));
        var value = method.Code.Local(CSharp.TypeOf(lookup.Type), english == chinese ? english : $"run.IsChinese ? {chinese} : {english}");
        var keys = table.Keys.Zip(row.Keys, (key, values) => $"{key.Name} = {string.Join(" | ", values)}").Append(row.Range?.ToString());
        var site = method.Script.SiteOf(WorkingStepKind.Row, table.Name, row.Citation).Holding(lookup.Type) with
        {
            Condition = string.Join(", ", keys.OfType<string>()),
            Match = new(MatchOf(table, row, Language.English), MatchOf(table, row, Language.Chinese)),
        };
        method.Read(site, CSharp.Box(value, lookup.Type));
        method.Code.Line($"return {value};");
    }
}
