namespace Sonorule.Cli;

/// <summary>A file that appears whole or not at all: it is written beside its place and moved there by <see cref="Commit"/>.</summary>
internal sealed class AtomicFile : IDisposable
{
    private const int MostLinks = 40;

    private readonly string target;
    private readonly string? draft;
    private readonly FileStream stream;

    public AtomicFile(string path)
    {
        // Opening what is there finds out now, not after the work, that it is read-only or open in Excel.
        if (File.Exists(path))
        {
            var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (!existing.CanSeek || Path.GetDirectoryName(Path.GetFullPath(path)) == "/dev")
            {
                // A pipe or a device is written to; moving a file there would destroy it.
                (target, stream) = (path, existing);
                return;
            }

            existing.Dispose();
        }

        target = Resolve(path);
        draft = Path.Combine(Path.GetDirectoryName(target)!, $".sonorule-{Path.GetRandomFileName()}.part");
        stream = new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
    }

    public Stream Stream => stream;

    /// <summary>Whether two paths lead to one file, through whatever links.</summary>
    public static bool AreSame(string first, string second) =>
        string.Equals(Resolve(first), Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    public void Commit()
    {
        if (draft is null)
            return;

        stream.Flush(flushToDisk: true);
        stream.Dispose();
        File.Move(draft, target, overwrite: true);
    }

    /// <summary>Removes what has been written. A signal's handler may call it while another thread writes.</summary>
    public void Abandon()
    {
        if (draft is not null && File.Exists(draft))
            File.Delete(draft);
    }

    public void Dispose()
    {
        stream.Dispose();
        Abandon();
    }

    private static string Resolve(string path, int links = 0)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;

        var parent = Resolve(folder, links);
        var entry = new FileInfo(Path.Combine(parent, Path.GetFileName(full)));
        return links < MostLinks && entry.LinkTarget is { } link ? Resolve(Path.Combine(parent, link), links + 1) : entry.FullName;
    }
}
