namespace Sonorule.Comparison;

/// <summary>Tells apart two packs' versions of one figure or rule, of which one may be missing.</summary>
/// <param name="first">The first pack's.</param>
/// <param name="second">The second pack's.</param>
/// <param name="procedure">What the first pack calls the procedure that they belong to.</param>
internal sealed class ItemDiffer(PackItem? first, PackItem? second, string? procedure)
{
    private readonly PackItem item = second ?? first!;

    private bool IsRule => item.Kind >= PackItemKind.Function;

    public IEnumerable<PackDifference> Compare()
    {
        if (first is null || second is null)
            return [Difference(first is null ? null : Whole(first), second is null ? null : Whole(second))];
        return
        [
            .. IsRule ? OfRules(first, second) : OfFigures(first, second),
            .. OfAspect("unit", each => each.Unit is { } unit ? new(unit) : null),
            .. OfAspect("needs", each => each.Needs.Count > 0 ? new(string.Join(", ", each.Needs.Order(StringComparer.Ordinal))) : null),
            .. OfPermission("range", each => each.Range is { } range ? new($"{range}") : null, PermissionWords.Range),
            .. OfPermission("lengths", each => each.Lengths is { } lengths ? new($"{lengths}") : null, PermissionWords.Lengths),
            .. OfPermission("local", each => new(each.Local.Keyword()), PermissionWords.Local),
            .. OfAspect("label", each => each.Label, isEditorial: true),
            .. OfAspect("reading", each => each.Reading, isEditorial: true),
        ];
    }

    private static string? ClauseOf(PackItem owner) => owner.Clause ?? (string.Join(", ", owner.Entries.Select(entry => entry.Clause).OfType<string>().Distinct()) is { Length: > 0 } all ? all : null);

    private static string Formula(PackItem rule) => string.Join("; ", rule.Entries.Select(entry => (entry.Condition is null ? "" : $"when {entry.Condition}: ") + (entry.Formula ?? "\"…\"")));

    private static Wording Texts(PackItem rule) => new(
        string.Join("; ", rule.Entries.Select(entry => entry.Text?.English).OfType<string>().Distinct()),
        string.Join("；", rule.Entries.Select(entry => entry.Text?.Chinese).OfType<string>().Distinct()));

    private static Wording Figure(PackItem owner, PackEntry entry) => entry.Text ?? new(entry.Value.Kind == ValueKind.Number && owner.Unit is { } unit ? $"{entry.Value} {unit}" : $"{entry.Value}");

    private static DifferenceSide? Side(PackItem owner, PackEntry? entry) => entry is null ? null : new(Figure(owner, entry)) { Value = entry.Value, Unit = owner.Unit, Clause = entry.Clause, Origin = entry.Origin };

    /// <summary>A figure's entries by what selects them. The order of a table's keys means nothing, and a period's starts go together.</summary>
    private static IEnumerable<Cell> CellsOf(PackItem owner) => owner.Kind switch
    {
        PackItemKind.Table => owner.Entries.Select(entry => new Cell([.. owner.Keys.Zip(entry.Key, (key, value) => $"{key.Name}: {value}")], entry)),
        PackItemKind.Periods => owner.Entries.GroupBy(entry => entry.Key[0]).Select(starts => new Cell([starts.Key], starts.Count() == 1 ? starts.First() : starts.First() with { Value = Value.List(starts.Select(start => start.Value)) })),
        _ => owner.Entries.Select(entry => new Cell(entry.Key, entry)),
    };

    private PackDifference Difference(DifferenceSide? one, DifferenceSide? other) =>
        new(item.Kind.Keyword(), (procedure is null ? "" : $"{procedure}.") + (first ?? item).Name, one, other) { Label = item.Label };

    private IEnumerable<PackDifference> OfPermission(string key, Func<PackItem, Wording?> of, Func<PackItem, Phrases, string> word) =>
        OfAspect(key, of).Select(difference => difference with { IsPermission = true, Meaning = PermissionWords.Change(first!, second!, word) });

    private DifferenceSide Whole(PackItem owner)
    {
        var cells = IsRule ? [] : CellsOf(owner).ToList();
        Wording text = IsRule ? new(Formula(owner))
            : owner.Kind == PackItemKind.Choice ? new(string.Join(", ", cells.Select(cell => cell.Name)))
            : owner.Kind == PackItemKind.Table && cells.Count > 4 ? new($"{cells.Count} rows", $"{cells.Count} 行")
            : new(string.Join("; ", cells.Select(cell => (cell.Name is null ? "" : $"{cell.Name} → ") + Figure(owner, cell.Entry).English)));
        return new(text) { Value = owner.Kind is PackItemKind.Parameter or PackItemKind.Curve ? owner.Entries[0].Value : default, Unit = IsRule ? null : owner.Unit, Clause = ClauseOf(owner), Origin = owner.Origin };
    }

    private IEnumerable<PackDifference> OfAspect(string key, Func<PackItem, Wording?> of, bool isEditorial = false)
    {
        DifferenceSide Of(PackItem owner) => new(of(owner) ?? new("none", "无")) { Origin = owner.Origin };
        return of(first!) == of(second!) ? [] : [Difference(Of(first!), Of(second!)) with { Aspect = key, IsEditorial = isEditorial }];
    }

    private IEnumerable<PackDifference> OfRules(PackItem one, PackItem other) => Formula(one) != Formula(other)
        ? [Difference(Whole(one), Whole(other)), .. OfAspect("text", Texts, isEditorial: true)]
        : [.. OfAspect("text", Texts, isEditorial: true), .. OfCitations(_ => true)];

    private IEnumerable<PackDifference> OfCitations(Func<PackEntry, bool> isKept)
    {
        Wording Listed(PackItem owner, Func<PackEntry, string?> of) => new(string.Join("; ", owner.Entries.Where(isKept).Select(of).OfType<string>().Distinct().Order(StringComparer.Ordinal)));
        return [.. OfAspect("clause", owner => Listed(owner, entry => entry.Clause), isEditorial: true), .. OfAspect("provenance", owner => Listed(owner, entry => entry.Provenance.Keyword()), isEditorial: true)];
    }

    private List<PackDifference> OfFigures(PackItem one, PackItem other)
    {
        var pairs = PackDiffer.Match(CellsOf(one), CellsOf(other), cell => (cell.Keys, cell.Entry.Range)).ToList();
        var added = pairs.Where(pair => pair.First is null).Select(pair => pair.Second!).ToList();
        List<PackDifference> found = [];
        HashSet<PackEntry> kept = [];
        foreach (var (before, after) in pairs.Where(pair => pair.First is not null))
        {
            // A grade whose ends have moved is one change, not a row lost and a row gained.
            if (after is null && before!.Entry.Range is not null && added.Find(cell => cell.Keys == before.Keys && cell.Entry.Value == before.Entry.Value) is { } moved && added.Remove(moved))
                found.Add(Difference(RangeOf(before), RangeOf(moved)) with { Part = string.Join(", ", [.. before.Key, $"value: {before.Entry.Value}"]), Aspect = "range", Row = before.Name });
            else if (after is null || before!.Entry.Value != after.Entry.Value)
                found.AddRange(OfValues(before!, after).Select(difference => difference with { Row = before!.Name }));
            else if (before.Entry.Text != after.Entry.Text)
                found.Add(Difference(Side(one, before.Entry), Side(other, after.Entry)) with { Part = before.Name, Aspect = "text", IsEditorial = true });
            else
                kept.UnionWith([before.Entry, after.Entry]);
        }

        // A changed value shows both its clauses already.
        return [.. found, .. added.Select(cell => Difference(null, Side(other, cell.Entry)) with { Part = cell.Name }), .. OfCitations(kept.Contains)];
    }

    private static DifferenceSide RangeOf(Cell cell) => new(new($"{cell.Entry.Range}")) { Clause = cell.Entry.Clause, Origin = cell.Entry.Origin };

    private IEnumerable<PackDifference> OfValues(Cell before, Cell? after)
    {
        IEnumerable<(string Name, Value? First, Value? Second)>? parts = (before.Entry.Value.Reference, after?.Entry.Value.Reference) switch
        {
            (Spectrum one, Spectrum other) => one.Hertz.Union(other.Hertz).Order().Select(band => ($"{Exact.Format(band)} Hz", LevelOf(one, band), LevelOf(other, band))),
            (ValueRecord one, ValueRecord other) => one.Keys.Union(other.Keys).Select(column => (column, (Value?)one[column], (Value?)other[column])),
            _ => null,
        };
        static PackEntry? With(Cell cell, Value? value) => value is { } known ? cell.Entry with { Value = known } : null;
        return parts?.Where(part => !Nullable.Equals(part.First, part.Second))
            .Select(part => Difference(Side(first!, With(before, part.First)), Side(second!, With(after!, part.Second))) with { Part = before.Name is null ? part.Name : $"{before.Name}, {part.Name}" })
            ?? [Difference(Side(first!, before.Entry), Side(second!, after?.Entry)) with { Part = before.Name }];
    }

    private static Value? LevelOf(Spectrum spectrum, double band) => spectrum.Hertz.Contains(band) ? new Value?(spectrum[band]) : default(Value?);

    private sealed record Cell(IReadOnlyList<string> Key, PackEntry Entry)
    {
        public string Keys { get; } = string.Join('\n', Key.Order(StringComparer.Ordinal));

        public string? Name => Key.Count == 0 && Entry.Range is null ? null : string.Join(", ", Key.Append(Entry.Range?.ToString()).OfType<string>());
    }
}
