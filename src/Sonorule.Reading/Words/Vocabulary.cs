using System.Text.Json;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Parsing;
using Sonorule.Yaml;

namespace Sonorule.Reading.Words;

/// <summary>The everyday words of sheets: those of layouts/vocabulary.yaml, and any that the user adds.</summary>
internal sealed class Vocabulary
{
    public const string FileName = "vocabulary.yaml";

    private static readonly string[] QuantityKeys =
        ["words", "opposite", "general", "may_be_name", "of", "choice", "condition", "ingredient", "working", "output"];

    private readonly Dictionary<string, Word> words = [];
    private readonly Dictionary<string, Quantity> quantities = [];
    private readonly HashSet<string> dittos = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> remarks = [];
    private readonly List<string> deeds = [];

    public ConditionWords Conditions { get; } = new();

    public Word? this[string key] => words.GetValueOrDefault(key);

    public Quantity? QuantityNamed(string? name) => name is null ? null : quantities.GetValueOrDefault(name);

    public bool Is(ReadOnlySpan<char> text, WordKind kinds) =>
        text.Length < 40 && (this[Folding.Key(text)]?.Kinds & kinds) > 0;

    public bool IsDitto(ReadOnlySpan<char> text) => dittos.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text.Trim());

    /// <summary>Whether a text begins as the notes, signatures and page numbers round a table do.</summary>
    public bool OpensRemark(string text)
    {
        var (plain, key) = (Folding.Plain(text), Folding.Key(text));
        var isComment = plain is ['#', not (>= '0' and <= '9'), ..] or ['/', '/', ..] or ['*', ..] or ['\'', '\'', '\'', ..];
        var isPageNumber = key is ['第' or '共', .., '页'];
        return isComment || isPageNumber || remarks.Exists(opening => key.StartsWith(opening, StringComparison.Ordinal)) || IsSigner(text);
    }

    /// <summary>Whether a text says who did something, as 监测人员 and "Reviewed by" do.</summary>
    public bool IsSigner(string text)
    {
        var key = Folding.Key(text);
        bool IsEnding(string rest) => (this[rest]?.Kinds & WordKind.Signer) > 0;
        var isParticiple = Folding.Plain(text).TrimEnd(':', ' ').ToLowerInvariant().Split(' ') is [.., [_, _, .., 'e', 'd' or 'n'] or "out", "by"];
        return isParticiple || deeds.Exists(deed => key.StartsWith(deed, StringComparison.Ordinal) && IsEnding(key[deed.Length..]));
    }

    public Vocabulary Add(YamlMap file, YamlReader yaml)
    {
        var kinds = Enum.GetValues<WordKind>()[1..]
            .ToDictionary(kind => JsonNamingPolicy.SnakeCaseLower.ConvertName(kind.ToString()));
        yaml.Map(file, ["format", "words", "quantities", "conditions"]);
        Conditions.Add(file["conditions"], yaml);
        foreach (var (name, list) in yaml.Map(file["words"], kinds.Keys)?.Entries ?? [])
        {
            foreach (var text in yaml.Texts(list))
                Add(text, kinds.GetValueOrDefault(name.Text));
        }

        foreach (var (name, node) in yaml.Entries(file["quantities"]))
        {
            if (yaml.Map(node, QuantityKeys) is { } map)
                Add(name.Text, map, yaml);
        }

        return this;
    }

    private static string[] Filled(string pattern, string blank, string[] fillings) =>
        pattern.Contains(blank, StringComparison.Ordinal) ? fillings : [""];

    private void Add(string text, WordKind kind)
    {
        if (kind == WordKind.Ditto)
            dittos.Add(text);
        else if (kind == WordKind.Deed)
            deeds.Add(Folding.Key(text));
        else
            WordFor(text).Kinds |= kind;
        if (kind == WordKind.Remark)
            remarks.Add(Folding.Key(text));
    }

    private void Add(string name, YamlMap map, YamlReader yaml)
    {
        quantities.TryAdd(name, new(name)
        {
            IsGeneral = yaml.Boolean(map["general"]) ?? false,
            MayBeName = yaml.Boolean(map["may_be_name"]) ?? false,
            IsWorking = yaml.Boolean(map["working"]) ?? map["output"] is not null,
            IsIngredient = yaml.Boolean(map["ingredient"]) ?? false,
            IsCondition = yaml.Boolean(map["condition"]) ?? false,
            Of = yaml.Text(map["of"]),
            Choice = yaml.Text(map["choice"]),
            Output = yaml.Text(map["output"]),
        });
        foreach (var text in yaml.Texts(map["opposite"]))
            WordFor(text).Denies = quantities[name];
        foreach (var pattern in yaml.Texts(map["words"]))
        {
            foreach (var weighting in Filled(pattern, "{w}", ["", "A", "B", "C", "Z"]))
            {
                var weighted = pattern.Replace("{w}", weighting, StringComparison.Ordinal);
                foreach (var speed in Filled(pattern, "{t}", ["", "F", "S", "I"]))
                {
                    var word = WordFor(weighted.Replace("{t}", speed, StringComparison.Ordinal));
                    word.Quantities.Add(quantities[name]);
                    word.Weighting = weighting is [var letter] ? letter : word.Weighting;
                }
            }
        }
    }

    private Word WordFor(string text)
    {
        var key = Folding.Key(text);
        if (!words.TryGetValue(key, out var word))
            word = new(words.Count);
        return key.Length == 0 ? word : words[key] = word;
    }
}
