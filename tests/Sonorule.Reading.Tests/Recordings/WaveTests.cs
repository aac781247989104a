using NAudio.Wave;
using Sonorule.Reading;
using Sonorule.Reading.Recordings;
using static Sonorule.Reading.Tests.Recordings.Signals;

namespace Sonorule.Reading.Tests.Recordings;

/// <summary>From a WAV file to a record. At 8192 samples a second the lines are 2 Hz apart.</summary>
public sealed class WaveTests
{
    private static readonly Field[] Inputs =
    [
        new("lines", ValueKind.Spectrum) { Bands = BandSpacing.Lines },
        new("duration_s", ValueKind.Number),
        new("averages", ValueKind.Number),
        new("calibrated", ValueKind.Boolean),
        new("clipped_samples", ValueKind.Number),
    ];

    private static readonly RecordingOptions At120 = new() { Calibration = 120 };

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("pcm", 8)]
    [InlineData("pcm", 16)]
    [InlineData("pcm", 24)]
    [InlineData("pcm", 32)]
    [InlineData("float", 32)]
    [InlineData("float", 64)]
    [InlineData("extensible", 24)]
    [InlineData("extensible", 32)]
    public void A_sine_at_half_of_full_scale_reads_6_dB_under_the_calibration(string kind, int bits)
    {
        var format = kind == "extensible" ? new WaveFormatExtensible(Rate, bits, 1)
            : WaveFormat.CreateCustomFormat(kind == "pcm" ? WaveFormatEncoding.Pcm : WaveFormatEncoding.IeeeFloat, Rate, 1, Rate * bits / 8, bits / 8, bits);

        var lines = Read(Wave(format, 1, Sine(1000, 0.5)), At120)[0].AsSpectrum();

        Assert.Equal(113.98, lines[1000]!.Value, 0.02);
        Assert.Equal(113.98 - 6.02, lines[1002]!.Value, 0.03);
    }

    // The weights are those tabulated for A-weighting.
    [Theory]
    [InlineData(20, -50.4)]
    [InlineData(100, -19.1)]
    [InlineData(500, -3.2)]
    [InlineData(2000, 1.2)]
    [InlineData(10000, -2.5)]
    public void Lines_are_A_weighted(double frequency, double weight) =>
        Assert.Equal(100 + weight, Read(Wave(WaveFormat.CreateIeeeFloatWaveFormat(32768, 1), 1, Sine(frequency, 0.1)), At120)[0].AsSpectrum()[frequency]!.Value, 0.06);

    [Fact]
    public void The_average_is_linear_so_a_tone_for_half_the_time_loses_3_dB() =>
        Assert.Equal(96.99, Read(Wave(Floats, 20, time => time < 10 ? Sine(1000, 0.1)(time) : 0), At120)[0].AsSpectrum()[1000]!.Value, 0.03);

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(1, 5)]
    [InlineData(1.0625, 6)]
    public void The_duration_and_the_number_of_spectra_reach_the_procedure(double seconds, double averages)
    {
        var values = Read(Wave(Floats, seconds, Noise(0.1)), At120);

        Assert.Equal(seconds, values[1].AsNumber(), 0.001);
        Assert.Equal([averages, true, 0.0], values[2..]);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 2)]
    [InlineData(8, 8)]
    public void The_lines_are_no_further_apart_than_asked(double resolution, double spacing)
    {
        var hertz = Read(Wave(Floats, 1, Noise(0.1)), new() { Resolution = resolution })[0].AsSpectrum().Hertz;

        Assert.Equal(spacing, hertz[1] - hertz[0]);
    }

    [Fact]
    public void Without_a_calibration_levels_are_relative_to_full_scale_and_the_procedure_is_told()
    {
        var values = Read(Wave(Floats, 1, Sine(1000, 0.1)), new());

        Assert.Equal(-20, values[0].AsSpectrum()[1000]!.Value, 0.01);
        Assert.False(values[3].AsBoolean());
    }

    [Fact]
    public void A_calibrators_recording_sets_the_scale_whatever_its_frequency_and_offset()
    {
        using var calibrator = Source(2, time => 0.01 + Sine(250, 0.2)(time));

        Assert.Equal(74, Read(Wave(Floats, 1, Sine(1000, 0.02)), new() { Calibration = 94, Calibrator = calibrator })[0].AsSpectrum()[1000]!.Value, 0.01);
    }

    [Fact]
    public void A_calibrators_recording_needs_its_level_and_must_be_steady()
    {
        using var late = Source(2, time => time < 0.3 ? 0 : Sine(1000, 0.2)(time));
        using var brief = Source(0.1, Sine(1000, 0.2));
        var take = Wave(Floats, 1, Noise(0.1));

        AssertRefused("--calibration 94", take, new() { Calibrator = late });
        AssertRefused("steady", take, new() { Calibration = 94, Calibrator = late });
        AssertRefused("at least 1 s", take, new() { Calibration = 94, Calibrator = brief });
    }

    [Fact]
    public void Clipped_samples_are_counted_unless_floats_pass_full_scale()
    {
        // Of every eight samples, two lie on the crests.
        var tooLoud = Sine(Rate / 8, 1.2);

        Assert.Equal(Rate / 4, Read(Wave(new(Rate, 16, 1), 1, tooLoud), At120)[4].AsNumber());
        Assert.Equal(Rate / 4, Read(Wave(Floats, 1, time => Math.Clamp(tooLoud(time), -1, 1)), At120)[4].AsNumber());
        Assert.Equal(0, Read(Wave(Floats, 1, tooLoud), At120)[4].AsNumber());
    }

    [Fact]
    public void A_procedure_that_cannot_be_told_of_clipping_or_calibration_leaves_a_warning()
    {
        Read(Wave(new(Rate, 16, 1), 1, Sine(1000, 2)), new(), Inputs[..1]);

        Assert.Collection(warnings, first => Assert.Contains("--calibration", first, StringComparison.Ordinal), second => Assert.Contains("clipped", second, StringComparison.Ordinal));
    }

    [Fact]
    public void One_of_several_channels_must_be_chosen()
    {
        var stereo = Wave(new(Rate, 24, 2), 1, _ => 0, Sine(1000, 0.1));

        Assert.Equal(100, Read(stereo, At120 with { Channel = 2 })[0].AsSpectrum()[1000]!.Value, 0.01);
        AssertRefused("2 channels", stereo, At120);
        AssertRefused("Channel 1 is silent", stereo, At120 with { Channel = 1 });
        AssertRefused("no channel 3", stereo, At120 with { Channel = 3 });
        AssertRefused("no channel 0", stereo, At120 with { Channel = 0 });
    }

    [Fact]
    public void A_file_that_is_cut_short_is_analysed_as_far_as_it_goes()
    {
        Assert.Equal(1, Read(Wave(Floats, 2, Noise(0.1))[..^(4 * Rate)], At120)[1].AsNumber());
        Assert.Contains("ends before", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void What_cannot_be_analysed_is_refused_with_its_cause()
    {
        var take = Wave(Floats, 1, Noise(0.1));

        AssertRefused("needs 0.5 s", Wave(Floats, 0.4, Noise(0.1)), At120);
        AssertRefused("MuLaw", Wave(WaveFormat.CreateMuLawFormat(Rate, 1), 1, Noise(0.1)), At120);
        AssertRefused("damaged", Wave(Floats, 1, _ => double.NaN), At120);
        AssertRefused("damaged", take[..30], At120);
        AssertRefused("--resolution", take, new() { Resolution = 0 });
        AssertRefused("--calibration", take, new() { Calibration = 940 });
        AssertRefused("--calibration", take, new() { Calibration = double.NaN });
        Assert.Contains("narrow-band", Assert.Throws<InputException>(() => Read(take, At120, Inputs[1..])).Message, StringComparison.Ordinal);
        Assert.Contains("--set duration_s", Assert.Throws<InputException>(() => Read(take, At120, set: ("duration_s", "60"))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void No_damage_to_the_header_escapes_as_another_exception()
    {
        var take = Wave(new WaveFormatExtensible(Rate, 16, 1), 0.5, Noise(0.1));
        foreach (var (at, value) in Enumerable.Range(12, 68).SelectMany(at => new[] { (at, 0), (at, 0x7F), (at, 0xFF) }))
        {
            byte[] damaged = [.. take[..at], (byte)value, .. take[(at + 1)..]];

            Assert.True(Record.Exception(() => Read(damaged, At120)) is null or InputException, $"byte {at} set to {value}");
        }
    }

    [Fact]
    public void Flags_for_a_recording_are_not_dropped_in_silence_on_a_table()
    {
        Read("averages\n3\n"u8.ToArray(), At120, Inputs[2..3]);

        Assert.Contains("not a recording", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private void AssertRefused(string part, byte[] file, RecordingOptions recording) =>
        Assert.Contains(part, Assert.Throws<InputException>(() => Read(file, recording)).Message, StringComparison.Ordinal);

    private Value[] Read(byte[] file, RecordingOptions recording, Field[]? inputs = null, params (string, string)[] set)
    {
        using var source = InputSource.FromBytes("take.dat", file);
        var options = new ReadOptions { Recording = recording, Set = set, Notify = notice => warnings.AddRange(notice.IsWarning ? [notice.Message.English] : []) };
        return Assert.Single(RecordReader.Read(source, inputs ?? Inputs, options)).Values;
    }
}
