using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Web.Api;
using Sonorule.Web.Http;
using Sonorule.Writing;

namespace Sonorule.Web.Workbench;

/// <summary>All that the page shows, from one reading of the data: every result, and the working and charts of the selected record.</summary>
internal static class ResultView
{
    public static async Task<Reply> Answer(Call call)
    {
        var body = await call.ReadAsync([.. EvaluateEndpoint.Keys, "selected"]);
        var (evaluation, selected) = (await EvaluateEndpoint.PrepareAsync(call, body), body.Index("selected"));
        InputRecord? chosen = null;
        var all = evaluation.Run(OutputFormat.Json, (index, record) => chosen = index == selected ? record : chosen);
        var result = chosen is { Error: null } ? evaluation.Settings.Procedure.CreateEvaluator(new() { Language = call.Language, Explain = true }, call.Cancellation).Evaluate(chosen.Values) : null;

        return Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WritePropertyName("document");
            json.WriteRawValue(all.Content.Span, skipInputValidation: true);
            if (result is { Refusal: null })
            {
                ResultJson.WriteSteps(json, "working", result.Working);
                json.WriteArray("charts", ResultCharts.Draw(evaluation.Settings.Procedure, result, call.Language), chart =>
                    json.WriteValue(new ValueRecord([("title", chart.Title), ("svg", chart.Svg), ("remark", chart.Remark)])));
            }

            json.WriteEndObject();
        });
    }
}
