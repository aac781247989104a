using System.Formats.Tar;
using System.IO.Compression;

namespace Sonorule.Release;

/// <summary>Packs a folder, under its own name.</summary>
internal static class Archives
{
    private const UnixFileMode Readable = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;
    private const UnixFileMode Runnable = Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static void Zip(string folder, string archive) =>
        ZipFile.CreateFromDirectory(folder, archive, CompressionLevel.SmallestSize, includeBaseDirectory: true);

    /// <summary>Modes are given here and not read from the disk, where a Windows host has none.</summary>
    /// <param name="folder">What to pack.</param>
    /// <param name="archive">The file to write.</param>
    /// <param name="programs">The files that may be run, by their paths in the folder.</param>
    public static void TarGzip(string folder, string archive, string[] programs)
    {
        using var gzip = new GZipStream(File.Create(archive), CompressionLevel.SmallestSize);
        using var tar = new TarWriter(gzip);
        var top = Path.GetFileName(folder);
        tar.WriteEntry(new PaxTarEntry(TarEntryType.Directory, $"{top}/") { Mode = Runnable });
        foreach (var path in Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            var name = Path.GetRelativePath(folder, path).Replace('\\', '/');
            using var content = File.Exists(path) ? File.OpenRead(path) : null;
            tar.WriteEntry(content is null
                ? new PaxTarEntry(TarEntryType.Directory, $"{top}/{name}/") { Mode = Runnable }
                : new PaxTarEntry(TarEntryType.RegularFile, $"{top}/{name}")
                {
                    Mode = programs.Contains(name) ? Runnable : Readable,
                    DataStream = content,
                });
        }
    }
}
