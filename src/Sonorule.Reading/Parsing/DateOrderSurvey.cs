namespace Sonorule.Reading.Parsing;

/// <summary>Settles day and month from a whole column: <see cref="Add"/> its cells until <see cref="IsSettled"/> or the end.</summary>
internal sealed class DateOrderSurvey
{
    private const int OrderCount = 3;

    private readonly int[] failures = new int[OrderCount];

    // For each pair of orders, a cell that they read as different dates.
    private readonly string?[] differences = new string?[OrderCount * OrderCount];
    private bool isDotted;

    /// <summary>The orders that read the most cells. There is more than one if the column does not tell them apart.</summary>
    public IReadOnlyList<DateOrder> Candidates
    {
        get
        {
            var fewest = failures.Min();
            var orders = Enum.GetValues<DateOrder>().Where(order => failures[(int)order] == fewest).ToList();

            // Nobody puts the month first in 03.04.2026.
            if (isDotted && orders.Contains(DateOrder.DayFirst))
                orders.Remove(DateOrder.MonthFirst);
            return orders;
        }
    }

    /// <summary>Whether one order alone has read every cell so far.</summary>
    public bool IsSettled => failures.AsSpan().Count(0) == 1;

    /// <summary>The order to read the column with; null if it matters and cannot be told.</summary>
    public DateOrder? Order => Doubtful is null ? Candidates[0] : null;

    /// <summary>Asks for the order, when <see cref="Order"/> is null.</summary>
    public ReadProblem Question => ReadProblems.AmbiguousDate.Of(Doubtful);

    private string? Doubtful
    {
        get
        {
            var orders = Candidates;
            return orders.SelectMany(a => orders.Select(b => differences[((int)a * OrderCount) + (int)b])).FirstOrDefault(text => text is not null);
        }
    }

    /// <summary>Whether a cell is read alike in every order, so that a column of its form needs no survey.</summary>
    public static bool ShowsItsOrder(ReadOnlySpan<char> text) =>
        StampParser.TryParse(text, DateOrder.DayFirst, out var a) && StampParser.TryParse(text, DateOrder.MonthFirst, out var b) && a == b
        && StampParser.TryParse(text, DateOrder.YearFirst, out var c) && a == c && (a.Date is not { } date || date.Year % 100 != date.Day || date.Day != date.Month);

    public void Add(ReadOnlySpan<char> text)
    {
        Span<int> days = stackalloc int[OrderCount];
        for (var order = 0; order < OrderCount; order++)
            days[order] = StampParser.TryParse(text, (DateOrder)order, out var stamp) && stamp.Date is { } date ? date.DayNumber : -1;
        if (!days.ContainsAnyExcept(-1))
            return;
        isDotted |= text.Trim() is [_, '.', ..] or [_, _, '.', ..];
        for (var a = 0; a < OrderCount; a++)
        {
            failures[a] += days[a] < 0 ? 1 : 0;
            for (var b = 0; b < a; b++)
            {
                if (days[a] >= 0 && days[b] >= 0 && days[a] != days[b])
                    differences[(a * OrderCount) + b] ??= Folding.Quoted(text);
            }
        }
    }
}
