using Sonorule.Reading;
using Sonorule.Reading.Logs;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>The exclusions of one run: from the job and its files of them, to what they do to each result.</summary>
internal sealed class JobExclusions
{
    private readonly HashSet<LogExclusion> felt = [];

    /// <exception cref="InputException">An exclusion, or a file of them, cannot be used.</exception>
    public JobExclusions(Job job, ReadOptions options)
    {
        foreach (var given in job.Exclusions)
            All.Add(new LogExclusion(given.From, given.To) { Reason = given.Reason, Station = given.Station }.Checked());
        foreach (var file in job.ExclusionFiles)
        {
            using var source = file.Open();
            All.AddRange(ExclusionFile.Read(source, options));
        }
    }

    public List<LogExclusion> All { get; } = [];

    /// <summary>A warning for each exclusion in which no station had a sample.</summary>
    public IEnumerable<ReadProblem> Idle => All.Except(felt).Select(exclusion => exclusion.Station is { } station
        ? ReadProblems.ExclusionMissesStation.At(exclusion.Place, exclusion.Span, station)
        : ReadProblems.ExclusionTouchesNothing.At(exclusion.Place, exclusion.Span));

    /// <summary>A result with what its record's exclusions did to it.</summary>
    public static RecordResult Apply(in RecordResult result, Procedure procedure, JobRun run)
    {
        var excluded = result.Record!.Excluded!;
        Value[] after = [.. result.Outputs];
        var before = excluded.Touching.Count == 0 ? after : null;
        if (before is null && excluded.Before is { } inputs)
        {
            var whole = procedure.CreateEvaluator(new() { Language = run.Language }, run.Cancellation).Evaluate(inputs);
            before = whole.Refusal is null ? whole.Outputs.Slots : null;
        }

        var effect = new ExclusionEffect(procedure, excluded, before, after);
        return result with { Exclusions = effect, Notes = [.. new ExclusionWords(effect, run.Language).Notes, .. result.Notes] };
    }

    public void Feel(LogExclusion exclusion) => felt.Add(exclusion);
}
