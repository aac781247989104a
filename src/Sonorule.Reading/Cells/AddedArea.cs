using System.Globalization;

namespace Sonorule.Reading.Cells;

/// <summary>
/// Cells that annotating added to a workbook. A hidden name keeps them, which spreadsheets move as rows and columns come
/// and go. They count as added only while their first cell has its text, so a column put to another use is read again.
/// </summary>
/// <param name="Cells">Where they are.</param>
/// <param name="Head">The <see cref="Fingerprint"/> of the first.</param>
internal sealed record AddedArea(Area Cells, string Head)
{
    /// <summary>How all the names that annotating defines begin.</summary>
    public const string Prefix = "_Sonorule_";

    /// <summary>Null if the name is another, or its cells were deleted.</summary>
    public static AddedArea? Of(string? name, string formula)
    {
        var isOurs = name?.StartsWith(Prefix, StringComparison.Ordinal) == true;
        return isOurs && Area.Parse(formula.Split('!')[^1]) is { } cells ? new(cells, name!.Split('_')[^1]) : null;
    }

    /// <summary>Six digits for a text. Programs store blanks and line ends in their own ways, so those do not count.</summary>
    public static string Fingerprint(string text)
    {
        // FNV-1a
        var hash = 2166136261;
        foreach (var character in text.Where(each => !char.IsWhiteSpace(each) && !char.IsControl(each)))
            hash = (hash ^ character) * 16777619;
        return (hash >> 8).ToString("x6", CultureInfo.InvariantCulture);
    }

    public bool IsHeadedBy(string text) => Fingerprint(text) == Head;

    /// <summary>Its name as the so manyth of its sheet.</summary>
    public string Name(int number) => $"{Prefix}{number}_{Head}";
}
