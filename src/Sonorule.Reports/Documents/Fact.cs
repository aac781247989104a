using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A labelled value of a form. With no text, it is a blank to fill in.</summary>
internal sealed record Fact(Text Label, Text Text, Tone Tone = Tone.Plain)
{
    private const int LongestShort = 30;
    private const int MostAcross = 8;

    /// <summary>Whether it takes a whole row, however short it is.</summary>
    public bool IsWide { get; init; }

    /// <summary>A ruled form, with short facts two to a row; null if there are no facts.</summary>
    public static Table? FormOf(IEnumerable<Fact> facts, TableKind kind)
    {
        List<List<Fact>> rows = [];
        List<Fact>? half = null;
        foreach (var fact in facts)
        {
            var isShort = !fact.IsWide && TextWidth.Of(fact.Text.Value) <= LongestShort && !fact.Text.Value.Contains('\n', StringComparison.Ordinal);
            if (isShort && half is not null)
            {
                half.Add(fact);
                half = null;
                continue;
            }

            rows.Add([fact]);
            half = isShort ? rows[^1] : half;
        }

        return rows.Count == 0 ? null : new([], rows.ConvertAll(RowOf), kind) { Shares = [21, 29, 21, 29] };
    }

    /// <summary>A few short facts in little height: their labels over their values.</summary>
    public static IEnumerable<Table> RowsOf(IEnumerable<Fact> facts) => facts.Chunk(MostAcross).Select(some => new Table(
        Array.ConvertAll(some, fact => new Cell(fact.Label)),
        [new(Array.ConvertAll(some, fact => new Cell(fact.Text, Align.Centre, fact.Tone)))],
        TableKind.Dense));

    private static Row RowOf(List<Fact> facts) => new([.. facts.SelectMany(fact => (Cell[])
    [
        new(fact.Label, Tone: Tone.Label),
        new(fact.Text, Tone: fact.Tone) { Span = facts.Count == 1 ? 3 : 1 },
    ])]);
}
