namespace Sonorule.Writing;

/// <summary>What a record leaves unchecked. Records that leave the same share one of these, so it is worded once.</summary>
/// <param name="number">From 1, in the order in which the lists of a run first occur.</param>
/// <param name="items">The conditions and limits.</param>
internal sealed class UncheckedList(long number, Note[] items)
{
    private readonly string?[] cited = new string?[Enum.GetValues<Language>().Length];

    public long Number => number;

    public IReadOnlyList<Note> Items => items;

    /// <summary>Unlike the marks of notes, which are numbers: (a), (b) … (aa).</summary>
    public string Mark { get; } = $"({Reading.Place.Letters((int)Math.Min(number, int.MaxValue)).ToLowerInvariant()})";

    public static string Heading(Language language) => language.Say("Unchecked", "未核查项");

    /// <summary>The items in a row, each with its clause.</summary>
    public string Cited(Language language) =>
        cited[(int)language] ??= string.Join(language.Say("; ", "；"), items.Select(item => item.Cited(language)));

    /// <summary>The sentence that stands under a result.</summary>
    public string Sentence(Language language) => language.Say(
        $"Not stated, so unchecked: {Cited(language)}.",
        $"记录未注明，未予核查：{Cited(language)}。");
}
