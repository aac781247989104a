using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Where the parts of a table's samples stand.</summary>
internal sealed record Composition(FittedTable Table, List<LogRun> Runs, Wanted Wanted)
{
    private readonly RowLabels labels = new(Table, Wanted);

    /// <summary>The first composed cell, which is the date. The time, the end and the level follow.</summary>
    public int First { get; } = Table.Block.Outline.Width + 1;

    public int Level => First + 3;

    /// <summary>The columns of levels, if hours or dates run across.</summary>
    public List<int> Spread { get; } = Table.ColumnsWith(Role.Value).FindAll(i => Table[i].Hour is not null || Table[i].Date is not null);

    public bool DateRunsOn { get; init; }

    /// <summary>The length of a sample, if the rows have no stamps. In ticks.</summary>
    public long Interval { get; init; }

    public bool HasRanges => Spread.Select(i => Table[i].Hour ?? "").Concat(Table.Block.Body.Take(20).Select(row => row.Text(Table.ColumnWith(Role.Time))))
        .Any(text => Moments.RangeIn(Moments.WithClocks(text)) is not null);

    /// <summary>Whether the rows cannot be scanned as they stand.</summary>
    public bool IsNeeded => Spread.Count > 0 || DateRunsOn || HasRanges || labels.Columns.Count > 0 || Table.ColumnWith(Role.Time) < 0
        || Table.ColumnWith(Role.Year) >= 0 || Table.ColumnWith(Role.Minute) >= 0 || (Table.ColumnWith(Role.Date) < 0 && Runs[0].Date is not null && !HasOwnDates);

    private bool HasOwnDates => Table.Block.Body.Take(5).Any(row =>
        Moments.DateKey(row[Table.ColumnWith(Role.Time)]) is not null || StampReader.FromNumber(row[Table.ColumnWith(Role.Time)])?.Date is not null);

    /// <summary>Whether a row's labels, if it has any, say that it holds the samples' own levels.</summary>
    public bool HoldsLevels(Func<int, string> textAt) => labels.Columns.Count == 0 || labels.Read(textAt, out _) is { Role: Role.Value } says && says.Slot == Wanted.Samples;

    public LogColumns Apply(LogColumns columns) => columns with
    {
        Date = Table.ColumnWith(Role.Date) >= 0 || Table.ColumnWith(Role.Year) >= 0 || Spread.Exists(i => Table[i].Date is not null) || Runs[0].Date is not null ? First : -1,
        Time = First + 1,
        End = HasRanges ? First + 2 : columns.End,
        Levels = Spread.Count == 0 ? columns.Levels
            : [new(Level, "", ReadProblems.LevelColumns.Of(Place.Letters(Spread[0] + 1), Place.Letters(Spread[^1] + 1)))],
    };

    public int SourceOf(int column) => column < First ? column : column == Level ? -1 : Table.ColumnWith(column == First ? Role.Date : Role.Time);
}
