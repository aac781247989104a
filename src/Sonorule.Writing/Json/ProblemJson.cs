using System.Text.Json;
using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>Problems with input in JSON.</summary>
internal static class ProblemJson
{
    /// <summary>The key <c>reading</c>.</summary>
    public static void WriteReading(Utf8JsonWriter json, IEnumerable<WordedProblem> problems) =>
        json.WriteArray("reading", problems, problem => Write(json, problem));

    public static void Write(Utf8JsonWriter json, WordedRemedy worded)
    {
        json.WriteStartObject();
        json.WriteString("action", JsonOutput.KeyOf(worded.Remedy.Action));
        json.WriteString("option", worded.Remedy.Option);
        json.WriteString("value", worded.Remedy.Value);
        json.WriteString("text", worded.Text);
        json.WriteEndObject();
    }

    public static void WritePlace(Utf8JsonWriter json, string name, Place place)
    {
        json.WriteStartObject(name);
        json.WriteString("file", place.File);
        json.WriteKnown("sheet", place.Sheet);
        if (place.Row > 0)
            json.WriteNumber("line", place.Row);
        if (place.Column > 0)
            json.WriteNumber("column", place.Column);
        json.WriteKnown("heading", place.Heading);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, WordedProblem problem)
    {
        json.WriteStartObject();
        json.WriteString("code", problem.Code);
        json.WriteString("severity", JsonOutput.KeyOf(problem.Kind.Severity));
        json.WriteString("text", problem.Text);
        WritePlace(json, "place", problem.Place);
        json.WriteArray("remedies", problem.Remedies, remedy => Write(json, remedy));
        json.WriteEndObject();
    }
}
