using System.Security.Cryptography;
using System.Text;

namespace Sonorule.Reading;

/// <summary>
/// The bytes of one input under the name that messages use. It can be opened again and again, because an encoding or
/// a date order is settled from the whole file; a pipe is therefore copied first, to a temporary file if it is long.
/// </summary>
internal sealed class InputSource : IDisposable
{
    private const int MostBytesInMemory = 8 << 20;

    private Func<Stream>? openOnce;
    private byte[]? bytes;
    private FileStream? spool;

    private InputSource(string name) => Name = name;

    public string Name { get; }

    /// <summary>The path, if this is a file.</summary>
    public string? Path { get; private init; }

    /// <summary>The files, if this stands for several that are parts of one log. It has no bytes of its own then.</summary>
    public IReadOnlyList<InputSource>? Parts { get; private init; }

    /// <summary>Several files as one log, which is named after the first and the last. It disposes of them.</summary>
    public static InputSource Joining(IEnumerable<InputSource> parts)
    {
        List<InputSource> ordered = [.. parts.OrderBy(part => part.Name, StringComparer.Ordinal)];
        var between = ordered.Count == 2 ? "+" : "…";
        return new($"{ordered[0].Name} {between} {System.IO.Path.GetFileName(ordered[^1].Name)}") { Parts = ordered };
    }

    public static InputSource FromPath(string path) => new(path) { Path = path };

    public static InputSource StandardInput() => new("<stdin>") { openOnce = Console.OpenStandardInput };

    /// <summary>Reads the stream to its end when first opened, and leaves it open.</summary>
    public static InputSource FromStream(string name, Stream stream) => new(name) { openOnce = () => stream };

    public static InputSource FromBytes(string name, byte[] bytes) => new(name) { bytes = bytes };

    public static InputSource FromText(string name, string text) => FromBytes(name, [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)]);

    /// <summary>A new seekable stream from the first byte.</summary>
    /// <exception cref="InputException">The file cannot be opened.</exception>
    public Stream Open()
    {
        try
        {
            if (openOnce is { } open)
            {
                openOnce = null;
                Copy(open());
            }

            if (bytes is not null)
                return new MemoryStream(bytes, writable: false);

            // Excel keeps its files open for writing.
            var file = new FileStream(spool?.Name ?? Path!, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (file.CanSeek)
                return file;
            using (file)
                Copy(file);
            return Open();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputException(WhyNot(e).At(new(Name)));
        }
    }

    /// <summary>The SHA-256 of the bytes, in lower-case hexadecimal.</summary>
    public string Hash()
    {
        using var stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    public void Dispose()
    {
        spool?.Dispose();
        foreach (var part in Parts ?? [])
            part.Dispose();
    }

    private void Copy(Stream stream)
    {
        using var memory = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (memory.Length < MostBytesInMemory)
        {
            var read = stream.Read(buffer);
            if (read == 0)
            {
                bytes = memory.ToArray();
                return;
            }

            memory.Write(buffer, 0, read);
        }

        Spool(memory.GetBuffer().AsSpan(0, (int)memory.Length));
        while (stream.Read(buffer) is > 0 and var count)
            Spool(buffer.AsSpan(0, count));
    }

    private void Spool(ReadOnlySpan<byte> more)
    {
        try
        {
            spool ??= new(System.IO.Path.GetTempFileName(), FileMode.Open, FileAccess.Write, FileShare.Read | FileShare.Delete, 0, FileOptions.DeleteOnClose);
            spool.Write(more);
        }
        catch (Exception cause) when (TemporaryFolderException.IsCause(cause))
        {
            throw new InputException(new TemporaryFolderException(cause).Problem.At(new(Name)));
        }
    }

    private ReadProblem WhyNot(Exception e) => e switch
    {
        _ when Directory.Exists(Path) => ReadProblems.FolderForFile.Of(),
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => ReadProblems.NoSuchFile.Of(),
        UnauthorizedAccessException => ReadProblems.FileForbidden.Of(),
        _ => ReadProblems.FileUnreadable.Of(e.Message.TrimEnd('.')),
    };
}
