using System.CommandLine;

namespace Sonorule.Cli;

/// <summary>The PATH arguments of the commands that go through several packs.</summary>
internal sealed class PackPaths(Session session, PackOptions packs)
{
    public Argument<string[]> Paths { get; } = new("PATH")
    {
        Description = session.Say(
            "Pack files, folders of them, or names such as id@edition. Default: every pack that 'list' shows.",
            "规则包文件、所在文件夹或名称（如 id@版本）。默认为“list”列出的全部规则包。"),
    };

    /// <summary>Each diagnostic once, although every pack that extends a broken one reports it.</summary>
    public static List<Diagnostic> Distinct(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.DistinctBy(each => (Path.GetFullPath(each.Location.File), each.Location.Line, each.Location.Column, each.Message))];

    /// <summary>The catalogue, what to load from it, and what is wrong with files that it could not even list.</summary>
    public (Catalog Catalog, List<string> References, List<Diagnostic> Unlisted) Resolve(ParseResult parsed)
    {
        var paths = parsed.GetValue(Paths) ?? [];

        // Packs in one folder may extend or use each other.
        var catalog = packs.OpenCatalog(parsed, paths.Where(Directory.Exists));
        if (paths.Length == 0)
            return (catalog, [.. catalog.Packs.Select(header => header.File)], [.. catalog.Diagnostics]);

        var references = paths.SelectMany(path => Directory.Exists(path) ? FilesIn(path) : [path]).Distinct().ToList();
        var named = references.Where(File.Exists).Select(Path.GetFullPath).ToHashSet();
        return (catalog, references, [.. catalog.Diagnostics.Where(diagnostic => named.Contains(Path.GetFullPath(diagnostic.Location.File)))]);
    }

    private static IReadOnlyList<string> FilesIn(string folder) => Catalog.FindFiles(folder) is { Count: > 0 } files
        ? files
        : throw new UsageException($"There is no .yaml file in '{folder}'.", $"“{folder}”中没有 .yaml 文件。");
}
