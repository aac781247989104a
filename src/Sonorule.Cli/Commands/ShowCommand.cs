using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class ShowCommand
{
    public static Command Create(Session session)
    {
        var packs = new PackOptions(session);
        var output = new OutputOptions(session, OutputFormat.Text, OutputFormat.Json);
        packs.Procedure.Description = session.Say("Show this procedure's inputs, outputs and rules.", "显示该计算过程的输入、输出和规则。");
        var command = new DescribedCommand(
            "show",
            session.Say("Show a pack's procedures, tables and readings, and where each value came from.", "显示规则包的计算过程、表格、条文解读及各数值的出处。"),
            "show gb-t-50121",
            "show hj-706@2014 correct")
        {
            packs.Pack, packs.Procedure, packs.Date, packs.Folders, output.Format, output.File,
        };

        command.SetAction(parsed =>
        {
            var pack = packs.Load(parsed);
            var procedure = parsed.GetValue(packs.Procedure) is null ? null : packs.ProcedureOf(parsed, pack);
            output.WriteDocument(parsed, pack.Sources.Select(source => source.File), target => Documents.Show(pack, procedure, target));
            return ExitCode.Done;
        });
        return command;
    }
}
