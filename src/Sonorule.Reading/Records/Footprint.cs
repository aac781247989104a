using Sonorule.Reading.Cells;

namespace Sonorule.Reading.Records;

/// <summary>Where a record's measurements stand in their sheet, so that its results can be put beside them.</summary>
/// <param name="Table">The table in which it begins.</param>
/// <param name="Cells">Its first unbroken run of rows, and of the columns that are its own.</param>
internal sealed record Footprint(TableArea Table, Area Cells)
{
    /// <summary>What tells it from the other records of its row, such as the period or the point.</summary>
    public string Across { get; init; } = "";

    /// <summary>What tells it from the other records of its column.</summary>
    public string Down { get; init; } = "";

    /// <summary>Whether a column is what holds it, as with points across or a spectrum down the page.</summary>
    public bool IsColumn { get; init; }

    /// <summary>Whether no one row or column stands for it, as with a log or a sheet of details.</summary>
    public bool IsWhole { get; init; }
}

/// <summary>Where a table stands.</summary>
/// <param name="Sheet">Its sheet; null in a text.</param>
/// <param name="Cells">Its headings and rows, without the remarks under them.</param>
/// <param name="HeadingRows">How many of those rows the headings take.</param>
internal sealed record TableArea(string? Sheet, Area Cells, int HeadingRows)
{
    /// <summary>Whether it shares its rows with another table.</summary>
    public bool IsBeside { get; init; }
}
