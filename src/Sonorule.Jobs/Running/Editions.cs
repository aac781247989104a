using System.Collections.Concurrent;
using Sonorule.Reading;

namespace Sonorule.Jobs.Running;

/// <summary>The editions that may judge a run's records. Another than the job's own is loaded only when it is needed.</summary>
internal sealed class Editions
{
    private readonly JobRun run;
    private readonly List<PackHeader> headers;

    // The writer's thread looks editions up while the reader's may add one.
    private readonly ConcurrentDictionary<string, Edition> byReference = [];

    // The days on which an edition begins or has just ended, and the edition for each span between them.
    private readonly int[] changes;
    private readonly Edition?[] bySpan;

    public Editions(JobRun run)
    {
        this.run = run;
        var own = run.Job.Procedure;
        headers = Edition.DateInputOf(own) >= 0 && run.Job.EditionsFrom is { } catalog ? catalog.EditionsOf(own.Pack.Header.Id) : [];
        var days = headers.SelectMany(header => (int?[])[header.InForceFrom?.DayNumber, header.InForceUntil?.DayNumber + 1]);
        changes = [.. days.OfType<int>().Distinct().Order()];
        bySpan = new Edition?[changes.Length + 1];
        Own = new(own, OptionsFor(own), run);
        byReference[own.Pack.Header.Reference] = Own;
    }

    /// <summary>The job's own, which judges undated records.</summary>
    public Edition Own { get; }

    public bool AreSeveral => headers.Count > 1;

    /// <summary>The others, the latest first.</summary>
    public IEnumerable<Edition> Others => OtherProcedures(Own.Procedure).Select(Of);

    public Edition Of(Procedure procedure) =>
        byReference.GetOrAdd(procedure.Pack.Header.Reference, _ => new(procedure, OptionsFor(procedure), run));

    /// <summary>The edition for a record that was read for <paramref name="reader"/>.</summary>
    /// <exception cref="PackException">That edition has errors.</exception>
    public Edition For(InputRecord record, Edition reader)
    {
        if (reader.DateOf(record) is not { } day)
            return Own;
        var span = SpanOf(day);
        var edition = bySpan[span] ??= Find(day, record.Place);
        if (record.Values[reader.DateInput].Reference is LevelLog log && SpanOf(DateOnly.FromDateTime(log.End.AddTicks(-1))) > span)
            run.Reading.Log.Add(ReadProblems.LogSpansEditions.At(record.Place, Shown(DateOnly.FromDayNumber(changes[span])), edition.Name));
        return edition;
    }

    /// <summary>The names of the values that are set for other editions, and that this one does not take.</summary>
    public IEnumerable<string> SetWithoutUse(Edition edition) => run.Job.Set.Except(edition.Options.Set).Select(pair => pair.Name);

    private static string Shown(DateOnly day) => ((Value)day).ToString();

    private int SpanOf(DateOnly day) => Array.BinarySearch(changes, day.DayNumber) is var at && at >= 0 ? at + 1 : ~at;

    private Edition Find(DateOnly day, Place place)
    {
        var own = Own.Procedure;
        Pack pack;
        try
        {
            pack = run.Job.EditionsFrom!.Load(own.Pack.Header.Id, day);
        }
        catch (PackNotFoundException)
        {
            run.Reading.Log.Add(ReadProblems.NoEditionInForce.At(place, Shown(day), own.Pack.Header.Id, Own.Name));
            return Own;
        }

        if (pack.FindProcedure(own.Name) is not { } procedure)
        {
            run.Reading.Log.Add(ReadProblems.EditionLacksProcedure.At(place, Shown(day), pack.Header.Name, own.Name, Own.Name));
            return Own;
        }

        if (Of(procedure) != Own)
            run.Reading.Log.Add(ReadProblems.JudgedByEdition.At(place, Shown(day), pack.Header.Name, own.Pack.Header.Reference));
        return Of(procedure);
    }

    private IEnumerable<Procedure> OtherProcedures(Procedure own) => headers
        .Where(header => header.Reference != own.Pack.Header.Reference)
        .OrderByDescending(header => header.InForceFrom)
        .Select(header => run.Job.EditionsFrom!.Load(header.Reference).FindProcedure(own.Name))
        .OfType<Procedure>();

    // An edition is spared the options that name an input which only another has.
    private ReadOptions OptionsFor(Procedure procedure)
    {
        var shared = run.Reading.Options;
        bool IsFor(string name) =>
            RecordReader.Takes(procedure.Inputs, name)
            || !OtherProcedures(procedure).Any(other => RecordReader.Takes(other.Inputs, name));
        return !AreSeveral ? shared : shared with
        {
            Set = [.. shared.Set.Where(pair => IsFor(pair.Name))],
            Columns = [.. shared.Columns.Where(pair => IsFor(pair.Input))],
        };
    }
}
