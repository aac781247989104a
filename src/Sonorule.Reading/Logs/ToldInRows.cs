using Sonorule.Reading.Conditions;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

namespace Sonorule.Reading.Logs;

/// <summary>What one column of a log tells of the weather, which may change from row to row: each text once, and the greatest number.</summary>
internal sealed class ToldInRows(int column, Telling telling)
{
    private const int MostTexts = 2000;

    private readonly Dictionary<string, long> texts = [];
    private (double Value, string Text, long Line)? greatest;

    public IEnumerable<Entry> Entries => texts
        .Select(each => (Text: each.Key, Line: each.Value))
        .Concat(greatest is { } top ? [(top.Text, top.Line)] : [])
        .Select(each => Entry.Of(new(each.Text), each.Line, column, null, -1) with { Tells = telling });

    public void Add(ReadOnlySpan<char> cell, long line)
    {
        if (telling.Topic == Topic.Wind && NumberText.TryParse(cell, out var number) && number.Suffix.Length == 0)
        {
            if (!(number.Value <= greatest?.Value))
                greatest = (number.Value, Exact.Format(number.Value), line);
        }
        else if (!cell.IsEmpty && texts.Count < MostTexts)
        {
            texts.GetAlternateLookup<ReadOnlySpan<char>>().TryAdd(cell, line);
        }
    }
}
