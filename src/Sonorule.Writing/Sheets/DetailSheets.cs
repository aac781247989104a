namespace Sonorule.Writing;

/// <summary>What does not fit a record's row: lists and long spectra, an item a row; the working; and what the workbook rests on.</summary>
internal sealed class DetailSheets(ResultSettings settings, Language language, bool isWorkbook) : IDisposable
{
    private readonly Dictionary<string, Detail> lists = [];
    private readonly List<Sheet> sheets = [];
    private readonly List<Sheet> closing = [];
    private readonly NoteCell noteCell = new(language);
    private readonly ExclusionSheets exclusions = new(language);
    private Detail? working;

    // What the record in hand is called, if not by its own name.
    private string? recordName;

    /// <summary>The sheets of lists, of the working and of exclusions, so far.</summary>
    public IReadOnlyList<Sheet> Sheets => [.. sheets, .. exclusions.Sheets];

    /// <summary>Whether an output can be set out an item a row.</summary>
    public static bool CanTabulate(Field output) => output.Kind is ValueKind.List or ValueKind.Spectrum;

    public static string WorkingOf(in RecordResult result, ResultSettings settings, Language language)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new WorkingText(settings.ProcedureOf(result).Pack, settings.Full).Write(new(text, language), result.Working);
        return text.ToString().TrimEnd();
    }

    /// <summary>Takes a record, with its cell of unchecked items and any other name for it.</summary>
    public void Add(in RecordResult result, string? open, string? name = null)
    {
        if (!isWorkbook && settings.Table is null)
            return;
        recordName = name;

        var outputs = settings.ProcedureOf(result).Outputs;
        for (var i = 0; i < outputs.Count; i++)
        {
            if (settings.Table is null ? NeedsSheet(outputs[i], result.Outputs[i]) : outputs[i].Name == settings.Table.Name)
                AddItems(DetailOf(outputs[i]), result, result.Outputs[i], open);
        }

        // A record keeps its row even if its edition lacks the table.
        if (settings.Table is { } table && !outputs.Any(output => output.Name == table.Name))
            AddItems(DetailOf(table), result, default, open);

        if (isWorkbook && result.Exclusions is { } effect)
            exclusions.Add(effect, name ?? result.Name(settings.HasManyFiles, language));
        if (!isWorkbook || result.Working.Count == 0)
            return;

        var heading = language.Say("Working", "计算步骤");
        working ??= Open(heading, [new(heading, ValueKind.Text)]);
        working.Columns[0].IsPreformatted = true;
        foreach (var line in WorkingOf(result, settings, language).Split('\n'))
            AddRow(working, result, [line], withRemarks: false, null);
    }

    /// <summary>The sheets, in the order in which they are written.</summary>
    public IReadOnlyList<Sheet> Finish(Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        if (!isWorkbook)
            return sheets;

        if (ReadingSheet.Of(reading, language) is { } said)
            closing.Add(said);

        closing.Add(Basis.ToSheet(language.Say("About", "依据"), Basis.Of(settings, tally, language), language));
        return [.. Sheets, .. closing];
    }

    public void Dispose()
    {
        sheets.ForEach(sheet => sheet.Dispose());
        closing.ForEach(sheet => sheet.Dispose());
        exclusions.Dispose();
    }

    private static bool NeedsSheet(Field output, Value value) => value.Kind switch
    {
        ValueKind.List => value.AsList().Count > Terms.MostBands || ValueText.IsListOfRecords(value),
        ValueKind.Spectrum => value.AsSpectrum().Count > Terms.MostBands || output.Bands == BandSpacing.Lines,
        _ => false,
    };

    private List<Field> ColumnsOf(Field output) =>
        output.Kind == ValueKind.Spectrum ? [new(language.Say("Frequency", "频率"), ValueKind.Number) { Unit = "Hz" }, output]
        : output.Item is { Fields.Count: > 0 } item ? [.. item.Fields]
        : [(output.Item ?? output) with { Label = output.Label }];

    // Editions share a sheet, to which a later one may add columns.
    private Detail DetailOf(Field output)
    {
        if (!lists.TryGetValue(output.Name, out var detail))
            lists[output.Name] = detail = Open(output.Label.In(language), ColumnsOf(output)) with { Output = output };
        if (ReferenceEquals(detail.Output, output))
            return detail;
        var (fields, columns) = (new List<Field>(detail.Fields), new List<SheetColumn>(detail.Columns));
        foreach (var field in ColumnsOf(output))
        {
            if (fields.FindIndex(field.IsLike) is >= 0 and var known)
            {
                fields[known] = field;
                continue;
            }

            fields.Add(field);
            columns.Add(detail.Sheet.AddColumn(field.Heading(language)));
        }

        return lists[output.Name] = detail with { Output = output, Fields = fields, Decimals = fields.ConvertAll(SheetCell.DecimalsOf), Columns = columns };
    }

    private Detail Open(string name, List<Field> fields)
    {
        var sheet = new Sheet(name);
        sheets.Add(sheet);
        var record = sheet.AddColumn(language.Say("Record", "记录"));
        var columns = fields.ConvertAll(field => sheet.AddColumn(field.Heading(language)));

        // A table that stands in for the results says what their sheet would have said.
        string[] headings = settings.Table is not null && sheets.Count == 1
            ? [ResultColumns.NotesHeading(language), ResultColumns.ErrorHeading(language), ResultColumns.PackHeading(language), UncheckedList.Heading(language)]
            : [];
        var remarks = Array.ConvertAll(headings, heading => sheet.AddColumn(heading, group: 1));
        Array.ForEach(remarks, column => column.Need = ColumnNeed.IfFilled);
        if (remarks is [.., var open])
            open.IsHidden = true;
        return new(sheet, record, fields, fields.ConvertAll(SheetCell.DecimalsOf), columns, remarks);
    }

    private void AddItems(Detail detail, in RecordResult result, Value value, string? open)
    {
        var rows = value.Kind switch
        {
            ValueKind.Spectrum => value.AsSpectrum().Bands.Select(band => (Value[])[band.Frequency, band.Level]),
            ValueKind.List => value.AsList().Select(item => item.Kind == ValueKind.Record ? detail.Fields.Select(field => item.AsRecord()[field.Name]).ToArray() : [item]),
            _ => [],
        };
        var first = true;
        foreach (var row in rows.DefaultIfEmpty([]))
        {
            AddRow(detail, result, row, withRemarks: first, open);
            first = false;
        }
    }

    private void AddRow(Detail detail, in RecordResult result, Value[] values, bool withRemarks, string? open)
    {
        var sheet = detail.Sheet;
        if (settings.Files.Count > 0)
            sheet.Put(detail.Record, new(recordName ?? result.Name(settings.HasManyFiles, language)));
        for (var i = 0; i < values.Length; i++)
            sheet.Put(detail.Columns[i], SheetCell.Of(detail.Fields[i], values[i], detail.Decimals[i], language));
        if (detail.Remarks is [var notes, var error, var pack, var ofUnchecked])
        {
            sheet.Put(notes, new(withRemarks ? noteCell.Join(result.Notes).ToString() : null));
            sheet.Put(error, new(result.Error?.Message) { Tone = Tone.Refusal });
            sheet.Put(pack, new(ResultColumns.Stamp(settings.ProcedureOf(result).Pack)));
            sheet.Put(ofUnchecked, new(withRemarks ? open : null));
            ofUnchecked.IsHidden &= open is null;
        }

        sheet.EndRow();
    }

    private sealed record Detail(Sheet Sheet, SheetColumn Record, List<Field> Fields, List<int> Decimals, List<SheetColumn> Columns, SheetColumn[] Remarks)
    {
        /// <summary>The output as the edition of the latest record describes it.</summary>
        public Field? Output { get; init; }
    }
}
