using Sonorule.Reading;
using Sonorule.Web.Http;
using Sonorule.Writing;

namespace Sonorule.Web.Api;

/// <summary>What <c>eval</c> does.</summary>
internal sealed class EvaluateEndpoint
{
    public static readonly IReadOnlyList<string> Keys = ["pack", "procedure", "explain", "details", .. RequestData.Keys];

    private readonly Call call;
    private readonly Body body;
    private readonly RequestData data;

    private EvaluateEndpoint(Call call, Body body, Procedure procedure)
    {
        this.call = call;
        this.body = body;
        data = new(call, body, [procedure]);
        Settings = new(procedure) { Files = data.Names, Explain = body.Flag("explain") };
    }

    public ResultSettings Settings { get; }

    public static async Task<Reply> Answer(Call call)
    {
        var format = call.Format([.. ResultSettings.Formats, OutputFormat.Html]);
        return (await PrepareAsync(call, await call.ReadAsync(Keys))).Run(format);
    }

    public static async Task<EvaluateEndpoint> PrepareAsync(Call call, Body body) =>
        new(call, body, Call.ProcedureOf(await call.LoadAsync(body.Pack("pack")), body.RequiredText("procedure")));

    /// <param name="format">What to write.</param>
    /// <param name="watch">Sees each record with its place among the results.</param>
    public Reply Run(OutputFormat format, Action<long, InputRecord>? watch = null)
    {
        var procedure = Settings.Procedure;
        var preset = RecordReader.FromSet(procedure.Inputs, data.Options);
        var report = RequestReport.Start(call, body, data, [procedure], format);
        var settings = Settings with { Preset = data.Sources.Count > 0 && data.Options.Set.Count > 0 ? preset.Values : [], OpenReport = report is null ? null : report.OfResults };
        return data.Annotate(call.Write(format, $"{procedure.Pack.Header.Id}-{procedure.Name}", target =>
        {
            using var batch = new Batch(settings, target, call.Cancellation) { OnError = data.Refused };
            InputRecord Watched(InputRecord record)
            {
                watch?.Invoke(batch.Tally.Records, record);
                return record;
            }

            if (data.Sources.Count == 0)
                batch.Add(Watched(preset));
            foreach (var source in data.Sources)
                batch.AddFile(source.Name, data.Counted(RecordReader.Read(source, procedure.Inputs, data.Options)).Select(Watched));
            if (!batch.Finish())
                throw data.NothingRead();
        }));
    }
}
