using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Session session)
    {
        var packs = new PackOptions(session);
        var output = new OutputOptions(session, OutputFormat.Text, OutputFormat.Json);
        packs.Date.Description = session.Say("List only the editions in force on this date (YYYY-MM-DD).", "只列出该日（YYYY-MM-DD）有效的版本。");
        var command = new DescribedCommand(
            "list",
            session.Say("List the packs: editions, dates in force and where their figures come from.", "列出规则包：版本、有效期及数据来源。"),
            "list",
            "list --on 2005-06-01 --packs my-rules")
        {
            packs.Date, packs.Folders, output.Format, output.File,
        };

        command.SetAction(parsed =>
        {
            var catalog = packs.OpenCatalog(parsed);
            var date = packs.DateOf(parsed);
            var headers = catalog.Packs.Where(header => date is not { } day || PackOptions.IsInForce(header, day)).ToList();
            var files = catalog.Packs.Select(header => header.File);
            output.WriteDocument(parsed, files, target => Documents.List(headers, catalog.Diagnostics, target));
            session.Show(catalog.Diagnostics);
            return ExitCode.Done;
        });
        return command;
    }
}
