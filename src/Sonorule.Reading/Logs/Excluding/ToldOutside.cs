using Sonorule.Reading.Conditions;

namespace Sonorule.Reading.Logs;

/// <summary>What a row's cell tells of the circumstances.</summary>
internal readonly record struct ToldCell(int Column, Telling Tells, string Text);

/// <summary>What a station's rows tell outside its exclusions, so that an excluded shower does not spoil the whole log.</summary>
internal sealed class ToldOutside(StationExclusions exclusions)
{
    public Dictionary<int, ToldInRows> Columns { get; } = [];

    /// <summary>Whether any row was excluded.</summary>
    public bool HasSilenced { get; private set; }

    public void Add(ToldCell[] cells, long line, in LogSample sample)
    {
        if (exclusions.Cover(sample))
        {
            HasSilenced = true;
            return;
        }

        foreach (var (column, tells, text) in cells)
        {
            if (!Columns.TryGetValue(column, out var told))
                Columns[column] = told = new(column, tells);
            told.Add(text, line);
        }
    }
}
