namespace Sonorule.Comparison.Searching;

/// <summary>What the stages of one search share.</summary>
internal sealed class Bench
{
    private static readonly int[] Shifts = [-10, -20, 10, -30, 20, -45, 35];

    public Bench(ProcedureComparison pair, ValueRecord pinned, CancellationToken cancellation)
    {
        Pair = pair;
        Cancellation = cancellation;
        Space = new(pair, pinned);
        Axes = new(Space);
        Prober = new(pair, Space, cancellation);
    }

    public ProcedureComparison Pair { get; }

    public CancellationToken Cancellation { get; }

    public Space Space { get; }

    public Axes Axes { get; }

    public Prober Prober { get; }

    /// <summary>Every combination of the variables' samples, the record's own first. A variable that would make too many stays as it is.</summary>
    public static List<Value[]> Combinations(Value[] record, IEnumerable<Variable> variables, int most)
    {
        List<Value[]> all = [record];
        foreach (var variable in variables.Where(variable => all.Count * variable.Samples.Count <= most))
        {
            var values = variable.Samples.Prepend(record[variable.Index]).Where(value => !value.IsAbsent).Distinct();
            all = [.. all.SelectMany(each => values.Select(value => Space.With(each, variable, value)))];
        }

        return all;
    }

    public Line Sweep(Value[] record, Axis axis) => new Line(Prober, record, axis).Visit(Axes.StopsOn(axis, record));

    /// <summary>The record, moved if need be to where it passes: one limit that is broken hides all the others.</summary>
    public Value[] Settled(Value[] record) => Prober.Try(record) is { Judgements: > 0, Passes: false }
        ? Shifts.Select(strides => Axes.Shifted(record, strides)).FirstOrDefault(moved => Prober.Try(moved).Passes, record)
        : record;
}
