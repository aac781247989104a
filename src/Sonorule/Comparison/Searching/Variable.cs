namespace Sonorule.Comparison.Searching;

/// <summary>An input of either procedure, and what a search may make of it.</summary>
/// <param name="Index">Its place in the search's records.</param>
/// <param name="Field">Its description. It is optional only if neither pack needs it.</param>
internal sealed record Variable(int Index, Field Field)
{
    /// <summary>The values worth trying, the most usual first. Of a choice, all that both packs know.</summary>
    public IReadOnlyList<Value> Samples { get; init; } = [];

    public bool IsPinned { get; init; }

    /// <summary>The value that the user has pinned it to, which may be absent.</summary>
    public Value Pin { get; init; }

    public Moments? Moments { get; init; }

    public SteadyLog? Log { get; init; }

    /// <summary>Whether it is the choice into which a pack divides the day.</summary>
    public bool IsPeriod { get; init; }

    public bool IsDiscrete => Field.Kind is ValueKind.Boolean or ValueKind.Text || (Field.Kind == ValueKind.Number && Field.OneOf.Count > 0);

    public bool IsContinuous => !IsDiscrete && Moments is null;

    /// <summary>Whether it is a choice that may be unknown, so that a record which makes it can be judged more exactly.</summary>
    public bool Refines => Field.Choices.Count > 0 && CanBeLeftOut && Field.Default.IsAbsent && !IsPeriod;

    public bool CanBeLeftOut => !IsPinned && (Field.IsOptional || !Field.Default.IsAbsent);
}
