using System.CommandLine;
using System.Globalization;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>How a command finds packs: <c>--packs</c>, <c>--on</c>, and the PACK and PROCEDURE arguments.</summary>
internal sealed class PackOptions(Session session)
{
    private const string FoldersVariable = "SONORULE_PACKS";

    public Option<string[]> Folders { get; } = new("--packs")
    {
        HelpName = "DIR",
        Description = session.Say($"Also look for packs in this folder. Repeatable; {FoldersVariable} does the same.", $"另在此文件夹中查找规则包。可重复；也可设置 {FoldersVariable}。"),
    };

    public Option<string> Date { get; } = new("--on")
    {
        HelpName = "DATE",
        Description = session.Say("Take the edition in force on this date (YYYY-MM-DD). Default: today.", "采用该日（YYYY-MM-DD）有效的版本。默认为今天。"),
    };

    public Argument<string> Pack { get; } = new("PACK")
    {
        Description = session.Say("id@edition, a bare id for the edition in force, or a .yaml file.", "id@版本、单独的 id（取现行版本）或 .yaml 文件。"),
    };

    // The parser does not insist on it, so that the refusal can list the pack's procedures.
    public Argument<string> Procedure { get; } = new("PROCEDURE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = session.Say("One of the pack's procedures; 'show PACK' lists them.", "规则包中的一个计算过程；可用“show PACK”查看。"),
    };

    public Catalog OpenCatalog(ParseResult parsed, IEnumerable<string>? moreFolders = null) => Catalog.Open(CatalogOptionsOf(parsed, moreFolders));

    public CatalogOptions CatalogOptionsOf(ParseResult parsed, IEnumerable<string>? moreFolders = null) => CatalogOptionsOf(parsed.GetValue(Folders) ?? [], moreFolders);

    public CatalogOptions CatalogOptionsOf(string[] given, IEnumerable<string>? moreFolders = null)
    {
        var folders = FolderList.Of(session, "--packs", given, FoldersVariable);
        folders.AddRange(moreFolders ?? []);
        return session.Terminal.Catalog with { Folders = folders };
    }

    public static bool IsInForce(PackHeader header, DateOnly day) => !(day < header.InForceFrom) && !(day > header.InForceUntil);

    public DateOnly? DateOf(ParseResult parsed) => parsed.GetValue(Date) switch
    {
        null => null,
        var text when DateOnly.TryParseExact(text, ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "yyyy年M月d日"], CultureInfo.InvariantCulture, default, out var date) => date,
        var text => throw new UsageException($"--on takes a date such as 2026-03-09, not '{text}'.", $"--on 应为日期（如 2026-03-09），而不是“{text}”。"),
    };

    /// <summary>Loads the PACK argument.</summary>
    public Pack Load(ParseResult parsed) => Load(parsed, OpenCatalog(parsed), parsed.GetRequiredValue(Pack));

    public Pack Load(ParseResult parsed, Catalog catalog, string reference)
    {
        var date = DateOf(parsed);
        var pack = catalog.Load(reference, date);

        // An unreadable file of the user's may be the very edition that they expect a bare id to pick.
        var hasFolders = parsed.GetValue(Folders) is [_, ..] || !string.IsNullOrEmpty(session.Terminal.Variable(FoldersVariable));
        foreach (var file in (hasFolders ? catalog.Diagnostics : []).Select(diagnostic => Words.ShortPath(diagnostic.Location.File)).Distinct())
            session.Warn(session.Say($"{file} cannot be used as a pack; 'sonorule check' says why.", $"{file} 无法用作规则包；可用“sonorule check”查看原因。"));

        foreach (var warning in pack.Warnings)
            session.Warn($"{Words.ShortPath(warning.Location.File)}:{warning.Location.Line}: {warning.Code}: {warning.Message.In(session.Language)}");

        if (date is { } day && !IsInForce(pack.Header, day))
        {
            var (name, term) = (pack.Header.Reference, Words.InForce(pack.Header, session.Language));
            session.Warn(session.Say($"{name} was not in force on {(Value)day} ({term}).", $"{name} 在 {(Value)day} 并非有效版本（{term}）。"));
        }

        return pack;
    }

    /// <summary>Finds the PROCEDURE argument in a pack.</summary>
    public Procedure ProcedureOf(ParseResult parsed, Pack pack) => ProcedureOf(pack, parsed.GetValue(Procedure));

    public static Procedure ProcedureOf(Pack pack, string? name)
    {
        if (name is not null && pack.FindProcedure(name) is { } procedure)
            return procedure;

        var (reference, names) = (pack.Header.Reference, pack.Procedures.Select(each => each.Name).ToList());
        throw name is null || name == "-" || File.Exists(name)
            ? new UsageException($"Name a procedure after the pack. {reference} has: {string.Join(", ", names)}.", $"请在规则包之后写明计算过程。{reference} 包含：{string.Join("、", names)}。")
            : UsageException.Unknown($"{reference} has no procedure '{name}'.", $"{reference} 没有“{name}”这个计算过程。", name, names);
    }
}
