namespace Sonorule.Comparison.Searching;

/// <summary>Takes a search through its stages: explore, sift, merge.</summary>
internal static class Searcher
{
    // In evaluations of a plain record by one pack.
    private const long Exploring = 500_000;
    private const long Sifting = 900_000;

    public static SearchResult Run(ProcedureComparison pair, ValueRecord pinned, Func<Way, bool> isWanted, CancellationToken cancellation)
    {
        var bench = new Bench(pair, pinned, cancellation);
        var witnesses = new Explorer(bench, Exploring).Explore().Where(trial => isWanted(trial.Way!)).ToList();
        var sifter = new Sifter(bench, Sifting);
        var findings = new Merger(bench, sifter.Sift(witnesses)).Findings();

        var prober = bench.Prober;
        var refused = prober is { Compared: 0, FirstRefused: { } record } ? bench.Space.Named(record) : null;
        return new(pair, pinned, findings)
        {
            Tried = prober.Tried,
            Compared = prober.Compared,
            IsCut = sifter.IsCut || prober.IsSpent,
            Unchanged = [.. pair.Outputs.Where((_, i) => prober.Given[i] && !prober.Changed[i])],
            Obstacle = refused is null ? null : Phrases.Both(words => ObstacleTo(pair.Compare(refused, new() { Language = words.Language }, cancellation))),
        };
    }

    private static string ObstacleTo(RecordComparison refused) => refused.Summary ?? refused.First.Refusal!.Message;
}
