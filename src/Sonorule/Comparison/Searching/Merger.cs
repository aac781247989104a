namespace Sonorule.Comparison.Searching;

/// <summary>Turns patterns into findings. Patches of which the same can be said share one sentence.</summary>
internal sealed class Merger(Bench bench, IReadOnlyList<Pattern> patterns)
{
    public IReadOnlyList<Finding> Findings() => [.. patterns.SelectMany(FindingsOf).DistinctBy(finding => finding.Sentence)];

    // Two boxes that differ in one choice alone are one box.
    private static List<Box> Merged(List<Box> boxes, int choice) =>
    [
        .. boxes
            .GroupBy(box => (box.Claim, Others: string.Join('\n', box.Values.Where((_, i) => i != choice).Select(values => string.Join('\t', values)))))
            .Select(same => same.First() with
            {
                Values = [.. same.First().Values.Select((values, i) => i == choice ? [.. same.SelectMany(box => box.Values[choice])] : values)],
            }),
    ];

    private IEnumerable<Finding> FindingsOf(Pattern pattern, int index)
    {
        var choices = pattern.Choices;
        var english = new Sentences(bench, pattern.Way, new(Language.English));
        string Order(Patch patch) => string.Concat(choices.Select(choice => $"{choice.Samples.ToList().IndexOf(Pattern.ValueIn(patch.Record, choice)):D5}"));
        List<Box> boxes =
        [
            .. from patch in pattern.Patches.OrderBy(Order, StringComparer.Ordinal)
               let lacking = Lacking(pattern.Way, patch)
               let values = choices.Select(choice => (IReadOnlyList<Value>)[Pattern.ValueIn(patch.Record, choice)])
               select new Box(patch, lacking, english.Whole([], lacking, patch), [.. values]),
        ];

        return Enumerable.Range(0, choices.Count).Reverse().Aggregate(boxes, Merged).Select(box => FindingOf(pattern, box) with { Group = index + 1 });
    }

    /// <summary>The inputs for want of which a verdict is undetermined. Unless they are named, two findings can seem to contradict each other.</summary>
    private List<Variable> Lacking(Way way, Patch patch)
    {
        if (way.First != Verdicts.Undetermined && way.Second != Verdicts.Undetermined)
            return [];

        // Where nothing passes, the example may be too loud to pass with any input more.
        Value[][] records = patch.NeverPasses ? [patch.Record, patch.Trials.First().Record, patch.Trials.Last().Record] : [patch.Record];
        double SharePassing(Variable variable) => records
            .SelectMany(record => variable.Samples, (record, value) => bench.Prober.Try(Space.With(record, variable, value)))
            .Average(trial => (way.First == Verdicts.Undetermined ? trial.First : trial.Second)?[way.Output] == Verdicts.Pass ? 1.0 : 0);
        bool TurnsIt(Variable variable) => patterns
            .Where(other => other.Way.Turns && other.Patches[0].Axis?.Key == patch.Axis?.Key && !patch.NeverPasses)
            .SelectMany(other => other.Patches)
            .Any(turned => !turned.Record[variable.Index].IsAbsent && bench.Prober.Parts(Space.With(turned.Record, variable, default), way));

        var absent = bench.Space.Free
            .Where(variable => patch.Record[variable.Index].IsAbsent && variable.Field.Default.IsAbsent && !variable.IsPeriod).ToList();
        var settling = absent.Select(variable => (Variable: variable, Share: SharePassing(variable))).Where(each => each.Share > 0).ToList();
        return settling.Count > 0 ? [settling.MaxBy(each => each.Share).Variable] : absent.FindAll(TurnsIt);
    }

    private Finding FindingOf(Pattern pattern, Box box)
    {
        var (way, patch) = (pattern.Way, box.Patch);

        // A choice needs no mention if every value will do, unless it could also be left out.
        var conditions = pattern.Choices.Zip(box.Values, (choice, values) => (Choice: choice, Values: values)).ToList();
        var named = conditions.FindAll(each => each.Values.Count < each.Choice.Samples.Count
            || (each.Choice is { CanBeLeftOut: true, IsPeriod: false } && each.Choice.Field.Default.IsAbsent));
        var sentence = Phrases.Both(words => new Sentences(bench, way, words).Whole(named, box.Lacking, patch));
        return new(sentence, bench.Space.Named(patch.Record))
        {
            Written = bench.Space.Written(patch.Record),
            Output = way.IsRefusal ? null : bench.Pair.Outputs[way.Output],
            First = way.IsRefusal ? default : patch.Trial.First![way.Output],
            Second = way.IsRefusal ? default : patch.Trial.Second![way.Output],
            IsRepeat = pattern.IsRepeat,
            Loosens = way.Loosens,
            Choices = new(conditions.Select(each => (each.Choice.Field.Name, Value.List(each.Values)))),
            Along = patch.Axis is { Kind: not AxisKind.Whole } axis ? axis.Key : null,
            Ranges = patch.Axis is { Kind: not AxisKind.Whole } along
                ? [.. patch.Stretches.Select(stretch => new Interval(along.NumberAt(stretch.From), true, along.NumberAt(stretch.To), true))]
                : [],
        };
    }

    /// <param name="Patch">One that stands for all in the box.</param>
    /// <param name="Lacking">The inputs that it wants.</param>
    /// <param name="Claim">What is said of each.</param>
    /// <param name="Values">For each choice of the pattern, the values that the box takes in.</param>
    private sealed record Box(Patch Patch, List<Variable> Lacking, string Claim, IReadOnlyList<IReadOnlyList<Value>> Values);
}
