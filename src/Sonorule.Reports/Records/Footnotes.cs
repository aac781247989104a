using System.Globalization;

namespace Sonorule.Reports;

/// <summary>The notes under a table of records. Equal notes share a number, and one that every record has needs none.</summary>
internal sealed class Footnotes : IDisposable
{
    // Past this many different notes, a repeat is listed again rather than remembered.
    private const int MostRemembered = 10_000;

    private readonly Spool texts = new();
    private readonly Dictionary<string, long> numbers = [];
    private List<long>? common;

    public static string Mark(long number) => string.Create(CultureInfo.InvariantCulture, $"[{number}]");

    /// <summary>Takes the notes of one evaluated record, and gives the key to its <see cref="Marks"/>.</summary>
    public string Add(IEnumerable<string> notes)
    {
        var cited = notes.Select(NumberOf).Distinct().ToList();
        (common ??= [.. cited]).RemoveAll(number => !cited.Contains(number));
        return string.Join(' ', cited);
    }

    /// <summary>Whether any record has a mark. Known, like the marks, once the last record is in.</summary>
    public bool HasMarks => texts.Count > (common?.Count ?? 0);

    public string Marks(string key) => string.Join(' ', key.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(number => long.Parse(number, CultureInfo.InvariantCulture)).Where(number => !common!.Contains(number)).Order().Select(FinalMark));

    /// <summary>Each note with its mark, those of every record first.</summary>
    public IEnumerable<(string Mark, string Text)> Lines(string markOfAll)
    {
        foreach (var isCommon in (bool[])[true, false])
        {
            var number = 0L;
            foreach (var text in texts.Texts)
            {
                if (common!.Contains(++number) == isCommon)
                    yield return (isCommon ? markOfAll : FinalMark(number), text);
            }
        }
    }

    public void WriteTo(Page page)
    {
        foreach (var (mark, text) in Lines(page.Say("All", "全部")))
            page.Note(mark, Text.OfPack(text));
    }

    public void Dispose() => texts.Dispose();

    private string FinalMark(long number) => Mark(number - common!.Count(other => other < number));

    private long NumberOf(string text)
    {
        if (numbers.TryGetValue(text, out var number))
            return number;
        texts.Add(text);
        if (numbers.Count < MostRemembered)
            numbers[text] = texts.Count;
        return texts.Count;
    }
}
