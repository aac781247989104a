namespace Sonorule.Reading;

/// <summary>Bytes that wait for their turn: in memory while they are few, then in a file that nothing can leave behind.</summary>
/// <param name="create">Makes the file; by default in the temporary folder.</param>
internal sealed class TemporaryStream(Func<Stream>? create = null) : Stream
{
    private const int MostInMemory = 1 << 20;

    private Stream store = new MemoryStream();
    private Stream? file;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => true;

    public override long Length => Guarded(() => store.Length);

    public override long Position
    {
        get => store.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            if (file is null && store.Position + buffer.Length > MostInMemory)
                MoveToFile();
            store.Write(buffer);
        }
        catch (Exception cause) when (TemporaryFolderException.IsCause(cause))
        {
            throw new TemporaryFolderException(cause);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void WriteByte(byte value) => Write([value]);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    // Reading comes after a seek, which has written all that waited.
    public override int Read(Span<byte> buffer) => store.Read(buffer);

    public override int Read(byte[] buffer, int offset, int count) => store.Read(buffer, offset, count);

    public override int ReadByte() => store.ReadByte();

    public override long Seek(long offset, SeekOrigin origin) => Guarded(() => store.Seek(offset, origin));

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    // What is still in the buffer is not wanted, and may be what the disk had no room for.
    protected override void Dispose(bool disposing)
    {
        file?.Dispose();
        base.Dispose(disposing);
    }

    private static long Guarded(Func<long> step)
    {
        try
        {
            return step();
        }
        catch (Exception cause) when (TemporaryFolderException.IsCause(cause))
        {
            throw new TemporaryFolderException(cause);
        }
    }

    private static FileStream CreateFile()
    {
        var path = Path.Combine(Path.GetTempPath(), $"sonorule-{Path.GetRandomFileName()}");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 0 };
        if (OperatingSystem.IsWindows())
            options.Options = FileOptions.DeleteOnClose;
        else
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var created = new FileStream(path, options);

        // A file with no name cannot be left behind, however the process ends.
        if (!OperatingSystem.IsWindows())
            File.Delete(path);
        return created;
    }

    private void MoveToFile()
    {
        var memory = (MemoryStream)store;
        file = create?.Invoke() ?? CreateFile();
        store = new BufferedStream(file, 1 << 16);
        memory.WriteTo(store);
        store.Position = memory.Position;
    }
}
