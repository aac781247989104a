using System.CommandLine;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal sealed class InspectCommand(Session session)
{
    private readonly PackOptions packs = new(session);
    private readonly InputOptions input = new(session);
    private readonly OutputOptions output = new(session, Inspection.Formats);

    public static Command Create(Session session) => new InspectCommand(session).Build();

    private DescribedCommand Build()
    {
        output.File.Description = session.Say(
            "Save the layout as NAME.layout.yaml, for --layout.",
            "将版式保存为 名称.layout.yaml，供 --layout 使用。");
        var command = new DescribedCommand(
            "inspect",
            session.Say(
                "Show how a file is read and save its layout, or find the procedures that fit it.",
                "显示文件的读取方式并保存版式，或查找适用的计算过程。"),
            "inspect survey.xlsx",
            "inspect gb-12348 boundary survey.xlsx",
            "inspect gb-12348 boundary survey.xlsx --out lab.layout.yaml")
        {
            output.File, output.Format, packs.Date, packs.Folders,
        };
        input.AddTo(command);
        input.Files.HelpName = "[PACK PROCEDURE] FILE";
        input.Files.Description = session.Say(
            "One file, after the pack and the procedure to read it for. Without those, every procedure is tried.",
            "一个文件，其前为规则包和计算过程。省略后两者时，逐一尝试所有计算过程。");
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var words = input.PathsOf(parsed);
        if (words.Count is 0 or > 3 || words.SkipLast(1).Any(word => File.Exists(word) && !word.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException(
                "inspect takes one file: sonorule inspect [PACK PROCEDURE] FILE.",
                "inspect 一次查看一个文件：sonorule inspect [规则包 计算过程] 文件。");
        }

        var catalog = packs.OpenCatalog(parsed);
        var pack = words.Count > 1 ? packs.Load(parsed, catalog, words[0]) : null;
        if (words.Count == 2 && pack!.FindProcedure(words[1]) is not null && !File.Exists(words[1]))
            throw new UsageException("Name the file to inspect after the procedure.", "请在计算过程之后写明要查看的文件。");
        if (words.Count == 3)
            return Inspect(parsed, input.JobOf(parsed, PackOptions.ProcedureOf(pack!, words[1]), [words[2]]));

        if (output.FormatOf(parsed) == OutputFormat.Yaml)
        {
            throw new UsageException(
                "A layout is saved for a procedure. Name the pack and the procedure before the file; without --out, this command lists those that fit.",
                "保存版式须指明计算过程。请在文件之前写明规则包和计算过程；不加 --out 时，此命令会列出适用的计算过程。");
        }

        var procedures = (pack is null ? InForce(parsed, catalog) : [pack]).SelectMany(each => each.Procedures).ToList();
        if (procedures.Count == 0)
            throw new UsageException("No pack is in force on that date. Give --on a later one.", "该日没有有效的规则包。请为 --on 指定较晚的日期。");
        output.WriteDocument(parsed, [words[^1]], target => Fitting.Write(input.JobOf(parsed, procedures[0], [words[^1]]), procedures, target));
        return ExitCode.Done;
    }

    private IEnumerable<Pack> InForce(ParseResult parsed, Catalog catalog)
    {
        var day = packs.DateOf(parsed) ?? DateOnly.FromDateTime(DateTime.Now);
        var ids = catalog.Packs.Where(header => PackOptions.IsInForce(header, day)).Select(header => header.Id).Distinct();
        return ids.Select(id => catalog.Load(id, day));
    }

    private int Inspect(ParseResult parsed, Job job)
    {
        var (isSaved, path) = (output.FormatOf(parsed) == OutputFormat.Yaml, output.PathOf(parsed));

        // A layout may have been mended by hand since it was saved.
        if (isSaved && File.Exists(path) && new FileInfo(path).Length > 0)
        {
            throw new UsageException(
                $"'{path}' exists, and may hold your changes. Give --out another name, or delete it first.",
                $"“{path}”已存在，其中可能有您的修改。请为 --out 另取文件名，或先删除该文件。");
        }

        var inspection = job.Inspect(session.Language);
        if (isSaved && path is not null)
            inspection.Write(new(session.Output, OutputFormat.Text) { Width = session.Terminal.Width });
        if (!isSaved || inspection.Layout is not null)
            output.WriteDocument(parsed, JobOptions.PathsRead(job), inspection.Write);
        session.Flush();
        foreach (var error in inspection.Errors)
            session.Fail(error.Message);

        if (isSaved && inspection is { Layout: null, Errors.Count: 0 })
        {
            throw new UsageException(
                "Only a sheet has a layout. JSON and recordings are read without one.",
                "只有表格才有版式，JSON 和录音无需版式。");
        }

        if (isSaved && path is not null && inspection.Layout is not null)
        {
            session.Tell(session.Say(
                $"Wrote {path}. Give --layout {path} to read such files by it.",
                $"已写入 {path}。加上 --layout {path} 即可按此版式读取同类文件。"));
        }

        return inspection.Errors.Count == 0 ? ExitCode.Done : ExitCode.BadInput;
    }
}
