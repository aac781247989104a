using System.Text.Json;
using Microsoft.OpenApi;
using Sonorule.Jobs;
using Sonorule.Web.Api;

namespace Sonorule.Web.Tests.Api;

public sealed class OpenApiTests
{
    [Fact]
    public async Task The_document_is_valid_and_lists_every_route()
    {
        var (document, diagnostic) = OpenApiDocument.Parse((await (await Site.Shared).GetAsync("api/openapi.json")).Text, "json");

        Assert.Empty(diagnostic!.Errors);
        Assert.Equal(
            Routes.All.Where(route => route.Pattern.StartsWith("/api/", StringComparison.Ordinal)).Select(route => $"{route.Method} {route.Pattern}"),
            document!.Paths.SelectMany(path => path.Value.Operations!.Keys.Select(method => $"{method} {path.Key}")));
    }

    [Fact]
    public async Task It_lists_every_key_of_a_request()
    {
        var document = await (await Site.Shared).GetAsync("api/openapi.json");
        IEnumerable<string> Keys(string schema) => JsonElement.Parse(document[$"components.schemas.{schema}.properties"]).EnumerateObject().Select(key => key.Name).Order();

        Assert.Equal(RequestJob.EvaluateKeys.Order(), Keys("EvaluateRequest"));
        Assert.Equal(RequestJob.CompareKeys.Order(), Keys("CompareRequest"));
        Assert.Equal(Job.OptionNames.Select(RequestKeys.KeyOf).Order(), Keys("ReadingOptions"));
    }

    [Fact]
    public async Task Its_examples_run()
    {
        var site = await Site.Shared;
        var paths = JsonElement.Parse((await site.GetAsync("api/openapi.json"))["paths"]).EnumerateObject().Where(path => path.Value.TryGetProperty("post", out _)).ToList();

        Assert.NotEmpty(paths);
        foreach (var path in paths)
            (await site.PostAsync(path.Name, path.Value.GetProperty("post").GetProperty("requestBody").GetProperty("content").GetProperty("application/json").GetProperty("example").GetRawText())).Succeeded();
        Assert.Equal("Sonorule result", (await site.GetAsync("api/result.schema.json"))["title"]);
    }
}
