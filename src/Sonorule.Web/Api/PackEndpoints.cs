using Sonorule.Web.Http;
using Sonorule.Writing;

namespace Sonorule.Web.Api;

/// <summary>What <c>list</c>, <c>show</c>, <c>template</c>, <c>diff</c> and <c>check</c> do.</summary>
internal static class PackEndpoints
{
    public static Task<Reply> List(Call call) => Task.FromResult(Reply.Json(json => new PackJson(json, call.Language).WriteList(call.Shelf.Packs, call.Shelf.Diagnostics)));

    public static async Task<Reply> Describe(Call call)
    {
        var pack = await call.LoadAsync(new(call.Route("pack")!));
        var only = call.Route("procedure") is { } name ? Call.ProcedureOf(pack, name) : null;
        return Reply.Json(json => new PackJson(json, call.Language).WritePack(pack, only));
    }

    public static async Task<Reply> Template(Call call)
    {
        var format = call.Format(OutputFormat.Json, OutputFormat.Csv, OutputFormat.Xlsx);
        var procedure = Call.ProcedureOf(await call.LoadAsync(new(call.Route("pack")!)), call.Route("procedure")!);
        return call.Write(format, $"{procedure.Pack.Header.Id}-{procedure.Name}-template", new Template(procedure, call.Language).Write);
    }

    public static async Task<Reply> Diff(Call call)
    {
        var format = call.Format(DiffWriter.Formats);
        var body = await call.ReadAsync("pack", "with");
        var (first, second) = (await call.LoadAsync(body.Pack("pack")), await call.LoadAsync(body.Pack("with")));
        return call.Write(format, $"{first.Header.Id}-differences", new DiffWriter(first, second, call.Language).Write);
    }

    public static async Task<Reply> Check(Call call)
    {
        var diagnostics = await call.Shelf.CheckAsync((await call.ReadAsync("pack")).Pack("pack"), call.Cancellation);
        return Reply.Json(json => DiagnosticJson.WriteReport(json, 1, diagnostics, call.Language));
    }
}
