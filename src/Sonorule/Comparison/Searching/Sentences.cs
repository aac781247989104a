namespace Sonorule.Comparison.Searching;

/// <summary>Words what a search has found, in the packs' own labels.</summary>
internal sealed class Sentences(Bench bench, Way way, Phrases words)
{
    public const int MostRanges = 3;
    private const int MostValues = 3;

    private readonly ProcedureComparison pair = bench.Pair;

    /// <param name="conditions">The choices under which it holds.</param>
    /// <param name="lacking">Inputs with which it would not.</param>
    /// <param name="patch">What holds.</param>
    public string Whole(IEnumerable<(Variable Choice, IReadOnlyList<Value> Values)> conditions, IEnumerable<Variable> lacking, Patch patch)
    {
        var setting = "";
        foreach (var (choice, values) in conditions)
        {
            var idiom = choice.IsPeriod && values is [var only] ? IdiomOf(words.Show(choice.Field, only)) : null;
            var joint = setting.Length == 0 ? "" : idiom is null ? words.Say(", ", "，") : " ";
            setting += joint + (idiom ?? Choice(choice, values));
        }

        string[] parts = [setting, .. Circumstances(patch, lacking)];
        var lead = string.Join(words.Say(", ", "，"), parts.Where(part => part.Length > 0));
        return lead.Length == 0 ? Claim(patch) : words.Say($"{lead}: {Claim(patch)}", $"{lead}：{Claim(patch)}");
    }

    private static string? IdiomOf(string period) => period switch
    {
        "day" => "by day",
        "evening" => "in the evening",
        "night" => "at night",
        _ => null,
    };

    private string Choice(Variable choice, IReadOnlyList<Value> values)
    {
        var (field, label) = (choice.Field, words.Noun(choice.Field.Label));
        var named = words.Or(values.Select(value => words.Show(field, value)));
        if (field.Kind == ValueKind.Boolean && values is [var only] && only.AsBoolean())
            return label;

        var others = choice.Samples.Except(values).Select(value => words.Show(field, value)).ToList();
        if (values.Count > MostValues && others.Count < values.Count && others.Count > 0)
            return words.Say($"any {label} but {words.Or(others)}", $"{label}为 {words.And(others)} 以外的任一项");
        if (others.Count == 0)
            return words.Say($"any {label}", $"已给出{label}");

        // "zone 2" and "night" speak for themselves; "B" or "frequent" does not.
        if (field.Choices.Count == 0 || field.Choices.Any(each => each.Label.English.Length == 1))
            return words.Say($"{label} {named}", $"{label}为 {named}");
        var isPlain = choice.IsPeriod || !choice.CanBeLeftOut || named.Contains(label, StringComparison.Ordinal);
        return isPlain ? named : words.Say($"{named} ({label})", $"{label}为 {named}");
    }

    private IEnumerable<string> Circumstances(Patch patch, IEnumerable<Variable> lacking)
    {
        foreach (var when in patch.When.Where(when => !when.IsAlways))
            yield return new MomentWords(when, words).Text;

        var missing = lacking.Select(variable => words.Noun(variable.Field.Label)).Select(label => words.Say($"no {label}", $"未给出{label}"));
        var held = patch.Held.Where(_ => Extent(patch) is not null).Select(axis => Measure(axis, Ranges(axis.Field, [At(axis.NumberAt(axis.Position))])));
        var labels = bench.Space.GivenIn(patch.Record).Where(variable => IsMerelyGiven(variable, patch)).Select(variable => words.Noun(variable.Field.Label));
        string[] given = words.And(labels) is { Length: > 0 } named ? [words.Say($"the {named} given", $"给出{named}")] : [];
        if (held.Concat(given).Concat(missing).ToList() is { Count: > 0 } all)
            yield return words.Say($"with {words.And(all)}", string.Join('，', all));
    }

    // It goes without saying that a pass or a fail has the inputs that it needs, and so has an output such as a corrected level.
    private bool IsMerelyGiven(Variable variable, Patch patch)
    {
        if (variable.Moments is not null)
            return patch.When.Any(when => when.Variable == variable && when.IsAlways);
        var isNamed = (patch.Axis?.Variable == variable && Extent(patch) is not null) || patch.Held.Any(axis => axis.Variable == variable);
        return variable is { IsContinuous: true, CanBeLeftOut: true } && !way.Turns && !isNamed && !IsBehindGauge(variable, patch);
    }

    private bool IsBehindGauge(Variable variable, Patch patch) => patch.Gauge is { Index: var output }
        && bench.Prober.Try(Space.With(patch.Record, variable, default)).First?[output] != patch.Trial.First![output];

    private static Interval At(double number) => new(number, true, number, true);

    private string Claim(Patch patch)
    {
        var extent = Extent(patch);
        if (way.IsRefusal)
        {
            var name = way.First.IsAbsent ? pair.SecondName : pair.FirstName;
            return words.Say($"only {name} refuses {extent ?? "the record"}", extent is null ? $"仅 {name} 不能评价" : $"{extent} 时，仅 {name} 不能评价");
        }

        var output = pair.Outputs[way.Output];
        if (patch.NeverPasses && output.Name == Verdicts.Name)
        {
            var (before, after) = (words.Show(output, way.First), words.Show(output, way.Second));
            return words.Say($"every {before} becomes {after}", $"{before}一律变为{after}");
        }

        var change = Change(output, patch);
        if (extent is not null && output.Name == Verdicts.Name)
            return words.Say($"{extent} {change}", $"{extent} 时，{change}");
        var label = words.Noun(output.Label);
        if (extent is not null && patch is { Gauge: null, Axis.Band: not null } && way.Trend != Trend.Named)
            change = words.Bracket(change, words.Say("with the other bands as in the example", "其余频带同示例"));
        var isSymbol = char.IsUpper(label.FirstOrDefault()) && !label.Contains(' ', StringComparison.Ordinal);
        var claim = words.Say($"{(isSymbol ? "" : "the ")}{label} {change}", $"{label} {change}");
        return extent is null ? claim : words.Say($"for {extent}, {claim}", $"{extent} 时，{claim}");
    }

    private string Change(Field output, Patch patch)
    {
        var values = patch.Trials.Select(trial => (First: trial.First![way.Output], Second: trial.Second![way.Output])).Distinct().ToList();
        if (values is [var (first, second)] && output.Kind is not (ValueKind.Spectrum or ValueKind.List or ValueKind.Record or ValueKind.Log))
        {
            var (before, after) = (words.Show(output, first), words.Show(output, second));
            return words.Say($"goes from {before} to {after}", $"由 {before} 变为 {after}");
        }

        var gaps = values.ConvertAll(each => Math.Abs(Exact.Snap(each.Second.Scalar - each.First.Scalar)));
        var by = Ranges(output, [new(gaps.Min(), true, gaps.Max(), true)]);
        return way.Trend switch
        {
            Trend.Rises => words.Say($"rises by {by}", $"升高 {by}"),
            Trend.Falls => words.Say($"falls by {by}", $"降低 {by}"),
            Trend.Appears => words.Say($"is given only by {pair.SecondName}", $"仅由 {pair.SecondName} 给出"),
            Trend.Vanishes => words.Say($"is given only by {pair.FirstName}", $"仅由 {pair.FirstName} 给出"),
            _ => words.Say("changes", "有变化"),
        };
    }

    // Null if the number makes no difference.
    private string? Extent(Patch patch)
    {
        if (patch.Axis is not { } axis || patch.NeverPasses || patch.Stretches is [{ Below: null, Above: null }])
            return null;

        // A figure still differs where a verdict that turns hides it.
        var ends = patch.Stretches.SelectMany(stretch => new[] { stretch.Below, stretch.Above }).OfType<Trial>();
        if (way.Trend != Trend.Named && ends.All(end => end.Way?.Output < way.Output))
            return null;
        if (patch.Gauge is { } gauge)
            return Measure(gauge.Output.Label, Ranges(gauge.Output, gauge.Ranges, patch.Main));

        // A whole spectrum is measured from where the record has it.
        var label = words.Noun(axis.Field.Label);
        var origin = axis.Kind == AxisKind.Whole ? FirstLevelOf(patch.Record[axis.Variable.Index]) : 0;
        var ranges = Ranges(axis.Field, [.. patch.Stretches.Select(stretch => new Interval(
            stretch.Below is null ? double.NegativeInfinity : axis.NumberAt(stretch.From) - origin,
            true,
            stretch.Above is null ? double.PositiveInfinity : axis.NumberAt(stretch.To) - origin,
            true))], patch.Main);
        return axis.Kind == AxisKind.Whole
            ? words.Say($"a shift of {ranges} in the example's {label}", $"示例的{label}整体平移 {ranges}")
            : Measure(axis, ranges);
    }

    private static double FirstLevelOf(Value value) => value.Reference switch
    {
        Spectrum spectrum => Math.Round(spectrum.Decibels[0], 1),
        Value[] items => FirstLevelOf(items[0]),
        ValueRecord record => FirstLevelOf(Array.Find(record.Slots, slot => slot.Reference is Spectrum or Value[])),
        _ => Math.Round(value.Scalar, 1),
    };

    private string Measure(Axis axis, string ranges)
    {
        if (axis.Part is not { } part)
            return Measure(axis.Field.Label, ranges);
        var input = words.Noun(axis.Variable.Field.Label);
        var within = axis.Variable.Field.Kind == ValueKind.List ? "of" : "in";
        return axis.Field.Label == axis.Variable.Field.Label
            ? words.Say($"a value of {ranges} {part.English} {within} the {input}", $"{input} {part.Chinese}为 {ranges}")
            : words.Say($"{Measure(axis.Field.Label, ranges)} {part.English} of the {input}", $"{input}{part.Chinese}的{Measure(axis.Field.Label, ranges)}");
    }

    private string Measure(Wording label, string ranges) => words.Say($"{Phrases.One(words.Noun(label))} of {ranges}", $"{label.Chinese} 为 {ranges}");

    private string Ranges(Field field, IReadOnlyList<Interval> ranges, int main = 0)
    {
        var unit = field.Unit is null ? "" : $" {field.Unit}";
        string Text(Interval range)
        {
            var (low, high) = (Exact.Format(range.Low), Exact.Format(range.High));
            return double.IsInfinity(range.Low) ? words.Say($"at most {high}{unit}", $"{high}{unit} 及以下")
                : double.IsInfinity(range.High) ? words.Say($"at least {low}{unit}", $"{low}{unit} 及以上")
                : low == high ? low + unit
                : words.Say($"{low} to {high}{unit}", $"{low}～{high}{unit}");
        }

        return ranges.Count <= MostRanges ? words.Or(ranges.Select(Text)) : words.Bracket(Text(ranges[main]), words.Say("among others", "另有其他取值"));
    }
}
