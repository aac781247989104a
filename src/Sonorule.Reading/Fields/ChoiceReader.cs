using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>Turns the label or alias of a choice into its key, and the words for yes and no into a boolean.</summary>
internal sealed class ChoiceReader
{
    private const int MostRemembered = 1000;

    private readonly Field field;
    private readonly ChoiceReader? standard;
    private readonly Dictionary<string, Value> written = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Value>.AlternateLookup<ReadOnlySpan<char>> bySpan;

    // Absent where two choices differ only in case or punctuation.
    private readonly Dictionary<string, Value> folded = [];

    public ChoiceReader(Field field)
    {
        this.field = field;
        bySpan = written.GetAlternateLookup<ReadOnlySpan<char>>();
        if (field.Kind == ValueKind.Boolean)
        {
            Add(true, ["true", "yes", "y", "1", "是", "有", "√", "✓", "✔", field.Name, field.Label.Chinese]);
            Add(false, ["false", "no", "n", "0", "否", "无", "×", "✗"]);
        }

        foreach (var choice in field.Choices)
            written[choice.Key] = choice.Key;
        standard = field.InStandard is { Choices.Count: > 0 } original ? new(original) : null;
        foreach (var choice in field.Choices)
            Add(choice.Key, [choice.Key, choice.Label.English, choice.Label.Chinese, .. choice.Aliases]);
    }

    /// <summary>The value that a text names; absent if it names none.</summary>
    public Value Find(ReadOnlySpan<char> text)
    {
        if (bySpan.TryGetValue(text, out var value) || bySpan.TryGetValue(text.Trim(), out value))
            return value;
        value = InStandard(text) ?? folded.GetValueOrDefault(KeyOf(text));
        if (written.Count < MostRemembered)
            written[text.ToString()] = value;
        return value;
    }

    public ReadProblem? Read(ReadOnlySpan<char> text, out Value value)
    {
        value = Find(text);
        return value.IsAbsent ? Unknown(text) : null;
    }

    // Whatever a local rule calls its values, the standard's words keep their meaning.
    private Value? InStandard(ReadOnlySpan<char> text) =>
        standard?.Find(text) is { IsAbsent: false } value && field.FindChoice(value.AsText()) is not null ? value : (Value?)null;

    private ReadProblem Unknown(ReadOnlySpan<char> text)
    {
        static Wording Shown(Choice choice) => new(choice.Key, $"{choice.Label.Chinese}（{choice.Key}）");
        var known = field.Kind == ValueKind.Boolean ? [Choice.Yes, Choice.No] : field.Choices.Select(Shown).ToList();
        return ReadProblems.NotAChoice.Of(Folding.Quoted(text), FieldReader.Shown(field), known);
    }

    // Marks between digits count: 2.0 is 2, and neither 1-2 nor 1.2 is 12.
    private static string KeyOf(ReadOnlySpan<char> text)
    {
        if (NumberText.TryParse(text, out var number) && !number.IsAmbiguous)
            return Exact.Format(number.Value) + (Folding.Key(number.Suffix) is [>= '0' and <= '9', ..] ? number.Suffix : Folding.Key(number.Suffix));
        return Folding.Key(text) is { Length: > 0 } key && !char.IsAsciiDigit(key[0]) ? key : Folding.Plain(text);
    }

    private void Add(Value value, string[] names)
    {
        foreach (var name in names)
        {
            written.TryAdd(name, InStandard(name) ?? value);
            var key = KeyOf(name);
            folded[key] = folded.TryGetValue(key, out var other) && other != value ? default : value;
        }
    }
}
