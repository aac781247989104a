namespace Sonorule;

/// <summary>A chart that a procedure's reports draw from its inputs and outputs.</summary>
internal sealed record Chart
{
    internal Chart(string name, Wording title)
    {
        Name = name;
        Title = title;
    }

    /// <summary>Its name, the same in every language.</summary>
    public string Name { get; }

    /// <summary>What readers call it.</summary>
    public Wording Title { get; }

    /// <summary>The clause that asks for it.</summary>
    public string? Clause { get; internal init; }

    /// <summary>What the upright axis shows.</summary>
    internal Wording? Axis { get; init; }

    /// <summary>The value whose label names the upright axis instead, such as a choice of quantities.</summary>
    internal ValueSource? AxisSource { get; init; }

    /// <summary>Whether each record is reported on one page round this chart.</summary>
    internal bool IsOfCertificate { get; init; }

    internal ChartDomain Domain { get; init; }

    internal IReadOnlyList<ChartSeries> Series { get; init; } = [];

    internal IReadOnlyList<ChartShade> Shades { get; init; } = [];

    /// <summary>The ends of the axis across, if it shows only a part.</summary>
    internal ChartSpan? Window { get; init; }

    internal DayPeriods? Periods { get; init; }
}
