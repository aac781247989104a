using Sonorule.Reading.Content;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>
/// The vocabulary and the named layouts: those of layouts/, which are built in, and those in the user's folders.
/// </summary>
internal sealed class LayoutLibrary
{
    private const string Shipped = "layouts/";
    private const int LongestFile = 1 << 20;

    private static readonly LayoutLibrary BuiltIn = new([]);

    private readonly Lazy<Vocabulary> vocabulary;
    private readonly Lazy<OrderedDictionary<string, Layout>> layouts;

    private LayoutLibrary(List<(string Path, Func<string> Read)> own)
    {
        var assembly = typeof(LayoutLibrary).Assembly;
        string Resource(string name)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return reader.ReadToEnd();
        }

        var shipped = assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Shipped, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);
        List<(string Path, Func<string> Read)> files = [];
        foreach (var name in shipped)
            files.Add((name, () => Resource(name)));
        vocabulary = new(() => ReadVocabulary([.. files, .. own]));
        layouts = new(() => ReadLayouts([.. own, .. files]));
    }

    public Vocabulary Vocabulary => vocabulary.Value;

    /// <summary>By the name of their files, the user's first.</summary>
    public IReadOnlyDictionary<string, Layout> Layouts => layouts.Value;

    /// <exception cref="InputException">A folder cannot be read.</exception>
    public static LayoutLibrary With(IReadOnlyList<string> folders) =>
        folders.Count == 0 ? BuiltIn : new([.. folders.SelectMany(FilesIn)]);

    /// <summary>The layout that the options name, if they name one.</summary>
    /// <exception cref="InputException">There is no such layout, or it is not valid.</exception>
    public static Layout? NamedBy(ReadOptions options)
    {
        if (options.Layout is { } source)
            return LayoutReader.Read(source.Name, TextOf(source));
        if (options.LayoutName is not { } name)
            return null;
        var layouts = With(options.LayoutFolders).Layouts;
        if (layouts.GetValueOrDefault(name) is { } layout)
            return layout;
        var suggestion = Spelling.Suggest(name, layouts.Keys);
        throw new InputException(ReadProblems.NoSuchLayout.At(new($"--layout {name}"), name, suggestion));
    }

    private static string TextOf(InputSource source)
    {
        var content = FileContent.Detect(source, ReadOptions.Default);
        var buffer = new char[LongestFile];
        using var reader = content.Kind is ContentKind.Text or ContentKind.Json ? content.OpenText() : null;
        return reader?.ReadBlock(buffer) is { } length and < LongestFile
            ? new(buffer, 0, length)
            : throw new InputException(ReadProblems.NotALayout.At(content.Place));
    }

    private static string TextOf(string path, string name)
    {
        try
        {
            using var stream = File.OpenRead(path);
            using var source = InputSource.FromStream(name, stream);
            return TextOf(source);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(ReadProblems.NoLayoutFolder.At(new(name)));
        }
    }

    private static IEnumerable<(string, Func<string>)> FilesIn(string folder)
    {
        // Messages reach a server's clients, who must not learn its paths.
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(folder));
        string Shown(string path) => Path.Combine(name, Path.GetRelativePath(folder, path));
        try
        {
            var paths = Directory.GetFiles(folder, "*.yaml", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
            return paths.Select(path => (Shown(path), (Func<string>)(() => TextOf(path, Shown(path)))));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(ReadProblems.NoLayoutFolder.At(new(name)));
        }
    }

    private static bool IsVocabulary((string Path, Func<string>) file) =>
        Path.GetFileName(file.Path) == Vocabulary.FileName;

    private static Vocabulary ReadVocabulary(List<(string Path, Func<string> Read)> files)
    {
        var vocabulary = new Vocabulary();
        foreach (var (path, read) in files.Where(IsVocabulary))
            LayoutReader.Read(path, read(), vocabulary.Add);
        return vocabulary;
    }

    private static OrderedDictionary<string, Layout> ReadLayouts(List<(string Path, Func<string> Read)> files)
    {
        var layouts = new OrderedDictionary<string, Layout>(StringComparer.OrdinalIgnoreCase);
        foreach (var (path, read) in files.Where(file => !IsVocabulary(file)))
        {
            var name = Path.GetFileNameWithoutExtension(path).Replace(".layout", "", StringComparison.Ordinal);
            var layout = LayoutReader.Read(path, read());
            layouts.TryAdd(name, layout with { Name = layout.Name ?? name });
        }

        return layouts;
    }
}
