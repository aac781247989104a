using Sonorule.Comparison;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>Takes records through several procedures, and compares each of the others with the first.</summary>
internal sealed class ComparisonBatch : Batch
{
    private readonly ComparisonSettings settings;
    private readonly (InputRecord Record, ReadProblem? Error)[] preset;
    private readonly Evaluator[] evaluators;
    private readonly ComparisonTally[] tallies;
    private readonly List<ComparedRecord> waiting = [];
    private IComparisonWriter? writer;

    /// <exception cref="InputException">The procedures cannot be compared, or none can read the job's values.</exception>
    public ComparisonBatch(JobRun run, StartedReport? report)
        : base(run)
    {
        if (run.Job.Search && run.Job.Files.Count > 0)
            throw new InputException(ReadProblems.SearchingFiles.Of());
        if (Pairing.FaultIn(run.Job.Pairs, run.Job.Procedure, run.Job.ComparedWith) is { } fault)
            throw new InputException(ReadProblems.BadPair.Of(fault));

        settings = new(run.Procedures, run.Job.Pairs)
        {
            Files = run.FileNames,
            AreJoined = run.Job.Join,
            Explain = run.Job.Explain,
            Full = run.Job.Full,
            OpenReport = report?.OfComparison,
        };
        settings.Groups = Groups = run.GroupsOf(settings.Procedures);
        if (settings.Pairs.FirstOrDefault(pair => pair.Outputs.Count == 0) is { } apart)
            throw new InputException(ReadProblems.PacksShareNoOutput.Of(apart.FirstName, apart.SecondName));
        if (run.Job.Table is not null)
            throw new InputException(ReadProblems.TabulatingComparison.Of());

        preset = run.HasPreset ? ReaderOf(run.SetOptions).FromSet() : [];
        evaluators = [.. settings.Procedures.Select(run.EvaluatorOf)];
        tallies = [.. settings.Pairs.Select(_ => new ComparisonTally())];
    }

    protected override IReadOnlyList<ComparisonTally> Comparisons => tallies;

    protected override IReadOnlyList<SearchResult> Searches => settings.Searches;

    public override void AddPreset()
    {
        if (Run.Job.Search)
        {
            AddFound();
            return;
        }

        Begin(preset[0].Record);
        Accept([.. preset.Select((own, pack) => Evaluate(own.Record, own.Error, pack))]);
    }

    public override void Dispose() => writer?.Dispose();

    protected override void AddRecords(InputSource source)
    {
        foreach (var records in ReaderOf(Run.Reading.Options).Read(source))
        {
            Begin(records[0]);
            Accept([.. records.Select((own, pack) => Evaluate(own, own.Error, pack))]);
            Run.Listener.OnProgress?.Invoke(Tally.Records);
        }
    }

    protected override void RefuseFile(RecordError error) => Accept([.. evaluators.Select(_ => Refused(null, error))]);

    protected override void StartWriting(OutputTarget target)
    {
        writer = settings.OpenWriter(target);
        waiting.ForEach(writer.Write);
    }

    protected override void FinishWriting(IReadOnlyList<WordedProblem> reading) => writer?.Finish(tallies, reading);

    protected override IReadOnlyList<string> Describe() =>
    [
        .. Groups is null ? [] : new GroupSummary(Groups, settings.Names, Run.Language, isFull: false).Findings.Select(finding => finding.Headline),
        .. settings.Totals(tallies, Run.Language).SelectMany(text => text.Details.Select(line => $"  - {line}").Prepend(text.Headline)),
    ];

    private static string? WorstVerdict(Result[] results)
    {
        bool Any(string verdict) => Array.Exists(results, result => result.Verdict == verdict);
        if (Any(Verdicts.Fail))
            return Verdicts.Fail;
        if (Any(Verdicts.Undetermined))
            return Verdicts.Undetermined;
        return Array.TrueForAll(results, result => result.Verdict == Verdicts.Pass) ? Verdicts.Pass : null;
    }

    private void AddFound()
    {
        var pinned = FoundRecords.Pinned(Run.Job, settings.Procedures, preset);
        settings.Searches = [.. settings.Pairs.Select(pair => FoundRecords.Search(pair, pinned, Run.Cancellation))];

        // A search that finds nothing still has that to say.
        Begin(preset[0].Record);
        var all = settings.Searches.SelectMany((search, index) => search.Findings.Select(finding => new Found(index, finding)));
        foreach (var (index, found) in all.Index())
        {
            var records = FoundRecords.Read(found.Finding, index + 1, settings.Procedures, Run.Language);
            Accept([.. records.Select((own, pack) => Evaluate(own, own.Error, pack))], found);
        }
    }

    private SharedReader ReaderOf(ReadOptions options) => new(settings.Procedures, settings.Names, options);

    private Outcome Refused(InputRecord? record, RecordError error) =>
        new(new(record, [], [], [], error) { NamesSheet = NamesSheet }, new(error.Refusal));

    private Outcome Evaluate(InputRecord record, ReadProblem? unread, int pack)
    {
        if (unread is not null)
            return Refused(record, RecordError.Of(Run.Reading.Word(unread)));

        var result = evaluators[pack].Evaluate(record.Values);
        if (result.Refusal is { } refusal)
            return Refused(record, RecordError.Of(record, refusal, Run.Language));
        var written = new RecordResult(record, result.Outputs.Slots, result.Notes, result.Working, null) { NamesSheet = NamesSheet };
        return new(record.Excluded is null ? written : JobExclusions.Apply(written, settings.Procedures[pack], Run), result);
    }

    private void Accept(Outcome[] outcomes, Found? found = null)
    {
        var results = Array.ConvertAll(outcomes, outcome => outcome.Result);
        var comparisons = new RecordComparison[tallies.Length];
        for (var i = 0; i < tallies.Length; i++)
        {
            comparisons[i] = settings.Pairs[i].CompareResults(results[0], results[i + 1], Run.Language, Run.Cancellation);
            tallies[i].Add(comparisons[i]);
        }

        var record = new ComparedRecord(Array.ConvertAll(outcomes, outcome => outcome.Written), comparisons) { Found = found };
        Groups?.Add(record);

        // A refusal that a search has sought out is a finding, and no error of the user's.
        InputProblem? firstError = null;
        foreach (var error in record.Errors(settings.Names, Run.Language).Where(_ => found is null).Select(InputProblem.Of))
        {
            firstError ??= error;
            Run.Listener.OnError?.Invoke(error);
        }

        if (firstError is null)
            Tally.Add(WorstVerdict(results));
        else
            Tally.AddRefused();
        if (Array.Exists(outcomes, outcome => outcome.Written.Record is { HasOwnResults: true }))
            ReportDisagreements(outcomes);

        if (HasStarted)
            writer?.Write(record);
        else
            waiting.Add(record);
        Run.Listener.OnRecord?.Invoke(new(Run.Job.Procedure, record.Outcomes[0], results)
        {
            Comparisons = comparisons,
            Error = firstError,
        });
    }

    // A sheet made under one edition may well differ from another, so the warning says under which.
    private void ReportDisagreements(Outcome[] outcomes)
    {
        var found = Array.ConvertAll(outcomes, outcome => outcome.Disagreements());
        for (var pack = 0; pack < found.Length; pack++)
        {
            foreach (var problem in found[pack])
            {
                var isCommon = Array.TrueForAll(found, others => others.Exists(other => other.Message == problem.Message));
                Run.Reading.Log.Add(isCommon ? problem : ReadProblems.OnlyUnder(settings.Names[pack], problem));
            }
        }
    }

    private sealed record Outcome(RecordResult Written, Result Result)
    {
        public List<ReadProblem> Disagreements() =>
            Written is { Error: null, Record: { } record } ? [.. record.Disagreements(Written.Outputs)] : [];
    }
}
