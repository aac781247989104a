using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>What a reader looks for: a procedure's inputs, with what <c>--set</c> and <c>--column</c> say about them.</summary>
internal sealed class Wanted
{
    public const string Id = "id";
    public const string Frequencies = "frequency";

    private readonly List<(Slot? Slot, string Name, string Heading)> mapped = [];
    private HeadingMatcher? matcher;

    /// <exception cref="InputException">An option names no input, or a value cannot be read.</exception>
    public Wanted(IReadOnlyList<Field> inputs, ReadOptions options)
    {
        Inputs = inputs;
        Options = options;
        Preset = new Value[inputs.Count];
        SetTexts = new string?[inputs.Count];
        for (var i = 0; i < inputs.Count; i++)
            AddSlots(i, inputs[i]);
        Spectra = Slots.FindAll(slot => slot.IsSpectrum);
        foreach (var spectrum in Spectra)
            spectrum.Total = Slots.Find(slot => slot.Owner.Kind == ValueKind.Number && spectrum.Name.StartsWith(slot.Name + "_", StringComparison.Ordinal));
        foreach (var (name, text) in options.Set)
            Set(name, text);
        foreach (var (name, heading) in options.Columns)
        {
            var slot = Find(name, Slots);
            mapped.Add((slot, slot?.Name ?? (name is Id or Frequencies ? name : throw Unknown($"--column {name}", name, Slots.Select(slot => slot.Name).Append(Id))), heading));
        }
    }

    public IReadOnlyList<Field> Inputs { get; }

    public ReadOptions Options { get; }

    public List<Slot> Slots { get; } = [];

    public List<Slot> Spectra { get; }

    /// <summary>The values of <c>--set</c>, in the order of the inputs.</summary>
    public Value[] Preset { get; }

    public string?[] SetTexts { get; }

    /// <summary>The headings that <c>--column</c> gives, with the slot or else <see cref="Id"/> or <see cref="Frequencies"/>.</summary>
    public IReadOnlyList<(Slot? Slot, string Name, string Heading)> Mapped => mapped;

    public IReadOnlyList<string> SetInputs => [.. Inputs.Where((_, i) => !Preset[i].IsAbsent).Select(input => input.Name)];

    /// <summary>The spectrum that bands with no name of their own belong to.</summary>
    public Slot? MainSpectrum => Spectra.Find(IsRequired) ?? Spectra.Find(slot => Preset[slot.Input].IsAbsent) ?? Spectra.FirstOrDefault();

    private HeadingMatcher Matcher => matcher ??= new(Slots.ConvertAll(Named));

    /// <summary>Whether a heading that <c>--column</c> gives is this one, with or without its unit.</summary>
    public static bool IsSameHeading(string given, string written) =>
        given.Trim() == written.Trim() || (Folding.Key(given) is { Length: > 0 } key && (key == Folding.Key(written) || key == Folding.Key(Heading.Parse(written).Name)));

    /// <summary>Whether <c>--set</c> or <c>--column</c> may give this name.</summary>
    public bool Knows(string name) => Find(name, Slots) is not null;

    /// <summary>Whether the file must give this slot.</summary>
    public bool IsRequired(Slot slot) =>
        Preset[slot.Input].IsAbsent && slot.Owner is { IsOptional: false, Default.IsAbsent: true } && (slot.Part < 0 || slot.Cell is { IsOptional: false, Default.IsAbsent: true });

    /// <summary>The first slot that the file must give and that is not among these.</summary>
    public Slot? Lacking(IReadOnlyCollection<Slot> given) => Slots.Find(slot => IsRequired(slot) && !given.Contains(slot)
        && (slot.Part >= 0 ? !given.Any(other => other.Input == slot.Input && other.Part < 0) : !Slots.Exists(other => other.Input == slot.Input && other.Part >= 0)));

    public bool IsMapped(Slot slot) => mapped.Exists(map => map.Slot == slot);

    public bool IsMapped(string name, string heading) => mapped.Exists(map => map.Slot is null && map.Name == name && IsSameHeading(map.Heading, heading));

    /// <summary>The slots that a heading names, and its unit. A slot that <c>--column</c> places answers only to that heading.</summary>
    public (List<Slot> Slots, Unit? Unit) Match(string heading)
    {
        if (mapped.Count > 0 && mapped.Find(map => IsSameHeading(map.Heading, heading)) is { Name: not null } chosen)
            return (chosen.Slot is null ? [] : [chosen.Slot], Heading.Parse(heading) is { Name.Length: > 0 } parsed ? parsed.Unit : null);
        var (found, unit) = Matcher.Match(heading);

        // "Level 2" is one of several columns of a list.
        if (found.Count == 0 && Slots.Exists(slot => slot.IsItem) && Heading.Parse(heading).Name is [.., >= '0' and <= '9'] numbered)
            found = Matcher.Match(numbered.AsSpan().TrimEnd("0123456789").ToString()).Fields.FindAll(i => Slots[i] is { IsItem: true, Part: < 0 });
        return (found.ConvertAll(i => Slots[i]).FindAll(slot => !IsMapped(slot)), unit);
    }

    /// <summary>The spectrum that a text names, by its own names or by those of its total.</summary>
    public Slot? SpectrumNamed(string text)
    {
        var slots = Match(text).Slots;
        return slots.Find(slot => slot.IsSpectrum) ?? Spectra.Find(spectrum => spectrum.Total is { } total && slots.Contains(total));
    }

    /// <summary>The slot, among those that pass the test, whose name a text resembles.</summary>
    public Slot? Resembled(string text, Func<Slot, bool> test) => Matcher.Resembled(text, i => test(Slots[i])) is >= 0 and var index ? Slots[index] : null;

    private static Slot? Find(string name, List<Slot> slots)
    {
        var named = slots.Find(slot => slot.Name == name);
        return named ?? (new HeadingMatcher(slots.ConvertAll(Named)).Match(name) is ([var only], null) ? slots[only] : null);
    }

    private static Field Named(Slot slot) => slot switch
    {
        { Part: >= 0 } => slot.Cell with { Aliases = [.. slot.Cell.Aliases, slot.Name, slot.Owner.Label.Chinese + slot.Cell.Label.Chinese] },
        { IsItem: true, Name: [.. var singular, 's'] } => slot.Cell with { Aliases = [.. slot.Cell.Aliases, singular] },
        _ => slot.Cell,
    };

    private static InputException Unknown(string option, string name, IEnumerable<string> names)
    {
        var hint = Spelling.Suggest(name, names);
        return new(new Place(option), new($"There is no input '{name}'. {hint.English}", $"没有名为“{name}”的输入。{hint.Chinese}"));
    }

    private void AddSlots(int index, Field input)
    {
        var item = input.Kind == ValueKind.List ? InlineValues.ItemOf(input) : input;
        Slots.Add(new(Slots.Count, index, input, item.Kind is ValueKind.Record or ValueKind.List or ValueKind.Spectrum ? input : item));
        for (var part = 0; item.Kind == ValueKind.Record && part < item.Fields.Count; part++)
            Slots.Add(new(Slots.Count, index, input, item.Fields[part], part));
    }

    private void Set(string name, string text)
    {
        var place = new Place($"--set {name}");
        var input = Find(name, Slots.FindAll(slot => slot.Part < 0))?.Input ?? throw Unknown(place.File, name, Inputs.Select(input => input.Name));
        if (SetTexts[input] is not null)
            throw new InputException(place, new("It is given twice. Give it once.", "重复给出，请只给出一次。"));
        SetTexts[input] = text;

        // --decimal describes the files; what is typed at the prompt may use a point all the same.
        var options = Options.DecimalMark == ',' && !text.Contains(',', StringComparison.Ordinal) ? Options with { DecimalMark = null } : Options;
        if (!ValueParser.TryParse(text, Inputs[input], options, out Preset[input], out var cause))
            throw new InputException(place, cause);
    }
}
