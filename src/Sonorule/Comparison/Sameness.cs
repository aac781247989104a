namespace Sonorule.Comparison;

/// <summary>Words what a pack has that another leaves as it is.</summary>
/// <param name="pack">The first of the two.</param>
/// <param name="differences">All that differs between them.</param>
internal sealed class Sameness(Pack pack, IReadOnlyList<PackDifference> differences)
{
    private const int MostEntries = 4;

    private readonly ILookup<(string Kind, string Name), PackDifference> changes =
        differences.Where(difference => difference.BearsOnResults).ToLookup(difference => (difference.Kind, difference.Name));

    public IEnumerable<Wording> Sentences()
    {
        if (changes.Count == 0)
            yield return new("No figure or rule that bears on a result differs.", "影响结果的数值和规则均相同。");

        var figures = pack.Items.Where(item => item.Kind is > PackItemKind.Choice and < PackItemKind.Function).ToList();
        foreach (var figure in figures.Where(figure => !ChangesIn(figure).Any()))
            yield return Labelled(figure, words => ValuesOf(figure, words));
        foreach (var table in figures.Where(figure => figure.Kind == PackItemKind.Table && ChangesIn(figure).Any()))
        {
            if (KeptRows(table) is > 0 and var kept)
                yield return Labelled(table, words => words.Say($"{kept} of its {table.Entries.Count} rows", $"{table.Entries.Count} 行中的 {kept} 行"));
        }

        foreach (var procedure in pack.Manifest.Procedures.Where(procedure => procedure.IsOwn))
        {
            var isShared = changes[("procedure", procedure.Name)].All(difference => difference.Second is not null);
            var rules = pack.Items.Where(item => item.Procedure == procedure.Name && item.Kind != PackItemKind.Note).ToList();
            if (isShared && rules.Count(rule => !ChangesIn(rule).Any()) is > 0 and var kept)
                yield return OfRules(procedure.Title, kept, rules.Count);
        }
    }

    private static Wording OfRules(Wording title, int kept, int all) => kept == all
        ? new($"{title.English}: {(all == 1 ? "its rule" : $"all {all} of its rules and checks")}.", $"{title.Chinese}：全部 {all} 条规则和检查。")
        : new($"{title.English}: {kept} of its {all} rules and checks.", $"{title.Chinese}：{all} 条规则和检查中的 {kept} 条。");

    private static Wording Labelled(PackItem item, Func<Phrases, string> say) => Phrases.Both(words =>
        words.Say($"{item.Label?.English ?? item.Name}: {say(words)}.", $"{item.Label?.Chinese ?? item.Name}：{say(words)}。"));

    private static string ValuesOf(PackItem item, Phrases words)
    {
        if (item is { Kind: PackItemKind.Curve, Entries: [{ Value.Reference: Spectrum curve }] })
            return words.Say($"all {curve.Count} bands", $"全部 {curve.Count} 个频带");
        if (item.Entries.Count > MostEntries || item.Entries.Any(entry => entry.Value.Reference is not (null or string)))
            return words.Say(item.Entries.Count == 1 ? "its row" : $"all {item.Entries.Count} rows", $"全部 {item.Entries.Count} 行");

        string Entry(PackEntry entry)
        {
            var keys = item.Keys.Zip(entry.Key, (field, key) => field.Display(key, words.Language)).Append(entry.Range?.ToString()).OfType<string>();
            var value = entry.Text?.In(words.Language) ?? words.Show(new(item.Name, entry.Value.Kind) { Unit = item.Unit }, entry.Value);
            value = item.Kind == PackItemKind.Periods ? words.Say($"from {value}", $"自 {value} 起") : value;
            var row = string.Join(words.Say(", ", "，"), keys);
            return row.Length == 0 ? value : entry.Range is null ? words.Say($"{row} {value}", $"{row} {value}") : words.Bracket(value, row);
        }

        return string.Join(words.Say("; ", "；"), item.Entries.Select(Entry));
    }

    private IEnumerable<PackDifference> ChangesIn(PackItem item) =>
        changes[(item.Kind.Keyword(), item.Procedure is null ? item.Name : $"{item.Procedure}.{item.Name}")];

    private int KeptRows(PackItem table) => ChangesIn(table).Any(change => change.Part is null)
        ? 0
        : table.Entries.Count - ChangesIn(table).Select(change => change.Row).OfType<string>().Distinct().Count();
}
