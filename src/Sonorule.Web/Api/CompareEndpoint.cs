using Sonorule.Reading;
using Sonorule.Web.Http;
using Sonorule.Writing;

namespace Sonorule.Web.Api;

/// <summary>What <c>compare</c> does.</summary>
internal static class CompareEndpoint
{
    public static readonly IReadOnlyList<string> Keys = ["with", .. EvaluateEndpoint.Keys];

    public static async Task<Reply> Answer(Call call)
    {
        var format = call.Format([.. ComparisonSettings.Formats, OutputFormat.Html]);
        var body = await call.ReadAsync(Keys);
        var procedures = await ProceduresOf(call, body);
        var data = new RequestData(call, body, procedures);
        var report = RequestReport.Start(call, body, data, procedures, format);
        var settings = new ComparisonSettings(procedures) { Files = data.Names, Explain = body.Flag("explain"), OpenReport = report is null ? null : report.OfComparison };
        if (settings.Pairs.FirstOrDefault(pair => pair.Outputs.Count == 0) is { } apart)
            throw Problem.BadInput(new($"{apart.FirstName} and {apart.SecondName} have no output in common.", $"{apart.FirstName} 与 {apart.SecondName} 没有共同的输出，无从比较。"));

        var reader = new SharedReader([.. procedures.Select(procedure => procedure.Inputs)], settings.Names, data.Options);
        var preset = reader.FromSet();
        return data.Annotate(call.Write(format, $"{procedures[0].Pack.Header.Id}-comparison", target =>
        {
            using var batch = new ComparisonBatch(settings, target, call.Cancellation) { OnError = data.Refused };
            if (data.Sources.Count == 0)
                batch.Add(preset);
            foreach (var source in data.Sources)
                batch.AddFile(source.Name, data.Counted(reader.Read(source)));
            if (!batch.Finish())
                throw data.NothingRead();
        }));
    }

    private static async Task<List<Procedure>> ProceduresOf(Call call, Body body)
    {
        List<PackSource> sources = [body.Pack("pack"), .. body.Packs("with")];
        if (sources.Count > call.Limits.ComparedPacks)
            throw Problem.TooLarge(call.Limits.ComparedPacks, new("packs in a comparison", "一次比较的规则包数"));

        var (name, procedures) = (body.RequiredText("procedure"), new List<Procedure>());
        foreach (var source in sources)
            procedures.Add(Call.ProcedureOf(await call.LoadAsync(source), name));
        return procedures;
    }
}
