using System.Text;

namespace Sonorule.Cli.Tests;

/// <summary>Runs the program in this process, on the tests' own packs unless told otherwise.</summary>
internal sealed class TestTerminal : Terminal
{
    private static readonly string Packs = Path.Combine(AppContext.BaseDirectory, "Packs");

    public string Input { get; init; } = "";

    public bool UsesShippedPacks { get; init; }

    public bool IsScreen { get; init; }

    public int Columns { get; init; } = 120;

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>Stands in for the stream that results go to.</summary>
    public Func<Stream>? Output { get; init; }

    public override bool OutputIsScreen => IsScreen;

    public override bool ErrorIsScreen => IsScreen;

    public override bool OutputIsFile => false;

    public override int Width => Columns;

    public override CatalogOptions Catalog => new() { IncludeShipped = UsesShippedPacks, CacheFolder = Path.Combine(AppContext.BaseDirectory, "cache") };

    private MemoryStream Written { get; } = new();

    private MemoryStream Told { get; } = new();

    public override Stream OpenInput() => new MemoryStream(Encoding.UTF8.GetBytes(Input));

    public override Stream OpenOutput() => Output?.Invoke() ?? Written;

    public override Stream OpenError() => Told;

    public override string? Variable(string name) => Variables.GetValueOrDefault(name) ?? name switch
    {
        "SONORULE_PACKS" when !UsesShippedPacks => Packs,
        "SONORULE_PROFILE" => Path.Combine(Packs, "no-profile.json"),
        "LANG" => "C",
        _ => null,
    };

    /// <param name="words">The start of the command line, split at spaces.</param>
    /// <param name="more">Arguments that may hold spaces, such as paths.</param>
    public Outcome Run(string words, params string[] more)
    {
        var code = App.Run([.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], this);
        return new(code, Encoding.UTF8.GetString(Written.ToArray()).ReplaceLineEndings("\n"), Encoding.UTF8.GetString(Told.ToArray()).ReplaceLineEndings("\n"));
    }
}
