using Sonorule.Reading.Conditions;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Where a row of a log has each thing. A column that the log lacks is -1.</summary>
internal sealed record LogColumns(int Time, List<LevelSource> Levels)
{
    public int Date { get; init; } = -1;

    public int End { get; init; } = -1;

    public int EndDate { get; init; } = -1;

    public int Duration { get; init; } = -1;

    public int Station { get; init; } = -1;

    public int Overload { get; init; } = -1;

    public int Exclude { get; init; } = -1;

    public int Valid { get; init; } = -1;

    public int Event { get; init; } = -1;

    public int Marker { get; init; } = -1;

    /// <summary>A first column with no other use, in which a row may call itself a total.</summary>
    public int Label { get; init; } = -1;

    /// <summary>The columns that the layout gives to the log's further ones, by name; null for one that is to give none.</summary>
    public Dictionary<int, string?> Further { get; init; } = [];

    /// <summary>The procedure's other inputs that have a column.</summary>
    public List<(Slot Slot, int Column)> Inputs { get; init; } = [];

    /// <summary>The columns that tell of the weather or the meter.</summary>
    public List<(int Column, Telling Tells)> Telling { get; init; } = [];

    public static LogColumns Of(FittedTable table, Wanted wanted) => new(table.ColumnWith(Role.Time), LevelSource.In(table, wanted))
    {
        Date = table.ColumnWith(Role.Date),
        End = table.ColumnWith(Role.End),
        EndDate = table.ColumnWith(Role.EndDate),
        Duration = table.ColumnWith(Role.Duration),
        Station = table.ColumnWith(Role.Id),
        Overload = table.ColumnWith(Role.Overload),
        Exclude = table.ColumnWith(Role.Exclude),
        Valid = table.ColumnWith(Role.Valid),
        Event = table.ColumnWith(Role.Event),
        Marker = table.ColumnWith(Role.Marker),
        Label = table[table.Block.Left].Role is Role.Unused or Role.Event ? table.Block.Left : -1,
        Telling = [.. table.ColumnsWith(Role.Unused).Where(i => table[i].Tells is not null).Select(i => (i, table[i].Tells!))],
        Inputs = [.. table.ColumnsWith(Role.Value)
            .Where(i => table[i] is { Slot: { } slot, Band: null } && slot != wanted.Samples)
            .Select(i => (table[i].Slot!, i))],
        Further = table.ColumnsWith(Role.Further).ToDictionary(i => i, i => table[i].Rule!.Meaning.Input),
    };
}
