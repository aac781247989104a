namespace Sonorule.Comparison.Searching;

/// <summary>Measures out, from one record, how far a way of parting reaches: along its telling number, and under the other choices.</summary>
internal sealed class Surveyor(Bench bench, Way way)
{
    private const int MostPatches = 120;
    private const int MostTested = 2;
    private const int FarthestShift = 30;
    private const int MostVariants = 8;
    private const int Near = 20;

    private readonly Shrinker shrinker = new(bench, way);

    /// <summary>The record with its numbers clear of other boundaries, and the one that the difference is about; none if it has no numbers.</summary>
    public (Value[] Record, Axis? Axis) Aim(Value[] record)
    {
        record = shrinker.Plain(record);
        var movable = bench.Axes.Of(record).FindAll(IsMovable);

        // One number may have had no room until another moved.
        record = Enumerable.Reverse(movable).Concat(movable.Skip(1)).Aggregate(record, shrinker.Centred);

        var best = Best(record);

        // Two bands that each suffice hide each other's boundaries, until one is moved away.
        if (best.Ends < 2 && way.Trend == Trend.Named && bench.Axes.Of(record).FindAll(axis => axis.Band is not null) is { Count: > 0 } bands)
        {
            var calmer = bands.Aggregate(record, shrinker.Centred);
            if (Best(calmer) is { Ends: 2 } better)
                return (calmer, better.Axis);
        }

        return (record, best.Axis);
    }

    /// <param name="record">A record from <see cref="Aim"/>.</param>
    /// <param name="axis">Its axis.</param>
    /// <param name="hasTime">Whether there is work left to spend.</param>
    public Pattern? Survey(Value[] record, Axis? axis, Func<bool> hasTime)
    {
        if (PatchAt(record, axis) is not { } found)
            return null;

        List<Variable> choices = [.. bench.Space.Free.Where(variable => variable.IsDiscrete && TellsApart(variable, found))];
        var start = choices.Aggregate(found.Record, (each, choice) => Space.With(each, choice, Pattern.ValueIn(each, choice)));
        var others = Bench.Combinations(start, choices.Where(choice => choice.Field.Kind != ValueKind.Boolean || !choice.CanBeLeftOut), MostPatches)
            .Skip(1).TakeWhile(_ => hasTime())
            .Select(other => PatchAt(other, axis) ?? Beside(other, axis))
            .Select(patch => patch is null || !HasIdleInput(patch.Record, choices) ? patch : Completed(patch.Record, axis, choices));
        return new(way, choices, [found, .. others.OfType<Patch>()]);
    }

    /// <summary>Records that part in the same way under a choice which the patch leaves out. Another figure may be behind each.</summary>
    public IEnumerable<Value[]> Variants(Pattern pattern)
    {
        var patch = pattern.Patches[0];
        return
            from variable in bench.Space.Free.Except(pattern.Choices)
            where variable.IsDiscrete && patch.Record[variable.Index].IsAbsent
            from value in variable.Samples.Where(value => value != variable.Field.Default).Take(MostVariants)
            let record = Space.With(patch.Record, variable, value)
            where patch.Axis is not null && bench.Prober.Try(record).IsCompared && !Holds(record, patch)
            from stretch in bench.Sweep(record, bench.Axes.Like(patch.Axis!, record)!).Stretches(way).Take(1)
            select stretch.Trials[stretch.Trials.Count / 2].Record;
    }

    // It is the one at whose ends the packs agree again. Of two such, an input that had to be added says more.
    private (Axis? Axis, double Ends) Best(Value[] record) => (
        from axis in bench.Axes.Of(record)
        let stretch = bench.Sweep(record, axis).Stretches(way).Find(each => each.Holds(axis.Position))
        where stretch is not null
        let isGauged = Gauge.Of(bench.Pair, axis, [stretch]) is not null
        let ends = stretch.AgreeingEnds(way) - (axis.Kind == AxisKind.Whole && !isGauged ? 1.5 : 0)
        orderby ends descending,
            stretch is { Below: null, Above: null },
            stretch.BordersAPass(way) descending,
            isGauged && axis.Kind == AxisKind.Whole descending,
            axis.Variable.CanBeLeftOut ? -axis.Variable.Index : 0,
            (double)(stretch.To - stretch.From) / Math.Max(axis.High - axis.Low, 1)
        select (axis, ends)).FirstOrDefault();

    private static bool IsMovable(Axis axis) => axis.Kind == AxisKind.Number || (axis.Variable.Log is not null && axis.Kind == AxisKind.Part);

    // A choice that is left at its default is named if another value would not do.
    private bool TellsApart(Variable choice, Patch patch) => !patch.Record[choice.Index].IsAbsent || (
        choice.Field.Default.Kind is ValueKind.Text or ValueKind.Number
        && choice.Samples.Select(value => Space.With(patch.Record, choice, value)).Any(other => bench.Prober.Try(other).IsCompared && !Holds(other, patch)));

    // The packs then part for another reason than the pattern's, such as a level that is needed only at night.
    private bool HasIdleInput(Value[] record, List<Variable> choices, Variable? added = null)
    {
        var spare = bench.Space.GivenIn(record)
            .Where(variable => variable.CanBeLeftOut && variable != added && (variable.Field.Kind == ValueKind.Boolean || !choices.Contains(variable)))
            .ToList();
        var without = spare.Select(variable => Space.With(record, variable, default))
            .Append(spare.Aggregate(record, (each, variable) => Space.With(each, variable, default)));
        return way.Second == Verdicts.Undetermined && spare.Count > 0 && without.Any(each => bench.Prober.Parts(each, way));
    }

    // With one input more, that other reason may be gone.
    private Patch? Completed(Value[] record, Axis? axis, List<Variable> choices) => (
        from variable in bench.Space.Free
        where variable.IsContinuous && record[variable.Index].IsAbsent
        from value in variable.Samples
        let fuller = Space.With(record, variable, value)
        where bench.Prober.Parts(fuller, way) && !HasIdleInput(fuller, choices, variable)
        select PatchAt(fuller, axis)).FirstOrDefault();

    // Under another choice the limits lie elsewhere, and the record's other levels must move with them.
    private Patch? Beside(Value[] record, Axis? axis)
    {
        if (axis is null)
            return null;
        var shifted = Enumerable.Range(1, FarthestShift).SelectMany(strides => (int[])[-strides, strides])
            .Select(strides => bench.Axes.Shifted(record, strides));
        var moved = shifted.FirstOrDefault(each => bench.Prober.Parts(each, way)) ?? bench.Settled(record);
        return moved == record ? null : PatchAt(moved, axis);
    }

    private Patch? PatchAt(Value[] record, Axis? key)
    {
        if (key is null)
            return bench.Prober.Try(record) is var trial && trial.Way == way ? Timed(new(trial, null, [])) : null;
        if (Measured(record, key) is not { } patch)
            return null;

        // Another number that bounds the extent is moved out of the way if it can be, and else to its usual value.
        foreach (var held in patch.Held)
        {
            var moved = Away(patch.Record, held).Select(each => Measured(each, key));
            if (moved.FirstOrDefault(each => each?.Held.Count < patch.Held.Count && each.AgreeingEnds >= patch.AgreeingEnds) is { } freer)
                patch = freer;
            else if (held.Kind == AxisKind.Number && Measured(Space.With(patch.Record, held.Variable, held.Variable.Samples[0]), key) is { } usual)
                patch = usual.AgreeingEnds >= patch.AgreeingEnds ? usual : patch;
        }

        return Timed(patch);
    }

    private IEnumerable<Value[]> Away(Value[] record, Axis held)
    {
        yield return shrinker.Centred(record, held);
        foreach (var steps in new[] { -Near / 2, Near / 2 }.Select(strides => held.Position + (strides * held.Stride)).Where(held.Reaches))
            yield return held.Move(record, steps);
    }

    private Patch? Measured(Value[] record, Axis key)
    {
        if (bench.Axes.Like(key, record) is not { } axis)
            return null;
        var line = bench.Sweep(record, axis).Fill(way);
        if (line.Stretches(way) is not { Count: > 0 } stretches)
            return null;

        // Roundings scatter slivers about, and the example should lie in what is more than that.
        var least = way.Trend == Trend.Named || stretches.Count <= Sentences.MostRanges ? 0 : stretches.Max(each => each.To - each.From) / 2;
        var nearest = stretches.Where(each => each.To - each.From >= least)
            .MinBy(each => each.Holds(axis.Position) ? 0 : Math.Abs(each.From - axis.Position))!;
        var middle = line.At(MiddleOf(nearest, axis));
        var patch = new Patch(middle.Way == way ? middle : nearest.Trials[0], axis, stretches)
        {
            Main = stretches.IndexOf(nearest),
            NeverPasses = way.First == Verdicts.Pass && way.Second == Verdicts.Undetermined
                && line.Trials.All(trial => trial.Second is null || trial.Second[way.Output] == way.Second),
            Gauge = Gauge.Of(bench.Pair, axis, stretches),
        };
        var others = bench.Axes.Of(patch.Record)
            .Where(other => IsMovable(other) && other.Key != axis.Key && (other.Variable != axis.Variable || axis.Kind == AxisKind.Part));
        return patch with { Held = [.. others.Where(other => Bounds(other, patch))] };
    }

    private static long MiddleOf(Stretch stretch, Axis axis) => stretch switch
    {
        { Below: null, Above: null } => Math.Clamp(axis.Position, stretch.From, stretch.To),
        { Below: null } => axis.Roundest(Math.Max(stretch.From, stretch.To - (Near / 2 * axis.Stride)), stretch.To),
        _ => axis.Roundest(stretch.From, Math.Min(stretch.To, stretch.From + (Near * axis.Stride))),
    };

    private bool Bounds(Axis other, Patch patch) => new[] { -other.Stride, other.Stride }
        .Select(by => other.Position + by).Where(other.Reaches)
        .Any(steps => !Holds(other.Move(patch.Record, steps), patch));

    private Patch Timed(Patch patch) => bench.Space.GivenIn(patch.Record).Where(variable => variable.Moments is not null).ToList().Aggregate(patch, Timed);

    // The example takes the likeliest of the moments, such as the start of a period.
    private Patch Timed(Patch patch, Variable variable)
    {
        var moments = variable.Moments!;
        var holds = moments.Where(patch.Record[variable.Index], moment => Holds(Space.With(patch.Record, variable, moment), patch));
        var likeliest = moments.Likely.Where(moment => holds[moments.IndexOf(moment)])
            .Select(moment => bench.Prober.Try(Space.With(patch.Record, variable, moment)))
            .FirstOrDefault(trial => trial.Way == way, patch.Trial);
        var atLeast = variable.Field.Kind == ValueKind.Date && way.Trend == Trend.Named
            ? [.. moments.All.Select((date, i) => holds[i] || Holds(Space.With(patch.Record, variable, date), patch, orFurther: true))]
            : holds;
        return patch with { Trial = likeliest, When = [.. patch.When, new(variable, holds, atLeast)] };
    }

    /// <summary>Whether the patch has the same ends in a record that differs from its own in another input.</summary>
    private bool Holds(Value[] record, Patch patch, bool orFurther = false)
    {
        // A number that rises by another amount is another finding.
        bool IsLike(Trial trial, Trial known) => trial.Way == way && (way.Trend is not (Trend.Rises or Trend.Falls) || trial.Rise == known.Rise);
        if (patch.Axis is not { } axis)
            return IsLike(bench.Prober.Try(record), patch.Trial);

        Trial At(long steps) => bench.Prober.Try(axis.Move(record, steps));
        bool Ends(long beyond) => orFurther || !axis.Reaches(beyond) || At(beyond).Way != way;
        return patch.Stretches.Take(MostTested).All(each =>
            IsLike(At(each.From), each.Trials[0]) && IsLike(At(each.To), each.Trials[^1]) && Ends(each.From - 1) && Ends(each.To + 1));
    }
}
