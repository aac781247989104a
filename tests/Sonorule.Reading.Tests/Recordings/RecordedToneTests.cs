using Sonorule.Reading;
using static Sonorule.Reading.Tests.Recordings.Signals;
using static Sonorule.Reading.Tests.Recordings.ToneBench;

namespace Sonorule.Reading.Tests.Recordings;

/// <summary>Annex C of GB/T 3222.2 on sines in white noise, against what their amplitudes give with no spectrum in between.</summary>
public sealed class RecordedToneTests
{
    private const double Deviation = 0.05;

    // A minute of noise leaves about 0.1 dB of chance, and a tone's top lines miss a little of its energy.
    private const double Tolerance = 0.3;

    [Theory]
    [InlineData(1000, 0, 200, 0.025)] // on a line
    [InlineData(1001, 0, 200, 0.025)] // midway between two
    [InlineData(2000.8, 1.2, 400, 0.03)]
    [InlineData(251, -8.6, 100, 0.02)]
    public void One_tone_has_the_audibility_that_its_amplitude_gives(double frequency, double weight, double bandwidth, double amplitude)
    {
        var result = Assess(60, Sine(frequency, amplitude));

        var (tone, masking) = (ToneLevel(amplitude) + weight, NoiseLevel(bandwidth) + weight);
        Assert.Equal(tone, Number(result, "tone_level"), Tolerance);
        Assert.Equal(masking, Number(result, "masking_level"), Tolerance);
        Assert.Equal(Audibility(tone, masking, frequency), Number(result, "audibility"), Tolerance);
        Assert.Equal(Audibility(tone, masking, frequency) - 4, Number(result, "adjustment"), Tolerance);
        Assert.Equal(frequency, Number(result, "frequency"), 1.0);
        Assert.Empty(result.Notes.Select(note => note.Name).Except(["single_line_uncorrected", "superseded"]));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.01, -0.77)]
    [InlineData(0.1, -0.56)]
    [InlineData(0.3, -0.27)]
    [InlineData(0.5, -0.17)]
    public void A_tone_just_off_a_line_loses_most(double offset, double loss)
    {
        // The losses are those of Hanning's response, (sinc x / (1 - x^2))^2, summed over two lines and divided by 1.5.
        var spectrum = Analyse(Rate, 10, 2, Mix(Noise(0.0001), Sine(1000 + (2 * offset), 0.1)));

        Assert.Equal(ToneLevel(0.1) + loss, Number(ToneBench.Assess(spectrum), "tone_level"), 0.06);
    }

    [Fact]
    public void Two_tones_in_one_band_add_and_a_third_is_named_apart()
    {
        var result = Assess(60, Sine(951, 0.02), Sine(1051, 0.02), Sine(3001, 0.032));

        Assert.Equal(1001, Number(result, "frequency"), 1.0);
        Assert.Equal(Audibility(ToneLevel(0.02) + 3.01, NoiseLevel(200), 1001), Number(result, "audibility"), Tolerance);
        Assert.Equal(2, result.Outputs["tones"].AsList().Count);
        Assert.Equal(Audibility(ToneLevel(0.032), NoiseLevel(600), 3001), Assert.Single(result.Outputs["other_bands"].AsList()).AsRecord()["audibility"].AsNumber(), Tolerance);
    }

    [Fact]
    public void Every_line_has_exactly_one_class()
    {
        var outputs = Assess(60, Sine(1001, 0.1)).Outputs;

        string[] classes = ["noise_lines", "pause_lines", "tone_lines"];
        Assert.Equal(outputs["spectrum"].AsSpectrum().Bands, classes.SelectMany(name => outputs[name].AsSpectrum().Bands).Order());
        Assert.Equal([1000, 1002], outputs["tone_lines"].AsSpectrum().Hertz);
        Assert.All(Tones.Outputs.Where(output => classes.Contains(output.Name)), output => Assert.Equal(BandSpacing.Lines, output.Bands));
    }

    [Fact]
    public void Noise_alone_has_no_tone_and_no_warning()
    {
        var result = Assess(60);

        Assert.Equal(0, Number(result, "adjustment"));
        Assert.True(result.Outputs["audibility"].IsAbsent);
        Assert.Equal("superseded", Assert.Single(result.Notes).Name);
    }

    [Fact]
    public void A_recording_under_a_minute_is_pointed_out() => Assert.Contains("too_short", Assess(59.9).Notes.Select(note => note.Name));

    [Fact]
    public void A_tone_that_sweeps_a_quarter_of_its_band_is_never_missed_in_silence()
    {
        // From 975 to 1025 Hz at an even rate.
        static double Sweep(double time) => 0.05 * Math.Sin(Math.Tau * ((975 * time) + (50 * time * time / 120)));

        var result = Assess(60, Sweep);

        Assert.Equal(0, Number(result, "adjustment"));
        Assert.Contains(result.Notes, note => note.Name is "too_broad" or "look_at_peaks");
        Assert.Equal(ToneLevel(0.05), Number(Assess(60, [("varying_frequency", "true")], Sweep), "tone_level"), 0.7);
    }

    private static double ToneLevel(double amplitude) => FullScale + (20 * Math.Log10(amplitude));

    // White noise spreads its power evenly up to half the sample rate, and a full-scale sine has a power of one half.
    private static double NoiseLevel(double bandwidth) => FullScale + (10 * Math.Log10(Deviation * Deviation * bandwidth / (Rate / 2) / 0.5));

    private static double Audibility(double tone, double masking, double centre) => tone - masking + 2 + Math.Log10(1 + Math.Pow(centre / 502, 2.5));

    private static double Number(Result result, string output) => result.Outputs[output].AsNumber();

    private static Result Assess(double seconds, params Func<double, double>[] tones) => Assess(seconds, [], tones);

    private static Result Assess(double seconds, (string, string)[] set, params Func<double, double>[] tones)
    {
        using var source = Source(seconds, Mix([Noise(Deviation), .. tones]));
        var record = Assert.Single(RecordReader.Read(source, Tones.Inputs, new() { Set = set, Recording = new() { Calibration = FullScale } }));
        var result = Tones.CreateEvaluator().Evaluate(record.Values);
        Assert.Null(result.Refusal);
        return result;
    }
}
