using System.Text.Json;

namespace Sonorule.Writing;

/// <summary>The keys that a search adds to a comparison's JSON.</summary>
internal static class SearchJson
{
    /// <summary>A result's <c>id</c>, <c>inputs</c> and <c>finding</c>.</summary>
    public static void WriteFound(Utf8JsonWriter json, string? id, ProcedureComparison pair, Finding finding, Language language)
    {
        json.WriteKnown("id", id);
        json.WriteValue("inputs", finding.Written);
        json.WriteStartObject("finding");
        json.WriteString("with", pair.Second.Pack.Header.Reference);
        json.WriteString("text", finding.Sentence.In(language));
        json.WriteNumber("group", finding.Group);
        json.WriteString("output", finding.Output?.Name);
        json.WriteValue("first", finding.First);
        json.WriteValue("second", finding.Second);
        json.WriteBoolean("loosens", finding.Loosens);
        json.WriteBoolean("repeat", finding.IsRepeat);
        json.WriteValue("choices", finding.Choices);
        json.WriteString("along", finding.Along);
        json.WriteArray("ranges", finding.Ranges, range => json.WriteValue(new ValueRecord(("from", range.Low), ("to", range.High))));
        json.WriteEndObject();
    }

    public static void WriteSearch(Utf8JsonWriter json, SearchResult search, Language language)
    {
        json.WriteStartObject();
        json.WriteString("with", search.Pair.Second.Pack.Header.Reference);
        json.WriteString("summary", search.Summary.In(language));
        json.WriteString("caveat", search.Caveat.In(language));
        json.WriteValue("pinned", search.Pinned);
        json.WriteNumber("tried", search.Tried);
        json.WriteNumber("compared", search.Compared);
        json.WriteNumber("findings", search.Findings.Count);
        json.WriteBoolean("cut", search.IsCut);
        json.WriteArray("unchanged_outputs", search.Unchanged, output => json.WriteStringValue(output.Name));
        json.WriteEndObject();
    }
}
