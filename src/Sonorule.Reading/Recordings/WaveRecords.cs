using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Words;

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
            ?? throw new InputException(ReadProblems.RecordingNotTaken.At(place));
        var fullScale = Calibration.FullScale(options.Recording);
        using var stream = content.Source.Open();
        var channel = new WaveChannel(stream, place, options.Recording.Channel);
        var analyser = Analyse(channel, place, options);

        var values = wanted.Preset.ToArray();
        Give(lines.Name, analyser.Lines(fullScale ?? 0));
        Give("duration_s", Math.Floor(Exact.Snap(channel.Seconds * 1000)) / 1000);
        Give("averages", (double)analyser.Averages);
        if (!Give("calibrated", fullScale is not null) && fullScale is null)
            options.Report(ReadProblems.Uncalibrated.At(place));
        if (!Give("clipped_samples", (double)channel.Clipped) && channel.Clipped > 0)
            options.Report(ReadProblems.ClippedSamples.At(place, channel.Clipped));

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
                throw new InputException(ReadProblems.GivenByRecording.Of(name));
            values[index] = value;
            return true;
        }
    }

    /// <summary>Warns of options for a recording when the file is something else.</summary>
    public static void WarnIfUnused(FileContent content, ReadOptions options)
    {
        if (content.Kind != ContentKind.Wave && options.Recording != RecordingOptions.Default)
            options.Report(ReadProblems.RecordingOptionsUnused.At(content.Place));
    }

    private static LineAnalyser Analyse(WaveChannel channel, Place place, ReadOptions options)
    {
        var spacing = options.Recording.Resolution ?? UsualSpacing;
        if (spacing is not (>= FinestSpacing and <= WidestSpacing))
            throw new InputException(ReadProblems.ImplausibleResolution.Of(FinestSpacing, WidestSpacing));

        var analyser = new LineAnalyser(channel.SampleRate, spacing);
        var (has, needs) = (Math.Round(channel.Seconds, 3), Math.Round(1 / analyser.Spacing, 3));
        if (channel.Length < analyser.BlockLength)
            throw new InputException(ReadProblems.RecordingTooShort.At(place, has, needs));
        if (channel.IsCutShort)
            options.Report(ReadProblems.RecordingCutShort.At(place, has));

        analyser.Average(channel);
        return analyser.IsSilent ? throw new InputException(ReadProblems.SilentChannel.At(place, channel.Number)) : analyser;
    }
}
