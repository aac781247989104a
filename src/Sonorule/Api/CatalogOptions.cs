namespace Sonorule;

/// <summary>Where a <see cref="Catalog"/> looks for packs, and keeps them once compiled.</summary>
public sealed record CatalogOptions
{
    /// <summary>Folders of packs, searched with their subfolders.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    /// <summary>Whether to include the packs that ship with Sonorule. True by default.</summary>
    public bool IncludeShipped { get; init; } = true;

    /// <summary>The folder for compiled packs. By default it is <c>SONORULE_CACHE</c>, or else the user's own cache folder.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>Whether files are known by their folder's name and their place in it, so that no result or message gives away a path.</summary>
    public bool HidesPaths { get; init; }
}
