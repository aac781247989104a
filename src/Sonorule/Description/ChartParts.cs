namespace Sonorule;

/// <summary>What runs across a chart.</summary>
internal enum ChartDomain
{
    Frequency,
    Time,
    Date,
    Number,

    /// <summary>The items of a list, each under its own name.</summary>
    Item,
}

internal enum SeriesStyle
{
    Line,
    Reference,
    Limit,
    Bars,
    Points,
    Faint,

    /// <summary>Not drawn: only a column of the table of bands.</summary>
    Table,
}

/// <summary>A spectrum, a log, a field of a list's records, or one number, which is a level line.</summary>
internal sealed record ChartSeries(ValueSource Source, Wording Label, SeriesStyle Style)
{
    /// <summary>A spectrum that gives the bands which the source lacks.</summary>
    public ValueSource? Otherwise { get; init; }

    /// <summary>A list of the frequencies that the table of bands marks.</summary>
    public ValueSource? MarkedAt { get; init; }

    /// <summary>The period of the day to which a level line is confined.</summary>
    public string? During { get; init; }
}

/// <summary>Two numbers on the axis across.</summary>
internal sealed record ChartSpan(ValueSource From, ValueSource To);

internal abstract record ChartShade(Wording Label);

/// <summary>The area in which one series lies above another.</summary>
internal sealed record ExcessShade(Wording Label, ValueSource Upper, ValueSource Lower) : ChartShade(Label);

internal sealed record SpanShade(Wording Label, ChartSpan Span) : ChartShade(Label);

internal sealed record PeriodShade(Wording Label, string Period) : ChartShade(Label);
