using System.Net;

namespace Sonorule.Web;

/// <summary>Where the server listens, and which packs it offers.</summary>
public sealed record ServerOptions
{
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>0 takes any free port.</summary>
    public int Port { get; init; }

    /// <summary>Names, besides its addresses, by which clients may call it.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    public CatalogOptions Catalog { get; init; } = new();

    /// <summary>Folders of layouts, which a request may ask for by name.</summary>
    public IReadOnlyList<string> LayoutFolders { get; init; } = [];

    /// <summary>Hears of the server's own faults, of which a client learns nothing.</summary>
    public Action<Exception>? OnFault { get; init; }

    internal ServerLimits Limits { get; init; } = new();
}
