using Sonorule.Reading.Layouts;
using Sonorule.Reading.Logs;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Finds a log's A-weighted maxima among a meter's many columns or rows, and the levels that they go with.</summary>
internal sealed class LmaxGuess(TableDraft table)
{
    // Limits of a maximum are set for the time weighting F. S reads lower, and I higher.
    private static readonly string[] Speeds = ["fmax", "", "smax", "imax"];

    private Wanted Wanted => table.Wanted;

    private List<ColumnDraft> Levels => table.Columns.FindAll(column => column.Slot == Wanted.Log);

    private List<ColumnDraft> Maxima => table.Columns.FindAll(column => column.Role == Role.Lmax);

    /// <summary>Of several kinds of maximum, those with the weightings that limits are set for.</summary>
    public static List<T> Best<T>(IEnumerable<T> maxima, Func<T, Sense> senseOf) => maxima
        .GroupBy(each => (SpeedOf(senseOf(each)) > 1, senseOf(each).Unit?.Weighting is null, SpeedOf(senseOf(each))))
        .MinBy(group => group.Key)?.ToList() ?? [];

    /// <summary>Takes the rows or tables that these labels or captions call maxima.</summary>
    public void Take(List<Rule> rules)
    {
        if (Wanted.Log is null || Wanted.IsPinned(Role.Lmax))
            return;
        var maxima = rules.Where(rule => rule is { Texts: [var text], Meaning.Role: Role.Skipped } && MaximumWords.State(text, Wanted));
        foreach (var rule in Best(maxima, rule => new(rule.Texts, Wanted)))
            rules[rules.IndexOf(rule)] = new(rule.Texts, new(Role.Lmax)) { Reason = Reasons.Named };
    }

    /// <exception cref="InputException">
    /// The column that the user names is another quantity, or nothing says which levels a maximum goes with.
    /// </exception>
    public void Decide()
    {
        var isPinned = Wanted.IsPinned(Role.Lmax);
        if (isPinned && Maxima.Find(column => MaximumWords.StateOther(column.Sense, Wanted)) is { } other)
            throw new InputException(ReadProblems.NotAnLmax.At(other.Place));
        if (Wanted.Log is null)
            return;
        Take(table.Labels);
        var named = table.Open.Where(column => column.Pin is null && MaximumWords.State(column.Sense, Wanted)).ToList();
        if (!isPinned && Maxima.Count == 0)
            Choose(named);
        if (Levels.Exists(level => level.Name is not null))
            Maxima.ForEach(Pair);
        if (!isPinned && Maxima.Count == 0 && named.Find(column => column.IsNumeric && !IsOfOtherLevels(column)) is { } unclear)
            table.Notices.Add(MaximaOfLevels.Unowned(unclear.Place, Wanted));
    }

    private static int SpeedOf(Sense sense)
    {
        var key = Folding.Key(sense.Text);
        var stated = Array.FindIndex(Speeds, speed => speed.Length > 0 && key.Contains(speed, StringComparison.Ordinal));
        return stated >= 0 ? stated : Array.IndexOf(Speeds, "");
    }

    private void Choose(List<ColumnDraft> named)
    {
        var levels = Levels;
        bool GoesWithLevels(ColumnDraft column) =>
            column.Sense.Name is null || levels.Exists(level => level.Sense.Name == column.Sense.Name);
        foreach (var ofOnePoint in named.Where(GoesWithLevels).GroupBy(column => column.Sense.Name))
            Best(ofOnePoint, column => column.Sense).ForEach(column => column.Decide(Role.Lmax, Reasons.Named));
    }

    // A maximum has its levels' name, or else every column of levels is followed by its own.
    private void Pair(ColumnDraft maximum)
    {
        var levels = Levels;
        ColumnDraft? Before(ColumnDraft column) => levels.FindLast(level => level.Index < column.Index);
        var alternate = levels.TrueForAll(level => Maxima.Exists(column => Before(column) == level));
        var owner = maximum.Sense.Name is { } name && levels.FindAll(level => level.Sense.Name == name) is [var only]
            ? only
            : alternate ? Before(maximum) : null;
        (maximum.Name, maximum.Pattern) = (owner?.Name, [.. maximum.Sense.Cells]);
    }

    private bool IsOfOtherLevels(ColumnDraft maximum) => table.Open.Any(column =>
        column.Sense.Name == maximum.Sense.Name && LevelGuess.MayHoldLevels(column, Wanted));
}
