using Sonorule.Reading;
using Sonorule.Reading.Conditions;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A record as it was put by: its number from 1, its name, the key to its notes, why it has no result, and some of its values.</summary>
internal sealed record StoredRecord(long Number, string Name, string Notes, string? Error, Value[] Values);

/// <summary>Collects a report's records column by column, in a temporary file once they are many.</summary>
internal sealed class RecordColumns : IDisposable
{
    private readonly ResultSettings settings;
    private readonly Language language;
    private readonly Sheet rows = new("");
    private readonly (SheetColumn Name, SheetColumn Notes, SheetColumn Error) fixedColumns;
    private readonly OrderedDictionary<Procedure, EditionColumns> editions = [];
    private readonly OrderedDictionary<(string Heading, int Copy), TableColumn> carried = [];
    private readonly HashSet<TableColumn> unechoed = [];
    private (IReadOnlyList<InputColumn>? Source, TableColumn?[] Columns) current = (null, []);
    private long read;
    private long evaluated;

    public RecordColumns(ResultSettings settings, Language language)
    {
        this.settings = settings;
        this.language = language;
        fixedColumns = (rows.AddColumn(""), rows.AddColumn(""), rows.AddColumn(""));
        Edition = new(rows.AddColumn(""), new("edition", ValueKind.Text) { Label = new("Edition", "版本") }, ColumnRole.Output);
    }

    public long Count => rows.RowCount;

    public Footnotes Notes { get; } = new();

    public TableColumn Edition { get; }

    public List<TableColumn> Inputs { get; } = [];

    public List<TableColumn> Outputs { get; } = [];

    /// <summary>The user's columns that give no input.</summary>
    public IEnumerable<TableColumn> Carried => carried.Values;

    public IEnumerable<Procedure> Procedures => editions.Keys;

    /// <summary>What the user's file calls the records' names.</summary>
    public string? NameHeading { get; private set; }

    public int NameWidth => fixedColumns.Name.Width;

    public void Add(in RecordResult result)
    {
        rows.Put(fixedColumns.Name, new(result.Name(settings.HasManyFiles, language)));
        var own = ColumnsOf(settings.ProcedureOf(result));
        Edition.Put(rows, result.Edition?.Pack.Header.Edition, language);
        if (result.Record is { } record)
            AddInputs(record, own.Inputs, isRefused: result.Error is not null);
        if (result.Error is { } refused)
            rows.Put(fixedColumns.Error, new(refused.Message));
        else
            AddOutputs(result, own);
        rows.EndRow();
    }

    /// <summary>The value that every record has in a column, if there is one.</summary>
    public Value? CommonIn(TableColumn column) => column.CommonTo(column.Role == ColumnRole.Output ? evaluated : read);

    /// <summary>Whether an input always has the value of the output of its name, as a period that may also be worked out from a time.</summary>
    public bool IsEchoed(TableColumn input) => !unechoed.Contains(input) && Outputs.Exists(output => output.Field.Name == input.Field.Name && !output.IsEmpty);

    /// <summary>The records with their values in these columns, of which any may be named twice.</summary>
    public IEnumerable<StoredRecord> Records(IReadOnlyList<TableColumn> columns)
    {
        List<SheetColumn> stored = [fixedColumns.Name, fixedColumns.Notes, fixedColumns.Error, .. columns.Select(column => column.Stored).Distinct()];
        var places = columns.Select(column => stored.IndexOf(column.Stored)).ToArray();
        return rows.Rows(stored).Select((row, i) =>
            new StoredRecord(i + 1, row[0].ToString(), row[1].ToString(), row[2].Value.Reference as string, Array.ConvertAll(places, at => row[at].Value)));
    }

    public void Dispose()
    {
        rows.Dispose();
        Notes.Dispose();
    }

    // Editions share the columns that they have in common.
    private EditionColumns ColumnsOf(Procedure procedure)
    {
        TableColumn Shared(List<TableColumn> known, Field field, ColumnRole role)
        {
            if (known.Find(column => column.Field.IsLike(field)) is not { } column)
                known.Add(column = new(rows.AddColumn(""), field, role));
            column.Learn(field);
            return column;
        }

        if (editions.TryGetValue(procedure, out var own))
            return own;
        var namesakes = procedure.Inputs.Index().Join(
            procedure.Outputs.Index(), input => input.Item.Name, output => output.Item.Name, (input, output) => (input.Index, output.Index));
        return editions[procedure] = new(
            [.. procedure.Inputs.Select(field => Shared(Inputs, field, ColumnRole.Input))],
            [.. procedure.Outputs.Select(field => Shared(Outputs, field, ColumnRole.Output))],
            [.. namesakes]);
    }

    private void AddOutputs(in RecordResult result, EditionColumns own)
    {
        evaluated++;
        for (var i = 0; i < own.Outputs.Length; i++)
            own.Outputs[i].Put(rows, RecordSection.NeedsRoom(result.Outputs[i]) ? default : result.Outputs[i], language);
        foreach (var (input, output) in own.Namesakes)
        {
            if (result.Record!.Values[input] is { IsAbsent: false } given && given != result.Outputs[output])
                unechoed.Add(own.Inputs[input]);
        }

        rows.Put(fixedColumns.Notes, new(Notes.Add(result.Notes.Select(note => note.Cited(language)))));
    }

    private void AddInputs(InputRecord record, TableColumn[] own, bool isRefused)
    {
        read++;
        if (!ReferenceEquals(record.Columns, current.Source))
            current = (record.Columns, [.. record.Columns.Select((_, i) => CarriedAt(record.Columns, i))]);
        for (var i = 0; i < current.Columns.Length; i++)
            current.Columns[i]?.Put(rows, ValueBlocks.OwnText(record, i), language);
        for (var i = 0; i < own.Length; i++)
        {
            var field = own[i].Field;
            var value = i < record.Values.Length ? record.Values[i] : default;
            own[i].IsStated |= !value.IsAbsent;

            // A cell that could not be read is shown as it was typed, and so is a time, which may be a range.
            var isUnread = value.IsAbsent && isRefused && field.Kind is not (ValueKind.Spectrum or ValueKind.List or ValueKind.Record or ValueKind.Log);
            if ((isUnread || field.Kind == ValueKind.Time) && Typed(record, field) is { } typed && (isUnread || typed.AsSpan().ContainsAny("~～至-")))
                value = typed;
            own[i].Put(rows, RecordSection.NeedsRoom(value) ? default : field.AsReported(value), language);
        }
    }

    private static string? Typed(InputRecord record, Field input) => record.Columns.Index()
        .Where(column => column.Item.Input == input.Name)
        .Select(column => record.Cells.Text(column.Index))
        .FirstOrDefault(text => text.Length > 0);

    // The sheet's own limits and verdicts were checked against ours, and two sets of them could not both be signed.
    private TableColumn? CarriedAt(IReadOnlyList<InputColumn> columns, int index)
    {
        var source = columns[index];
        if (source.IsId && source.Heading != "id")
            NameHeading ??= source.Heading;
        if (!source.IsCarried || source.Output >= 0)
            return null;
        var key = (source.Heading, columns.Take(index).Count(other => other == source));
        var role = source.Tells?.Topic switch { Topic.Date => ColumnRole.Date, Topic.Time or Topic.End => ColumnRole.Time, _ => ColumnRole.Own };
        if (!carried.TryGetValue(key, out var column))
            carried[key] = column = new(rows.AddColumn(""), new(source.Heading, ValueKind.Text), role);
        return column;
    }

    private sealed record EditionColumns(TableColumn[] Inputs, TableColumn[] Outputs, (int Input, int Output)[] Namesakes);
}
