using System.Buffers;

namespace Sonorule.Writing;

/// <summary>Writes CSV as Excel reads it (RFC 4180, UTF-8), such that no text becomes a formula.</summary>
internal sealed class CsvWriter
{
    private const int BufferSize = 1 << 14;

    // Semicolons and tabs are quoted too, for the Excel that takes them as separators.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\";\t\r\n");
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,");

    private readonly Stream stream;
    private readonly System.Text.Encoder encoder = Terms.Utf8.GetEncoder();
    private readonly char[] buffer = new char[BufferSize];
    private readonly byte[] bytes = new byte[Terms.Utf8.GetMaxByteCount(BufferSize)];
    private int used;
    private bool inRow;

    /// <param name="stream">Where to write; it is left open.</param>
    /// <param name="byteOrderMark">Without the mark, Excel reads the file in the system's code page and garbles Chinese.</param>
    public CsvWriter(Stream stream, bool byteOrderMark)
    {
        this.stream = stream;
        if (byteOrderMark)
            Append('\uFEFF');
    }

    /// <summary>Writes a whole sheet.</summary>
    public void Write(Sheet sheet)
    {
        var columns = sheet.Columns();
        WriteHeadings(columns);
        foreach (var row in sheet.Rows(columns))
        {
            foreach (var cell in row)
                Write(cell);
            EndRow();
        }

        Flush();
    }

    public void WriteHeadings(IEnumerable<SheetColumn> columns)
    {
        foreach (var column in columns)
            Write(column.Heading);
        EndRow();
    }

    public void Write(in SheetCell cell)
    {
        if (cell.Value.Kind == ValueKind.Text)
        {
            Write(cell.Value.AsText());
            return;
        }

        StartCell();
        if (cell.Value.IsAbsent)
            return;

        if (BufferSize - used < NumberText.MostCharacters)
            Drain();
        if (cell.Value.Kind == ValueKind.Number && NumberText.TryFormat(cell.Value.Scalar, cell.Decimals, buffer.AsSpan(used), out var length))
            used += length;
        else
            Append(cell.ToString());
    }

    public void Write(ReadOnlySpan<char> text)
    {
        StartCell();
        if (text.IsEmpty)
            return;

        var quoted = text.ContainsAny(NeedQuotes);
        if (quoted)
            Append('"');
        if (CouldBeFormula(text))
            Append('\'');
        while (quoted && text.IndexOf('"') is >= 0 and var quote)
        {
            Append(text[..(quote + 1)]);
            Append('"');
            text = text[(quote + 1)..];
        }

        Append(text);
        if (quoted)
            Append('"');
    }

    public void EndRow()
    {
        Append("\r\n");
        inRow = false;
    }

    public void Flush()
    {
        Drain();
        stream.Flush();
    }

    private static bool CouldBeFormula(ReadOnlySpan<char> text) => !char.IsAsciiLetterOrDigit(text[0]) && text.Trim() switch
    {
        ['=' or '@' or '＝' or '＠', ..] => true,
        ['+' or '-' or '＋' or '－', _, ..] signed => signed[1..].ContainsAnyExcept(NumberCharacters) || !char.IsAsciiDigit(signed[^1]),
        _ => false,
    };

    private void StartCell()
    {
        if (inRow)
            Append(',');
        inRow = true;
    }

    private void Append(char character)
    {
        if (used == BufferSize)
            Drain();
        buffer[used++] = character;
    }

    private void Append(ReadOnlySpan<char> text)
    {
        while (text.Length > BufferSize - used)
        {
            var room = BufferSize - used;
            text[..room].CopyTo(buffer.AsSpan(used));
            text = text[room..];
            used = BufferSize;
            Drain();
        }

        text.CopyTo(buffer.AsSpan(used));
        used += text.Length;
    }

    private void Drain()
    {
        stream.Write(bytes, 0, encoder.GetBytes(buffer.AsSpan(0, used), bytes, flush: false));
        used = 0;
    }
}
