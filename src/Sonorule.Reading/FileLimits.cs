namespace Sonorule.Reading;

/// <summary>The most that a reader takes on. docs/input-files.md states the same figures.</summary>
internal static class FileLimits
{
    /// <summary>Characters in a line of a table, with the lines that its quoted cells run on to.</summary>
    public const int LineLength = 1_000_000;

    public const int Columns = 65_536;

    /// <summary>Cells that must be in memory together: one record's rows, or a table that runs down the page.</summary>
    public const int HeldCells = 4_000_000;

    public const int JsonRecordLength = 4_000_000;

    public const int JsonKeys = 4096;

    public const int JsonDepth = 32;

    public const long UnpackedWorkbookBytes = 1L << 30;

    /// <summary>The parts of a workbook other than its sheets, such as its table of texts, are held in memory.</summary>
    public const long HeldWorkbookBytes = 128L << 20;

    public const long SheetCells = 200_000_000;

    /// <summary>A web page takes some thirty times its size in memory.</summary>
    public const long WebPageBytes = 32L << 20;

    public const int WebPageDepth = 256;

    public static InputException Passed(Place place, long limit, Wording what) =>
        new(ReadProblems.LimitPassed.At(place, FormattableString.Invariant($"{limit:N0}"), what, limit));

    public static InputException TooManyCells(Place place) => Passed(place, HeldCells, ReadProblems.Counted.HeldCells);

    public static InputException TooManyColumns(Place place) => Passed(place, Columns, ReadProblems.Counted.Columns);
}
