using System.Globalization;
using System.Text.Json;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;
using Sonorule.Web.Http;
using Sonorule.Web.Workbench;

namespace Sonorule.Web.Api;

/// <summary>Turns a request into a job.</summary>
internal static class RequestJob
{
    public static readonly IReadOnlyList<string> EvaluateKeys =
        ["pack", "procedure", "explain", "full", "details", "profile", "records", "set", "columns", "options", "group_by", "annotate", "join", "exclude"];

    public static readonly IReadOnlyList<string> CompareKeys = ["with", "search", "pair", .. EvaluateKeys];

    private const string LayoutKey = "layout";

    /// <summary>The job of the request's pack, compared with any others.</summary>
    public static async Task<Job> ReadAsync(Call call, Body body, IReadOnlyList<PackSource> others)
    {
        var procedures = await ProceduresOf(call, body, [body.Pack("pack"), .. others]);
        var posted = body["records"] is { } records ? InputFile.FromText("records", records.GetRawText()) : null;
        var layout = LayoutOf(call, OptionsOf(body));
        var job = new Job(procedures[0])
        {
            ComparedWith = procedures[1..],
            EditionsFrom = call.EditionsOf(body.Pack("pack"), procedures[0].Pack),
            Pairs = body.RepeatedPairs("pair"),
            Search = body.Flag("search"),
            Files = posted is null ? call.Files : [posted, .. call.Files],
            Set = body.Pairs("set"),
            Columns = body.RepeatedPairs("columns"),
            GroupBy = body.Texts("group_by"),
            Options = [.. FlagsOf(body)],
            Layout = layout,
            LayoutFolders = call.LayoutFolders,
            Calibrator = call.Calibrator,
            Template = call.Template,
            Join = body.Flag("join"),
            ExclusionFiles = call.ExclusionFiles,
            Full = body.Flag("full"),

            // The items are not a file on disk, so they can hold pictures but name none.
            Profile = body["profile"] is { } profile ? InputFile.FromText("profile", profile.GetRawText()) : null,
            Details = body["details"] is { } details ? InputFile.FromText("details", details.GetRawText()) : null,
            Annotate = body.Flag("annotate"),
            Explain = body.Flag("explain"),
        };
        job = job with { WordRemedy = call.IsFromWorkbench ? new ControlNames(job).Word : RequestKeys.Word };
        job = job with { Exclusions = RequestExclusions.Of(body["exclude"], job, call.Language) };
        if (job.Files.Count == 0 && body["set"] is null && !job.Search)
        {
            throw Problem.BadRequest(
                "There is nothing to evaluate. Give 'records' or 'set', or send a file.",
                "没有可评价的数据。请给出 records 或 set，或发送文件。");
        }

        RefuseUnreadable(job, body, call.Language);
        return job;
    }

    private static async Task<List<Procedure>> ProceduresOf(Call call, Body body, List<PackSource> sources)
    {
        if (sources.Count > call.Limits.ComparedPacks)
            throw Problem.TooLarge(call.Limits.ComparedPacks, new("packs in a comparison", "一次比较的规则包数"));

        List<Procedure> procedures = [Call.ProcedureOf(await call.LoadAsync(sources[0]), body.RequiredText("procedure"))];
        foreach (var source in sources.Skip(1))
        {
            var other = await call.LoadAsync(source);
            procedures.Add(Call.ProcedureOf(other, Pairs.CounterpartOf(procedures[0], other, body.RepeatedPairs("pair"))));
        }

        return procedures;
    }

    private static Body? OptionsOf(Body body) =>
        body["options"] is { } options ? new(options, "options", [.. Job.OptionNames.Select(RequestKeys.KeyOf)]) : null;

    // A layout's text is a file of the job's, and not a flag.
    private static IEnumerable<(string Name, string Text)> FlagsOf(Body body) => body.Pairs("options")
        .Where(pair => pair.Name != LayoutKey || OptionsOf(body)![LayoutKey] is { ValueKind: JsonValueKind.String })
        .Select(pair => (RequestKeys.OptionOf(pair.Name), pair.Text));

    private static InputFile? LayoutOf(Call call, Body? options)
    {
        switch (options?[LayoutKey])
        {
            case null:
                return call.Layout;
            case not null when call.Layout is not null:
                throw Problem.BadRequest("The request gives two layouts. Give one.", "请求中给出了两个版式，请只给出一个。");
            case { ValueKind: JsonValueKind.String } name when !name.GetString().AsSpan().ContainsAny('/', '\\', ':'):
                return null;
            case { ValueKind: JsonValueKind.Object } text:
                var posted = new Body(text, LayoutKey, "yaml", "name");
                return InputFile.FromText(Call.Label(posted.Text("name"), "posted.layout.yaml"), posted.RequiredText("yaml"));
            default:
                throw Problem.BadRequest(
                    "A request cannot name a file. Give a layout by its name, or send its text as { \"yaml\": … }.",
                    "请求中不能指定文件。请给出版式的名称，或以 { \"yaml\": … } 发送其内容。");
        }
    }

    // Such values are in the terms of that edition, which the job finds.
    private static bool IsOfEarlierEdition(Job job) => job.EditionsFrom is not null && job.Set.Any(pair =>
        pair.Name == "date" && DateOnly.TryParse(pair.Text, CultureInfo.InvariantCulture, out var day) && day < job.Procedure.Pack.Header.InForceFrom);

    // A value that only some of the packs cannot read is their refusal of the record, not a bad request.
    private static void RefuseUnreadable(Job job, Body body, Language language)
    {
        if (IsOfEarlierEdition(job))
            return;
        var inputs = job.ComparedWith.Prepend(job.Procedure).SelectMany(procedure => procedure.Inputs).ToLookup(input => input.Name);
        var faults = new List<BadValue>();
        foreach (var (name, text) in job.Set)
        {
            var given = body.Required("set").GetProperty(name);
            var found = inputs[name].Select(input => BadValue.Find(input, text, given, job, language)).ToList();
            if (found is [{ } first, ..] && !found.Contains(null))
                faults.Add(first);
        }

        if (faults.Count > 0)
            throw Problem.BadValues(faults);
    }
}
