namespace Sonorule.Writing;

/// <summary>The periods into which a procedure divides a log's days: those of its time history, or else its pack's only ones.</summary>
internal sealed class LogPeriods(DayPeriods hours, Pack pack)
{
    public DayPeriods Hours => hours;

    /// <summary>Null if it has none.</summary>
    public static LogPeriods? Of(Procedure procedure)
    {
        if (procedure.Charts.FirstOrDefault(chart => chart.Periods is not null)?.Periods is { } drawn)
            return new(drawn, procedure.Pack);
        if (!procedure.Inputs.Any(input => input.HoldsLog) || SchedulesOf(procedure.Pack).ToList() is not [var only])
            return null;
        var starts = only.Entries.OrderBy(entry => entry.Value.Scalar).ToList();
        return new(new([.. starts.Select(entry => entry.Key[0])], [.. starts.Select(entry => entry.Value.Scalar)]), procedure.Pack);
    }

    public string LabelOf(string key, Language language) =>
        SchedulesOf(pack).Select(item => item.Keys[0].FindChoice(key)).FirstOrDefault(choice => choice is not null)?.Label.In(language) ?? key;

    /// <summary>The date to which a moment's period belongs: that on which the first of its periods started.</summary>
    public DateOnly DateOf(DateTime time) => DateOnly.FromDateTime(time.AddSeconds(-hours.Starts[0]));

    /// <summary>The periods that a stretch reaches into, in order.</summary>
    public IEnumerable<(DateOnly Date, string Key)> Within(DateTime from, DateTime to)
    {
        for (var time = from; time < to;)
        {
            var index = hours.IndexAt(time.TimeOfDay.TotalSeconds);
            yield return (DateOf(time), hours.Keys[index]);
            var end = time.Date.AddSeconds(hours.EndOf(index));
            time = end > time ? end : end.AddDays(1);
        }
    }

    private static IEnumerable<PackItem> SchedulesOf(Pack pack) => pack.Items.Where(item => item.Kind == PackItemKind.Periods);
}
