using System.Text.Json;
using Sonorule.Reading.Parsing;
using Sonorule.Yaml;

namespace Sonorule.Reading.Conditions;

/// <summary>The lists under <c>conditions</c> in the vocabulary, which says what each is.</summary>
internal enum ConditionWord
{
    WeatherHeading,
    BadWeather,
    FineWeather,
    Wind,
    AboutWeather,
    Negation,
    Joiner,
    UpperBound,
    ClassHeading,
    MeterHeading,
    Calibrator,
    ClassMark,
    Doubt,
    PartOfDay,
    BareWeather,
    ForceMark,
    ForceLead,
    ForceSpeeds,
    StrongWind,
    LowerBound,
    OverRange,
    NextDay,
    DriftHeading,
    SteadyHeading,
    Steady,
    Unsteady,
    Inside,
    InRoom,
    Dwelling,
    Outside,
    Works,
    Room,
    Windows,
    Outdoors,
    Within,
    Beside,
    Before,
    After,
    Microphone,
    OfSound,
    OtherMeasure,
    TableMark,
    Copula,
    CountEnding,
    CountLead,
    NotMeasured,
    Property,
}

/// <summary>Words that are looked for inside a cell. Unlike the others, they say nothing of a sheet's shape.</summary>
internal sealed class ConditionWords
{
    private readonly Dictionary<ConditionWord, List<string>> lists =
        Enum.GetValues<ConditionWord>().ToDictionary(kind => kind, _ => new List<string>());

    public IReadOnlyList<string> this[ConditionWord kind] => lists[kind];

    /// <summary>A text as words are looked for in it.</summary>
    public static string Fold(ReadOnlySpan<char> text) => Folding.Plain(text).ToLowerInvariant();

    /// <summary>Whether a word stands at a position, and is no part of a longer word of Latin letters.</summary>
    public static bool StandsAt(string text, int at, string word)
    {
        bool Joins(int left) => left >= 0 && left + 1 < text.Length && char.IsAsciiLetter(text[left]) && char.IsAsciiLetter(text[left + 1]);
        return text.AsSpan(at).StartsWith(word, StringComparison.Ordinal) && !Joins(at - 1) && !Joins(at + word.Length - 1);
    }

    public void Add(YamlNode? section, YamlReader yaml)
    {
        var kinds = lists.Keys.ToDictionary(kind => JsonNamingPolicy.SnakeCaseLower.ConvertName(kind.ToString()));
        foreach (var (name, list) in yaml.Map(section, kinds.Keys)?.Entries ?? [])
        {
            if (kinds.TryGetValue(name.Text, out var kind))
                lists[kind].AddRange(yaml.Texts(list).Select(text => Fold(text)).Where(text => text.Length > 0));
        }
    }

    public bool IsIn(string written, ConditionWord kind)
    {
        var text = Fold(written);
        return Enumerable.Range(0, text.Length).Any(at => LengthAt(text, at, kind) > 0);
    }

    /// <summary>Whether a word of a kind stands in a text with no negation just before it.</summary>
    public bool IsAffirmed(string written, ConditionWord kind)
    {
        var text = Fold(written);
        return Enumerable.Range(0, text.Length).Any(at => LengthAt(text, at, kind) > 0 && !Ends(text[..at], ConditionWord.Negation));
    }

    /// <summary>Whether a folded text ends in a word of a kind.</summary>
    public bool Ends(string text, ConditionWord kind)
    {
        var trimmed = text.TrimEnd();
        return lists[kind].Exists(word => word.Length <= trimmed.Length && StandsAt(trimmed, trimmed.Length - word.Length, word));
    }

    /// <summary>A text, folded, without the words of a kind.</summary>
    public string Without(string written, ConditionWord kind)
    {
        var text = Fold(written);
        for (var at = 0; at < text.Length; at++)
            text = text.Remove(at, LengthAt(text, at, kind));
        return text.Trim();
    }

    /// <summary>The length of the longest word of a kind at a position in a folded text; 0 if there is none.</summary>
    public int LengthAt(string text, int at, ConditionWord kind)
    {
        var longest = 0;
        foreach (var word in lists[kind])
        {
            if (word.Length > longest && StandsAt(text, at, word))
                longest = word.Length;
        }

        return longest;
    }
}
