using System.Text.Json;
using Microsoft.Net.Http.Headers;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Web.Http;

/// <summary>A whole answer. It is complete before its first byte is sent, so that a late error is never half a document.</summary>
internal sealed record Reply(string MediaType, ReadOnlyMemory<byte> Content)
{
    /// <summary>The name under which to save it, if it is a download.</summary>
    public string? FileName { get; init; }

    public IReadOnlyList<(string Name, string Value)> Headers { get; init; } = [];

    public static Reply Json(Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        JsonParts.Document(stream, write);
        return Of(OutputFormat.Json, stream);
    }

    public static Reply Of(OutputFormat format, MemoryStream content, string? name = null) => new(format.MediaType, content.GetBuffer().AsMemory(0, (int)content.Length))
    {
        FileName = name is null || format == OutputFormat.Json || format == OutputFormat.Text ? null : name + format.Extension,
    };

    public async Task SendAsync(HttpContext context)
    {
        var response = context.Response;
        response.ContentType = MediaType;
        response.ContentLength = Content.Length;
        foreach (var (name, value) in Headers)
            response.Headers[name] = value;
        if (FileName is not null)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(FileName);
            response.Headers.ContentDisposition = disposition.ToString();
        }

        await response.Body.WriteAsync(Content);
    }
}
