using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>Decides, from all the headings together, which column gives what.</summary>
internal sealed class ColumnMap
{
    private const int FewestPrefixedBands = 3;

    private readonly Wanted wanted;
    private readonly Func<int, Place> placeOf;

    /// <exception cref="InputException">Two columns give one input, or a unit is wrong.</exception>
    public ColumnMap(Meaning[] meanings, MeaningReader reader, Func<int, Place> placeOf)
    {
        Meanings = meanings;
        wanted = reader.Wanted;
        this.placeOf = placeOf;
        var slots = Choose();
        Uses = new ColumnUse?[meanings.Length];
        var checkedUnits = new Dictionary<(Slot, Unit?), ColumnUse>();
        var taken = new Dictionary<(Slot, double?, string?), int>();
        for (var i = 0; i < meanings.Length; i++)
        {
            if (slots[i] is not { } slot)
                continue;
            var meaning = meanings[i];
            if (!checkedUnits.TryGetValue((slot, meaning.Unit), out var use))
                checkedUnits[(slot, meaning.Unit)] = use = ColumnUse.Checked(slot, meaning.Unit, placeOf(i), wanted);
            Uses[i] = use = use with
            {
                Band = slot.IsSpectrum && meaning.Band is { } hertz ? Frequency.For(slot.Cell, hertz) : null,
                Implies = slot.IsSpectrum ? reader.ChoiceNamed(meaning.Name, namesInput: true) : null,
            };
            if (!taken.TryAdd((slot, use.Band, meaning.Side?.Key), i) && slot is not { IsItem: true, Part: < 0 })
                throw Twice(use, taken[(slot, use.Band, meaning.Side?.Key)], i);
        }

        var ids = Enumerable.Range(0, meanings.Length).Where(i => Uses[i] is null && meanings[i].IdRank >= 0).ToList();
        IdColumn = ids.Count == 0 ? -1 : ids.MinBy(i => meanings[i].IdRank);
    }

    public Meaning[] Meanings { get; }

    public ColumnUse?[] Uses { get; }

    /// <summary>The column that names the records, or -1.</summary>
    public int IdColumn { get; set; }

    public HashSet<Slot> Given => [.. Uses.OfType<ColumnUse>().Select(use => use.Slot), .. Meanings.Where((meaning, i) => Uses[i] is not null && meaning.Side is not null).Select(meaning => meaning.Side!.Slot)];

    public InputColumn Describe(int column) => Uses[column]?.Describe(Meanings[column].Text) ?? new(Meanings[column].Text) { IsId = column == IdColumn };

    /// <summary>Warns of each unused column that looks like an input which nothing else gives.</summary>
    public void WarnOfLookalikes(HashSet<Slot> given)
    {
        for (var i = 0; i < Meanings.Length; i++)
        {
            if (Uses[i] is not null || i == IdColumn)
                continue;
            var isBesideBands = Uses.ElementAtOrDefault(i - 1)?.Band is not null || Uses.ElementAtOrDefault(i + 1)?.Band is not null;
            if (isBesideBands && (Meanings[i].Text.Split(' ')[^1] is [>= '0' and <= '9', ..] || Meanings[i].Text is [>= '0' and <= '9', ..]) && Meanings[i] is not { Band: not null, Prefix: null })
                wanted.Options.Warn(placeOf(i), new("This column is not used. If it is a band, head it with its frequency alone.", "此列未被使用。如为频带，表头请只写频率。"));
            else if (Lookalike(Meanings[i].Text, placeOf(i), given, wanted) is var (place, warning))
                wanted.Options.Warn(place, warning);
        }
    }

    public static (Place, Wording)? Lookalike(string heading, Place place, HashSet<Slot> given, Wanted wanted)
    {
        if (wanted.Resembled(heading, slot => wanted.Preset[slot.Input].IsAbsent && !given.Contains(slot) && !given.Any(other => other.Input == slot.Input && (other.Part < 0) != (slot.Part < 0))) is not { } like)
            return null;
        var shown = Folding.Quoted(heading);
        return (place, new(
            $"'{shown}' is not used, but looks like the input {like.Name}. If it is, rename it or give --column \"{like.Name}={shown}\".",
            $"“{shown}”未被使用，但与输入{like.Cell.Label.Chinese}（{like.Name}）相似。如确为该输入，请改名或给出 --column \"{like.Name}={shown}\"。"));
    }

    private Slot?[] Choose()
    {
        var slots = new Slot?[Meanings.Length];
        var plain = Meanings.Where(meaning => meaning is { Slots.Count: 1, Side: null }).Select(meaning => meaning.Slots[0]).ToHashSet();
        for (var i = 0; i < slots.Length; i++)
        {
            // A name that an input shares with a field of a list's records means the field, unless another column gives that or the whole list.
            var options = Meanings[i].Slots.FindAll(slot => !slot.IsSpectrum || Meanings[i].Band is not null) is { Count: > 0 } single ? single : Meanings[i].Slots;
            var open = options.Count > 1 ? options.FindAll(slot => !plain.Any(other => other == slot || (other.Input == slot.Input && other.Part < 0)) && wanted.Preset[slot.Input].IsAbsent) : options;
            if (open.Count > 1 && open.Count(slot => slot.Part >= 0) != 1)
            {
                throw new InputException(placeOf(i), new(
                    $"This heading may mean {string.Join(" or ", open.Select(slot => slot.Name))}. Say which with --column.",
                    $"该表头可能指 {string.Join(" 或 ", open.Select(slot => slot.Name))}，请用 --column 指明。"));
            }

            slots[i] = open.Find(slot => slot.Part >= 0) ?? open.FirstOrDefault() ?? options.FirstOrDefault();
        }

        ChooseBands(slots);
        ChooseSides(slots);

        // Beside "Leq dB(A)", "Leq dB(C)" is just another column.
        var fitting = slots.Where((slot, i) => slot is not null && ColumnUse.Fits(slot, Meanings[i].Unit)).ToHashSet();
        for (var i = 0; i < slots.Length; i++)
        {
            if (slots[i] is not { } slot || !fitting.Contains(slot) || ColumnUse.Fits(slot, Meanings[i].Unit))
                continue;
            slots[i] = null;
            if (Meanings[i].Unit!.Weighting is null && Meanings[i].Unit!.Mismatch(slot.Cell) is var mismatch)
                wanted.Options.Warn(placeOf(i), new($"This column is not used. {mismatch.English} If it gives another input, name it with --column.", $"此列未被使用。{mismatch.Chinese}如为其他输入，请用 --column 指定。"));
        }

        return slots;
    }

    private void ChooseBands(Slot?[] slots)
    {
        if (wanted.MainSpectrum is not { } main)
            return;
        var nameless = Enumerable.Range(0, slots.Length).Where(i => slots[i] is null && Meanings[i].Band is not null).ToList();
        var groups = nameless.GroupBy(i => Meanings[i].Prefix).Where(group => group.Key is null || group.Count() >= FewestPrefixedBands).ToList();

        // A sheet of results has the user's own bands first and a named copy later, and it is their own that they edit.
        if (wanted.Spectra.Count == 1 && groups.Find(group => group.Key is null) is { } own && own.All(i => Frequency.Parse(Meanings[i].Text) is not null)
            && Array.IndexOf(slots, main) is var copy && copy > own.Last() && Meanings[copy].Band is not null)
        {
            wanted.Options.Warn(placeOf(copy), new("The bands that begin here are not used, because bands stand further left.", "自此列起的各频带未被使用，因为其左侧已有频带。"));
            slots.AsSpan().Replace(main, null);
        }

        var isNamed = slots.Where((slot, i) => slot == main && Meanings[i].Band is not null).Any();
        foreach (var group in groups)
        {
            if (isNamed || (group.Key is not null && groups.Exists(other => other.Key is null)))
            {
                wanted.Options.Warn(placeOf(group.First()), new(
                    $"The bands that begin here are not used, because their headings name none of: {string.Join(", ", wanted.Spectra.Select(slot => slot.Name))}.",
                    $"自此列起的各频带未被使用，因为其表头未指明属于哪一项：{string.Join("、", wanted.Spectra.Select(slot => slot.Cell.Label.Chinese))}。"));
                continue;
            }

            foreach (var i in group)
                slots[i] = main;
            if (group.Key is not null)
                wanted.Options.Tell(placeOf(group.First()), new($"Took the bands of '{group.Key}' as {main.Name}.", $"已将“{group.Key}”的各频带作为{main.Cell.Label.Chinese}。"));
        }

        // Beside bands, a lone column under a spectrum's name is their total.
        var hasBands = slots.Where((slot, i) => slot is not null && Meanings[i].Band is not null).Any();
        for (var i = 0; hasBands && i < slots.Length; i++)
            slots[i] = slots[i] is { IsSpectrum: true } spectrum && Meanings[i].Band is null ? spectrum.Total : slots[i];
    }

    // Columns headed only "Day" and "Night" hold the level that the procedure cannot do without.
    private void ChooseSides(Slot?[] slots)
    {
        var bare = Enumerable.Range(0, slots.Length).Where(i => Meanings[i] is { Side: not null, Name: "" }).ToList();
        if (bare.Count > 1 && wanted.Slots.FindAll(slot => wanted.IsRequired(slot) && slot.HoldsNumbers && !slots.Contains(slot)) is [var level])
            bare.ForEach(i => slots[i] = level);

        // One side alone, beside a column of the same input under unknown words, is more likely a misunderstanding.
        var sided = Enumerable.Range(0, slots.Length).Where(i => slots[i] is not null && Meanings[i].Side is not null).ToList();
        foreach (var i in sided.DistinctBy(i => Meanings[i].Side!.Key).Count() == 1 ? sided : [])
        {
            if (Array.FindIndex(Meanings, other => other.Side is null && other.Above.Contains(slots[i]!)) is >= 0 and var rival)
                throw Twice(new(slots[i]!), Math.Min(i, rival), Math.Max(i, rival));
        }
    }

    private InputException Twice(ColumnUse use, int first, int second)
    {
        var (a, b) = (Folding.Quoted(Meanings[first].Text), Folding.Quoted(Meanings[second].Text));
        if (use.Band is { } band)
        {
            return new(placeOf(second), new(
                $"'{a}' and '{b}' both give the {Exact.Format(band)} Hz band of {use.Slot.Name}. Remove one, or head each set of bands with its input's name.",
                $"“{a}”与“{b}”都给出了{use.Slot.Cell.Label.Chinese}的 {Exact.Format(band)} Hz 频带。请删除其一，或在各组频带的表头注明所属输入。"));
        }

        var (one, other) = placeOf(first).Column == 0 ? (a, b) : (Place.Letters(first + 1), Place.Letters(second + 1));
        return new(placeOf(second), new(
            $"Both '{a}' and '{b}' give {use.Slot.Name}. Choose with --column {use.Slot.Name}={one} or --column {use.Slot.Name}={other}.",
            $"“{a}”与“{b}”都给出了{use.Slot.Cell.Label.Chinese}。请用 --column {use.Slot.Name}={one} 或 --column {use.Slot.Name}={other} 指定其一。"));
    }
}
