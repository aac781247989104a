using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Headings;

namespace Sonorule.Reading.Recordings;

/// <summary>Reads a WAV recording as one record: its narrow-band spectrum, and what a pack needs to judge how it was obtained.</summary>
internal static class WaveRecords
{
    private const double UsualSpacing = 3;
    private const double FinestSpacing = 0.5;
    private const double WidestSpacing = 50;

    /// <exception cref="InputException">The recording or the options cannot be used, or the procedure takes no narrow-band spectrum.</exception>
    public static InputRecord Read(FileContent content, Wanted wanted)
    {
        var (place, options) = (content.Place, wanted.Options);
        var lines = wanted.Inputs.FirstOrDefault(input => input is { Kind: ValueKind.Spectrum, Bands: BandSpacing.Lines })
            ?? throw new InputException(place, new(
                "This is a sound recording, which only a procedure that takes a narrow-band spectrum can use. Give a table of levels.",
                "这是录音文件，只能用于以窄带频谱为输入的计算。请提供声级表格。"));
        var fullScale = Calibration.FullScale(options.Recording);
        using var stream = content.Source.Open();
        var channel = new WaveChannel(stream, place, options.Recording.Channel);
        var analyser = Analyse(channel, place, options);

        var values = wanted.Preset.ToArray();
        Give(lines.Name, analyser.Lines(fullScale ?? 0));
        Give("duration_s", Math.Floor(Exact.Snap(channel.Seconds * 1000)) / 1000);
        Give("averages", (double)analyser.Averages);
        if (!Give("calibrated", fullScale is not null) && fullScale is null)
            options.Warn(place, new("There is no --calibration, so the levels are relative to full scale.", "未给出 --calibration，各声级以满量程为基准。"));
        if (!Give("clipped_samples", (double)channel.Clipped) && channel.Clipped > 0)
            options.Warn(place, new($"{channel.Clipped} samples are clipped. Record again with less gain.", $"有 {channel.Clipped} 个采样削波，请降低增益后重录。"));

        // These travel with the result as columns of the user's own would.
        InputColumn[] columns = [new("sample_rate_hz"), new("channel"), new("full_scale_db")];
        Cell[] cells = [new($"{channel.SampleRate}"), new($"{channel.Number}"), new(fullScale is { } level ? Exact.Format(Math.Round(level, 2)) : "")];
        return new(new(place, columns) { HasKeys = true, SetInputs = wanted.SetInputs }, Row.Of(0, cells), values);

        bool Give(string name, Value value)
        {
            var index = wanted.Inputs.ToList().FindIndex(input => input.Name == name && input.Kind == value.Kind);
            if (index < 0)
                return false;
            if (!values[index].IsAbsent)
                throw new InputException(new Place($"--set {name}"), new("A recording gives this itself. Leave it out.", "该项由录音本身给出，请不要另行指定。"));
            values[index] = value;
            return true;
        }
    }

    /// <summary>Warns of options for a recording when the file is something else.</summary>
    public static void WarnIfUnused(FileContent content, ReadOptions options)
    {
        if (content.Kind != ContentKind.Wave && options.Recording != RecordingOptions.Default)
        {
            options.Warn(content.Place, new(
                "This is not a recording, so --calibration, --calibrator, --channel and --resolution do not apply to it.",
                "这不是录音文件，--calibration、--calibrator、--channel 和 --resolution 对它不起作用。"));
        }
    }

    private static LineAnalyser Analyse(WaveChannel channel, Place place, ReadOptions options)
    {
        var spacing = options.Recording.Resolution ?? UsualSpacing;
        if (spacing is not (>= FinestSpacing and <= WidestSpacing))
        {
            throw new InputException(new Place("--resolution"), new(
                $"Give a line spacing from {Exact.Format(FinestSpacing)} to {WidestSpacing} Hz.", $"谱线间距应为 {Exact.Format(FinestSpacing)} 至 {WidestSpacing} Hz。"));
        }

        var analyser = new LineAnalyser(channel.SampleRate, spacing);
        var (has, needs) = (Exact.Format(Math.Round(channel.Seconds, 3)), Exact.Format(Math.Round(1 / analyser.Spacing, 3)));
        if (channel.Length < analyser.BlockLength)
            throw new InputException(place, new($"The recording lasts {has} s, and one spectrum needs {needs} s. Record for longer.", $"录音只有 {has} s，而一幅频谱就需要 {needs} s。请延长录音时间。"));
        if (channel.IsCutShort)
            options.Warn(place, new($"The file ends before its header says. The {has} s that it holds were analysed.", $"文件比其文件头所记的短，已分析现有的 {has} s。"));

        analyser.Average(channel);
        return analyser.IsSilent
            ? throw new InputException(place, new($"Channel {channel.Number} is silent. Check the recording and --channel.", $"第 {channel.Number} 通道没有声音，请检查录音和 --channel。"))
            : analyser;
    }
}
