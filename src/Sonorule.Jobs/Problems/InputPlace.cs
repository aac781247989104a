using Sonorule.Reading;

namespace Sonorule.Jobs;

/// <summary>Where something stands in a job's input. Immutable.</summary>
public sealed class InputPlace
{
    private readonly Place place;

    internal InputPlace(Place place) => this.place = place;

    /// <summary>The file's name, or an option such as <c>--set</c>; empty for the job as a whole.</summary>
    public string File => place.File;

    /// <summary>The sheet, in a workbook.</summary>
    public string? Sheet => place.Sheet;

    /// <summary>The line of a text or the row of a sheet, from 1.</summary>
    public long? Line => place.Row > 0 ? place.Row : null;

    /// <summary>The column, from 1.</summary>
    public int? Column => place.Column > 0 ? place.Column : null;

    /// <summary>The column's heading, or the key in JSON.</summary>
    public string? Heading => place.Heading;

    /// <summary>Such as <c>site.csv, line 3, column B (measured)</c>.</summary>
    public override string ToString() => place.ToString();
}
