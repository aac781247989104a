using Sonorule.Jobs.Hosting;
using Sonorule.Web.Http;

namespace Sonorule.Web.Api;

/// <summary>What <c>list</c>, <c>show</c>, <c>template</c>, <c>diff</c> and <c>check</c> do.</summary>
internal static class PackEndpoints
{
    public static Task<Reply> List(Call call) =>
        Task.FromResult(Json(call, target => Documents.List(call.Shelf.Packs, call.Shelf.Diagnostics, target)));

    public static async Task<Reply> Describe(Call call)
    {
        var pack = await call.LoadAsync(new(call.Route("pack")!));
        var only = call.Route("procedure") is { } name ? Call.ProcedureOf(pack, name) : null;
        return Json(call, target => Documents.Show(pack, only, target));
    }

    public static async Task<Reply> Template(Call call)
    {
        var format = call.Format(OutputFormat.Json, OutputFormat.Csv, OutputFormat.Xlsx);
        var procedure = Call.ProcedureOf(await call.LoadAsync(new(call.Route("pack")!)), call.Route("procedure")!);
        return call.Write(format, $"{procedure.Pack.Header.Id}-{procedure.Name}-template", target => Documents.Template(procedure, target));
    }

    public static async Task<Reply> Diff(Call call)
    {
        var format = call.Format(Documents.DiffFormats);
        var body = await call.ReadAsync("pack", "with", "pair");
        var (first, second) = (await call.LoadAsync(body.Pack("pack")), await call.LoadAsync(body.Pack("with")));
        var pairs = body.RepeatedPairs("pair");
        if (Pairs.FaultIn(pairs, first, second) is { } fault)
            throw Problem.BadRequest($"\"pair\": {fault.English}", $"\"pair\"：{fault.Chinese}");
        return call.Write(format, $"{first.Header.Id}-differences", target => Documents.Diff(first, second, pairs, full: false, target));
    }

    public static async Task<Reply> Check(Call call)
    {
        var body = await call.ReadAsync("pack", "search");
        var searches = body["search"] is null || body.Flag("search");
        var diagnostics = await call.Shelf.CheckAsync(body.Pack("pack"), searches, call.Cancellation);
        return Json(call, target => Documents.Check(1, diagnostics, target));
    }

    private static Reply Json(Call call, Action<OutputTarget> write) => call.Write(OutputFormat.Json, "", write);
}
