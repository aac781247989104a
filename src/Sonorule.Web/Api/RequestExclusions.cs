using System.Text.Json;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Web.Api;

/// <summary>Reads a request's <c>exclude</c>: one exclusion or a list, each an object or a text as at the prompt. No text names a file.</summary>
internal static class RequestExclusions
{
    public static List<Exclusion> Of(JsonElement? given, Job job, Language language) => given switch
    {
        null => [],
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().Select(item => Read(item, job, language))],
        { } only => [Read(only, job, language)],
    };

    private static Exclusion Read(JsonElement item, Job job, Language language)
    {
        if (item.ValueKind == JsonValueKind.String)
            return Exclusions.Parse(item.GetString()!, job, language);
        var keys = new Body(item, "exclude", "from", "to", "reason", "station");
        var stretch = Exclusions.Parse(keys.RequiredText("from"), keys.RequiredText("to"), job, language);
        return stretch with { Reason = keys.Text("reason"), Station = keys.Text("station") };
    }
}
