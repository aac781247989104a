using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Loading;

/// <summary>One file: a pack, or a part of packs. Its YAML is parsed only when needed, so that naming one pack does not cost reading them all.</summary>
internal sealed class PackFile
{
    /// <summary>The main file of a pack that is a folder.</summary>
    public const string MainName = "pack.yaml";

    private readonly Lazy<Parsed> parsed;

    private PackFile(string path, SourceText? source, DiagnosticBag diagnostics)
    {
        Path = path;
        Source = source;
        IsPart = Claimed("part") is not null;
        parsed = new(() => Parse(diagnostics));
        Id = IsPart ? null : ClaimedId("id") ?? Header?.Id;
        Edition = IsPart ? null : ClaimedId("edition") ?? Header?.Edition;
        Reference = IsPart ? System.IO.Path.GetFileNameWithoutExtension(path) : $"{Id}@{Edition}";
    }

    public string Path { get; }

    public SourceText? Source { get; }

    public bool IsPart { get; }

    /// <summary>Whether another pack of the same name takes its place, as one that a user wrote before this one was shipped must.</summary>
    public bool GivesWay => Claimed("gives_way") == "true";

    /// <summary>The folder that holds it; null for a pack that is in no file.</summary>
    public string? Folder { get; private init; }

    /// <summary>The catalogue's folder under which it lies, if any.</summary>
    public string? Shelf { get; private init; }

    public YamlMap? Root => parsed.Value.Root;

    public PackHeader? Header => parsed.Value.Header;

    public IReadOnlyList<Diagnostic> Diagnostics => parsed.Value.Diagnostics;

    /// <summary>The id that it claims, even if it is too broken to parse, so that asking for it gives its errors and not another edition.</summary>
    public string? Id { get; }

    public string? Edition { get; }

    /// <summary><c>id@edition</c>, or a part's name.</summary>
    public string Reference { get; }

    public Location IdLocation => Root?["id"]?.Location ?? (Source ?? new(Path, "")).At(0, 0);

    public static PackFile Read(string path, string? shelf = null) => ReadAs(path, path, shelf);

    /// <summary>Reads a file under a name that starts at its folder, such as <c>standards/id/edition/pack.yaml</c>.</summary>
    public static PackFile ReadUnder(string shelf, string path) =>
        ReadAs($"{new DirectoryInfo(shelf).Name}/{System.IO.Path.GetRelativePath(shelf, path).Replace(System.IO.Path.DirectorySeparatorChar, '/')}",
            path, shelf);

    public static PackFile FromText(string name, string text)
    {
        var diagnostics = new DiagnosticBag();
        if (text.Length > Limits.PackBytes)
            PackText.ReportTooLarge(new SourceText(name, "").At(0, 0), diagnostics);
        return new(name, diagnostics.HasErrors ? null : new SourceText(name, text), diagnostics);
    }

    /// <summary>This part as one pack includes it: what it says is then that pack's own.</summary>
    public PackFile Within(SourceText whole) => new(Path, new(Path, Source!.Text) { Whole = whole }, new()) { Folder = Folder, Shelf = Shelf };

    private static PackFile ReadAs(string name, string path, string? shelf)
    {
        var diagnostics = new DiagnosticBag();
        return new(name, PackText.Read(name, path, diagnostics), diagnostics)
        {
            Folder = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)),
            Shelf = shelf,
        };
    }

    private Parsed Parse(DiagnosticBag diagnostics)
    {
        var yaml = new YamlReader(diagnostics);
        var root = Source is null ? null : yaml.Map(YamlTree.Parse(Source, diagnostics));
        if (IsPart && Source!.Whole is null && root?.Find("part") is { } marker)
            diagnostics.Report(Problems.Misplaced, marker.Key.Location, "part",
                new Wording("This file is a part of a pack. Name the pack that includes it.", "此文件只是规则包的一部分，请指定包含它的规则包。"));
        return new(root, root is null || IsPart ? null : HeaderReader.Read(root, yaml), diagnostics.ToList());
    }

    private string? ClaimedId(string key) => Claimed(key) is { } text && Names.IsId(text) ? text : null;

    // The first word of the value on the first line that starts with the key, as every ordinary pack writes it.
    private string? Claimed(string key)
    {
        var text = Source?.Text ?? "";
        for (var at = text.IndexOf(key, StringComparison.Ordinal); at >= 0; at = text.IndexOf(key, at + 1, StringComparison.Ordinal))
        {
            if ((at > 0 && text[at - 1] != '\n') || text.AsSpan(at + key.Length).TrimStart(' ') is not [':' or '：', .. var rest])
                continue;
            var value = rest.TrimStart(" \"'");
            return (value.IndexOfAny(" \"'\n") is >= 0 and var end ? value[..end] : value).ToString();
        }

        return null;
    }

    private sealed record Parsed(YamlMap? Root, PackHeader? Header, IReadOnlyList<Diagnostic> Diagnostics);
}
