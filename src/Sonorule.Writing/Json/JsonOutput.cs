using System.Text.Encodings.Web;
using System.Text.Json;

namespace Sonorule.Writing;

/// <summary>What all JSON output shares: the layout, and the forms of values and places.</summary>
internal static class JsonOutput
{
    /// <summary>A writer that leaves Chinese readable. What it writes is for a JSON parser, never to be pasted into HTML.</summary>
    public static Utf8JsonWriter Open(Stream stream) =>
        new(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    /// <summary>Writes one whole document.</summary>
    public static void Write(Stream stream, Action<Utf8JsonWriter> write)
    {
        using var json = Open(stream);
        write(json);
        json.Flush();
        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    /// <summary>A value on one line.</summary>
    public static string Compact(Value value)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            json.WriteValue(value);
        return Terms.Utf8.GetString(stream.ToArray());
    }

    public static void WriteValue(this Utf8JsonWriter json, string name, Value value)
    {
        json.WritePropertyName(name);
        json.WriteValue(value);
    }

    public static void WriteValue(this Utf8JsonWriter json, Value value)
    {
        switch (value.Kind)
        {
            case ValueKind.Absent:
                json.WriteNullValue();
                break;
            case ValueKind.Number:
                json.WriteNumberValue(Exact.Snap(value.Scalar));
                break;
            case ValueKind.Boolean:
                json.WriteBooleanValue(value.AsBoolean());
                break;
            case ValueKind.Spectrum:
                var spectrum = value.AsSpectrum();
                json.WriteStartObject();
                for (var i = 0; i < spectrum.Count; i++)
                    json.WriteValue(Exact.Format(spectrum.Hertz[i]), spectrum.LevelAt(i));
                json.WriteEndObject();
                break;
            case ValueKind.List:
                json.WriteStartArray();
                foreach (var item in value.AsList())
                    json.WriteValue(item);
                json.WriteEndArray();
                break;
            case ValueKind.Record:
                var record = value.AsRecord();
                json.WriteStartObject();
                for (var i = 0; i < record.Keys.Length; i++)
                    json.WriteValue(record.Keys[i], record.Slots[i]);
                json.WriteEndObject();
                break;
            default:
                json.WriteStringValue(value.ToString());
                break;
        }
    }

    /// <summary>Writes the key only if there is a value.</summary>
    public static void WriteKnown(this Utf8JsonWriter json, string name, Value value)
    {
        if (!value.IsAbsent)
            json.WriteValue(name, value);
    }

    /// <summary>Writes the key only if there are items.</summary>
    public static void WriteAny<T>(this Utf8JsonWriter json, string name, IReadOnlyCollection<T> items, Action<T> write)
    {
        if (items.Count > 0)
            json.WriteArray(name, items, write);
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
            write(item);
        json.WriteEndArray();
    }

    public static void WriteOrigin(this Utf8JsonWriter json, Origin origin)
    {
        json.WriteStartObject("origin");
        json.WriteString("pack", origin.Pack);
        json.WriteString("file", Terms.ShortPath(origin.File));
        json.WriteNumber("line", origin.Line);
        json.WriteEndObject();
    }

    /// <summary>An enumeration's member as a key: <c>LowerOnly</c> is <c>lower_only</c>.</summary>
    public static string KeyOf<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.SnakeCaseLower.ConvertName(member.ToString());
}
