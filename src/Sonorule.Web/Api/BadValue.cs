using System.Globalization;
using System.Text.Json;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Web.Api;

/// <summary>A value under <c>set</c> that cannot be read. The readers stop at the first, but a form wants all of them, each by its place.</summary>
/// <param name="Input">The input's name.</param>
/// <param name="Cause">The cause and the remedy.</param>
/// <param name="Band">The band at fault, in a spectrum.</param>
/// <param name="Item">The item at fault, from 1, in a list.</param>
internal sealed record BadValue(string Input, string Cause, double? Band = null, int? Item = null)
{
    /// <summary>Null if the text can be read as this input.</summary>
    public static BadValue? Find(Field input, string text, JsonElement given, Job job, Language language)
    {
        string? CauseOf(string part) => Forms.FaultIn(part, input, job, language);
        if (CauseOf(text) is not { } whole)
            return null;
        return (input.Kind, given.ValueKind) switch
        {
            (ValueKind.Spectrum, JsonValueKind.Object) => new(input.Name, whole, Band: given.EnumerateObject()
                .Where(band => CauseOf($"{{{band}}}") is not null).Select(band => double.TryParse(band.Name, CultureInfo.InvariantCulture, out var hertz) && double.IsFinite(hertz) ? hertz : (double?)null).FirstOrDefault()),
            (ValueKind.List, JsonValueKind.Array) => new(input.Name, whole, Item: given.EnumerateArray().Index()
                .Where(each => CauseOf($"[{each.Item.GetRawText()}]") is not null).Select(each => (int?)each.Index + 1).FirstOrDefault()),
            _ => new(input.Name, whole),
        };
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("input", Input);
        JsonParts.Value(json, "band", Band);
        JsonParts.Value(json, "item", (double?)Item);
        json.WriteString("message", Cause);
    }
}
