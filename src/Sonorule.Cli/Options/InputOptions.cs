using System.CommandLine;
using System.CommandLine.Parsing;
using Sonorule.Jobs;

namespace Sonorule.Cli;

/// <summary>Where a command's records come from: the FILE arguments, <c>--set</c>, and what settles how a file is read.</summary>
internal sealed class InputOptions(Session session)
{
    public const string StandardInput = "-";
    public const string StandardInputName = "<stdin>";

    private readonly Option<string[]> set = new("--set", "-s")
    {
        HelpName = "NAME=VALUE",
        Description = session.Say("Give an input for every record, or alone with no file. Repeatable.", "为每条记录指定某项输入；也可不用文件而单独使用。可重复。"),
    };

    private readonly Option<string[]> columns = new("--column")
    {
        HelpName = "INPUT=HEADING",
        Description = session.Say(
            "Say which column holds an input, or the records' id; INPUT=none if no column does. Repeatable.",
            "指定某项输入（或记录编号 id）所在的列；没有这样的列则写作 输入=none。可重复。"),
    };

    private readonly Option<string> sheet = Text("--sheet", "NAME", session.Say(
        "The workbook's sheet, by name or number; '*' for every sheet that holds such a table.",
        "工作表的名称或序号；'*' 表示所有含此类表格的工作表。"));

    private readonly Option<string> layout = Text("--layout", "FILE", session.Say(
        "Read by the layout in this file, or by a known one of this name, and guess nothing.",
        "按此文件中的版式（或此名称的已有版式）读取，不作任何推测。"));

    private readonly Option<string> encoding = Text("--encoding", "NAME", session.Say("Such as utf-8 or gbk. Default: detected.", "文件编码，如 utf-8、gbk。默认自动识别。"));
    private readonly Option<string> separator = Text("--separator", "CHAR", session.Say("One character, or tab or space. Default: detected.", "分隔符：一个字符，或 tab、space。默认自动识别。"));
    private readonly Option<string> decimalMark = Text("--decimal", "point|comma", session.Say("The decimal mark. Default: detected.", "小数点的写法。默认自动识别。"));
    private readonly Option<string> dateOrder = Text("--date-order", "dmy|mdy|ymd", session.Say("How to read 03/04/26. Default: detected.", "03/04/26 这类日期中年月日的顺序。默认自动识别。"));

    private readonly LayoutFolders layoutFolders = new(session);
    private readonly RecordingFlags recording = new(session);

    public LogFlags Log { get; } = new(session);

    public Argument<string[]> Files { get; } = new("FILE")
    {
        Description = session.Say("CSV, text, Excel or JSON files of records, or WAV recordings; - is standard input.", "存放记录的 CSV、文本、Excel 或 JSON 文件，或 WAV 录音；- 表示标准输入。"),
    };

    public void AddTo(Command command)
    {
        command.Add(Files);
        Option[] tables = [set, columns, sheet, layout, layoutFolders.Option, encoding, separator, decimalMark, dateOrder];
        foreach (var option in (Option[])[.. tables, .. Log.All, .. recording.All])
            command.Add(option);
    }

    /// <summary>The job of evaluating the records of these files by a procedure.</summary>
    public Job JobOf(ParseResult parsed, Procedure procedure, List<string> paths)
    {
        var layoutFile = parsed.GetValue(layout) is { } path && File.Exists(path) ? InputFile.FromPath(path) : null;
        List<(string, string)> options = [];
        foreach (var name in Job.OptionNames)
        {
            if (Given(parsed, $"--{name}") is { } text && (name != "layout" || layoutFile is null))
                options.Add((name, text));
        }

        return new(procedure)
        {
            Files = paths.ConvertAll(Open),
            Set = Pairs(parsed, set),
            Columns = Pairs(parsed, columns),
            Options = options,
            Layout = layoutFile,
            LayoutFolders = layoutFolders.Of(parsed),
            Calibrator = recording.CalibratorOf(parsed),
        };
    }

    /// <summary>The files' paths. Wildcards are expanded here, because Windows shells leave that to the program.</summary>
    public List<string> PathsOf(ParseResult parsed)
    {
        var paths = new List<string>();
        foreach (var path in parsed.GetValue(Files) ?? [])
        {
            if (path.Contains('=', StringComparison.Ordinal) && !File.Exists(path))
                throw new UsageException($"There is no file '{path}'. To give a value, write --set {path}.", $"找不到文件“{path}”。如要指定输入值，请写作 --set {path}。");
            if (path == StandardInput && paths.Contains(path))
                throw new UsageException("Standard input can be read only once; give - once.", "标准输入只能读取一次，- 只能写一个。");
            paths.AddRange(path.AsSpan().ContainsAny('*', '?') && !File.Exists(path) && Matches(path) is [_, ..] matches ? matches : [path]);
        }

        return paths;
    }

    private InputFile Open(string path) =>
        path == StandardInput ? InputFile.FromStream(StandardInputName, session.Terminal.OpenInput()) : InputFile.FromPath(path);

    private static string? Given(ParseResult parsed, string flag) => parsed.GetResult(flag) is OptionResult { Implicit: false } result ? result.GetValueOrDefault<object>().ToString() : null;

    private static Option<string> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static List<string> Matches(string pattern)
    {
        var folder = Path.GetDirectoryName(pattern) ?? "";
        var names = Directory.Exists(folder.Length > 0 ? folder : ".") ? Directory.GetFiles(folder.Length > 0 ? folder : ".", Path.GetFileName(pattern)) : [];

        // Excel keeps a lock file named ~$… beside each open workbook.
        return [.. names.Select(name => Path.GetFileName(name)).Where(name => !name.StartsWith("~$", StringComparison.Ordinal)).Order(StringComparer.Ordinal).Select(name => Path.Combine(folder, name))];
    }

    private static (string, string)[] Pairs(ParseResult parsed, Option<string[]> option)
    {
        var texts = parsed.GetValue(option) ?? [];
        var pairs = new (string, string)[texts.Length];
        for (var i = 0; i < texts.Length; i++)
        {
            var at = texts[i].AsSpan().IndexOfAny('=', '＝');
            pairs[i] = at > 0 ? (texts[i][..at].Trim(), texts[i][(at + 1)..]) : throw Refuse(option, texts[i], option.HelpName!);
        }

        return pairs;
    }

    private static UsageException Refuse(Option option, string given, string wanted) =>
        new($"{option.Name} takes {wanted}, not '{given}'.", $"{option.Name} 应为 {wanted}，而不是“{given}”。");
}
