using Microsoft.AspNetCore.WebUtilities;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;
using Sonorule.Web.Api;

namespace Sonorule.Web.Http;

/// <summary>Why a request gets no answer, sent as the problem details of RFC 9457.</summary>
internal sealed class Problem(int status, string code, Wording detail) : Exception(detail.English)
{
    public IReadOnlyList<Diagnostic> Diagnostics { get; private init; } = [];

    /// <summary>The values under <c>set</c> that cannot be read.</summary>
    public IReadOnlyList<BadValue> Inputs { get; private init; } = [];

    /// <summary>Why no record could be read, and what else was said on reading.</summary>
    private IReadOnlyList<InputProblem> Reading { get; init; } = [];

    private (string Name, string Value)? Header { get; init; }

    public static Problem BadRequest(string english, string chinese) => new(400, "bad_request", new(english, chinese));

    /// <summary>A name that is none of those allowed, with the one that was probably meant.</summary>
    public static Problem Unknown(string english, string chinese, string written, IEnumerable<string> allowed, int status = 400)
    {
        var hint = Words.Suggest(written, allowed);
        return new(status, status == 404 ? "not_found" : "bad_request", new($"{english} {hint.English}".TrimEnd(), chinese + hint.Chinese));
    }

    public static Problem NotFound(Wording detail) => new(404, "not_found", detail);

    public static Problem NoRoute() => NotFound(new("There is nothing at this address. /api/openapi.json lists the routes.", "此地址不存在。可用的接口见 /api/openapi.json。"));

    public static Problem WrongMethod(string method) => new(405, "wrong_method", new($"This address takes {method} only.", $"此地址只接受 {method} 请求。")) { Header = ("Allow", method) };

    public static Problem WrongMediaType() => new(415, "wrong_media_type", new(
        "Send application/json, or multipart/form-data with a 'request' part and files.", "请发送 application/json，或含 request 部分和文件的 multipart/form-data。"));

    public static Problem BadInput(IReadOnlyList<InputProblem> reading)
    {
        var errors = reading.Where(problem => problem.Severity == InputSeverity.Error);
        return new(422, "bad_input", new(string.Join('\n', errors.Select(error => error.Message)))) { Reading = reading };
    }

    public static Problem BadValues(IReadOnlyList<BadValue> inputs)
    {
        var causes = inputs.Select(input => input.Cause).ToList();
        return new(422, "bad_input", new(string.Join(' ', causes), string.Concat(causes))) { Inputs = inputs };
    }

    public static Problem BadPack(IReadOnlyList<Diagnostic> diagnostics) =>
        new(422, "bad_pack", new("The pack has errors, so it cannot be used.", "规则包有错误，无法使用。")) { Diagnostics = diagnostics };

    public static Problem TooLarge(long most, Wording what) => new(413, "too_large", new(
        $"The limit is {Words.Number(most)} {what.English}. Split the data, or use the command line.",
        $"{what.Chinese}的上限为 {Words.Number(most)}。请拆分数据，或改用命令行。"));

    public static Problem TooSlow(TimeSpan most) => new(503, "too_slow", new(
        $"The request was not done within {Words.Number((long)most.TotalSeconds)} s. Split the data, or use the command line.",
        $"请求未能在 {Words.Number((long)most.TotalSeconds)} 秒内完成。请拆分数据，或改用命令行。"));

    public static Problem Busy() => new(503, "busy", new("The server has too many requests. Try again in a moment.", "服务器繁忙，请稍后重试。")) { Header = ("Retry-After", "1") };

    public static Problem ForeignHost() => new(403, "foreign_host", new(
        "This server does not answer to that name. Use the address that 'sonorule serve' printed, or allow the name with --host.",
        "本服务不接受该主机名。请使用“sonorule serve”显示的地址，或用 --host 允许该名称。"));

    public static Problem ForeignOrigin() => new(403, "foreign_origin", new("Pages of other sites may not call this server.", "其他网站的页面不能调用本服务。"));

    public static Problem Fault() => new(500, "fault", new(
        "Sonorule stopped on a fault of its own. Please report it, with your data and what 'sonorule serve' printed.",
        "Sonorule 因自身故障而未能完成计算。请连同所用数据和“sonorule serve”显示的信息一并反馈。"));

    public Task SendAsync(HttpContext context)
    {
        var language = Languages.Of(context.Request);
        var reply = Reply.Json(json =>
        {
            json.WriteStartObject();
            json.WriteString("title", ReasonPhrases.GetReasonPhrase(status));
            json.WriteNumber("status", status);
            json.WriteString("code", code);
            json.WriteString("detail", detail.In(language));
            JsonParts.Diagnostics(json, Diagnostics, language);
            if (Inputs.Count > 0)
                json.WriteObjects("errors", Inputs, input => input.Write(json));
            if (Reading.Count > 0)
                JsonParts.Reading(json, Reading);
            json.WriteEndObject();
        });
        context.Response.StatusCode = status;
        if (Header is var (name, value))
            context.Response.Headers[name] = value;
        return (reply with { MediaType = "application/problem+json" }).SendAsync(context);
    }
}
