using System.Diagnostics.CodeAnalysis;
using Sonorule.Jobs.Running;
using Sonorule.Reading;
using Sonorule.Reports;

namespace Sonorule.Jobs.Hosting;

/// <summary>What a form for a procedure needs, besides its inputs and outputs.</summary>
[Experimental(Shell.Unpromised)]
public static class Forms
{
    /// <summary>The inputs of the pack's examples that can be typed, and that the procedure does not refuse.</summary>
    public static IReadOnlyList<ValueRecord> Examples(Procedure procedure) => procedure.Inputs.Any(input => input.HoldsLog) ? [] :
    [
        .. procedure.Pack.Examples
            .Where(example => example.Procedure == procedure.Name && example.Refused is null)
            .Select(example => example.Given),
    ];

    /// <summary>The descriptive items of its reports that are texts.</summary>
    public static IEnumerable<(string Name, string Label, string? Hint)> Details(Procedure procedure, Language language) =>
        DetailItems.Of([procedure])
            .Where(item => item.Form != DetailForm.Picture)
            .Select(item => (item.Name, item.Label.In(language), DetailItems.Hint(item, language)));

    /// <summary>The English words of citations, each with what readers of a language say.</summary>
    public static IEnumerable<(string English, string Said)> ClauseWords(Language language) =>
        Clauses.Words.Select(word => (word.English, Clauses.In(word.English, language)));

    /// <summary>The charts of a result, as SVG.</summary>
    public static IEnumerable<(string Title, string Svg, string? Remark)> Charts(Procedure procedure, Result result, Language language) =>
        ResultCharts.Draw(procedure, result, language).Select(chart => (chart.Title, chart.Svg, chart.Remark));

    /// <summary>Why a job could not read a text as the value of an input; null if it could.</summary>
    /// <exception cref="JobException">One of the job's options cannot be used.</exception>
    public static string? FaultIn(string text, Field input, Job job, Language language)
    {
        // The options describe the files, so a value may also be written in the plain way.
        if (CauseOf(text, input, ReadOptions.Default) is null)
            return null;
        using var reading = new JobReading(job, new(), language, CancellationToken.None);
        return CauseOf(text, input, reading.Options) is { } cause ? reading.Word(cause).Text : null;
    }

    private static ReadProblem? CauseOf(string text, Field input, ReadOptions options) =>
        ValueParser.TryParse(text, input, options, out _, out var error) ? null : error;
}
