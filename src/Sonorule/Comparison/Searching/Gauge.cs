namespace Sonorule.Comparison.Searching;

/// <summary>
/// An output that moves with an axis, is the same under both packs, and steps just where they begin and cease to part.
/// A corrected level or a rating is what readers know a limit by, rather than the readings behind it.
/// </summary>
/// <param name="Output">The output.</param>
/// <param name="Index">Its place among those that are compared.</param>
/// <param name="Ranges">Its values in each stretch, with no end where the stretch has none.</param>
internal sealed record Gauge(Field Output, int Index, IReadOnlyList<Interval> Ranges)
{
    public static Gauge? Of(ProcedureComparison pair, Axis axis, IReadOnlyList<Stretch> stretches) => (
        from output in pair.Outputs.Index()
        where output.Item.Kind == ValueKind.Number && output.Item.Unit == axis.Field.Unit && !Signatures.IsJudgement(output.Item)
        let ranges = stretches.Select(stretch => RangeOf(output.Index, axis, stretch)).ToList()
        where ranges.Count > 0 && !ranges.Contains(null)
        select new Gauge(output.Item, output.Index, ranges!)).FirstOrDefault();

    private static Interval? RangeOf(int output, Axis axis, Stretch stretch)
    {
        double? Read(Trial trial) =>
            trial.IsCompared && trial.First![output] is { IsAbsent: false } value && value == trial.Second![output] ? value.Scalar : null;

        if (Read(stretch.Trials[0]) is not { } low || Read(stretch.Trials[^1]) is not { } high || stretch is { Below: null, Above: null })
            return null;

        // A rounding may take up to a unit off its length.
        var keepsPace = Math.Abs(high - low - axis.NumberAt(stretch.To - stretch.From)) <= 1 + axis.Step;
        var stepsBelow = stretch.Below is null || Read(stretch.Below) < low;
        var stepsAbove = stretch.Above is null || Read(stretch.Above) > high;
        return keepsPace && stepsBelow && stepsAbove
            ? new(stretch.Below is null ? double.NegativeInfinity : low, true, stretch.Above is null ? double.PositiveInfinity : high, true)
            : null;
    }
}
