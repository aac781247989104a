using Sonorule.Runtime;

namespace Sonorule.Comparison;

/// <summary>Pairs the items, procedures, inputs and outputs of two packs by name.</summary>
internal sealed class PackDiffer(Pack firstPack, Pack secondPack, Counterparts counterparts)
{
    public IEnumerable<PackDifference> Compare() =>
    [
        .. OfWhole("rounding", firstPack.Manifest.Rounding.Keyword(), secondPack.Manifest.Rounding.Keyword()),
        .. OfWhole("uses", Uses(firstPack), Uses(secondPack)),
        .. OfItems(null, null),
        .. counterparts.Match(Own(firstPack), Own(secondPack), procedure => procedure.Name).SelectMany(pair => OfProcedures(pair.First, pair.Second)),
    ];

    /// <summary>The things of two lists in pairs, with null for one that a list lacks.</summary>
    public static IEnumerable<(T? First, T? Second)> Match<T, TKey>(IEnumerable<T> first, IEnumerable<T> second, Func<T, TKey> key)
        where T : class
    {
        var (ones, others) = (first.ToLookup(key), second.ToLookup(key));
        return ones.Concat(others).Select(same => same.Key).Distinct().Select(name => (ones[name].FirstOrDefault(), others[name].FirstOrDefault()));
    }

    private static IEnumerable<ProcedureManifest> Own(Pack pack) => pack.Manifest.Procedures.Where(procedure => procedure.IsOwn);

    private static string? Uses(Pack pack)
    {
        var parents = pack.Sources.Select(source => source.Extends).ToHashSet();
        var used = pack.Sources.Skip(1).Select(source => source.Reference).Where(reference => !parents.Contains(reference)).Order(StringComparer.Ordinal).ToList();
        return used.Count == 0 ? null : string.Join(", ", used);
    }

    private static DifferenceSide? Side(string? text) => text is null ? null : new(new(text));

    private static IEnumerable<PackDifference> OfWhole(string name, string? first, string? second) => first == second ? [] : [new("pack", name, Side(first), Side(second))];

    private static IEnumerable<PackItem> ItemsOf(Pack pack, string? procedure, PackItemKind kind) =>
        pack.Items.Where(item => item.Procedure == procedure && item.Kind == kind);

    private IEnumerable<PackDifference> OfItems(string? first, string? second) =>
        from kind in Enum.GetValues<PackItemKind>()
        from pair in counterparts.Match(ItemsOf(firstPack, first, kind), ItemsOf(secondPack, second, kind), item => item.Name)
        from difference in new ItemDiffer(pair.First, pair.Second, first).Compare()
        select difference;

    private IEnumerable<PackDifference> OfProcedures(ProcedureManifest? first, ProcedureManifest? second)
    {
        if (first is null || second is null)
            return [new("procedure", (first ?? second)!.Name, first is null ? null : new(first.Title), second is null ? null : new(second.Title))];
        return
        [
            .. first.Title == second.Title ? [] : (PackDifference[])[new("procedure", first.Name, new(first.Title), new(second.Title)) { Aspect = "title", IsEditorial = true }],
            .. first.IsInternal == second.IsInternal ? [] : (PackDifference[])[new("procedure", first.Name, Side($"{(Value)first.IsInternal}"), Side($"{(Value)second.IsInternal}")) { Aspect = "internal" }],
            .. OfFields("input", first.Name, first.Inputs, second.Inputs, InputAspects),
            .. OfItems(first.Name, second.Name),
            .. OfFields("output", first.Name, first.Outputs, second.Outputs, (field, isFirst) => [("rule", (isFirst ? first : second).Sources.GetValueOrDefault(field.Name)), .. OutputAspects(field)]),
        ];
    }

    private IEnumerable<PackDifference> OfFields(string kind, string owner, IReadOnlyList<Field> first,
        IReadOnlyList<Field> second, Func<Field, bool, (string Key, string? Text)[]> aspects)
    {
        foreach (var (one, other) in counterparts.Match(first, second, field => field.Name))
        {
            var name = $"{owner}.{(one ?? other)!.Name}";
            if (one is null || other is null)
            {
                yield return new(kind, name, Side(one is null ? null : TypeOf(one)), Side(other is null ? null : TypeOf(other))) { Label = (one ?? other)!.Label };
                continue;
            }

            foreach (var (before, after) in aspects(one, true).Zip(aspects(other, false)).Where(pair => pair.First.Text != pair.Second.Text))
                yield return new(kind, name, Side(before.Text ?? "none"), Side(after.Text ?? "none")) { Label = other.Label, Aspect = before.Key, IsEditorial = before.Key == "aliases" };
            if (kind == "input" && one.Label != other.Label)
                yield return new(kind, name, new(one.Label), new(other.Label)) { Aspect = "label", IsEditorial = true };
            foreach (var part in OfFields(kind, name, (one.Item ?? one).Fields, (other.Item ?? other).Fields, kind == "input" ? InputAspects : (field, _) => OutputAspects(field)))
                yield return part;
        }
    }

    // The values of a choice are compared with the choice, not again with each input of that type.
    private static string TypeOf(Field field) => (field.Choices.Count > 0 ? "choice" : field.Kind.Keyword()) + (field.Unit is null ? "" : $" ({field.Unit})");

    private static (string, string?)[] OutputAspects(Field field) => [("type", TypeOf(field)), ("report", field.ReportStep is { } step ? Exact.Format(step) : null)];

    private static (string, string?)[] InputAspects(Field field, bool isFirst) =>
    [
        ("type", TypeOf(field)), ("optional", $"{(Value)field.IsOptional}"), ("default", $"{field.Default}"), ("range", (field.Item ?? field).Range?.ToString()),
        ("one_of", $"{Value.List(field.OneOf.Order().Select(number => (Value)number))}"), ("whole", $"{(Value)field.IsWhole}"), ("bands", field.Bands.Keyword()),
        ("min_count", $"{(Value)field.MinCount}"), ("aliases", $"[{string.Join(", ", field.Aliases.Order(StringComparer.Ordinal))}]"),
    ];
}
