using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>
/// Finds the rule for a heading or a label: one that spells it out, or else the fullest pattern that it fits.
/// </summary>
internal sealed class RuleSet
{
    private const int FullnessOfWord = 100;

    private readonly Wanted wanted;
    private readonly Dictionary<string, List<Rule>> literal = [];
    private readonly List<Rule> patterns;
    private readonly Dictionary<Rule, Coordinates> resolved = new(ReferenceEqualityComparer.Instance);
    private readonly bool ignoresOtherCells;

    public RuleSet(List<Rule> rules, Wanted wanted, bool ignoresOtherCells = false)
    {
        this.wanted = wanted;
        this.ignoresOtherCells = ignoresOtherCells;
        var ordered = rules
            .OrderByDescending(rule => rule.Column is not null)
            .ThenByDescending(rule => rule.Texts.Length)
            .ToList();
        patterns = [.. ordered
            .Where(rule => ignoresOtherCells || HasPlaceholder(rule))
            .OrderBy(HasPlaceholder)
            .ThenByDescending(Fullness)];
        foreach (var rule in ordered.Where(rule => !HasPlaceholder(rule)))
        {
            var key = KeyOf(rule.Texts);
            if (!literal.TryGetValue(key, out var same))
                literal[key] = same = [];
            same.Add(rule);
        }
    }

    /// <summary>The decimal mark of the frequencies, if it is known.</summary>
    public char? Mark { get; set; }

    /// <summary>What a frequency without a unit is multiplied by.</summary>
    public double Scale { get; set; } = 1;

    public static bool HasPlaceholder(Rule rule) => Array.Exists(rule.Texts, text => Placeholder.In(text) is not null);

    public static string KeyOf(IEnumerable<string> texts) => string.Join('\t', texts.Select(KeyOfCell));

    /// <param name="cells">The heading's cells, top to bottom, or the label.</param>
    /// <param name="column">Its column within the table.</param>
    public Coordinates? Find(string[] cells, int column = -1)
    {
        bool IsHere(Rule rule) => rule.Column is null || rule.Column == column;
        if (literal.Count > 0 && literal.GetValueOrDefault(KeyOf(cells))?.Find(IsHere) is { } exact)
            return Resolved(exact);
        foreach (var rule in patterns)
        {
            if (IsHere(rule) && Fit(rule, cells) is { } found)
                return found;
        }

        return null;
    }

    private static string KeyOfCell(string text)
    {
        var key = Folding.Key(text);
        var isWord = key.Length > 0 && !char.IsAsciiDigit(key[0]);
        return isWord ? key : Folding.Id(text);
    }

    // A band or a date says more than a name, and so does each word spelt out.
    private static int Fullness(Rule rule) =>
        rule.Texts.Sum(text => text.Length + (Placeholder.In(text) is Placeholder.Name ? 0 : FullnessOfWord));

    private Coordinates Resolved(Rule rule) =>
        resolved.TryGetValue(rule, out var known) ? known : resolved[rule] = Coordinates.Of(rule, wanted);

    private Coordinates? Fit(Rule rule, string[] cells)
    {
        if (ignoresOtherCells ? rule.Texts.Length == 0 : rule.Texts.Length != cells.Length)
            return null;
        var found = Coordinates.Unused;
        var next = 0;
        foreach (var cell in cells)
        {
            if (next < rule.Texts.Length && Fit(rule.Texts[next], cell, found) is { } more)
            {
                found = more;
                next++;
            }
        }

        if (next < rule.Texts.Length)
            return null;
        var name = found.Name ?? rule.Meaning.Name;
        return Resolved(rule) with { Name = name, Date = found.Date, Band = found.Band, Hour = found.Hour };
    }

    private Coordinates? Fit(string pattern, string cell, Coordinates soFar)
    {
        if (Placeholder.In(pattern) is not { } placeholder)
            return KeyOf([pattern]) == KeyOf([cell]) ? soFar : null;
        var text = Folding.Plain(cell);
        var ends = Folding.Plain(pattern).Split(placeholder, 2);
        var isFramed = text.Length > ends[0].Length + ends[1].Length
            && text.StartsWith(ends[0], StringComparison.OrdinalIgnoreCase)
            && text.EndsWith(ends[1], StringComparison.OrdinalIgnoreCase);
        if (!isFramed)
            return null;
        var part = text[ends[0].Length..^ends[1].Length].Trim();
        var name = pattern == placeholder ? cell : part;
        return placeholder switch
        {
            Placeholder.Band => Frequency.Parse(part, Mark, Scale) is { } hertz ? soFar with { Band = hertz } : null,
            Placeholder.Hour => Moments.IsHour(part) ? soFar with { Hour = part } : null,
            Placeholder.Date => Moments.DateKey(part) is null ? null : soFar with { Date = part },
            _ => CanBeName(part) ? soFar with { Name = $"{soFar.Name} {name}".Trim() } : null,
        };
    }

    // Next month's column of backgrounds must not pass for one more point.
    private bool CanBeName(string text) => new Sense([text], wanted) is { Foreign: null or { MayBeName: true } } sense
        && sense.Slots.Count == 0 && !sense.With.Exists(chosen => chosen.Slot == wanted.Lexicon.Period);
}
