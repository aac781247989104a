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
        var noSearch = new Option<bool>("--no-search")
        {
            Description = session.Say("Do not search local rules for records that they judge more leniently.", "不搜索地方规定中评价结论变宽的记录。"),
        };
        var command = new DescribedCommand(
            "check",
            session.Say("Find the mistakes in packs.", "检查规则包中的错误。"),
            "check my-city.yaml",
            "check my-rules --format json")
        {
            paths.Paths, noSearch, packs.Folders, output.Format, output.File,
        };

        command.SetAction(parsed =>
        {
            var (catalog, references, unlisted) = paths.Resolve(parsed);
            var found = references.SelectMany(reference => Check(catalog, reference, searches: !parsed.GetValue(noSearch)));
            var diagnostics = PackPaths.Distinct(unlisted.Concat(found));
            var count = references.Union(unlisted.Select(diagnostic => diagnostic.Location.File)).Count();
            output.WriteDocument(parsed, references, target => Documents.Check(count, diagnostics, target));
            return diagnostics.Exists(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? ExitCode.BadPack : ExitCode.Done;
        });
        return command;
    }

    private static IEnumerable<Diagnostic> Check(Catalog catalog, string reference, bool searches)
    {
        var diagnostics = catalog.Check(reference);
        var isSound = diagnostics.All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error);
        return searches && isSound ? diagnostics.Concat(LocalRuleCheck.Search(catalog, reference)) : diagnostics;
    }
}
