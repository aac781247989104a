namespace Sonorule.Diagnostics;

/// <summary>The text of one pack file, with line ends made uniform.</summary>
internal sealed class SourceText(string path, string text)
{
    private int[]? lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>For a part, the text of the pack that includes it.</summary>
    public SourceText? Whole { get; init; }

    private int[] LineStarts => lineStarts ??= FindLineStarts();

    public Location At(int offset, int length) => new(this, Math.Clamp(offset, 0, Text.Length), Math.Max(length, 0));

    public int LineIndexOf(int offset) => Array.BinarySearch(LineStarts, offset) is var found && found >= 0 ? found : ~found - 1;

    public int StartOf(int lineIndex) => LineStarts[lineIndex];

    public string LineText(int lineIndex) => Text[LineStarts[lineIndex]..(lineIndex + 1 < LineStarts.Length ? LineStarts[lineIndex + 1] - 1 : Text.Length)];

    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        for (var end = Text.IndexOf('\n', StringComparison.Ordinal); end >= 0; end = Text.IndexOf('\n', end + 1))
            starts.Add(end + 1);
        return [.. starts];
    }
}
