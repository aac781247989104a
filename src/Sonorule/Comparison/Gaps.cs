namespace Sonorule.Comparison;

/// <summary>Words what packs do not model, as far as they say so themselves.</summary>
/// <param name="packs">The packs.</param>
/// <param name="names">What to call each.</param>
/// <param name="procedures">Those of their procedures that are being compared.</param>
internal sealed class Gaps(IReadOnlyList<Pack> packs, IReadOnlyList<string> names, IReadOnlyList<Procedure> procedures)
{
    public IReadOnlyList<Wording> All => [.. Partial.Concat(Unsure).Distinct(), .. Unnoted];

    /// <summary>Those that the notes of a result do not tell already.</summary>
    public IReadOnlyList<Wording> Unnoted => [Rest, .. Described];

    private IEnumerable<Wording> Partial =>
        from each in packs.Zip(names)
        let header = each.First.Header
        where header.Partial is not null
        let name = header.PartialOf ?? each.Second
        select new Wording($"{name} is modelled only in part: {header.Partial!.English}", $"{name} 仅部分建模：{header.Partial.Chinese}");

    private IEnumerable<Wording> Unsure =>
        from each in packs.Zip(names)
        let header = each.First.Header
        where header.Provenance != Provenance.Text
        let name = header.ProvenanceOf ?? each.Second
        select new Wording($"{name} was not transcribed from its own text, which may say more.", $"{name} 并非依据其原文录入，原文可能另有规定。");

    private Wording Rest => packs.Any(pack => pack.Header.Partial is not null)
        ? new("A change in what a pack leaves out cannot show here.", "规则包未涵盖的内容即使有变化，也不会在此体现。")
        : new("Neither pack says that it leaves out a part of its standard.", "两个规则包均未声明略去标准的任何部分。");

    private static IEnumerable<string> StemsOf(string name, Wording label) =>
        $"{name} {label.English}".ToUpperInvariant().Split(' ', '_', ',').Where(word => word.Length > 3).Select(word => word[..Math.Min(word.Length, 6)]);

    // An item is left out if an input so much as sounds like it, since a rule may then judge some of it.
    private IEnumerable<Wording> Described
    {
        get
        {
            var judged = procedures.SelectMany(procedure => procedure.Inputs).SelectMany(input => StemsOf(input.Name, input.Label)).ToHashSet();
            var details = procedures.SelectMany(procedure => procedure.Details).Where(detail => !detail.IsOfCertificate).GroupBy(detail => detail.Name)
                .Where(same => same.All(detail => detail.Form == DetailForm.Text && detail.Unless.Count == 0))
                .Where(same => !same.Any(detail => judged.Overlaps(StemsOf(detail.Name, detail.Label))))
                .Select(same => same.First().Label).ToList();
            string List(Phrases words) => string.Join(words.Say("; ", "；"), details.Select(words.Noun).Distinct());
            return details.Count == 0 ? [] : [Phrases.Both(words => words.Say(
                $"Described in a report, and judged by neither pack: {List(words)}.",
                $"仅在报告中记载、两个规则包均不作评价的内容：{List(words)}。"))];
        }
    }
}
