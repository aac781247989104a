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

    public Task<IReadOnlyList<Diagnostic>> CheckAsync(PackSource source, bool searches, CancellationToken cancellation) =>
        InTurnAsync(() => Check(source, searches, cancellation), cancellation);

    public void Dispose() => compiles.Dispose();

    // The catalogue would take a path for a file to read.
    private static string Listed(string reference) => PackFiles.IsPackFile(reference) || reference.AsSpan().ContainsAny('/', '\\', ':')
        ? throw Problem.BadRequest(
            "A request cannot name a file. Give a pack as id@edition, or send its text as { \"yaml\": … }.",
            "请求中不能指定文件。请用 id@版本 指定规则包，或以 { \"yaml\": … } 发送其内容。")
        : reference;

    private IReadOnlyList<Diagnostic> Check(PackSource source, bool searches, CancellationToken cancellation)
    {
        var diagnostics = source.Yaml is null ? catalog.Check(Listed(source.Name)) : catalog.CheckText(source.Name, source.Yaml);
        if (!searches || diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            return diagnostics;

        var loosened = source.Yaml is null
            ? LocalRuleCheck.Search(catalog, source.Name, cancellation)
            : LocalRuleCheck.SearchText(catalog, source.Name, source.Yaml, cancellation);
        return [.. diagnostics, .. loosened];
    }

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
