using System.Runtime.InteropServices;
using System.Text;
using Sonorule.Loading;
using Sonorule.Runtime;

namespace Sonorule.Caching;

/// <summary>
/// Compiled packs, by the hash of their text and the build of the engine. An entry holds the text of every file that it was made from,
/// and is used only if they are all unchanged; then neither the YAML parser nor Roslyn is loaded.
/// </summary>
/// <param name="shipped">Entries made when Sonorule was built; never written.</param>
/// <param name="own">The user's entries.</param>
internal sealed class PackCache(CacheFolder? shipped, CacheFolder? own)
{
    private static readonly string EngineBuild = typeof(PackCache).Module.ModuleVersionId.ToString("N");

    /// <summary>The header of a file that compiled before, without parsing it.</summary>
    public PackHeader? HeaderOf(PackFile file) => Entries(file).FirstOrDefault() is { } entry ? Section(entry, [file.Path]).Invoke() as PackHeader : null;

    public PackImage? Find(PackFile file, PackFinder finder)
    {
        foreach (var entry in Entries(file))
        {
            if (Read(entry, file, finder) is { } image)
                return image;
        }

        return null;
    }

    public void Add(PackAnalysis analysis, PackImage image)
    {
        var files = analysis.Files;
        using var bytes = new MemoryStream();
        using var output = new BinaryWriter(bytes);
        string[] paths = [.. files.Select(file => file.Path)];
        output.Write(files[0].Source!.Text);
        WriteSection(output, files[0].Header!, paths);
        output.Write(analysis.Links.Count);
        foreach (var link in analysis.Links)
        {
            output.Write(link.Asker);
            output.Write(link.Name);
            output.Write(link.IsPart);
            output.Write(link.Found);
            output.Write(files[link.Found].Source!.Text);
        }

        WriteSection(output, image.Manifest, paths);
        WriteSection(output, image.Items.Value.ToArray(), paths);
        WriteSection(output, image.Examples.Value.ToArray(), paths);
        output.Write(image.Assembly);
        own?.Write(KeyOf(files[0]), bytes.ToArray());
    }

    private static string KeyOf(PackFile file) => $"{CacheFolder.Checksum(MemoryMarshal.AsBytes(file.Source!.Text.AsSpan())):x8}-{EngineBuild}";

    private static PackImage? Read(BinaryReader entry, PackFile file, PackFinder finder)
    {
        List<PackFile> files = [file];
        Section(entry, []);
        for (var links = entry.ReadInt32(); links > 0; links--)
        {
            var link = new Link(entry.ReadInt32(), entry.ReadString(), entry.ReadBoolean(), entry.ReadInt32());
            if (finder.Follow(link, files[link.Asker]) is not { } other || other.Source?.Text != entry.ReadString())
                return null;
            if (link.Found == files.Count)
                files.Add(other);
        }

        var paths = files.ConvertAll(each => each.Path);
        var (manifest, items, examples) = (Section(entry, paths), Section(entry, paths), Section(entry, paths));
        return new((Manifest)manifest()!, new(() => (PackItem[])items()!), new(() => (Example[])examples()!), entry.ReadBytes((int)(entry.BaseStream.Length - entry.BaseStream.Position)));
    }

    // A run that only evaluates never reads the items or the examples.
    private static Func<object?> Section(BinaryReader entry, IReadOnlyList<string> paths)
    {
        var bytes = entry.ReadBytes(entry.ReadInt32());
        return () => new GraphReader(new(new MemoryStream(bytes)), paths).Read();
    }

    private static void WriteSection(BinaryWriter output, object value, string[] paths)
    {
        using var bytes = new MemoryStream();
        using (var section = new BinaryWriter(bytes, Encoding.UTF8, leaveOpen: true))
            new GraphWriter(section, paths).Write(value, value.GetType());
        output.Write((int)bytes.Length);
        output.Write(bytes.ToArray());
    }

    // Each is positioned after the file's own text, which it matches.
    private IEnumerable<BinaryReader> Entries(PackFile file)
    {
        foreach (var folder in (CacheFolder?[])[shipped, own])
        {
            if (file.Source is not null && folder?.Read(KeyOf(file)) is { } bytes && new BinaryReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count)) is var entry && entry.ReadString() == file.Source.Text)
                yield return entry;
        }
    }
}
