using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>An input sheet for a procedure: its headings, and one sample record taken from the pack's examples.</summary>
internal sealed class Template
{
    private static readonly string[] SampleStamps = ["2026-01-15 08:00:00", "2026-01-15 09:00:00", "2026-01-15 10:00:00"];

    private readonly Procedure procedure;
    private readonly Language language;
    private readonly List<ValueRecord> examples;

    public Template(Procedure procedure, Language language)
    {
        this.procedure = procedure;
        this.language = language;
        examples = [.. procedure.Pack.RunExamples().Where(outcome => outcome.Procedure == procedure.Name && outcome.Result.Refusal is null)
            .Select(outcome => outcome.Result.Given)];
    }

    private string SampleName => InputRecord.SampleName.In(language);

    /// <summary>The input whose log takes the sheet's rows, if any.</summary>
    private Field? Logged => procedure.Inputs.FirstOrDefault(input => LogIn(input) is not null);

    /// <summary>All but those that only serve to give a field of the stations.</summary>
    private IEnumerable<Field> Inputs => procedure.Inputs.Where(input => Logged?.Item?.Fields.Any(part => part.Name == input.Name) != true);

    public void Write(OutputTarget target)
    {
        if (target.Format == OutputFormat.Json)
        {
            if (procedure.Inputs.Any(input => input.HoldsLog))
                throw new InputException(ReadProblems.LogTemplateInJson.Of());
            ValueRecord record = new([("id", SampleName), .. procedure.Inputs.Select(input => (input.Name, SampleOf(input)))]);
            JsonOutput.Write(target.Stream, json => json.WriteValue(Value.List(record)));
            return;
        }

        // Some shapes, and some names, cannot be told apart in rows and columns. Any input can stand in one cell.
        using var laidOut = SheetOf(LaidOut());
        using var inCells = ReadsBack(laidOut) ? null : SheetOf(InCells());
        target.WriteSheets(inCells ?? laidOut);
    }

    private static Field? LogIn(Field input) =>
        (input.Item ?? input).Fields.Prepend(input.Item ?? input).FirstOrDefault(field => field.Kind == ValueKind.Log);

    private static bool IsCompound(Field field) => field.Kind is ValueKind.Spectrum or ValueKind.List or ValueKind.Record or ValueKind.Log;

    // A list takes a row for each item; the record's other cells are repeated on each.
    private IEnumerable<Column> LaidOut()
    {
        var rows = SpectraInRows.Of(procedure.Inputs, SampleOf, language);
        bool IsInRows(Field input) => SpectraInRows.HasSpectra(input) || (rows is not null && input.Kind == ValueKind.Spectrum);
        var ofRows = (rows?.Columns() ?? []).Select(column => new Column(column.Field, column.Heading, [.. column.Values]));
        return ofRows.Concat(Inputs.Where(input => !IsInRows(input)).SelectMany(ColumnsOf));
    }

    private IEnumerable<Column> InCells() => Inputs.SelectMany(
        input => input == Logged ? ColumnsOf(input) : [new(input, input.Name, [SampleOf(input)], Repeats: true)]);

    private IEnumerable<Column> ColumnsOf(Field input)
    {
        if (input == Logged)
            return LogColumns(input);
        var sample = SampleOf(input);
        if (input.Kind == ValueKind.Spectrum)
            return SpectrumColumns(input, sample);

        var (item, repeats) = (input.Item ?? input, input.Item is null);
        var items = sample.Kind == ValueKind.List ? sample.AsList() : [sample];
        List<Value> Of(Field part) => [.. items.Select(each => each.IsAbsent ? each : each.AsRecord()[part.Name])];
        return item.Kind == ValueKind.Record
            ? item.Fields.Select(part => new Column(part, part.Heading(language), Of(part), repeats && !IsCompound(part)))
            : [new(item, input.Heading(language), items, repeats)];
    }

    private IEnumerable<Column> SpectrumColumns(Field input, Value sample)
    {
        if (input.Bands == BandSpacing.Lines)
        {
            var lines = sample.IsAbsent ? [] : sample.AsSpectrum().Bands;
            return
            [
                new(input, language.Say("Frequency (Hz)", "频率（Hz）"), [.. lines.Select(line => (Value)line.Frequency)]),
                new(input, input.Heading(language), [.. lines.Select(line => (Value)line.Level)]),
            ];
        }

        var name = procedure.Inputs.Count(each => each.Kind == ValueKind.Spectrum) > 1 ? input.Label.In(language) + " " : "";
        var shown = examples.Select(example => example[input.Name]).Prepend(sample).FirstOrDefault(value => !value.IsAbsent, Invent(input));
        return shown.AsSpectrum().Hertz.Select(hertz =>
            new Column(input, $"{name}{Exact.Format(hertz)} Hz", [sample.IsAbsent ? default : (Value)sample.AsSpectrum()[hertz]]));
    }

    // The ID names the one station.
    private IEnumerable<Column> LogColumns(Field input)
    {
        var log = LogIn(input)!;
        var ofStation = (input.Item ?? input) is { Kind: ValueKind.Record } station ? station.Fields : [];
        foreach (var field in ofStation.Where(field => field != log && !field.IsFreeText))
            yield return new(field, field.Heading(language), [Invent(field)], Repeats: true);
        yield return new(log, language.Say("Time", "时间"), [.. SampleStamps.Select(stamp => (Value)stamp)]);
        foreach (var field in log.Fields.Prepend(log))
            yield return new(field, field.Heading(language), [.. SampleStamps.Select(_ => (Value)Middle(field.Range ?? log.Range))]);
    }

    private Sheet SheetOf(IEnumerable<Column> own)
    {
        var sheet = new Sheet(language.Say("Input", "输入"));
        var id = sheet.AddColumn(language.Say("ID", "编号"));
        var columns = own.Select(column => (Own: column, Place: sheet.AddColumn(column.Heading))).ToList();
        foreach (var (column, place) in columns)
        {
            place.Guide = Guide(column.Field);
            place.Choices = [.. column.Field.Choices.Select(choice => choice.Label.In(language))];
        }

        for (var row = 0; row == 0 || columns.Exists(column => row < column.Own.Values.Count); row++)
        {
            sheet.Put(id, new(SampleName));
            foreach (var (column, place) in columns)
                sheet.Put(place, CellOf(column.Field, column.Values.ElementAtOrDefault(column.Repeats ? 0 : row)));
            sheet.EndRow();
        }

        return sheet;
    }

    private SheetCell CellOf(Field field, Value value) => value.Kind switch
    {
        ValueKind.List when field.Item?.Kind == ValueKind.Number => new(string.Join("; ", value.AsList())),
        ValueKind.Spectrum or ValueKind.List or ValueKind.Record => new(JsonOutput.Compact(value)),
        _ => SheetCell.Of(field, value, 0, language),
    };

    private bool ReadsBack(Sheet sheet)
    {
        using var csv = new MemoryStream();
        new CsvWriter(csv, true).Write(sheet);
        csv.Position = 0;
        using var source = InputSource.FromStream("", csv);
        try
        {
            var records = RecordReader.Read(source, procedure.Inputs, new() { Outputs = procedure.Outputs, Procedure = procedure }).ToList();
            return records is [{ Error: null } record] && procedure.Inputs.Zip(record.Values).All(each => IsSample(each.First, each.Second));
        }
        catch (Exception e) when (e is InputException or RefusedException)
        {
            return false;
        }
    }

    // A log has made-up samples, and a single value may come from the sheet's other cells.
    private bool IsSample(Field input, Value read)
    {
        if (input.HoldsLog || !Inputs.Contains(input))
            return !read.IsAbsent || input.IsOptional;
        var sample = SampleOf(input);
        return (sample.IsAbsent && !IsCompound(input)) || Admission.Admit(input, read) == Admission.Admit(input, sample);
    }

    private string Guide(Field input) => $"{FieldText.Need(input, language)}\n{FieldText.Takes(input, language)}\n{input.Description?.In(language)}".TrimEnd();

    // A default yes or no stays blank: copied down the sheet, it would state what nobody observed.
    private Value SampleOf(Field input) => examples is [var first, ..] && !first[input.Name].IsAbsent && !input.HoldsLog ? first[input.Name]
        : !input.IsOptional || IsFirstOfOptional(input) ? Invent(input)
        : input.Kind == ValueKind.Boolean ? default : input.Default;

    // A row with nothing in it would be no record.
    private bool IsFirstOfOptional(Field input) =>
        examples.Count == 0 && input == procedure.Inputs[0] && procedure.Inputs.All(each => each is { IsOptional: true, Default.IsAbsent: true });

    // For a pack with no example: something of the right shape.
    private static Value Invent(Field field) => field switch
    {
        { Default.IsAbsent: false } => field.Default,
        { Choices: [var first, ..] } => first.Key,
        { OneOf: [var first, ..] } => first,
        { Kind: ValueKind.Number } => Middle(field.Range),
        { Kind: ValueKind.Boolean } => false,
        { Kind: ValueKind.Time } => new TimeOnly(12, 0),
        { Kind: ValueKind.Date } => new DateOnly(2000, 1, 1),
        { Kind: ValueKind.Spectrum } => new Spectrum(NominalBands.ThirdOctaves
            .Where(hertz => hertz is >= 50 and <= 8000 && (field.Bands != BandSpacing.Octave || NominalBands.IsOctave(hertz)))
            .Select(hertz => (hertz, (double?)Middle(field.Range)))),
        { Item: { } item } => Value.List(Enumerable.Repeat(Invent(item), Math.Max(field.MinCount, 1))),
        { Kind: ValueKind.Record } => new ValueRecord(field.Fields.Select(part => (part.Name, part.IsOptional ? part.Default : Invent(part)))),
        { Kind: ValueKind.Log } => new ValueRecord([("start", SampleStamps[0]), ("interval", 3600), ("levels", Value.List(Middle(field.Range)))]),
        _ => "text",
    };

    private static double Middle(Interval? range) => range switch
    {
        null => 1,
        _ when double.IsFinite(range.Low + range.High) => (range.Low + range.High) / 2 is var middle && range.Contains(Math.Round(middle)) ? Math.Round(middle) : middle,
        _ => double.IsFinite(range.Low) ? range.Low + 1 : double.IsFinite(range.High) ? range.High - 1 : 1,
    };

    private sealed record Column(Field Field, string Heading, IReadOnlyList<Value> Values, bool Repeats = false);
}
