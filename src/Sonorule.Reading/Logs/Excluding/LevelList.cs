namespace Sonorule.Reading.Logs;

/// <summary>The levels of a log that serves as a list of them. One that is cut in part counts as any other.</summary>
internal sealed class LevelList(Place place) : ISampleSink
{
    private readonly List<Value> levels = [];

    /// <summary>Absent if there are none.</summary>
    public Value Value => levels.Count > 0 ? Value.List(levels) : default;

    public void Add(in LogSample sample)
    {
        if (sample is { Kind: SampleKind.Measured, IsLaterPiece: false })
            levels.Add(levels.Count < FileLimits.HeldCells ? sample.Level : throw FileLimits.TooManyCells(place));
    }

    public void AddSteady(long start, long offset, long length, ReadOnlySpan<double> levels, ReadOnlySpan<double> maxima) =>
        this.AddSingly(start, offset, length, levels, maxima);
}
