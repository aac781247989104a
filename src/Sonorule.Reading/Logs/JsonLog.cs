using System.Text.Json;

namespace Sonorule.Reading.Logs;

/// <summary>Reads a log that is written out as one JSON value: a stretch of samples, or an array of stretches.</summary>
internal static class JsonLog
{
    private const string Sample = """{ "start": "2026-03-09 06:00", "interval": 3600, "levels": [55.2, 54.8] }""";

    public static ReadProblem Expected => ReadProblems.NotALog.Of(Sample);

    /// <summary>Returns why the value is not a log, or null.</summary>
    public static ReadProblem? Read(JsonElement written, Field field, out Value value)
    {
        value = default;
        try
        {
            var log = new WrittenLog(field);
            foreach (var stretch in written.ValueKind == JsonValueKind.Array ? [.. written.EnumerateArray()] : new[] { written })
                Add(log, stretch);
            value = log.BuildWithSamples();
            return null;
        }
        catch (Exception e) when (e is InputException or RefusedException or InvalidOperationException or FormatException)
        {
            return e switch
            {
                InputException input => input.Problem,
                RefusedException refused => ReadProblems.BadWrittenLog.Of(refused.Wording),
                _ => Expected,
            };
        }
    }

    private static void Add(WrittenLog log, JsonElement stretch)
    {
        var keys = stretch.EnumerateObject().Select(key => key.Name).ToList();
        if (keys.Except(log.Keys).FirstOrDefault() is { } unknown)
            throw new InputException(ReadProblems.UnknownLogKey.Of(unknown, Spelling.Suggest(unknown, log.Keys)));
        if (keys.Distinct().Count() < keys.Count)
            throw new InputException(ReadProblems.RepeatedKey.Of());
        JsonElement? At(string key) => stretch.TryGetProperty(key, out var found) && found.ValueKind != JsonValueKind.Null ? found : null;
        Value[] Levels(string key) => [.. At(key)?.EnumerateArray().Select(level => level.ValueKind switch
        {
            JsonValueKind.Null => default(Value),
            JsonValueKind.Number => level.GetDouble(),
            _ => level.ToString(),
        }) ?? []];
        var (start, interval, repeat) = (At("start")?.GetString(), At("interval")?.GetDouble(), At("repeat")?.GetInt32() ?? 1);
        log.Add(start, interval, Levels("levels"), repeat, Levels("lmax"), [.. log.Columns.Select(Levels)]);
    }
}
