using System.CommandLine;
using Sonorule.Jobs;

namespace Sonorule.Cli;

/// <summary>The flags that say how a WAV recording becomes a spectrum.</summary>
internal sealed class RecordingFlags(Session session)
{
    private readonly Option<string> calibration = new("--calibration")
    {
        HelpName = "DB",
        Description = session.Say("WAV: the level of a sine that just reaches full scale, or of the --calibrator.", "WAV：峰值恰达满量程的正弦信号的声级；使用 --calibrator 时为声校准器的声级。"),
    };

    private readonly Option<string> calibrator = new("--calibrator")
    {
        HelpName = "FILE",
        Description = session.Say("WAV: a recording of a calibrator, made with the same gain.", "WAV：以相同增益录制的声校准器信号。"),
    };

    private readonly Option<string> channel = new("--channel")
    {
        HelpName = "N",
        Description = session.Say("WAV: the channel, from 1, if there are several.", "WAV：有多个通道时所用的通道，从 1 起。"),
    };

    private readonly Option<string> resolution = new("--resolution")
    {
        HelpName = "HZ",
        Description = session.Say("WAV: the widest spacing of the spectrum's lines. Default: 3.", "WAV：谱线间距的上限。默认为 3。"),
    };

    public Option[] All => [calibration, calibrator, channel, resolution];

    public InputFile? CalibratorOf(ParseResult parsed) => parsed.GetValue(calibrator) is { } path ? InputFile.FromPath(path) : null;
}
