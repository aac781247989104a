namespace Sonorule.Reading;

/// <summary>One of the user's own columns, or a key of their JSON.</summary>
internal sealed record InputColumn(string Heading)
{
    /// <summary>The input that the column gives, or a part of which it gives.</summary>
    public string? Input { get; init; }

    /// <summary>The frequency, if the column is one band of a spectrum.</summary>
    public double? Band { get; init; }

    /// <summary>What its cells tell of the measurement's circumstances. They are still carried through as written.</summary>
    public Conditions.Telling? Tells { get; init; }

    /// <summary>Whether the column names the records.</summary>
    public bool IsId { get; init; }

    /// <summary>The position of the output of which the column is the sheet's own version, or -1.</summary>
    public int Output { get; init; } = -1;

    /// <summary>Whether one of its cells may stand for several records.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether nothing uses the column, so that it is only carried through to the output.</summary>
    public bool IsCarried => Input is null && !IsId;
}
