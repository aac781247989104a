namespace Sonorule.Comparison.Searching;

/// <summary>Puts records to both packs, and counts the work. A search ends by that count and never by the clock, so it is the same each time.</summary>
internal sealed class Prober
{
    // What each costs, in plain records.
    private const int StepsToARecord = 150;
    private const int ItemsToARecord = 2;
    private const int RefusalCost = 6;
    private const int LogCost = 25;
    private const int LinesToARecord = 40;

    // The stages keep to their shares between sweeps, and one sweep of a very slow pack could outlast them all.
    private const long MostWork = 4_000_000;

    private readonly ProcedureComparison pair;
    private readonly Space space;
    private readonly CancellationToken cancellation;
    private readonly Side first;
    private readonly Side second;
    private readonly int judgements;
    private readonly List<Variable> logs;

    public Prober(ProcedureComparison pair, Space space, CancellationToken cancellation)
    {
        this.pair = pair;
        this.space = space;
        this.cancellation = cancellation;
        (first, second) = (SideOf(pair.First), SideOf(pair.Second));
        judgements = pair.Outputs.TakeWhile(Signatures.IsJudgement).Count();
        logs = [.. space.Variables.Where(variable => variable.Log is not null)];
        Changed = new bool[pair.Outputs.Count];
        Given = new bool[pair.Outputs.Count];
    }

    public long Tried { get; private set; }

    /// <summary>The records that both packs have evaluated.</summary>
    public long Compared { get; private set; }

    public long Work { get; private set; }

    /// <summary>Whether it has stopped evaluating. What was being measured just then is not to be trusted.</summary>
    public bool IsSpent => Work >= MostWork;

    /// <summary>For each compared output, whether it has ever differed.</summary>
    public bool[] Changed { get; }

    /// <summary>For each compared output, whether it has ever had a value.</summary>
    public bool[] Given { get; }

    /// <summary>The first record that either pack refused.</summary>
    public Value[]? FirstRefused { get; private set; }

    public Trial Try(Value[] record)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsSpent)
            return new(record, null, null, null, judgements);

        Work += record.Sum(value => (value.Reference as Spectrum)?.Count ?? 0) / LinesToARecord;
        var values = record;
        foreach (var variable in logs.Where(variable => !record[variable.Index].IsAbsent))
        {
            values = Space.With(values, variable, variable.Log!.Built(record[variable.Index]));
            Work += LogCost;
        }

        Tried++;
        var (one, other) = (Evaluate(first, values), Evaluate(second, values));
        if (one is not null && other is not null)
            return new(record, one, other, Compare(one, other), judgements);

        FirstRefused ??= record;
        var way = one == other ? null : new Way(Way.Refusal, ReasonOf(first), ReasonOf(second));
        return new(record, one, other, way, judgements);
    }

    /// <summary>Counts other work on a record, as so many trials of it.</summary>
    public void Charge(Value[] record, int trials)
    {
        var before = Work;
        Try(record);
        Work += (Work - before) * (trials - 1);
    }

    public bool Parts(Value[] record, Way way) => Try(record).Way == way;

    private static Value ReasonOf(Side side) => side.Evaluator.Refusal is { } refusal ? refusal.Rule ?? refusal.Input ?? "" : default(Value);

    private static Way WayOf(int output, Field field, Value one, Value other)
    {
        if (Signatures.IsJudgement(field) || field.Choices.Count > 0 || field.Kind == ValueKind.Boolean)
            return new(output, one, other);
        var trend = one.IsAbsent ? Trend.Appears
            : other.IsAbsent ? Trend.Vanishes
            : field.Kind != ValueKind.Number ? Trend.Differs
            : one.Scalar < other.Scalar ? Trend.Rises
            : Trend.Falls;
        return new(output, default, default, trend);
    }

    private Way? Compare(Value[] one, Value[] other)
    {
        Compared++;
        Way? way = null;
        for (var i = 0; i < one.Length; i++)
        {
            Given[i] |= !one[i].IsAbsent;
            if ((way is not null && Changed[i]) || OutputChanges.AreSame(one[i], other[i]))
                continue;
            Changed[i] = true;
            way ??= WayOf(i, pair.Outputs[i], one[i], other[i]);
        }

        return way;
    }

    private Value[]? Evaluate(Side side, Value[] record)
    {
        for (var i = 0; i < side.Inputs.Length; i++)
            side.Given[i] = record[side.Inputs[i]];
        var isEvaluated = side.Evaluator.TryEvaluate(side.Given, side.Results);
        var items = side.Results.Sum(output => (output.Reference as Value[])?.Length ?? 0);
        Work += (isEvaluated ? 1 : RefusalCost) + (side.Evaluator.Steps / StepsToARecord) + (items / ItemsToARecord);
        return isEvaluated ? Array.ConvertAll(side.Outputs, output => side.Results[output]) : null;
    }

    private Side SideOf(Procedure procedure)
    {
        // With no figures in common, the wordings themselves are what is compared.
        var options = new EvaluationOptions { ValuesOnly = !pair.Outputs.Any(output => output.IsWording) };
        var outputs = procedure.Outputs.Select(output => output.Name).ToList();
        return new(
            procedure.CreateEvaluator(options, cancellation),
            [.. procedure.Inputs.Select(input => space.Variables.First(variable => variable.Field.Name == input.Name).Index)],
            [.. pair.Outputs.Select(output => outputs.IndexOf(output.Name))],
            new Value[procedure.Inputs.Count],
            new Value[outputs.Count]);
    }

    private sealed record Side(Evaluator Evaluator, int[] Inputs, int[] Outputs, Value[] Given, Value[] Results);
}
