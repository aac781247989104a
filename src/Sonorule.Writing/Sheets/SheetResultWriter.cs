using System.Globalization;
using Sonorule.Reading;
using Sonorule.Reading.Cells;

namespace Sonorule.Writing;

/// <summary>
/// Results as CSV or a workbook: the user's own columns, then the results, a record a row.
/// CSV whose columns the first record settles goes straight to the stream; anything else waits in a <see cref="Sheet"/>.
/// </summary>
internal sealed class SheetResultWriter : IResultWriter
{
    private readonly ResultSettings settings;
    private readonly OutputTarget target;
    private readonly Language language;
    private readonly Sheet sheet;
    private readonly ResultColumns columns;
    private readonly DetailSheets details;
    private readonly NoteCell notes;
    private readonly string stamp;
    private readonly CsvWriter? direct;
    private bool hasHeadings;

    public SheetResultWriter(ResultSettings settings, OutputTarget target)
    {
        this.settings = settings;
        this.target = target;
        language = target.Language;
        sheet = new(language.Say("Results", "结果"));
        columns = new(sheet, settings, language, withWorking: settings.Explain && !IsWorkbook);
        details = new(settings, language, IsWorkbook);
        notes = new(language);
        stamp = ResultColumns.Stamp(settings.Procedure.Pack);
        if (!IsWorkbook && settings is { HasManyFiles: false, Table: null } && !Array.Exists(columns.Outputs, output => output.Field.Kind == ValueKind.Spectrum))
            direct = new(target.Stream, target.ByteOrderMark);
    }

    private bool IsWorkbook => target.Format == OutputFormat.Xlsx;

    public void Write(in RecordResult result)
    {
        details.Add(result);
        if (settings.Table is not null)
            return;

        var own = columns.OwnOf(result.Record);
        if (direct is not null && !hasHeadings)
        {
            direct.WriteHeadings(sheet.Columns());
            hasHeadings = true;
        }

        // The cells go in the columns' order, which direct writing relies on.
        if (columns.File is { } file)
            Put(file, new(result.Place.File));
        for (var i = 0; i < own.Length; i++)
            PutOwn(own[i], result.Record, i);
        foreach (var (column, cell) in columns.Preset)
            Put(column, cell);
        foreach (var output in columns.Outputs)
            PutOutput(output, output.ValueIn(result.Outputs));
        if (direct is null)
            sheet.Put(columns.Notes, new(notes.Join(result.Notes).ToString()));
        else
            direct.Write(notes.Join(result.Notes));
        Put(columns.Error, new(result.Error?.Message));
        Put(columns.Pack, new(stamp));
        if (columns.Working is { } working)
            Put(working, new(DetailSheets.WorkingOf(result, settings, language)));

        if (direct is null)
            sheet.EndRow();
        else
            direct.EndRow();
    }

    public void Finish(Tally tally)
    {
        if (direct is not null)
            direct.Flush();
        else
            target.WriteSheets(settings.Table is null ? [sheet, .. details.Finish(tally)] : details.Finish(tally));
    }

    public void Dispose()
    {
        sheet.Dispose();
        details.Dispose();
    }

    private void Put(SheetColumn column, in SheetCell cell)
    {
        if (direct is null)
            sheet.Put(column, cell);
        else
            direct.Write(cell);
    }

    private void PutOwn(SheetColumn column, InputRecord? record, int index)
    {
        var text = record is null || (record.Cells.KindOf(index) == CellKind.Json && record.Cells[index] is "null") ? default : record.Cells[index];
        if (direct is not null)
            direct.Write(text);
        else if (!text.IsEmpty)
            sheet.Put(column, IsWorkbook ? Typed(record!, index) : new(text.ToString()));
    }

    // "55,3" and "55.3 dB" were read as numbers, so a workbook holds them as numbers.
    private SheetCell Typed(InputRecord record, int index)
    {
        var text = record.Cells[index];
        switch (record.Cells.KindOf(index))
        {
            case CellKind.DateTime:
                return SheetCell.Moment(text);
            case CellKind.Number when text.ContainsAny('.', 'e', 'E') && double.TryParse(text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number):
                return new(number);
        }

        var cell = SheetCell.Typed(text);
        var (column, input) = (record.Columns[index], columns.InputOf(index));
        if (cell.Value.Kind == ValueKind.Number || input < 0 || record.Error is not null || !settings.Preset.ElementAtOrDefault(input).IsAbsent)
            return cell;

        var read = record.Values[input];
        var value = read.Kind == ValueKind.Spectrum && column.Band is { } band ? read.AsSpectrum()[band] : read;

        // A number that was converted, as from minutes to seconds, would not fit the user's heading.
        return value.Kind == ValueKind.Number && text.ToString().Replace(',', '.').Contains(Exact.Format(Math.Abs(value.Scalar)), StringComparison.Ordinal) ? new(value) : cell;
    }

    private void PutOutput(OutputColumn output, Value value)
    {
        if (direct is not null && value.Kind is ValueKind.Number or ValueKind.Absent)
        {
            direct.Write(new SheetCell(value, output.Decimals));
        }
        else if (value.Kind == ValueKind.Spectrum && value.AsSpectrum() is { Count: <= Terms.MostBands } spectrum && output.Field.Bands != BandSpacing.Lines)
        {
            for (var i = 0; i < spectrum.Count; i++)
                sheet.Put(columns.BandOf(output, spectrum.Hertz[i]), new(spectrum.LevelAt(i), output.Decimals));
        }
        else if (output.Field.Kind != ValueKind.Spectrum || !value.IsAbsent)
        {
            var cell = IsWorkbook && ValueText.IsListOfRecords(value)
                ? new(language.Count(value.AsList().Count, "row", "行"))
                : SheetCell.Of(output.Field, value, output.Decimals, language);
            Put(output.Column ??= columns.Add(output), cell);
        }
    }
}
