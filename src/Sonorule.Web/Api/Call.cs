using System.Globalization;
using System.Text;
using System.Text.Json;
using Sonorule.Jobs;
using Sonorule.Web.Http;

namespace Sonorule.Web.Api;

/// <summary>One request. Disposing of it unloads the packs that came with it.</summary>
internal sealed class Call(HttpRequest request, PackShelf shelf, ServerOptions server, CancellationToken cancellation) : IDisposable
{
    private const string RequestPart = "request";
    private const string CalibratorPart = "calibrator";
    private const string LayoutPart = "layout";
    private const string TemplatePart = "template";
    private const string ExcludePart = "exclude";
    private const int LongestLabel = 200;

    private readonly List<IDisposable> owned = [];

    public Language Language { get; } = LanguageOf(request);

    public PackShelf Shelf => shelf;

    public ServerLimits Limits => server.Limits;

    public IReadOnlyList<string> LayoutFolders => server.LayoutFolders;

    /// <summary>Whether the answer is for the workbench's pages, which have controls where a request has keys.</summary>
    public bool IsFromWorkbench => request.Path.StartsWithSegments("/workbench");

    public CancellationToken Cancellation => cancellation;

    /// <summary>The uploaded files, once the body is read.</summary>
    public List<InputFile> Files { get; } = [];

    /// <summary>The uploaded recording of a calibrator, which is not one of the data's files.</summary>
    public InputFile? Calibrator { get; private set; }

    /// <summary>The uploaded layout, which is not one of them either.</summary>
    public InputFile? Layout { get; private set; }

    /// <summary>The uploaded Word template.</summary>
    public InputFile? Template { get; private set; }

    /// <summary>The uploaded sheets of exclusions.</summary>
    public List<InputFile> ExclusionFiles { get; } = [];

    /// <summary>A name that a client gives to what it sends. It is only ever shown, never opened.</summary>
    public static string Label(string? name, string otherwise) =>
        name?.Split('/', '\\')[^1] is { Length: > 0 } last ? string.Concat(last.Where(c => !char.IsControl(c)).Take(LongestLabel)) : otherwise;

    public static Procedure ProcedureOf(Pack pack, string name) => pack.FindProcedure(name) ?? throw Problem.Unknown(
        $"{pack.Header.Reference} has no procedure '{name}'.", $"{pack.Header.Reference} 没有“{name}”这个计算过程。", name, pack.Procedures.Select(each => each.Name), 404);

    public string? Route(string name) => request.RouteValues[name] as string;

    /// <summary>The format that <c>?format=</c> names, or else JSON.</summary>
    public OutputFormat Format(params IReadOnlyList<OutputFormat> formats) => (string?)request.Query["format"] is not { } name ? OutputFormat.Json
        : formats.FirstOrDefault(format => format.Name == name) ?? throw Problem.Unknown($"This route cannot write '{name}'.", $"此接口不能输出“{name}”格式。", name, formats.Select(format => format.Name));

    public async Task<Pack> LoadAsync(PackSource source)
    {
        var pack = await shelf.LoadAsync(source, Date(), cancellation);
        owned.Add(pack);
        return pack;
    }

    /// <summary>The catalogue of a pack's other editions, if the request leaves the edition to the records' dates.</summary>
    public Catalog? EditionsOf(PackSource source, Pack pack) =>
        source.Yaml is null && source.Name == pack.Header.Id && Date() is null ? shelf.Catalog : null;

    /// <summary>Runs a writer, and gives what it wrote.</summary>
    public Reply Write(OutputFormat format, string fileName, Action<OutputTarget> write)
    {
        using var stream = new CappedStream(Limits.AnswerBytes, new("bytes in an answer", "应答的字节数"));
        write(new(stream, format, Language) { ByteOrderMark = format == OutputFormat.Csv });
        stream.ThrowIfFull();
        return Reply.Of(format, stream, fileName);
    }

    /// <summary>Reads the JSON body, or the <c>request</c> part and the files of a form.</summary>
    public async Task<Body> ReadAsync(params IReadOnlyList<string> keys)
    {
        using var json = new CappedStream(Limits.JsonBytes, new("bytes of JSON", "JSON 的字节数"));
        if (request.HasJsonContentType())
            await request.Body.CopyToAsync(json, cancellation);
        else if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true)
            await ReadFormAsync(json);
        else
            throw Problem.WrongMediaType();
        return new(Parse(json.GetBuffer().AsSpan(0, (int)json.Length)), RequestPart, keys);
    }

    public void Dispose() => owned.ForEach(each => each.Dispose());

    private static Language LanguageOf(HttpRequest request)
    {
        string[] keys = ["lang", "format", "on"];
        if (request.Query.Keys.Except(keys).FirstOrDefault() is { } unknown)
            throw Problem.Unknown($"There is no query parameter '{unknown}'.", $"没有“{unknown}”这个查询参数。", unknown, keys);
        if ((string?)request.Query["lang"] is { } tag && Languages.Parse(tag) is null)
            throw Problem.BadRequest($"lang takes en or zh, not '{tag}'.", $"lang 应为 en 或 zh，而不是“{tag}”。");
        return Languages.Of(request);
    }

    private static JsonElement Parse(ReadOnlySpan<byte> json)
    {
        json = json.StartsWith(Encoding.UTF8.Preamble) ? json[Encoding.UTF8.Preamble.Length..] : json;
        try
        {
            // A document checks a text's encoding only when that text is asked for.
            for (var reader = new Utf8JsonReader(json); reader.Read();)
            {
                if (reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName)
                    reader.GetString();
            }

            return JsonElement.Parse(json);
        }
        catch (JsonException bad)
        {
            var (line, at) = (bad.LineNumber + 1, bad.BytePositionInLine + 1);
            throw Problem.BadRequest($"The request is not valid JSON at line {line}, byte {at}.", $"请求不是有效的 JSON：第 {line} 行第 {at} 字节处有误。");
        }
        catch (InvalidOperationException)
        {
            throw Problem.BadRequest("The request is not valid UTF-8.", "请求不是有效的 UTF-8 文本。");
        }
    }

    private static Problem Repeated(string part) => Problem.BadRequest($"A form takes one '{part}'.", $"表单中只能有一个 {part}。");

    private DateOnly? Date() => (string?)request.Query["on"] is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date) ? date
        : throw Problem.BadRequest($"'on' takes a date such as 2026-03-09, not '{text}'.", $"on 应为日期（如 2026-03-09），而不是“{text}”。");

    private async Task ReadFormAsync(Stream json)
    {
        IFormCollection form;
        try
        {
            form = await request.ReadFormAsync(new() { MultipartBodyLengthLimit = Limits.UploadBytes }, cancellation);
        }
        catch (Exception bad) when (bad is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw Problem.BadRequest("The form cannot be read: it is malformed or cut short, or has over 1,024 parts.", "无法读取表单：格式有误、内容不完整，或超过 1024 个部分。");
        }

        var attached = form.Files.GetFiles(RequestPart);
        if (attached.Count + form[RequestPart].Count != 1 || form.Keys.Any(key => key != RequestPart))
            throw Problem.BadRequest("A form needs one part named 'request', and every other part must be a file.", "表单须有且仅有一个名为 request 的部分，其余部分须为文件。");
        if (attached is [var part])
            await part.CopyToAsync(json, cancellation);
        else
            await json.WriteAsync(Encoding.UTF8.GetBytes(form[RequestPart].ToString()), cancellation);

        foreach (var file in form.Files.Except(attached))
        {
            var source = InputFile.FromStream(Label(file.FileName, "file"), file.OpenReadStream());
            if (file.Name == CalibratorPart)
                Calibrator = Calibrator is null ? source : throw Repeated(CalibratorPart);
            else if (file.Name == LayoutPart)
                Layout = Layout is null ? source : throw Repeated(LayoutPart);
            else if (file.Name == TemplatePart)
                Template = Template is null ? source : throw Repeated(TemplatePart);
            else if (file.Name == ExcludePart)
                ExclusionFiles.Add(source);
            else
                Files.Add(source);
        }
    }
}
