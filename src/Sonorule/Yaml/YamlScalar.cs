namespace Sonorule.Yaml;

internal sealed class YamlScalar(Location location, string text, bool isPlain) : YamlNode(location)
{
    public const string RenamedSuffix = "_of_parent";

    private int[]? offsets;

    public string Text { get; } = text;

    /// <summary>Whether it was written without quotes.</summary>
    public bool IsPlain { get; } = isPlain;

    /// <summary>The names in its expressions that stand for themselves with <see cref="RenamedSuffix"/>, having given way to an extending pack's.</summary>
    public IReadOnlyList<string> Renamed { get; init; } = [];

    public bool IsNone => IsPlain && Text is ("none" or "null" or "~");

    /// <summary>Where a stretch of <see cref="Text"/> stands in the file, whatever quoting and folding came between.</summary>
    public Location Within(int start, int length)
    {
        offsets ??= Align();
        var from = offsets[Math.Min(start, Text.Length)];
        return Location.Source.At(from, length == 0 ? 0 : offsets[Math.Min(start + length - 1, Text.Length)] + 1 - from);
    }

    private int[] Align()
    {
        var raw = Location.Source.Text;
        var end = Math.Min(raw.Length, Location.Offset + Location.Length);
        var at = Location.Offset;
        if (!IsPlain && at < end)
            at = raw[at] is '>' or '|' && raw.IndexOf('\n', at) is >= 0 and var header ? header + 1 : at + 1;

        var aligned = new int[Text.Length + 1];
        for (var i = 0; i < Text.Length; i++)
        {
            // Spaces are folded and an escape has no match; both stay where the last character left off.
            var found = char.IsWhiteSpace(Text[i]) || at >= end ? -1 : raw.IndexOf(Text[i], at, Math.Min(end - at, 200));
            aligned[i] = found >= 0 ? found : at;
            at = found >= 0 ? found + 1 : at;
        }

        aligned[Text.Length] = at;
        return aligned;
    }
}
