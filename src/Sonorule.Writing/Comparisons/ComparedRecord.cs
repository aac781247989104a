namespace Sonorule.Writing;

/// <summary>One record and what every pack made of it. It stays valid after the next.</summary>
/// <param name="Outcomes">One for each pack.</param>
/// <param name="Comparisons">One for each pack after the first.</param>
internal sealed record ComparedRecord(IReadOnlyList<RecordResult> Outcomes, IReadOnlyList<RecordComparison> Comparisons)
{
    /// <summary>What it is an example of, if a search has found it.</summary>
    public Found? Found { get; init; }

    public bool IsChanged => Comparisons.Any(comparison => comparison.IsChanged);

    public Result ResultOf(int pack) => pack == 0 ? Comparisons[0].First : Comparisons[pack - 1].Second;

    public bool HasChangeIn(Field output) => Comparisons.Any(comparison => comparison.Changes.Any(change => change.Output.Name == output.Name));

    /// <summary>What the record says nothing about under one pack, in a row; empty if there is no such thing.</summary>
    public string Unchecked(int pack, Language language) => string.Join(language.Say("; ", "；"), ResultOf(pack).Unchecked.Select(open => open.Text));

    /// <summary>The same in sentences: one if all the packs agree, else each led by its packs' names.</summary>
    public IEnumerable<string> Unchecked(IReadOnlyList<string> names, Language language) =>
        from pack in Enumerable.Range(0, names.Count)
        group names[pack] by Unchecked(pack, language) into same
        where same.Key.Length > 0
        select same.Count() == names.Count
            ? language.Say($"Not stated, so unchecked: {same.Key}.", $"记录未注明，未予核查：{same.Key}。")
            : language.Say($"Unchecked under {language.Join(same)}: {same.Key}.", $"按 {language.Join(same)} 未予核查：{same.Key}。");

    /// <summary>What exclusions did to it under each pack, with the names of the record and the pack.</summary>
    public IEnumerable<(string Owner, ExclusionEffect Effect)> Exclusions(ComparisonSettings settings, Language language) =>
        from each in Outcomes.Zip(settings.Names)
        where each.First.Exclusions is not null
        select (language.Join([each.First.Name(settings.HasManyFiles, language), each.Second]), each.First.Exclusions!);

    /// <summary>Its errors: one if all the packs give the same, else each led by its pack's name.</summary>
    public IEnumerable<RecordError> Errors(IReadOnlyList<string> names, Language language) => Outcomes.All(outcome => outcome.Error?.Message == Outcomes[0].Error?.Message)
        ? Outcomes.Take(1).Select(outcome => outcome.Error).OfType<RecordError>()
        : Outcomes.Zip(names, (outcome, name) => outcome.Error is { } error ? error with { Message = name + language.Say(": ", "：") + error.Message } : null).OfType<RecordError>();
}

/// <summary>A finding, and which of <see cref="ComparisonSettings.Searches"/> made it.</summary>
internal sealed record Found(int Search, Finding Finding);
