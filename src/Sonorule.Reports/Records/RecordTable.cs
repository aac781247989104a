using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>
/// Many records, one a row. The pack's summary leads; what else differs between the records follows in as many tables
/// as the paper's width calls for, and what they all share is said once.
/// </summary>
internal sealed class RecordTable : IDisposable
{
    private const int PaperWidth = 112;

    private readonly ResultSettings settings;
    private readonly Language language;
    private readonly Sheet rows = new("");
    private readonly Footnotes notes = new();
    private readonly SheetColumn name;
    private readonly SheetColumn marks;
    private readonly SheetColumn error;
    private readonly SheetColumn open;
    private readonly UncheckedKey key = new();
    private readonly TableColumn edition;
    private readonly List<TableColumn> inputs = [];
    private readonly List<TableColumn> outputs = [];
    private readonly OrderedDictionary<Procedure, EditionColumns> editions = [];
    private readonly OrderedDictionary<(string Heading, int Copy), TableColumn> carried = [];
    private readonly HashSet<TableColumn> unechoed = [];
    private (IReadOnlyList<InputColumn>? Source, TableColumn?[] Columns) current = (null, []);
    private long read;
    private long evaluated;

    public RecordTable(ResultSettings settings, Language language)
    {
        this.settings = settings;
        this.language = language;
        (name, marks, error, open) = (rows.AddColumn(""), rows.AddColumn(""), rows.AddColumn(""), rows.AddColumn(""));
        edition = new(rows.AddColumn(""), new("edition", ValueKind.Text) { Label = new("Edition", "版本") });
    }

    public long Count => rows.RowCount;

    private bool HasMarks => notes.HasMarks || key.NeedsMarks;

    /// <summary>The heading of a record's own section.</summary>
    public static string Title(long number, string name, Language language) => language.Say($"No. {number}: {name}", $"序号 {number}：{name}");

    public void Add(in RecordResult result)
    {
        rows.Put(name, new(result.Name(settings.HasManyFiles, language)));
        var own = ColumnsOf(settings.ProcedureOf(result));
        edition.Put(rows, result.Edition?.Pack.Header.Edition, language);
        if (result.Record is { } record)
            AddInputs(record, own.Inputs, isRefused: result.Error is not null);
        if (result.Error is { } refused)
        {
            rows.Put(error, new(refused.Message));
        }
        else
        {
            evaluated++;
            for (var i = 0; i < own.Outputs.Length; i++)
                own.Outputs[i].Put(rows, RecordSection.NeedsRoom(result.Outputs[i]) ? default : result.Outputs[i], language);
            foreach (var (input, output) in own.Namesakes)
            {
                if (result.Record!.Values[input] is { IsAbsent: false } given && given != result.Outputs[output])
                    unechoed.Add(own.Inputs[input]);
            }

            rows.Put(marks, new(notes.Add(result.Notes.Select(note => note.Cited(language)))));
            key.Add(result.Unchecked);
            rows.Put(open, new(result.Unchecked?.Mark));
        }

        rows.EndRow();
    }

    public void WriteTo(Page page)
    {
        var declared = editions.Keys.SelectMany(procedure => procedure.Manifest.Layout.Summary)
            .Select(source => (source.IsInput ? inputs : outputs).First(column => column.Field.IsLike(source.Whole)))
            .Distinct()
            .ToList();
        var all = outputs.Concat(inputs.Where(input => !IsToldUnderItsLabel(input))).Concat(carried.Values).Where(column => !column.IsEmpty).ToList();
        bool IsCommon(TableColumn column) => column.CommonTo(column.IsOutput ? evaluated : read) is not null && evaluated > 1;
        var leading = declared.Count > 0 ? declared.FindAll(all.Contains)
            : [.. all.Where(column => column.IsOutput && (!IsCommon(column) || column.Field is { Kind: ValueKind.Number } or { Name: Verdicts.Name or "statement" }))
                .OrderBy(column => column.Field.Name switch { "statement" => 0, Verdicts.Name => 1, _ => 2 })];
        if (edition.Varies)
            leading.Insert(0, edition);

        // A summary chooses among the outputs, but what the user gave is always shown.
        var rest = all.Except(leading).Where(column => column.IsOutput ? declared.Count == 0 : !IsEchoed(column, leading)).ToLookup(IsCommon);
        var reserved = HasMarks ? 8 : 0;
        var main = Fit([.. leading, .. rest[false]], reserved) is [var whole] ? whole : Fit(leading, reserved).FirstOrDefault([]);
        WriteTable(page, main, isFirst: true, caption: null);
        foreach (var columns in Fit([.. leading.Concat(rest[false]).Except(main)], reserved: 0))
            WriteTable(page, columns, isFirst: false, page.Say("Further values of the same records", "各记录的其他数据"));
        if (rest[true].Any())
            page.Paragraph(page.Say("The same in every record", "各记录相同的数据"), "caption");
        ValueBlocks.WriteFacts(page, rest[true].Select(column => new Fact(column.Field.Label.In(language), ValueText.WithUnit(column.Field, column.CommonTo(column.IsOutput ? evaluated : read)!.Value, language))));
        notes.WriteTo(page);
        if (key.Lists.Count > 0)
            page.Heading(2, UncheckedList.Heading(language));
        foreach (var (mark, text) in key.Lines(language))
            page.Note(mark ?? page.Say("All", "全部"), text);
    }

    public void Dispose()
    {
        rows.Dispose();
        notes.Dispose();
    }

    // The user's own column of dates is shown as written.
    private bool IsToldUnderItsLabel(TableColumn input) =>
        input.Field.Kind == ValueKind.Date && carried.ContainsKey((input.Field.Label.In(language), 0));

    // An output of an input's name that always has its value, such as a period that may also be worked out from a time.
    private bool IsEchoed(TableColumn input, List<TableColumn> shown) =>
        !unechoed.Contains(input) && shown.Exists(output => output.IsOutput && output.Field.Name == input.Field.Name);

    // Editions share the columns that they have in common.
    private EditionColumns ColumnsOf(Procedure procedure)
    {
        TableColumn Shared(List<TableColumn> known, Field field)
        {
            if (known.Find(column => column.Field.IsLike(field)) is not { } column)
                known.Add(column = new(rows.AddColumn(""), field) { IsOutput = known == outputs });
            column.Learn(field);
            return column;
        }

        if (editions.TryGetValue(procedure, out var own))
            return own;
        var namesakes = procedure.Inputs.Index().Join(
            procedure.Outputs.Index(), input => input.Item.Name, output => output.Item.Name, (input, output) => (input.Index, output.Index));
        return editions[procedure] = new(
            [.. procedure.Inputs.Select(field => Shared(inputs, field))], [.. procedure.Outputs.Select(field => Shared(outputs, field))], [.. namesakes]);
    }

    private void AddInputs(InputRecord record, TableColumn[] own, bool isRefused)
    {
        read++;
        if (!ReferenceEquals(record.Columns, current.Source))
            current = (record.Columns, [.. record.Columns.Select((column, i) => column.IsCarried ? Carried(column.Heading, record.Columns.Take(i).Count(other => other == column)) : null)]);
        for (var i = 0; i < current.Columns.Length; i++)
            current.Columns[i]?.Put(rows, record.Cells.Text(i), language);
        for (var i = 0; i < own.Length; i++)
        {
            var field = own[i].Field;
            var value = i < record.Values.Length ? record.Values[i] : default;

            // A cell that could not be read is shown as it was typed.
            if (value.IsAbsent && isRefused && field.Kind is not (ValueKind.Spectrum or ValueKind.List or ValueKind.Record or ValueKind.Log))
                value = record.Columns.Index().Where(column => column.Item.Input == field.Name).Select(column => record.Cells.Text(column.Index)).FirstOrDefault(text => text.Length > 0);
            own[i].Put(rows, RecordSection.NeedsRoom(value) ? default : field.AsReported(value), language);
        }
    }

    private TableColumn Carried(string heading, int copy)
    {
        if (!carried.TryGetValue((heading, copy), out var column))
            carried[(heading, copy)] = column = new(rows.AddColumn(""), new(heading, ValueKind.Text));
        return column;
    }

    private List<List<TableColumn>> Fit(List<TableColumn> columns, int reserved)
    {
        List<List<TableColumn>> tables = [];
        var room = 0;
        foreach (var column in columns)
        {
            if (tables.Count == 0 || room < column.Width(language))
            {
                tables.Add([]);
                room = PaperWidth - reserved - Terms.Number(Count).Length - Math.Clamp(name.Width, 6, 16) - 6;
            }

            tables[^1].Add(column);
            room -= column.Width(language);
        }

        return tables;
    }

    private void WriteTable(Page page, List<TableColumn> columns, bool isFirst, string? caption)
    {
        var hasMarks = isFirst && HasMarks;
        List<Cell> head = [new(page.Say("No.", "序号"), "n"), new(page.Say("Record", "记录")), .. columns.Select(column => Cell.Heading(column.Field, language))];
        if (hasMarks)
            head.Add(new(page.Say("Notes", "说明")));

        IEnumerable<IReadOnlyList<Cell>> Body()
        {
            var number = 0L;
            foreach (var row in rows.Rows([name, marks, error, open, .. columns.Select(column => column.Stored)]))
            {
                List<Cell> cells = [new(Exact.Format(++number), "n faded"), new(row[0].ToString(), "name"),
                    .. columns.Select((column, i) => column.CellOf(row[i + 4].Value, language))];
                if (hasMarks)
                    cells.Add(new($"{notes.Marks(row[1].ToString())} {(key.NeedsMarks ? row[3].ToString() : "")}".Trim(), "marks"));
                yield return cells;
                if (isFirst && !row[2].Value.IsAbsent)
                    yield return [new(""), new(page.Say("No result: ", "无结果：") + row[2], "refused", head.Count - 1)];
            }
        }

        page.Table(head, Body(), "records", caption);
    }

    private sealed record EditionColumns(TableColumn[] Inputs, TableColumn[] Outputs, (int Input, int Output)[] Namesakes);
}
