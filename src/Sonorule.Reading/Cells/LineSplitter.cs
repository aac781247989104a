namespace Sonorule.Reading.Cells;

/// <summary>Splits a line into unquoted cells. A quote counts only at the start of a cell; a space as separator stands for any run of blanks.</summary>
internal sealed class LineSplitter(char separator)
{
    private readonly List<int> starts = [];
    private char[] characters = new char[256];
    private int length;

    /// <summary>Whether the line ended inside quotes.</summary>
    public bool IsOpen { get; private set; }

    public int Count => starts.Count - 1;

    /// <summary>The cells, one character apart.</summary>
    public ReadOnlySpan<char> Text => characters.AsSpan(0, length);

    public ReadOnlySpan<char> this[int column] => characters.AsSpan(starts[column], starts[column + 1] - starts[column] - 1);

    public void Start(ReadOnlySpan<char> line)
    {
        starts.Clear();
        starts.Add(0);
        (length, IsOpen) = (0, false);
        Split(separator == ' ' ? line.Trim() : line);
    }

    /// <summary>Goes on with an open cell. False if its closing quote does not end it, which shows that the opening one was a slip.</summary>
    public bool Continue(ReadOnlySpan<char> line)
    {
        Append("\n");
        line = ReadQuoted(line);
        if (IsOpen)
            return true;
        var end = NextSeparator(line);
        if (!(end < 0 ? line : line[..end]).IsWhiteSpace())
            return false;
        EndCell();
        if (end >= 0)
            Split(line[(end + 1)..]);
        return true;
    }

    private void Split(ReadOnlySpan<char> line)
    {
        while (true)
        {
            var unpadded = separator == ' ' ? line = line.TrimStart() : line.TrimStart(' ');
            var isQuoted = unpadded.StartsWith('"');
            if (isQuoted)
                line = ReadQuoted(unpadded[1..]);
            if (IsOpen)
                return;
            var end = NextSeparator(line);
            var rest = end < 0 ? line : line[..end];
            Append(isQuoted ? rest.TrimEnd() : rest);
            EndCell();
            if (end < 0)
                return;
            line = line[(end + 1)..];
        }
    }

    private ReadOnlySpan<char> ReadQuoted(ReadOnlySpan<char> line)
    {
        while (line.IndexOf('"') is >= 0 and var quote)
        {
            var isDoubled = line[(quote + 1)..].StartsWith('"');
            Append(line[..(isDoubled ? quote + 1 : quote)]);
            line = line[(quote + (isDoubled ? 2 : 1))..];
            if (!isDoubled)
            {
                IsOpen = false;
                return line;
            }
        }

        Append(line);
        IsOpen = true;
        return default;
    }

    // Someone who types full-width commas types some narrow ones too.
    private int NextSeparator(ReadOnlySpan<char> line) => separator switch
    {
        ' ' => line.IndexOfAny(' ', '\t', '\u3000'),
        '，' => line.IndexOfAny('，', ','),
        _ => line.IndexOf(separator),
    };

    private void EndCell()
    {
        Append("\t");
        starts.Add(length);
    }

    private void Append(ReadOnlySpan<char> text)
    {
        if (length + text.Length > characters.Length)
            Array.Resize(ref characters, 2 * (length + text.Length));
        text.CopyTo(characters.AsSpan(length));
        length += text.Length;
    }
}
