using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class TemplateCommand
{
    public static Command Create(Session session)
    {
        var packs = new PackOptions(session);
        var output = new OutputOptions(session, OutputFormat.Csv, OutputFormat.Xlsx, OutputFormat.Json, OutputFormat.Docx);
        var details = new Option<bool>("--details")
        {
            Description = session.Say("Write the sheet of a report's descriptive items instead: site, instrument and so on.", "改为生成报告信息表：测量地点、仪器等描述性项目。"),
        };
        var command = new DescribedCommand(
            "template",
            session.Say(
                "Write an input sheet to fill in, or as docx a report to make your own.",
                "生成供填写的输入表；输出为 docx 时生成供修改的报告模板。"),
            "template hj-706 correct --out survey.xlsx --lang zh",
            "template gb-12348 boundary --out start.docx --lang zh")
        {
            packs.Pack, packs.Procedure, output.File, output.Format, details, packs.Date, packs.Folders,
        };

        command.SetAction(parsed =>
        {
            // The same command, recalled a week later, would wipe out the measurements typed into its sheet.
            if (output.PathOf(parsed) is { } path && File.Exists(path) && new FileInfo(path).Length > 0)
                throw new UsageException($"'{path}' exists, and may hold your data. Give --out another name, or delete it first.", $"“{path}”已存在，其中可能有您的数据。请为 --out 另取文件名，或先删除该文件。");

            var procedure = packs.ProcedureOf(parsed, packs.Load(parsed));
            output.WriteDocument(parsed, [], target =>
            {
                if (target.Format == OutputFormat.Docx && parsed.GetValue(details))
                    throw new UsageException("The details are a sheet. End --out in .xlsx, .csv or .json.", "报告信息表是表格。请为 --out 使用扩展名 .xlsx、.csv 或 .json。");
                if (target.Format == OutputFormat.Docx)
                    Documents.ReportTemplate(procedure, target);
                else if (parsed.GetValue(details))
                    Documents.DetailsTemplate(procedure, target);
                else
                    Documents.Template(procedure, target);
            });
            return ExitCode.Done;
        });
        return command;
    }
}
