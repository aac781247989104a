using System.CommandLine;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Cli.Commands;

internal sealed class EvalCommand(Session session)
{
    private readonly PackOptions packs = new(session);
    private readonly InputOptions input = new(session);
    private readonly OutputOptions output = new(session, [.. ResultSettings.Formats, OutputFormat.Html]);
    private readonly ReportOptions reports = new(session);

    private readonly Option<bool> explain = new("--explain")
    {
        Description = session.Say("Show the working: each rule's clause, formula, values and table row.", "显示计算步骤：每条规则的条款、公式、数值和所查表行。"),
    };

    private readonly Option<bool> full = new("--full")
    {
        Description = session.Say("In text or HTML, show each record on its own and long lists whole.", "输出文本或 HTML 时逐条列出记录，长列表不作省略。"),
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
            "eval hj-706@2014 correct survey.xlsx --out results.xlsx --lang zh",
            "eval hj-706 correct --set measured=58.2 --set background=55.1 --set limit=55 --explain")
        {
            packs.Pack, packs.Procedure, output.File, output.Format, explain, full, table, reports.Details, requirePass, packs.Date, packs.Folders,
        };
        input.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (format, paths, reading) = (output.FormatOf(parsed), input.PathsOf(parsed), input.ReadOptionsOf(parsed));
        var procedure = packs.ProcedureOf(parsed, packs.Load(parsed));
        RefuseUnusable(parsed, procedure, hasRecords: paths.Count > 0 || reading.Set.Count > 0);

        var preset = reading.Set.Count > 0 ? RecordReader.FromSet(procedure.Inputs, reading) : null;
        var report = reports.Start(parsed, format, [procedure], reading);
        var settings = new ResultSettings(procedure)
        {
            Files = paths.ConvertAll(InputOptions.NameOf),
            Preset = paths.Count > 0 ? preset?.Values ?? [] : [],
            Explain = parsed.GetValue(explain),
            Full = parsed.GetValue(full),
            OpenReport = report?.OfResults,
            Table = TableOf(parsed, procedure, format),
        };

        var (tally, written) = (new Tally(), false);
        output.Write(parsed, paths.Concat(reports.PathsOf(parsed)).Concat(procedure.Pack.Sources.Select(source => source.File)), target =>
        {
            var errors = new ErrorLog(session, target);
            var showsProgress = output.PathOf(parsed) is not null || !session.Terminal.OutputIsScreen;
            using var batch = new Batch(settings, target) { OnError = errors.Add, OnProgress = showsProgress ? ShowProgress : null };
            if (paths.Count == 0)
                batch.Add(preset!);
            foreach (var path in paths)
            {
                using var source = input.Open(path);
                report?.AddFile(source);
                batch.AddFile(source.Name, RecordReader.Read(source, procedure.Inputs, reading));
            }

            (tally, written) = (batch.Tally, batch.Finish());
            errors.Finish(written);
            return written;
        });

        if (written)
            Conclude(parsed, settings, format, tally);
        return tally.Refused > 0 ? ExitCode.BadInput : parsed.GetValue(requirePass) && tally.Passed < tally.Records ? ExitCode.NotPassed : ExitCode.Done;
    }

    private void RefuseUnusable(ParseResult parsed, Procedure procedure, bool hasRecords)
    {
        var name = $"{procedure.Pack.Header.Reference} {procedure.Name}";
        if (parsed.GetValue(requirePass) && !procedure.Outputs.Any(field => field.Name == "verdict"))
            throw new UsageException($"{name} gives no verdict, so --require-pass does not apply.", $"{name} 不作达标评价，不能使用 --require-pass。");
        if (hasRecords)
            return;

        var (inputs, pack) = (procedure.Inputs.Select(field => FieldText.IsRequired(field) ? field.Name : field.Name + "?"), parsed.GetValue(packs.Pack));
        throw new UsageException(
            $"There is nothing to evaluate. Name a file, or give --set NAME=VALUE for: {string.Join(", ", inputs)}. 'sonorule template {pack} {procedure.Name}' writes a sheet to fill in.",
            $"没有可评价的数据。请给出文件，或用 --set 名称=值 指定：{string.Join("、", inputs)}。“sonorule template {pack} {procedure.Name}”可生成供填写的表格。");
    }

    private Field? TableOf(ParseResult parsed, Procedure procedure, OutputFormat format)
    {
        if (parsed.GetValue(table) is not { } name)
            return null;
        if (format != OutputFormat.Csv && format != OutputFormat.Xlsx)
            throw new UsageException("--table goes with CSV or xlsx. Add --format csv.", "--table 只适用于 CSV 或 xlsx。请加上 --format csv。");

        var tables = procedure.Outputs.Where(DetailSheets.CanTabulate).ToList();
        return tables.Find(field => field.Name == name)
            ?? throw UsageException.Unknown($"'{procedure.Name}' gives no list or spectrum named '{name}'.", $"“{procedure.Name}”没有名为“{name}”的列表或频谱输出。", name, tables.Select(field => field.Name));
    }

    private void ShowProgress(long records) => session.ShowStatus(session.Language.Count(records, "record", "条记录") + "…");

    private void Conclude(ParseResult parsed, ResultSettings settings, OutputFormat format, Tally tally)
    {
        var summary = tally.Describe(settings.Procedure, session.Language);
        if (output.PathOf(parsed) is { } path)
            session.Tell(session.Say($"Wrote {path}. {summary}.", $"已写入 {path}。{summary}。"));
        if (parsed.GetValue(requirePass) && tally.Passed < tally.Records)
            session.Tell(session.Say($"--require-pass: not every record passes ({summary}).", $"--require-pass：并非全部达标（{summary}）。"));
        if (format != OutputFormat.Csv || settings.Table is not null)
            return;

        foreach (var list in settings.Procedure.Outputs.Where(field => field is { Item.Kind: ValueKind.Record } or { Bands: BandSpacing.Lines }))
            session.Tell(session.Say($"CSV has one cell for '{list.Name}'; --table {list.Name} sets it out in rows.", $"CSV 中“{list.Name}”只占一个单元格；用 --table {list.Name} 可逐行列出。"));
    }
}
