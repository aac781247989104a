using System.Globalization;
using System.Text;
using System.Text.Json;
using Sonorule.Reading;
using Sonorule.Web.Http;
using Sonorule.Writing;

namespace Sonorule.Web.Api;

/// <summary>The records that a request brings, as JSON, as files or under <c>set</c>, and what the readers say of them.</summary>
internal sealed class RequestData
{
    public static readonly IReadOnlyList<string> Keys = ["records", "set", "columns", "options"];

    private const int MostNotices = 200;

    private readonly Call call;
    private readonly List<ReadProblem> notices = [];
    private readonly List<RecordError> unread = [];
    private int records;

    public RequestData(Call call, Body body, IReadOnlyList<Procedure> procedures)
    {
        this.call = call;
        if (body["records"] is { } posted)
            call.Files.Insert(0, InputSource.FromText("records", posted.GetRawText()));
        Options = FlagsOf(body, call) with { Set = body.Pairs("set"), Columns = body.RepeatedPairs("columns"), Language = call.Language, Notify = Hear };
        if (Sources.Count == 0 && body["set"] is null)
            throw Problem.BadRequest("There is nothing to evaluate. Give 'records' or 'set', or send a file.", "没有可评价的数据。请给出 records 或 set，或发送文件。");
        RefuseUnreadable(body, procedures);
    }

    public IReadOnlyList<InputSource> Sources => call.Files;

    public IReadOnlyList<string> Names => [.. Sources.Select(source => source.Name)];

    public ReadOptions Options { get; }

    /// <summary>Passes records on, up to the limit.</summary>
    public IEnumerable<T> Counted<T>(IEnumerable<T> read) =>
        read.Select(record => ++records > call.Limits.Records ? throw Problem.TooLarge(call.Limits.Records, new("records in a request", "一次请求的记录数")) : record);

    /// <summary>Hears of a refused record or file.</summary>
    public void Refused(RecordError error) => unread.Add(error);

    /// <summary>Why nothing was written.</summary>
    public Problem NothingRead() => Problem.BadInput(new(string.Join('\n', unread.Select(error => error.Message))));

    /// <summary>Adds what the command line writes to standard error: the counts as headers, and in JSON the notices.</summary>
    public Reply Annotate(Reply reply)
    {
        reply = reply with { Headers = [("Sonorule-Refused", Count(unread.Count)), ("Sonorule-Warnings", Count(notices.Count(notice => notice.IsWarning)))] };
        if (notices.Count == 0 || reply.MediaType != OutputFormat.Json.MediaType)
            return reply;

        var more = Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WriteArray("notices", notices, notice => Write(json, notice));
            json.WriteEndObject();
        });
        var members = reply.Content.Span[..reply.Content.Span.LastIndexOf((byte)'}')];
        return reply with { Content = (byte[])[.. members[Ascii.TrimEnd(members)], (byte)',', .. more.Content.Span[1..]] };
    }

    /// <summary>The key under <c>options</c> for a flag: <c>--date-order</c> is <c>date_order</c>.</summary>
    public static string KeyOf(string flag) => flag[2..].Replace('-', '_');

    private static ReadOptions FlagsOf(Body body, Call call)
    {
        if (body["options"] is { } options)
            _ = new Body(options, "options", [.. ReadFlags.Names.Select(KeyOf)]);
        var texts = body.Pairs("options").ToDictionary();

        // A log is one record however long it is, so its progress is the only place to stop it.
        return new ReadFlags(flag => texts.GetValueOrDefault(KeyOf(flag)), _ => call.Cancellation.ThrowIfCancellationRequested(), call.Calibrator).Parse();
    }

    private static string Count(int count) => count.ToString(CultureInfo.InvariantCulture);

    private void Write(Utf8JsonWriter json, ReadProblem notice)
    {
        json.WriteStartObject();
        json.WriteString("severity", notice.IsWarning ? "warning" : "info");
        json.WriteString("message", notice.Message.In(call.Language));
        json.WriteEndObject();
    }

    private void Hear(ReadProblem notice)
    {
        if (notices.Count(other => other.IsWarning == notice.IsWarning) < MostNotices && !notices.Contains(notice))
            notices.Add(notice);
    }

    // A value that only some of the packs cannot read is their refusal of the record, not a bad request.
    private void RefuseUnreadable(Body body, IReadOnlyList<Procedure> procedures)
    {
        var faults = new List<BadValue>();
        foreach (var (name, text) in Options.Set)
        {
            var found = procedures.SelectMany(procedure => procedure.Inputs).Where(input => input.Name == name)
                .Select(input => BadValue.Find(input, text, body.Required("set").GetProperty(name), Options)).ToList();
            if (found is [{ } first, ..] && !found.Contains(null))
                faults.Add(first);
        }

        if (faults.Count > 0)
            throw Problem.BadValues(faults);
    }
}
