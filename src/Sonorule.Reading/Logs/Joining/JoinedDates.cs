namespace Sonorule.Reading.Logs;

/// <summary>
/// Settles day and month for files that cannot by themselves, from the others of their kind: those with the same headings.
/// Every file is heard once, and those left open are asked about again when all have been.
/// </summary>
internal sealed class JoinedDates
{
    private readonly HashSet<(string Kind, DateOrder Order)> shown = [];
    private readonly List<(string Kind, IReadOnlyList<DateOrder> Candidates, (long First, long Last)[] Spans)> open = [];

    /// <summary>Whether every file has been heard.</summary>
    public bool IsComplete { get; set; }

    /// <summary>The order by which to read a table; null if it is open.</summary>
    /// <param name="kind">Its headings.</param>
    /// <param name="own">What it shows by itself.</param>
    /// <param name="candidates">The orders that read it.</param>
    /// <param name="spans">Its first and last stamp under each order, in ticks.</param>
    public DateOrder? Settle(string kind, DateOrder? own, IReadOnlyList<DateOrder> candidates, (long First, long Last)[] spans)
    {
        // A date such as 04/04 reads alike either way, and so shows nothing.
        var isTelling = own is not null && candidates.Count == 1;
        if (IsComplete)
            return own ?? Only(candidates.Where(order => shown.Contains((kind, order)))) ?? Only(candidates.Where(order => RunOn(kind, order)));
        if (isTelling)
            shown.Add((kind, own!.Value));
        else
            open.Add((kind, candidates, spans));
        return own;
    }

    private static DateOrder? Only(IEnumerable<DateOrder> orders) => orders.ToList() is [var only] ? only : null;

    // Whether, read in this order, the files' dates follow one another day by day.
    private bool RunOn(string kind, DateOrder order)
    {
        var days = open
            .Where(file => file.Kind == kind && file.Candidates.Contains(order))
            .Select(file => file.Spans[(int)order])
            .Select(span => (First: span.First / TimeSpan.TicksPerDay, Last: span.Last / TimeSpan.TicksPerDay))
            .ToList();
        var firsts = days.Select(file => file.First).ToHashSet();
        return days.Exists(file => firsts.Contains(file.Last + 1));
    }
}
