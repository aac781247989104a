using System.CommandLine;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>The options that settle how a monitoring log is read.</summary>
internal sealed class LogFlags(Session session)
{
    private readonly Option<string> stamps = new("--stamps")
    {
        HelpName = "start|end",
        Description = session.Say("In a log, what a stamp marks. Default: the meter's habit, else start.", "监测记录的时间戳是样本的开始还是结束时刻。默认按仪器惯例，否则为 start。"),
    };

    private readonly Option<string> interval = new("--interval")
    {
        HelpName = "LENGTH",
        Description = session.Say("In a log, each sample's length, such as 1s or 10min. Default: detected.", "监测记录中每个样本的时长，如 1s、10min。默认自动识别。"),
    };

    private readonly Option<string> timeZone = new("--time-zone")
    {
        HelpName = "ZONE",
        Description = session.Say("Where a log was taken, such as Europe/Paris or +08:00. Default: as stamped.", "监测地点的时区，如 Asia/Shanghai、+08:00。默认按时间戳所示。"),
    };

    private readonly Option<string> startDate = new("--start-date")
    {
        HelpName = "DATE",
        Description = session.Say("The first row's date, in a log that has only times of day.", "监测记录只有时刻而无日期时，第一行的日期。"),
    };

    private readonly Option<bool> skipBadRows = new("--skip-bad-rows")
    {
        Description = session.Say("In a log, count a row that cannot be read as a gap.", "把监测记录中无法读取的行按缺测处理。"),
    };

    private readonly Option<bool> join = new("--join")
    {
        Description = session.Say("The files are parts of one log, in any order.", "各文件是同一份监测记录的各个部分，顺序不限。"),
    };

    private readonly Option<string[]> exclude = new("--exclude")
    {
        HelpName = "FROM/TO[=REASON]",
        Description = session.Say(
            "Leave out a stretch of a log, such as 2026-03-11T02:10/02:25=dog; or a file of them. Repeatable.",
            "剔除监测记录中的一段，如 2026-03-11T02:10/02:25=狗叫；也可给出列有各段的文件。可重复。"),
    };

    public Option[] All => [stamps, interval, timeZone, startDate, skipBadRows];

    /// <summary>The options of commands that evaluate.</summary>
    public Option[] OfJobs => [join, exclude];

    /// <summary>The job, joined and with the exclusions that the flags give.</summary>
    public Job AddTo(Job job, ParseResult parsed)
    {
        var isFile = (parsed.GetValue(exclude) ?? []).ToLookup(File.Exists);
        return job with
        {
            Join = parsed.GetValue(join),
            Exclusions = [.. isFile[false].Select(text => Exclusions.Parse(text, job, session.Language))],
            ExclusionFiles = [.. isFile[true].Select(InputFile.FromPath)],
        };
    }
}
