using Sonorule.Jobs.Running;
using Sonorule.Reading.Inspecting;
using Sonorule.Reading.Layouts;
using Sonorule.Writing;

namespace Sonorule.Jobs;

/// <summary>How a job reads its file: what each part is taken for and why. Nothing is evaluated.</summary>
public sealed class Inspection
{
    private readonly FileView view;
    private readonly Procedure procedure;
    private readonly Language language;
    private readonly IReadOnlyList<WordedProblem> notices;
    private readonly List<WordedProblem> errors;

    internal Inspection(FileView view, Procedure procedure, JobReading reading)
    {
        (this.view, this.procedure, language) = (view, procedure, reading.Language);
        notices = reading.Log.Finish();
        errors = [.. view.Errors.Append(view.Refusal).OfType<Reading.ReadProblem>().Select(reading.Word)];
    }

    /// <summary>What <see cref="Write"/> can write, the plainest first.</summary>
    public static IReadOnlyList<OutputFormat> Formats => [OutputFormat.Text, OutputFormat.Json, OutputFormat.Yaml];

    /// <summary>The YAML of the layout by which the file was read. Null if it was refused, and for JSON and recordings.</summary>
    public string? Layout => view.Layout is null ? null : LayoutWriter.Write(view.Layout, language);

    /// <summary>Why the file, or each of the first few of its records, cannot be read.</summary>
    public IReadOnlyList<InputProblem> Errors => errors.ConvertAll(error => new InputProblem(error));

    /// <summary>Writes the sheets with the meaning of their parts, or as YAML the <see cref="Layout"/>, in the language of the inspection.</summary>
    /// <exception cref="InvalidOperationException">YAML is asked for, and there is no layout.</exception>
    public void Write(OutputTarget target)
    {
        ArgumentNullException.ThrowIfNull(target);
        target = target with { Language = language };
        if (target.Format == OutputFormat.Yaml)
            target.Stream.Write(Terms.Utf8.GetBytes(Layout ?? throw new InvalidOperationException("The file has no layout.")));
        else if (target.Format == OutputFormat.Json)
            JsonOutput.Write(target.Stream, json => new InspectionJson(json, procedure, language).Write(view, [.. errors, .. notices]));
        else
            target.WriteText(page => new InspectionText(page, procedure).Write(view, notices));
    }
}
