namespace Sonorule.Reading.Logs;

/// <summary>What one file holds of one result's samples. It keeps nothing of the file itself. Times are ticks.</summary>
/// <param name="name">What the result is called; empty if the file does not say.</param>
/// <param name="station">The same without the name of its column of levels.</param>
/// <param name="track">The samples.</param>
/// <param name="times">The column of stamps.</param>
internal sealed class LogPart(string name, string station, Track track, Place times)
{
    public string Name => name;

    public string Station => station;

    public Track Track => track;

    public Place Times => times;

    public string File => times.File;

    /// <summary>The number of rows that are left out for another reason than an overload.</summary>
    public long Rejected { get; init; }

    /// <summary>False if the rows have only times of day.</summary>
    public bool HasDates { get; init; } = true;

    public LogTiming Timing { get; private set; } = new(false, null, null);

    /// <summary>The usual length of a sample; 0 while it waits, or if it has none.</summary>
    public long Interval { get; set; }

    public bool HasAssumedLengths { get; private set; }

    public bool HasOffsets { get; set; }

    /// <summary>Why its rows cannot be laid out.</summary>
    public ReadProblem? Error { get; private set; }

    /// <summary>Its rows, while they wait for other files to show their interval.</summary>
    public Timeline? Waiting { get; private set; }

    /// <summary>Takes the rows of a timeline that has been given them all.</summary>
    public void Take(Timeline timeline, bool mayWait)
    {
        (Waiting, Timing) = (timeline, timeline.Timing);
        if (!mayWait || timeline.DoubtfulStamps is null)
            Finish(null);
    }

    /// <summary>Lays out the rows that are <see cref="Waiting"/>, at this interval if one is given.</summary>
    public void Finish(long? borrowed)
    {
        var timeline = Waiting!;
        Interval = timeline.Finish(borrowed) ? timeline.Interval : 0;
        (HasAssumedLengths, HasOffsets) = (timeline.HasAssumedLengths, timeline.HasOffsets);
        (Error, Waiting) = (timeline.Error, null);
        track.Close();
    }
}
