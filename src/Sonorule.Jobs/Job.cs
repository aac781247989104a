using Sonorule.Jobs.Running;
using Sonorule.Reading.Inspecting;

namespace Sonorule.Jobs;

/// <summary>
/// Files to evaluate by a procedure, or to compare under several. Immutable; it can be run again, and on any thread.
/// Records stream, so memory stays flat. A bad record or file keeps its place among the results, as an error.
/// </summary>
/// <param name="Procedure">What evaluates the records.</param>
public sealed record Job(Procedure Procedure)
{
    /// <summary>What <see cref="Write"/> can write, the plainest first.</summary>
    public static IReadOnlyList<OutputFormat> Formats =>
        [OutputFormat.Text, OutputFormat.Json, OutputFormat.Csv, OutputFormat.Xlsx, OutputFormat.Html, OutputFormat.Docx];

    /// <summary>The names that <see cref="Options"/> takes.</summary>
    public static IReadOnlyList<string> OptionNames => ReadFlags.Names;

    /// <summary>The procedures to compare it with. With any, the job is a comparison.</summary>
    public IReadOnlyList<Procedure> ComparedWith { get; init => field = [.. value]; } = [];

    /// <summary>
    /// Where to find the other editions of the procedure's standard. With it, a dated record is judged by the edition in
    /// force on its date, and <see cref="Procedure"/> judges the rest. A comparison does not use it.
    /// </summary>
    public Catalog? EditionsFrom { get; init; }

    /// <summary>Inputs or outputs of <see cref="Procedure"/>, each with its name in some of <see cref="ComparedWith"/>. Results go by the first name.</summary>
    public IReadOnlyList<(string First, string Second)> Pairs { get; init => field = [.. value]; } = [];

    /// <summary>Whether a comparison searches for records on which the packs disagree, and reads no files. <see cref="Set"/> then pins inputs.</summary>
    public bool Search { get; init; }

    /// <summary>The files of records. With none, <see cref="Set"/> gives the one record.</summary>
    public IReadOnlyList<InputFile> Files { get; init => field = [.. value]; } = [];

    /// <summary>Whether the <see cref="Files"/> are parts of one monitoring log, in any order. Samples that several hold count once.</summary>
    public bool Join { get; init; }

    /// <summary>The stretches to leave out of monitoring logs. Results then also have their outputs as they were before.</summary>
    public IReadOnlyList<Exclusion> Exclusions { get; init => field = [.. value]; } = [];

    /// <summary>Sheets of further <see cref="Exclusions"/>, with the columns From and To, and perhaps Reason and Station.</summary>
    public IReadOnlyList<InputFile> ExclusionFiles { get; init => field = [.. value]; } = [];

    /// <summary>Inputs for every record, as they would be typed: <c>("period", "night")</c>.</summary>
    public IReadOnlyList<(string Name, string Text)> Set { get; init => field = [.. value]; } = [];

    /// <summary>The heading, letter or number of the column that holds an input or the <c>id</c>; or <c>none</c>.</summary>
    public IReadOnlyList<(string Input, string Heading)> Columns { get; init => field = [.. value]; } = [];

    /// <summary>
    /// What settles how the files are read, by the names of the command's flags: <c>("date-order", "dmy")</c>.
    /// A switch takes <c>true</c>, and the last of a name counts. No text here is taken for a path.
    /// </summary>
    public IReadOnlyList<(string Name, string Text)> Options { get; init => field = [.. value]; } = [];

    /// <summary>The layout by which to read the files. The option <c>layout</c> takes a known one by its name.</summary>
    public InputFile? Layout { get; init; }

    /// <summary>Folders of layouts, besides those that ship with Sonorule.</summary>
    public IReadOnlyList<string> LayoutFolders { get; init => field = [.. value]; } = [];

    /// <summary>For WAV files: a recording of a calibrator, made with the same gain.</summary>
    public InputFile? Calibrator { get; init; }

    /// <summary>The descriptive items of a report, such as the site. Those that are inputs, such as the calibration, are judged in every format.</summary>
    public InputFile? Details { get; init; }

    /// <summary>The laboratory's name, logo, instruments and statements, as far as <see cref="Details"/> does not give them.</summary>
    public InputFile? Profile { get; init; }

    /// <summary>The laboratory's own Word document, whose placeholders <see cref="OutputFormat.Docx"/> fills.</summary>
    public InputFile? Template { get; init; }

    /// <summary>The headings by which records are also judged and counted, such as the firm. An input, an output, <c>sheet</c> or <c>file</c> will do too.</summary>
    public IReadOnlyList<string> GroupBy { get; init => field = [.. value]; } = [];

    /// <summary>Whether results carry their working.</summary>
    public bool Explain { get; init; }

    /// <summary>Whether text and reports show every record on its own and every list whole.</summary>
    public bool Full { get; init; }

    /// <summary>The list or spectrum output that CSV or a workbook sets out, an item a row, in place of the results.</summary>
    public string? Table { get; init; }

    /// <summary>Whether <see cref="Write"/> gives a copy of the job's one .xlsx file, with the results beside its data.</summary>
    public bool Annotate { get; init; }

    /// <summary>Words a remedy inside a message, in the terms of your own program. By default it is a flag of the command.</summary>
    public Func<InputRemedy, Language, string>? WordRemedy { get; init; }

    /// <summary>Evaluates the records, and gives each to the listener as it is done.</summary>
    /// <exception cref="JobException">An option or a value of <see cref="Set"/> cannot be used.</exception>
    public JobSummary Run(JobListener listener, Language language = Language.English, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(listener);
        return JobRun.Complete(this, listener, language, null, cancellation);
    }

    /// <summary>Evaluates the records and writes the results. If no record can be read, it writes nothing.</summary>
    /// <exception cref="JobException">An option, a value of <see cref="Set"/>, the <see cref="Details"/> or the <see cref="Template"/> cannot be used.</exception>
    public JobSummary Write(OutputTarget target, JobListener? listener = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        return JobRun.Complete(this, listener ?? new(), target.Language, target, cancellation);
    }

    /// <summary>Finds how the job's one file is read, and evaluates nothing.</summary>
    /// <exception cref="JobException">An option cannot be used.</exception>
    /// <exception cref="InvalidOperationException">The job has no file, or several.</exception>
    public Inspection Inspect(Language language = Language.English, CancellationToken cancellation = default)
    {
        using var reading = new JobReading(this, new(), language, cancellation);
        using var source = Files is [var file] ? file.Open() : throw new InvalidOperationException("Only a job with one file can be inspected.");
        var view = FileView.Of(source, Procedure.Inputs, reading.Options, _ => !cancellation.IsCancellationRequested);
        cancellation.ThrowIfCancellationRequested();
        return new(view, Procedure, reading);
    }
}
