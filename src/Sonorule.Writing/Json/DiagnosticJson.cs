using System.Text.Json;

namespace Sonorule.Writing;

/// <summary>A pack's errors and warnings in JSON.</summary>
internal static class DiagnosticJson
{
    /// <summary>What <c>check</c> gives.</summary>
    public static void WriteReport(Utf8JsonWriter json, int packs, IReadOnlyList<Diagnostic> diagnostics, Language language)
    {
        var errors = diagnostics.Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        json.WriteStartObject();
        json.WriteNumber("packs", packs);
        json.WriteNumber("errors", errors);
        json.WriteNumber("warnings", diagnostics.Count - errors);
        json.WriteArray("diagnostics", diagnostics, diagnostic => Write(json, diagnostic, language));
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, Diagnostic diagnostic, Language language)
    {
        json.WriteStartObject();
        json.WriteString("code", diagnostic.Code);
        json.WriteString("severity", JsonOutput.KeyOf(diagnostic.Severity));
        json.WriteString("message", diagnostic.Message.In(language));
        json.WritePropertyName("location");
        Write(json, diagnostic.Location);
        json.WriteAny("related", diagnostic.Related, location => Write(json, location));
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Location location)
    {
        json.WriteStartObject();
        json.WriteString("file", Terms.ShortPath(location.File));
        json.WriteNumber("line", location.Line);
        json.WriteNumber("column", location.Column);
        json.WriteNumber("length", location.Length);
        json.WriteString("source_line", location.SourceLine);
        json.WriteEndObject();
    }
}
