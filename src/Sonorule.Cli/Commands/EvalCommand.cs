using System.CommandLine;
using Sonorule.Jobs;

namespace Sonorule.Cli.Commands;

internal sealed class EvalCommand(Session session)
{
    private readonly PackOptions packs = new(session);
    private readonly JobOptions jobs = new(session);

    private readonly Option<bool> explain = new("--explain")
    {
        Description = session.Say("Show the working: each rule's clause, formula, values and table row.", "显示计算步骤：每条规则的条款、公式、数值和所查表行。"),
    };

    private readonly Option<bool> full = new("--full")
    {
        Description = session.Say("In text or a report, show each record on its own and long lists whole.", "输出文本或报告时逐条列出记录，长列表不作省略。"),
    };

    private readonly Option<string> table = new("--table")
    {
        HelpName = "OUTPUT",
        Description = session.Say("In CSV or xlsx, write this list or spectrum instead, an item a row.", "输出 CSV 或 xlsx 时，改为写出该列表或频谱，每项一行。"),
    };

    private readonly Option<bool> requirePass = new("--require-pass")
    {
        Description = session.Say("Exit with 1 unless every record's verdict is pass.", "只要有记录未评价为达标，就以退出码 1 结束。"),
    };

    public static Command Create(Session session) => new EvalCommand(session).Build();

    private DescribedCommand Build()
    {
        var command = new DescribedCommand(
            "eval",
            session.Say("Evaluate measurements by a standard.", "按标准评价测量数据。"),
            "eval gb-t-50121 airborne wall.csv --set use=partition",
            "eval gb-12348 boundary survey.xlsx --details details.xlsx --out report.docx --lang zh",
            "eval hj-706@2014 correct survey.xlsx --out results.xlsx --lang zh",
            "eval hj-706 correct --set measured=58.2 --set background=55.1 --set limit=55 --explain")
        {
            packs.Pack, packs.Procedure, jobs.Output.File, jobs.Output.Format, explain, full, table,
            jobs.Annotate, jobs.GroupBy, jobs.Report.Details, jobs.Report.Profile, jobs.Report.Template, requirePass, packs.Date, packs.Folders,
        };
        packs.Date.Description = session.Say(
            "Judge every record by the edition in force on this date (YYYY-MM-DD). Default: on its own date, or else today.",
            "所有记录均按该日（YYYY-MM-DD）有效的版本评价。默认按各记录的日期，未注明日期的按今天。");
        jobs.AddInputTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var format = jobs.Output.FormatOf(parsed);
        var (catalog, reference) = (packs.OpenCatalog(parsed), parsed.GetRequiredValue(packs.Pack));
        var pack = packs.Load(parsed, catalog, reference);
        var job = jobs.JobOf(parsed, packs.ProcedureOf(parsed, pack)) with
        {
            EditionsFrom = reference == pack.Header.Id && packs.DateOf(parsed) is null ? catalog : null,
            Explain = parsed.GetValue(explain),
            Full = parsed.GetValue(full),
            Table = parsed.GetValue(table),
        };
        RefuseUnusable(parsed, job);

        var summary = jobs.Write(parsed, job);
        if (summary.HasResults)
            Conclude(parsed, summary);
        if (summary.HasResults && format == OutputFormat.Csv && job is { Table: null, GroupBy: [] })
            SuggestTables(job.Procedure);
        return JobOptions.ExitCodeOf(summary, parsed.GetValue(requirePass));
    }

    private void RefuseUnusable(ParseResult parsed, Job job)
    {
        var procedure = job.Procedure;
        var name = $"{procedure.Pack.Header.Reference} {procedure.Name}";
        if (parsed.GetValue(requirePass) && !JobOptions.HasVerdict(procedure))
            throw new UsageException($"{name} gives no verdict, so --require-pass does not apply.", $"{name} 不作达标评价，不能使用 --require-pass。");
        if (JobOptions.HasRecords(job))
            return;

        var inputs = procedure.Inputs.Select(input => input.IsOptional || !input.Default.IsAbsent ? input.Name + "?" : input.Name);
        var template = $"sonorule template {parsed.GetValue(packs.Pack)} {procedure.Name}";
        throw new UsageException(
            $"There is nothing to evaluate. Name a file, or give --set NAME=VALUE for: {string.Join(", ", inputs)}. '{template}' writes a sheet to fill in.",
            $"没有可评价的数据。请给出文件，或用 --set 名称=值 指定：{string.Join("、", inputs)}。“{template}”可生成供填写的表格。");
    }

    private void Conclude(ParseResult parsed, JobSummary summary)
    {
        var totals = summary.Describe()[0];
        if (jobs.Output.PathOf(parsed) is { } path)
            session.Tell(session.Say($"Wrote {path}. {totals}.", $"已写入 {path}。{totals}。"));
        if (parsed.GetValue(requirePass) && summary.Passed < summary.Records)
            session.Tell(session.Say($"--require-pass: not every record passes ({totals}).", $"--require-pass：并非全部达标（{totals}）。"));
    }

    private void SuggestTables(Procedure procedure)
    {
        foreach (var list in procedure.Outputs.Where(field => field is { Item.Kind: ValueKind.Record } or { Bands: BandSpacing.Lines }))
        {
            session.Tell(session.Say(
                $"CSV has one cell for '{list.Name}'; --table {list.Name} sets it out in rows.",
                $"CSV 中“{list.Name}”只占一个单元格；用 --table {list.Name} 可逐行列出。"));
        }
    }
}
