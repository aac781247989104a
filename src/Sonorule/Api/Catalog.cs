using System.Collections.Concurrent;
using Sonorule.Binding;
using Sonorule.Caching;
using Sonorule.Diagnostics;
using Sonorule.Emit;
using Sonorule.Loading;
using Sonorule.Runtime;

namespace Sonorule;

/// <summary>The packs that can be named, and the way to load one. Safe to share between threads.</summary>
public sealed class Catalog
{
    private readonly Lazy<PackIndex> index;
    private readonly PackCache cache;
    private readonly ConcurrentDictionary<string, Lazy<Pack>> loaded = new();

    private Catalog(IReadOnlyList<string> folders, PackCache cache, bool hidesPaths)
    {
        index = new(() => new(folders.SelectMany(FindFiles, (folder, path) => hidesPaths ? PackFile.ReadUnder(folder, path) : PackFile.Read(path))));
        this.cache = cache;
    }

    /// <summary>The packs in the folders, by id and edition.</summary>
    public IReadOnlyList<PackHeader> Packs => [.. index.Value.Files.Select(file => index.Value.HeaderOf(file)).OfType<PackHeader>()];

    /// <summary>What is wrong with files in the folders that cannot be listed, or that claim the same name. The other packs still load.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. index.Value.Diagnostics];

    /// <summary>Opens the shipped packs and any folders of your own.</summary>
    /// <exception cref="PackNotFoundException">A folder does not exist.</exception>
    public static Catalog Open(CatalogOptions? options = null)
    {
        options ??= new();
        if (options.Folders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
            throw new PackNotFoundException(new($"There is no folder of packs '{missing}'. Check the path.", $"找不到规则包文件夹“{missing}”，请检查路径。"));
        var shipped = Path.Combine(AppContext.BaseDirectory, "standards");
        var cache = new PackCache(new(Path.Combine(AppContext.BaseDirectory, "compiled-standards")), (options.CacheFolder ?? CacheFolder.OfUser()) is { } own ? new(own) : null);
        return new(options.IncludeShipped && Directory.Exists(shipped) ? [shipped, .. options.Folders] : [.. options.Folders], cache, options.HidesPaths);
    }

    /// <summary>The YAML files in a folder and its subfolders.</summary>
    public static IReadOnlyList<string> FindFiles(string folder) => PackIndex.FindFiles(folder, recursive: true);

    /// <summary>Checks and compiles a pack. The catalogue keeps it, so there is no need to dispose of it.</summary>
    /// <param name="reference"><c>id@edition</c>, the path of a YAML file, or a bare id.</param>
    /// <param name="date">The day whose edition a bare id means; today by default.</param>
    /// <exception cref="PackNotFoundException">No pack answers to the reference.</exception>
    /// <exception cref="PackException">The pack has errors.</exception>
    public Pack Load(string reference, DateOnly? date = null)
    {
        var (file, neighbours) = Find(reference, date);
        if (neighbours is null)
            return loaded.GetOrAdd(file.Reference, _ => new(() => new(ImageOf(file, null), isKept: true))).Value;

        // A file named by its path may have been edited since it was last loaded.
        var image = ImageOf(file, neighbours);
        return loaded.GetOrAdd($"{image.Manifest.Hash} {reference}", _ => new(() => new(image, isKept: true))).Value;
    }

    /// <summary>Checks and compiles a pack that is in no file. Nothing is kept or cached: dispose of the pack to unload it.</summary>
    /// <param name="fileName">The name by which diagnostics and the working call it.</param>
    /// <param name="yaml">The pack's text.</param>
    /// <exception cref="PackException">The pack has errors.</exception>
    public Pack LoadText(string fileName, string yaml) => new(Compile(new(PackFile.FromText(fileName, yaml), index.Value, null)), isKept: false);

    /// <summary>All the errors and warnings of a pack, named as for <see cref="Load"/>.</summary>
    /// <exception cref="PackNotFoundException">No pack answers to the reference.</exception>
    public IReadOnlyList<Diagnostic> Check(string reference)
    {
        try
        {
            var (file, neighbours) = Find(reference, null);
            return new PackAnalysis(file, index.Value, neighbours).Diagnostics;
        }
        catch (PackException broken)
        {
            return broken.Diagnostics;
        }
    }

    /// <summary>All the errors and warnings of a pack that is in no file.</summary>
    public IReadOnlyList<Diagnostic> CheckText(string fileName, string yaml) => new PackAnalysis(PackFile.FromText(fileName, yaml), index.Value, null).Diagnostics;

    private static PackImage Compile(PackAnalysis analysis)
    {
        var bound = analysis.Pack ?? throw new PackException(analysis.Diagnostics);
        var script = new ScriptBuilder(bound);
        var manifest = new Manifest(analysis.Sources, analysis.Hash, bound.Model.Rounding, script.Procedures, script.Sites);
        return new(manifest, new(ItemDescriber.Describe(bound)), new(bound.Examples), ScriptCompiler.Compile(script.Script));
    }

    /// <summary>The file that a reference means and, if it is a path, the files beside it.</summary>
    private (PackFile File, Lazy<PackIndex>? Neighbours) Find(string reference, DateOnly? date)
    {
        if (PackIndex.IsPackFile(reference))
        {
            return File.Exists(reference)
                ? (PackFile.Read(reference), new(() => new(PackIndex.FindFiles(Path.GetDirectoryName(reference) is { Length: > 0 } folder ? folder : ".", recursive: false).Select(PackFile.Read))))
                : throw new PackNotFoundException(new($"There is no file '{reference}'. Check the path.", $"找不到文件“{reference}”，请检查路径。"));
        }

        var file = reference.Contains('@', StringComparison.Ordinal) ? index.Value.Find(reference) : index.Value.InForce(reference, date ?? DateOnly.FromDateTime(DateTime.Now), cache.HeaderOf);
        if (file is null)
            throw new PackNotFoundException(Problems.MissingPack.At(new SourceText(reference, "").At(0, 0), [], reference, index.Value.Suggest(reference)).Message);
        return index.Value.RivalryOf(file) is { } rivalry ? throw new PackException([rivalry]) : (file, null);
    }

    private PackImage ImageOf(PackFile file, Lazy<PackIndex>? neighbours)
    {
        PackFile? Named(string reference) => index.Value.HomeOf(reference, neighbours) is { } home && home.Find(reference) is { } found && home.RivalryOf(found) is null ? found : null;
        if (cache.Find(file, Named) is { } cached)
            return cached;
        var analysis = new PackAnalysis(file, index.Value, neighbours);
        var image = Compile(analysis);
        cache.Add(analysis.Files, image);

        // Reading it back makes the first run the same as every later one.
        return cache.Find(file, Named) ?? image;
    }
}
