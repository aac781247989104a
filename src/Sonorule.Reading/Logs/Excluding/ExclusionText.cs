using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Reads an exclusion as it is typed.</summary>
internal static class ExclusionText
{
    /// <summary>Reads <c>FROM/TO[=REASON]</c>. The dates may have slashes of their own.</summary>
    /// <exception cref="InputException">It is not of that form.</exception>
    public static LogExclusion Parse(string text)
    {
        var equals = text.AsSpan().IndexOfAny('=', '＝');
        var span = equals < 0 ? text : text[..equals];
        for (var slash = span.IndexOf('/', StringComparison.Ordinal); slash >= 0; slash = span.IndexOf('/', slash + 1))
        {
            var (from, to) = (span[..slash], span[(slash + 1)..]);
            if (StampOf(from, null) is { Date: not null } && StampOf(to, null) is not null)
                return (Of(from, to, new(""), null) with { Reason = equals < 0 ? null : text[(equals + 1)..] }).Checked();
        }

        throw new InputException(ReadProblems.NotAnExclusion.Of(Folding.Quoted(text)));
    }

    /// <summary>Reads the two ends. An end that is only a time is the next such time, if that comes within half a day.</summary>
    /// <param name="from">A date and a time.</param>
    /// <param name="to">The same, or only a time.</param>
    /// <param name="place">Where they stand.</param>
    /// <param name="order">That of day and month; null if a date must show its own.</param>
    /// <exception cref="InputException">One of them cannot be read.</exception>
    public static LogExclusion Of(string from, string to, Place place, DateOrder? order)
    {
        var start = MomentOf(from, null, place, order);
        var end = MomentOf(to, DateOnly.FromDateTime(start), place, order);
        var passesMidnight = StampOf(to, order) is { Date: null } && start - end > TimeSpan.FromHours(12);
        return new(start, passesMidnight ? end.AddDays(1) : end) { Place = place };
    }

    private static Stamp? StampOf(string text, DateOrder? order)
    {
        var isClear = order is not null || DateOrderSurvey.ShowsItsOrder(text) || text.TrimStart() is [_, _, _, _, '-' or '/', ..];
        return StampParser.TryParse(text, order ?? DateOrder.YearFirst, out var stamp) && (isClear || stamp.Date is null) ? stamp : null;
    }

    private static DateTime MomentOf(string text, DateOnly? usualDate, Place place, DateOrder? order)
    {
        var stamp = StampOf(text, order);

        // A spreadsheet gives a bare time a date of its own in 1900.
        if ((stamp?.Date is { Year: > 1904 } own ? own : usualDate) is not { Year: < 9999 } date || stamp?.Time is not { } time)
            throw new InputException(ReadProblems.NotAMoment.At(place, Folding.Quoted(text)));
        return stamp.Value.Offset is null
            ? date.ToDateTime(TimeOnly.MinValue) + time
            : throw new InputException(ReadProblems.ExclusionWithOffset.At(place, Folding.Quoted(text)));
    }
}
