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
            return new(source, ContentKind.Workbook);
        if (start.Length > 12 && start[8..].StartsWith("WAVE"u8))
            return new(source, ContentKind.Wave);
        if (start.StartsWith("%PDF"u8))
            throw NotData(place, new("a PDF document", "PDF 文档"));
        if (start is [0x1F, 0x8B, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..] || start.StartsWith("Rar!"u8))
            throw new InputException(place, new("This is a compressed archive. Unpack it first.", "这是压缩包，请先解压。"));

        stream.Position = 0;
        var (encoding, notice) = TextEncodings.Detect(stream, options.Encoding);
        var content = new FileContent(source, ContentKind.Text, NoticingFallback.On(encoding, place, options));
        content.ReadHead(encoding);
        if (notice is not null)
            options.Notify?.Invoke(notice.At(place));
        return content;
    }

    /// <summary>The text from its beginning, without a byte-order mark.</summary>
    public StreamReader OpenText() => OpenText(encoding ?? throw new InvalidOperationException("The content is not text."));

    private static InputException NotData(Place place, Wording what) => new(place, new(
        $"This is {what.English}, which cannot be read as data. Save the table as .xlsx or CSV.",
        $"这是{what.Chinese}，无法作为数据读取。请将表格另存为 .xlsx 或 CSV。"));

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
            throw new InputException(Place, new("The file is empty. Save or export it again.", "文件是空的，请重新保存或导出。"));
        if (IsBinary(text))
            throw NotData(Place, new("a binary file of an unknown kind", "未知类型的二进制文件"));
        if (text.StartsWith('<') && (text.StartsWith("<?xml") || text.Contains("<table", StringComparison.OrdinalIgnoreCase) || text.Contains("<html", StringComparison.OrdinalIgnoreCase)))
            throw NotData(Place, new("a web page or XML", "网页或 XML 文件"));
        Kind = IsJson(text) ? ContentKind.Json : ContentKind.Text;
    }
}
