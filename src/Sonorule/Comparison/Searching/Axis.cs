namespace Sonorule.Comparison.Searching;

internal enum AxisKind
{
    /// <summary>An input that is one number.</summary>
    Number,

    /// <summary>All the levels of a spectrum, a list or a log, moved together.</summary>
    Whole,

    /// <summary>One band, item, field or stretch.</summary>
    Part,
}

/// <summary>One number of a record that can be moved while all else stays. It moves in whole steps, which are counted from zero.</summary>
/// <param name="Variable">The input that holds it.</param>
/// <param name="Key">Its name, such as <c>spectrum[125]</c>.</param>
/// <param name="Field">What describes the number.</param>
/// <param name="Place">The input's value with the number at another level.</param>
internal sealed record Axis(Variable Variable, string Key, Field Field, Func<double, Value> Place)
{
    public AxisKind Kind { get; init; }

    public double Step { get; init; }

    /// <summary>Where the record has it.</summary>
    public long Position { get; init; }

    public long Low { get; init; }

    public long High { get; init; }

    /// <summary>Which part it is, such as "at 125 Hz".</summary>
    public Wording? Part { get; init; }

    public double? Band { get; init; }

    /// <summary>The steps to one of its units, or to a hundredth of a range that is too small for that.</summary>
    public long Stride => Math.Max(1, Math.Min((long)Math.Round(1 / Step), (High - Low) / 20));

    public double NumberAt(long steps) => Exact.Snap(steps * Step);

    public long StepsTo(double number) => (long)Math.Round(Math.Clamp(number / Step, -1e17, 1e17));

    public bool Reaches(long steps) => Low <= steps && steps <= High;

    public Value[] Move(Value[] record, long steps) => Space.With(record, Variable, Place(NumberAt(steps)));

    /// <summary>The roundest number in the middle half of a stretch.</summary>
    public long Roundest(long from, long to)
    {
        var (middle, quarter) = (from + ((to - from) / 2), (to - from + 3) / 4);
        var multiples = new double[] { 100, 10, 5, 1, 0.5, 0.1 }.Select(StepsTo).Where(size => size > 0)
            .Select(size => (long)Math.Round((double)middle / size) * size);
        return multiples.FirstOrDefault(steps => from <= steps && steps <= to && Math.Abs(steps - middle) <= quarter, middle);
    }
}
