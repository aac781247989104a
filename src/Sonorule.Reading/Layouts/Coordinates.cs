using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>
/// A rule as it applies to one heading or label: its names looked up in the procedure, and its placeholders filled.
/// </summary>
internal sealed record Coordinates(Role Role)
{
    public static readonly Coordinates Unused = new(Role.Unused);

    public Rule? Rule { get; init; }

    public Slot? Slot { get; init; }

    /// <summary>The position of the output of which it is the sheet's own version, or -1.</summary>
    public int Output { get; init; } = -1;

    public Chosen[] With { get; init; } = [];

    public string? Name { get; init; }

    public string? Date { get; init; }

    public double? Band { get; init; }

    /// <summary>The time of day, where hours run across.</summary>
    public string? Hour { get; init; }

    public Unit? Unit { get; init; }

    public Slot? Mentions { get; init; }

    public bool FillsDown => Rule?.Meaning.FillsDown == true;

    /// <summary>Whether it sets its cells apart from those of the row's other records.</summary>
    public bool HasKeys => With.Length > 0 || Name is not null || Date is not null;

    /// <exception cref="InputException">The rule misspells an input, or names a value that its choice lacks.</exception>
    public static Coordinates Of(Rule rule, Wanted wanted)
    {
        var meaning = rule.Meaning;
        var slot = meaning.Input is null ? null : SlotOf(meaning.Input, wanted);
        return new(meaning is { Role: Role.Value, Input: not null } && slot is null ? Role.Unused : meaning.Role)
        {
            Rule = rule,
            Slot = slot,
            Output = meaning.Output is null
                ? -1
                : wanted.Options.Outputs.ToList().FindIndex(output => output.Name == meaning.Output),
            With = [.. meaning.With.Select(pair => ChoiceOf(pair.Input, pair.Key, wanted)).OfType<Chosen>()],
            Name = meaning.Name,
            Unit = meaning.Unit is null ? null : Unit.Parse(meaning.Unit),
            Mentions = meaning.Mentions is null ? null : SlotOf(meaning.Mentions, wanted),
        };
    }

    // Another edition may lack an input, but a slip of the pen must not lose one.
    private static Slot? SlotOf(string name, Wanted wanted)
    {
        if (wanted.Find(name) is { } slot)
            return slot;
        if (Spelling.Nearest(name, wanted.Slots.Select(each => each.Name)) is { } near)
            throw new InputException(ReadProblems.NoSuchInput.At(wanted.LayoutPlace, name, Spelling.Suggest(name, [near])));
        wanted.Once(name, ReadProblems.LayoutInputUnused.At(wanted.LayoutPlace, name));
        return null;
    }

    private static Chosen? ChoiceOf(string input, string key, Wanted wanted)
    {
        if (SlotOf(input, wanted) is not { } slot)
            return null;
        var keys = slot.Cell.Choices.Select(choice => choice.Key).ToList();
        if (!keys.Contains(key))
            throw new InputException(ReadProblems.NotAChoice.At(wanted.LayoutPlace, key, slot.Shown, keys));
        return new(slot, key);
    }
}
