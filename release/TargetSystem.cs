namespace Sonorule.Release;

/// <summary>A system for which there is a download.</summary>
/// <param name="Id">Its runtime identifier.</param>
/// <param name="Starter">The name of the thing to double-click.</param>
internal sealed record TargetSystem(string Id, string Starter)
{
    public static readonly TargetSystem[] All =
    [
        new("win-x64", "Sonorule.exe"),
        new("linux-x64", "Sonorule.sh"),
        new("osx-arm64", "Sonorule.command"),
    ];

    public bool IsWindows => Id.StartsWith("win-", StringComparison.Ordinal);

    /// <summary>The command, from the download's folder, as this system writes it.</summary>
    public string Command => IsWindows ? @"app\sonorule.exe" : "app/sonorule";

    public static TargetSystem Named(string id) => All.FirstOrDefault(system => system.Id == id)
        ?? throw new ReleaseException($"There is no download for '{id}'. Name any of: {string.Join(", ", All.Select(system => system.Id))}.");
}
