namespace Sonorule.Writing;

/// <summary>One record and what every pack made of it. It stays valid after the next.</summary>
/// <param name="Outcomes">One for each pack.</param>
/// <param name="Comparisons">One for each pack after the first.</param>
internal sealed record ComparedRecord(IReadOnlyList<RecordResult> Outcomes, IReadOnlyList<RecordComparison> Comparisons)
{
    public bool IsChanged => Comparisons.Any(comparison => comparison.IsChanged);

    public Result ResultOf(int pack) => pack == 0 ? Comparisons[0].First : Comparisons[pack - 1].Second;

    public bool HasChangeIn(Field output) => Comparisons.Any(comparison => comparison.Changes.Any(change => change.Output.Name == output.Name));

    /// <summary>Its errors: one if all the packs give the same, else each led by its pack's name.</summary>
    public IEnumerable<RecordError> Errors(IReadOnlyList<string> names, Language language) => Outcomes.All(outcome => outcome.Error?.Message == Outcomes[0].Error?.Message)
        ? Outcomes.Take(1).Select(outcome => outcome.Error).OfType<RecordError>()
        : Outcomes.Zip(names, (outcome, name) => outcome.Error is { } error ? error with { Message = name + language.Say(": ", "：") + error.Message } : null).OfType<RecordError>();
}
