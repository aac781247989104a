using System.Text.Json;
using Sonorule.Reading.Logs;

namespace Sonorule.Writing;

/// <summary>The keys <c>exclusions</c> and <c>before_exclusions</c> of a result.</summary>
internal static class ExclusionJson
{
    public static void Write(Utf8JsonWriter json, ExclusionEffect effect)
    {
        json.WriteArray("exclusions", effect.Excluded.Stretches, stretch => WriteStretch(json, stretch));
        json.WriteValue("before_exclusions", effect.BeforeByName);
    }

    private static void WriteStretch(Utf8JsonWriter json, ExcludedStretch stretch)
    {
        json.WriteStartObject();
        json.WriteString("from", LogTimes.Iso(stretch.Exclusion.From));
        json.WriteString("to", LogTimes.Iso(stretch.Exclusion.To));
        json.WriteString("reason", stretch.Exclusion.Reason);
        json.WriteKnown("station", stretch.Station);
        json.WriteValue("seconds", stretch.Seconds);
        json.WriteValue("level", stretch.Level);
        json.WriteEndObject();
    }
}
