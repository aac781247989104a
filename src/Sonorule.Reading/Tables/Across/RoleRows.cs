using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

namespace Sonorule.Reading.Tables.Across;

/// <summary>Bands across, and a column that says which spectrum each row holds: a measured row and a background row for each point.</summary>
internal sealed class RoleRows
{
    private readonly AcrossTable table;
    private readonly Dictionary<string, Slot?> roles = [];
    private readonly List<int> bands;
    private readonly List<Slot> spectra;

    // The column of the A-weighted level that goes with each row's bands, or -1.
    private readonly int total;

    private RoleRows(AcrossTable table, int column)
    {
        this.table = table;
        Column = column;
        var (map, wanted) = (table.Map, table.Wanted);
        if (map.IdColumn == column)
            map.IdColumn = -1;
        bands = [.. table.Columns.Where(i => map.Uses[i]?.Band is not null)];
        spectra = wanted.Spectra.FindAll(spectrum => table.Body.Rows(report: false).Any(data => RoleOf(data.Row) == spectrum));
        var totals = table.Columns.Where(i => map.Uses[i] is { } use && wanted.Spectra.Exists(spectrum => spectrum.Total == use.Slot)).ToList();
        if (totals.Count == 0 && wanted.Spectra.Exists(spectrum => spectrum.Total is not null))
            totals = [.. table.Columns.Where(i => map.Uses[i] is null && (Vocabulary.IsTotalLevel(map.Meanings[i].Name) || Vocabulary.IsTotalLevel(map.Meanings[i].Text)) && map.Meanings[i].Unit?.Weighting is null or 'A')];
        total = totals is [var only] ? only : -1;
    }

    public int Column { get; }

    public IEnumerable<Slot> Given => spectra.Concat(total < 0 ? [] : spectra.Select(spectrum => spectrum.Total).OfType<Slot>());

    public static RoleRows? Find(AcrossTable table)
    {
        var map = table.Map;
        if (table.Wanted.Spectra.Count < 2 || map.Uses.Where(use => use?.Band is not null).Select(use => use!.Slot).Distinct().Count() != 1)
            return null;
        var counts = table.Columns.Select(i => map.Uses[i] is null ? table.FirstRows.Take(20).Count(row => table.Wanted.SpectrumNamed(row.Text(i)) is not null) : 0).ToList();
        return counts.Max() > 0 ? new(table, counts.IndexOf(counts.Max())) : null;
    }

    public IEnumerable<InputRecord> Read()
    {
        var (map, language) = (table.Map, table.Wanted.Options.Language);
        var shared = table.Columns.Where(i => i != Column && i != total && !bands.Contains(i)).ToList();
        var columns = shared.ConvertAll(map.Describe);
        var own = new Dictionary<Slot, List<(int Column, ColumnUse? Use, int Shown)>>();
        foreach (var spectrum in spectra)
        {
            own[spectrum] = [];
            foreach (var i in table.Columns.Where(i => i == total || bands.Contains(i)))
            {
                var use = i != total ? map.Uses[i]! with { Slot = spectrum } : spectrum.Total is null ? null : new ColumnUse(spectrum.Total);
                var heading = $"{(spectrum.Total ?? spectrum).Cell.Label.In(language)} {map.Meanings[i].Text}";
                own[spectrum].Add((i, use, columns.Count));
                columns.Add(use?.Describe(heading) ?? new(heading));
            }
        }

        var records = new GatheredRecords(columns, table.Wanted, table.Conventions, table.Place);
        foreach (var group in new RowGroups(table).Read())
        {
            var id = group.Find(data => !data.Row[map.IdColumn].IsWhiteSpace()).Row;
            var previous = new Entry?[shared.Count];
            foreach (var (rows, fault) in Split(group))
            {
                var lead = rows.MinBy(data => RoleOf(data.Row)?.Index ?? int.MaxValue).Row;
                var entries = new List<Entry>();
                for (var shown = 0; shown < shared.Count; shown++)
                    AddShared(entries, rows, lead, shared[shown], shown, id, ref previous[shown]);
                foreach (var (row, _) in rows)
                    entries.AddRange(RoleOf(row) is { } role ? own[role].Select(cell => new Entry(row, cell.Column, cell.Use, cell.Shown)) : []);
                var error = rows.Select(data => data.Error ?? UnknownRole(data.Row)).FirstOrDefault(error => error is not null) ?? fault;
                yield return records.Make(entries, table.Place with { Row = rows[0].Row.Line }, error);
            }
        }
    }

    private Slot? RoleOf(Row row)
    {
        var text = row.Text(Column);
        if (!roles.TryGetValue(text, out var role))
            roles[text] = role = table.Wanted.SpectrumNamed(text);
        return role;
    }

    // Choices hold for the whole record. Other cells, such as the time or the highest level, describe their own row, so only the leading row's count.
    private void AddShared(List<Entry> entries, RowGroups.Group rows, Row lead, int column, int shown, Row id, ref Entry? previous)
    {
        var use = table.Map.Uses[column];
        var filled = rows.FindAll(data => !data.Row[column].IsWhiteSpace());
        var isForAll = use is null || use.Slot.IsChoice || table.Wanted.Spectra.Exists(spectrum => spectrum.Total == use.Slot);
        if (!isForAll && Folding.IsEmpty(lead[column]) && filled.Find(data => !Folding.IsEmpty(data.Row[column])) is { Row.Count: > 0 } stray)
        {
            table.Conventions.WarnOnce($"stray {column}", new(
                $"This is not used, because {use!.Slot.Name} is read from the row of '{lead.Text(Column)}'.", $"此值未被使用，因为{use.Slot.Cell.Label.Chinese}取自“{lead.Text(Column)}”行。"),
                table.Place with { Row = stray.Row.Line, Column = column + 1 });
        }

        entries.AddRange(rows.Select(data => new Entry(data.Row, column, isForAll || data.Row.Line == lead.Line ? use : null, shown)));
        if (filled.Count > 0)
            previous = new(filled[0].Row, column, use, shown);
        else if (column == table.Map.IdColumn)
            entries.Add(new(id, column, null, shown));
        else if (previous is { } above && table.Map.IdColumn >= 0 && use is { Slot.IsChoice: true } && table.Wanted.IsRequired(use.Slot))
            entries.Add(above);
    }

    // One point may have several records: told apart by their choices where every row states them, and else by their order.
    private IEnumerable<(RowGroups.Group Rows, ReadError? Fault)> Split(RowGroups.Group group)
    {
        var choices = table.Columns.Where(i => table.Map.Uses[i]?.Slot.IsChoice == true && group.TrueForAll(data => !data.Row[i].IsWhiteSpace())).ToList();
        foreach (var part in group.GroupBy(data => string.Join('\n', choices.Select(i => Folding.Key(data.Row[i])))))
        {
            var runs = new List<RowGroups.Group>();
            foreach (var data in part)
            {
                if (runs.Count == 0 || (RoleOf(data.Row) is { } role && runs[^1].Exists(earlier => RoleOf(earlier.Row) == role)))
                    runs.Add([]);
                runs[^1].Add(data);
            }

            var isMuddled = runs.Zip(runs.Skip(1)).Any(pair => RoleOf(pair.First[0].Row) != RoleOf(pair.Second[0].Row) || (pair.First.Count < pair.Second.Count && table.Map.IdColumn >= 0));
            foreach (var run in runs)
            {
                yield return (run, !isMuddled ? null : new(table.Place with { Row = run[0].Row.Line, Column = Column + 1 }, new(
                    "It is not clear which rows belong together. Give each record an id of its own, and one row of each kind.",
                    "无法判断哪些行属于同一条记录。请为每条记录给出各自的编号，且每种类型只占一行。")));
            }
        }
    }

    private ReadError? UnknownRole(Row row)
    {
        if (RoleOf(row) is not null)
            return null;
        var (text, wanted) = (Folding.Quoted(row[Column]), table.Wanted);
        var place = table.Place with { Row = row.Line, Column = Column + 1, Heading = table.Map.Meanings[Column].Text };
        var kinds = wanted.Spectra.ConvertAll(spectrum => (spectrum.Total ?? spectrum).Cell);
        var (english, chinese) = (string.Join(", ", kinds.Select(kind => kind.Name)), string.Join("、", kinds.Select(kind => kind.Label.Chinese)));
        if (text.Length == 0 || spectra.Count < 2 || wanted.Resembled(text, slot => wanted.Spectra.Exists(spectrum => spectrum == slot || spectrum.Total == slot)) is not null)
            return new(place, new($"'{text}' does not say what this row holds. Write one of: {english}.", $"由“{text}”无法判断此行的类型。请写为：{chinese}。"));
        table.Conventions.WarnOnce($"role {text}", new($"Rows of '{text}' are left out, because that is none of: {english}.", $"“{text}”行未读取，因为它不属于：{chinese}。"), place);
        return null;
    }
}
