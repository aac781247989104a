using System.CommandLine;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class ProfileCommand
{
    public static Command Create(Session session)
    {
        var file = new Argument<string>("FILE")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = session.Say(
                "A filled-in sheet of details, or a colleague's profile. With none, the saved profile is shown.",
                "已填写的报告信息表，或同事保存的单位信息文件。不给出时显示已保存的信息。"),
        };
        var command = new DescribedCommand(
            "profile",
            session.Say("Save the laboratory's name, logo, instruments and statements for every report.", "保存检测单位的名称、标志、仪器和声明，供各份报告使用。"),
            "profile details.xlsx")
        {
            file,
        };

        command.SetAction(parsed =>
        {
            var path = ReportOptions.SavedProfile(session);
            if (parsed.GetValue(file) is { } source)
                Save(Profiles.Saved(InputFile.FromPath(source), session.Language), path);
            if (!File.Exists(path))
            {
                throw new UsageException(
                    "No profile is saved. Fill in the sheet that 'sonorule template PACK PROCEDURE --details --out details.xlsx' writes, and name it here.",
                    "尚未保存检测单位信息。请填写“sonorule template 规则包 计算 --details --out details.xlsx”生成的表格，再在此给出该文件。");
            }

            Profiles.Describe(InputFile.FromPath(path), new(session.Output, OutputFormat.Text, session.Language) { Width = session.Terminal.Width });
            session.Tell(session.Say($"Every report uses this profile. It is kept in {path}.", $"各份报告都将使用以上信息。信息保存在 {path}。"));
            return ExitCode.Done;
        });
        return command;
    }

    private static void Save(byte[] profile, string path)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var file = new AtomicFile(path);
            file.Stream.Write(profile);
            file.Commit();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw UsageException.Unwritten(path, exception);
        }
    }
}
