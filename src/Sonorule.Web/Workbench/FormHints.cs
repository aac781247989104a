using System.Text.Json;
using Sonorule.Jobs.Hosting;
using Sonorule.Web.Api;
using Sonorule.Web.Http;

namespace Sonorule.Web.Workbench;

/// <summary>
/// What the forms need besides a pack's description: the names of their controls, an example to try, the bands in which
/// its spectra first come, and its reports' items.
/// </summary>
internal static class FormHints
{
    public static async Task<Reply> Answer(Call call)
    {
        var pack = await call.LoadAsync(new(call.Route("pack")!));
        return Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("upload_bytes", call.Limits.UploadBytes);
            json.WriteStartObject("clause_words");
            foreach (var (english, said) in Forms.ClauseWords(call.Language))
                json.WriteString(english, said);
            json.WriteEndObject();
            Controls.Write(json, call.Language);
            json.WriteStartObject("procedures");
            foreach (var procedure in pack.Procedures)
                Write(json, procedure, call.Language);
            json.WriteEndObject();
            json.WriteEndObject();
        });
    }

    private static void Write(Utf8JsonWriter json, Procedure procedure, Language language)
    {
        var examples = Forms.Examples(procedure);
        json.WriteStartObject(procedure.Name);
        if (examples.Count > 0)
            JsonParts.Value(json, "example", examples[0]);

        json.WriteStartObject("bands");
        foreach (var input in procedure.Inputs.Where(input => input is { Kind: ValueKind.Spectrum, Bands: not BandSpacing.Lines }))
        {
            if (examples.FirstOrDefault(example => !example[input.Name].IsAbsent) is { } first)
                JsonParts.Value(json, input.Name, Value.List(first[input.Name].AsSpectrum().Bands.Select(band => (Value)band.Frequency)));
        }

        json.WriteEndObject();
        json.WriteObjects("details", Forms.Details(procedure, language), item =>
        {
            json.WriteString("name", item.Name);
            json.WriteString("label", item.Label);
            json.WriteString("hint", item.Hint);
        });
        json.WriteEndObject();
    }
}
