using System.Text.Json;
using System.Text.Json.Serialization;
using Sonorule.Caching;

namespace Sonorule.Tests.Caching;

public sealed class PackCacheTests : IDisposable
{
    private static readonly DateTime LongAgo = new(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    private static readonly JsonSerializerOptions Everything = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    private readonly TemporaryFolder folder = new();
    private readonly string pack;

    public PackCacheTests() => pack = folder.Write("sample.yaml", TestPacks.Complete("rules:\n  result: { clause: a, value: level + 1 }"));

    private string Entry => Assert.Single(Directory.GetFiles(folder.PathOf("cache")));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_pack_is_compiled_once_wherever_its_file_lies()
    {
        Load(pack);
        File.SetLastWriteTimeUtc(Entry, LongAgo);
        var copy = folder.Write("elsewhere/copy.yaml", File.ReadAllText(pack));

        var loaded = Load(copy);

        Assert.Equal(LongAgo, File.GetLastWriteTimeUtc(Entry));
        Assert.Equal(51, Evaluate(loaded));
        Assert.Equal((copy, copy), (loaded.Header.File, loaded.Items[0].Origin.File));
    }

    [Fact]
    public void An_entry_belongs_to_one_build_of_the_engine()
    {
        Load(pack);
        Assert.Contains(typeof(Value).Module.ModuleVersionId.ToString("N"), Entry, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(-1)]
    public void A_damaged_entry_is_rebuilt(int keptBytes)
    {
        Load(pack);
        var damaged = File.ReadAllBytes(Entry);
        damaged[^1] ^= 1;
        File.WriteAllBytes(Entry, keptBytes < 0 ? damaged : damaged[..keptBytes]);
        File.SetLastWriteTimeUtc(Entry, LongAgo);

        Assert.Equal(51, Evaluate(Load(pack)));
        Assert.NotEqual(LongAgo, File.GetLastWriteTimeUtc(Entry));
    }

    [Fact]
    public void The_entry_of_another_pack_does_not_pass_for_this_one()
    {
        Load(pack);
        var (path, other) = (Entry, folder.Write("other.yaml", TestPacks.Complete("rules:\n  result: { clause: a, value: level + 2 }")));
        File.Delete(path);
        Load(other);
        File.Move(Entry, path);

        Assert.Equal(51, Evaluate(Load(pack)));
    }

    [Fact]
    public void A_folder_that_cannot_be_written_only_costs_time() =>
        Assert.Equal(51, Evaluate(Catalog.Open(new() { IncludeShipped = false, CacheFolder = Path.Combine(pack, "cache") }).Load(pack)));

    [Fact]
    public void Readers_among_writers_get_a_whole_entry_or_none()
    {
        var cache = new CacheFolder(folder.PathOf("cache"));
        Parallel.For(0, 64, i =>
        {
            cache.Write("a-b", [.. Enumerable.Repeat((byte)i, 100_000)]);
            if (cache.Read("a-b") is { } entry)
                Assert.True(entry.Count == 100_000 && !entry.AsSpan().ContainsAnyExcept(entry[0]));
        });
        Assert.NotNull(cache.Read(Path.GetFileNameWithoutExtension(Entry)));
    }

    [Theory]
    [InlineData("gb-12348@2008")]
    [InlineData("gb-3096@2008")]
    public void A_pack_from_the_cache_is_the_pack_that_was_compiled(string reference)
    {
        var cached = TestPacks.Shipped.Load(reference);

        // A cache folder that cannot be made gives the pack as it was compiled.
        var fresh = Catalog.Open(new() { IncludeShipped = false, Folders = [Repository.PathOf("standards")], CacheFolder = pack }).Load(reference);

        Assert.Equal(Describe(fresh), Describe(cached));
    }

    private static string Describe(Pack pack) =>
        JsonSerializer.Serialize(new { pack.Sources, pack.Hash, pack.Items, Fields = pack.Procedures.Select(procedure => procedure.Inputs.Concat(procedure.Outputs)) }, Everything)
        + string.Concat(pack.Items.SelectMany(item => item.Entries).Select(entry => entry.Value))
        + string.Concat(pack.RunExamples(new() { Explain = true }).Select(outcome => WorkingText.Of(outcome.Result.Working)));

    private static double Evaluate(Pack pack) => pack.Procedures[0].Evaluate(new(("level", 50))).Outputs["result"].AsNumber();

    private Pack Load(string path) => Catalog.Open(new() { IncludeShipped = false, CacheFolder = folder.PathOf("cache") }).Load(path);
}
