using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Sonorule.Cli.Commands;
using Sonorule.Jobs;

namespace Sonorule.Cli;

/// <summary>Parses a command line, runs its command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    /// <summary>The commands, in the order of the help.</summary>
    public static Command[] Commands(Session session) =>
    [
        EvalCommand.Create(session),
        InspectCommand.Create(session),
        CompareCommand.Create(session),
        DiffCommand.Create(session),
        TemplateCommand.Create(session),
        ProfileCommand.Create(session),
        ListCommand.Create(session),
        ShowCommand.Create(session),
        NewCommand.Create(session),
        CheckCommand.Create(session),
        TestCommand.Create(session),
        ServeCommand.Create(session),
        CompletionCommand.Create(session),
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        var session = new Session(terminal, LanguageOption.Find(args) ?? terminal.Locale);
        var culture = CultureInfo.CurrentUICulture;
        try
        {
            // The parser's own words, such as "Usage", follow this culture.
            CultureInfo.CurrentUICulture = session.Language == Language.Chinese ? new SimplifiedChinese() : CultureInfo.InvariantCulture;
            var code = Invoke(args.Length == 0 ? ["--help"] : args, session);
            session.Flush();
            return code;
        }
        catch (Exception exception)
        {
            return Report(exception, session);
        }
        finally
        {
            CultureInfo.CurrentUICulture = culture;
        }
    }

    private static int Invoke(string[] args, Session session)
    {
        var parsed = Help.Root(session, Commands(session)).Parse(args, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is not { ClearsParseErrors: true })
            RefuseMistakes(parsed);
        return parsed.Invoke(new() { Output = session.Text, EnableDefaultExceptionHandler = false });
    }

    private static void RefuseMistakes(ParseResult parsed)
    {
        // The parser would take a misspelt option for a file's name.
        var command = parsed.CommandResult.Command;
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
                break;
            if (token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
            {
                var name = token.Value.Split('=')[0];
                var options = command.Options.Concat(parsed.RootCommandResult.Command.Options.Where(option => option.Recursive)).Select(option => option.Name);
                throw UsageException.Unknown($"'{command.Name}' has no option {name}.", $"“{command.Name}”没有 {name} 选项。", name, options);
            }
        }

        if (parsed.Errors.Count == 0)
            return;
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var word, ..])
            throw UsageException.Unknown($"There is no command '{word}'.", $"没有“{word}”这个命令。", word, command.Subcommands.Select(each => each.Name));

        var help = command.Subcommands.Count > 0 ? "sonorule --help" : $"sonorule {command.Name} --help";
        throw new UsageException($"{parsed.Errors[0].Message} See '{help}'.", $"{parsed.Errors[0].Message} 请参阅“{help}”。");
    }

    private static int Report(Exception exception, Session session)
    {
        if (exception is PackException broken)
        {
            session.Show(broken.Diagnostics);
            return ExitCode.BadPack;
        }

        var expected = exception switch
        {
            UsageException usage => usage.Wording,
            PackNotFoundException missing => missing.Wording,
            JobException refused => new(refused.Message),
            IOException or UnauthorizedAccessException => new($"Reading or writing failed: {exception.Message}", $"读写失败：{exception.Message}"),
            _ => null,
        };
        if (expected is not null)
        {
            session.Fail(expected.In(session.Language));
            return ExitCode.BadInput;
        }

        var cause = $"{exception.GetType().Name}: {exception.Message}";
        session.Fail(session.Say(
            $"Sonorule stopped on a fault of its own ({cause}). Please report it, with the command and its files.",
            $"Sonorule 因自身故障而停止（{cause}）。请连同所用命令和文件一并反馈。"));
        if (session.Terminal.Variable("SONORULE_DEBUG") == "1")
            session.Error.WriteLine(exception);
        return ExitCode.Fault;
    }

    // With no ICU the runtime respells the name as zh-HANS, and then misses the folder of the parser's translations.
    private sealed class SimplifiedChinese() : CultureInfo("zh-Hans")
    {
        public override string Name => "zh-Hans";
    }
}
