using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>
/// What is looked for in a file: a procedure's inputs, with what <c>--set</c> and <c>--column</c> say about them.
/// </summary>
internal sealed class Wanted
{
    /// <summary>What <c>--column</c> and layouts call the levels of a log, whatever its input's name.</summary>
    public const string LogLevel = "level";

    private const int MostTopics = 1000;

    private readonly HashSet<(string Code, string Topic)> told = [];
    private readonly List<Slot?> stated = [];
    private Lexicon? lexicon;
    private LayoutLibrary? library;
    private FieldNames? names;
    private HashSet<string>? outputs;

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
        Spectra.ForEach(FindTwin);
        foreach (var (name, text) in options.Set)
            Set(name, text);

        Log = Slots.Find(slot => slot.Cell.Kind == ValueKind.Log && !IsPreset(slot));
        NestedSpectrum = Spectra.Find(slot => slot.IsNested && IsRequired(slot)) ?? Spectra.Find(slot => slot.IsNested && !IsPreset(slot));
        ItemSpectrum = NestedSpectrum is { } nested && (IsRequired(nested) || Spectra.TrueForAll(slot => slot.IsNested)) ? nested : null;
        MainSpectrum = ItemSpectrum ?? Spectra.Find(IsRequired) ?? Spectra.Find(slot => !IsPreset(slot) && !slot.IsNested) ?? Spectra.FirstOrDefault();
        Main = Log
            ?? (ItemSpectrum is { } items && IsRequired(items) ? items : null)
            ?? Slots.Find(slot => slot.HoldsNumbers && IsRequired(slot))
            ?? Slots.Find(slot => slot.HoldsNumbers && !IsPreset(slot));
        foreach (var (name, heading) in options.Columns)
            Pins.Add(PinOf(name, heading));
        stated.AddRange(options.Statements.Select(statement => StatedInputs.SlotOf(statement, this)));
    }

    public IReadOnlyList<Field> Inputs { get; }

    public ReadOptions Options { get; }

    public List<Slot> Slots { get; } = [];

    public List<Slot> Spectra { get; }

    /// <summary>The values of <c>--set</c>, in the order of the inputs.</summary>
    public Value[] Preset { get; }

    public string?[] SetTexts { get; }

    public List<Pin> Pins { get; } = [];

    /// <summary>
    /// What a number is when its headings do not say: the first input of numbers that the file must give.
    /// </summary>
    public Slot? Main { get; }

    /// <summary>The spectrum that bands with no name of their own belong to.</summary>
    public Slot? MainSpectrum { get; }

    /// <summary>The first spectrum within a list or a record that the file must give, or else that it may.</summary>
    public Slot? NestedSpectrum { get; }

    /// <summary>The <see cref="NestedSpectrum"/>, if it is the <see cref="MainSpectrum"/>.</summary>
    public Slot? ItemSpectrum { get; }

    /// <summary>The log that the file must give, if any.</summary>
    public Slot? Log { get; }

    /// <summary>What the samples of a log can fill: a log, or a list of levels.</summary>
    public Slot? Samples => Log ?? (Main is { IsItem: true, Part: < 0, IsSpectrum: false, InnerList: null } ? Main : null);

    /// <summary>What gathers the file's samples, if it is read to be joined, cut or shown.</summary>
    public Logs.LogParts? Parts { get; init; }

    /// <summary>Whether the <see cref="Samples"/> must be laid out in time, as a list of levels otherwise is not.</summary>
    public bool IsTimed => Log is not null || Parts is not null;

    /// <summary>The date, if the procedure takes just one that is not <see cref="ConditionSlots.IsQuiet"/>.</summary>
    public Slot? DateInput
    {
        get
        {
            var dates = Slots.FindAll(slot => slot is { IsSingle: true, Cell.Kind: ValueKind.Date });
            return dates.FindAll(slot => !Conditions.IsQuiet(slot)) is [var only] && !IsPinned(only) ? only : null;
        }
    }

    /// <summary>The time of day, if the procedure takes one.</summary>
    public Slot? TimeInput => Slots.Find(slot => slot is { IsSingle: true, Cell.Kind: ValueKind.Time });

    public bool GivesVerdict => Options.Outputs.Any(output => output.Name == "verdict");

    /// <summary>The file that is read.</summary>
    public Place File { get; init; } = new("");

    public Place LayoutPlace => new(Options.Layout?.Name ?? Options.LayoutName ?? File.File);

    public LayoutLibrary Library => library ??= LayoutLibrary.With(Options.LayoutFolders);

    public Lexicon Lexicon => lexicon ??= new(this);

    public ConditionSlots Conditions => field ??= new(this);

    public PeriodHours Hours => field ??= new(this);

    /// <summary>The names by which a sheet's words are understood.</summary>
    public FieldNames Names => names ??= new(Slots.ConvertAll(slot => Conditions.IsQuiet(slot) ? null : Named(slot)));

    /// <summary>Under a local rule, those of the <see cref="Names"/> that its standard has.</summary>
    public FieldNames StandardNames => field ??= new(Slots.ConvertAll(slot =>
        Conditions.IsQuiet(slot) || slot.InStandard is null ? null : slot.IsSingle ? slot.InStandard : Named(slot)));

    public FieldNames AllNames => field ??= new([.. Slots.Select(Named)]);

    public IReadOnlyList<string> SetInputs =>
        [.. Inputs.Where((_, i) => !Preset[i].IsAbsent).Select(input => input.Name)];

    /// <summary>The slot with this name, or else the only one with this label or alias.</summary>
    public Slot? Find(string name) => Slots.Find(slot => slot.Name == name)
        ?? (name == LogLevel ? Samples : null)
        ?? (AllNames.Match(name) is ([var only], null) ? Slots[only] : null);

    /// <summary>The field of this name in another input's items, if they have one too; else the slot itself.</summary>
    public Slot Namesake(Slot slot, int input) => slot.Part < 0 || slot.Input == input
        ? slot
        : Slots.Find(other => other.Input == input && other.Part >= 0 && other.Cell.Name == slot.Cell.Name) ?? slot;

    /// <summary>Reports a problem, unless one of its kind has been reported on this topic.</summary>
    public void Once(string topic, ReadProblem problem)
    {
        if (told.Count < MostTopics ? told.Add((problem.Code, topic)) : told.Add((problem.Code, "")))
            Options.Report(problem);
    }

    public bool IsPreset(Slot slot) => !Preset[slot.Input].IsAbsent;

    public bool IsPinned(Slot slot) => Pins.Exists(pin => pin.Slot == slot);

    public bool IsPinned(Role role) => Pins.Exists(pin => pin.Slot is null && pin.Role == role);

    /// <summary>
    /// Whether it is the main input or its bands, and so yields to any other input that a heading or a label names.
    /// </summary>
    public bool IsMain(Slot? slot) =>
        slot is not null && (slot.IsOrTwins(Main) || (slot == MainSpectrum && IsRequired(slot)));

    /// <summary>Whether the file must give this slot.</summary>
    public bool IsRequired(Slot slot) =>
        !IsPreset(slot) && !stated.Contains(slot) && IsNeeded(slot.Owner) && (slot.Part < 0 || IsNeeded(slot.Cell));

    /// <summary>
    /// The yes-or-no input to which one of these texts says yes, as "indoors" does in the name of a place.
    /// </summary>
    public Slot? FlagIn(IEnumerable<string> texts) => Slots.Find(slot =>
        slot is { IsSingle: true, Cell.Kind: ValueKind.Boolean }
        && !IsPinned(slot)
        && texts.Any(text => Lexicon.Mentioned(text, slot) == "true"));

    /// <summary>Whether a heading is the label of one of the procedure's outputs.</summary>
    public bool IsOutput(Sense sense)
    {
        static string Key(string text) => Folding.Key(Heading.Parse(text.Split('[')[0]).Name);
        outputs ??= [.. Options.Outputs
            .SelectMany(output => output.Fields.Prepend(output))
            .SelectMany(output => (string[])[output.Label.English, output.Label.Chinese])
            .Select(Key)];
        if (outputs.Contains(Key(sense.Text)))
            return true;
        var withoutBand = string.Concat(sense.Literal()).Replace(Placeholder.Band, "", StringComparison.Ordinal);
        return outputs.Contains(Key(withoutBand));
    }

    /// <summary>The first slot that the file must give and that is not among these.</summary>
    public Slot? Lacking(IReadOnlyCollection<Slot> given) => Slots.Find(slot =>
    {
        // A list of records is given whole, in one cell, or field by field.
        var isCovered = slot.Part >= 0
            ? given.Any(other => other.Input == slot.Input && other.Part < 0)
            : Slots.Exists(other => other.Input == slot.Input && other.Part >= 0);
        return IsRequired(slot) && !given.Contains(slot) && !isCovered;
    });

    /// <summary>The slot, among those that pass the test, whose name a text resembles.</summary>
    public Slot? Resembled(string text, Predicate<Slot> test) =>
        Names.Resembled(text, i => test(Slots[i])) is >= 0 and var at ? Slots[at] : null;

    private static bool IsNeeded(Field field) => field is { IsOptional: false, Default.IsAbsent: true };

    private static Field Named(Slot slot) => slot switch
    {
        { Part: >= 0 } => WithAliases(slot.Cell, slot.Name, slot.Owner.Label.Chinese + slot.Cell.Label.Chinese),
        { IsItem: true, Name: [.. var singular, 's'] } => WithAliases(slot.Cell, singular),
        _ => slot.Cell,
    };

    private static Field WithAliases(Field field, params string[] more) =>
        field with { Aliases = [.. field.Aliases, .. more] };

    private void AddSlots(int index, Field input)
    {
        var item = input.Kind == ValueKind.List ? InlineValues.ItemOf(input) : input;
        static bool IsInnerList(Field field) => field.Item?.Kind is ValueKind.Number or ValueKind.Spectrum;
        void Add(Field cell, int part, bool isInner) => Slots.Add(isInner
            ? new(Slots.Count, index, input, InlineValues.ItemOf(cell) with { IsOptional = !IsNeeded(cell) }, part) { InnerList = cell }
            : new(Slots.Count, index, input, cell, part));

        var isCompound = item.Kind is ValueKind.Record or ValueKind.List && !IsInnerList(item);
        Add(isCompound ? input : item, -1, IsInnerList(item));
        for (var part = 0; item.Kind == ValueKind.Record && part < item.Fields.Count; part++)
            Add(item.Fields[part], part, IsInnerList(item.Fields[part]));
    }

    private void FindTwin(Slot spectrum)
    {
        spectrum.Twin = Slots.Find(slot =>
            slot.Owner.Kind == ValueKind.Number && spectrum.Name.StartsWith(slot.Name + "_", StringComparison.Ordinal));
        spectrum.Twin?.Twin ??= spectrum;
    }

    private static InputException NoSuchInput(Place place, string name, IEnumerable<string> known) =>
        new(ReadProblems.NoSuchInput.At(place, name, Spelling.Suggest(name, known)));

    private Pin PinOf(string name, string heading)
    {
        var roles = Samples is null ? Pin.TableRoles : Log is null ? Pin.ListRoles : Pin.LogRoles;
        var slot = roles.ContainsKey(name) ? Slots.Find(slot => slot.Name == name) : Find(name);
        if (slot is not null || roles.ContainsKey(name))
            return new(name, heading.Trim(), slot, slot is null ? roles[name] : Role.Value);
        var further = Log?.Cell.Fields ?? [];
        if (new FieldNames(further).Match(name) is ([var only], null))
            return new(further[only].Name, heading.Trim(), null, Role.Further);
        var known = Slots.Select(each => each == Log ? LogLevel : each.Name).Concat(roles.Keys).Concat(further.Select(column => column.Name));
        throw NoSuchInput(new($"--column {name}"), name, known);
    }

    private void Set(string name, string text)
    {
        var place = new Place($"--set {name}");
        var input = Inputs.ToList().FindIndex(input => input.Name == name);
        if (input < 0 && AllNames.Match(name) is (var found, null) && found.FindAll(i => Slots[i].Part < 0) is [var only])
            input = Slots[only].Input;
        if (input < 0)
            throw NoSuchInput(place, name, Inputs.Select(each => each.Name));
        if (SetTexts[input] is not null)
            throw new InputException(ReadProblems.SetTwice.At(place));
        SetTexts[input] = text;

        // --decimal describes the files; what is typed at the prompt may use a point all the same.
        var mayUsePoint = Options.DecimalMark == ',' && !text.Contains(',', StringComparison.Ordinal);
        var options = mayUsePoint ? Options with { DecimalMark = null } : Options;
        if (!ValueParser.TryParse(text, Inputs[input], options, out Preset[input], out var cause))
            throw new InputException(cause.Place.File.Length == 0 ? cause.At(place) : cause);
    }
}
