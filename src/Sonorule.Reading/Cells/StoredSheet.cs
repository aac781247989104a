namespace Sonorule.Reading.Cells;

/// <summary>A sheet as its workbook lists it.</summary>
internal sealed record StoredSheet(string Name, bool IsVisible, Func<RowReader> Open)
{
    /// <summary>Whether an annotation has added to it.</summary>
    public bool HasResults { get; init; }
}
