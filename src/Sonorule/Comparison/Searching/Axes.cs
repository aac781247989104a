namespace Sonorule.Comparison.Searching;

/// <summary>Finds the numbers of a record that can be moved, and the places along each that are worth a look.</summary>
internal sealed class Axes(Space space)
{
    private const int MostParts = 36;
    private const int FewParts = 4;
    private const int FinestDecimals = 6;
    private const int EvenStops = 10;

    private readonly Dictionary<string, Figures> figures = [];

    public List<Axis> Of(Value[] record) =>
        [.. space.GivenIn(record).Where(variable => variable.IsContinuous).SelectMany(variable => Of(record, variable))];

    /// <summary>The same axis in another record; null if that lacks it.</summary>
    public Axis? Like(Axis axis, Value[] record) => Of(record, axis.Variable).FirstOrDefault(each => each.Key == axis.Key);

    public IEnumerable<Axis> Of(Value[] record, Variable variable) =>
        Within(new(variable, variable.Field.Name, variable.Field, number => number), record[variable.Index], value => value);

    /// <summary>The record with every level in the unit of its first moved alike, so that their differences stay.</summary>
    public Value[] Shifted(Value[] record, int strides)
    {
        var wholes = space.GivenIn(record).Where(variable => variable.IsContinuous).SelectMany(variable => Of(record, variable).Take(1)).ToList();
        var alike = wholes.Where(axis => axis.Field.Unit == wholes[0].Field.Unit && axis.Reaches(axis.Position));
        return alike.Aggregate(record, (moved, axis) => axis.Move(moved, Math.Clamp(axis.Position + (strides * axis.Stride), axis.Low, axis.High)));
    }

    /// <summary>Where to look first: the ends, even stops between them, the packs' figures, and the record's other numbers.</summary>
    public IEnumerable<long> StopsOn(Axis axis, Value[] record)
    {
        var known = FiguresOf(axis.Field.Unit);
        var others = space.Variables
            .Where(variable => variable != axis.Variable && variable.Field.Unit == axis.Field.Unit && record[variable.Index].Kind == ValueKind.Number)
            .Select(variable => record[variable.Index].Scalar);
        var relative = others.SelectMany(other => known.Telling.Take(FewParts).SelectMany(by => (double[])[other - by, other + by]).Append(other));
        long[] stops =
        [
            .. Enumerable.Range(0, EvenStops).Select(i => axis.Low + ((axis.High - axis.Low) / EvenStops * i)),
            axis.High,
            .. new[] { 0, -1, 1, -4, 4, -10, 10 }.Select(strides => axis.Position + (strides * axis.Stride)),
            .. known.Telling.Select(axis.StepsTo).SelectMany(steps => (long[])[steps - 1, steps, steps + 1]),
            .. known.Others.Concat(relative).Select(axis.StepsTo),
        ];
        return stops.Where(axis.Reaches);
    }

    private static Value Replaced(Value[] items, int index, Value item) => Value.List(items.Select((each, i) => i == index ? item : each));

    private static Wording Then(Wording? outer, Wording inner) =>
        outer is null ? inner : new($"{inner.English} {outer.English}", outer.Chinese + inner.Chinese);

    // Of very many lines or items, the highest is the one that a rule is likely to be about.
    private static IEnumerable<int> PartsOf(double[] levels) => levels.Length <= MostParts
        ? Enumerable.Range(0, levels.Length).Where(i => double.IsFinite(levels[i]))
        : [Array.IndexOf(levels, levels.Max()), levels.Length / 2];

    private Figures FiguresOf(string? unit)
    {
        var landmarks = space.Landmarks;
        if (!figures.TryGetValue(unit ?? "", out var known))
            figures[unit ?? ""] = known = new([.. landmarks.Telling(unit).Take(8)], [.. landmarks.Numbers(unit).Take(16)], landmarks.DecimalsOf(unit));
        return known;
    }

    /// <param name="outer">Describes the value.</param>
    /// <param name="value">An input, or a part of one.</param>
    /// <param name="put">The whole input with another value in this one's place.</param>
    private IEnumerable<Axis> Within(Axis outer, Value value, Func<Value, Value> put) => value.Reference switch
    {
        Spectrum spectrum => OfSpectrum(outer, spectrum, put),
        Value[] items => OfList(outer, items, put),
        ValueRecord record => outer.Field.Fields.SelectMany(part => Within(
            outer with { Key = $"{outer.Key}.{part.Name}", Field = part, Kind = AxisKind.Part },
            record[part.Name],
            changed => put(new ValueRecord(record.Fields.Select(each => each.Name == part.Name ? (each.Name, changed) : each))))),
        _ when value.Kind == ValueKind.Number && outer.Field.OneOf.Count == 0 => [Bounded(outer with { Place = number => put(number) }, [value.Scalar])],
        _ => [],
    };

    private IEnumerable<Axis> OfSpectrum(Axis outer, Spectrum spectrum, Func<Value, Value> put)
    {
        var levels = spectrum.Decibels;
        Value Of(IEnumerable<double> changed) => put(new Spectrum(spectrum.Hertz, [.. changed]));
        if (levels.Length == 0 || !levels.All(double.IsFinite))
            yield break;

        yield return Together(outer, levels, Of);
        foreach (var band in PartsOf(levels))
        {
            var hertz = Exact.Format(spectrum.Hertz[band]);
            var axis = outer with
            {
                Key = $"{outer.Key}[{hertz}]",
                Kind = AxisKind.Part,
                Part = Then(outer.Part, new($"at {hertz} Hz", $" {hertz} Hz 处")),
                Band = spectrum.Hertz[band],
                Place = number => Of(levels.Select((level, i) => i == band ? number : level)),
            };
            yield return Bounded(axis, [levels[band]]);
        }
    }

    private IEnumerable<Axis> OfList(Axis outer, Value[] items, Func<Value, Value> put)
    {
        var log = outer.Variable.Log;
        var field = outer.Field.Item is { } item ? item with { Label = outer.Field.Label, Unit = item.Unit ?? outer.Field.Unit } : outer.Field;
        var isNumbers = items.Length > 0 && items.All(each => each.Kind == ValueKind.Number) && field.OneOf.Count == 0;
        Value Of(IEnumerable<double> changed) => put(Value.List(changed.Select(level => (Value)level)));
        IEnumerable<Axis> whole = isNumbers ? [Together(outer with { Field = field }, [.. items.Select(each => each.Scalar)], Of)] : [];
        return whole.Concat(Enumerable.Range(0, Math.Min(items.Length, log is null ? FewParts : MostParts)).SelectMany(i => Within(
            outer with
            {
                Key = $"{outer.Key}[{i + 1}]",
                Field = field,
                Kind = AxisKind.Part,
                Part = Then(outer.Part, log?.HoursOf(i) ?? new($"in item {i + 1}", $"第 {i + 1} 项")),
            },
            items[i],
            changed => put(Replaced(items, i, changed)))));
    }

    // Its place is that of the first level.
    private Axis Together(Axis outer, double[] levels, Func<IEnumerable<double>, Value> of)
    {
        var axis = Bounded(outer with { Kind = AxisKind.Whole }, levels);
        var origin = axis.NumberAt(axis.Position);
        return axis with { Place = number => of(levels.Select(level => Exact.Snap(level + number - origin))) };
    }

    private Axis Bounded(Axis axis, double[] levels)
    {
        var (field, first) = (axis.Field, levels[0]);
        var (low, high) = space.Sampler.BoundsOf(field, first);
        if (field.Kind == ValueKind.Log)
            (low, high) = (Math.Max(low, LevelClasses.Lowest), Math.Min(high, LevelClasses.Highest));

        // A record that was found between two steps must lie on its own axis.
        var own = axis.Kind == AxisKind.Whole ? 0 : Math.Min(Exact.DecimalsOf(first), FinestDecimals);
        var decimals = Math.Max(Math.Max(FiguresOf(field.Unit).Decimals, own), high - low <= 2 ? 2 : 0);
        axis = axis with { Step = field.IsWhole ? 1 : Math.Pow(10, -decimals) };
        var (from, to) = (low + first - levels.Min(), high + first - levels.Max());
        return axis with
        {
            Position = axis.StepsTo(first),
            Low = axis.StepsTo(Exact.Ceiling(from / axis.Step) * axis.Step) + (field.Range is { IncludesLow: false, Low: > double.MinValue } ? 1 : 0),
            High = axis.StepsTo(Exact.Floor(to / axis.Step) * axis.Step) - (field.Range is { IncludesHigh: false, High: < double.MaxValue } ? 1 : 0),
        };
    }

    private sealed record Figures(double[] Telling, double[] Others, int Decimals);
}
