using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>Finds the fields that a heading names: by name, label or alias, whatever the case, spacing or unit.</summary>
internal sealed class HeadingMatcher
{
    private const int LongestHeading = 200;
    private const int MostWords = 12;

    private readonly Dictionary<string, List<Name>> names = [];

    public HeadingMatcher(IReadOnlyList<Field> fields)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            var field = fields[i];
            foreach (var name in (ReadOnlySpan<string>)[field.Name, field.Label.English, field.Label.Chinese])
                Add(name, i, field, isSymbol: false);
            foreach (var alias in field.Aliases)
                Add(alias, i, field, isSymbol: alias.Length <= 6 && char.IsUpper(alias.FirstOrDefault()));
        }
    }

    /// <summary>The positions of the fields that a heading names, usually one or none, and the unit that it adds.</summary>
    public (List<int> Fields, Unit? Unit) Match(string text)
    {
        if (text.Length > LongestHeading)
            return ([], null);
        var heading = Heading.Parse(text);
        var found = names.GetValueOrDefault(Folding.Key(text));
        if (found is not null)
            return (found.ConvertAll(name => name.Field), heading.Unit?.Weighting is null ? null : heading.Unit);
        return (names.GetValueOrDefault(Folding.Key(heading.Name))?.ConvertAll(name => name.Field) ?? MatchWords(heading.Words()), heading.Unit);
    }

    /// <summary>The field, among those that <paramref name="isWanted"/> accepts, of which a heading looks like a misspelling or a longer form; else -1.</summary>
    public int Resembled(string text, Func<int, bool> isWanted)
    {
        var key = text.Length > LongestHeading ? "" : Folding.Key(Heading.Parse(text).Name);
        foreach (var (name, owners) in names)
        {
            var isChinese = Folding.IsChinese(name[0]);
            var shorter = Math.Min(name.Length, key.Length);
            var isLike = (shorter >= (isChinese ? 2 : 5) && (key.Contains(name, StringComparison.Ordinal) || name.StartsWith(key, StringComparison.Ordinal)))
                || (shorter >= (isChinese ? 3 : 4) && (name.Length > 4 || isChinese || name[0] == key[0]) && Spelling.Nearest(key, [name]) is not null);
            if (isLike && owners.Find(owner => isWanted(owner.Field)) is { } like)
                return like.Field;
        }

        return -1;
    }

    private void Add(string written, int index, Field field, bool isSymbol)
    {
        // The name duration_s also answers to "duration", and so to "duration (min)".
        var heading = Heading.Parse(written);
        var bare = heading.Unit?.Text == field.Unit ? heading.Name : written;
        foreach (var key in (ReadOnlySpan<string>)[Folding.Key(written), Folding.Key(bare), Folding.Key(Unit.Parse(field.Unit) is null ? written + field.Unit : written)])
        {
            if (key.Length == 0)
                continue;
            if (!names.TryGetValue(key, out var owners))
                names[key] = owners = [];
            if (!owners.Exists(owner => owner.Field == index))
                owners.Add(new(index, isSymbol));
        }
    }

    // "测量值 Measured level" says one thing twice. In "Background Leq" the symbol only says what kind of level it is.
    private List<int> MatchWords(List<string> words)
    {
        var parts = new List<List<Name>>();
        for (int start = 0, end; start < words.Count && words.Count <= MostWords; start = end)
        {
            for (end = words.Count; end > start && !names.ContainsKey(string.Concat(words[start..end]));)
                end--;
            if (end == start)
                return [];
            parts.Add(names[string.Concat(words[start..end])]);
        }

        if (parts.Exists(part => !part.TrueForAll(name => name.IsSymbol)))
            parts.RemoveAll(part => part.TrueForAll(name => name.IsSymbol));
        return parts.Count == 0 ? [] : parts[0].ConvertAll(name => name.Field).FindAll(field => parts.TrueForAll(part => part.Exists(name => name.Field == field)));
    }

    private sealed record Name(int Field, bool IsSymbol);
}
