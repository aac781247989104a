using System.Diagnostics.CodeAnalysis;
using Sonorule.Jobs.Running;
using Sonorule.Reading;
using Sonorule.Reading.Inspecting;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>Finds the procedures that can read a file.</summary>
[Experimental(Shell.Unpromised)]
public static class Fitting
{
    private const int RecordsTried = 200;

    /// <summary>Tries the job's first file on each procedure in place of the job's own, and lists those that fit as text or JSON.</summary>
    /// <exception cref="JobException">None fits, or an option cannot be used.</exception>
    public static void Write(Job job, IEnumerable<Procedure> procedures, OutputTarget target)
    {
        using var reading = new JobReading(job, new(), target.Language, CancellationToken.None);
        using var source = job.Files[0].Open();
        var tried = procedures.Select(procedure => Try(procedure, source, reading.Options)).ToList();
        if (tried.FindAll(each => each.Fits) is { Count: > 0 } fitting)
        {
            // Almost any procedure can take one column of levels from a rich form.
            var most = fitting.Max(each => each.Inputs.Count);
            var best = fitting.Where(each => each.Inputs.Count * 3 > most).OrderBy(each => each.View.Refusal is not null).ThenByDescending(each => each.Inputs.Count);
            FitWriter.Write(source.Name, [.. best.Select(each => each.Worded(reading))], target);
            return;
        }

        // A fault that every procedure meets is the file's own.
        var faults = tried.Select(each => each.View.Refusal ?? each.View.Errors.FirstOrDefault()).DistinctBy(fault => fault?.Message).ToList();
        throw reading.Refusal(new(faults is [{ } only] ? only : ReadProblems.NothingFits.At(new(source.Name))));
    }

    private static Attempt Try(Procedure procedure, InputSource source, ReadOptions options)
    {
        var isGuessed = false;
        void Hear(ReadProblem problem) => isGuessed |= problem.Kind == ReadProblems.UnknownLevels;
        var view = FileView.Of(source, procedure.Inputs, options with { Outputs = procedure.Outputs, Procedure = procedure, Notify = Hear }, count => count < RecordsTried);
        var isRead = view.Refusal is null ? view.ErrorCount * 2 <= view.RecordCount : view.HasMeasurements;
        return new(procedure, view, isRead && !isGuessed);
    }

    private sealed record Attempt(Procedure Procedure, FileView View, bool Fits)
    {
        public List<Field> Inputs { get; } = [.. Procedure.Inputs.Where((input, i) =>
            View.Records.Exists(record => !record.Values[i].IsAbsent) || View.Sheets.Exists(sheet => sheet.Gives(input.Name)))];

        public ProcedureFit Worded(JobReading reading) =>
            new(Procedure, Inputs.ConvertAll(input => input.Name), View.Refusal is { } question ? reading.Word(question) : null);
    }
}
