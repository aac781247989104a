using Sonorule.Reading.Conditions;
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

    /// <summary>What it says of the items that its cells go to. Unlike <see cref="With"/>, that parts no records.</summary>
    public Chosen[] Fields { get; init; } = [];

    public string? Name { get; init; }

    public string? Date { get; init; }

    public double? Band { get; init; }

    /// <summary>The time of day, where hours run across.</summary>
    public string? Hour { get; init; }

    public Unit? Unit { get; init; }

    public Slot? Mentions { get; init; }

    public Telling? Tells { get; init; }

    /// <summary>An input of a local rule that has this heading too, and gets the same cells.</summary>
    public Records.ColumnUse? Also { get; init; }

    public bool FillsDown => Rule?.Meaning.FillsDown == true;

    /// <summary>Whether it sets its cells apart from those of the row's other records.</summary>
    public bool HasKeys => With.Length > 0 || Name is not null || Date is not null;

    /// <exception cref="InputException">The rule misspells an input, or names a value that its choice lacks.</exception>
    public static Coordinates Of(Rule rule, Wanted wanted)
    {
        var meaning = rule.Meaning;
        var slot = meaning.Input is null || meaning.Role == Role.Further ? null : SlotOf(meaning.Input, wanted);
        var role = meaning is { Role: Role.Value, Input: not null } && slot is null ? Role.Unused : meaning.Role;
        var added = rule.Texts.Select(wanted.Lexicon.AddedUnder).FirstOrDefault(each => each is not null && each != slot);
        if (added is not null && role == Role.Unused)
            (role, slot, added) = (Role.Value, added, null);
        var with = meaning.With.Select(pair => ChoiceOf(pair.Input, pair.Key, wanted)).OfType<Chosen>()
            .ToLookup(chosen => chosen.Slot.IsNested || chosen.IsItemNumber);
        return new(role)
        {
            Also = added is null || slot is null ? null : Shared(rule, slot, added, wanted),
            Rule = rule,
            Slot = slot,
            Output = meaning.Output is null
                ? -1
                : wanted.Options.Outputs.ToList().FindIndex(output => output.Name == meaning.Output),
            With = [.. with[false]],
            Fields = [.. with[true]],
            Name = meaning.Name,
            Unit = meaning.Unit is null ? null : Unit.Parse(meaning.Unit),
            Mentions = meaning.Mentions is null ? null : SlotOf(meaning.Mentions, wanted),
            Tells = TellingOf(meaning, slot, wanted),
        };
    }

    private static Records.ColumnUse Shared(Rule rule, Slot standard, Slot added, Wanted wanted)
    {
        var heading = Folding.Quoted(string.Join(' ', rule.Texts));
        wanted.Once(heading, ReadProblems.HeadingOfBoth.At(wanted.File, heading, standard.Shown, added.Name));
        return new(added, Factor: Unit.Parse(rule.Meaning.Unit)?.FactorTo(added.Cell) ?? 1);
    }

    private static Telling? TellingOf(Meaning meaning, Slot? slot, Wanted wanted)
    {
        var isTime = slot is not null && slot == wanted.TimeInput;
        var topic = meaning.Tells ?? (meaning.Role == Role.Date ? Topic.Date : isTime ? Topic.Time : Topic.None);
        return wanted.Conditions.Hears(topic) ? new(topic, meaning.Unit is null ? null : Unit.Parse(meaning.Unit)) : null;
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
        var chosen = new Chosen(slot, key);
        if (!keys.Contains(key) && (keys.Count > 0 || slot.Part < 0) && !chosen.IsItemNumber)
            throw new InputException(ReadProblems.NotAChoice.At(wanted.LayoutPlace, key, slot.Shown, keys));
        return chosen;
    }
}
