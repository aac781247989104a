using System.CommandLine;

namespace Sonorule.Cli;

/// <summary><c>--layouts</c>: the user's folders of layouts.</summary>
internal sealed class LayoutFolders(Session session)
{
    private const string Variable = "SONORULE_LAYOUTS";

    public Option<string[]> Option { get; } = new("--layouts")
    {
        HelpName = "DIR",
        Description = session.Say(
            $"Also look for layouts in this folder. Repeatable; {Variable} does the same.",
            $"另在此文件夹中查找版式。可重复；也可设置 {Variable}。"),
    };

    public List<string> Of(ParseResult parsed) => FolderList.Of(session, Option.Name, parsed.GetValue(Option) ?? [], Variable);
}
