using System.CommandLine;
using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal sealed class CompareCommand(Session session)
{
    private readonly PackOptions packs = new(session);
    private readonly JobOptions jobs = new(session);
    private readonly PairOption pairs = new(session);

    private readonly Option<string[]> with = new("--with", "-w")
    {
        HelpName = "PACK",
        Description = session.Say("The pack to compare the first with. Repeatable.", "与第一个规则包比较的规则包。可重复。"),
    };

    private readonly Option<bool> search = new("--search")
    {
        Description = session.Say(
            "With no data, search for records on which the packs disagree. --set pins an input.",
            "不需数据，搜索使各规则包结果不同的记录。可用 --set 固定某项输入。"),
    };

    private readonly Option<bool> explain = new("--explain")
    {
        Description = session.Say("In text, JSON or a report, add each pack's whole working.", "输出文本、JSON 或报告时，附上各规则包的全部计算步骤。"),
    };

    private readonly Option<bool> full = new("--full")
    {
        Description = session.Say("In text or a report, show each record on its own, with every output, cause and note.", "输出文本或报告时逐条列出记录及其全部输出、原因和说明。"),
    };

    private readonly Option<bool> requirePass = new("--require-pass")
    {
        Description = session.Say("Exit with 1 unless every record passes under every pack.", "只要有记录在某个规则包下未评价为达标，就以退出码 1 结束。"),
    };

    public static Command Create(Session session) => new CompareCommand(session).Build();

    private DescribedCommand Build()
    {
        var command = new DescribedCommand(
            "compare",
            session.Say("Evaluate the same measurements by two or more packs, and say what changes and why.", "按两个或多个规则包评价同一批数据，说明有何变化及其原因。"),
            "compare gbj-121@1988 airborne walls.csv --with gb-t-50121@2005",
            "compare gb-12348 boundary survey.xlsx --with my-city.yaml --out comparison.xlsx",
            "compare gb-12523@1990 boundary --with gb-12523@2011 --search")
        {
            packs.Pack, packs.Procedure, with, search, pairs.Option, jobs.Output.File, jobs.Output.Format, explain, full,
            jobs.Annotate, jobs.GroupBy, jobs.Report.Details, jobs.Report.Profile, requirePass, packs.Date, packs.Folders,
        };

        // It is taken only so that the job can say why it does not apply.
        jobs.Annotate.Hidden = true;
        jobs.AddInputTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var format = jobs.Output.FormatOf(parsed);
        var procedures = ProceduresOf(parsed);
        var job = jobs.JobOf(parsed, procedures[0]) with
        {
            ComparedWith = procedures[1..],
            Pairs = pairs.Of(parsed),
            Search = parsed.GetValue(search),
            Explain = parsed.GetValue(explain),
            Full = parsed.GetValue(full),
        };
        RefuseUnusable(parsed, job, format);

        var summary = jobs.Write(parsed, job);
        var file = jobs.Output.PathOf(parsed);
        if (summary.HasResults && file is not null)
            session.Tell(session.Say($"Wrote {file}.", $"已写入 {file}。"));

        // CSV has no place for the totals, and a file is not on the screen.
        if (summary.HasResults && (format == OutputFormat.Csv || file is not null))
        {
            foreach (var line in summary.Describe())
                session.Tell(line);
        }

        var code = JobOptions.ExitCodeOf(summary, parsed.GetValue(requirePass));
        if (code == ExitCode.NotPassed)
            session.Tell(session.Say("--require-pass: not every record passes under every pack.", "--require-pass：并非所有记录在各规则包下均达标。"));
        return code;
    }

    private List<Procedure> ProceduresOf(ParseResult parsed)
    {
        if (parsed.GetValue(with) is not [_, ..] others)
            throw new UsageException("Name the pack to compare with: --with PACK.", "请用“--with 规则包”写明要与之比较的规则包。");
        var catalog = packs.OpenCatalog(parsed);
        var loaded = others.Prepend(parsed.GetRequiredValue(packs.Pack)).Select(reference => packs.Load(parsed, catalog, reference)).ToList();
        foreach (var same in loaded.GroupBy(pack => pack.Hash).Where(same => same.Count() > 1))
        {
            var name = same.First().Header.Reference;
            session.Warn(session.Say($"{name} is compared with itself. A bare id means the edition in force; write ID@EDITION for another.", $"{name} 正在与自身比较。单独的 id 指现行版本；其他版本请写作 id@版本。"));
        }

        var first = packs.ProcedureOf(parsed, loaded[0]);
        return [first, .. loaded.Skip(1).Select(other => CounterpartOf(first, other, pairs.Of(parsed)))];
    }

    private static Procedure CounterpartOf(Procedure first, Pack other, (string, string)[] paired)
    {
        var (name, reference) = (Pairs.CounterpartOf(first, other, paired), other.Header.Reference);
        var names = other.Procedures.Select(procedure => procedure.Name).ToList();
        return name != first.Name ? PackOptions.ProcedureOf(other, name) : other.FindProcedure(name) ?? throw new UsageException(
            $"{reference} has no procedure '{name}'. To compare with one of its own, add --pair {name}=OTHER. It has: {string.Join(", ", names)}.",
            $"{reference} 没有“{name}”这个计算过程。如要与其中某个计算过程比较，请加上 --pair {name}=名称。它包含：{string.Join("、", names)}。");
    }

    private void RefuseUnusable(ParseResult parsed, Job job, OutputFormat format)
    {
        if (job.Search && parsed.GetValue(requirePass))
            throw new UsageException("A search has no records of yours to pass. Leave out --require-pass.", "搜索不评价用户的记录，请去掉 --require-pass。");
        if (!job.Search && !JobOptions.HasRecords(job))
        {
            throw new UsageException(
                "There is nothing to compare on. Name a file, give --set NAME=VALUE, or add --search. To compare the rules themselves, use 'sonorule diff'.",
                "没有可供比较的数据。请给出文件、用 --set 名称=值 指定，或加上 --search。如要比较规则本身，请用“sonorule diff”。");
        }

        var unjudged = job.ComparedWith.Prepend(job.Procedure).FirstOrDefault(procedure => !JobOptions.HasVerdict(procedure));
        if (parsed.GetValue(requirePass) && unjudged is { Pack.Header.Reference: var name })
            throw new UsageException($"{name} gives no verdict here, so --require-pass does not apply.", $"{name} 在此不作达标评价，不能使用 --require-pass。");
        if (job.Explain && (format == OutputFormat.Csv || format == OutputFormat.Xlsx))
            throw new UsageException("A sheet gives the cause of each change, but not the whole working. Use --explain with text or JSON.", "表格只列出每处变化的原因，不含全部计算步骤。--explain 请与文本或 JSON 格式同用。");
    }
}
