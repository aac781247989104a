using System.CommandLine;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Cli.Commands;

internal sealed class CompareCommand(Session session)
{
    private readonly PackOptions packs = new(session);
    private readonly InputOptions input = new(session);
    private readonly OutputOptions output = new(session, [.. ComparisonSettings.Formats, OutputFormat.Html]);
    private readonly ReportOptions reports = new(session);

    private readonly Option<string[]> with = new("--with", "-w")
    {
        HelpName = "PACK",
        Description = session.Say("The pack to compare the first with. Repeatable.", "与第一个规则包比较的规则包。可重复。"),
    };

    private readonly Option<bool> explain = new("--explain")
    {
        Description = session.Say("In text, JSON or HTML, add each pack's whole working.", "输出文本、JSON 或 HTML 时，附上各规则包的全部计算步骤。"),
    };

    private readonly Option<bool> full = new("--full")
    {
        Description = session.Say("In text or HTML, show each record on its own, with every output, cause and note.", "输出文本或 HTML 时逐条列出记录及其全部输出、原因和说明。"),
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
            "compare gb-12348 boundary survey.xlsx --with my-city.yaml --out comparison.xlsx")
        {
            packs.Pack, packs.Procedure, with, output.File, output.Format, explain, full, reports.Details, requirePass, packs.Date, packs.Folders,
        };
        input.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (format, paths, reading) = (output.FormatOf(parsed), input.PathsOf(parsed), input.ReadOptionsOf(parsed));
        var procedures = ProceduresOf(parsed);
        var report = reports.Start(parsed, format, procedures, reading);
        var settings = new ComparisonSettings(procedures)
        {
            Files = paths.ConvertAll(InputOptions.NameOf),
            Explain = parsed.GetValue(explain),
            Full = parsed.GetValue(full),
            OpenReport = report?.OfComparison,
        };
        RefuseUnusable(parsed, settings, format, hasRecords: paths.Count > 0 || reading.Set.Count > 0);
        var reader = new SharedReader([.. settings.Procedures.Select(procedure => procedure.Inputs)], settings.Names, reading);
        var preset = reading.Set.Count > 0 ? reader.FromSet() : null;

        var (code, totals) = (ExitCode.BadInput, new List<string>());
        output.Write(parsed, paths.Concat(reports.PathsOf(parsed)).Concat(settings.Procedures.SelectMany(procedure => procedure.Pack.Sources).Select(source => source.File)), target =>
        {
            var errors = new ErrorLog(session, target);
            var showsProgress = output.PathOf(parsed) is not null || !session.Terminal.OutputIsScreen;
            using var batch = new ComparisonBatch(settings, target) { OnError = errors.Add, OnProgress = showsProgress ? ShowProgress : null };
            if (paths.Count == 0)
                batch.Add(preset!);
            foreach (var path in paths)
            {
                using var source = input.Open(path);
                report?.AddFile(source);
                batch.AddFile(source.Name, reader.Read(source));
            }

            var written = batch.Finish();
            errors.Finish(written);
            code = batch.HasRefusals ? ExitCode.BadInput : parsed.GetValue(requirePass) && !batch.AllPass ? ExitCode.NotPassed : ExitCode.Done;

            // CSV has no place for the totals, and a file is not on the screen.
            if (written && (format == OutputFormat.Csv || output.PathOf(parsed) is not null))
                totals.AddRange(settings.Pairs.Zip(batch.Tallies, (pair, tally) => new TotalsText(pair, tally, session.Language)).SelectMany(text => text.Details.Select(line => $"  - {line}").Prepend(text.Headline)));
            return written;
        });

        if (totals.Count > 0 && output.PathOf(parsed) is { } file)
            session.Tell(session.Say($"Wrote {file}.", $"已写入 {file}。"));
        totals.ForEach(session.Tell);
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

        return loaded.ConvertAll(pack => packs.ProcedureOf(parsed, pack));
    }

    private void RefuseUnusable(ParseResult parsed, ComparisonSettings settings, OutputFormat format, bool hasRecords)
    {
        if (!hasRecords)
        {
            throw new UsageException(
                "There is nothing to compare on. Name a file, or give --set NAME=VALUE. To compare the rules themselves, use 'sonorule diff'.",
                "没有可供比较的数据。请给出文件，或用 --set 名称=值 指定。如要比较规则本身，请用“sonorule diff”。");
        }

        if (settings.Pairs.FirstOrDefault(pair => pair.Outputs.Count == 0) is { } apart)
            throw new UsageException($"{apart.FirstName} and {apart.SecondName} have no output in common, so there is nothing to compare.", $"{apart.FirstName} 与 {apart.SecondName} 没有共同的输出，无从比较。");
        if (parsed.GetValue(requirePass) && settings.Procedures.FirstOrDefault(procedure => !procedure.Outputs.Any(field => field.Name == "verdict")) is { Pack.Header.Reference: var name })
            throw new UsageException($"{name} gives no verdict here, so --require-pass does not apply.", $"{name} 在此不作达标评价，不能使用 --require-pass。");
        if (settings.Explain && (format == OutputFormat.Csv || format == OutputFormat.Xlsx))
            throw new UsageException("A sheet gives the cause of each change, but not the whole working. Use --explain with text or JSON.", "表格只列出每处变化的原因，不含全部计算步骤。--explain 请与文本或 JSON 格式同用。");
    }

    private void ShowProgress(long records) => session.ShowStatus(session.Language.Count(records, "record", "条记录") + "…");
}
