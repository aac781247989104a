using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The conditions and limits of which records say nothing, each once, with the numbers of those records.</summary>
internal sealed class UncheckedItems(Language language)
{
    private const int MostNumbers = 200;

    private readonly OrderedDictionary<string, Numbers> items = [];
    private long evaluated;

    public bool IsEmpty => items.Count == 0;

    /// <summary>Takes the items of an evaluated record.</summary>
    public void Add(long number, IEnumerable<Note> open)
    {
        evaluated++;
        foreach (var text in open.Select(item => item.Cited(language)).Distinct())
        {
            if (!items.TryGetValue(text, out var numbers))
                items[text] = numbers = new();
            if (++numbers.Count <= MostNumbers)
                numbers.First.Add(number);
        }
    }

    /// <summary>A sentence for each set of records.</summary>
    public IEnumerable<string> Sentences() => items
        .GroupBy(item => Whose(item.Value), item => item.Key)
        .Select(same => same.Key + string.Join(language.Say("; ", "；"), same) + language.Say(".", "。"));

    private string Whose(Numbers numbers)
    {
        if (numbers.Count == evaluated)
        {
            return evaluated == 1
                ? language.Say("Not stated, so unchecked: ", "记录未注明，未予核查：")
                : language.Say("Not stated in any record, so unchecked: ", "各记录均未注明，未予核查：");
        }

        var listed = language.Join(numbers.First.Select(number => Exact.Format(number)));
        var more = numbers.Count > MostNumbers ? language.Say($" and others, {Terms.Number(numbers.Count)} in all", $" 等共 {Terms.Number(numbers.Count)} 条") : "";
        return language.Say($"Not stated in No. {listed}{more}, so unchecked: ", $"序号 {listed}{more} 未注明，未予核查：");
    }

    private sealed class Numbers
    {
        public long Count { get; set; }

        public List<long> First { get; } = [];
    }
}
