using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>The parser's help, followed by the command's examples.</summary>
internal sealed class Help(Session session, HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    /// <summary>The top of the command tree.</summary>
    public static Command Root(Session session, Command[] commands)
    {
        var help = new HelpOption("--help", "-h") { Description = session.Say("Show this help.", "显示帮助。") };
        help.Action = new Help(session, (HelpAction)help.Action!);

        // A RootCommand would take its name from the assembly.
        var root = new DescribedCommand(
            "sonorule",
            session.Say(
                "Rates sound insulation and judges environmental noise by the clauses of acoustic standards.",
                "按声学标准的条文评价建筑隔声和环境噪声。"),
            "list",
            "show hj-706 correct",
            "eval hj-706 correct --set measured=58.2 --set background=55.1 --set limit=55",
            "eval gb-t-50121 airborne wall.csv --explain")
        {
            LanguageOption.Create(session),
            help,
            new Option<bool>("--version") { Description = session.Say("Show the program's version.", "显示程序版本。"), Action = new Version(session) },
        };
        foreach (var command in commands)
            root.Add(command);
        return root;
    }

    public override int Invoke(ParseResult parseResult)
    {
        standard.MaxWidth = session.Terminal.Width;
        standard.Invoke(parseResult);
        if (parseResult.CommandResult.Command is DescribedCommand { Examples.Count: > 0 } command)
        {
            session.Text.WriteLine(session.Say("Examples:", "示例:"));
            foreach (var example in command.Examples)
                session.Text.WriteLine($"  sonorule {example}");
        }

        return ExitCode.Done;
    }

    private sealed class Version(Session session) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            session.Text.WriteLine(Shell.Version);
            return ExitCode.Done;
        }
    }
}
