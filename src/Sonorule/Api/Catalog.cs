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
    private readonly IReadOnlyList<string> folders;
    private readonly PackCache cache;
    private readonly ConcurrentDictionary<string, Lazy<Pack>> loaded = new();

    private Catalog(IReadOnlyList<string> folders, PackCache cache, bool hidesPaths)
    {
        PackFile Read(string folder, string path) => hidesPaths ? PackFile.ReadUnder(folder, path) : PackFile.Read(path, folder);
        index = new(() => new(folders.SelectMany(folder => PackIndex.FindFiles(folder, recursive: true), Read)));
        this.folders = folders;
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

    /// <summary>The YAML files in a folder and its subfolders, without those that are parts of packs.</summary>
    public static IReadOnlyList<string> FindFiles(string folder) =>
        [.. PackIndex.FindFiles(folder, recursive: true).Where(path => !PackFile.Read(path).IsPart)];

    /// <summary>Checks and compiles a pack. The catalogue keeps it, so there is no need to dispose of it.</summary>
    /// <param name="reference"><c>id@edition</c>, the path of a YAML file or of a pack's folder, or a bare id.</param>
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
    public Pack LoadText(string fileName, string yaml) => new(Compile(Analyse(PackFile.FromText(fileName, yaml))), isKept: false);

    /// <summary>All the errors and warnings of a pack, named as for <see cref="Load"/>.</summary>
    /// <exception cref="PackNotFoundException">No pack answers to the reference.</exception>
    public IReadOnlyList<Diagnostic> Check(string reference)
    {
        try
        {
            var (file, neighbours) = Find(reference, null);
            return Analyse(file, neighbours).Diagnostics;
        }
        catch (PackException broken)
        {
            return broken.Diagnostics;
        }
    }

    /// <summary>All the errors and warnings of a pack that is in no file.</summary>
    public IReadOnlyList<Diagnostic> CheckText(string fileName, string yaml) => Analyse(PackFile.FromText(fileName, yaml)).Diagnostics;

    /// <summary>The headers of a standard's editions, without reading those of other packs.</summary>
    internal List<PackHeader> EditionsOf(string id) =>
        [.. index.Value.EditionsOf(id).Select(file => cache.HeaderOf(file) ?? file.Header).OfType<PackHeader>()];

    internal PackFile FileOf(string reference) => Find(reference, null).File;

    private static PackImage Compile(PackAnalysis analysis)
    {
        var bound = analysis.Pack ?? throw new PackException(analysis.Diagnostics);
        var script = new ScriptBuilder(bound);
        var manifest = new Manifest(analysis.Sources, analysis.Hash, bound.Model.Rounding,
            [.. script.Procedures.Select(procedure => StandardInputs.Mark(procedure, analysis.Layer!))], script.Sites)
        {
            Warnings = analysis.Diagnostics,
        };
        return new(manifest, new(ItemDescriber.Describe(bound)), new(bound.Examples), ScriptCompiler.Compile(script.Script));
    }

    /// <summary>The file that a reference means and, if it is a path, the files beside it.</summary>
    private (PackFile File, Lazy<PackIndex>? Neighbours) Find(string reference, DateOnly? date)
    {
        if (PackIndex.IsPackFile(reference))
            return FindPath(reference);

        // Only a separator makes it a path, so that a folder that happens to have a standard's id cannot stand in for it.
        if (reference.AsSpan().ContainsAny('/', '\\') && Directory.Exists(reference))
            return FindPath(Path.Combine(reference, PackFile.MainName));

        var file = reference.Contains('@', StringComparison.Ordinal) ? index.Value.Find(reference) : index.Value.InForce(reference, date ?? DateOnly.FromDateTime(DateTime.Now), cache.HeaderOf);
        if (file is null)
            throw new PackNotFoundException(Problems.MissingPack.At(new SourceText(reference, "").At(0, 0), [], reference, index.Value.Suggest(reference)).Message);
        return index.Value.RivalryOf(file) is { } rivalry ? throw new PackException([rivalry]) : (file, null);
    }

    private (PackFile File, Lazy<PackIndex> Neighbours) FindPath(string path)
    {
        if (!File.Exists(path))
            throw new PackNotFoundException(new($"There is no file '{path}'. Check the path.", $"找不到文件“{path}”，请检查路径。"));
        var shelf = folders.FirstOrDefault(folder =>
            Path.GetFullPath(path).StartsWith(Path.GetFullPath(folder + Path.DirectorySeparatorChar), StringComparison.Ordinal));
        return (PackFile.Read(path, shelf), new(() => new(PackIndex.FindBeside(path).Select(other => PackFile.Read(other, shelf)))));
    }

    private PackAnalysis Analyse(PackFile file, Lazy<PackIndex>? neighbours = null) => new(file, new(index.Value, neighbours));

    private PackImage ImageOf(PackFile file, Lazy<PackIndex>? neighbours)
    {
        var finder = new PackFinder(index.Value, neighbours);
        if (cache.Find(file, finder) is { } cached)
            return cached;
        var analysis = new PackAnalysis(file, finder);
        var image = Compile(analysis);
        cache.Add(analysis, image);

        // Reading it back makes the first run the same as every later one.
        return cache.Find(file, finder) ?? image;
    }
}
