using System.CommandLine;
using Sonorule.Writing;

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
            var diagnostics = DiagnosticText.Distinct(unlisted.Concat(references.SelectMany(reference => catalog.Check(reference))));
            var count = references.Union(unlisted.Select(diagnostic => diagnostic.Location.File)).Count();
            output.WriteTextOrJson(
                parsed,
                references,
                page => DiagnosticText.WriteReport(page, count, diagnostics),
                json => DiagnosticJson.WriteReport(json, count, diagnostics, session.Language));
            return diagnostics.Exists(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? ExitCode.BadPack : ExitCode.Done;
        });
        return command;
    }
}
