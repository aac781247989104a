namespace Sonorule.Comparison.Searching;

/// <summary>
/// Boils many records down to a few patterns, the simplest first. A record adds one only if it shows a cause, or a number,
/// that no earlier pattern does: a limit that has moved is not reported again for every way of reaching it.
/// </summary>
/// <param name="bench">The search.</param>
/// <param name="budget">The work that it may do.</param>
internal sealed class Sifter(Bench bench, long budget)
{
    private const int MostPatterns = 40;
    private const int MostOfAShape = 6;
    private const int FirstOfEachShape = 8;
    private const int TrialsToAnExplanation = 40;
    private const int MostExplained = 1200;

    private readonly long end = bench.Prober.Work + budget;
    private readonly List<Known> known = [];
    private readonly HashSet<(Way Way, string Shape, string Causes)> weighed = [];
    private int explained;

    /// <summary>Whether it stopped with records left that it had not looked into.</summary>
    public bool IsCut { get; private set; }

    private Space Space => bench.Space;

    private bool HasTime => !(IsCut |= bench.Prober.Work >= end || known.Count >= MostPatterns);

    public IReadOnlyList<Pattern> Sift(IReadOnlyList<Trial> witnesses)
    {
        var bare = witnesses.TakeWhile(_ => bench.Prober.Work < end - (budget / 2))
            .Select(trial => trial with { Record = new Shrinker(bench, trial.Way!).Bare(trial.Record) }).ToList();

        // Every shape has its turn before the many records of one use up the work.
        var ordered = bare.GroupBy(trial => (trial.Way, Shape: ShapeOf(trial.Record)))
            .SelectMany(shape => Spread([.. shape]).Index())
            .OrderBy(each => each.Index >= FirstOfEachShape)
            .ThenBy(each => each.Item.Way!.Rank)
            .ThenBy(each => Space.GivenIn(each.Item.Record).Sum(variable => variable.Moments is null ? 2 : 3));
        foreach (var (_, trial) in ordered.TakeWhile(_ => HasTime && explained < MostExplained))
            Weigh(trial.Record, trial.Way!);
        return Ranking.Of(known);
    }

    // One record of each case before a second of any.
    private IEnumerable<Trial> Spread(List<Trial> trials) => trials
        .GroupBy(trial => Space.CaseOf(trial.Record))
        .SelectMany(same => same.Index())
        .OrderBy(each => each.Index)
        .Select(each => each.Item);

    private string ShapeOf(Value[] record) => Space.ShapeOf(record, variable => variable.Field.Default.Kind != ValueKind.Text) + Space.BandsOf(record);

    private void Weigh(Value[] record, Way way, bool isVariant = false)
    {
        var shape = ShapeOf(record);
        var siblings = known.FindAll(each => each.Pattern.Way == way && each.Shape == shape);
        if (siblings.Exists(each => Covers(each.Pattern, record)))
            return;

        var isGap = siblings.Count is > 0 and < MostOfAShape && siblings.TrueForAll(each => each.Pattern.PatchOf(record) is null);
        var causes = Behind(CausesOf(record, way), way);
        var subjects = SubjectsOf(causes);
        var refined = Space.ShapeOf(record, variable => variable.Refines && way.Turns);
        var numbers = $"{Space.ShapeOf(record, variable => variable.IsContinuous)} {refined}";
        if (!isGap && IsOld(way, subjects, numbers, causes))
            return;

        var surveyor = new Surveyor(bench, way);
        var (aimed, axis) = surveyor.Aim(record);

        // With its numbers clear of other boundaries, a record may need fewer inputs.
        if (new Shrinker(bench, way).Bare(aimed) is var barer && Space.ShapeOf(barer) != Space.ShapeOf(aimed) && !isVariant)
        {
            Weigh(barer, way);
            return;
        }

        var topic = TopicOf(axis, causes);
        var onTopic = known.FindAll(each => each.Pattern.Way == way && each.Topic == topic && each.Refined == refined);
        var isTold = subjects.IsSubsetOf(onTopic.SelectMany(each => each.Subjects));
        if ((isTold && !isGap) || surveyor.Survey(aimed, axis, () => HasTime) is not { } pattern)
            return;

        if (bench.Prober.IsSpent || Added(new(pattern, shape, numbers, refined, topic, [], []), onTopic) is not { } added)
            return;
        known.Add(added);
        foreach (var variant in surveyor.Variants(pattern).TakeWhile(_ => way.Trend == Trend.Named && HasTime))
            Weigh(variant, way, isVariant: true);
    }

    // Under some choices an earlier pattern may have said it all.
    private Known? Added(Known surveyed, List<Known> onTopic)
    {
        var (pattern, told) = (surveyed.Pattern, onTopic.SelectMany(each => each.Subjects).ToHashSet());
        List<Patch> news = [];
        foreach (var patch in pattern.Patches)
        {
            var causes = CausesOf(patch.Record, pattern.Way);
            var subjects = SubjectsOf(Behind(causes, pattern.Way));
            if (subjects.IsSubsetOf(told) && onTopic.Exists(other => other.Pattern.PatchOf(patch.Record) is not null))
                continue;
            news.Add(patch);
            surveyed.Subjects.UnionWith(subjects);
            surveyed.AllSubjects.UnionWith(SubjectsOf(causes));
        }

        if (news.Count == 0)
            return null;

        // Two bands of one row are two causes, and so are two kinds of day under one rule.
        if (news[0].Axis is { Band: not null } axis && axis.Key == surveyed.Topic)
            surveyed.Subjects.Add(axis.Key);
        var dates = news.SelectMany(patch => patch.When).Where(when => when.Variable.Field.Kind == ValueKind.Date && pattern.Way.Turns);
        surveyed.Subjects.UnionWith(dates.Select(when => new MomentWords(when, new(Language.English)).Text));
        return surveyed with { Pattern = pattern with { Patches = news } };
    }

    private static HashSet<string> SubjectsOf(List<Cause> causes) => [.. causes.Select(cause => cause.Subject).DefaultIfEmpty("")];

    private bool IsOld(Way way, HashSet<string> subjects, string numbers, List<Cause> causes)
    {
        // Once a cause is known to turn a verdict, the figures that it changes on the way are no news.
        var weightier = known.Where(each => each.Pattern.Way.Output < way.Output && !way.IsRefusal);
        var alike = known.Where(each => each.Pattern.Way == way && each.Numbers == numbers);
        var isByBand = causes.Exists(cause => cause.First?.Value.Kind == ValueKind.Spectrum) && way.Trend == Trend.Named;
        var shown = weightier.SelectMany(each => each.AllSubjects).Concat(alike.Where(_ => !isByBand).SelectMany(each => each.Subjects));
        if (subjects.IsSubsetOf(shown))
            return true;

        var key = string.Join('\n', subjects.Order(StringComparer.Ordinal));
        return Enumerable.Range(0, isByBand ? MostOfAShape : 1).All(turn => !weighed.Add((way, $"{numbers} #{turn}", key)));
    }

    // A band is a topic of its own only if the packs' figures differ in it.
    private static string TopicOf(Axis? axis, List<Cause> causes)
    {
        bool DiffersAt(Cause cause, double band) =>
            cause.First?.Value.Reference is Spectrum one && cause.Second?.Value.Reference is Spectrum other && one[band] != other[band];
        var isOwn = axis?.Band is { } band && causes.Exists(cause => DiffersAt(cause, band));
        return isOwn ? axis!.Key : axis?.Variable.Field.Name ?? "";
    }

    private bool Covers(Pattern pattern, Value[] record)
    {
        if (pattern.PatchOf(record) is not { } patch)
            return false;
        if (patch.Axis is null)
            return true;
        if (patch.Gauge is { } gauge)
        {
            var value = bench.Prober.Try(record).First?[gauge.Index];
            if (value is { IsAbsent: false, Scalar: var number } && gauge.Ranges.Any(range => range.Contains(number)))
                return true;
        }

        // A stretch with no end, or one of a whole spectrum, says little about a record that differs elsewhere.
        return patch.Axis.Kind != AxisKind.Whole
            && bench.Axes.Like(patch.Axis, record) is { } axis
            && patch.Stretches.Any(stretch => stretch is { Below: not null, Above: not null }
                && stretch.Holds(patch.Axis.StepsTo(axis.NumberAt(axis.Position))));
    }

    private List<Cause> CausesOf(Value[] record, Way way)
    {
        if (way.IsRefusal || bench.Prober.IsSpent)
            return [];
        explained++;
        bench.Prober.Charge(record, TrialsToAnExplanation);
        return [.. bench.Pair.Compare(Space.Named(record), new() { Explain = true }, bench.Cancellation).Causes];
    }

    private List<Cause> Behind(List<Cause> causes, Way way) => causes.FindAll(cause => cause.Outputs.Contains(bench.Pair.Outputs[way.Output].Name));
}
