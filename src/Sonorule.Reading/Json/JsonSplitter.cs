using System.Text;

namespace Sonorule.Reading.Json;

/// <summary>
/// Cuts a JSON text into its records without parsing them: the items of an array, or objects one after another as in
/// JSON Lines. One record is in memory at a time, each knows its line, and a broken line spoils only itself.
/// </summary>
internal sealed class JsonSplitter(TextReader text, Place place)
{
    private readonly StringBuilder record = new();
    private long line = 1;
    private bool isInArray;
    private int previous;

    /// <exception cref="InputException">A record passes the limit, or the text stops inside the array.</exception>
    public IEnumerable<(long Line, string Json)> Records()
    {
        while (text.Peek() is >= 0 and var next)
        {
            if (next == '/' && SkipComment())
                continue;
            if (char.IsWhiteSpace((char)next) || next is ',' or '\uFEFF' or 0x1A || next == (isInArray ? ']' : '['))
            {
                isInArray ^= next is '[' or ']';
                Read();
                continue;
            }

            var start = line;
            ReadRecord();
            yield return (start, record.ToString().TrimEnd());
        }

        if (isInArray)
            throw new InputException(ReadProblems.JsonCutShort.At(place with { Row = line }));
    }

    private int Read()
    {
        var c = text.Read();
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        return previous = c;
    }

    // Takes the slash in any case, and keeps it if no comment follows.
    private bool SkipComment()
    {
        Read();
        if (text.Peek() == '*')
        {
            Read();
            for (var (before, c) = (0, Read()); c >= 0 && (before, c) != ('*', '/');)
                (before, c) = (c, Read());
            return true;
        }

        var isComment = text.Peek() == '/';
        while (isComment && text.Peek() is not (-1 or '\n' or '\r'))
            Read();
        return isComment;
    }

    private void ReadRecord()
    {
        record.Clear();
        var (depth, isInText, isEscaped, last) = (0, false, false, '\0');
        while (text.Peek() is >= 0 and var next)
        {
            var c = (char)next;
            var isNewObject = c == '{' && previous is '\n' or '\r' && depth > 0 && !isInArray && last != '[' && (last is not (':' or ',') || (depth == 1 && last == ','));
            if (isNewObject || (!isInText && depth == 0 && record.Length > 0 && (c is '\n' or '\r' || (isInArray && c is ',' or ']'))))
                return;
            if (c == '/' && !isInText)
            {
                record.Append(SkipComment() ? ' ' : '/');
                continue;
            }

            if (record.Append((char)Read()).Length > FileLimits.JsonRecordLength)
                throw FileLimits.Passed(place with { Row = line }, FileLimits.JsonRecordLength, ReadProblems.Headings.JsonCharacters);
            last = char.IsWhiteSpace(c) ? last : c;
            if (isInText)
                (isInText, isEscaped) = (c is not ('\n' or '\r') && (isEscaped || c != '"'), !isEscaped && c == '\\');
            else if (c == '"')
                isInText = true;
            else if (c is '{' or '[')
                depth++;
            else if (c is '}' or ']' && --depth <= 0)
                return;
        }
    }
}
