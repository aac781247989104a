using Sonorule.Reading;

namespace Sonorule.Writing.Annotating;

/// <summary>The most that is annotated, since it is done in memory. docs/workbooks.md states the same figures.</summary>
internal static class AnnotationLimits
{
    public const long FileBytes = 64L << 20;

    /// <summary>The sheets that are changed, together and unpacked.</summary>
    public const long SheetBytes = 16L << 20;

    /// <summary>How many times as long a sheet may be once it has results, so that it can be annotated again.</summary>
    public const int Growth = 3;

    public const long Records = 20_000;

    public const long Cells = 250_000;

    /// <exception cref="InputException">The count is beyond the limit.</exception>
    public static void Check(long count, long limit, Wording what, Place file)
    {
        if (count > limit)
            throw new InputException(ReadProblems.TooLargeToAnnotate.At(file, Terms.Number(limit), what));
    }
}
