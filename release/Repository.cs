using System.Reflection;

namespace Sonorule.Release;

/// <summary>The checkout from which this program was built.</summary>
internal static class Repository
{
    private static readonly Assembly Program = typeof(Repository).Assembly;

    public static string Root { get; } =
        Program.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Repository").Value!;

    /// <summary>Every project has the version of Directory.Build.props.</summary>
    public static string Version { get; } = Program.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static string PathOf(string path) => Path.GetFullPath(path, Root);
}
