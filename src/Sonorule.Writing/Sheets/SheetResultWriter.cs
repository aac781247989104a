using System.Globalization;
using Sonorule.Reading;
using Sonorule.Reading.Cells;

namespace Sonorule.Writing;

/// <summary>
/// Results as CSV or a workbook: the user's own columns, then the results, a record a row.
/// Rows wait in a <see cref="Sheet"/>, since any record may bring a new column. A long CSV of one table goes straight to the stream.
/// </summary>
internal sealed class SheetResultWriter : IResultWriter
{
    // Forms with several tables are shorter than this.
    private const int RowsBeforeStreaming = 4096;

    private readonly ResultSettings settings;
    private readonly OutputTarget target;
    private readonly Language language;
    private readonly Sheet sheet;
    private readonly ResultColumns columns;
    private readonly DetailSheets details;
    private readonly NoteCell notes;
    private ResultSettings edition;
    private OutputSource[] sources;
    private string stamp;
    private bool mayStream;
    private CsvWriter? direct;
    private SheetColumn[]? own;

    // For each of the user's columns in the stream, its position in the record, or -1.
    private int[] positions = [];
    private bool lacksHeadings;

    public SheetResultWriter(ResultSettings settings, OutputTarget target)
    {
        this.settings = settings;
        this.target = target;
        language = target.Language;
        sheet = new(language.Say("Results", "结果"));
        columns = new(sheet, settings, language, withWorking: settings.Explain && !IsWorkbook);
        details = new(settings, language, IsWorkbook);
        notes = new(language);
        (edition, sources, stamp) = (settings, columns.SourcesOf(settings.Procedure), ResultColumns.Stamp(settings.Procedure.Pack));
        mayStream = !IsWorkbook && !AddsBands && settings is { HasManyFiles: false, Table: null, Groups: null };
    }

    private bool IsWorkbook => target.Format == OutputFormat.Xlsx;

    private bool AddsBands => columns.Outputs.Any(output => output.Field.Kind == ValueKind.Spectrum);

    public void Write(in RecordResult result)
    {
        if (settings.ProcedureOf(result) != edition.Procedure)
            TurnTo(settings.ProcedureOf(result));

        // Rows get sorted and filtered, so each has its list in full.
        var open = result.Unchecked?.Cited(language);
        details.Add(result, open);
        if (settings.Table is not null)
            return;

        if (open is not null && columns.Unchecked.IsHidden)
            (columns.Unchecked.IsHidden, lacksHeadings) = (false, true);
        if (direct is null)
            HoldOwn(result);
        else
            StreamOwn(direct, result);

        // The cells go in the columns' order, which streaming relies on.
        foreach (var (column, cell) in columns.Preset)
            Put(column, cell);
        foreach (var output in sources)
            PutOutput(output, output.ValueIn(result.Outputs));
        if (direct is null)
            sheet.Put(columns.Notes, new(notes.Join(result.Notes).ToString()));
        else
            direct.Write(notes.Join(result.Notes));
        Put(columns.Error, new(result.Error?.Message) { Tone = Tone.Refusal });
        Put(columns.Pack, new(stamp));
        if (columns.Working is { } working)
            Put(working, new(DetailSheets.WorkingOf(result, settings, language)));
        if (!columns.Unchecked.IsHidden)
            Put(columns.Unchecked, new(open));

        if (direct is null)
            sheet.EndRow();
        else
            direct.EndRow();
        if (direct is null && mayStream && sheet.RowCount == RowsBeforeStreaming)
            StartStreaming();
    }

    public void Finish(Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        if (direct is not null)
        {
            direct.Flush();
            return;
        }

        var others = details.Finish(tally, reading);
        GroupOutput.WriteSheets(target, settings.Groups, [], settings.Table is null ? [sheet, .. others] : others);
    }

    public void Dispose()
    {
        sheet.Dispose();
        details.Dispose();
    }

    private void TurnTo(Procedure procedure)
    {
        var known = columns.Outputs.Count;
        columns.Pack.Need = ColumnNeed.Always;
        (edition, sources, stamp) = (settings.For(procedure), columns.SourcesOf(procedure), ResultColumns.Stamp(procedure.Pack));
        if (columns.Outputs.Count == known)
            return;
        lacksHeadings = true;
        mayStream &= !AddsBands;
    }

    private void Put(SheetColumn column, in SheetCell cell)
    {
        if (direct is null)
            sheet.Put(column, cell);
        else
            direct.Write(cell);
    }

    private static ReadOnlySpan<char> TextOf(InputRecord? record, int index) =>
        record is null || index < 0 || (record.Cells.KindOf(index) == CellKind.Json && record.Cells[index] is "null")
            ? default
            : record.Cells[index];

    private void HoldOwn(in RecordResult result)
    {
        var earlier = own;
        own = columns.OwnOf(result.Record, edition.Procedure);
        mayStream &= !result.NamesSheet && (earlier is null || earlier == own || earlier.SequenceEqual(own));
        columns.Source.Put(result);
        for (var i = 0; i < own.Length; i++)
        {
            if (TextOf(result.Record, i) is { IsEmpty: false } text)
                sheet.Put(own[i], IsWorkbook ? Typed(result.Record!, i) : new(text.ToString()));
        }
    }

    private void StartStreaming()
    {
        direct = new(target.Stream, target.ByteOrderMark);
        direct.Write(sheet);
        columns.SpreadsBands = false;
        lacksHeadings = false;
        positions = [.. Enumerable.Range(0, columns.Users.Count)];
    }

    private void StreamOwn(CsvWriter csv, in RecordResult result)
    {
        var sheetName = columns.Source.SheetName;
        var table = columns.OwnOf(result.Record, edition.Procedure);
        var showsSheet = result.NamesSheet && sheetName.IsHidden;
        if (table != own || showsSheet || lacksHeadings)
        {
            // The headings are gone, so a later table with a new column gets its own, after an empty line.
            sheetName.IsHidden &= !showsSheet;
            if (showsSheet || lacksHeadings || columns.Users.Count > positions.Length)
            {
                csv.EndRow();
                csv.WriteHeadings(sheet.Columns());
            }

            (own, lacksHeadings) = (table, false);
            positions = PositionsIn(table);
        }

        if (!sheetName.IsHidden)
            csv.Write(result.Place.Sheet);
        foreach (var position in positions)
            csv.Write(TextOf(result.Record, position));
    }

    private int[] PositionsIn(SheetColumn[] table)
    {
        var found = table.Index().ToDictionary(each => each.Item, each => each.Index);
        return [.. columns.Users.Select(column => found.GetValueOrDefault(column, -1))];
    }

    // "55,3" and "55.3 dB" were read as numbers, so a workbook holds them as numbers.
    private SheetCell Typed(InputRecord record, int index)
    {
        var text = record.Cells[index];
        switch (record.Cells.KindOf(index))
        {
            case CellKind.DateTime:
                return SheetCell.Moment(text);
            case CellKind.Number or CellKind.Spread when text.ContainsAny('.', 'e', 'E') && double.TryParse(text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number):
                return new(number);
        }

        var cell = SheetCell.Typed(text);
        var (column, input) = (record.Columns[index], columns.InputOf(index));
        if (cell.Value.Kind == ValueKind.Number || input < 0 || record.Error is not null || !edition.Preset.ElementAtOrDefault(input).IsAbsent)
            return cell;

        var read = record.Values[input];
        var value = read.Kind == ValueKind.Spectrum && column.Band is { } band ? read.AsSpectrum()[band] : read;

        // A number that was converted, as from minutes to seconds, would not fit the user's heading.
        return value.Kind == ValueKind.Number && text.ToString().Replace(',', '.').Contains(Exact.Format(Math.Abs(value.Scalar)), StringComparison.Ordinal) ? new(value) : cell;
    }

    private void PutOutput(OutputSource output, Value value)
    {
        if (direct is not null && value.Kind is ValueKind.Number or ValueKind.Absent)
        {
            direct.Write(new SheetCell(value, output.Decimals));
        }
        else if (direct is null && value.Kind == ValueKind.Spectrum && value.AsSpectrum() is { Count: <= Terms.MostBands } spectrum && output.Field.Bands != BandSpacing.Lines)
        {
            for (var i = 0; i < spectrum.Count; i++)
                sheet.Put(columns.BandOf(output.Target, spectrum.Hertz[i]), new(spectrum.LevelAt(i), output.Decimals));
        }
        else if (output.Field.Kind != ValueKind.Spectrum || !value.IsAbsent)
        {
            var cell = IsWorkbook && ValueText.IsListOfRecords(value)
                ? new(language.Count(value.AsList().Count, "row", "行"))
                : SheetCell.Of(output.Field, value, output.Decimals, language);
            Put(output.Target.Column ??= columns.Add(output.Target), cell);
        }
    }
}
