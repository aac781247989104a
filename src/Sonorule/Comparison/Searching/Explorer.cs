namespace Sonorule.Comparison.Searching;

/// <summary>Looks for records on which the packs part: first in order, then at the boundaries that it has met, then by chance.</summary>
/// <param name="bench">The search.</param>
/// <param name="budget">The work that it may do.</param>
internal sealed class Explorer(Bench bench, long budget)
{
    private const int MostCombinations = 120;
    private const int MostEdges = 1500;
    private const int EdgesOnEveryDate = 24;
    private const int MostWitnessesOfAShape = 80;
    private const int ChancesOfACase = 6;
    private const int LeadsOfAShape = 3;
    private const int Hunts = 3;

    private readonly Dice dice = new();
    private readonly OrderedDictionary<(Way Way, string Case, string Source), Trial> witnesses = [];
    private readonly Dictionary<(Way Way, string Shape), int> counts = [];
    private readonly OrderedDictionary<string, Value[]> edges = [];
    private readonly HashSet<(Way Way, string Case)> followed = [];
    private readonly Queue<Value[]> leads = [];

    private Space Space => bench.Space;

    public IReadOnlyList<Trial> Explore()
    {
        var tried = Space.Seeds.Select(seed => Note(bench.Prober.Try(seed), "")).ToList();
        var usable = tried.Exists(trial => trial.IsCompared) ? tried.FindAll(trial => trial.IsCompared) : tried;
        var seeds = usable.Select(trial => trial.Record).OrderBy(seed => Space.GivenIn(seed).Count()).ToList();

        // Each stage has a share of the work. A small procedure leaves most of the first ones unspent.
        Until(0.40, Grid(seeds), record => SweepAll(bench.Settled(record)));
        Until(0.48, seeds, SweepAll);
        Until(0.68, edges.Values.ToList().Index(), edge => Vary(edge.Item, onEveryDate: edge.Index < EdgesOnEveryDate));
        Until(0.78, Leads(), SweepAll);
        Until(Math.Min(0.94, ((double)bench.Prober.Work / budget) + 0.3), Forever(seeds), Wander);
        Until(1, Leads(), SweepAll);
        return [.. witnesses.Values];
    }

    private void Until<T>(double share, IEnumerable<T> items, Action<T> visit)
    {
        // Each stage has room for witnesses of its own, lest a common cause crowd out a rare one.
        counts.Clear();
        foreach (var item in items.TakeWhile(_ => bench.Prober.Work < share * budget))
            visit(item);
    }

    // Each kind of example under every choice that it makes, and each with one more input that no example gives.
    private IEnumerable<Value[]> Grid(List<Value[]> seeds)
    {
        var unseen = Space.Free.Where(variable => variable.IsContinuous && seeds.TrueForAll(seed => seed[variable.Index].IsAbsent));
        var widened = unseen.Select(variable => Space.With(seeds[0], variable, variable.Samples[0]));

        // A kind that brings in an input for the first time goes before those that only combine others.
        HashSet<Variable> met = [];
        var kinds = seeds.Concat(widened).DistinctBy(KindOf).Select(seed => (Seed: seed, New: Space.GivenIn(seed).Count(met.Add))).ToList();
        return kinds.OrderBy(kind => kind.New == 0).SelectMany(kind => Bench.Combinations(kind.Seed, ChoicesIn(kind.Seed), MostCombinations));
    }

    private string KindOf(Value[] seed) => Space.ShapeOf(seed) + Space.BandsOf(seed);

    private IEnumerable<Variable> ChoicesIn(Value[] record) => Space.Free
        .Where(variable => variable.IsDiscrete && (!record[variable.Index].IsAbsent || variable.Field.Default.Kind == ValueKind.Text))
        .OrderBy(variable => record[variable.Index].IsAbsent)
        .Where(variable => !record[variable.Index].IsAbsent || Space.GivenIn(record).Count(given => given.IsDiscrete) < 2);

    private IEnumerable<Value[]> Leads()
    {
        while (leads.TryDequeue(out var record))
            yield return record;
    }

    private IEnumerable<Value[]> Forever(List<Value[]> seeds)
    {
        while (true)
            yield return edges.Count > 0 && dice.OneIn(2) ? edges.GetAt(dice.Below(edges.Count)).Value : dice.Pick(seeds);
    }

    private void SweepAll(Value[] record)
    {
        Note(bench.Prober.Try(record), "");
        foreach (var axis in bench.Axes.Of(record).TakeWhile(_ => bench.Prober.Work < budget))
            Sweep(record, axis);
    }

    private void Sweep(Value[] record, Axis axis)
    {
        var line = bench.Sweep(record, axis);
        for (var i = 0; i < Hunts; i++)
            line.Hunt(dice);
        foreach (var trial in line.Trials.Where(trial => trial.Way is not null).DistinctBy(trial => (trial.Way, trial.Gap)))
            Note(trial, axis.Key);
        foreach (var edge in line.Edges.Where(edge => edge.IsCompared && edges.Count < MostEdges))
            edges.TryAdd($"{Space.CaseOf(edge.Record)} {axis.Variable.Index} {edge.First![0]} {edge.Second![0]}", edge.Record);
    }

    // At a boundary, the least change in a limit turns the verdict.
    private void Vary(Value[] edge, bool onEveryDate)
    {
        var known = bench.Prober.Try(edge).Way;
        foreach (var variable in Space.Free.Where(variable => !variable.IsContinuous || edge[variable.Index].IsAbsent))
        {
            var values = onEveryDate && variable.Field.Kind == ValueKind.Date ? variable.Moments!.All : variable.Samples;

            // A time of day stands in for the period.
            var periods = Space.GivenIn(edge).Where(other => other.IsPeriod && other.CanBeLeftOut && variable.Field.Kind == ValueKind.Time);
            var record = periods.Aggregate(edge, (each, period) => Space.With(each, period, default));
            var previous = known;
            foreach (var trial in values.Select(value => bench.Prober.Try(Space.With(record, variable, value))))
            {
                if (trial.Way != previous || (variable.IsDiscrete && trial.Way != known))
                    Note(trial, variable.Field.Name);
                previous = trial.Way;
            }
        }
    }

    private void Wander(Value[] record)
    {
        for (var changes = Space.Free.Count == 0 ? 0 : 1 + dice.Below(3); changes > 0; changes--)
        {
            var variable = dice.Pick(Space.Free);
            record = Space.With(record, variable, Changed(variable, record[variable.Index]));
        }

        // Most roundings show only on uneven levels.
        foreach (var variable in Space.GivenIn(record).Where(variable => variable.Field.Kind == ValueKind.Spectrum).ToList())
            record = dice.OneIn(2) ? Space.With(record, variable, Space.Sampler.Varied(variable.Field, record[variable.Index], dice)) : record;

        var trial = Note(bench.Prober.Try(record), $"{dice.Below(ChancesOfACase)}");
        if (trial.IsCompared && dice.OneIn(4) && bench.Axes.Of(record) is { Count: > 0 } axes)
            Sweep(record, dice.Pick(axes));
    }

    private Value Changed(Variable variable, Value value)
    {
        if (!value.IsAbsent && variable.CanBeLeftOut && dice.OneIn(4))
            return default;
        if (variable.Moments is { } moments && dice.OneIn(2))
            return dice.Pick(moments.All);
        var varies = variable.IsContinuous && !value.IsAbsent && !dice.OneIn(3);
        return varies ? Space.Sampler.Varied(variable.Field, value, dice) : dice.Pick(variable.Samples);
    }

    private Trial Note(Trial trial, string source)
    {
        if (trial.Way is not { } way)
            return trial;

        var shape = KindOf(trial.Record);
        var count = counts.GetValueOrDefault((way, shape));
        if (count >= MostWitnessesOfAShape)
            return trial;
        var @case = Space.CaseOf(trial.Record) + Space.BandsOf(trial.Record);
        if (!witnesses.TryAdd((way, @case, $"{source} {trial.Gap}"), trial))
            return trial;
        counts[(way, shape)] = count + 1;

        // Where only a limit differs, a verdict that turns is one move away.
        if (!way.IsRefusal && count < LeadsOfAShape && followed.Add((way, @case)))
            leads.Enqueue(trial.Record);
        return trial;
    }
}
