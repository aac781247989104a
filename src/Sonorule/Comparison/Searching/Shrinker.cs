namespace Sonorule.Comparison.Searching;

/// <summary>Makes a record simpler for as long as the packs still part on it in the same way.</summary>
internal sealed class Shrinker(Bench bench, Way way)
{
    private const int MostParts = 48;
    private const int Reach = 50;

    /// <summary>The record without the inputs that play no part.</summary>
    public Value[] Bare(Value[] record)
    {
        List<Variable> Spare() => [.. bench.Space.GivenIn(record).Where(variable => variable.CanBeLeftOut).Reverse()];
        bool Drop(params IEnumerable<Variable> variables) =>
            Keep(ref record, variables.Aggregate(record, (each, variable) => Space.With(each, variable, default)));

        foreach (var variable in Spare())
            Drop(variable);

        // Some inputs go only in pairs, and some can go once another has.
        var rest = Spare();
        foreach (var (one, other) in rest.Zip(rest.Skip(1)))
            _ = Drop(one, other) || Drop(other);
        return record;
    }

    /// <summary>The record with few items and bands, smooth spectra and round numbers.</summary>
    public Value[] Plain(Value[] record)
    {
        foreach (var variable in bench.Space.GivenIn(record).Where(variable => variable.IsContinuous && variable.Log is null).ToList())
        {
            record = Usual(Fewer(record, variable), variable);
            if (record[variable.Index].Reference is Spectrum { Count: <= MostParts } spectrum)
                record = Smoother(record, variable, spectrum);
        }

        foreach (var key in bench.Axes.Of(record).Where(axis => axis.Kind != AxisKind.Whole))
        {
            var axis = bench.Axes.Like(key, record)!;
            var number = axis.NumberAt(axis.Position);
            double[] rounder = [Math.Round(number), Math.Floor(number), Math.Ceiling(number), Math.Round(number, 1)];
            _ = rounder.TakeWhile(each => each != number).Any(each => Keep(ref record, axis.Move(record, axis.StepsTo(each))));
        }

        return record;
    }

    /// <summary>The record with one number moved well away from the boundaries on either side of it.</summary>
    public Value[] Centred(Value[] record, Axis key)
    {
        if (bench.Axes.Like(key, record) is not { } axis)
            return record;
        if (bench.Sweep(record, axis).Stretches(way).Find(each => each.Holds(axis.Position)) is not { } stretch)
            return record;

        var reach = Reach * axis.Stride;
        var middle = axis.Roundest(Math.Max(stretch.From, axis.Position - reach), Math.Min(stretch.To, axis.Position + reach));
        Keep(ref record, axis.Move(record, middle));
        return record;
    }

    private bool Keep(ref Value[] record, Value[] simpler)
    {
        var parts = bench.Prober.Parts(simpler, way);
        record = parts ? simpler : record;
        return parts;
    }

    // A spectrum that has been moved to -20 dB would show as much at an everyday level.
    private Value[] Usual(Value[] record, Variable variable)
    {
        if (record[variable.Index].Reference is Spectrum own && variable.Samples[0].Reference is Spectrum usual
            && bench.Axes.Of(record, variable).FirstOrDefault() is { } whole)
        {
            var tens = Math.Truncate((usual.Decibels.Average() - own.Decibels.Average()) / 10);
            Keep(ref record, whole.Move(record, whole.Position + whole.StepsTo(tens * 10)));
        }

        return record;
    }

    private Value[] Fewer(Value[] record, Variable variable)
    {
        // Only to the bands of some example or curve, such as the plain range in place of an extended one.
        if (record[variable.Index].Reference is Spectrum own)
        {
            var narrower = variable.Samples.Select(sample => sample.AsSpectrum().Hertz)
                .Where(bands => bands.Length < own.Count && bands.Length * 2 > own.Count && bands.All(band => own[band] is not null))
                .OrderBy(bands => bands.Length)
                .Select(bands => Space.With(record, variable, new Spectrum(bands.Select(band => (band, own[band])))));
            return narrower.FirstOrDefault(each => !way.IsRefusal && bench.Prober.Parts(each, way), record);
        }

        var count = (record[variable.Index].Reference as Value[])?.Length ?? 0;
        for (var index = count - 1; index >= 0 && count <= MostParts; index--)
            Keep(ref record, Space.With(record, variable, Value.List(record[variable.Index].AsList().Where((_, i) => i != index))));
        return record;
    }

    // Band by band, towards the curve of the packs that it is most like. What is left standing out is what matters.
    private Value[] Smoother(Value[] record, Variable variable, Spectrum spectrum)
    {
        double[] Fitted(Func<double, double> curve)
        {
            var offsets = spectrum.Hertz.Select((band, i) => spectrum.Decibels[i] - curve(band)).Order().ToList();
            return [.. spectrum.Hertz.Select(band => curve(band) + Math.Round(offsets[offsets.Count / 2]))];
        }

        var curves = bench.Space.Landmarks.Curves.Where(curve => spectrum.Hertz.All(band => curve[band] is not null));
        var smooth = curves.Select(curve => Fitted(band => curve[band]!.Value)).Append(Fitted(_ => 0))
            .MinBy(levels => levels.Zip(spectrum.Decibels, (one, other) => Math.Abs(one - other)).Sum())!;
        foreach (var band in Enumerable.Range(0, smooth.Length).OrderBy(i => Math.Abs(smooth[i] - spectrum.Decibels[i])))
        {
            var levels = record[variable.Index].AsSpectrum().Decibels.Select((level, i) => i == band ? smooth[i] : level);
            Keep(ref record, Space.With(record, variable, new Spectrum(spectrum.Hertz, [.. levels])));
        }

        return record;
    }
}
