using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class TestCommand
{
    public static Command Create(Session session)
    {
        var packs = new PackOptions(session);
        var paths = new PackPaths(session, packs);
        var explain = new Option<bool>("--explain") { Description = session.Say("Show the working of each example that fails.", "显示未通过算例的计算步骤。") };
        var command = new DescribedCommand(
            "test",
            session.Say("Run packs' own examples. For a local rule, also show which of its parent's examples it changes.", "运行规则包自带的算例。对地方规定，还列出它改变了上级标准的哪些算例。"),
            "test",
            "test my-city.yaml --explain")
        {
            paths.Paths, packs.Folders, explain,
        };

        command.SetAction(parsed =>
        {
            var (catalog, references, diagnostics) = paths.Resolve(parsed);
            var report = new ExampleReport(session.Text, session.Language, session.Terminal.Width);
            foreach (var reference in references)
            {
                try
                {
                    var pack = catalog.Load(reference);
                    report.Add(pack, pack.RunExamples(new() { Language = session.Language, Explain = parsed.GetValue(explain) }));
                    session.Flush();
                }
                catch (PackException broken)
                {
                    diagnostics.AddRange(broken.Diagnostics);
                }
            }

            session.Show(PackPaths.Distinct(diagnostics));
            var unusable = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).DistinctBy(diagnostic => diagnostic.Location.File).Count();
            report.Finish(unusable);
            return unusable > 0 ? ExitCode.BadPack : report.Failed > 0 ? ExitCode.NotPassed : ExitCode.Done;
        });
        return command;
    }
}
