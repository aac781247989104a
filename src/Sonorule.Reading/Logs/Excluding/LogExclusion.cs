namespace Sonorule.Reading.Logs;

/// <summary>A stretch of a log's local clock that the user leaves out. It includes its start and not its end.</summary>
internal sealed record LogExclusion(DateTime From, DateTime To)
{
    public string? Reason { get; init; }

    /// <summary>Null for every station.</summary>
    public string? Station { get; init; }

    /// <summary>Its row, if it comes from a file.</summary>
    public Place Place { get; init; } = new("");

    /// <summary>Its two ends, the second without its date if that is the same.</summary>
    public string Span => $"{LogTimes.Show(From)} – {(To.Date == From.Date ? LogTimes.Show(To).Split(' ')[1] : LogTimes.Show(To))}";

    /// <exception cref="InputException">It does not end after it begins.</exception>
    public LogExclusion Checked() => To > From
        ? this with { Reason = Stated(Reason), Station = Stated(Station) }
        : throw new InputException(ReadProblems.ExclusionBackwards.At(Place, LogTimes.Show(From), LogTimes.Show(To)));

    private static string? Stated(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();
}
