using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>Finds the rule for a heading or a label: one that spells it out, or else the fullest pattern that it fits.</summary>
internal sealed class RuleSet
{
    private readonly Wanted wanted;
    private readonly Dictionary<string, List<Rule>> literal = [];
    private readonly List<Rule> patterns;
    private readonly Dictionary<Rule, Coordinates> resolved = new(ReferenceEqualityComparer.Instance);
    private readonly bool ignoresOtherCells;

    public RuleSet(List<Rule> rules, Wanted wanted, bool ignoresOtherCells = false)
    {
        this.wanted = wanted;
        this.ignoresOtherCells = ignoresOtherCells;
        var ordered = rules.OrderByDescending(rule => rule.Column is not null).ThenByDescending(rule => rule.Texts.Length).ToList();
        patterns = [.. ordered.Where(rule => ignoresOtherCells || HasPlaceholder(rule)).OrderBy(HasPlaceholder).ThenByDescending(Fullness)];
        foreach (var rule in ordered.Where(rule => !HasPlaceholder(rule)))
            (literal.TryGetValue(KeyOf(rule.Texts), out var same) ? same : literal[KeyOf(rule.Texts)] = []).Add(rule);
    }

    /// <summary>The decimal mark of the frequencies, if it is known.</summary>
    public char? Mark { get; set; }

    /// <summary>What a frequency without a unit is multiplied by.</summary>
    public double Scale { get; set; } = 1;

    public static bool HasPlaceholder(Rule rule) => Array.Exists(rule.Texts, text => Placeholder.In(text) is not null);

    public static string KeyOf(IEnumerable<string> texts) =>
        string.Join('\t', texts.Select(text => Folding.Key(text) is { Length: > 0 } key && !char.IsAsciiDigit(key[0]) ? key : Folding.Id(text)));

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

    // A band or a date says more than a name, and so does each word spelt out.
    private static int Fullness(Rule rule) => rule.Texts.Sum(text => text.Length + (Placeholder.In(text) is Placeholder.Name ? 0 : 100));

    private Coordinates Resolved(Rule rule) => resolved.TryGetValue(rule, out var known) ? known : resolved[rule] = Coordinates.Of(rule, wanted);

    private Coordinates? Fit(Rule rule, string[] cells)
    {
        if (ignoresOtherCells ? rule.Texts.Length == 0 : rule.Texts.Length != cells.Length)
            return null;
        var (found, next) = (Coordinates.Unused, 0);
        foreach (var cell in cells)
        {
            if (next < rule.Texts.Length && Fit(rule.Texts[next], cell, found) is { } more)
                (found, next) = (more, next + 1);
        }

        return next < rule.Texts.Length ? null
            : Resolved(rule) with { Name = found.Name ?? rule.Meaning.Name, Date = found.Date, Band = found.Band, Hour = found.Hour };
    }

    private Coordinates? Fit(string pattern, string cell, Coordinates soFar)
    {
        if (Placeholder.In(pattern) is not { } placeholder)
            return KeyOf([pattern]) == KeyOf([cell]) ? soFar : null;
        var (text, ends) = (Folding.Plain(cell), Folding.Plain(pattern).Split(placeholder, 2));
        var isFramed = text.Length > ends[0].Length + ends[1].Length
            && text.StartsWith(ends[0], StringComparison.OrdinalIgnoreCase) && text.EndsWith(ends[1], StringComparison.OrdinalIgnoreCase);
        if (!isFramed)
            return null;
        var part = text[ends[0].Length..^ends[1].Length].Trim();
        return placeholder switch
        {
            Placeholder.Band => Frequency.Parse(part, Mark, Scale) is { } hertz ? soFar with { Band = hertz } : null,
            Placeholder.Hour => Moments.IsHour(part) ? soFar with { Hour = part } : null,
            Placeholder.Date => Moments.DateKey(part) is null ? null : soFar with { Date = part },
            _ => CanBeName(part) ? soFar with { Name = $"{soFar.Name} {(pattern == placeholder ? cell : part)}".Trim() } : null,
        };
    }

    // Next month's column of backgrounds must not pass for one more point.
    private bool CanBeName(string text) => new Sense([text], wanted) is { Foreign: null or { MayBeName: true } } sense
        && sense.Slots.Count == 0 && !sense.With.Exists(chosen => chosen.Slot == wanted.Lexicon.Period);
}
