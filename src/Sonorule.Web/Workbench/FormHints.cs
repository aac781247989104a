using System.Text.Json;
using Sonorule.Reports;
using Sonorule.Web.Api;
using Sonorule.Web.Http;
using Sonorule.Writing;

namespace Sonorule.Web.Workbench;

/// <summary>What the forms need besides a pack's description: an example to try, the bands in which its spectra first come, and its reports' items.</summary>
internal static class FormHints
{
    public static async Task<Reply> Answer(Call call)
    {
        var pack = await call.LoadAsync(new(call.Route("pack")!));
        var examples = pack.Examples.Where(example => example.Refused is null).ToLookup(example => example.Procedure, example => example.Given);
        return Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("upload_bytes", call.Limits.UploadBytes);
            json.WriteValue("clause_words", new ValueRecord(Clauses.Words.Select(word => (word.English, (Value)Clauses.In(word.English, call.Language)))));
            json.WriteStartObject("procedures");
            foreach (var procedure in pack.Procedures)
                Write(json, procedure, [.. examples[procedure.Name]], call.Language);
            json.WriteEndObject();
            json.WriteEndObject();
        });
    }

    private static void Write(Utf8JsonWriter json, Procedure procedure, List<ValueRecord> examples, Language language)
    {
        json.WriteStartObject(procedure.Name);
        if (examples.Count > 0 && !procedure.Inputs.Any(input => input.HoldsLog))
            json.WriteValue("example", examples[0]);

        json.WriteStartObject("bands");
        foreach (var input in procedure.Inputs.Where(input => input is { Kind: ValueKind.Spectrum, Bands: not BandSpacing.Lines }))
        {
            if (examples.Find(example => !example[input.Name].IsAbsent) is { } first)
                json.WriteArray(input.Name, first[input.Name].AsSpectrum().Hertz, json.WriteNumberValue);
        }

        json.WriteEndObject();
        json.WriteArray("details", DetailItems.Of([procedure]).Where(item => item.Form != DetailForm.Picture), item =>
            json.WriteValue(new ValueRecord([("name", item.Name), ("label", item.Label.In(language)), ("hint", DetailItems.Hint(item, language))])));
        json.WriteEndObject();
    }
}
