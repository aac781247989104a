using System.Text;

namespace Sonorule.Reading.Content;

/// <summary>A source whose kind and encoding are known.</summary>
internal sealed class FileContent
{
    private const int HeadLength = 1 << 15;

    private readonly Encoding? encoding;

    private FileContent(InputSource source, ContentKind kind, Encoding? encoding = null)
    {
        Source = source;
        Kind = kind;
        this.encoding = encoding;
    }

    public InputSource Source { get; }

    public ContentKind Kind { get; private set; }

    /// <summary>How a workbook is stored.</summary>
    public WorkbookFormat? Format { get; private set; }

    /// <summary>The encoding of a text, by the name that <c>--encoding</c> takes; null for a workbook.</summary>
    public string? EncodingName => Kind == ContentKind.Workbook || encoding is null ? null : TextEncodings.NameOf(encoding);

    /// <summary>Whether a byte-order mark, or plain ASCII or UTF-8, decided the encoding.</summary>
    public bool IsEncodingMarked { get; private init; }

    /// <summary>The beginning of a text.</summary>
    public string Head { get; private set; } = "";

    public Place Place => new(Source.Name);

    /// <exception cref="InputException">The file is empty, or of a kind that is not read.</exception>
    public static FileContent Detect(InputSource source, ReadOptions options)
    {
        var place = new Place(source.Name);
        using var stream = source.Open();
        Span<byte> start = stackalloc byte[512];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        if (start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            return new(source, ContentKind.Workbook) { Format = start[0] == 0x50 ? WorkbookFormat.Xlsx : WorkbookFormat.Xls };
        if (start.Length > 12 && start[8..].StartsWith("WAVE"u8))
            return new(source, ContentKind.Wave);
        if (ForeignFiles.BySignature(start) is { } foreign)
            throw new InputException(foreign.At(place));

        stream.Position = 0;
        var (encoding, isMarked, notice) = TextEncodings.Detect(stream, options.Encoding);
        var content = new FileContent(source, ContentKind.Text, NoticingFallback.On(encoding, place, options)) { IsEncodingMarked = isMarked };
        content.ReadHead(encoding);
        if (notice is not null)
            options.Report(notice.At(place));
        return content;
    }

    /// <summary>The text from its beginning, without a byte-order mark.</summary>
    public StreamReader OpenText() => OpenText(encoding ?? throw new InvalidOperationException("The content is not text."));

    private static bool IsBinary(ReadOnlySpan<char> text)
    {
        var controls = 0;
        foreach (var c in text)
            controls += c is < '\t' or (> '\r' and < '\u001A') ? 1 : 0;
        return controls > 2 + (text.Length / 50);
    }

    // A title such as "[Results]" or "{site}" is not JSON.
    private static bool IsJson(ReadOnlySpan<char> text)
    {
        while (text.StartsWith("//") || text.StartsWith("/*"))
        {
            var end = text[1] == '/' ? "\n" : "*/";
            text = text.IndexOf(end) is >= 0 and var at ? text[(at + end.Length)..].TrimStart() : default;
        }

        if (text is not ['{' or '[', .. var rest])
            return false;
        return rest.TrimStart() is [] or ['"' or '\'' or '“' or '{' or '[' or '}' or ']' or '/', ..] || (text[0] == '{' && rest.Contains(':'));
    }

    private StreamReader OpenText(Encoding decoding)
    {
        var reader = new StreamReader(Source.Open(), decoding, detectEncodingFromByteOrderMarks: false, 1 << 16);
        while (reader.Peek() == '\uFEFF')
            reader.Read();
        return reader;
    }

    private void ReadHead(Encoding decoding)
    {
        using var reader = OpenText(decoding);
        var buffer = new char[HeadLength];
        Head = new(buffer, 0, reader.ReadBlock(buffer));
        var text = Head.AsSpan().TrimStart();
        if (text.IsEmpty && reader.EndOfStream)
            throw new InputException(ReadProblems.EmptyFile.At(Place));
        if (IsBinary(text))
            throw new InputException(ReadProblems.UnknownBinary.At(Place));
        if (ForeignFiles.IsWebArchive(text))
            throw new InputException(ReadProblems.WebArchive.At(Place));
        Format = text.StartsWith('<') ? Markup.FormatOf(Head, Place) : null;
        Kind = Format is not null ? ContentKind.Workbook : IsJson(text) ? ContentKind.Json : ContentKind.Text;
    }
}
