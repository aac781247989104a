namespace Sonorule.Reading.Cells;

/// <summary>What the file itself says that a cell holds. In delimited text, everything is <see cref="Text"/>.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>The text is the number in the invariant culture.</summary>
    Number,

    /// <summary>A <see cref="Number"/> that is merged into this cell from the left.</summary>
    Spread,

    /// <summary>The text is <c>true</c> or <c>false</c>.</summary>
    Boolean,

    /// <summary>The text is an ISO date, a time of day, or both with a space between.</summary>
    DateTime,

    /// <summary>The text is a JSON object or array.</summary>
    Json,
}
