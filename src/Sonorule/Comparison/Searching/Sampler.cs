namespace Sonorule.Comparison.Searching;

/// <summary>Makes values for a field, from the packs' examples and figures.</summary>
internal sealed class Sampler(Landmarks landmarks)
{
    private const int MostSamples = 24;
    private const int MostItems = 64;

    private readonly Dictionary<Field, IReadOnlyList<Value>> ofParts = new(ReferenceEqualityComparer.Instance);

    /// <summary>The values worth trying, the commonest in the examples first.</summary>
    public IReadOnlyList<Value> SamplesOf(Field field, IReadOnlyList<Value> used)
    {
        if (field.HoldsLog)
            return [];
        if (field.Choices.Count > 0)
            return [.. field.Choices.Select(choice => (Value)choice.Key)];
        if (field.Kind == ValueKind.Boolean)
            return [false, true];
        if (field.OneOf.Count > 0 && field.Kind == ValueKind.Number)
            return [.. field.OneOf.Select(number => (Value)number)];

        var common = used.GroupBy(value => value).OrderByDescending(same => same.Count()).Select(same => same.Key).Take(MostSamples / 2);
        return [.. common.Concat(Made(field)).Distinct().Take(MostSamples)];
    }

    /// <summary>A number in the midst of the packs' figures in the field's unit.</summary>
    public double Usual(Field field)
    {
        var (low, high) = BoundsOf(field, 0);
        var figures = landmarks.Numbers(field.Unit).Where(number => low < number && number < high).Take(MostSamples).Order().ToList();
        var usual = figures.Count > 0 ? figures[figures.Count / 2] : (low + high) / 2;
        return Math.Round(usual) > low && Math.Round(usual) < high ? Math.Round(usual) : usual;
    }

    /// <summary>The field's range. Where that is open, it ends well beyond the packs' figures and the value in hand.</summary>
    public (double Low, double High) BoundsOf(Field field, double current)
    {
        var (low, high) = (field.Range?.Low ?? double.NegativeInfinity, field.Range?.High ?? double.PositiveInfinity);
        if (double.IsFinite(low) && double.IsFinite(high))
            return (low, high);

        double[] known = [0, current, low, high, .. landmarks.Numbers(field.Unit)];
        var finite = Array.FindAll(known, double.IsFinite);
        static double Beyond(double size) => Math.Ceiling(size * 1.5 / 100) * 100;
        return (double.IsFinite(low) ? low : -Beyond(-finite.Min()), double.IsFinite(high) ? high : Beyond(Math.Max(finite.Max(), 100)));
    }

    /// <summary>A value like this one, changed by chance.</summary>
    public Value Varied(Field field, Value value, Dice dice) => value.Reference switch
    {
        Spectrum spectrum => Varied(field, spectrum, dice),
        Value[] items => Value.List(Resized(field, items, dice).Select(item => dice.OneIn(2) ? Varied(field.Item ?? field, item, dice) : item)),
        ValueRecord record => new ValueRecord(field.Fields.Select(part =>
            (part.Name, dice.OneIn(2) ? Varied(part, record[part.Name], dice) : record[part.Name]))),
        _ when value.Kind == ValueKind.Number && field.OneOf.Count == 0 =>
            Moved(field, value.Scalar, dice.Within(10, field.IsWhole || dice.OneIn(2) ? 1 : 0.1)),
        _ => SamplesOfPart(field) is { Count: > 0 } samples ? dice.Pick(samples) : value,
    };

    private static double Moved(Field field, double number, double by) =>
        Exact.Snap(number + by) is var moved && field.Range?.Contains(moved) != false ? moved : number;

    private static IEnumerable<Value> Resized(Field field, Value[] items, Dice dice)
    {
        if (field.Kind == ValueKind.Log || items.Length == 0 || !dice.OneIn(3))
            return items;
        var grows = items.Length <= field.MinCount || (items.Length < MostItems && dice.OneIn(2));
        return grows ? items.Append(dice.Pick(items)) : items.SkipLast(1);
    }

    // Ripples try the roundings, and one dip or peak the limits on a single band.
    private static Spectrum Varied(Field field, Spectrum spectrum, Dice dice)
    {
        var step = dice.Pick<double>([1, 0.5, 0.1, 0.1, 0.01]);
        var ripple = dice.Pick<double>([0, 1, 3, 6]);
        var (odd, depth) = (dice.Below(Math.Max(spectrum.Count, 1)), dice.OneIn(2) ? dice.Within(20, 1) : 0);
        var levels = spectrum.Decibels.Select((level, i) => Moved(field, level, dice.Within(ripple, step) + (i == odd ? depth : 0)));
        return new(spectrum.Hertz, [.. levels]);
    }

    private IReadOnlyList<Value> SamplesOfPart(Field field) => ofParts.TryGetValue(field, out var known) ? known : ofParts[field] = SamplesOf(field, []);

    private Value UsualOfPart(Field field) => SamplesOfPart(field) is [var usual, ..] ? usual : default;

    private IEnumerable<Value> Made(Field field) => field.Kind switch
    {
        ValueKind.Number => Numbers(field).Select(number => (Value)number),
        ValueKind.Text => landmarks.OfKind(ValueKind.Text).Append("?"),
        ValueKind.Time => Moments.OfDay(landmarks.OfKind(ValueKind.Time)).Likely,
        ValueKind.Date => Moments.OfCalendar(landmarks.OfKind(ValueKind.Date), null).Likely,
        ValueKind.Spectrum => Spectra(field).Select(spectrum => (Value)spectrum),
        ValueKind.List => SamplesOfPart(field.Item!).Take(2).Select(item => Value.List(Enumerable.Repeat(item, Math.Clamp(field.MinCount, 2, MostItems)))),
        ValueKind.Record => [new ValueRecord(field.Fields.Where(part => !part.IsOptional).Select(part => (part.Name, UsualOfPart(part))))],
        _ => [],
    };

    private IEnumerable<double> Numbers(Field field)
    {
        var (low, high) = BoundsOf(field, 0);
        var step = field.IsWhole ? 1 : Math.Pow(10, -landmarks.DecimalsOf(field.Unit));
        var telling = landmarks.Telling(field.Unit).Take(3).SelectMany(number => (double[])[number, number - step, number + step]);
        double[] numbers = [Usual(field), low, high, .. telling, .. landmarks.Numbers(field.Unit).Take(MostSamples)];
        return numbers.Select(number => field.IsWhole ? Math.Round(number) : Exact.Snap(number)).Where(number => field.Range?.Contains(number) != false);
    }

    // The packs' own curves have the bands that their rules need. One that runs round zero is a shape, to be lifted to a level.
    private IEnumerable<Spectrum> Spectra(Field field)
    {
        var level = Math.Max(Usual(field), Math.Min(BoundsOf(field, 0).High, 50));
        var isOctaves = field.Bands == BandSpacing.Octave;
        var curves = landmarks.Curves
            .Where(curve => curve.Count > 0 && (field.Bands == BandSpacing.Lines || NominalBands.AreCentres(curve.Hertz, isOctaves)));
        var lifted = curves.Take(MostSamples / 3).Select(curve => new Spectrum(
            curve.Hertz, [.. curve.Decibels.Select(each => Moved(field, each, curve.Decibels.Min() <= 0 ? level : 0))]));

        double[] bands = [.. NominalBands.ThirdOctaves.Where(band => band is >= 20 and <= 10_000 && (!isOctaves || NominalBands.IsOctave(band)))];
        return lifted.Append(new(bands, [.. bands.Select(_ => level)]));
    }
}
