using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Sonorule.Reading.Content;

/// <summary>Finds the encoding of a text.</summary>
internal static class TextEncodings
{
    private const int Chunk = 1 << 16;

    /// <summary>
    /// A byte-order mark decides, then the name that the user gave, then the one that a web page or XML declares, then the bytes.
    /// The notice, which has no place yet, says when a code page was inferred. The stream must be seekable and is left anywhere.
    /// </summary>
    public static (Encoding Encoding, bool IsMarked, ReadProblem? Notice) Detect(Stream stream, string? name = null)
    {
        var named = name is null ? null : Named(name) ?? throw new InputException(ReadProblems.NoSuchEncoding.Of(name));
        var buffer = new byte[Chunk];
        var bytes = Fill(stream, buffer);
        if (Marked(bytes) is { } marked)
            return (marked, true, null);
        if ((named ?? UnmarkedUtf16(bytes) ?? Declared(bytes)) is { } known)
            return (known, false, null);

        // The first letter beyond ASCII may stand in the last row.
        for (; !bytes.IsEmpty; bytes = Fill(stream, buffer))
        {
            if (Ascii.IsValid(bytes))
                continue;
            stream.Position -= bytes.Length - Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1);
            bytes = Fill(stream, new byte[Math.Min(16 * Chunk, stream.Length)]);
            var lastAscii = bytes.LastIndexOfAnyInRange((byte)0, (byte)0x2F);
            var (guess, notice) = CodePageGuess.Of(stream.Position < stream.Length && lastAscii > 0 ? bytes[..lastAscii] : bytes);
            return (guess, notice is null, notice);
        }

        return (Encoding.UTF8, true, null);
    }

    /// <summary>The name under which a user would ask for an encoding.</summary>
    public static string NameOf(Encoding encoding) => encoding.CodePage == 54936 ? "gbk" : encoding.WebName.ToLowerInvariant();

    // Not inlined, so that the assembly of code pages loads only for a file that needs it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Encoding? Named(string name)
    {
        var plain = name.Trim().ToUpperInvariant();
        try
        {
            return plain switch
            {
                "UTF8" or "UTF-8-SIG" => Encoding.UTF8,
                "UTF16" => Encoding.Unicode,
                "GBK" or "GB2312" => CodePage(54936),
                _ when int.TryParse(plain.AsSpan(plain.StartsWith("CP", StringComparison.Ordinal) ? 2 : 0), CultureInfo.InvariantCulture, out var number) && number > 0 => CodePage(number),
                _ => CodePagesEncodingProvider.Instance.GetEncoding(plain) ?? Encoding.GetEncoding(plain),
            };
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // A declaration of UTF-16 that can be read as ASCII is false.
    private static Encoding? Declared(ReadOnlySpan<byte> bytes) =>
        bytes.TrimStart(" \t\r\n"u8) is [(byte)'<', ..]
        && Markup.Charset(Encoding.Latin1.GetString(bytes)) is { } name
        && Named(name) is { } encoding
        && encoding.GetByteCount("<") == 1 ? encoding : null;

    private static Span<byte> Fill(Stream stream, byte[] buffer) => buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0x84, 0x31, 0x95, 0x33, ..] => CodePage(54936),
        _ => null,
    };

    // Digits, separators and line ends have a zero byte in UTF-16, always on the same side.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.Contains((byte)0))
            return null;
        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < bytes.Length; i += 2)
            (even, odd) = (even + (bytes[i] == 0 ? 1 : 0), odd + (bytes[i + 1] == 0 ? 1 : 0));
        if (Math.Max(even, odd) < Math.Max(2, bytes.Length / 10) || Math.Min(even, odd) * 4 > Math.Max(even, odd))
            return null;
        return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
