using System.Globalization;
using System.Text;
using Sonorule.Jobs;
using Sonorule.Web.Http;

namespace Sonorule.Web.Api;

/// <summary>What <c>eval</c> and <c>compare</c> do.</summary>
internal static class JobEndpoints
{
    public static async Task<Reply> Evaluate(Call call)
    {
        var format = call.Format(Job.Formats);
        var body = await call.ReadAsync(RequestJob.EvaluateKeys);
        return Run(call, await RequestJob.ReadAsync(call, body, []), format);
    }

    public static async Task<Reply> Compare(Call call)
    {
        var format = call.Format(Job.Formats);
        var body = await call.ReadAsync(RequestJob.CompareKeys);
        return Run(call, await RequestJob.ReadAsync(call, body, body.Packs("with")), format);
    }

    /// <summary>The results, with the counts of errors and warnings as headers.</summary>
    public static Reply Run(Call call, Job job, OutputFormat format, Action<JobRecord>? onRecord = null)
    {
        List<InputProblem> errors = [];
        var listener = new JobListener
        {
            OnRecord = onRecord,
            OnError = errors.Add,
            OnProgress = records => RefuseTooMany(records, call.Limits.Records),
        };
        var name = $"{job.Procedure.Pack.Header.Id}-{(job.ComparedWith.Count > 0 ? "comparison" : job.Procedure.Name)}";
        JobSummary summary = null!;
        var reply = call.Write(format, name, target => summary = job.Write(target, listener, call.Cancellation));
        if (!summary.HasResults)
            throw Problem.BadInput([.. errors, .. summary.Reading]);

        reply = reply with { Headers = [("Sonorule-Refused", Count(errors.Count)), ("Sonorule-Warnings", Count(summary.Warnings))] };
        return format == OutputFormat.Json && summary.Reading.Count > 0 ? WithNotices(reply, summary.Reading) : reply;
    }

    private static void RefuseTooMany(long records, int most)
    {
        if (records > most)
            throw Problem.TooLarge(most, new("records in a request", "一次请求的记录数"));
    }

    private static string Count(long count) => count.ToString(CultureInfo.InvariantCulture);

    // The older form of "reading", which only this API has.
    private static Reply WithNotices(Reply reply, IReadOnlyList<InputProblem> reading)
    {
        var more = Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WriteObjects("notices", reading, problem =>
            {
                json.WriteString("severity", problem.Severity == InputSeverity.Notice ? "info" : "warning");
                json.WriteString("message", problem.Message);
            });
            json.WriteEndObject();
        });
        var members = reply.Content.Span[..reply.Content.Span.LastIndexOf((byte)'}')];
        return reply with { Content = (byte[])[.. members[Ascii.TrimEnd(members)], (byte)',', .. more.Content.Span[1..]] };
    }
}
