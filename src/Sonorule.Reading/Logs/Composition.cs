using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Where the parts of a table's samples stand.</summary>
internal sealed record Composition(FittedTable Table, List<LogRun> Runs, Wanted Wanted)
{
    private const int RowsSearchedForRanges = 20;
    private const int RowsSearchedForDates = 5;

    private readonly RowLabels labels = new(Table, Wanted);

    /// <summary>The first composed cell, which is the date. The time, the end and the level follow.</summary>
    public int First { get; } = Table.Block.Outline.Width + 1;

    public int Level => First + 3;

    /// <summary>The columns of levels, if hours or dates run across.</summary>
    public List<int> Spread { get; } =
        Table.ColumnsWith(Role.Value).FindAll(i => Table[i].Hour is not null || Table[i].Date is not null);

    public bool DateRunsOn { get; init; }

    /// <summary>The length of a sample, if the rows have no stamps. In ticks.</summary>
    public long Interval { get; init; }

    public bool HasRanges => Spread
        .Select(i => Table[i].Hour ?? "")
        .Concat(Table.Block.Body.Take(RowsSearchedForRanges).Select(row => row.Text(TimeColumn)))
        .Any(text => Moments.RangeIn(Moments.WithClocks(text)) is not null);

    /// <summary>Whether the rows cannot be scanned as they stand.</summary>
    public bool IsNeeded =>
        Spread.Count > 0 || DateRunsOn || HasRanges || labels.Columns.Count > 0 || IsStampInParts || IsDatedByDetail;

    private int TimeColumn => Table.ColumnWith(Role.Time);

    private bool IsStampInParts => !Has(Role.Time) || Has(Role.Year) || Has(Role.Minute);

    private bool IsDatedByDetail => !Has(Role.Date) && Runs[0].Date is not null && !HasOwnDates;

    private bool HasAnyDate =>
        Has(Role.Date) || Has(Role.Year) || Spread.Exists(i => Table[i].Date is not null) || Runs[0].Date is not null;

    private bool HasOwnDates => Table.Block.Body.Take(RowsSearchedForDates).Any(row =>
        Moments.DateKey(row[TimeColumn]) is not null || StampReader.FromNumber(row[TimeColumn])?.Date is not null);

    /// <summary>Whether a row's labels, if it has any, say that it holds the samples' own levels.</summary>
    public bool HoldsLevels(Func<int, string> textAt) =>
        labels.Columns.Count == 0
        || (labels.Read(textAt, out _) is { Role: Role.Value } says && says.Slot == Wanted.Samples);

    public LogColumns Apply(LogColumns columns) => columns with
    {
        Date = HasAnyDate ? First : -1,
        Time = First + 1,
        End = HasRanges ? First + 2 : columns.End,
        Levels = Spread.Count == 0 ? columns.Levels : [SpreadLevels()],
    };

    public int SourceOf(int column)
    {
        if (column < First)
            return column;
        if (column == Level)
            return -1;
        return Table.ColumnWith(column == First ? Role.Date : Role.Time);
    }

    private bool Has(Role role) => Table.ColumnWith(role) >= 0;

    private LevelSource SpreadLevels() =>
        new(Level, "", ReadProblems.LevelColumns.Of(Place.Letters(Spread[0] + 1), Place.Letters(Spread[^1] + 1)));
}
