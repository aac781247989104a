using System.Globalization;
using System.Text.RegularExpressions;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>What a text such as "晴，无雨雪，风速2.1m/s" says.</summary>
internal sealed partial class WeatherText
{
    private static readonly ConditionWord[] Kinds =
    [
        ConditionWord.FineWeather, ConditionWord.BadWeather, ConditionWord.Negation, ConditionWord.Joiner,
        ConditionWord.Wind, ConditionWord.AboutWeather, ConditionWord.UpperBound, ConditionWord.WeatherHeading,
    ];

    private readonly ConditionWords words;
    private readonly string text;

    public WeatherText(string written, ConditionWords words)
    {
        this.words = words;
        text = ConditionWords.Fold(written);
        var isDenied = false;
        var last = ConditionWord.Negation;
        for (var at = 0; at < text.Length;)
        {
            var (kind, length) = Kinds.Select(each => (each, words.LengthAt(text, at, each))).MaxBy(found => found.Item2);
            var isQualified = kind == ConditionWord.BadWeather && words.LengthAt(text, at, ConditionWord.BareWeather) < length;
            isDenied &= !isQualified || last == ConditionWord.Negation;
            last = length > 0 ? kind : last;
            isDenied = length > 0 ? Take(kind, isDenied) : TakeCharacter(at, isDenied);
            at += Math.Max(1, length);
        }
    }

    public bool IsBad { get; private set; }

    /// <summary>Whether it speaks of fine weather, or denies bad.</summary>
    public bool IsFine { get; private set; }

    public bool HasUnknownWords { get; private set; }

    /// <summary>The part of a text that holds in a period: of "昼间晴，夜间小雨" one half, and all if the period is not known.</summary>
    public static string PartFor(string written, Value period, Lexicon lexicon)
    {
        var phrase = lexicon.Parse(written);
        var marks = phrase.Terms.FindAll(term => term.Choice is { } chosen && chosen.Slot == lexicon.Period);
        var parts = marks.Select((mark, i) => phrase.Text[mark.End..(i + 1 < marks.Count ? marks[i + 1].Start : ^0)]).ToList();

        // In "晴(昼间)，小雨(夜间)" the words do not follow their period.
        var isDivided = !period.IsAbsent && parts.TrueForAll(part => part.Any(char.IsLetterOrDigit)) && !parts.Exists(part => part is [')', ..]);
        var own = parts.Where((_, i) => !isDivided || period == marks[i].Choice!.Key);
        return string.Join(',', own.Prepend(phrase.Text[..(marks.Count > 0 ? marks[0].Start : ^0)]));
    }

    /// <summary>The greatest wind speed that it states, in m/s. An upper bound states none.</summary>
    public double? WindSpeed()
    {
        double? greatest = null;
        foreach (Match figure in Figure().Matches(text))
        {
            var before = text[..figure.Index].TrimEnd(' ', ':', '=');
            var after = text[(figure.Index + figure.Length)..].TrimStart();
            bool Precedes(ConditionWord kind) => words[kind].Any(word => before.EndsWith(word, StringComparison.Ordinal));
            var isBound = Precedes(ConditionWord.UpperBound) || words.LengthAt(after, 0, ConditionWord.UpperBound) > 0;
            var isBareSpeed = Precedes(ConditionWord.Wind) && after is [] or [',' or ';' or ')', ..];
            var size = figure.Groups["unit"].Success ? Unit.Parse(figure.Groups["unit"].Value)?.Size : isBareSpeed ? 1 : null;
            if (size is null || isBound)
                continue;
            var speed = figure.Groups["speed"].Captures.Max(each => double.Parse(each.Value, CultureInfo.InvariantCulture));
            greatest = Math.Max(greatest ?? 0, Exact.Snap(speed * size.Value));
        }

        return greatest;
    }

    /// <summary>The speeds in m/s that its greatest wind force stands for: above the first, up to the second.</summary>
    /// <param name="isOfWind">Whether the heading has already said that this is the wind.</param>
    public (double Above, double Most)? WindForce(bool isOfWind)
    {
        var speeds = words[ConditionWord.ForceSpeeds];
        double Top(int force) => force >= 0 && NumberText.TryParse(speeds[Math.Min(force, speeds.Count - 1)], out var top) ? top.Value : -1;
        (double Above, double Most)? greatest = null;
        foreach (Match figure in Force().Matches(text))
        {
            var before = text[..figure.Index].TrimEnd(' ', ':', '=');
            var after = text[(figure.Index + figure.Length)..].TrimStart();
            var mark = words.LengthAt(after, 0, ConditionWord.ForceMark);
            var isMarked = mark > 0 || (words.Ends(before, ConditionWord.ForceMark) && char.IsAscii(before[^1]));
            var isBound = words.Ends(before, ConditionWord.UpperBound) || words.LengthAt(after, mark, ConditionWord.UpperBound) > 0;
            if (!isMarked || isBound || !(isOfWind || words.IsIn(before, ConditionWord.ForceLead)))
                continue;
            var forces = figure.Groups["force"].Captures.Select(each => Numerals.Whole(each.Value)).ToList();
            if (words.Ends(before, ConditionWord.LowerBound) || words.LengthAt(after, mark, ConditionWord.LowerBound) > 0)
                forces.Add(speeds.Count - 1);
            if (greatest is null || Top(forces.Max()) > greatest.Value.Most)
                greatest = (Top(forces.Min() - 1), Top(forces.Max()));
        }

        return greatest;
    }

    [GeneratedRegex($"(?<![0-9.])(?<force>[0-9]{{1,2}}|{Numerals.Pattern})( ?[-~〜至到] ?(?<force>[0-9]{{1,2}}|{Numerals.Pattern}))?(?![0-9.])")]
    private static partial Regex Force();

    [GeneratedRegex(@"(?<speed>[0-9]{1,4}(\.[0-9]+)?)( ?[-~〜至] ?(?<speed>[0-9]{1,4}(\.[0-9]+)?))? ?\(?(?<unit>m/s|km/h|mph|米/秒)?\)?")]
    private static partial Regex Figure();

    // Each returns whether a negation still holds: it reaches over a list of bad weather, as in 无雨雪、雷电, and no further.
    private bool Take(ConditionWord kind, bool isDenied)
    {
        IsBad |= kind == ConditionWord.BadWeather && !isDenied;
        IsFine |= kind == (isDenied ? ConditionWord.BadWeather : ConditionWord.FineWeather);
        HasUnknownWords |= kind == ConditionWord.FineWeather && isDenied;
        return kind == ConditionWord.Negation || (isDenied && kind is ConditionWord.BadWeather or ConditionWord.Joiner);
    }

    private bool TakeCharacter(int at, bool isDenied)
    {
        HasUnknownWords |= char.IsLetter(text[at]);
        var partsLatinWords = text[at] == ' ' && at + 1 < text.Length && char.IsAsciiLetter(text[at + 1]);
        return isDenied && partsLatinWords;
    }
}
