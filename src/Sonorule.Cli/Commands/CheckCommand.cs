using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Session session)
    {
        var packs = new PackOptions(session);
        var paths = new PackPaths(session, packs);
        var output = new OutputOptions(session, OutputFormat.Text, OutputFormat.Json);
        var command = new DescribedCommand(
            "check",
            session.Say("Find the mistakes in packs.", "检查规则包中的错误。"),
            "check my-city.yaml",
            "check my-rules --format json")
        {
            paths.Paths, packs.Folders, output.Format, output.File,
        };

        command.SetAction(parsed =>
        {
            var (catalog, references, unlisted) = paths.Resolve(parsed);
            var diagnostics = PackPaths.Distinct(unlisted.Concat(references.SelectMany(reference => catalog.Check(reference))));
            var count = references.Union(unlisted.Select(diagnostic => diagnostic.Location.File)).Count();
            output.WriteDocument(parsed, references, target => Documents.Check(count, diagnostics, target));
            return diagnostics.Exists(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? ExitCode.BadPack : ExitCode.Done;
        });
        return command;
    }
}
