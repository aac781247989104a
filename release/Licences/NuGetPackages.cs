using System.Text.Json;
using System.Xml.Linq;

namespace Sonorule.Release.Licences;

/// <summary>The NuGet packages in a published program, the runtime among them.</summary>
internal static class NuGetPackages
{
    private const string RuntimePrefix = "runtimepack.";

    // What these packages leave to their repositories to say.
    private static readonly Dictionary<string, (string Licence, string Credit)> Unstated = new()
    {
        ["Sprache"] = ("MIT", "Copyright (c) 2011 Nicholas Blumhardt"),
        ["NodaTime"] = ("Apache-2.0", "This product includes ports of software developed by Joda.org (http://www.joda.org/). "
            + "Joda Time 1.6.0 is copyright 2001-2009 Stephen Colebourne."),
    };

    /// <param name="dependencies">The program's deps.json, which lists what was published.</param>
    /// <param name="assets">Its project.assets.json, which says where packages are kept.</param>
    public static IEnumerable<Component> In(string dependencies, string assets)
    {
        List<string> stores = [.. Members(assets, "packageFolders").Select(store => store.Name)];
        return
            from library in Members(dependencies, "libraries")
            where library.Value.GetProperty("type").GetString() != "project"
            let path = library.Name.Replace(RuntimePrefix, "").ToLowerInvariant()
            select Read(stores.Select(store => Path.Combine(store, path)).First(Directory.Exists));
    }

    private static Component Read(string folder)
    {
        var metadata = XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single()).Root!.Elements().First();
        string? Field(string name) => metadata.Element(metadata.Name.Namespace + name)?.Value;

        var name = Field("id")!;
        var (licence, credit) = Unstated.GetValueOrDefault(name);
        string?[] credits = [$"By {Field("authors")}", Field("copyright") ?? $"Copyright (c) {Field("authors")}", credit, Field("projectUrl")];
        return new(name, Field("version")!, Field("license") ?? licence, credits, folder);
    }

    private static JsonElement.ObjectEnumerator Members(string file, string key) =>
        JsonElement.Parse(File.ReadAllText(file)).GetProperty(key).EnumerateObject();
}
