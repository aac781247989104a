namespace Sonorule.Reading.Logs;

/// <summary>The rows that make one result: those of one station in one column of levels.</summary>
internal sealed class Series(string station, LevelSource source, LevelLogBuilder builder, Timeline timeline, int inputColumns)
{
    public string Station => station;

    public LevelSource Source => source;

    public LevelLogBuilder Builder => builder;

    public Timeline Timeline => timeline;

    /// <summary>The text of each of the procedure's other inputs, and the line on which it first stands.</summary>
    public (string? Text, long Line)[] Inputs { get; } = new (string?, long)[inputColumns];

    /// <summary>The first row that could not be read.</summary>
    public ReadError? FirstBadRow { get; set; }

    public long BadRows { get; set; }

    /// <summary>A fault that leaving rows out does not cure.</summary>
    public ReadError? Error { get; set; }
}
