using System.Collections.Concurrent;
using Sonorule.Jobs.Hosting;
using Sonorule.Web.Http;

namespace Sonorule.Web.Api;

/// <summary>The catalogue as requests may use it: packs by name or by their text, never by path, and only so many compiles at once.</summary>
internal sealed class PackShelf(Catalog catalog, ServerLimits limits) : IDisposable
{
    private readonly SemaphoreSlim compiles = new(limits.Compiles);
    private readonly ConcurrentDictionary<string, bool> compiled = [];

    public Catalog Catalog => catalog;

    public IReadOnlyList<PackHeader> Packs => catalog.Packs;

    public IReadOnlyList<Diagnostic> Diagnostics => catalog.Diagnostics;

    /// <summary>The caller disposes of the pack, which unloads it if it came as text.</summary>
    public async Task<Pack> LoadAsync(PackSource source, DateOnly? date, CancellationToken cancellation)
    {
        if (source.Yaml is { } yaml)
            return await InTurnAsync(() => catalog.LoadText(source.Name, yaml), cancellation);
        if (compiled.ContainsKey(source.Name))
            return catalog.Load(source.Name, date);

        var pack = await InTurnAsync(() => catalog.Load(Listed(source.Name), date), cancellation);
        compiled[source.Name] = true;
        return pack;
    }

    public Task<IReadOnlyList<Diagnostic>> CheckAsync(PackSource source, CancellationToken cancellation) =>
        InTurnAsync(() => source.Yaml is { } yaml ? catalog.CheckText(source.Name, yaml) : catalog.Check(Listed(source.Name)), cancellation);

    public void Dispose() => compiles.Dispose();

    // The catalogue would take a path for a file to read.
    private static string Listed(string reference) => PackFiles.IsPackFile(reference) || reference.AsSpan().ContainsAny('/', '\\', ':')
        ? throw Problem.BadRequest(
            "A request cannot name a file. Give a pack as id@edition, or send its text as { \"yaml\": … }.",
            "请求中不能指定文件。请用 id@版本 指定规则包，或以 { \"yaml\": … } 发送其内容。")
        : reference;

    private async Task<T> InTurnAsync<T>(Func<T> compile, CancellationToken cancellation)
    {
        await compiles.WaitAsync(cancellation);
        try
        {
            return compile();
        }
        finally
        {
            compiles.Release();
        }
    }
}
