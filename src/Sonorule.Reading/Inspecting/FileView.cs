using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Layouts;

namespace Sonorule.Reading.Inspecting;

/// <summary>How a file is read for one procedure: what each part of it is taken for, and the records that result.</summary>
internal sealed class FileView
{
    private const int RecordsShown = 10;
    private const int ErrorsShown = 10;

    private FileView(Place place) => Place = place;

    public Place Place { get; }

    /// <summary>What kind of file it is; null if it is of no kind that is read.</summary>
    public Wording? Kind { get; private set; }

    public List<SheetView> Sheets { get; private set; } = [];

    /// <summary>The layout that reads it so again. JSON and recordings have none.</summary>
    public Layout? Layout { get; private set; }

    /// <summary>Why the file cannot be read, or the question that must be settled first.</summary>
    public ReadProblem? Refusal { get; private set; }

    /// <summary>The first records that could be read.</summary>
    public List<InputRecord> Records { get; } = [];

    /// <summary>The faults of the first records that could not.</summary>
    public List<ReadProblem> Errors { get; } = [];

    /// <summary>Whether the measurements were found, even if a question remains.</summary>
    public bool HasMeasurements { get; private set; }

    public long RecordCount { get; private set; }

    public long ErrorCount { get; private set; }

    /// <param name="source">The file.</param>
    /// <param name="inputs">What the procedure takes.</param>
    /// <param name="options">What the user has said.</param>
    /// <param name="goesOn">Told the count of records after each, and says whether to read on.</param>
    public static FileView Of(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options, Func<long, bool> goesOn)
    {
        var view = new FileView(new(source.Name));
        FileReading? reading = null;
        try
        {
            reading = new(source, inputs, options);
            foreach (var record in reading.Read().TakeWhile(_ => goesOn(view.RecordCount)))
                view.Add(record);
            view.Layout = reading.Saved;
        }
        catch (InputException refused)
        {
            view.Refusal = refused.Problem;
        }

        using (reading)
        {
            view.HasMeasurements = reading?.Sheets.Exists(sheet => sheet.HasMain) == true;
            view.Kind = reading is null ? null : KindOf(reading);
            view.Sheets = reading is null ? [] : SheetView.AllOf(reading);
        }

        return view;
    }

    private static Wording KindOf(FileReading reading) => reading.Content.Kind switch
    {
        ContentKind.Wave => Roles.Recording,
        ContentKind.Json => Roles.Json,
        ContentKind.Workbook => Roles.Workbook,
        _ => Roles.Text(reading.Content.EncodingName, reading.Pages.FirstOrDefault()?.Outline.Sheet.Separator),
    };

    private void Add(InputRecord record)
    {
        RecordCount++;
        if (record.Error is null && Records.Count < RecordsShown)
            Records.Add(record);
        if (record.Error is not null && ++ErrorCount <= ErrorsShown)
            Errors.Add(record.Error);
    }
}

/// <summary>A row of a sheet, and what it is taken for.</summary>
/// <param name="Cells">The row.</param>
/// <param name="Role">What it is.</param>
/// <param name="FollowsMore">Whether rows before it are not shown.</param>
internal sealed record RowView(Row Cells, RowRole Role, bool FollowsMore = false);

/// <summary>A column, a label, a caption or a detail, what it is taken for, and why.</summary>
internal sealed record PartView(Wording Where, string Text, Meaning Meaning, Wording Reason);

internal enum RowRole
{
    Caption,
    Details,
    Headings,
    Units,
    Data,

    /// <summary>Limits, a background or the like, for the rows of data.</summary>
    Shared,
    Remark,
    LeftOut,
}
