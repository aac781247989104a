using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>The hours of the pack's periods, by which a record with only a time finds the weather of its day or night.</summary>
internal sealed class PeriodHours(Wanted wanted)
{
    private readonly List<(TimeOnly Start, string Key)> starts = StartsOf(wanted);

    /// <summary>Absent unless the pack divides the day in just one way.</summary>
    public Value PeriodAt(TimeOnly time)
    {
        var key = starts.Count == 0 ? null : starts[^1].Key;
        foreach (var each in starts)
            key = each.Start <= time ? each.Key : key;
        return key is null ? default(Value) : key;
    }

    private static List<(TimeOnly, string)> StartsOf(Wanted wanted)
    {
        if (wanted.Lexicon.Period is not { } period || wanted.Options.Procedure is not { } procedure)
            return [];
        bool Divides(PackItem item) =>
            item.Kind == PackItemKind.Periods && item.Entries.All(entry => period.Cell.FindChoice(entry.Key[0]) is not null);
        return procedure.Pack.Items.Where(Divides).ToList() is [var only]
            ? [.. only.Entries.Select(entry => (entry.Value.AsTime(), entry.Key[0])).OrderBy(each => each.Item1)]
            : [];
    }
}
