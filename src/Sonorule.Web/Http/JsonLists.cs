using System.Text.Json;

namespace Sonorule.Web.Http;

internal static class JsonLists
{
    /// <summary>Writes a key whose value is a list, with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
