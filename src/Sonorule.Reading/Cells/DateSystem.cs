namespace Sonorule.Reading.Cells;

/// <summary>The year from which a workbook counts its days.</summary>
internal enum DateSystem
{
    From1900,
    From1904,

    /// <summary>The flag is spelt <c>true</c>, where the library looks only for <c>1</c>.</summary>
    From1904Unnoticed,
}
