namespace Sonorule.Comparison.Searching;

/// <summary>
/// The records along one axis. Between two stops at which either pack judges differently it halves down to one step,
/// so it finds each pack's boundary, and with them the gap between the two, however narrow that is.
/// </summary>
internal sealed class Line(Prober prober, Value[] record, Axis axis)
{
    private const int MostPoints = 3000;
    private const int MostFilled = 160;
    private const int Neighbours = 30;

    private readonly SortedList<long, Trial> points = [];

    public Axis Axis => axis;

    public IList<Trial> Trials => points.Values;

    /// <summary>The records on either side of each boundary.</summary>
    public IEnumerable<Trial> Edges => Trials.Zip(Trials.Skip(1))
        .Where(pair => !pair.First.IsLike(pair.Second))
        .SelectMany(pair => (Trial[])[pair.First, pair.Second]);

    public Line Visit(IEnumerable<long> stops)
    {
        foreach (var stop in stops.Where(axis.Reaches))
            At(stop);
        long[] visited = [.. points.Keys];
        for (var i = 1; i < visited.Length; i++)
            Halve(visited[i - 1], visited[i]);
        return this;
    }

    /// <summary>Follows one output of the first pack to a step in it. If the second steps elsewhere, they part there.</summary>
    public void Hunt(Dice dice)
    {
        if (points.Count < 2)
            return;

        var index = dice.Below(points.Count - 1);
        var (low, high) = (points.Keys[index], points.Keys[index + 1]);
        if (At(low).First is not { } before || At(high).First is not { } after)
            return;
        var moving = Enumerable.Range(0, before.Length).Where(i => !OutputChanges.AreSame(before[i], after[i])).ToList();
        if (moving.Count == 0)
            return;

        var output = dice.OneIn(2) ? moving[0] : dice.Pick(moving);
        bool Steps(long from, long to) => !OutputChanges.AreSame(At(from).First?[output] ?? default, At(to).First?[output] ?? default);
        while (high - low > 1)
        {
            var middle = low + ((high - low) / 2);
            var goesLow = Steps(low, middle) && (!Steps(middle, high) || dice.OneIn(2));
            (low, high) = goesLow ? (low, middle) : (middle, high);
        }
    }

    /// <summary>Looks for holes in what is about to be reported: at every step of a short stretch, and here and there in a long one.</summary>
    public Line Fill(Way way)
    {
        var stretches = Stretches(way);
        var inside = stretches.Take(4).SelectMany(stretch =>
        {
            // An odd stride meets every last digit.
            var stride = ((stretch.To - stretch.From) / MostFilled) | 1;
            return Enumerable.Range(0, (int)((stretch.To - stretch.From) / stride)).Select(i => stretch.From + (i * stride));
        });
        var around = stretches.Take(1).SelectMany(stretch => Enumerable.Range(-Neighbours, 2 * Neighbours).Select(i => stretch.From + i));
        return Visit([.. inside, .. around]);
    }

    /// <summary>The stretches in which the packs part in this way, and whose ends are known to one step.</summary>
    public List<Stretch> Stretches(Way way)
    {
        List<Stretch> found = [];
        var (keys, trials) = (points.Keys, points.Values);
        for (var from = 0; from < keys.Count; from++)
        {
            if (trials[from].Way != way)
                continue;
            var to = from;
            while (to + 1 < keys.Count && trials[to + 1].Way == way)
                to++;

            var (below, above) = (points.GetValueOrDefault(keys[from] - 1), points.GetValueOrDefault(keys[to] + 1));
            if ((below is not null || from == 0) && (above is not null || to == keys.Count - 1))
                found.Add(new(keys[from], keys[to], [.. Enumerable.Range(from, to - from + 1).Select(i => trials[i])], below, above));
            from = to;
        }

        return found;
    }

    public Trial At(long steps)
    {
        if (!points.TryGetValue(steps, out var trial))
            points[steps] = trial = prober.Try(axis.Move(record, steps));
        return trial;
    }

    private void Halve(long low, long high)
    {
        if (high - low <= 1 || points.Count >= MostPoints || At(low).IsLike(At(high)))
            return;
        var middle = low + ((high - low) / 2);
        At(middle);
        Halve(low, middle);
        Halve(middle, high);
    }
}

/// <summary>A part of a line in which the packs part in one way.</summary>
/// <param name="From">Its first step.</param>
/// <param name="To">Its last.</param>
/// <param name="Trials">Those that were made within it, in order.</param>
/// <param name="Below">The trial just before it; null at the end of the axis.</param>
/// <param name="Above">The one just after it.</param>
internal sealed record Stretch(long From, long To, IReadOnlyList<Trial> Trials, Trial? Below, Trial? Above)
{
    public bool Holds(long steps) => From <= steps && steps <= To;

    /// <summary>Whether both packs pass the record just beyond it, so that this number is the one that breaks a limit.</summary>
    public bool BordersAPass(Way way) => new[] { Below, Above }.Any(trial => trial is { Passes: true } && trial.AgreesOn(way));

    /// <summary>At how many of its ends one pack comes round to the other. With two, it lies between a boundary of each.</summary>
    public int AgreeingEnds(Way way)
    {
        var agreeing = new[] { Below, Above }.OfType<Trial>().Where(trial => trial.AgreesOn(way));
        return way is { Trend: Trend.Named, IsRefusal: false }
            ? agreeing.Select(trial => trial.First![way.Output]).Intersect([way.First, way.Second]).Count()
            : agreeing.Count();
    }
}
