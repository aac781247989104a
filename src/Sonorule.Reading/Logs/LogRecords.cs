using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Makes the records of a log that is joined from several files, or has exclusions, or both.</summary>
internal sealed class LogRecords(LogParts parts, ReadOptions options)
{
    private Wanted Wanted => parts.Wanted;

    /// <exception cref="InputException">While enumerating: a file or the options cannot be used at all.</exception>
    public static IEnumerable<InputRecord> Read(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options)
    {
        using var parts = new LogParts(source, inputs, options);
        parts.Read();
        foreach (var record in new LogRecords(parts, options).Make())
            yield return record;
    }

    private static IEnumerable<LevelLog> LogsIn(Value value) => value.Reference switch
    {
        LevelLog log => [log],
        Value[] items => items.SelectMany(LogsIn),
        ValueRecord record => record.Slots.SelectMany(LogsIn),
        _ => [],
    };

    private static Value Replaced(Value value, Func<LevelLog, Value> replace) => value.Reference switch
    {
        LevelLog log => replace(log),
        Value[] items => Value.List(items.Select(item => Replaced(item, replace))),
        ValueRecord record => new ValueRecord(record.Fields.Select(field => (field.Name, Replaced(field.Value, replace)))),
        _ => value,
    };

    private IEnumerable<InputRecord> Make()
    {
        var stations = parts.Stations.ConvertAll(Build);
        var all = Wanted.Log is { IsNested: true } log ? Gather(stations, log) : stations.ConvertAll(Single);
        var kept = FileReading.Complete(() => all.Select(each => each.Kept), Wanted);
        if (options.Log.Exclusions.Count == 0)
            return kept;
        var before = FileReading.Complete(() => all.Select(each => each.Whole), Wanted);
        return kept.Zip(before, all).Select(each => each.First.With(new(each.Third.Stretches, each.Second.Error is null ? each.Second.Values : null)));
    }

    private Pair Single(Station station)
    {
        var input = Wanted.Samples!.Input;
        InputRecord With(InputRecord record, Value samples, ReadProblem? fault) =>
            record.With([.. record.Values.Select((value, i) => i == input ? samples : value)], record.Error ?? fault, record.Doubts);
        static bool HasLevels(Value samples) => samples.Reference is Value[] or LevelLog { Samples: > 0 };
        var isEmptied = HasLevels(station.Whole) && !HasLevels(station.Kept);
        var fault = station.Fault ?? (isEmptied ? ReadProblems.AllExcluded.At(station.Parts.Kept.Place) : null);
        return new(With(station.Parts.Kept, station.Kept, fault), With(station.Parts.Whole, station.Whole, station.Fault), station.Stretches);
    }

    private List<Pair> Gather(List<Station> stations, Slot slot)
    {
        static InputRecord RecordOf(Station station) => station.Fault is { } fault ? station.Parts.Kept.Refused(fault) : station.Parts.Kept;
        foreach (var station in stations.Where(station => station.Parts.Name.Length > 0))
            station.Stretches.ForEach(stretch => stretch.Station = station.Parts.Name);
        var byLog = stations.Where(station => !station.Kept.IsAbsent).ToDictionary(station => station.Kept.AsLog());
        var list = new StationList(slot, Wanted, stations[0].Parts.Kept.Place);
        return list.Gather(stations.ConvertAll(station => (station.Parts.Name, station.Kept, RecordOf(station)))).ConvertAll(record =>
        {
            Value[] whole = [.. record.Values.Select((value, i) => i == slot.Input ? Replaced(value, log => byLog[log].Whole) : value)];
            var stretches = LogsIn(record.Values[slot.Input]).SelectMany(log => byLog[log].Stretches);
            return new Pair(record, record.With(whole, record.Error, record.Doubts), [.. stretches]);
        });
    }

    private Station Build(StationParts station)
    {
        var exclusions = new StationExclusions(options.Log.Exclusions, station.Name, station.Parts[0].Station);
        var stretches = exclusions.Stretches;
        var whole = NewSink(station);
        var kept = stretches.Count == 0 ? whole : NewSink(station);
        var fault = station.Merge(kept == whole ? whole : new Excluder(exclusions, whole, kept), options);
        foreach (var stretch in stretches.Where(stretch => stretch.HasSamples || fault is not null))
            options.Log.OnExcluded?.Invoke(stretch.Exclusion);
        if (fault is not null || station.Interval == 0)
            return new(station, default, default, [], fault);

        stretches.ForEach(stretch => TellIfCut(stretch, exclusions));
        (kept as LevelLogBuilder)?.Excluded = [.. stretches.Where(each => each.HasSamples).Select(each => (each.From, each.To))];
        var all = Finish(whole, station);
        if (all.Reference is LevelLog { Overlap: > 0 })
            options.Report(ReadProblems.Overlap.At(parts.AreJoined ? station.Kept.Place : station.Parts[0].Times));
        return new(station, kept == whole ? all : Finish(kept, station), all, stretches, null);
    }

    private ISampleSink NewSink(StationParts station) => parts.Log is { } log ? new LevelLogBuilder(log) : new LevelList(station.Kept.Place);

    private static Value Finish(ISampleSink sink, StationParts station) =>
        sink is LevelLogBuilder builder ? station.Timing.Build(builder, station.Interval, station.Rejected) : ((LevelList)sink).Value;

    // What is left of a second is not worth a word.
    private void TellIfCut(ExcludedStretch stretch, StationExclusions exclusions)
    {
        if (stretch.Cut is not { Length: > TimeSpan.TicksPerSecond } sample || exclusions.Cover(sample))
            return;
        var exclusion = stretch.Exclusion;
        options.Report(ReadProblems.SampleCut.At(exclusion.Place, exclusion.Span, LogTimes.Show(new(sample.Local)), Lengths.Show(sample.Length)));
    }

    private sealed record Station(StationParts Parts, Value Kept, Value Whole, List<ExcludedStretch> Stretches, ReadProblem? Fault);

    private sealed record Pair(InputRecord Kept, InputRecord Whole, List<ExcludedStretch> Stretches);
}
