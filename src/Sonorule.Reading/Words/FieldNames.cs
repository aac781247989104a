using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>Finds the fields that a text names: by name, label or alias, whatever the case, spacing or unit.</summary>
internal sealed class FieldNames
{
    public const int LongestName = 200;

    private readonly Dictionary<string, List<int>> names = [];

    /// <param name="fields">The fields; null for one that no text is to name.</param>
    public FieldNames(IReadOnlyList<Field?> fields)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            if (fields[i] is not { } field)
                continue;
            foreach (var name in Of(field))
                Add(name, i, field);
        }
    }

    /// <summary>The positions of the fields that have a name with this key.</summary>
    public List<int>? this[string key] => names.GetValueOrDefault(key);

    public static string[] Of(Field field) => [field.Name, field.Label.English, field.Label.Chinese, .. field.Aliases];

    /// <summary>
    /// The positions of the fields that a whole text names, usually one or none, and the unit that it adds.
    /// </summary>
    public (List<int> Fields, Unit? Unit) Match(string text)
    {
        if (text.Length > LongestName)
            return ([], null);
        var heading = Heading.Parse(text);
        return this[Folding.Key(text)] is { } found
            ? (found, heading.Unit?.Weighting is null ? null : heading.Unit)
            : (this[Folding.Key(heading.Name)] ?? [], heading.Unit);
    }

    /// <summary>The wanted field of which a text looks like a misspelling or a longer form; else -1.</summary>
    public int Resembled(string text, Predicate<int> isWanted)
    {
        var key = text.Length > LongestName ? "" : Folding.Key(Heading.Parse(text).Name);
        foreach (var (name, owners) in names)
        {
            if (owners.FindIndex(isWanted) is >= 0 and var at && Resembles(key, name))
                return owners[at];
        }

        return -1;
    }

    public static bool Resembles(string key, string name)
    {
        var isChinese = Folding.IsChinese(name[0]);
        var shorter = Math.Min(name.Length, key.Length);
        var overlaps = key.Contains(name, StringComparison.Ordinal) || name.StartsWith(key, StringComparison.Ordinal);
        if (shorter >= (isChinese ? 2 : 5) && overlaps)
            return true;
        var mayBeMisspelt = shorter >= (isChinese ? 3 : 4) && (name.Length > 4 || isChinese || name[0] == key[0]);
        return mayBeMisspelt && Spelling.Nearest(key, [name]) is not null;
    }

    private void Add(string written, int index, Field field)
    {
        // The name duration_s also answers to "duration", and so to "duration (min)".
        var heading = Heading.Parse(written);
        var bare = heading.Unit?.Text == field.Unit ? heading.Name : written;
        var withOddUnit = Unit.Parse(field.Unit) is null ? written + field.Unit : written;
        foreach (var key in (ReadOnlySpan<string>)[Folding.Key(written), Folding.Key(bare), Folding.Key(withOddUnit)])
        {
            if (key.Length == 0)
                continue;
            if (!names.TryGetValue(key, out var owners))
                names[key] = owners = [];
            if (!owners.Contains(index))
                owners.Add(index);
        }
    }
}
