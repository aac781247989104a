using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Reads one file, or several that are parts of one log, and holds each station's samples in a spool. A log that is
/// joined, cut or shown needs its samples in order of time, which only the end of the last file makes sure of.
/// </summary>
internal sealed class LogParts(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options) : IDisposable
{
    private readonly TemporaryStream spool = new();
    private readonly Dictionary<string, StationParts> byName = [];
    private readonly HashSet<string> noticed = [];
    private Wanted? wanted;

    public bool AreJoined => source.Parts is not null;

    public JoinedDates? Dates { get; } = source.Parts is null ? null : new();

    /// <summary>In the order in which they first appear.</summary>
    public List<StationParts> Stations { get; } = [];

    /// <summary>What was looked for in the first file.</summary>
    public Wanted Wanted => wanted!;

    /// <summary>The input that the samples go to, as finely cut as any file asks; null for a list of levels.</summary>
    public Field? Log { get; private set; }

    private JoinedInputs Inputs => field ??= new(Wanted, new(source.Name));

    /// <exception cref="InputException">A file cannot be used, without which the others make no whole.</exception>
    public void Read()
    {
        var files = source.Parts is null ? [source] : Distinct(source.Parts);
        var open = files.Index().Where(file => !TryRead(file.Item, file.Index, files.Count)).ToList();
        Dates?.IsComplete = true;
        foreach (var (index, file) in open)
            TryRead(file, index, files.Count);
        if (AreJoined)
            NameTheUnnamed();
        Stations.ForEach(station => station.SettleIntervals(options));
        if (files.Count < 2)
            return;
        var isApart = Stations.TrueForAll(station => station.Parts.Count == 1);
        options.Report((isApart ? ReadProblems.NothingJoined : ReadProblems.FilesJoined).At(new(source.Name), files.Count));
    }

    /// <summary>Starts the samples of a station, for a log that is read as this input.</summary>
    public Track NewTrack(Field? log)
    {
        if (Log is null || log?.Detail.CutEvery > 0)
            Log = log;
        return new(spool);
    }

    /// <summary>Takes a part with the record of its other inputs: without what excluded rows tell, and with it.</summary>
    public void Add(LogPart part, InputRecord kept, InputRecord whole)
    {
        if (!AreJoined)
        {
            Stations.Add(new(part, kept, whole));
            return;
        }

        var begun = Inputs.Begin(kept);
        var station = new StationParts(part, begun, whole == kept ? begun : Inputs.Begin(whole));
        if (byName.TryAdd(Folding.Id(part.Name), station))
            Stations.Add(station);
        else
            byName[Folding.Id(part.Name)].Absorb(station, Inputs);
    }

    public void Dispose() => spool.Dispose();

    // Only files of one size are worth hashing.
    private List<InputSource> Distinct(IReadOnlyList<InputSource> files)
    {
        static long SizeOf(InputSource file)
        {
            using var stream = file.Open();
            return stream.Length;
        }

        var copies = new HashSet<InputSource>();
        foreach (var same in files.GroupBy(SizeOf).Where(sized => sized.Count() > 1).SelectMany(sized => sized.GroupBy(file => file.Hash())))
        {
            foreach (var copy in same.Skip(1))
            {
                copies.Add(copy);
                options.Report(ReadProblems.FileRepeated.At(new(copy.Name), same.First().Name));
            }
        }

        return [.. files.Except(copies)];
    }

    // False if the file must wait for the others to settle its dates.
    private bool TryRead(InputSource file, int index, int count)
    {
        var progress = options.Log.Progress;
        var own = options with
        {
            Notify = Tell,
            Log = options.Log with { Progress = share => progress?.Invoke((index + share) / count) },
        };
        using var reading = new FileReading(file, inputs, own, this);
        wanted ??= reading.Wanted;
        try
        {
            foreach (var record in reading.Start())
                AddWritten(record);
            return true;
        }
        catch (InputException question) when (question.Problem.Kind == ReadProblems.AmbiguousDate && Dates?.IsComplete == false)
        {
            return false;
        }
    }

    // Daily files are mostly read alike, which is said once.
    private void Tell(ReadProblem problem)
    {
        if (problem.IsWarning || !AreJoined || noticed.Add(problem.Cause.English))
            options.Report(problem);
    }

    private void AddWritten(InputRecord record)
    {
        if (Wanted.Log is not { IsNested: false } slot)
            throw new InputException(ReadProblems.NoTableOfSamples.At(new(record.Place.File)));
        var part = new LogPart(record.Id ?? "", record.Id ?? "", NewTrack(slot.Cell), record.Place);
        if (record.Values[slot.Input].Reference is LevelLog { Replay: { } replay } log)
        {
            replay(part.Track);
            part.Track.Close();
            (part.Interval, part.HasOffsets) = (log.Interval.Ticks, part.Track.Offset != 0);
        }

        Add(part, record, record);
    }

    // One kind of export names its station, and another does not.
    private void NameTheUnnamed()
    {
        if (Stations.Count < 2 || !byName.TryGetValue("", out var unnamed))
            return;
        Stations.Remove(unnamed);
        var place = new Place(unnamed.Parts[0].File);
        if (Stations is not [var only])
            throw new InputException(ReadProblems.PartOfWhichStation.At(place, Stations.Take(3).Select(station => station.Name).ToList()));
        options.Report(ReadProblems.PartOfOnlyStation.At(place, only.Name));
        only.Absorb(unnamed, Inputs);
    }
}
