using System.Text.Json;

namespace Sonorule.Reading.Logs;

/// <summary>Reads a log that is written out as one JSON value: a stretch of samples, or an array of stretches.</summary>
internal static class JsonLog
{
    private const string Sample = """{ "start": "2026-03-09 06:00", "interval": 3600, "levels": [55.2, 54.8] }""";

    public static Wording Expected { get; } = new($"A log is a file of its own, or is written like {Sample}.", $"监测记录应为单独的文件，或写成 {Sample} 的形式。");

    /// <summary>Returns why the value is not a log, or null.</summary>
    public static Wording? Read(JsonElement written, Field field, out Value value)
    {
        value = default;
        try
        {
            var log = new WrittenLog(field);
            foreach (var stretch in written.ValueKind == JsonValueKind.Array ? [.. written.EnumerateArray()] : new[] { written })
                Add(log, stretch);
            value = log.Build();
            return null;
        }
        catch (Exception e) when (e is RefusedException or InvalidOperationException or FormatException)
        {
            return (e as RefusedException)?.Wording ?? Expected;
        }
    }

    private static void Add(WrittenLog log, JsonElement stretch)
    {
        var keys = stretch.EnumerateObject().Select(key => key.Name).ToList();
        if (keys.Except(WrittenLog.Keys).FirstOrDefault() is { } unknown)
        {
            var advice = Spelling.Suggest(unknown, WrittenLog.Keys);
            throw new RefusedException($"A log has no key '{unknown}'. {advice.English}", $"监测记录没有键“{unknown}”。{advice.Chinese}");
        }

        if (keys.Distinct().Count() < keys.Count)
            throw new RefusedException("A key is given twice in the log. Remove one.", "监测记录中有重复的键，请删除其一。");
        JsonElement? At(string key) => stretch.TryGetProperty(key, out var found) && found.ValueKind != JsonValueKind.Null ? found : null;
        Value[] levels = [.. At("levels")?.EnumerateArray().Select(level => level.ValueKind switch
        {
            JsonValueKind.Null => default(Value),
            JsonValueKind.Number => level.GetDouble(),
            _ => level.ToString(),
        }) ?? []];
        log.Add(At("start")?.GetString(), At("interval")?.GetDouble(), levels, At("repeat")?.GetInt32() ?? 1);
    }
}
