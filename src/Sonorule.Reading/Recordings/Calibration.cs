namespace Sonorule.Reading.Recordings;

/// <summary>Finds the sound pressure level that a recording's full scale stands for.</summary>
internal static class Calibration
{
    private const double Lowest = 40;
    private const double Highest = 180;
    private const int BlocksPerSecond = 4;

    // Fitting a calibrator, or the silence before it starts, would otherwise be averaged into its level.
    private const double WidestSwing = 0.5;

    /// <summary>The level of a sine that just reaches full scale; null if the user gave no calibration.</summary>
    /// <exception cref="InputException">The level is implausible, or the calibrator's recording cannot be used.</exception>
    public static double? FullScale(RecordingOptions options)
    {
        if (options.Calibration is null && options.Calibrator is not null)
            throw new InputException(ReadProblems.CalibratorWithoutLevel.Of());
        if (options.Calibration is not (null or (>= Lowest and <= Highest)))
            throw new InputException(ReadProblems.ImplausibleCalibration.Of(Lowest, Highest));

        return options.Calibration - (options.Calibrator is { } calibrator ? LevelOf(calibrator, options.Channel) : 0);
    }

    // Unweighted, relative to a full-scale sine.
    private static double LevelOf(InputSource calibrator, int? number)
    {
        var place = new Place(calibrator.Name);
        using var stream = calibrator.Open();
        var channel = new WaveChannel(stream, place, number);
        var block = new double[channel.SampleRate / BlocksPerSecond];
        List<double> powers = [];
        while (channel.Read(block) == block.Length)
        {
            var offset = block.Average();
            powers.Add(2 * block.Average(sample => (sample - offset) * (sample - offset)));
        }

        if (powers.Count < BlocksPerSecond || channel.Clipped > 0 || !(10 * Math.Log10(powers.Max() / powers.Min()) <= WidestSwing))
            throw new InputException(ReadProblems.UnsteadyCalibrator.At(place));

        return 10 * Math.Log10(powers.Average());
    }
}
