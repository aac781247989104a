using System.Text.Json;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Logs;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Fields;

/// <summary>Reads JSON objects and arrays as spectra, lists and records.</summary>
internal static class JsonValues
{
    public static JsonDocumentOptions Lenient => new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = FileLimits.JsonDepth };

    public static bool IsJson(string text)
    {
        try
        {
            JsonDocument.Parse(text, Lenient).Dispose();
            return true;
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>A JSON value as a cell. Null is an empty one.</summary>
    /// <exception cref="InvalidOperationException">A text escapes half of a character.</exception>
    public static Cell CellOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => new(element.GetString()!),
        JsonValueKind.Number => new(element.GetRawText(), CellKind.Number),
        JsonValueKind.True or JsonValueKind.False => new(element.GetRawText(), CellKind.Boolean),
        JsonValueKind.Null => Cell.Empty,

        // Written again, so that the cell holds no comment or trailing comma.
        _ => new(Compact(element), CellKind.Json),
    };

    /// <summary>Reads valid JSON; returns why it is not a value of the field, or null.</summary>
    public static ReadProblem? Read(string json, Field field, Conventions conventions, out Value value)
    {
        using var document = JsonDocument.Parse(json, Lenient);
        try
        {
            return Read(document.RootElement, field, conventions, out value);
        }
        catch (InvalidOperationException)
        {
            value = default;
            return InlineValues.Expected(field, json);
        }
    }

    private static string Compact(JsonElement element)
    {
        var buffer = new System.Buffers.ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            element.WriteTo(writer);
        return System.Text.Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static ReadProblem? Read(JsonElement element, Field field, Conventions conventions, out Value value)
    {
        value = default;
        switch (element.ValueKind, field.Kind)
        {
            case (JsonValueKind.Object, ValueKind.Spectrum):
                return InlineValues.ReadBands([.. element.EnumerateObject().Select(band => (band.Name, CellOf(band.Value)))], field, conventions, out value);
            case (JsonValueKind.Array, ValueKind.List):
                return ReadList(element, InlineValues.ItemOf(field), conventions, out value);
            case (JsonValueKind.Object, ValueKind.Record):
                return ReadRecord(element, field, new(field.Fields), conventions, out value);
            case (JsonValueKind.Object or JsonValueKind.Array, ValueKind.Log):
                return JsonLog.Read(element, field, out value);
            case (JsonValueKind.Object or JsonValueKind.Array, _):
                return InlineValues.Expected(field, element.GetRawText());
            default:
                var cell = CellOf(element);
                return new FieldReader(field, conventions).Read(cell.Text, cell.Kind, 1, out value);
        }
    }

    private static ReadProblem? ReadList(JsonElement array, Field item, Conventions conventions, out Value value)
    {
        value = default;
        var items = new List<Value>();
        var matcher = new FieldNames(item.Fields);
        foreach (var element in array.EnumerateArray())
        {
            var isRecord = (element.ValueKind, item.Kind) is (JsonValueKind.Object, ValueKind.Record);
            if ((isRecord ? ReadRecord(element, item, matcher, conventions, out var one) : Read(element, item, conventions, out one)) is { } cause)
                return ReadProblems.InItem.Of(items.Count + 1, cause);
            if (one.IsAbsent)
                return ReadProblems.EmptyItem.Of(items.Count + 1);
            items.Add(one);
        }

        value = Value.List(items);
        return null;
    }

    private static ReadProblem? ReadRecord(
        JsonElement record, Field field, FieldNames matcher, Conventions conventions, out Value value)
    {
        value = default;
        var values = new Value[field.Fields.Count];
        foreach (var property in record.EnumerateObject())
        {
            var key = Folding.Quoted(property.Name);
            if (matcher.Match(property.Name) is not ([var i], var unit))
            {
                var hint = Spelling.Suggest(key, field.Fields.Select(part => part.Name));
                conventions.Once($"{field.Name}.{key}", ReadProblems.UnusedKey.Of(key, FieldReader.Shown(field), hint));
                continue;
            }

            var (part, cell) = (field.Fields[i], CellOf(property.Value));
            if (!values[i].IsAbsent)
                return ReadProblems.RepeatedKey.Of();
            if ((unit is null ? 1 : unit.FactorTo(part)) is not { } factor)
                return unit!.Mismatch(part);
            if (new FieldReader(part, conventions).Read(cell.Text, cell.Kind, factor, out values[i]) is { } cause)
                return cause;
        }

        value = new ValueRecord([.. field.Fields.Select(part => part.Name)], values);
        return null;
    }
}
