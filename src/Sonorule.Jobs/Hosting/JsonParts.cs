using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>Parts of the results' JSON, for a shell's own documents.</summary>
[Experimental(Shell.Unpromised)]
public static class JsonParts
{
    /// <summary>Writes one whole document, laid out as the results are.</summary>
    public static void Document(Stream stream, Action<Utf8JsonWriter> write) => JsonOutput.Write(stream, write);

    /// <summary>Writes a key and its value, unless that is absent.</summary>
    public static void Value(Utf8JsonWriter json, string key, Value value) => json.WriteKnown(key, value);

    /// <summary>Writes <c>working</c>, if there is any.</summary>
    public static void Working(Utf8JsonWriter json, IReadOnlyList<WorkingStep> steps) => ResultJson.WriteSteps(json, "working", steps);

    /// <summary>Writes <c>diagnostics</c>, if there are any.</summary>
    public static void Diagnostics(Utf8JsonWriter json, IReadOnlyList<Diagnostic> diagnostics, Language language) =>
        json.WriteAny("diagnostics", diagnostics, diagnostic => DiagnosticJson.Write(json, diagnostic, language));

    /// <summary>Writes <c>reading</c>.</summary>
    public static void Reading(Utf8JsonWriter json, IEnumerable<InputProblem> problems) =>
        ProblemJson.WriteReading(json, problems.Select(problem => problem.Worded));
}
