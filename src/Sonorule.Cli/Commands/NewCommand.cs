using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal sealed class NewCommand(Session session)
{
    private readonly PackOptions packs = new(session);

    private readonly Argument<string> reference = new("ID@EDITION")
    {
        Description = session.Say("The new pack's name, such as my-city@2026.", "新规则包的名称，如 my-city@2026。"),
    };

    private readonly Option<string> parent = new("--extends")
    {
        HelpName = "PACK",
        Description = session.Say("Start from this pack: as its next edition if the id is the same, else as a local rule.", "以此规则包为基础：id 相同则为其新版本，否则为地方规定。"),
    };

    private readonly Option<string> file = new("--out", "-o")
    {
        HelpName = "FILE",
        Description = session.Say("The file to write, or - for the screen. Default: ID-EDITION.yaml.", "要写入的文件；- 表示显示在屏幕上。默认为 id-版本.yaml。"),
    };

    public static Command Create(Session session) => new NewCommand(session).Build();

    private DescribedCommand Build()
    {
        var command = new DescribedCommand(
            "new",
            session.Say("Write a commented starting file for a standard, an edition or a local rule.", "生成带注释的起始文件，用于编写标准、新版本或地方规定。"),
            "new my-city@2026 --extends gb-12348@2008",
            "new my-standard@2026 --lang zh")
        {
            reference, parent, file, packs.Date, packs.Folders,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var name = parsed.GetRequiredValue(reference);
        if (name.Split('@') is not [var id, var edition] || !PackFiles.IsId(id) || !PackFiles.IsId(edition))
            throw new UsageException($"'{name}' cannot name a pack. Write ID@EDITION in lower-case letters, digits, '.' and '-', such as my-city@2026.", $"“{name}”不能用作规则包的名称。请写作 id@版本，只用小写英文字母、数字、“.”和“-”，如 my-city@2026。");
        var path = parsed.GetValue(file) ?? $"{id}-{edition}.yaml";
        if (path != "-" && !PackFiles.IsPackFile(path))
            throw new UsageException($"A pack's file ends in .yaml, which '{path}' does not.", $"规则包文件须以 .yaml 结尾，而“{path}”不是。");

        var catalog = packs.OpenCatalog(parsed);
        var extended = parsed.GetValue(parent) is { } named ? packs.Load(parsed, catalog, named) : null;
        if (catalog.Packs.Concat(extended?.Sources ?? []).FirstOrDefault(pack => pack.Reference == name) is { } taken)
            throw new UsageException($"{name} exists already, in {Words.ShortPath(taken.File)}. Choose another id or edition.", $"{name} 已存在（{Words.ShortPath(taken.File)}）。请另取 id 或版本。");

        var text = PackFiles.StartingText(id, edition, extended, session.Language);
        if (path == "-")
        {
            session.Text.Write(text);
            return ExitCode.Done;
        }

        Save(path, text);
        session.Tell(session.Say($"Wrote {path}. Edit it, then run 'sonorule check {path}' and 'sonorule test {path}'.", $"已写入 {path}。编辑后请运行“sonorule check {path}”和“sonorule test {path}”。"));
        if (extended is not null && !catalog.Packs.Any(pack => pack.Reference == extended.Header.Reference) && FolderOf(extended.Header.File) != FolderOf(path))
            session.Warn(session.Say($"Its parent lies in another folder. Move the two together, or give --packs {FolderOf(extended.Header.File)}.", $"它所扩展的规则包在另一个文件夹。请把二者放在一起，或使用 --packs {FolderOf(extended.Header.File)}。"));
        return ExitCode.Done;
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static void Save(string path, string text)
    {
        if (Path.Exists(path))
            throw new UsageException($"'{path}' exists, and is left as it is. Give --out another name.", $"“{path}”已存在，未作改动。请为 --out 另取文件名。");
        try
        {
            using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
            stream.Write(Session.Utf8.GetBytes(text));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw UsageException.Unwritten(path, exception);
        }
    }
}
