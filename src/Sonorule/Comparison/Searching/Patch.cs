namespace Sonorule.Comparison.Searching;

/// <summary>Where the packs part under one set of choices.</summary>
/// <param name="Trial">A simple record in it.</param>
/// <param name="Axis">The number along which it is measured out; null if the record has none.</param>
/// <param name="Stretches">Its extent along that axis.</param>
internal sealed record Patch(Trial Trial, Axis? Axis, IReadOnlyList<Stretch> Stretches)
{
    public Value[] Record => Trial.Record;

    /// <summary>Which of the stretches holds the record.</summary>
    public int Main { get; init; }

    /// <summary>An output that tells its extent better than the axis does.</summary>
    public Gauge? Gauge { get; init; }

    /// <summary>The record's other numbers on which the extent depends.</summary>
    public IReadOnlyList<Axis> Held { get; init; } = [];

    /// <summary>One for each time or date in the record.</summary>
    public IReadOnlyList<When> When { get; init; } = [];

    /// <summary>Whether the second pack decides nothing anywhere along the axis, so that the extent is only where the first passes.</summary>
    public bool NeverPasses { get; init; }

    public IEnumerable<Trial> Trials => Stretches.Count == 0 ? [Trial] : Stretches.SelectMany(stretch => stretch.Trials);

    public int AgreeingEnds => Stretches.Select(stretch => stretch.AgreeingEnds(Trial.Way!)).DefaultIfEmpty().Max();
}

/// <summary>The patches of one way of parting, along one axis, under each combination of some choices.</summary>
/// <param name="Way">How the packs part.</param>
/// <param name="Choices">The inputs whose values tell the patches apart.</param>
/// <param name="Patches">The first is the one that was found; the others were sought beside it.</param>
internal sealed record Pattern(Way Way, IReadOnlyList<Variable> Choices, IReadOnlyList<Patch> Patches)
{
    /// <summary>Whether it only shows again what weightier patterns have shown the causes of.</summary>
    public bool IsRepeat { get; init; }

    public static Value ValueIn(Value[] record, Variable choice) => record[choice.Index].IsAbsent ? choice.Field.Default : record[choice.Index];

    /// <summary>The patch under a record's choices, time and date.</summary>
    public Patch? PatchOf(Value[] record) => Patches.FirstOrDefault(patch =>
        Choices.All(choice => ValueIn(patch.Record, choice) == ValueIn(record, choice))
        && patch.When.All(when => record[when.Variable.Index].IsAbsent || when.TakesIn(record)));
}
