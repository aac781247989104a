using System.CommandLine;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>What a report holds besides its results.</summary>
internal sealed class ReportOptions(Session session)
{
    private const string ProfileVariable = "SONORULE_PROFILE";
    private const string NoProfile = "none";

    public Option<string> Details { get; } = new("--details")
    {
        HelpName = "FILE",
        Description = session.Say(
            "The site, weather, calibration and so on: printed in a report, and judged too. 'template --details' writes the sheet.",
            "测量地点、气象、校准等信息：既写入报告，也参与评价。可用“template --details”生成该表。"),
    };

    public Option<string> Profile { get; } = new("--profile")
    {
        HelpName = "FILE",
        Description = session.Say(
            $"The laboratory's profile, in place of the saved one; or '{NoProfile}'.",
            $"使用此文件中的检测单位信息，而不用已保存的；“{NoProfile}”表示不使用。"),
    };

    public Option<string> Template { get; } = new("--template")
    {
        HelpName = "FILE",
        Description = session.Say(
            "Fill in your own Word document. 'template --out start.docx' writes one to start from.",
            "填写本单位的 Word 模板。可用“template --out start.docx”生成供修改的模板。"),
    };

    public static string SavedProfile(Session session) => session.Terminal.Variable(ProfileVariable) is { Length: > 0 } path ? path : Profiles.UsualPath;

    public Job AddTo(Job job, ParseResult parsed, OutputFormat format) => job with
    {
        Details = FileOf(parsed.GetValue(Details)),
        Template = FileOf(parsed.GetValue(Template)),
        Profile = FileOf(parsed.GetValue(Profile) switch
        {
            NoProfile => null,
            null => format.IsReport ? SavedIfAny() : null,
            var path => path,
        }),
    };

    private static InputFile? FileOf(string? path) => path is null ? null : InputFile.FromPath(path);

    private string? SavedIfAny() => SavedProfile(session) is var path && File.Exists(path) ? path : null;
}
