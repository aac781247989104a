using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;
using Sonorule.Web.Api;
using Sonorule.Web.Http;

namespace Sonorule.Web.Workbench;

/// <summary>All that the page shows, from one reading of the data: every result, and the working and charts of the selected record.</summary>
internal static class ResultView
{
    public static async Task<Reply> Answer(Call call)
    {
        var body = await call.ReadAsync([.. RequestJob.EvaluateKeys, "selected"]);
        var job = await RequestJob.ReadAsync(call, body, []);
        var toSkip = body.Index("selected");
        JobRecord? chosen = null;
        var all = JobEndpoints.Run(call, job, OutputFormat.Json, record => chosen = toSkip-- == 0 ? record : chosen);
        var explained = new EvaluationOptions { Language = call.Language, Explain = true };
        var result = chosen is { Error: null } ? chosen.Procedure.Evaluate(chosen.Inputs, explained, call.Cancellation) : null;

        return Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WritePropertyName("document");
            json.WriteRawValue(all.Content.Span, skipInputValidation: true);
            if (result is { Refusal: null })
            {
                JsonParts.Working(json, result.Working);
                json.WriteObjects("charts", Forms.Charts(chosen!.Procedure, result, call.Language), chart =>
                {
                    json.WriteString("title", chart.Title);
                    json.WriteString("svg", chart.Svg);
                    json.WriteString("remark", chart.Remark);
                });
            }

            json.WriteEndObject();
        });
    }
}
